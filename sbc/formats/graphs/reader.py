"""Reading a graph: every form offers its readings, and one is chosen."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

import networkx as nx

from sbc.errors import InputError
from sbc.formats.decision import Basis, Offers, Reading, Request, decide, find, guarded
from sbc.formats.graphs import adjacency, bracketed, edge_lists, standard
from sbc.formats.graphs.edges import Simple, Vertex, without_data
from sbc.formats.header_and_index import framings, list_framings
from sbc.formats.outside_brackets import with_rest_of_body
from sbc.formats.source import Source
from sbc.formats.tables import Table
from sbc.formats.text import excerpt, naming, read_bytes

MOST_CHARACTERS = 2**18
"""Far more than any graph that can be searched needs."""

TABLE_FORMS = (  # in the order in which their errors are told
    adjacency.matrix,
    adjacency.labelled_lists,
    edge_lists.counted,
    edge_lists.several_to_a_line,
    edge_lists.one_to_a_line,
    adjacency.bare_lists,
    edge_lists.as_columns,
)
NAUTY_TITLE = re.compile(r"(?m)^ *Graph \d+,? order (\d{1,9})\.?")
GRAPH_TITLE = re.compile(r"(?m)^ *Graph \d+(?:,? order | *$)")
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
    request = Request(header=header, index=index)
    standards = [reading for form in standard.FORMS for reading in form(source)]
    if standards and (standards[0].basis is Basis.STATED or len(source.text.split()) < 3):
        found = decide(standards, request)
    else:
        found = find(readings, source, request)
    if found.reading.doubt:
        raise InputError(f"{found.reading.doubt}; if it is no edge, put # before it")
    if not (graph := found.content.graph).edges:
        raise InputError("no edges were found")
    return GraphFile(graph, [*found.notes, *near_twins(graph)])


def readings(source: Source, request: Request) -> Offers[Simple]:
    source.refuse_ellipsis()
    if len(GRAPH_TITLE.findall(source.plain)) > 1:
        raise InputError("there are several graphs; give one graph at a time")
    orders = NAUTY_TITLE.findall(source.plain)
    request = replace(request, v=int(orders[0]) if orders else None)
    groups = bracketed.groups_of(source)
    rows = bracketed.reading_or_rows(groups, source.body) if groups else None
    if isinstance(rows, Reading):
        return with_rest_of_body([rows], source, groups)
    tables = list_framings(rows, source, request) if rows else tables_in(source, request)
    found = (one for t in tables for form in TABLE_FORMS for one in guarded(form, t, request))
    return with_rest_of_body(found, source, groups)


def tables_in(source: Source, request: Request) -> Iterator[Table]:
    """The body as a table, without the field for each edge's data that networkx writes."""
    if ARROW_TO_LIST.search(source.text):
        source = replace(source, body=source.body.replace("->", ":"))
    if not (table := Table.of_body(source)).rows:
        raise InputError(" ".join(["no edges were found.", *source.remarks]))
    rows = [row._replace(fields=without_data(row.fields)) for row in table.rows]
    return framings(replace(table, rows=rows, doubt=""), source, request)


def near_twins(graph: nx.Graph[Vertex]) -> Iterator[str]:
    """Warnings on names that differ only in case or spaces, unless that is how the file names."""
    alike: dict[str, list[str]] = defaultdict(list)
    for name in graph:
        alike["".join(str(name).casefold().split())].append(excerpt(name))
    twins = [names for names in alike.values() if len(names) > 1]
    for names in twins if len(twins) < 3 else ():
        yield f"Warning: the vertices {' and '.join(names)} differ only in case or spaces."
