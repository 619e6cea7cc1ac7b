"""Reading a graph: every form offers its readings, and one is chosen."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

import networkx as nx

from sbc.errors import InputError
from sbc.formats.decision import Basis, Flags, Reading, decide, guarded
from sbc.formats.graphs import bracketed, grid, standard, table_forms
from sbc.formats.graphs.edges import Simple, Vertex
from sbc.formats.source import Source
from sbc.formats.text import excerpt, naming, read_bytes

MOST_CHARACTERS = 2**18
"""Far more than any graph that can be searched needs."""


class GraphFile(NamedTuple):
    """A simple graph in the user's own labels. `notes` say how it was read."""

    graph: nx.Graph[Vertex]
    notes: list[str]


def read_graph(
    name: str, encoding: str | None = None, header: bool | None = None, index: bool | None = None
) -> GraphFile:
    """The graph in a file, or on standard input for `-`."""
    data = read_bytes(name)
    with naming(name):
        return find_graph(Source.of(data, encoding), header, index)


def parse_graph(text: str, header: bool | None = None, index: bool | None = None) -> GraphFile:
    r"""
    >>> for text in ("from,to\n0,1\n0,2\n1,2", "[(0, 1, None), (0, 2, None), (1, 2, None)]", "Bw"):
    ...     print(parse_graph(text).graph.edges)
    [(0, 1), (0, 2), (1, 2)]
    [(0, 1), (0, 2), (1, 2)]
    [(0, 1), (0, 2), (1, 2)]
    """
    return find_graph(Source(text), header, index)


def find_graph(source: Source, header: bool | None = None, index: bool | None = None) -> GraphFile:
    if len(source.text) > MOST_CHARACTERS:
        raise InputError(f"more than {MOST_CHARACTERS} characters, the limit for a graph")
    flags: Flags = {"header": header, "index": index}
    standards = [reading for form in standard.FORMS for reading in form(source)]
    if standards and (standards[0].basis is Basis.STATED or len(source.text.split()) < 3):
        found = decide(standards, flags)
    else:
        found = decide(guarded(readings(source, flags)), flags, source.remarks)
    graph = found.content.graph
    if not graph.edges:
        raise InputError("no edges were found")
    return GraphFile(graph, [*found.notes, *near_twins(graph)])


def readings(source: Source, flags: Flags) -> Iterator[Reading[Simple]]:
    source.refuse_ellipsis()
    if groups := bracketed.data_groups(source):
        yield from bracketed.readings(source, groups, flags)
        return
    lines = source.body.split("\n")
    for table in grid.framings(source.body, flags):
        yield from table_forms.readings(table, flags, lines)


def near_twins(graph: nx.Graph[Vertex]) -> Iterator[str]:
    """One pair of such names is likely a slip. Many are a way of naming."""
    alike: dict[str, list[str]] = defaultdict(list)
    for name in graph:
        alike["".join(str(name).casefold().split())].append(excerpt(name))
    twins = [names for names in alike.values() if len(names) > 1]
    if len(twins) < 3:
        for names in twins:
            yield f"Warning: the vertices {' and '.join(names)} differ only in case or spaces."
