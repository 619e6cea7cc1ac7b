"""What is sought: weights on the triangles whose edge sums are start, start + 1, …."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from sbc.certificate.kinds import require_sums_fit
from sbc.errors import InputError
from sbc.objects import Host, Ints

MOST_EDGES = 1000
"""The heuristic keeps a dense matrix with a row and a column for each edge."""


def require_searchable(host: Host, start: int) -> None:
    """Refuse a search that is too large, or whose result no certificate could hold."""
    if len(host.edges) > MOST_EDGES:
        raise InputError(f"{host} is too large to search: the limit is {MOST_EDGES} edges")
    if start < 0:
        raise InputError(f"the start must be at least 0, not {start}")
    require_sums_fit(host, start)
    if start == 0 and len(host.edges) == 1:
        raise InputError(
            "the graph is a single edge: its sum is 0 trivially, but a certificate needs a triangle"
        )


@dataclass(frozen=True)
class Problem:
    """Edges and triangles are numbered as in the host, and weights are listed in that order.

    >>> problem = Problem(Host.complete(4), start=1)
    >>> problem.triangles_on
    [[0, 1], [0, 2], [1, 2], [0, 3], [1, 3], [2, 3]]
    >>> problem.is_solved_by([0, 1, 2, 4]), problem.is_solved_by([0, 1, 2, 3])
    (True, False)
    """

    host: Host
    start: int

    @property
    def sums(self) -> range:
        return range(self.start, self.start + len(self.host.edges))

    @cached_property
    def sides(self) -> Ints:
        """Three rows. Column t holds the edges of triangle t."""
        number = {edge: e for e, edge in enumerate(self.host.edges)}
        columns = [[number[edge] for edge in self.host.sides(t)] for t in self.host.triangles]
        return np.array(columns, dtype=np.int64).reshape(-1, 3).T.copy()

    @cached_property
    def triangles_on(self) -> list[list[int]]:
        """For each edge, the triangles that contain it."""
        on: list[list[int]] = [[] for _ in self.host.edges]
        for t, edges in enumerate(self.sides.T):
            for e in edges:
                on[e].append(t)
        return on

    def edge_sums(self, weights: list[int]) -> list[int]:
        return [sum(weights[t] for t in triangles) for triangles in self.triangles_on]

    def is_solved_by(self, weights: list[int]) -> bool:
        """The definition, in exact integers."""
        return min(weights) >= 0 and sorted(self.edge_sums(weights)) == list(self.sums)

    def is_covered_by(self, weights: list[int], times: int) -> bool:
        """Whether every edge has the sum `times`. For 1, that is a triangle decomposition."""
        return min(weights) >= 0 and set(self.edge_sums(weights)) == {times}
