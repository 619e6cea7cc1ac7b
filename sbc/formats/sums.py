"""Whether the line sums of a cube, or the pair sums of a triple system, are consecutive.

All arithmetic is exact.
"""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from sbc.formats.notes import some

MOST_SHOWN = 12


class Verdict(NamedTuple):
    ok: bool
    summary: str
    details: list[str]


@dataclass(frozen=True, eq=False)
class Sums:
    """Two arrays of one shape: the sum at each place, and whether the host has an edge there."""

    sums: NDArray[Any]
    is_edge: NDArray[np.bool_]

    @cached_property
    def ordered(self) -> NDArray[Any]:
        """The sums on the edges, increasing."""
        return np.sort(self.sums[self.is_edge])

    @cached_property
    def distinct(self) -> NDArray[Any]:
        first: NDArray[Any] = self.ordered[np.r_[True, self.ordered[1:] != self.ordered[:-1]]]
        return first

    @cached_property
    def misfit(self) -> float:
        """The share of the wanted sums that are missing."""
        if not len(self.ordered):
            return 1
        if self.run_from(int(self.ordered[0])):
            return 0
        return len(self.missing(self.likeliest_start())) / len(self.ordered)

    def run_from(self, a: int) -> bool:
        """The definition: the sums are exactly a, a + 1, …, one for each edge."""
        count = len(self.ordered)
        ends = int(self.ordered[0]), int(self.ordered[-1])
        return len(self.distinct) == count and ends == (a, a + count - 1)

    def likeliest_start(self) -> int:
        """The least a ≥ 0 whose run holds the most sums. Faults are reported against that run."""
        count = len(self.ordered)
        starts = np.maximum(np.r_[self.distinct[:1] * 0, self.distinct - (count - 1)], 0)
        held = np.searchsorted(self.distinct, starts + count)
        return int(starts[np.argmax(held - np.searchsorted(self.distinct, starts))])

    def within(self, a: int) -> NDArray[np.bool_]:
        """Which of the distinct sums belong to the run from a."""
        return (self.distinct >= a) & (self.distinct < a + len(self.ordered))

    def missing(self, a: int) -> NDArray[Any]:
        """The sums of the run from a that do not occur, less a."""
        absent = np.ones(len(self.ordered), bool)
        absent[(self.distinct[self.within(a)].astype(object) - a).astype(np.int64)] = False
        return np.flatnonzero(absent)

    def faults(self, a: int, name: Callable[[Any], str]) -> Iterator[str]:
        """The repeated, stray and missing sums, if they do not run from a. `name` names a place."""
        if self.run_from(a):
            return
        repeated = np.unique(self.ordered[1:][self.ordered[1:] == self.ordered[:-1]])
        stray = self.distinct[~self.within(a)]
        for label, totals in (("repeated", repeated), ("out of range", stray)):
            for total in totals[:MOST_SHOWN]:
                places = np.argwhere(self.is_edge & (self.sums == total))
                yield f"{label}: {total}, on {listing(map(name, places), len(places))}"
            if len(totals) > MOST_SHOWN:
                yield f"{label}: {len(totals) - MOST_SHOWN} more sums"
        missing = self.missing(a)
        yield f"missing: {listing((str(a + int(step)) for step in missing), len(missing))}"


def summable(values: NDArray[Any], terms: int) -> NDArray[Any]:
    """The values in a type in which a sum of so many terms cannot overflow."""
    largest = max(int(values.max()), -int(values.min())) if len(values) else 0
    return values.astype(np.int64 if largest * terms < 2**62 else object)


def listing(items: Iterable[str], count: int) -> str:
    return some(items, count, MOST_SHOWN)


def first_few(faults: list[str], label: str) -> list[str]:
    more = [f"{len(faults) - MOST_SHOWN} more"] * (len(faults) > MOST_SHOWN)
    return [f"{label}: {fault}" for fault in faults[:MOST_SHOWN] + more]
