"""Searching by hill-climbing: deal the sums, climb, and start afresh when stuck."""

from __future__ import annotations

import time
from collections.abc import Callable, Mapping
from random import Random

from sbc.objects import Edge
from sbc.search.climbing import Climb
from sbc.search.outcome import Progress
from sbc.search.problem import Problem
from sbc.search.target_sums import deal

PATIENCE_PER_EDGE = 50  # steps without a gain, after which a fresh start is a better bet


class Restarts:
    """The attempts at one problem. Each call goes on from where the last one stopped."""

    def __init__(self, problem: Problem, seed: int, progress: Progress = lambda _: None) -> None:
        self.problem = problem
        self.random = Random(seed)
        self.progress = progress
        self.made = 0  # attempts so far

    def search(self, attempts: int, deadline: float) -> list[int] | None:
        """Weights with the wanted sums, if one of so many deals leads to them in time."""
        return self.reach(lambda: deal(self.problem, self.random), attempts, deadline)

    def decomposition(self, attempts: int, deadline: float) -> list[int] | None:
        """Weights that give each edge the sum 1."""
        return self.reach(lambda: dict.fromkeys(self.problem.host.edges, 1), attempts, deadline)

    def reach(
        self, sums: Callable[[], Mapping[Edge, int] | None], attempts: int, deadline: float
    ) -> list[int] | None:
        """The weights of the first climb to reach its sums, or None. Each calls `sums` afresh."""
        for _ in range(attempts):
            if time.monotonic() >= deadline:
                break
            self.made += 1
            if not (dealt := sums()):
                continue
            climb = Climb(dealt, self.random)
            for missing in climb.gains(PATIENCE_PER_EDGE * len(dealt), deadline):
                self.progress(
                    f"hill-climbing, attempt {self.made}, weight to place {missing // 3:,}"
                )
            if not climb.missing:
                host = self.problem.host
                weight_of = {host.triple(vertices): w for vertices, w in climb.weights()}
                return [weight_of.get(triangle, 0) for triangle in host.triangles]
        return None
