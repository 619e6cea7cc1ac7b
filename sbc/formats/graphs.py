"""Graphs: a list of edges, in lines or in brackets, or the graph6 code of nauty and Sage."""

from __future__ import annotations

import re
from collections import Counter
from itertools import takewhile
from typing import Any, NamedTuple

import networkx as nx

from sbc.errors import InputError
from sbc.formats.block_list import label
from sbc.formats.brackets import groups, refuse_loose_numbers, value
from sbc.formats.rows import integer, refuse_ellipsis, rows, without_comments
from sbc.formats.text import excerpt, naming, read_text

MOST_CHARACTERS = 2**18
"""Far more than any graph that can be searched needs."""

GRAPH6 = re.compile(r"(?:>>graph6<<)?([?-~]+)")
WHOLE_NUMBER = re.compile(r"[+-]?[0-9]{1,100}|[0-9](\.[0-9]+)?E\+0?[0-9]")
NETWORKX_OR_SAGE_CALL = re.compile(r"\b(?:Graph|EdgeView|EdgeDataView)(?=\()")
COLUMN_NAME = re.compile(r"(?i)source|target|src|dst|from|to|[uv]|(node|vertex|end)[ _]?[12ab]?")
OTHER_FORMS = {
    r">>(sparse|digraph)6<<|[:&][?-~]+$": "sparse6 or digraph6",
    r"(\w+ *= *)?(\w+\()?\{[^{}]*:": "a dictionary",
}
NO_EDGE_LABEL = ("None", "null", "{}")
IF_NO_EDGE = "if it is not an edge, put # before it"

Vertex = int | str


class Entry(NamedTuple):
    """A line, or an item of a list, that should be an edge."""

    place: str
    ends: list[Vertex]

    def __str__(self) -> str:
        return repr(excerpt(" ".join(map(str, self.ends))))


class GraphFile(NamedTuple):
    """A simple graph in the user's own labels. `notes` name the lines that were passed over."""

    graph: nx.Graph[Vertex]
    notes: list[str]


def read_graph(name: str, encoding: str | None = None) -> GraphFile:
    """The graph in a file, or on standard input for `-`."""
    text = read_text(name, encoding)
    with naming(name):
        return parse_graph(text)


def parse_graph(text: str) -> GraphFile:
    r"""
    >>> for text in ("from,to\n0,1\n0,2\n1,2", "[(0, 1, None), (0, 2, None), (1, 2, None)]", "Bw"):
    ...     print(parse_graph(text).graph.edges)
    [(0, 1), (0, 2), (1, 2)]
    [(0, 1), (0, 2), (1, 2)]
    [(0, 1), (0, 2), (1, 2)]
    """
    if len(text) > MOST_CHARACTERS:
        raise InputError(f"more than {MOST_CHARACTERS} characters, the limit for a graph")
    text = without_comments(text)
    words = text.split()
    if words and all(map(GRAPH6.fullmatch, words)) and not re.search(r"\S[^\S\n]+\S", text):
        found = GraphFile(from_graph6(words), [])
    else:
        found = from_edge_list(text)
    if not found.graph.edges:
        raise InputError(" ".join(["no edges were found.", *found.notes[:1]]))
    return found


def from_graph6(codes: list[str]) -> nx.Graph[Vertex]:
    try:
        graph: nx.Graph[Vertex] = nx.from_graph6_bytes(codes[0].encode())
    except (nx.NetworkXError, IndexError) as error:
        raise InputError(
            f"{excerpt(codes[0])!r} is not an edge, and has the wrong length for graph6"
        ) from error
    if len(codes) > 1:
        raise InputError(f"there are {len(codes)} lines of graph6; give one graph at a time")
    return graph


def from_edge_list(text: str) -> GraphFile:
    for pattern, what in OTHER_FORMS.items():
        if re.match(pattern, text.strip()):
            raise InputError(f"this is {what}; give a list of edges, or graph6")
    refuse_ellipsis(text)
    if (entries := listed_entries(text)) is not None:
        return GraphFile(simple_graph(entries), [])
    headings, entries = split_off_headings(line_entries(text))
    notes = [f"Took {heading.place}, {heading}, as a heading." for heading in headings]
    if headings and has_spare_columns(headings[-1]):
        entries = [Entry(place, ends[:2]) for place, ends in entries]
        notes.append("Read only the first two columns.")
    graph = simple_graph(entries)
    refuse_doubtful_lines(entries, graph)
    return GraphFile(graph, notes)


def listed_entries(text: str) -> list[Entry] | None:
    """The items of the text's one list of pairs, if it has that form."""
    found = groups(NETWORKX_OR_SAGE_CALL.sub("list", text))
    if len(found) != 1:
        return None
    if not any(isinstance(item, list) for item in found[0].value):
        return None
    refuse_loose_numbers(text)
    return [entry(f"item {i}", item) for i, item in enumerate(found[0].alone(), 1)]


def line_entries(text: str) -> list[Entry]:
    """One edge on each line, perhaps in brackets."""
    return [
        entry(f"line {line}", value(fields[0]) if len(fields) == 1 else fields)
        for line, fields in rows(text)
        if fields
    ]


def entry(place: str, item: Any) -> Entry:
    """Sage and networkx write a third field for the edge's data, which a host has no use for."""
    fields = item if isinstance(item, list) else [item]
    if len(fields) == 3 and is_edge_data(fields[2]):
        fields = fields[:2]
    try:
        return Entry(place, [vertex(field) for field in fields])
    except InputError as error:
        raise InputError(f"{place}: {error}") from error


def is_edge_data(field: Any) -> bool:
    if isinstance(field, str):
        return field in NO_EDGE_LABEL or re.fullmatch(r"\{.*:.*\}", field) is not None
    return isinstance(field, dict) or not field


def vertex(field: Any) -> Vertex:
    """
    >>> [vertex(field) for field in ("12.0", "1.2E+01", "a", "(0,1)")]
    [12, 12, 'a', '(0, 1)']
    """
    name = label(value(field) if isinstance(field, str) and field.startswith("(") else field)
    if name.count('"') == 1:
        raise InputError(f"{excerpt(name)!r} has a quotation mark that is not closed")
    return integer(name) if WHOLE_NUMBER.fullmatch(name) else name


def split_off_headings(entries: list[Entry]) -> tuple[list[Entry], list[Entry]]:
    """A title or a row of column names comes first, and begins with words that are no vertices."""
    lines_with = Counter(name for _, ends in entries for name in set(ends))
    lone_words = {
        name for name, lines in lines_with.items() if lines == 1 and isinstance(name, str)
    }
    numbered = any(all(isinstance(name, int) for name in ends) for _, ends in entries)

    def may_be_heading(line: Entry) -> bool:
        return lone_words.issuperset(line.ends if len(line.ends) == 2 else line.ends[:1])

    def is_heading(line: Entry) -> bool:
        names_columns = all(COLUMN_NAME.fullmatch(str(name)) for name in line.ends)
        return numbered or names_columns or len(line.ends) != 2

    opening = enumerate(takewhile(may_be_heading, entries), 1)
    count = max((i for i, line in opening if is_heading(line)), default=0)
    return entries[:count], entries[count:]


def has_spare_columns(heading: Entry) -> bool:
    """Under `u,v,w` a third column may be a vertex. Under `source,target,weight` it is not."""
    names = [str(name).lower() for name in heading.ends]
    return len(names) > 2 and names[:2] in (["source", "target"], ["from", "to"])


def simple_graph(entries: list[Entry]) -> nx.Graph[Vertex]:
    """Each edge is listed once, or else every edge is listed once in each direction."""
    for edge in entries:
        require_edge(edge)
    arcs = {tuple(ends) for _, ends in entries}
    both_ways = all((v, u) in arcs for u, v in arcs)
    first_as: dict[object, Entry] = {}
    for edge in entries:
        key = tuple(edge.ends) if both_ways else frozenset(edge.ends)
        if (first := first_as.setdefault(key, edge)) is not edge:
            raise InputError(f"{edge.place}: the edge {edge} repeats {first.place}")
    return nx.Graph((u, v) for _, (u, v) in entries)


def require_edge(edge: Entry) -> None:
    run_together = any(re.fullmatch(r"\d+([ ,]+\d+)+", str(name)) for name in edge.ends)
    if len(edge.ends) != 2 or run_together:
        raise InputError(f"{edge.place}: {edge} is not an edge: give just its two vertices")
    if edge.ends[0] == edge.ends[1]:
        raise InputError(f"{edge.place}: {edge} is a loop, and the graph must be simple")


def refuse_doubtful_lines(entries: list[Entry], graph: nx.Graph[Vertex]) -> None:
    """A heading, a count or a total that looks like an edge would silently change the graph."""
    if len(entries) < 2:
        return
    first, rest = entries[0], entries[1:]
    if first.ends == [len({name for _, ends in rest for name in ends}), len(rest)]:
        raise InputError(
            f"{first.place}: {first} may count the vertices and edges; "
            f"{IF_NO_EDGE}, and if it is, move it down"
        )
    strays = {name for name in graph if isinstance(name, str) and graph.degree[name] == 1}
    if strays.issuperset(first.ends):
        raise InputError(
            f"{first.place}: {first} may be a heading; {IF_NO_EDGE}, and if it is, move it down"
        )
    if all(isinstance(name, int) or name in strays for name in graph):
        for edge in entries:
            if strays.intersection(edge.ends):
                raise InputError(
                    f"{edge.place}: {edge} has a word where other lines have numbers; "
                    f"{IF_NO_EDGE}, and if it is, number its ends"
                )
