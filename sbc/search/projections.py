"""The projections: relaxed reflect-reflect (RRR), a relative of Douglas–Rachford iteration.

Give each triangle a real weight and each edge a real sum. A solution is a point in two sets:

    discrete   the weights are nonnegative integers, and the sums are start, start + 1, … in
               some order. To find the nearest such point, round the weights and rank the sums.
    linear     each edge's sum is the total weight on it. The nearest such point is given by
               least squares.

A step reflects the point in the discrete set, projects the image on the linear set, and moves by
the difference of the two projections. That difference vanishes only at a solution, so the point
does not settle at a near miss. Each step adjusts every weight at once, so it can keep the balances
that the sums must satisfy at each vertex; a search that changes one weight at a time cannot.
"""

from __future__ import annotations

import time
from typing import Any

import numpy as np
from numpy.typing import NDArray

from sbc.search.problem import Problem

Reals = NDArray[np.floating[Any]]

# Chosen by experiment, on complete and three-part hosts of 10 to 400 edges.
SUM_COST = 3.0  # in squared distances, a sum counts this many times as much as a weight
STRIDE = 0.5  # the part of the difference that a step takes
PULL = 0.03  # a drift to the discrete set, which keeps the point from wandering far from both
STEPS_PER_EDGE = 4  # after this many, a fresh start is a better bet


class Projections:
    """The two projections for one problem, and the iteration between them."""

    def __init__(self, problem: Problem, seed: int) -> None:
        self.sides = problem.sides
        self.wanted = np.array(problem.sums, dtype=np.float64)
        self.random = np.random.default_rng(seed)
        # The normal equations have the matrix A·Aᵀ + I/SUM_COST, for the incidence matrix A.
        normal = np.eye(len(self.wanted)) / SUM_COST
        np.add.at(normal, (self.sides[:, None], self.sides[None, :]), 1)
        self.inverse = on_grid(np.linalg.inv(normal), bits=24)

    def search(self, attempts: int, deadline: float) -> list[int] | None:
        """Weights with the wanted sums, if one of so many fresh starts leads to them in time."""
        for _ in range(attempts):
            weights = self.random_weights()
            sums = self.edge_sums(weights)
            for _ in range(STEPS_PER_EDGE * len(sums)):
                if time.monotonic() >= deadline:
                    return None
                weights, sums = self.step(weights, sums)
                whole = rounded(weights)
                if np.array_equal(np.sort(self.edge_sums(whole)), self.wanted):
                    return [int(w) for w in whole]
        return None

    def step(self, weights: Reals, sums: Reals) -> tuple[Reals, Reals]:
        whole, ranked = rounded(weights), self.ranked(sums)
        fitted_weights, fitted_sums = self.fitted(2 * whole - weights, 2 * ranked - sums)
        return (
            weights + STRIDE * (fitted_weights - whole) + PULL * (whole - weights),
            sums + STRIDE * (fitted_sums - ranked) + PULL * (ranked - sums),
        )

    def ranked(self, sums: Reals) -> Reals:
        """The wanted sums, in the same order of size as `sums`."""
        nearest = np.empty_like(sums)
        nearest[sums.argsort(kind="stable")] = self.wanted
        return nearest

    def fitted(self, weights: Reals, sums: Reals) -> tuple[Reals, Reals]:
        """The nearest point at which the sums are those of the weights."""
        excess = on_grid(self.edge_sums(weights) - sums, bits=10)
        # Not `@`: its threads stall for products this small when the cores are busy.
        multipliers = np.einsum("ef,f->e", self.inverse, excess)
        return weights - multipliers[self.sides].sum(axis=0), sums + multipliers / SUM_COST

    def edge_sums(self, weights: Reals) -> Reals:
        on_sides = np.concatenate([weights] * 3)
        return np.bincount(self.sides.ravel(), on_sides, len(self.wanted)).astype(np.float64)

    def random_weights(self) -> Reals:
        """An even share of the start, and a random share of the rest of the total."""
        edges, triangles = len(self.wanted), self.sides.shape[1]
        share = edges / (3 * triangles)
        weights: Reals = share * (self.wanted[0] + self.random.exponential(edges / 2, triangles))
        return weights


def rounded(weights: Reals) -> Reals:
    nearest: Reals = np.maximum(np.rint(weights), 0)
    return nearest


def on_grid(values: Reals, bits: int) -> Reals:
    """Round to multiples of 2^−bits, so that small products add up exactly, in any order.

    The iteration is chaotic: a last digit that varied with the processor would change the result.
    """
    scale = 2.0**bits
    nearest: Reals = np.rint(values * scale) / scale
    return nearest
