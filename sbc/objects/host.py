"""Host graphs: K(g,g,g), K3×Kg, Jg, Kv, K(g1,…,gu), or any list of edges."""

from __future__ import annotations

import re
from collections.abc import Callable, Hashable, Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import combinations, product
from typing import TYPE_CHECKING, Any

from sbc.errors import HypothesisError, InputError

if TYPE_CHECKING:
    import networkx as nx

Edge = tuple[int, int]
Triple = tuple[int, int, int]

MOST_VERTICES = 1000
"""A named host lists its edges, so its size is bounded. Cubes do not go through hosts."""


@dataclass(frozen=True)
class Host:
    """A simple graph on 0, 1, 2, …, with its edges in increasing order.

    A three-part host has an `order` g, and vertex pg + x is point x of part p. Its triangles are
    written as cells (x, y, z) of a cube. In any other host a triple lists three vertices.

    >>> [len(Host.named(name).edges) for name in ("K(3,3,3)", "K3xK3", "J3", "K5")]
    [27, 18, 21, 10]
    """

    edges: tuple[Edge, ...]
    name: str | None = None
    order: int | None = None

    @classmethod
    def tripartite(cls, g: int) -> Host:
        return cls._three_part(f"K({g},{g},{g})", g, lambda x: True)

    @classmethod
    def holey(cls, g: int) -> Host:
        return cls._three_part(f"K3xK{g}", g, lambda x: False)

    @classmethod
    def marked(cls, g: int) -> Host:
        return cls._three_part(f"J{g}", g, lambda x: x == 0)

    @classmethod
    def complete(cls, v: int) -> Host:
        return cls(tuple(combinations(range(v), 2)), f"K{v}")

    @classmethod
    def multipartite(cls, sizes: Sequence[int]) -> Host:
        """K(g1,…,gu), with its vertices numbered part by part."""
        part_of = [p for p, size in enumerate(sizes) for _ in range(size)]
        pairs = combinations(range(len(part_of)), 2)
        edges = tuple((u, v) for u, v in pairs if part_of[u] != part_of[v])
        return cls(edges, f"K({','.join(map(str, sizes))})")

    @classmethod
    def listed(cls, edges: Iterable[Sequence[int]]) -> Host:
        return cls(tuple(sorted({(min(edge), max(edge)) for edge in edges})))

    @classmethod
    def from_graph(cls, graph: nx.Graph[Any]) -> tuple[Host, tuple[Hashable, ...]]:
        """A host for a networkx graph, and the graph's name for each of its vertices.

        Isolated vertices are dropped. If the numbered graph is a named host, it gets that name.
        """
        if graph.is_directed() or graph.is_multigraph() or any(u == v for u, v in graph.edges):
            raise HypothesisError("the graph must be simple: undirected, with no loop or repeat")
        labels = [node for node, degree in graph.degree if degree]
        if not labels:
            raise HypothesisError("the graph has no edges")
        if all(isinstance(label, int) for label in labels):
            labels.sort()
        number = {label: vertex for vertex, label in enumerate(labels)}
        host = cls.listed((number[u], number[v]) for u, v in graph.edges)
        v, g = len(labels), len(labels) // 3
        for make, size, edge_count in (
            (cls.complete, v, v * (v - 1) // 2),
            (cls.tripartite, g, 3 * g * g),
            (cls.holey, g, 3 * g * (g - 1)),
            (cls.marked, g, 3 * g * (g - 1) + 3),
        ):
            if len(host.edges) == edge_count and (named := make(size)).edges == host.edges:
                return named, tuple(labels)
        return host, tuple(labels)

    @classmethod
    def named(cls, name: str) -> Host:
        """The host that `name` denotes. Case, spaces and TeX's `_{}` are ignored."""
        plain = re.sub(r"[\s_{}]", "", name.upper().replace("×", "X").replace(r"\TIMES", "X"))
        for pattern, parts, make in (
            (r"K\(?([0-9]{1,9}),\1,\1\)?", 3, cls.tripartite),
            (r"K3[X*]K([0-9]{1,9})", 3, cls.holey),
            (r"J([0-9]{1,9})", 3, cls.marked),
            (r"K([0-9]{1,9})", 1, cls.complete),
        ):
            if match := re.fullmatch(pattern, plain):
                require_few_vertices(name, parts * int(match[1]))
                if not (host := make(int(match[1]))).edges:
                    raise InputError(f"{name} has no edges")
                return host
        if re.fullmatch(r"K\(?[0-9]{1,9}(,[0-9]{1,9})+\)?", plain):
            sizes = [int(size) for size in re.findall("[0-9]+", plain)]
            require_few_vertices(name, sum(sizes))
            if 0 in sizes:
                raise InputError(f"{name} has a part with no vertex")
            return cls.multipartite(sizes)
        names = "K(n,n,n), K3xKn, Jn and Kv, and K(2,2,2,2) and its like"
        raise InputError(f"{name!r} names no host; the names are {names}")

    @classmethod
    def _three_part(cls, name: str, g: int, has_own_triangle: Callable[[int], bool]) -> Host:
        edges = (
            (p * g + x, q * g + y)
            for p, q in combinations(range(3), 2)
            for x, y in product(range(g), repeat=2)
            if x != y or has_own_triangle(x)
        )
        return cls(tuple(sorted(edges)), name, g)

    def __str__(self) -> str:
        return self.name or f"G[{self.vertex_count} vertices, {len(self.edges)} edges]"

    def __repr__(self) -> str:
        return f"<Host {self}>"

    @cached_property
    def vertex_count(self) -> int:
        return 1 + max(v for _, v in self.edges)

    @cached_property
    def triangles(self) -> tuple[Triple, ...]:
        """Every triangle once, as a triple, in increasing order."""
        later: list[set[int]] = [set() for _ in range(self.vertex_count)]
        for u, v in self.edges:
            later[u].add(v)
        return tuple(
            self.triple((u, v, w)) for u, v in self.edges for w in sorted(later[u] & later[v])
        )

    def vertices(self, triple: Triple) -> Triple:
        """The three vertices of a triangle, in increasing order."""
        g = self.order or 0
        u, v, w = sorted((triple[0], g + triple[1], 2 * g + triple[2]))
        return u, v, w

    def triple(self, vertices: Iterable[int]) -> Triple:
        """The inverse of `vertices`."""
        g = self.order or 0
        u, v, w = sorted(vertices)
        return u, v - g, w - 2 * g

    def sides(self, triple: Triple) -> tuple[Edge, Edge, Edge]:
        u, v, w = self.vertices(triple)
        return (u, v), (u, w), (v, w)

    def graph(self) -> nx.Graph[int]:
        import networkx as nx

        return nx.Graph(self.edges)


def require_few_vertices(name: str, count: int) -> None:
    if count > MOST_VERTICES:
        raise InputError(f"{name} has more than {MOST_VERTICES} vertices, the limit")
