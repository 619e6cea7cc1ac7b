"""What is sought: weights on the triangles whose edge sums are start, start + 1, …."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from sbc.certificate.kinds import require_sums_fit
from sbc.errors import InputError
from sbc.objects import Host, Ints
from sbc.search.host_shape import suits_climbing

MOST_EDGES = 10_000
"""The limit for hill-climbing, which lists the triangles: up to half a million at this size."""

MOST_EDGES_OTHERWISE = 1000
"""The limit for the projections, which keep a matrix with a row and a column for each edge."""


def require_searchable(host: Host, start: int) -> None:
    """Refuse a search that is too large, or whose result no certificate could hold."""
    if len(host.edges) > MOST_EDGES:
        raise InputError(f"{host} is too large to search: the limit is {MOST_EDGES} edges")
    if len(host.edges) > MOST_EDGES_OTHERWISE and not suits_climbing(host):
        raise InputError(
            f"{host} is too large to search: the limit is {MOST_EDGES_OTHERWISE} edges, since some "
            "vertex has no odd cycle among its neighbours, which rules out hill-climbing"
        )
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
        """An array of three rows, whose column t holds the numbers of the edges of triangle t."""
        host = self.host
        n, g = host.vertex_count, host.order or 0
        u, v, w = (np.array(host.triangles, np.int64).reshape(-1, 3) + np.array([0, g, 2 * g])).T
        edges = [x * n + y for x, y in host.edges]
        return np.searchsorted(edges, [u * n + v, u * n + w, v * n + w])

    @cached_property
    def triangles_on(self) -> list[list[int]]:
        """For each edge, the triangles that contain it."""
        sides = self.sides.T.ravel()
        ends = np.bincount(sides, minlength=len(self.host.edges)).cumsum()
        return [on.tolist() for on in np.split(sides.argsort(kind="stable") // 3, ends[:-1])]

    def edge_sums(self, weights: list[int]) -> list[int]:
        return [sum(weights[t] for t in triangles) for triangles in self.triangles_on]

    def is_solved_by(self, weights: list[int]) -> bool:
        """Whether the weights are nonnegative and have the wanted sums, in exact integers."""
        return min(weights) >= 0 and sorted(self.edge_sums(weights)) == list(self.sums)

    def is_covered_by(self, weights: list[int], times: int) -> bool:
        """Whether every edge has the sum `times`. For 1, that is a triangle decomposition."""
        return min(weights) >= 0 and set(self.edge_sums(weights)) == {times}
