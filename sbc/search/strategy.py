"""The search as a whole: obstructions first, then the heuristics and the solver by turns.

OR-Tools is loaded only when its turn comes, since that takes longer than most climbs.
"""

from __future__ import annotations

import sys
import time
from dataclasses import dataclass
from itertools import compress

from sbc.errors import SbcError
from sbc.objects import Gadget, Multigraph
from sbc.objects.gadget import as_weights
from sbc.search.host_shape import suits_climbing
from sbc.search.obstructions import may_decompose, obstruction
from sbc.search.outcome import Answer, Outcome, Progress
from sbc.search.problem import MOST_EDGES_OTHERWISE, Problem
from sbc.search.projections import Projections
from sbc.search.restarts import Restarts

MODERATE_START = 10**6
"""The projections and CP-SAT use floating point, so they reach a larger start by shifting."""

MOST_TIMES = 10**4
"""The most times that the cover used for shifting may cover each edge."""

FIRST_ATTEMPTS = 50
EFFORT_PER_ATTEMPT = 0.0004  # in CP-SAT's own units of work

OUT_OF_TIME = Outcome("unknown", reason="the time limit was reached")


@dataclass(frozen=True)
class Search:
    seed: int
    deadline: float
    progress: Progress

    def run(self, problem: Problem) -> Outcome:
        if reason := obstruction(problem):
            return Outcome("infeasible", reason=reason)
        if len(problem.host.edges) > MOST_EDGES_OTHERWISE:
            answer = Answer(self.restarts(problem).search(sys.maxsize, self.deadline))
        elif problem.start > MODERATE_START:
            return self.with_large_start(problem)
        else:
            answer = self.by_turns(problem)
        if answer.infeasible:
            return Outcome("infeasible", reason="CP-SAT reports that no weights fit")
        if answer.weights is None:
            return OUT_OF_TIME
        member = verified(problem, answer.weights)
        return self.as_gadget(problem, member) if problem.start == 0 else Outcome("found", member)

    def has_time(self) -> bool:
        return time.monotonic() < self.deadline

    def restarts(self, problem: Problem) -> Restarts:
        return Restarts(problem, self.seed, self.progress)

    def by_turns(self, problem: Problem) -> Answer:
        """The answer of the first method to give one, as they take turns that double in length.

        A turn is measured in work, not seconds, so the clock can only cut the last one short.
        """
        restarts = self.restarts(problem) if suits_climbing(problem.host) else None
        projections, attempts = None, FIRST_ATTEMPTS
        while self.has_time():
            if restarts and (weights := restarts.search(attempts, self.deadline)):
                return Answer(weights)
            if not self.has_time():
                break
            self.progress(f"projections, {attempts} attempts")
            projections = projections or Projections(problem, self.seed)
            if weights := projections.search(attempts, self.deadline):
                return Answer(weights)
            answer = self.by_solver(problem, attempts)
            if answer.weights or answer.infeasible:
                return answer
            attempts *= 2
        return Answer()

    def by_solver(self, problem: Problem, attempts: int) -> Answer:
        """CP-SAT's answer after one turn, whose length is in proportion to `attempts`."""
        if not self.has_time():
            return Answer()
        self.progress("CP-SAT")
        from sbc.search import cp_sat

        effort = EFFORT_PER_ATTEMPT * attempts
        return cp_sat.member(problem, self.seed + attempts, self.deadline, effort)

    def cover(self, problem: Problem, most: int) -> Answer:
        """CP-SAT's answer on weights that give all edges the same sum, from 1 to `most`."""
        if not self.has_time():
            return Answer()
        self.progress(f"CP-SAT, for {'a triangle decomposition' if most == 1 else 'a cover'}")
        from sbc.search import cp_sat

        return cp_sat.cover(problem, most, self.seed, self.deadline)

    def with_large_start(self, problem: Problem) -> Outcome:
        """The outcome for a start above MODERATE_START.

        Hill-climbing counts in exact integers, so it can try that start itself. Then we try
        shifting.
        """
        weights = None
        if suits_climbing(problem.host):
            weights = self.restarts(problem).search(FIRST_ATTEMPTS, self.deadline)
        if weights := weights or self.by_shifting(problem):
            return Outcome("found", verified(problem, weights))
        if not self.has_time():
            return OUT_OF_TIME
        reason = (
            f"a start above {MODERATE_START} is sought in the end by shifting, which failed here"
        )
        return Outcome("unknown", reason=reason)

    def by_shifting(self, problem: Problem) -> list[int] | None:
        """Weights found for a moderate start and then shifted up, or None.

        Adding weights that cover every edge λ times moves the start up by λ.
        """
        if not (cover := self.cover(problem, MOST_TIMES).weights):
            return None
        times = problem.edge_sums(cover)[0]
        copies = (problem.start - MODERATE_START) // times + 1
        lower = self.by_turns(Problem(problem.host, problem.start - copies * times)).weights
        if lower is None:
            return None
        return [w + copies * c for w, c in zip(lower, cover, strict=True)]

    def as_gadget(self, problem: Problem, member: Multigraph) -> Outcome:
        """Add a triangle decomposition to a member of Δ_0, if one can be found."""
        host = problem.host
        if not may_decompose(host):
            return Outcome("found", member, "a count shows that there is no triangle decomposition")
        cover = Answer()
        if suits_climbing(host):
            cover = Answer(self.restarts(problem).decomposition(FIRST_ATTEMPTS, self.deadline))
        if cover.weights is None:
            cover = self.cover(problem, 1)
        if cover.infeasible:
            reason = "CP-SAT reports that there is no triangle decomposition"
            return Outcome("found", member, reason)
        if cover.weights is None:
            return Outcome("found", member, "no triangle decomposition was found in the time left")
        if not problem.is_covered_by(cover.weights, times=1):
            raise SbcError("the search returned triangles that are no decomposition")
        decomposition = tuple(compress(host.triangles, cover.weights))
        return Outcome("found", Gadget(host, member.weights, decomposition=decomposition))


def verified(problem: Problem, weights: list[int]) -> Multigraph:
    """The member with these weights, once their sums have been recomputed exactly."""
    if not problem.is_solved_by(weights):
        raise SbcError("the search returned weights with the wrong edge sums")
    weight_of = dict(zip(problem.host.triangles, weights, strict=True))
    return Multigraph(problem.host, as_weights(weight_of), problem.start)
