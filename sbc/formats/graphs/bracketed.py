"""A graph in brackets: pairs in a list or each by itself, a dictionary, or vertices and edges."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from functools import partial
from typing import Any

from sbc.errors import InputError
from sbc.formats import frames, notes
from sbc.formats.brackets import Group, depth
from sbc.formats.decision import Basis, Flags, Reading
from sbc.formats.graphs import table_forms
from sbc.formats.graphs.edges import (
    JOINED,
    Entry,
    Simple,
    Vertex,
    counted_vertices,
    entry,
    is_edge_data,
    of_neighbours,
    simple_graph,
    vertex,
)
from sbc.formats.source import Source
from sbc.formats.words import sizes

VERTICES = re.compile(r"(?i)\b(?:v|v ?\(g\)|vertices|nodes|vertex set)\s*(?::?=|:|<-)\s*$")
NEIGHBOURS = re.compile(r"(?m)^[ \t]*\w+ *: *[\[{]")
VERTEX_KEYS = ("vertices", "nodes", "v", "n", "order")
EDGE_KEYS = ("edges", "links", "e")
CALL = re.compile(r"UndirectedEdge\[(\w+), *(\w+)\]")

Offers = Iterator[Reading[Simple]]


def data_groups(source: Source) -> list[Group]:
    """None if brackets enclose only a remark, an edge's data, or vertices such as (0, 1)."""
    if source.array:
        return source.groups
    filled = without_remark([group for group in source.groups if group.value])
    lines = len(re.findall(r"\S.*", source.body))
    whole = [group for group in filled if is_whole(group.value)]
    is_one_a_line = len(whole) >= max(lines - 1, 2) and all(len(g.value) < 4 for g in whole)
    if whole and not is_one_a_line:
        return [g for g in filled if is_whole(g.value) or lists_vertices(g, source.body)]
    pairs = [group for group in filled if isinstance(group.value, list) and len(group.value) > 1]
    recur = len({str(group.value) for group in pairs}) < len(pairs)
    are_few = len(pairs) < 2 or 2 * len({group.line for group in pairs}) < lines
    return [] if recur or are_few or len(NEIGHBOURS.findall(source.body)) > 2 else pairs


def lists_vertices(group: Group, text: str) -> bool:
    return bool(VERTICES.search(text[max(0, group.start - 20) : group.start]))


def without_remark(groups: list[Group]) -> list[Group]:
    """Parentheses in a title hold words that occur nowhere else."""
    if not groups or groups[0].bracket != "(" or not isinstance(groups[0].value, list):
        return groups
    first, others = groups[0].value[0], set(re.findall(r"\w+", str([g.value for g in groups[1:]])))
    is_word = isinstance(first, str) and first.isalpha() and len(first) > 1
    return groups[1:] if is_word and others.isdisjoint(map(str, groups[0].value)) else groups


def is_whole(content: Any) -> bool:
    if isinstance(content, dict):
        return any(isinstance(item, list | dict) for item in content.values())
    return any(isinstance(item, list | dict) for item in content) or all(map(ends_of, content))


def ends_of(item: Any) -> list[str]:
    """Mathematica's `1 <-> 2`."""
    found = isinstance(item, str) and (JOINED.fullmatch(item) or CALL.fullmatch(item))
    return list(found.groups()) if found else []


def readings(source: Source, groups: list[Group], flags: Flags) -> Offers:
    told, vertices = source.around(groups), None
    if len(groups) > 1 and lists_vertices(groups[0], source.body):
        vertices, groups = groups[0].value, groups[1:]
    content = groups[0].value if len(groups) == 1 else [group.value for group in groups]
    if len(groups) > 1 and all(
        len(group.value) > 2 and depth(group.value) > 1 and depth(group.value[2])
        for group in groups
    ):
        raise InputError(
            f"lines {groups[0].line} and {groups[1].line} each begin a graph; keep one"
        )
    if isinstance(content, dict):
        yield of_dictionary(content, told)
    elif vertices is not None or not all(isinstance(item, list) for item in content):
        yield Reading(
            "a list of edges", Basis.STATED, partial(of_edges, content, vertices), notes=told
        )
    else:
        lists = [item[:2] if len(item) == 3 and is_edge_data(item[2]) else item for item in content]
        for table in frames.of_value(source, lists, told, flags) if lists else ():
            yield from table_forms.readings(table, flags, ())


def of_edges(edges: Any, vertices: Any = None) -> Simple:
    if not isinstance(edges, list):
        raise InputError("the edges must be a list of pairs")
    entries = [entry(f"item {i}", pair(item)) for i, item in enumerate(edges, 1)]
    return simple_graph(entries, vertex_set(vertices, entries))


def pair(item: Any) -> Any:
    if isinstance(item, dict) and {"source", "target"} <= item.keys():
        return [item["source"], item["target"]]
    return ends_of(item) or item


def vertex_set(vertices: Any, entries: list[Entry]) -> Sequence[Vertex]:
    """They are listed or counted."""
    if isinstance(vertices, list):
        return [vertex(item.get("id") if isinstance(item, dict) else item) for item in vertices]
    count = sizes([str(vertices)])
    return counted_vertices(count[0], entries) if count else ()


def of_dictionary(record: dict[str, Any], told: Sequence[str]) -> Reading[Simple]:
    keys = {key.lower(): key for key in record}
    if "isGraph" in record:
        raise InputError(
            "a record of GRAPE is not read; print UndirectedEdges(gamma) and save that"
        )
    if record.get("directed") in (True, "True", "true"):
        raise InputError("the graph is directed, and it must be undirected")
    vertices = next((keys[key] for key in VERTEX_KEYS if key in keys), "")
    edges = next((keys[key] for key in EDGE_KEYS if key in keys), "")
    if edges and (len(edges) > 1 or depth(record[edges]) > 1):
        unused = notes.on_labels(
            (key for key in record if key not in (vertices, edges)), "other keys"
        )
        read = partial(of_edges, record[edges], record.get(vertices))
        return Reading("a record of the edges", Basis.STATED, read, notes=[*told, *unused])
    if not all(isinstance(item, list | dict) for item in record.values()):
        raise InputError('the record has no key "edges"; export a list of edges, or graph6')
    lists = [(f"the key {key}", key, item) for key, item in record.items()]
    return Reading(
        "a dictionary of neighbours", Basis.STATED, partial(of_neighbours, lists), notes=told
    )
