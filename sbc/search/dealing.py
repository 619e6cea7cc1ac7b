"""Dealing the wanted sums to the edges, so that hill-climbing has a chance to reach them.

A triangle has two sides at each of its vertices, so the sums at a vertex must have an even total.
"""

from __future__ import annotations

from random import Random

from sbc.objects import Edge
from sbc.search.climbing import pick
from sbc.search.problem import Problem

Sums = dict[int, dict[int, int]]
"""The sum of xy, as both sums[x][y] and sums[y][x]."""


def deal(problem: Problem, random: Random) -> dict[Edge, int] | None:
    """A sum for each edge, or None if this deal could not be mended."""
    sums = ranked(problem, random)
    if not make_even(sums, random):
        return None
    return {(x, y): sums[x][y] for x, y in problem.host.edges}


def ranked(problem: Problem, random: Random) -> Sums:
    """The order of size is that under random weights, which an edge on few triangles can meet."""
    weights = [int(2**10 * random.random()) ** 3 for _ in problem.host.triangles]
    order = sorted(zip(problem.edge_sums(weights), problem.host.edges, strict=True))
    sums: Sums = {x: {} for x in range(problem.host.vertex_count)}
    for total, (_, (x, y)) in zip(problem.sums, order, strict=True):
        sums[x][y] = sums[y][x] = total
    return sums


def make_even(sums: Sums, random: Random) -> bool:
    """To swap an odd and an even sum on xy and xz changes the parity at y and z alone."""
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
    """The paths y, x, z to one of `ends` whose two sums differ by an odd gap, as (gap, x, z)."""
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
