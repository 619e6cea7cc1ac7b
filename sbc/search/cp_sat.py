"""The exact models, for OR-Tools CP-SAT. Unlike the heuristics, they can report "infeasible"."""

from __future__ import annotations

import math
import time
from concurrent.futures import ThreadPoolExecutor, wait

from ortools.sat.python import cp_model

from sbc.errors import SbcError
from sbc.search.outcome import Answer
from sbc.search.problem import Problem


def member(problem: Problem, seed: int, deadline: float, effort: float) -> Answer:
    """Weights whose edge sums are all different and lie in the wanted range."""
    model = cp_model.CpModel()
    least, most = problem.sums[0], problem.sums[-1]
    weights = [model.new_int_var(0, most, "") for _ in problem.host.triangles]
    sums = [model.new_int_var(least, most, "") for _ in problem.host.edges]
    for edge_sum, triangles in zip(sums, problem.triangles_on, strict=True):
        model.add(edge_sum == sum(weights[t] for t in triangles))
    model.add_all_different(sums)
    model.add(3 * sum(weights) == sum(problem.sums))  # redundant, but it prunes
    return run(model, weights, seed, deadline, effort)


def cover(problem: Problem, most: int, seed: int, deadline: float) -> Answer:
    """Weights that give all edges one sum, from 1 to `most`. For 1, a triangle decomposition."""
    model = cp_model.CpModel()
    times = model.new_int_var(1, most, "")
    weights = [model.new_int_var(0, most, "") for _ in problem.host.triangles]
    for triangles in problem.triangles_on:
        model.add(times == sum(weights[t] for t in triangles))
    return run(model, weights, seed, deadline)


def run(
    model: cp_model.CpModel,
    weights: list[cp_model.IntVar],
    seed: int,
    deadline: float,
    effort: float = math.inf,
) -> Answer:
    """The solver's answer. It is repeatable: there is one worker, and `effort` counts work done."""
    if (seconds := deadline - time.monotonic()) <= 0:
        return Answer()
    solver = cp_model.CpSolver()
    solver.parameters.num_workers = 1
    solver.parameters.random_seed = seed % 2**31
    solver.parameters.max_time_in_seconds = seconds
    solver.parameters.max_deterministic_time = effort
    status = solve_interruptibly(solver, model)
    if status == cp_model.MODEL_INVALID:
        raise SbcError(f"CP-SAT rejected the model: {solver.solution_info()}")
    if status in (cp_model.OPTIMAL, cp_model.FEASIBLE):
        return Answer([solver.value(weight) for weight in weights])
    return Answer(infeasible=status == cp_model.INFEASIBLE)


def solve_interruptibly(
    solver: cp_model.CpSolver, model: cp_model.CpModel
) -> cp_model.CpSolverStatus:
    """Solve in a thread, so that Ctrl-C reaches Python. CP-SAT would take it for a time-out."""
    solver.parameters.catch_sigint_signal = False
    with ThreadPoolExecutor(max_workers=1) as pool:
        solving = pool.submit(solver.solve, model)
        try:
            while not solving.done():
                wait([solving], timeout=0.1)
        finally:
            while not solving.done():  # a request to stop is lost if the solver has not yet begun
                solver.stop_search()
                wait([solving], timeout=0.1)
        return solving.result()
