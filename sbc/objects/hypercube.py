"""A hypercube of any size, held as the rule that gives its entries."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from math import log10, prod
from numbers import Integral
from typing import Any

import numpy as np
from numpy.typing import NDArray

from sbc.errors import InputError
from sbc.objects.cube import DENSE_LIMIT
from sbc.objects.design import Ints
from sbc.objects.labelling import Doubling, Labelling, lifted
from sbc.objects.valley import Valley

Source = Labelling | Doubling | Valley

COORDINATES_AT_ONCE = 2**18


@dataclass(frozen=True, repr=False)
class Hypercube:
    """An SBH(d, n) with line sums from `start`. Its entries are worked out from its `source`."""

    source: Source
    n: int
    start: int = 0

    def __repr__(self) -> str:
        return f"<SBH{f'_{self.start}' * (self.start > 0)}({self.d}, {self.n}), case {self.case}>"

    @property
    def d(self) -> int:
        return self.source.d

    @property
    def case(self) -> str:
        return self.source.case

    @property
    def labelling(self) -> Labelling | Doubling:
        """The labelling that it is lifted from. A valley has none."""
        if isinstance(self.source, Valley):
            raise AttributeError(f"{self} is not lifted from a labelling; see its `source`")
        return self.source

    def entry(self, cell: Iterable[int]) -> int:
        """The number in one cell, given by its d coordinates, however large the array is."""
        return int(self._entries(self._column(cell))[0])

    def line_sum(self, axis: int, cell: Iterable[int]) -> int:
        """The sum of the entries on the line through `cell` along which coordinate `axis` runs."""
        axis = index_below(self.d, axis, "the axis")
        return int(self._entries(self._on_lines(axis, self._column(cell))).sum())

    def chunks(self) -> Iterator[tuple[NDArray[Any], ...]]:
        """The nonzero cells, as an array for each coordinate and one of values, some at a time.

        They come in lexicographic order. The values are Python integers if they could overflow.
        """
        for starts in self._starts_of_lines():
            x = self._on_lines(self.d - 1, starts)
            values = self._entries(x)
            keep = values != 0
            yield *(coordinate[keep] for coordinate in x), values[keep]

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
                f"dense array (the limit is {amount(DENSE_LIMIT**3)}); use cells(), entry() or "
                "line_sum()"
            )
        return np.zeros(shape, self._dtype)

    def _column(self, cell: Iterable[int]) -> Ints:
        """The coordinates that a caller gave, as an array with one column."""
        if not isinstance(cell, Iterable):
            raise InputError(f"a cell is a list of {self.d} coordinates, not {cell!r}")
        x = [index_below(self.n, coordinate, "a coordinate") for coordinate in cell]
        if len(x) != self.d:
            raise InputError(f"a cell has {self.d} coordinates, not {len(x)}")
        return np.array([x], np.int64).T

    def _entries(self, x: Ints) -> NDArray[Any]:
        """The entries at the cells that are the columns of x."""
        if isinstance(self.source, Valley):
            values = self.source.entries(x, self._dtype)
        else:
            values = lifted(self.source, self.n, x, self._dtype)
        values[x.sum(axis=0) % self.n == 0] += self.start  # each line has one such cell
        return values

    @property
    def _cells_per_line(self) -> int:
        """How many may hold more than 0. A labelling fills only a lower and an upper cell."""
        return self.n if isinstance(self.source, Valley) else 2

    def _on_lines(self, axis: int, x: Ints) -> Ints:
        """Those cells, in order, on the line along `axis` through each column of x."""
        lower = x[axis] - x.sum(axis=0)
        places = np.add.outer(lower, np.arange(self._cells_per_line)) % self.n
        cells = np.repeat(x, self._cells_per_line, axis=1)
        cells[axis] = np.sort(places).ravel()
        return cells

    def _starts_of_lines(self) -> Iterator[Ints]:
        """The cells whose last coordinate is 0, in order, one to a column."""
        count = self.n ** (self.d - 1)
        at_once = 1 + COORDINATES_AT_ONCE // (self.d * self._cells_per_line)
        for first in range(0, count, at_once):
            rest = np.arange(first, min(first + at_once, count))
            x = np.zeros((self.d, len(rest)), np.int64)
            for axis in reversed(range(self.d - 1)):
                rest, x[axis] = np.divmod(rest, self.n)
            yield x


def index_below(end: int, value: object, name: str) -> int:
    if isinstance(value, bool) or not isinstance(value, Integral) or not 0 <= int(value) < end:
        raise InputError(f"{name} must be a whole number from 0 to {end - 1}, not {value!r}")
    return int(value)


def amount(count: int) -> str:
    """A size for a message, however large.

    >>> amount(2**20), amount(2**200)
    ('1,048,576', 'about 10^60')
    """
    return f"{count:,}" if count < 10**18 else f"about 10^{round(log10(count))}"
