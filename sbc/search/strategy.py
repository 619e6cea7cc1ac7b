"""The search as a whole: obstructions first, then the heuristic and the solver by turns."""

from __future__ import annotations

import time
from itertools import compress

from sbc.errors import SbcError
from sbc.objects import Gadget, Multigraph
from sbc.objects.gadget import as_weights
from sbc.search import cp_sat
from sbc.search.cp_sat import Answer
from sbc.search.obstructions import may_decompose, obstruction
from sbc.search.outcome import Outcome
from sbc.search.problem import Problem
from sbc.search.projections import Projections

MODERATE_START = 10**6
"""Both methods use floating point, so a larger start is reached by shifting from near this one."""

MOST_TIMES = 10**4
"""The most times that the cover used for shifting may cover each edge."""

FIRST_ATTEMPTS = 50
EFFORT_PER_ATTEMPT = 0.0004  # in CP-SAT's own units of work

OUT_OF_TIME = Outcome("unknown", reason="the time limit was reached")


def search(problem: Problem, seed: int, deadline: float) -> Outcome:
    if reason := obstruction(problem):
        return Outcome("infeasible", reason=reason)
    if problem.start > MODERATE_START:
        return by_shifting(problem, seed, deadline)
    answer = by_turns(problem, seed, deadline)
    if answer.infeasible:
        return Outcome("infeasible", reason="CP-SAT reports that no weights fit")
    if answer.weights is None:
        return OUT_OF_TIME
    member = verified(problem, answer.weights)
    if problem.start == 0:
        return as_gadget(problem, member, seed, deadline)
    return Outcome("found", member)


def by_turns(problem: Problem, seed: int, deadline: float) -> Answer:
    """Turns double in length. They are measured in work, so the clock only cuts the last short."""
    projections = Projections(problem, seed)
    attempts = FIRST_ATTEMPTS
    while time.monotonic() < deadline:
        if weights := projections.search(attempts, deadline):
            return Answer(weights)
        answer = cp_sat.member(problem, seed + attempts, deadline, EFFORT_PER_ATTEMPT * attempts)
        if answer.weights or answer.infeasible:
            return answer
        attempts *= 2
    return Answer()


def by_shifting(problem: Problem, seed: int, deadline: float) -> Outcome:
    """Adding weights that cover every edge λ times moves the start up by λ."""
    cover = cp_sat.cover(problem, MOST_TIMES, seed, deadline)
    if cover.weights:
        times = problem.edge_sums(cover.weights)[0]
        copies = (problem.start - MODERATE_START) // times + 1
        lower = by_turns(Problem(problem.host, problem.start - copies * times), seed, deadline)
        if lower.weights:
            weights = [w + copies * c for w, c in zip(lower.weights, cover.weights, strict=True)]
            return Outcome("found", verified(problem, weights))
    if time.monotonic() >= deadline:
        return OUT_OF_TIME
    reason = f"a start above {MODERATE_START} is sought only by shifting, which failed here"
    return Outcome("unknown", reason=reason)


def verified(problem: Problem, weights: list[int]) -> Multigraph:
    if not problem.is_solved_by(weights):
        raise SbcError("the search returned weights with the wrong edge sums")
    weight_of = dict(zip(problem.host.triangles, weights, strict=True))
    return Multigraph(problem.host, as_weights(weight_of), problem.start)


def as_gadget(problem: Problem, member: Multigraph, seed: int, deadline: float) -> Outcome:
    """Add a triangle decomposition to a member of Δ_0, if one can be found."""
    host = problem.host
    if not may_decompose(host):
        return Outcome("found", member, "a count shows that there is no triangle decomposition")
    cover = cp_sat.cover(problem, 1, seed, deadline)
    if cover.infeasible:
        return Outcome("found", member, "CP-SAT reports that there is no triangle decomposition")
    if cover.weights is None:
        return Outcome("found", member, "no triangle decomposition was found in the time left")
    if not problem.is_covered_by(cover.weights, times=1):
        raise SbcError("the search returned triangles that are no decomposition")
    decomposition = tuple(compress(host.triangles, cover.weights))
    return Outcome("found", Gadget(host, member.weights, decomposition=decomposition))
