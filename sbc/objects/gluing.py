"""Gadgets laid on the parts of an edge decomposition of any graph."""

from __future__ import annotations

from collections import Counter
from collections.abc import Hashable
from dataclasses import dataclass, field
from itertools import accumulate

from sbc.objects.gadget import Gadget, Multigraph, as_weights
from sbc.objects.host import Host, Triple


@dataclass(frozen=True)
class Gluing:
    """Each site is a gadget and the vertices of `host` that its own vertices go to.

    `labels[i]` is the name that vertex i had in the graph that was given.
    """

    host: Host
    sites: tuple[tuple[Gadget, tuple[int, ...]], ...] = field(repr=False)
    labels: tuple[Hashable, ...] = field(repr=False)

    def offsets(self) -> list[int]:
        return list(accumulate((len(g.host.edges) for g, _ in self.sites[:-1]), initial=0))

    def multigraph(self) -> Multigraph:
        """The member of Δ_0(host) that the shifted gadgets add up to."""
        total: Counter[Triple] = Counter()
        for (gadget, block), offset in zip(self.sites, self.offsets(), strict=True):
            for x, y, z, w in (*gadget.weights, *((*t, offset) for t in gadget.decomposition)):
                total[self.host.triple(block[u] for u in gadget.host.vertices((x, y, z)))] += w
        return Multigraph(self.host, as_weights(total))
