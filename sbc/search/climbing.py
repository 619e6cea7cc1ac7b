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

DOWNHILL_CHANCE = 0.01  # at a dead end; a greater chance undoes the work on sparser hosts


def pick(random: Random, options: Iterable[T]) -> T:
    """A random option. Unlike `random()`, `choice` may change between versions of Python."""
    listed = list(options)
    return listed[int(random.random() * len(listed))]


def pick_by_size(random: Random, sizes: Mapping[int, int]) -> int:
    """A random key, with a chance in proportion to its size, so that few steps move little."""
    totals = list(accumulate(sizes.values()))
    return list(sizes)[bisect(totals, random.random() * totals[-1], hi=len(totals) - 1)]


class Climb:
    """One attempt to reach the given sums, starting with every weight 0.

    >>> climb = Climb({(0, 1): 3, (0, 2): 1, (1, 2): 1, (0, 3): 2, (1, 3): 2}, Random(0))
    >>> min(climb.gains(patience=100, deadline=float("inf"))), sorted(climb.weights())
    (0, [((0, 1, 2), 1), ((0, 1, 3), 2)])
    """

    def __init__(self, sums: Mapping[Edge, int], random: Random) -> None:
        self.random = random
        self.missing = sum(sums.values())  # what all the edges together lack
        # short[x][y] is what xy lacks, and on[x][y][z] the weight of xyz. Neither holds a zero.
        self.short: dict[int, dict[int, int]] = {}
        self.on: dict[int, dict[int, dict[int, int]]] = {}
        for (x, y), total in sums.items():
            if total:  # an edge with the sum 0 is as good as absent
                self.on.setdefault(x, {})[y] = self.on.setdefault(y, {})[x] = {}
                self.lack(x, y, total)

    def gains(self, patience: int, deadline: float) -> Iterator[int]:
        """Climb, and yield what is missing each time that it has fallen by a hundredth.

        It ends when nothing is missing, at the deadline, or after `patience` steps without a gain.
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
        amount, near_y = self.short[x][y], self.on[y]
        if partners := {z: lacking for z, lacking in self.short[x].items() if z in near_y}:
            z = pick_by_size(self.random, partners)
        elif self.random.random() < DOWNHILL_CHANCE:
            if not (full := [z for z in self.on[x] if z in near_y]):
                return
            z = pick(self.random, full)
            amount = (amount + 1) // 2  # the rest of xy can then pair with the edge set free at x
        else:
            return
        amount = self.make_room(x, z, amount)
        amount = self.make_room(y, z, amount)
        self.add(x, y, z, amount)

    def make_room(self, x: int, y: int, most: int) -> int:
        """How much xy can take, up to `most`. If it is full, a triangle on it first loses that."""
        if room := self.short.get(x, {}).get(y):
            return min(room, most)
        z = pick_by_size(self.random, self.on[x][y])
        room = min(self.on[x][y][z], most)
        self.add(x, y, z, -room)
        return room

    def add(self, x: int, y: int, z: int, amount: int) -> None:
        """Add `amount`, which may be negative, to the weight of the triangle xyz."""
        self.missing -= 3 * amount
        weight = self.on[x][y].get(z, 0) + amount
        for a, b, c in ((x, y, z), (y, z, x), (z, x, y)):
            self.lack(a, b, -amount)
            if weight:
                self.on[a][b][c] = weight
            else:
                del self.on[a][b][c]

    def lack(self, x: int, y: int, more: int) -> None:
        """Add `more`, which may be negative, to what the edge xy lacks."""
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
