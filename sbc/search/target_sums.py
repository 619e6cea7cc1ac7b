"""Dealing the wanted sums to the edges, so that hill-climbing has a chance to reach them.

A triangle has two sides at each of its vertices, so the sums at a vertex must have an even total.
A host with four parts has a further condition. Its parts can be paired off in three ways, which
sorts the edges into three classes. A triangle has a side in each, so the classes need equal totals.
"""

from __future__ import annotations

from random import Random

import numpy as np

from sbc.objects import Edge
from sbc.search.climbing import pick
from sbc.search.host_shape import edge_classes
from sbc.search.problem import Problem

ROUNDS = 20  # of scaling; the ranks have settled by then
TRIES_PER_EDGE = 100

Sums = dict[int, dict[int, int]]
"""The sum of xy, as both sums[x][y] and sums[y][x]."""


def deal(problem: Problem, random: Random) -> dict[Edge, int] | None:
    """A wanted sum for each edge, or None if swaps did not meet the conditions above."""
    sums = ranked(problem, random)
    if not make_even(sums, random):
        return None
    dealt = {(x, y): sums[x][y] for x, y in problem.host.edges}
    if (classes := edge_classes(problem.host)) and not balance(dealt, classes, random):
        return None
    return dealt


def ranked(problem: Problem, random: Random) -> Sums:
    """The wanted sums, dealt in the order of size that the edges have under some real weights.

    The weights start out at random, and each round scales them toward the sums just dealt. So an
    edge gets a sum that the triangles on it can supply.
    """
    sides, edges = problem.sides, problem.host.edges
    weights = np.array([random.random() for _ in problem.host.triangles])
    ranks = np.empty(len(edges), np.int64)
    for _ in range(ROUNDS):
        totals = np.bincount(sides.ravel(), np.tile(weights, 3), len(edges))
        ranks[totals.argsort(kind="stable")] = range(len(edges))
        wanted = ranks + (problem.start + 0.5)  # the half keeps every weight positive
        weights *= (wanted[sides] / totals[sides]).sum(axis=0) / 3
    sums: Sums = {x: {} for x in range(problem.host.vertex_count)}
    for (x, y), rank in zip(edges, ranks.tolist(), strict=True):
        sums[x][y] = sums[y][x] = problem.start + rank
    return sums


def make_even(sums: Sums, random: Random) -> bool:
    """Swap sums until each vertex has an even total, and return whether that succeeded.

    Swapping an odd and an even sum on xy and xz changes the parity at y and z alone. We take an odd
    y and, if we can, an odd z. Otherwise the swap only moves the odd total from y to z.
    """
    odd = [y for y in sums if sum(sums[y].values()) % 2]
    for _ in range(4 * len(sums)):
        if not odd:
            break
        y = pick(random, odd)
        if mending := swaps(sums, y, odd):
            _, x, z = min(mending)
        elif moving := swaps(sums, y, list(sums)):
            _, x, z = pick(random, moving)
        else:
            return False
        swap(sums, (x, y), (x, z))
        odd = sorted(set(odd) ^ {y, z})
    return not odd


def swaps(sums: Sums, y: int, ends: list[int]) -> list[tuple[int, int, int]]:
    """Each (gap, x, z) with z in `ends` for which the sums of xy and xz differ by an odd gap."""
    return [
        (gap, x, z)
        for z in ends
        for x, total in sums[z].items()
        if x in sums[y] and (gap := abs(total - sums[y][x])) % 2
    ]


def swap(sums: Sums, first: Edge, second: Edge) -> None:
    (a, b), (c, d) = first, second
    sums[a][b], sums[c][d] = sums[c][d], sums[a][b]
    sums[b][a], sums[d][c] = sums[a][b], sums[c][d]


def balance(dealt: dict[Edge, int], classes: dict[Edge, int], random: Random) -> bool:
    """Swap sums until the three classes have equal totals, and return whether that succeeded.

    Two sums are swapped only if they have the same parity, so each vertex keeps an even total.
    """
    edges, holder = list(dealt), {total: edge for edge, total in dealt.items()}
    excess = [-sum(holder) // 3] * 3
    for edge, total in dealt.items():
        excess[classes[edge]] += total
    widest = 4 + len(edges) // 20  # wider swaps would undo the ranking
    for _ in range(TRIES_PER_EDGE * len(edges)):
        if not any(excess):
            break
        high = edges[int(random.random() * len(edges))]
        gap = 2 + 2 * int(widest * random.random() * random.random())
        low = holder.get(dealt[high] - gap)
        if low and excess[classes[high]] - excess[classes[low]] >= gap:
            dealt[high], dealt[low] = dealt[low], dealt[high]
            holder |= {dealt[high]: high, dealt[low]: low}
            excess[classes[high]] -= gap
            excess[classes[low]] += gap
    return not any(excess)
