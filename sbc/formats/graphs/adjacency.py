"""A graph as an adjacency matrix, or as a list of neighbours for each vertex.

0 1 1          0: 1 2          0 1 2
1 0 1          1: 0 2          1 2
1 1 0          2: 0 1          2
"""

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from itertools import chain

from sbc.errors import InputError
from sbc.formats.bits import is_matrix, ones
from sbc.formats.decision import Basis, Offers, Reading, Request
from sbc.formats.graphs.edges import Simple, edges_in, simple_graph, vertex
from sbc.formats.rows import Row
from sbc.formats.tables import Table
from sbc.formats.text import excerpt
from sbc.formats.words import words_in


def matrix(table: Table, request: Request) -> Offers[Simple]:
    """The reading of a square of zeros and ones. Its order may stand on a line above it."""
    order = str(len(table.rows) - 1)
    if len(table.rows) > 3 and table.lists[0] in ([order], [order, order]):
        table = table.without(table.rows[:1])
    if len(table.rows) > 2 and is_matrix(table.unpacked):
        yield table.reading("an adjacency matrix", Basis.PLAIN, partial(of_matrix, table))


def of_matrix(table: Table) -> Simple:
    """The graph of a matrix that is symmetric, or has one of its triangles empty."""
    names, ends = vertex_names(table), ones(table, table.unpacked, len(table.rows))
    if len({i < j for i, row in enumerate(ends) for j in row if i not in ends[j]}) > 1:
        raise InputError("the matrix is not symmetric, and the graph must be undirected")
    rows = [Row(r.line, [names[j] for j in ends[i]], names[i]) for i, r in enumerate(table.rows)]
    return of_neighbours(replace(table, rows=rows))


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
    lists = table.with_fields(neighbours)
    are_edges = set(map(len, lists.lists)) == {2} and not is_closed(lists)
    if table.is_text and (are_edges or set(table.labels).isdisjoint(chain(*lists.lists))):
        return
    if request.v not in (None, count := len(table.rows)):
        raise InputError(f"the order is given as {request.v}, but {count} vertices follow")
    read = partial(of_neighbours, lists)
    yield Reading(
        "lists of neighbours", Basis.STATED, read, table.flags, table.remarks, table.unread
    )


def neighbours(fields: list[str]) -> list[str]:
    is_plain = len(fields) == 1 and "(" not in fields[0]
    return words_in(fields[0].rstrip(".")) if is_plain else list(filter(None, fields))


def of_neighbours(table: Table) -> Simple:
    """The graph in which each row has the neighbours of its label."""
    name, times = Counter(map(vertex, table.labels)).most_common(1)[0]
    if times > 1:
        raise InputError(f"the vertex {excerpt(name)} has its neighbours listed again")
    rows = [Row(row.line, [row.label, end]) for row in table.rows for end in row.fields]
    pairs = replace(table, rows=rows)
    arcs = dict(zip(edges_in(pairs), rows, strict=True))
    one_way = [row for (u, v), row in arcs.items() if (v, u) not in arcs]
    if 0 < len(one_way) < len(arcs):
        raise InputError(f"{table.quoted(one_way[0])} is listed from one end only")
    found = simple_graph(pairs)
    found.graph.add_nodes_from(map(vertex, table.labels))
    return found


def is_closed(lists: Table) -> bool:
    """Whether every vertex has a list, and edges are listed from both ends or from the earlier."""
    place = {head: i for i, head in enumerate(lists.labels)}
    arcs = {(row.label, end) for row in lists.rows for end in row.fields}
    if len(place) < len(lists.rows) or not all(end in place and end != head for head, end in arcs):
        return False
    return all((v, u) in arcs for u, v in arcs) or all(place[u] < place[v] for u, v in arcs)


def bare_lists(table: Table, request: Request) -> Offers[Simple]:
    """The reading of lines that have a vertex and then its neighbours, as networkx writes them.

    In brackets the vertex may be left out, and is then the place in the list.
    """
    if (table.is_text and table.width < 3) or table.is_guessed or any(table.labels):
        return
    options = [table.beside_first_column()] if all(table.lists) else []
    if not table.is_text:
        for base in (0, 1):
            rows = [row._replace(label=str(i)) for i, row in enumerate(table.rows, base)]
            options.append(replace(table, rows=rows))
    for lists in filter(is_closed, options):
        yield table.reading("lists of neighbours", Basis.GUESSED, partial(of_neighbours, lists))
