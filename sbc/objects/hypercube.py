"""Labellings of a group, and the sparse hypercubes that they lift to."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from math import lcm, log10, prod
from typing import Any

import numpy as np
from numpy.typing import NDArray

from sbc.errors import InputError
from sbc.objects.cube import DENSE_LIMIT
from sbc.objects.design import Ints

LINES_AT_ONCE = 2**14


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


@dataclass(frozen=True, repr=False)
class Hypercube:
    """An SBH(d, n) with line sums from `start`, held as the labelling that it is lifted from."""

    labelling: Labelling
    n: int
    start: int = 0

    def __repr__(self) -> str:
        return f"<SBH{f'_{self.start}' * (self.start > 0)}({self.d}, {self.n}), case {self.case}>"

    @property
    def d(self) -> int:
        return self.labelling.d

    @property
    def case(self) -> str:
        return self.labelling.case

    def chunks(self) -> Iterator[tuple[NDArray[Any], ...]]:
        """The nonzero cells, as an array for each coordinate and one of values, some at a time.

        They come in lexicographic order. The values are Python integers if they could overflow.
        """
        size, n = self.labelling.size, self.n
        f, g = (np.array(values, self._dtype) for values in (self.labelling.f, self.labelling.g))
        onward = self.labelling.translation(self.labelling.shifts[-1])
        seen = np.zeros(size, np.int64)
        for x in self._lower_cells():
            u = self._phi(x)
            k = (seen[u] + earlier_equals(u)).astype(self._dtype)
            np.add.at(seen, u, 1)
            # Each line in the last direction has a lower cell and, one step on, an upper cell.
            last = np.stack([x[-1], (x[-1] + 1) % n], axis=1)
            values = np.stack([f[u] + k * (self.d * size) + self.start, g[onward[u]]], axis=1)
            values = np.take_along_axis(values, last.argsort(), axis=1).ravel()
            columns = [*np.repeat(x[:-1], 2, axis=1), np.sort(last).ravel(), values]
            keep = values != 0
            yield tuple(column[keep] for column in columns)

    def cells(self) -> Iterator[tuple[int, ...]]:
        """The nonzero cells, each as its d coordinates and then its value."""
        for chunk in self.chunks():
            yield from zip(*(array.tolist() for array in chunk), strict=True)

    def line_sums(self) -> NDArray[Any]:
        """A d×n×…×n array, in which `[axis]` is the hypercube summed along that axis."""
        sums = self._zeros((self.d,) + (self.n,) * (self.d - 1), "line sums")
        for *x, values in self.chunks():
            for axis in range(self.d):
                np.add.at(sums[axis], (*x[:axis], *x[axis + 1 :]), values)
        return sums

    def to_numpy(self) -> NDArray[Any]:
        """The dense n×…×n array: 64-bit integers, or Python's when `start` is too large."""
        dense = self._zeros((self.n,) * self.d, "cells")
        for *x, values in self.chunks():
            dense[tuple(x)] = values
        return dense

    @property
    def _dtype(self) -> np.dtype[Any]:
        end = self.start + self.d * self.n ** (self.d - 1)
        return np.dtype(np.int64 if end <= 2**63 else object)

    def _zeros(self, shape: tuple[int, ...], what: str) -> NDArray[Any]:
        if prod(shape) > DENSE_LIMIT**3:
            raise InputError(
                f"an SBH({self.d}, {self.n}) has {amount(prod(shape))} {what}, too many for a "
                f"dense array (the limit is {amount(DENSE_LIMIT**3)}); use the sparse cells()"
            )
        return np.zeros(shape, self._dtype)

    def _lower_cells(self) -> Iterator[Ints]:
        """The cells whose coordinates add up to 0 modulo n, in order, one to a column."""
        count = self.n ** (self.d - 1)
        for first in range(0, count, LINES_AT_ONCE):
            rest = np.arange(first, min(first + LINES_AT_ONCE, count))
            x = np.zeros((self.d, len(rest)), np.int64)
            for axis in reversed(range(self.d - 1)):
                rest, x[axis] = np.divmod(rest, self.n)
            x[-1] = -x.sum(axis=0) % self.n
            yield x

    def _phi(self, x: Ints) -> Ints:
        """For each cell, the place of Σ xᵢaᵢ in the list of elements."""
        places = np.zeros(x.shape[1], np.int64)
        for modulus, a in zip(self.labelling.group, np.array(self.labelling.shifts).T, strict=True):
            places = places * modulus + a @ x % modulus
        return places


def earlier_equals(values: Ints) -> Ints:
    """For each value, how many times it has come before.

    >>> earlier_equals(np.array([7, 3, 7, 7, 3])).tolist()
    [0, 0, 1, 2, 1]
    """
    order = values.argsort(kind="stable")
    counts = np.empty_like(values)
    counts[order] = np.arange(len(values)) - np.searchsorted(values[order], values[order])
    return counts


def amount(count: int) -> str:
    """A size for a message, however large.

    >>> amount(2**20), amount(2**200)
    ('1,048,576', 'about 10^60')
    """
    return f"{count:,}" if count < 10**18 else f"about 10^{round(log10(count))}"
