"""Edges as a file lists them, and the simple graph that they make."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Sequence
from typing import Any, NamedTuple

import networkx as nx

from sbc.errors import InputError
from sbc.formats.brackets import value
from sbc.formats.tables import Table
from sbc.formats.text import excerpt, naming
from sbc.formats.words import integer, label

MOST_VERTICES = 100_000
WHOLE_NUMBER = re.compile(r"[+-]?[0-9]{1,100}|[0-9](\.[0-9]+)?E\+0?[0-9]")
JOIN = r" *(?:<->|<?=>|↔|\\\[UndirectedEdge\]|\uf3d4|--?>|→|[-–—]{1,3}|~) *"
JOINED = re.compile(rf"(?<!\w)(?:Edge )?(\w++|∞){JOIN}(\w+|∞)")
EDGE_DATA = re.compile(r"None|null|\(\)|\{(?:.*:.*)?\}")

Vertex = int | str


class Entry(NamedTuple):
    """A line, or an item of a list, that should be an edge."""

    place: str
    ends: list[Vertex]

    def __str__(self) -> str:
        return repr(excerpt(" ".join(map(str, self.ends))))


class Simple(NamedTuple):
    """A simple graph as one reading gives it. Any graph will do, so each form must be strict."""

    graph: nx.Graph[Vertex]
    fault: str = ""
    misfit: float = 0
    doubt: str = ""

    @property
    def key(self) -> object:
        return frozenset(map(frozenset, self.graph.edges))


def entry(place: str, item: Any) -> Entry:
    """The edge that an item of the file should be."""
    fields = without_data(item) if isinstance(item, list) else [item]
    with naming(place):
        return Entry(place, [vertex(field) for field in fields])


def without_data(fields: list[Any]) -> list[Any]:
    """The fields, without the third one that Sage and networkx write for an edge's data."""
    is_data = len(fields) == 3 and (not fields[2] or EDGE_DATA.fullmatch(str(fields[2])))
    return fields[:2] if is_data else fields


def vertex(field: Any) -> Vertex:
    """The vertex that a field names: a number if it is one, and else a word.

    >>> [vertex(field) for field in ("12.0", "1.2E+01", "a", "(0,1)")]
    [12, 12, 'a', '(0, 1)']
    """
    name = label(value(field) if isinstance(field, str) and field.startswith("(") else field)
    if name.count('"') == 1:
        raise InputError(f"{excerpt(name)!r} has a quotation mark that is not closed")
    return integer(name) if WHOLE_NUMBER.fullmatch(name) else name


def simple_graph(entries: Sequence[Entry], vertices: Sequence[Vertex] = ()) -> Simple:
    """The graph. Each edge is listed once, or else every edge once in each direction.

    If the file gives the `vertices`, no edge may have another end.
    """
    known = set(vertices)
    for edge in entries:
        if len(edge.ends) != 2 or any(re.fullmatch(r"\d+([ ,]+\d+)+", str(x)) for x in edge.ends):
            raise InputError(f"{edge.place}: {edge} is not an edge: give just its two vertices")
        if edge.ends[0] == edge.ends[1]:
            raise InputError(f"{edge.place}: {edge} is a loop, and the graph must be simple")
        if known and not known.issuperset(edge.ends):
            raise InputError(f"{edge.place}: {edge} has an end that is not among the vertices")
    arcs = {tuple(ends) for _, ends in entries}
    both_ways = all((v, u) in arcs for u, v in arcs)
    first_as: dict[object, Entry] = {}
    for edge in entries:
        key = tuple(edge.ends) if both_ways else frozenset(edge.ends)
        if (first := first_as.setdefault(key, edge)) is not edge:
            raise InputError(f"{edge.place}: the edge {edge} repeats {first.place}")
    graph: nx.Graph[Vertex] = nx.Graph((u, v) for _, (u, v) in entries)
    graph.add_nodes_from(vertices)
    return Simple(graph)


def of_neighbours(table: Table) -> Simple:
    """The graph in which each row has the neighbours of its label."""
    names = list(map(vertex, table.labels))
    for name in (name for name, times in Counter(names).items() if times > 1):
        raise InputError(f"the vertex {excerpt(name)} has its neighbours listed again")
    entries = [entry(table.place(r), [r.label, end]) for r in table.rows for end in r.fields]
    arcs = {tuple(ends) for _, ends in entries}
    one_way = [edge for edge in entries if tuple(edge.ends[::-1]) not in arcs]
    if 0 < len(one_way) < len(entries):
        raise InputError(f"{one_way[0].place}: the edge {one_way[0]} is listed from one end only")
    found = simple_graph(entries)
    found.graph.add_nodes_from(names)
    return found


def counted_vertices(n: int, entries: Sequence[Entry]) -> Sequence[Vertex]:
    """The n vertices, from 0 or from 1 if they are numbers."""
    ends = dict.fromkeys(end for edge in entries for end in edge.ends)
    return list(ends) if len(ends) == n else numbered(n, int(0 not in ends and n in ends))


def numbered(n: int, base: int) -> range:
    if n > MOST_VERTICES:
        raise InputError(f"the graph has {excerpt(n)} vertices, and the limit is {MOST_VERTICES}")
    return range(base, base + n)
