"""Labellings of a group, and the entries of the hypercubes that they lift to."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from math import lcm, prod
from typing import Any

import numpy as np
from numpy.typing import NDArray

from sbc.objects.design import Ints


@dataclass(frozen=True, repr=False)
class Labelling:
    """Maps f and g on the product of the cyclic groups whose orders are in `group`.

    Both list their values in the lexicographic order of the elements. `case` is the construction.
    """

    case: str
    group: tuple[int, ...]
    shifts: tuple[tuple[int, ...], ...]
    f: tuple[int, ...]
    g: tuple[int, ...]

    def __repr__(self) -> str:
        return f"<labelling of dimension {self.d} and period {self.period}, case {self.case}>"

    @property
    def d(self) -> int:
        return len(self.shifts)

    @property
    def period(self) -> int:
        return lcm(*self.group)

    @property
    def size(self) -> int:
        """The number of elements of the group."""
        return prod(self.group)

    def translation(self, a: Sequence[int]) -> Ints:
        """For each element u, the place of u + a in the list of elements."""
        places = np.zeros(1, np.int64)
        for modulus, step in zip(self.group, a, strict=True):
            places = np.add.outer(places * modulus, (np.arange(modulus) + step) % modulus).ravel()
        return places

    def sums(self) -> Ints:
        """The numbers f(u) + g(u + a), with a row for each shift a."""
        f, g = np.array(self.f), np.array(self.g)
        return np.array([f + g[self.translation(a)] for a in self.shifts])

    @cached_property
    def indices(self) -> tuple[int, ...]:
        """For each shift but the last, the factor by which it enlarges a subgroup.

        The subgroup is the one that the differences of the later shifts generate.
        """
        reached, indices = np.arange(self.size) == 0, []
        for difference in np.subtract(self.shifts[:-1], self.shifts[-1])[::-1]:
            step, before = self.translation(difference), int(reached.sum())
            while not reached[step][reached].all():  # each round doubles the multiples added
                reached |= reached[step]
                step = step[step]
            indices.append(int(reached.sum()) // before)
        return tuple(reversed(indices))

    def maps(self, x: Ints, dtype: np.dtype[Any]) -> NDArray[Any]:
        """Two rows: f and g at φ(x) = Σ xᵢaᵢ, for each cell that is a column of x."""
        places = np.zeros(x.shape[1], np.int64)
        for modulus, a in zip(self.group, np.array(self.shifts).T, strict=True):
            places = places * modulus + a @ (x % modulus) % modulus
        return self._f_and_g[:, places].astype(dtype)

    @cached_property
    def _f_and_g(self) -> Ints:
        return np.array([self.f, self.g])


@dataclass(frozen=True, repr=False)
class Doubling:
    """A labelling on d − 1 copies of Z₂, held as its steps, since its tables may be too long.

    Step e = 1, 2, … has a pair: what f and g gain from the e-th entry of an element, in units of
    2^(e−2). The i-th shift has ones in its first i entries.
    """

    steps: tuple[tuple[int, int], ...]

    case = "doubling"
    period = 2

    def __repr__(self) -> str:
        return f"<labelling of dimension {self.d} and period 2, held as its doublings>"

    @property
    def d(self) -> int:
        return len(self.steps) + 1

    @property
    def size(self) -> int:
        return 1 << len(self.steps)

    @property
    def indices(self) -> tuple[int, ...]:
        """As for any labelling. The differences of these shifts are independent."""
        return (2,) * len(self.steps)

    def maps(self, x: Ints, dtype: np.dtype[Any]) -> NDArray[Any]:
        """Two rows: f and g at φ(x), whose e-th entry is the parity of xₑ + xₑ₊₁ + …."""
        phi = np.cumsum(x[:0:-1], axis=0)[::-1] % 2
        gains = [(p * 2**e // 4, q * 2**e // 4) for e, (p, q) in enumerate(self.steps, 1)]
        return np.asarray(np.array(gains, dtype).T @ phi.astype(dtype))


def lifted(labelling: Labelling | Doubling, n: int, x: Ints, dtype: np.dtype[Any]) -> NDArray[Any]:
    """The entries of the hypercube of order n, at the cells that are the columns of x."""
    # k counts the earlier lower cells with the same image. Once the coordinates before the i-th
    # are chosen, the image fixes the i-th modulo its index, so the quotients are the digits of k.
    k = np.zeros(x.shape[1], dtype)
    for coordinate, index in zip(x[:-1], labelling.indices, strict=True):
        k = k * (n // index) + (coordinate // index).astype(dtype)
    (f, g), total = labelling.maps(x, dtype), x.sum(axis=0) % n
    lower = f + k * (labelling.d * labelling.size)
    return np.asarray(np.where(total == 0, lower, g * (total == 1)))
