"""Members of Δ_a(G), gadgets, and witnesses that Δ_0(G) is empty."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field

from sbc.objects.host import Edge, Host, Triple

Weights = tuple[tuple[int, int, int, int], ...]
"""Triangles with their positive weights, as (x, y, z, w), in increasing order."""


def as_weights(weight_of: Mapping[Triple, int]) -> Weights:
    return tuple((*triple, w) for triple, w in sorted(weight_of.items()) if w)


@dataclass(frozen=True)
class Multigraph:
    """Weights on the triangles of a host, meant to have edge sums start, start + 1, …."""

    host: Host
    weights: Weights = field(repr=False)
    start: int = 0
    source: str = "supplied"

    def edge_sums(self) -> dict[Edge, int]:
        """For each edge, the total weight of the triangles on it."""
        sums = dict.fromkeys(self.host.edges, 0)
        for x, y, z, w in self.weights:
            for edge in self.host.sides((x, y, z)):
                sums[edge] += w
        return sums


@dataclass(frozen=True)
class Gadget(Multigraph):
    """A member of Δ_0(host), together with a plain triangle decomposition of the host."""

    decomposition: tuple[Triple, ...] = field(kw_only=True, repr=False)


@dataclass(frozen=True)
class Refutation:
    """For each edge that might have sum 0, two others that would then have equal sums."""

    host: Host
    witnesses: tuple[tuple[Edge, Edge, Edge], ...] = field(repr=False)
