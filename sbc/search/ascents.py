"""One attempt at a problem by hill-climbing."""

from __future__ import annotations

from random import Random

from sbc.search.climbing import Climb
from sbc.search.dealing import deal
from sbc.search.problem import Problem

PATIENCE_PER_EDGE = 10


def ascend(problem: Problem, random: Random, deadline: float) -> list[int] | None:
    if not (sums := deal(problem, random)):
        return None
    climb = Climb(sums, random)
    if not climb.reaches_top(PATIENCE_PER_EDGE * len(sums), deadline):
        return None
    weight_of = dict(climb.weights())
    return [weight_of.get(problem.host.vertices(t), 0) for t in problem.host.triangles]
