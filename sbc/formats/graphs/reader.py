"""Reading a graph: every form offers its readings, and one is chosen."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterable
from dataclasses import replace
from typing import NamedTuple

import networkx as nx

from sbc.errors import InputError
from sbc.formats.brackets import depth
from sbc.formats.decision import Offers, Request, find, guarded
from sbc.formats.graphs import adjacency, edge_lists, standard
from sbc.formats.graphs.edges import Simple, Vertex
from sbc.formats.header_and_index import framings
from sbc.formats.source import Source
from sbc.formats.tables import Table
from sbc.formats.text import excerpt, naming, read_bytes
from sbc.formats.values import Data, data_groups

MOST_CHARACTERS = 2**18
"""Far more than any graph that can be searched needs."""

TABLE_FORMS = (  # in the order in which their errors are told
    adjacency.matrix,
    adjacency.labelled_lists,
    edge_lists.counted,
    edge_lists.several_to_a_line,
    edge_lists.one_to_a_line,
    adjacency.bare_lists,
    edge_lists.rearranged,
)
EDGE_KEYS = ("edges", "links", "e")
VERTICES = re.compile(r"(?i)\b(?:v|v ?\(g\)|vertices|nodes|vertex set)\s*(?::?=|:|<-)\s*$")
EDGE_DATA = re.compile(r"None|null|\(\)|\{(?:.*:.*)?\}")
NEIGHBOURS = re.compile(r"(?m)^[ \t]*\w+ *: *[\[{]")
GRAPH_TITLE = re.compile(r"(?m)^ *Graph \d+(?:,? order (\d{0,9})| *$)")  # as nauty prints it
ARROW_TO_LIST = re.compile(r"(?m)^[ \t]*\w+ *-> *\w+,? +\w+(?:[ ,]+\w+)* *$")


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
    r"""The graph in a text.

    >>> print(parse_graph("from,to\n0,1\n0,2\n1,2").graph.edges)
    [(0, 1), (0, 2), (1, 2)]
    """
    return find_graph(Source.of_text(text), header, index)


def find_graph(source: Source, header: bool | None = None, index: bool | None = None) -> GraphFile:
    if len(source.text) > MOST_CHARACTERS:
        raise InputError(f"more than {MOST_CHARACTERS} characters, the limit for a graph")
    source.refuse_and_so_on()  # a part of a graph is a graph, so nothing shows that it is whole
    stated = standard.announced(source) or standard.dimacs(source) or standard.coded(source)
    found = stated or find(readings, source, Request(header=header, index=index))
    if found.unread:
        raise InputError(f"{found.unread}; if it is no edge, put # before it")
    if not (graph := found.content.graph).edges:
        raise InputError("no edges were found")
    return GraphFile(graph, [*found.notes, *near_twins(graph)])


def readings(source: Source, request: Request) -> Offers[Simple]:
    source.refuse_ellipsis()
    orders = GRAPH_TITLE.findall(source.plain)
    if len(orders) > 1:
        raise InputError("there are several graphs; give one graph at a time")
    if any(orders):
        request = replace(request, v=int(orders[0]))
    said = {}
    if len(source.groups) > 1 and (name := VERTICES.search(source.body, 0, source.groups[0].start)):
        said["vertices"] = source.groups[0].value
        source = source.without([(name.start(), source.groups[0].end)])
    table = table_of(source).with_fields(without_data)
    said |= {key.lower(): item for key, item in table.said.items()}
    if not said.keys().isdisjoint(EDGE_KEYS):
        said.pop("points", None)  # beside edges, these may be the coordinates of a drawing
    table = replace(table, said=said)
    are_pairs = all(len(row) == 2 and not re.search(r"\d[ ,]|[-–>]", row[1]) for row in table.lists)
    if are_pairs and request.index is None:
        request = replace(request, index=False)  # the leaves of a star are no names of rows
    for framed in framings(table, source, request):
        for form in TABLE_FORMS:
            yield from guarded(form, framed, request)


def table_of(source: Source) -> Table:
    """The lists in brackets, or else the lines, which may be like `0: [1, 2]` or `0 -> 1, 2`."""
    if ARROW_TO_LIST.search(source.text):
        source = replace(source, body=source.body.replace("->", ":"))
    groups = data_groups(source)
    if len(groups) > 1 and all(any(map(depth, list(group.value)[2:3])) for group in groups):
        raise InputError(
            f"lines {groups[0].line} and {groups[1].line} each begin a graph; keep one"
        )
    if groups and (groups[0].is_nested or len(NEIGHBOURS.findall(source.body)) < 3):
        if "isGraph" in source.body:
            raise InputError("a record of GRAPE is not read; save UndirectedEdges(gamma) instead")
        data = Data.of(source, groups, *EDGE_KEYS, "blocks")
        if isinstance(record := data.value, dict):  # networkx keeps neighbours as keys
            lists = {u: list(ends) if type(ends) is dict else ends for u, ends in record.items()}
            data = data._replace(value=lists)
        return data.table()
    return replace(Table.of_body(source), unread="")


def without_data(fields: list[str]) -> list[str]:
    """The fields, without the third one that Sage and networkx write for an edge's data."""
    return fields[:2] if len(fields) == 3 and EDGE_DATA.fullmatch(fields[2]) else fields


def near_twins(vertices: Iterable[Vertex]) -> list[str]:
    """Warnings on names that differ only in case or spaces, unless that is how the file names."""
    alike: dict[str, list[str]] = defaultdict(list)
    for name in vertices:
        alike["".join(str(name).casefold().split())].append(excerpt(name))
    twins = [" and ".join(names) for names in alike.values() if len(names) > 1]
    warnings = [f"Warning: the vertices {names} differ only in case or spaces." for names in twins]
    return warnings if len(warnings) < 3 else []
