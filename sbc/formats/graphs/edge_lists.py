"""Edges in the lines of a text: one to a line, several to a line, or as two long rows.

source,target        3 3                  0-1, 0-2, 1-2        0 0 1
0,1                  0 1  0 2  1 2                             1 2 2
0,2
"""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator
from functools import partial
from itertools import takewhile

import networkx as nx

from sbc.errors import InputError
from sbc.formats.brackets import value
from sbc.formats.decision import Basis, Reading, Request, Undecided
from sbc.formats.graphs.edges import (
    JOINED,
    Entry,
    Simple,
    Vertex,
    counted_vertices,
    entry,
    simple_graph,
)
from sbc.formats.headings import COLUMN_NAME
from sbc.formats.tables import Table
from sbc.formats.words import TOTAL, sizes

EITHER = "--header says that it is no edge, and --no-header that it is one"

Offers = Iterator[Reading[Simple]]


def one_to_a_line(table: Table, request: Request) -> Offers:
    """The reading of each row as an edge. Row numbers are guessed only as pandas writes them."""
    header, index = table.flags.get("header"), any(table.labels)
    if table.flags.get("index") and (len(table.header) != table.width or table.corner.isdigit()):
        return
    if header and not index and not re.search("[,;\t]", table.top[0].text):
        return
    names = [name.lower() for name in table.header]
    spare = len(names) > 2 and names[:2] in (["source", "target"], ["from", "to"])

    def read() -> Simple:
        entries = [entry(table.place(row), ends_in(row.fields, spare)) for row in table.rows]
        if TOTAL.fullmatch(table.labels[-1]):
            raise InputError(f"{entries[-1].place} is a total, and no edge; put # before it")
        found = simple_graph(entries)
        if table.is_text and len(entries) > 1:
            if request.header is None and not has_header(table):
                refuse_doubtful_opening(entries, table.rows[0].text)
            refuse_strays(entries[request.header is False :], found.graph)
        return found

    told = ["Read only the first two columns."] * spare
    yield table.reading("a list of edges", Basis.PLAIN, read, *told)


def has_header(table: Table) -> bool:
    """Whether the line above the edges names their columns, and is no mere title."""
    is_parted = len(table.header) == 2 and re.search("[,;\t]", table.rows[0].text)
    return bool(table.top or is_parted or all(map(COLUMN_NAME.fullmatch, table.header[:2] or [""])))


def ends_in(fields: list[str], has_spare_columns: bool) -> object:
    """The fields that name the ends. A lone field may be a pair in brackets."""
    words = [word for word in fields if word]
    if len(words) == 1:
        return value(words[0])
    return words[:2] if has_spare_columns else words


def refuse_doubtful_opening(entries: list[Entry], line: str) -> None:
    """Refuse a first edge that may be a heading or a count, which would change the graph."""
    first, rest = entries[0], entries[1:]
    others = {name for _, ends in rest for name in ends}
    n, m = first.ends
    is_pendant = not others.issuperset(first.ends)
    has_isolated = isinstance(n, int) and len(rest) > n > len(others) and n not in others
    if m == len(rest) and (n == len(others) or has_isolated):
        raise Undecided(f"{first.place}: {first} may count the vertices and edges; {EITHER}")
    is_pandas = first.ends == [0, 1] and is_pendant and "," in line and len(rest) > 2
    if is_pandas or all(isinstance(end, str) and end not in others for end in first.ends):
        raise Undecided(f"{first.place}: {first} may be a heading; {EITHER}")


def refuse_strays(entries: list[Entry], graph: nx.Graph[Vertex]) -> None:
    """Refuse an edge such as `Total 10` among numbered vertices."""
    strays = {name for name in graph if isinstance(name, str) and graph.degree[name] == 1}
    if all(isinstance(name, int) or name in strays for name in graph):
        for edge in entries:
            if strays.intersection(edge.ends):
                raise InputError(
                    f"{edge.place}: {edge} has a word where other lines have numbers; "
                    "if it is not an edge, put # before it, and if it is, number its ends"
                )


def counted(table: Table, request: Request) -> Offers:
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
        entries = [entry(f"line {line}", [u, v]) for (line, u), (_, v) in pairs]
        return simple_graph(entries, counted_vertices(size[0], entries))

    told = f"Took {' and '.join(map(str, size))} as the size of the graph."
    yield table.reading("a list of edges", Basis.STATED, read, told)


def several_to_a_line(table: Table, request: Request) -> Offers:
    """The reading of `0-1 0-2`, `a <-> b`, `0 1, 0 2` or `ab ac bc`."""
    if not table.is_text or table.is_guessed:
        return
    lines = [row.text or " ".join(row.fields) for row in table.rows]
    joined = [JOINED.findall(line) for line in lines]
    is_joined = all(joined) and not any(JOINED.sub("", line).strip(' \t,;."') for line in lines)
    if is_joined and set(map(len, joined)) != {2}:  # two words on every line are two vertices
        pairs = joined
    elif all(re.fullmatch(r"\d+ +\d+", field) for row in table.lists for field in row):
        pairs = [[field.split() for field in row] for row in table.lists]
    elif len(lines) == 1 and is_run_together(table.lists[0]):
        pairs = [table.lists[0]]
    else:
        return
    entries = [
        entry(f"line {row.line}", list(pair))
        for row, some in zip(table.rows, pairs, strict=True)
        for pair in some
    ]
    yield table.reading("a list of edges", Basis.PLAIN, partial(simple_graph, entries))


def is_run_together(words: list[str]) -> bool:
    """Whether these are words of two signs, each of which recurs."""
    signs = Counter("".join(words))
    return len(words) > 2 and set(map(len, words)) == {2} and min(signs.values()) > 1


def as_columns(table: Table, request: Request) -> Offers:
    """The reading of two long rows, as R's `combn(5, 2)` gives them, if the vertices recur."""
    is_wide = len(table.rows) == 2 and len(table.lists[0]) == len(table.lists[1]) > 3
    if is_wide and min(Counter(table.lists[0] + table.lists[1]).values()) > 1:
        pairs = enumerate(zip(*table.lists, strict=True), 1)
        entries = [entry(f"column {i}", list(pair)) for i, pair in pairs]
        yield table.reading("edges as columns", Basis.GUESSED, partial(simple_graph, entries))
