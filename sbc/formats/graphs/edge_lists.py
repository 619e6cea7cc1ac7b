"""Edges in the lines of a text: one to a line, several to a line, or as two long rows.

source,target        3 3                  0-1, 0-2, 1-2        0 0 1
0,1                  0 1  0 2  1 2                             1 2 2
0,2
"""

import re
from collections import Counter
from dataclasses import replace
from functools import partial
from itertools import chain, takewhile

from sbc.errors import InputError
from sbc.formats import sets
from sbc.formats.decision import Basis, Offers, Request, Undecided
from sbc.formats.graphs.edges import (
    JOINED,
    Entry,
    Simple,
    counted_vertices,
    entry,
    simple_graph,
    vertex,
)
from sbc.formats.headings import COLUMN_NAME
from sbc.formats.rows import Row
from sbc.formats.tables import Table
from sbc.formats.words import TOTAL, sizes

VERTEX_KEYS = ("vertices", "nodes", "points", "v", "n", "order")
EITHER = "--header says that it is no edge, and --no-header that it is one"


def one_to_a_line(table: Table, request: Request) -> Offers[Simple]:
    """The reading of each row as an edge. Row numbers are guessed only as pandas writes them."""
    header, index = table.flags.get("header"), any(table.labels)
    if table.flags.get("index") and (len(table.header) != table.width or table.corner.isdigit()):
        return
    if header and not index and not re.search("[,;\t]", table.top[0].text):
        return
    names = [name.lower() for name in table.header]
    names_ends = len(names) > 1 and all(map(COLUMN_NAME.fullmatch, names[-2:]))
    spare = len(names) > 2 and names[:2] in (["source", "target"], ["from", "to"])
    width = 2 if spare else None

    def read() -> Simple:
        if TOTAL.fullmatch(table.labels[-1]):
            raise InputError(
                f"{table.place(table.rows[-1])} is a total, and no edge; put # before it"
            )
        rows = [row._replace(fields=list(filter(None, row.fields))[:width]) for row in table.rows]
        found = of_rows(replace(table, rows=rows))
        entries = [entry(table.place(row), row.fields) for row in rows]
        if table.is_text and len(entries) > 1:
            if request.header is None and not (table.top or names_ends or spare):
                refuse_doubtful_opening(entries, table.rows[0].text)
            refuse_strays(entries[request.header is False :])
        return found

    told = ["Read only the first two columns."] * spare
    yield table.reading("a list of edges", Basis.PLAIN, read, *told)


def refuse_doubtful_opening(entries: list[Entry], line: str) -> None:
    """Refuse a first edge that may be a heading or a count, which would change the graph."""
    first, rest = entries[0], entries[1:]
    others = {name for _, ends in rest for name in ends}
    n, m = first.ends
    is_pendant = not others.issuperset(first.ends)
    has_isolated = isinstance(n, int) and len(rest) > n > len(others) and n not in others
    if m == len(rest) and (n == len(others) or has_isolated):
        raise Undecided(f"{first.place}: {first} may count the vertices and edges; {EITHER}")
    is_pandas = first.ends == [0, 1] and is_pendant and re.search("[,;\t]", line) and len(rest) > 2
    if is_pandas or all(isinstance(end, str) and end not in others for end in first.ends):
        raise Undecided(f"{first.place}: {first} may be a heading; {EITHER}")


def refuse_strays(entries: list[Entry]) -> None:
    """Refuse an edge such as `Total 10` among numbered vertices."""
    words = Counter(end for edge in entries for end in edge.ends if isinstance(end, str))
    for edge in entries if set(words.values()) == {1} else ():
        if any(end in words for end in edge.ends):
            fault = f"{edge.place}: {edge} has a word where other lines have numbers"
            raise InputError(f"{fault}; put # before it, or if it is an edge, number its ends")


def counted(table: Table, request: Request) -> Offers[Simple]:
    """The reading of `n m` and then m pairs, as nauty prints them. n and m may have a line each."""
    alone = list(takewhile(lambda row: len(row.fields) == 1, table.rows[:2]))
    top = alone or table.rows[:1]
    size, rows = sizes([word for row in top for word in row.fields]), table.rows[len(top) :]
    if not 0 < len(size) < 3 or not table.is_text or request.header is False or table.is_guessed:
        return
    ends = [(row.line, word) for row in rows for word in row.fields]
    adds_up = size[1:] in ([], [len(ends) / 2])
    is_shown = size[0] == request.v or (adds_up and (alone or table.width > 2))
    if not is_shown or any(len(row.fields) % 2 for row in rows) or (alone and table.width > 2):
        return

    def read() -> Simple:
        if not adds_up:
            raise InputError(f"{size[1]} edges are announced, but {len(ends) // 2} are listed")
        pairs = zip(ends[::2], ends[1::2], strict=True)
        edges = [Row(line, [u, v]) for (line, u), (_, v) in pairs]
        return of_rows(Table(edges, said={"n": size[0]}))

    told = f"Took {' and '.join(map(str, size))} as the size of the graph."
    yield table.reading("a list of edges", Basis.STATED, read, told)


def several_to_a_line(table: Table, request: Request) -> Offers[Simple]:
    """The readings of `0-1 0-2`, `a <-> b`, `0 1, 0 2` or `ab ac bc`, and of two long rows."""
    if table.is_guessed:
        return
    rows = [
        row._replace(fields=list(map(hyphenated, row.fields)), text=hyphenated(row.text))
        for row in table.rows
    ]
    several = sets.several_to_a_line(replace(table, rows=rows))
    if several and set(map(len, several.lists)) == {2}:
        are_vertices = set(map(len, table.lists)) == {2} and sets.may_be_names(table, several)
        basis = Basis.GUESSED if are_vertices else Basis.PLAIN
        yield several.reading("a list of edges", basis, partial(of_rows, several))
    forms = {"edges run together": sets.run_together, "edges as columns": sets.as_columns}
    for form, rearranged in forms.items():
        pairs = rearranged(table)
        if pairs and len(pairs.rows) > 2 and min(Counter(chain(*pairs.lists)).values()) > 1:
            yield table.reading(form, Basis.GUESSED, partial(of_rows, pairs))


def hyphenated(text: str) -> str:
    return JOINED.sub(r"\1-\2", text)


def of_rows(table: Table) -> Simple:
    """The graph whose edges are the rows, on any vertices that the file lists or counts."""
    entries = [entry(table.place(row), row.fields) for row in table.rows]
    given = next((table.said[key] for key in VERTEX_KEYS if key in table.said), None)
    if isinstance(given, list):
        return simple_graph(entries, [vertex(x.get("id") if type(x) is dict else x) for x in given])
    count = sizes([str(given)])
    return simple_graph(entries, counted_vertices(count[0], entries) if count else ())
