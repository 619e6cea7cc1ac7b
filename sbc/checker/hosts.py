"""Host graphs. Edges are produced one by one, so the name of a huge graph costs no memory."""

import re
from abc import ABC, abstractmethod
from bisect import bisect
from collections.abc import Iterator, Sequence
from itertools import accumulate, combinations, pairwise

from sbc.checker.errors import Malformed, Rejected, braces, require
from sbc.checker.facts import Graph, edges_in_words
from sbc.checker.reading import check_limit
from sbc.checker.schema import HostName

Edge = tuple[int, int]
Triangle = tuple[int, int, int]

NUMBER = "([1-9][0-9]*)"


class Host(ABC):
    """A graph on the vertices 0, 1, 2, ….

    key     the graph as the file gives it: a name, or the sorted edges
    graph   the graph as a fact gives it, which is the same for a name and for its list of edges
    name    what a claim calls it
    where   its edges in words, if the name does not say which graph it is
    """

    key: object
    graph: Graph
    name: str
    vertex_count: int
    edge_count: int
    where = ""

    @abstractmethod
    def has_edge(self, u: int, v: int) -> bool:
        """Whether u < v, and they are adjacent."""

    def edges(self) -> Iterator[Edge]:
        return (edge for edge in combinations(range(self.vertex_count), 2) if self.has_edge(*edge))

    def vertices(self, x: int, y: int, z: int) -> Triangle:
        """The vertices that a triple in a file stands for, whether or not they form a triangle."""
        u, v, w = sorted((x, y, z))
        return u, v, w

    def triangle(self, x: int, y: int, z: int) -> Triangle:
        """The vertices, in increasing order, of the triangle that a triple names."""
        vertices = self.vertices(x, y, z)
        if not all(self.has_edge(*edge) for edge in sides(vertices)):
            raise Rejected("triangles", f"{[x, y, z]} is a hole: not a triangle of {self.name}")
        return vertices


class ThreePart(Host):
    """K(g,g,g) without the triangle {x, g + x, 2g + x} for each x ≥ `marks`.

    So `marks` is g for K(g,g,g) itself, 1 for Jg, and 0 for K3xKg.
    """

    def __init__(self, name: str, g: int, marks: int) -> None:
        self.key = self.graph = self.name = name
        self.g, self.marks = g, marks
        self.vertex_count, self.edge_count = 3 * g, 3 * (g * (g - 1) + marks)

    def has_edge(self, u: int, v: int) -> bool:
        (p, x), (q, y) = divmod(u, self.g), divmod(v, self.g)
        return 0 <= p < q < 3 and (x != y or x < self.marks)

    def vertices(self, x: int, y: int, z: int) -> Triangle:
        if not all(0 <= coordinate < self.g for coordinate in (x, y, z)):
            raise Rejected("triangles", f"cell {[x, y, z]} is outside {self.name}")
        return x, self.g + y, 2 * self.g + z


class Complete(Host):
    def __init__(self, v: int) -> None:
        self.key = self.name = f"K{v}"
        self.graph = multipartite_name([1] * v)
        self.vertex_count, self.edge_count = v, v * (v - 1) // 2

    def has_edge(self, u: int, v: int) -> bool:
        return 0 <= u < v < self.vertex_count


class Multipartite(Host):
    """K(g1,…,gu), with its vertices numbered part by part."""

    def __init__(self, name: str, sizes: Sequence[int]) -> None:
        self.key = self.name = name
        self.graph = multipartite_name(sizes)
        self.ends = list(accumulate(sizes))
        self.vertex_count, self.edge_count = sum(sizes), edges_across(sizes)

    def has_edge(self, u: int, v: int) -> bool:
        return 0 <= u < v < self.vertex_count and bisect(self.ends, u) < bisect(self.ends, v)

    def edges(self) -> Iterator[Edge]:
        for u in range(self.vertex_count):
            next_part = self.ends[bisect(self.ends, u)]
            yield from ((u, v) for v in range(next_part, self.vertex_count))


def multipartite_name(sizes: Sequence[int]) -> str:
    """The name K(g1,…,gu), or Ku if all parts are single vertices. A triangle is K(1,1,1)."""
    if max(sizes) == 1 and len(sizes) != 3:
        return f"K{len(sizes)}"
    return f"K({','.join(map(str, sizes))})"


def edges_across(sizes: Sequence[int]) -> int:
    """The number of edges of the complete multipartite graph with parts of these sizes."""
    return (sum(sizes) ** 2 - sum(size**2 for size in sizes)) // 2


class Listed(Host):
    """A graph given by the list of its edges."""

    def __init__(self, pairs: list[Edge]) -> None:
        self.pairs: set[Edge] = set()
        for u, v in map(sorted, pairs):
            require(0 <= u < v, "host", f"{braces((u, v))} is not an edge of a simple graph")
            require((u, v) not in self.pairs, "host", f"edge {braces((u, v))} is listed twice")
            self.pairs.add((u, v))
        vertices = {u for edge in self.pairs for u in edge}
        self.vertex_count, self.edge_count = len(vertices), len(self.pairs)
        for u in range(self.vertex_count):
            require(u in vertices, "host", f"vertex {u} lies on no edge")
        self.key: list[Edge] = sorted(self.pairs)
        self.name = f"G[{self.vertex_count} vertices, {self.edge_count} edges]"
        self.where = edges_in_words(tuple(self.key))
        self.graph = self.name_if_multipartite() or tuple(self.key)

    def name_if_multipartite(self) -> str:
        """Its name, if it is a complete multipartite graph numbered part by part, or else ""."""
        ends = [u for u in range(1, self.vertex_count) if self.has_edge(u - 1, u)]
        sizes = [end - start for start, end in pairwise([0, *ends, self.vertex_count])]
        all_cross = all(bisect(ends, u) < bisect(ends, v) for u, v in self.pairs)
        is_complete = self.edge_count == edges_across(sizes)
        return multipartite_name(sizes) if all_cross and is_complete else ""

    def has_edge(self, u: int, v: int) -> bool:
        return (u, v) in self.pairs

    def edges(self) -> Iterator[Edge]:
        return iter(sorted(self.pairs))


def sides(triangle: Triangle) -> Iterator[Edge]:
    return combinations(triangle, 2)


def host_of(given: HostName, max_order: int) -> Host:
    host = Listed(given) if isinstance(given, list) else named(given, max_order)
    require(host.edge_count, "host", f"{host.name} has no edges")
    return host


def named(name: str, max_order: int) -> Host:
    """The host called K(g,g,g), K3xKg, Jg, Kv or K(g1,…,gu)."""
    match = re.fullmatch(rf"K\({NUMBER},\1,\1\)|K3xK{NUMBER}|J{NUMBER}|K{NUMBER}", name)
    if not match:
        return multipartite(name, max_order)
    whole, holey, _, complete = match.groups()
    g = int("".join(match.groups("")))
    check_limit(g, max_order)
    return Complete(g) if complete else ThreePart(name, g, g if whole else 0 if holey else 1)


def multipartite(name: str, max_order: int) -> Multipartite:
    if not re.fullmatch(rf"K\({NUMBER}(,{NUMBER})+\)", name):
        raise Malformed("host", f"unknown host {name}")
    sizes = [int(size) for size in re.findall(NUMBER, name)]
    check_limit(sum(sizes), max_order)
    return Multipartite(name, sizes)
