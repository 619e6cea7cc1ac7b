"""A graph in brackets: pairs in a list or each by itself, a dictionary, or vertices and edges.

[(0, 1), (0, 2), (1, 2)]        {0: [1, 2], 1: [2]}        {1 <-> 2, 2 <-> 3}
{0, 1}, {0, 2}, {1, 2}          V = [0, 1, 2], E = [(0, 1), (1, 2)]
"""

import re
from collections.abc import Sequence
from functools import partial
from typing import Any

from sbc.errors import InputError
from sbc.formats import notes
from sbc.formats.brackets import Group, depth
from sbc.formats.decision import Basis, Reading
from sbc.formats.graphs import edges
from sbc.formats.graphs.edges import JOINED, Entry, Simple, Vertex
from sbc.formats.source import Source
from sbc.formats.words import sizes

VERTICES = re.compile(r"(?i)\b(?:v|v ?\(g\)|vertices|nodes|vertex set)\s*(?::?=|:|<-)\s*$")
NEIGHBOURS = re.compile(r"(?m)^[ \t]*\w+ *: *[\[{]")
VERTEX_KEYS = ("vertices", "nodes", "v", "n", "order")
EDGE_KEYS = ("edges", "links", "e")
CALL = re.compile(r"UndirectedEdge\[(\w+), *(\w+)\]")


def groups_of(source: Source) -> list[Group]:
    """The groups with the edges, after any with the vertices. None for lines like `0: [1, 2]`."""
    groups = source.data_groups
    if not source.array and not any(group.is_nested for group in groups):
        is_lone = len(groups) == 1 and not all(map(ends_of, groups[0].value))
        if is_lone or len(NEIGHBOURS.findall(source.body)) > 2:
            return []
    named = [group for group in source.groups[:1] if lists_vertices(group, source.body)]
    return named + [group for group in groups if group not in named] if groups else []


def lists_vertices(group: Group, text: str) -> bool:
    return bool(VERTICES.search(text[max(0, group.start - 20) : group.start]))


def ends_of(item: Any) -> list[str]:
    """The ends of an edge that is written as in Mathematica, and else nothing."""
    found = isinstance(item, str) and (JOINED.fullmatch(item) or CALL.fullmatch(item))
    return list(found.groups()) if found else []


def reading_or_rows(groups: list[Group], text: str) -> Reading[Simple] | list[Any]:
    """The reading of the groups, or their rows if they are just a table."""
    vertices = None
    if len(groups) > 1 and lists_vertices(groups[0], text):
        vertices, groups = groups[0].value, groups[1:]
    content = groups[0].value if len(groups) == 1 else [group.value for group in groups]
    if len(groups) > 1 and all(depth(one) > 1 and any(map(depth, one[2:3])) for one in content):
        first, second = groups[0].line, groups[1].line
        raise InputError(f"lines {first} and {second} each begin a graph; keep one")
    if isinstance(content, dict):
        return of_dictionary(content)
    if vertices is not None or not content or not all(map(depth, content)):
        return Reading("a list of edges", Basis.STATED, partial(of_edges, content, vertices))
    return list(map(edges.without_data, content))


def of_edges(pairs: Any, vertices: Any = None) -> Simple:
    if not isinstance(pairs, list):
        raise InputError("the edges must be a list of pairs")
    entries = [edges.entry(f"item {i}", pair(item)) for i, item in enumerate(pairs, 1)]
    return edges.simple_graph(entries, vertex_set(vertices, entries))


def pair(item: Any) -> Any:
    if isinstance(item, dict) and {"source", "target"} <= item.keys():
        return [item["source"], item["target"]]
    return ends_of(item) or item


def vertex_set(vertices: Any, entries: list[Entry]) -> Sequence[Vertex]:
    """The vertices, which the file lists or counts."""
    if isinstance(vertices, list):
        return [edges.vertex(x.get("id") if isinstance(x, dict) else x) for x in vertices]
    count = sizes([str(vertices)])
    return edges.counted_vertices(count[0], entries) if count else ()


def of_dictionary(record: dict[str, Any]) -> Reading[Simple]:
    keys = {key.lower(): key for key in record}
    if "isGraph" in record:
        raise InputError("a record of GRAPE is not read; save UndirectedEdges(gamma) instead")
    if record.get("directed") in (True, "True", "true"):
        raise InputError("the graph is directed, and it must be undirected")
    vertices = next((keys[key] for key in VERTEX_KEYS if key in keys), "")
    pairs = next((keys[key] for key in EDGE_KEYS if key in keys), "")
    if pairs and (len(pairs) > 1 or depth(record[pairs]) > 1):
        told = notes.on_labels(
            (key for key in record if key not in (vertices, pairs)), "other keys"
        )
        read = partial(of_edges, record[pairs], record.get(vertices))
        return Reading("a record of the edges", Basis.STATED, read, notes=told)
    if not all(isinstance(item, list | dict) for item in record.values()):
        raise InputError('the record has no key "edges"; export a list of edges, or graph6')
    lists = [(f"the key {key}", key, item) for key, item in record.items()]
    return Reading("a dictionary of neighbours", Basis.STATED, partial(edges.of_neighbours, lists))
