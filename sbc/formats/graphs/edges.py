"""The simple graph whose edges are the rows of a table."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import Any, NamedTuple

import networkx as nx

from sbc.errors import InputError
from sbc.formats.brackets import value
from sbc.formats.tables import Table
from sbc.formats.text import excerpt, naming
from sbc.formats.words import SIZE, integer, label

MOST_VERTICES = 100_000
WHOLE_NUMBER = re.compile(r"[+-]?[0-9]{1,100}|[0-9](\.[0-9]+)?E\+0?[0-9]")
VERTEX_KEYS = ("vertices", "nodes", "points", "v", "n", "order")

Vertex = int | str


class Simple(NamedTuple):
    """A simple graph as one reading gives it. Any graph will do, so each form must be strict."""

    graph: nx.Graph[Vertex]
    fault: str = ""
    misfit: float = 0
    doubt: str = ""

    @property
    def key(self) -> object:
        return frozenset(map(frozenset, self.graph.edges))


def vertex(field: Any) -> Vertex:
    """The vertex that a field names: a number if it is one, and else a word.

    >>> [vertex(field) for field in ("12.0", "1.2E+01", "a", "(0,1)")]
    [12, 12, 'a', '(0, 1)']
    """
    name = label(value(field) if isinstance(field, str) and field.startswith("(") else field)
    if name.count('"') == 1:
        raise InputError(f"{excerpt(name)!r} has a quotation mark that is not closed")
    return integer(name) if WHOLE_NUMBER.fullmatch(name) else name


def edges_in(table: Table) -> list[tuple[Vertex, ...]]:
    """The two ends in each row."""
    edges = []
    for row in table.rows:
        with naming(table.place(row)):
            edges.append(ends := tuple(map(vertex, row.fields)))
        if len(ends) != 2 or any(re.fullmatch(r"\d+([ ,]+\d+)+", end) for end in row.fields):
            raise InputError(f"{table.quoted(row)} is not an edge: give just its two vertices")
        if ends[0] == ends[1]:
            raise InputError(f"{table.quoted(row)} is a loop, and the graph must be simple")
    return edges


def simple_graph(table: Table) -> Simple:
    """The graph. Each edge is listed once, or else every edge once in each direction."""
    if table.said.get("directed") in (True, "True", "true"):
        raise InputError("the graph is directed, and it must be undirected")
    edges = edges_in(table)
    vertices = dict.fromkeys(given_vertices(table, edges))
    both_ways = {edge[::-1] for edge in edges} == set(edges)
    first_in: dict[object, int] = {}
    for i, (row, edge) in enumerate(zip(table.rows, edges, strict=True)):
        if vertices and not vertices.keys() >= set(edge):
            raise InputError(f"{table.quoted(row)} has an end that is not among the vertices")
        if (first := first_in.setdefault(edge if both_ways else frozenset(edge), i)) != i:
            raise InputError(f"{table.quoted(row)} repeats {table.place(table.rows[first])}")
    graph: nx.Graph[Vertex] = nx.Graph((u, v) for u, v in edges)
    graph.add_nodes_from(vertices)
    if (announced := table.said.get("announced")) not in (None, len(edges), len(graph.edges)):
        raise InputError(f"{announced} edges are announced, but {len(edges)} are listed")
    return Simple(graph)


def given_vertices(table: Table, edges: list[tuple[Vertex, ...]]) -> Sequence[Vertex]:
    """The vertices that the file lists or counts, if it does. Numbers are from 0 or from 1."""
    given = next((table.said[key] for key in VERTEX_KEYS if key in table.said), "")
    if isinstance(given, list):
        return [vertex(x.get("id") if isinstance(x, dict) else str(x)) for x in given]
    ends = {end for edge in edges for end in edge}
    if not SIZE.fullmatch(str(given)) or (n := int(given)) == len(ends):
        return ()
    return numbered(n, 1 if 0 not in ends and n in ends else 0)


def numbered(n: int, base: int) -> range:
    if n > MOST_VERTICES:
        raise InputError(f"the graph has {excerpt(n)} vertices, and the limit is {MOST_VERTICES}")
    return range(base, base + n)
