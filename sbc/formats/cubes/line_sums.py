"""What a cube from a file is, from its line sums alone. All arithmetic is exact."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from sbc.objects import Ints


@dataclass(frozen=True, eq=False)
class LineSums:
    """Two d×n×…×n arrays, indexed by lines: each one's sum, and whether the host has that edge."""

    sums: NDArray[Any]
    is_edge: NDArray[np.bool_]

    @classmethod
    def of(cls, n: int, cells: Ints, values: NDArray[Any], holes: Ints) -> LineSums:
        d = cells.shape[1]
        largest = max(int(values.max()), -int(values.min())) if len(values) else 0
        values = values.astype(np.int64 if largest * n < 2**62 else object)
        shape = (d, *[n] * (d - 1))
        sums, gaps = np.zeros(shape, values.dtype), np.zeros(shape, np.int32)
        for axis in range(d):
            others = [other for other in range(d) if other != axis]
            np.add.at(sums[axis], tuple(cells[:, other] for other in others), values)
            np.add.at(gaps[axis], tuple(holes[:, other] for other in others), 1)
        return cls(sums, gaps < n)

    @cached_property
    def ordered(self) -> NDArray[Any]:
        """The sums on the edges, increasing."""
        return np.sort(self.sums[self.is_edge])

    @cached_property
    def distinct(self) -> NDArray[Any]:
        first: NDArray[Any] = self.ordered[np.r_[True, self.ordered[1:] != self.ordered[:-1]]]
        return first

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

    def repeated(self) -> NDArray[Any]:
        return np.unique(self.ordered[1:][self.ordered[1:] == self.ordered[:-1]])

    def outside(self, a: int) -> NDArray[Any]:
        beyond: NDArray[Any] = self.distinct[~self._within(a)]
        return beyond

    def missing(self, a: int) -> Ints:
        """The sums that should occur and do not, less a."""
        absent = np.ones(len(self.ordered), bool)
        absent[(self.distinct[self._within(a)].astype(object) - a).astype(np.int64)] = False
        return np.flatnonzero(absent)

    def lines_with(self, total: int) -> Ints:
        return np.argwhere(self.is_edge & (self.sums == total))

    def _within(self, a: int) -> NDArray[np.bool_]:
        return (self.distinct >= a) & (self.distinct < a + len(self.ordered))
