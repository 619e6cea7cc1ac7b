"""Hill-climbing: weights on the triangles that give each edge a sum chosen beforehand.

No edge ever has more than its sum. One that has less is *short*. A step takes two short edges xy
and xz, and adds weight to the triangle xyz. If yz has no room, as much weight first leaves another
triangle on yz, so the total does not fall. Only at a dead end, where xy has no such partner, is
room made on two sides.

A step moves as much weight as it can, so the size of the sums hardly matters.
"""

from __future__ import annotations

import time
from bisect import bisect
from collections.abc import Iterable, Iterator, Mapping
from itertools import accumulate
from random import Random
from typing import TypeVar

from sbc.objects import Edge, Triple

T = TypeVar("T")

DARING = 0.01  # the chance of going down from a dead end; more undoes the work on sparser hosts


def pick(random: Random, options: Iterable[T]) -> T:
    """Not `choice`: only `random()` is promised to be the same in every version of Python."""
    listed = list(options)
    return listed[int(random.random() * len(listed))]


def pick_by_size(random: Random, sizes: Mapping[int, int]) -> int:
    """Large amounts are preferred, or the steps would be spent on crumbs."""
    totals = list(accumulate(sizes.values()))
    return list(sizes)[bisect(totals, random.random() * totals[-1], hi=len(totals) - 1)]


class Climb:
    """One ascent, from no weight at all.

    >>> climb = Climb({(0, 1): 3, (0, 2): 1, (1, 2): 1, (0, 3): 2, (1, 3): 2}, Random(0))
    >>> min(climb.gains(patience=100, deadline=float("inf"))), sorted(climb.weights())
    (0, [((0, 1, 2), 1), ((0, 1, 3), 2)])
    """

    def __init__(self, sums: Mapping[Edge, int], random: Random) -> None:
        self.random = random
        self.missing = sum(sums.values())
        # short[x][y] is what xy lacks, and on[x][y][z] the weight of xyz. Neither holds a zero.
        self.short: dict[int, dict[int, int]] = {}
        self.on: dict[int, dict[int, dict[int, int]]] = {}
        for (x, y), total in sums.items():
            if total:  # an edge with the sum 0 is as good as absent
                self.on.setdefault(x, {})[y] = self.on.setdefault(y, {})[x] = {}
                self.lack(x, y, total)

    def gains(self, patience: int, deadline: float) -> Iterator[int]:
        """Climb, and yield what is missing each time that it has fallen by a hundredth.

        This ends at the top, at the deadline, or after `patience` steps without such a gain.
        """
        record, idle = self.missing, 0
        while self.missing and idle < patience and time.monotonic() < deadline:
            self.step()
            idle += 1
            if 100 * self.missing < 99 * record:
                record, idle = self.missing, 0
                yield record

    def step(self) -> None:
        x = pick(self.random, self.short)
        y = pick_by_size(self.random, self.short[x])
        amount, beside_y = self.short[x][y], self.on[y]
        if partners := {z: lacking for z, lacking in self.short[x].items() if z in beside_y}:
            z = pick_by_size(self.random, partners)
        elif self.random.random() < DARING and (full := [z for z in self.on[x] if z in beside_y]):
            z = pick(self.random, full)
            amount = (amount + 1) // 2  # the rest of xy can then pair with the edge set free at x
        else:
            return
        amount = self.make_room(x, z, amount)
        amount = self.make_room(y, z, amount)
        self.add(x, y, z, amount)

    def make_room(self, x: int, y: int, most: int) -> int:
        """Room on xy for up to `most`. If there is none, a triangle on xy gives way."""
        if room := self.short.get(x, {}).get(y):
            return min(room, most)
        z = pick_by_size(self.random, self.on[x][y])
        room = min(self.on[x][y][z], most)
        self.add(x, y, z, -room)
        return room

    def add(self, x: int, y: int, z: int, amount: int) -> None:
        self.missing -= 3 * amount
        weight = self.on[x][y].get(z, 0) + amount
        for a, b, c in ((x, y, z), (y, z, x), (z, x, y)):
            self.lack(a, b, -amount)
            if weight:
                self.on[a][b][c] = weight
            else:
                del self.on[a][b][c]

    def lack(self, x: int, y: int, more: int) -> None:
        for a, b in ((x, y), (y, x)):
            at = self.short.setdefault(a, {})
            if lacking := at.pop(b, 0) + more:
                at[b] = lacking
            elif not at:
                del self.short[a]

    def weights(self) -> Iterator[tuple[Triple, int]]:
        """The triangles that have weight, each as its vertices in increasing order."""
        for x, edges in self.on.items():
            for y, triangles in edges.items():
                yield from (((x, y, z), w) for z, w in triangles.items() if x < y < z)
