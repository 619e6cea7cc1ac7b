"""Edges in a table: one to a line, after their number, or in any form of `sets`.

source,target        3 3                  0-1, 0-2, 1-2        0 0 1 2
0,1                  0 1  0 2  1 2                             1 2 2 3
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
from sbc.formats.graphs.edges import Simple, edges_in, simple_graph
from sbc.formats.headings import COLUMN_NAME
from sbc.formats.rows import Row
from sbc.formats.tables import Table
from sbc.formats.words import TOTAL, sizes

JOIN = r" *(?:<->|<?=>|↔|\\\[UndirectedEdge\]|\uf3d4|--?>|→|[-–—]{1,3}|~) *"
JOINED = re.compile(rf"(?<!\w)(?:Edge )?(\w++|∞){JOIN}(\w+|∞)")
EITHER = "--header says that it is no edge, and --no-header that it is one"


def one_to_a_line(table: Table, request: Request) -> Offers[Simple]:
    """The reading of each row as an edge. Row numbers are guessed only as pandas writes them."""
    if table.flags.get("index") and (len(table.header) != table.width or table.corner.isdigit()):
        return
    if table.flags.get("header") and not any(table.labels) and not has_separator(table.top[0]):
        return
    names = [name.lower() for name in table.header]
    has_spare = len(names) > 2 and names[:2] in (["source", "target"], ["from", "to"])
    is_headed = has_spare or (len(names) > 1 and all(map(COLUMN_NAME.fullmatch, names[-2:])))
    edges = table.with_fields(lambda row: list(filter(None, row))[: 2 if has_spare else None])

    def read() -> Simple:
        if TOTAL.fullmatch(table.labels[-1]):
            place = table.place(table.rows[-1])
            raise InputError(f"{place} is a total, and no edge; put # before it")
        found = simple_graph(edges)
        if table.is_text and len(table.rows) > 1:
            if request.header is None and not table.top and not is_headed:
                refuse_doubtful_opening(edges)
            refuse_strays(edges.without(edges.rows[:1]) if request.header is False else edges)
        return found

    told = ["Read only the first two columns."] if has_spare else []
    yield table.reading("a list of edges", Basis.PLAIN, read, *told)


def has_separator(row: Row) -> bool:
    return bool(re.search("[,;\t]", row.text))


def refuse_doubtful_opening(table: Table) -> None:
    """Refuse a first edge that may be a heading or a count, which would change the graph."""
    (n, m), *rest = edges_in(table)
    first, others = table.rows[0], set(chain(*rest))
    has_isolated = isinstance(n, int) and len(rest) > n > len(others) and n not in others
    if m == len(rest) and (n == len(others) or has_isolated):
        raise Undecided(f"{table.quoted(first)} may count the vertices and edges; {EITHER}")
    is_pandas = (n, m) == (0, 1) and not others >= {0, 1} and has_separator(first) and len(rest) > 2
    if is_pandas or all(isinstance(end, str) and end not in others for end in (n, m)):
        raise Undecided(f"{table.quoted(first)} may be a heading; {EITHER}")


def refuse_strays(table: Table) -> None:
    """Refuse an edge such as `Total 10` among numbered vertices."""
    edges = edges_in(table)
    words = Counter(end for end in chain(*edges) if isinstance(end, str))
    if set(words.values()) == {1}:
        row = next(row for row, edge in zip(table.rows, edges, strict=True) if words.keys() & edge)
        fault = f"{table.quoted(row)} has a word where other lines have numbers"
        raise InputError(f"{fault}; put # before it, or if it is an edge, number its ends")


def counted(table: Table, request: Request) -> Offers[Simple]:
    """The reading of `n m` and then m pairs, as nauty prints them. n and m may have a line each."""
    alone = list(takewhile(lambda row: len(row.fields) == 1, table.rows[:2]))
    top = alone or table.rows[:1]
    size, rows = sizes([word for row in top for word in row.fields]), table.rows[len(top) :]
    if not 0 < len(size) < 3 or not table.is_text or request.header is False or table.is_guessed:
        return
    pairs = [Row(r.line, r.fields[i : i + 2]) for r in rows for i in range(0, len(r.fields), 2)]
    is_set_apart = table.width == 2 if alone else table.width > 2
    if size[0] == request.v or (is_set_apart and size[1:] in ([], [len(pairs)])):
        edges = Table(pairs, said=dict(zip(("n", "announced"), size, strict=False)))
        told = f"Took {' and '.join(map(str, size))} as the size of the graph."
        yield table.reading("a list of edges", Basis.STATED, partial(simple_graph, edges), told)


def several_to_a_line(table: Table, request: Request) -> Offers[Simple]:
    """The reading of `0-1 0-2`, `a <-> b` or `0 1, 0 2`. Two words on every line are vertices."""
    hyphenated = partial(JOINED.sub, r"\1-\2")
    rows = [Row(r.line, [*map(hyphenated, r.fields)], text=hyphenated(r.text)) for r in table.rows]
    several = sets.several_to_a_line(replace(table, rows=rows))
    if several and set(map(len, several.lists)) == {2} and not table.is_guessed:
        are_vertices = set(map(len, table.lists)) == {2} and sets.may_be_names(table, several)
        basis = Basis.GUESSED if are_vertices else Basis.PLAIN
        yield table.reading("a list of edges", basis, partial(simple_graph, several))


def rearranged(table: Table, request: Request) -> Offers[Simple]:
    """The readings of `ab ac bc`, and of the two rows of R's `combn(5, 2)`, if the ends recur."""
    turned = sets.as_columns(table) if table.width > 3 else None
    for form, pairs in (("run together", sets.run_together(table)), ("as columns", turned)):
        if pairs and min(Counter(chain(*pairs.lists)).values()) > 1:
            yield table.reading(f"edges {form}", Basis.GUESSED, partial(simple_graph, pairs))
