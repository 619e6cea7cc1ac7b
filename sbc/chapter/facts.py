"""The facts that a statement can ask for, written as data. The checker has its own types for them.

>>> member("K_{2,2,2,2}")
{'fact': 'member', 'graph': 'K(2,2,2,2)', 'start': 0}
"""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from typing import TYPE_CHECKING, Any, TypeAlias

from sbc.objects import Host

if TYPE_CHECKING:
    import networkx as nx

Fact = Mapping[str, object]
Graph: TypeAlias = "str | nx.Graph[Any]"


def member(graph: Graph, start: int = 0) -> Fact:
    """Δ_start(graph) is not empty."""
    return {"fact": "member", "graph": identified(graph), "start": start}


def no_member(graph: Graph) -> Fact:
    """Δ_0(graph) is empty."""
    return {"fact": "no-member", "graph": identified(graph)}


def gadget(graph: Graph) -> Fact:
    """The graph has a triangle decomposition, and Δ_0(graph) is not empty."""
    return {"fact": "gadget", "graph": identified(graph)}


def cube(n: int) -> Fact:
    """An SBC(n) exists."""
    return {"fact": "cube", "n": n}


def triple_system(v: int) -> Fact:
    """An SBTS(v) exists."""
    return {"fact": "triple-system", "v": v}


def hypercubes(d: int, period: int) -> Fact:
    """An SBH(d, n) exists for every multiple n of the period."""
    return {"fact": "hypercubes", "d": d, "period": period}


def design(v: int, sizes: Iterable[int]) -> Fact:
    """A design on v points exists whose block sizes are exactly these."""
    return {"fact": "design", "v": v, "sizes": sorted(set(sizes))}


def field(q: int) -> Fact:
    """A field with q elements exists."""
    return {"fact": "field", "q": q}


def identified(graph: Graph) -> object:
    """The graph's name, or else its edges, numbered as `sbc.find_multigraph` numbers them."""
    host = Host.named(graph) if isinstance(graph, str) else Host.from_graph(graph)[0]
    return host.name or host.edges
