"""A graph as an adjacency matrix, or as a list of neighbours for each vertex.

0 1 1          0: 1 2          0 1 2
1 0 1          1: 0 2          1 2
1 1 0          2: 0 1          2
"""

import re
from collections.abc import Sequence
from dataclasses import replace
from functools import partial

from sbc.errors import InputError
from sbc.formats.decision import Basis, Offers, Request
from sbc.formats.graphs.edges import Simple, of_neighbours
from sbc.formats.tables import Table
from sbc.formats.text import excerpt
from sbc.formats.words import bit


def matrix(table: Table, request: Request) -> Offers[Simple]:
    """The reading of a square of zeros and ones. Its order may stand on a line above it."""
    order = str(len(table.rows) - 1)
    if len(table.rows) > 3 and table.lists[0] in ([order], [order, order]):
        table = table.without(table.rows[:1])
    rows = table.unpacked
    words = [word for row in rows for word in row]
    bits = sum(bit(word) is not None for word in words)
    if len(rows) > 2 and max(map(len, rows)) > 2 and 8 * bits >= 7 * len(words):
        yield table.reading("an adjacency matrix", Basis.PLAIN, partial(of_matrix, table, rows))


def of_matrix(table: Table, rows: list[list[str]]) -> Simple:
    """The graph of a matrix that is symmetric, or has one of its triangles empty."""
    n, lists = len(rows), []
    names = vertex_names(table)
    for i, row in enumerate(rows):
        place = f"row {i} of the matrix"
        if len(row) != n:
            raise InputError(f"{place} has {len(row)} entries, but there are {n} rows")
        for word in (word for word in row if bit(word) is None):
            raise InputError(f"{place} holds {excerpt(word)!r}, not 0 or 1")
        lists.append((place, names[i], [names[j] for j, word in enumerate(row) if bit(word)]))
    sides = {i < j for i in range(n) for j in range(n) if bit(rows[i][j]) and not bit(rows[j][i])}
    if len(sides) > 1:
        raise InputError("the matrix is not symmetric, and the graph must be undirected")
    return of_neighbours(lists)


def vertex_names(table: Table) -> Sequence[str]:
    header, n = list(table.header), len(table.rows)
    if not all(table.labels):
        return header if table.is_guessed and len(header) == n else list(map(str, range(n)))
    if header != table.labels and sorted(header) == sorted(table.labels):
        raise InputError("the matrix has its rows and its columns in different orders")
    return table.labels


def labelled_lists(table: Table, request: Request) -> Offers[Simple]:
    """The reading of `0: 1 2 3`. With two words after each label, the labels may name edges."""
    if not all(row.label and (row.text or not row.fields) for row in table.rows):
        return
    lists = [(f"line {row.line}", row.label, neighbours(row.fields)) for row in table.rows]
    ends = {end for _, _, others in lists for end in others}
    are_edges = all(len(others) == 2 for _, _, others in lists) and not is_closed(lists)
    if are_edges or ends.isdisjoint(table.labels):
        return

    def read() -> Simple:
        if request.v not in (None, len(lists)):
            raise InputError(f"the order is given as {request.v}, but {len(lists)} vertices follow")
        return of_neighbours(lists)

    unlabelled = replace(table, rows=[row._replace(label="") for row in table.rows])
    yield unlabelled.reading("lists of neighbours", Basis.STATED, read)


def neighbours(fields: list[str]) -> list[str]:
    joined = ",".join(fields).rstrip(".")
    is_plain = len(fields) == 1 and "(" not in joined
    return re.findall(r"[^\s,\[\]{}]+", joined) if is_plain else [word for word in fields if word]


def is_closed(lists: list[tuple[str, str, list[str]]]) -> bool:
    """Whether every vertex has a list, and edges are listed from both ends or from the earlier."""
    place = {head: i for i, (_, head, _) in enumerate(lists)}
    arcs = {(head, end) for _, head, others in lists for end in others}
    if len(place) < len(lists) or not all(end in place and end != head for head, end in arcs):
        return False
    return all((v, u) in arcs for u, v in arcs) or all(place[u] < place[v] for u, v in arcs)


def bare_lists(table: Table, request: Request) -> Offers[Simple]:
    """The reading of lines that have a vertex and then its neighbours, as networkx writes them.

    In brackets the vertex may be left out, and is then the place in the list.
    """
    if (table.is_text and table.width < 3) or table.is_guessed or any(table.labels):
        return
    options = []
    if all(table.lists):
        options.append([(table.place(row), row.fields[0], row.fields[1:]) for row in table.rows])
    if not table.is_text:
        options += [
            [(table.place(row), str(i), row.fields) for i, row in enumerate(table.rows, base)]
            for base in (0, 1)
        ]
    for lists in filter(is_closed, options):
        yield table.reading("lists of neighbours", Basis.GUESSED, partial(of_neighbours, lists))
