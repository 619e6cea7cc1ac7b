"""The graph that a certificate names or lists, in the words of Definitions.v and Certificates.v."""

import re
from dataclasses import dataclass
from itertools import pairwise

from sbc.errors import Impossible, InputError
from sbc.prove.terms import term

Edge = tuple[int, int]
Triple = tuple[int, int, int]
HostName = str | list[Edge]

NUMBER = "([1-9][0-9]{0,14})"


@dataclass(frozen=True)
class Host:
    """`graph` is its Coq term, and `label` can be part of an identifier.

    The `order` of K(g,g,g), K3xKg and Jg is g, and that of another graph its number of vertices.
    """

    graph: str
    label: str
    order: int
    edge_count: int
    has_cells: bool = False

    def vertices(self, x: int, y: int, z: int) -> Triple:
        """The corners of the triangle that a certificate writes as [x, y, z]."""
        if not self.has_cells:
            return x, y, z
        if not all(0 <= coordinate < self.order for coordinate in (x, y, z)):
            raise Impossible(f"the cell {[x, y, z]} is outside its host")
        return x, self.order + y, 2 * self.order + z


def host_of(given: HostName) -> Host:
    host = named(given) if isinstance(given, str) else with_edges(given)
    if host.edge_count == 0:
        raise Impossible("its host has no edges")
    return host


def named(name: str) -> Host:
    if found := re.fullmatch(rf"K\({NUMBER},\1,\1\)", name):
        return with_cells("Knnn", int(found[1]), marks=int(found[1]))
    if found := re.fullmatch(f"K3xK{NUMBER}", name):
        return with_cells("K3xK", int(found[1]), marks=0)
    if found := re.fullmatch(f"J{NUMBER}", name):
        return with_cells("J", int(found[1]), marks=1)
    if found := re.fullmatch(f"K{NUMBER}", name):
        v = int(found[1])
        return Host(f"complete {v}", f"K{v}", v, v * (v - 1) // 2)
    if re.fullmatch(rf"K\({NUMBER}(,{NUMBER})+\)", name):
        return multipartite([int(size) for size in re.findall(NUMBER, name)])
    raise InputError("a host must be Kv, K(g1,...,gu), K3xKg, Jg or a list of edges")


def with_cells(graph: str, g: int, marks: int) -> Host:
    return Host(f"{graph} {g}", f"{graph}_{g}", g, 3 * (g * (g - 1) + marks), has_cells=True)


def multipartite(sizes: list[int]) -> Host:
    v = sum(sizes)
    edge_count = (v * v - sum(g * g for g in sizes)) // 2
    return Host(f"multipartite {term(sizes)}", f"{v}_in_{len(sizes)}_parts", v, edge_count)


def with_edges(pairs: list[Edge]) -> Host:
    edges = sorted((min(pair), max(pair)) for pair in pairs)
    if any(u == v for u, v in edges) or any(e == f for e, f in pairwise(edges)):
        raise Impossible("its host has a loop or a repeated edge")
    order = 1 + max((v for _, v in edges), default=0)
    return Host(f"with_edges {term(edges)}%N", f"{len(edges)}_edges", order, len(edges))
