"""Host graphs. Edges are produced one by one, so a name alone cannot make us allocate."""

import re
from abc import ABC, abstractmethod
from collections.abc import Iterator
from itertools import combinations

from sbc.checker.errors import Malformed, Rejected, braces, require
from sbc.checker.reading import check_limit, digest
from sbc.checker.schema import HostName

Edge = tuple[int, int]
Triangle = tuple[int, int, int]

NUMBER = "([1-9][0-9]*)"
MOST_SHOWN = 40  # edges


class Host(ABC):
    """`key` identifies the graph, `name` is what a claim calls it, and `where` says the rest."""

    key: object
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
        u, v, w = sorted((x, y, z))
        return u, v, w

    def triangle(self, x: int, y: int, z: int) -> Triangle:
        """The vertices, in increasing order, of the triangle that a triple names."""
        vertices = self.vertices(x, y, z)
        if not all(self.has_edge(*edge) for edge in sides(vertices)):
            raise Rejected("triangles", f"{[x, y, z]} is a hole: not a triangle of {self.name}")
        return vertices


class ThreePart(Host):
    """K(g,g,g), less the own triangle {x, g + x, 2g + x} of each point x ≥ `marks`."""

    def __init__(self, name: str, g: int, marks: int) -> None:
        self.key, self.name, self.g, self.marks = name, name, g, marks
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
        self.vertex_count, self.edge_count = v, v * (v - 1) // 2

    def has_edge(self, u: int, v: int) -> bool:
        return 0 <= u < v < self.vertex_count


class Listed(Host):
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
        shown = [f"{u}-{v}" for u, v in self.key[: MOST_SHOWN + 1]]
        if len(shown) > MOST_SHOWN:
            shown[5:] = [f"... (their sorted list has the hash {digest(self.key)})"]
        self.where = f"G has the edges {' '.join(shown)}"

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
    match = re.fullmatch(rf"K\({NUMBER},\1,\1\)|K3xK{NUMBER}|J{NUMBER}|K{NUMBER}", name)
    if not match:
        raise Malformed("host", f"unknown host {name}")
    whole, holey, _, complete = match.groups()
    g = int("".join(match.groups("")))
    check_limit(g, max_order)
    return Complete(g) if complete else ThreePart(name, g, g if whole else 0 if holey else 1)
