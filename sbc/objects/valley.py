"""The data of a valley, and the entries of its hypercube. docs/format.md fixes the numbering."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import accumulate
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from sbc.objects.design import Ints

NARROW, WIDE = 1, 3


class Column(NamedTuple):
    level: int
    ordering: tuple[int, ...]


def centres(tiles: Sequence[int], ordering: Sequence[int]) -> list[int]:
    """The centre of each tile, when they lie in this order on an interval about 0.

    >>> centres([3, 1, 1], [1, 0, 2])
    [0, -2, 2]
    """
    centre, left = [0] * len(tiles), -(sum(tiles) // 2)
    for k in ordering:
        centre[k] = left + tiles[k] // 2
        left += tiles[k]
    return centre


@dataclass(frozen=True, repr=False, eq=False)
class Valley:
    """`tiles` are their widths. `cube` has a row (X, Y, Z, w) for each nonzero cell, in order."""

    tiles: tuple[int, ...]
    columns: tuple[Column, ...]
    cube: Ints

    case = "valley"

    def __repr__(self) -> str:
        return f"<valley of dimension {self.d} and order {self.n}>"

    @property
    def d(self) -> int:
        return sum(self.tiles)

    @property
    def n(self) -> int:
        return len(self.columns)

    @property
    def copies(self) -> int:
        """The number K of lower cells with the same y, X and Y."""
        return int(self.n ** (2 * self.tiles.count(WIDE) - 2))

    @cached_property
    def table(self) -> Ints:
        """The numbers δ, with a row for each tile."""
        levels = np.array([column.level for column in self.columns])
        in_columns = np.array([centres(self.tiles, column.ordering) for column in self.columns])
        table: Ints = self.d * levels + in_columns.T
        return table

    @cached_property
    def heights(self) -> Ints:
        """The numbers h, with a row for each tile."""
        heights: Ints = self.table.cumsum(axis=1) - self.table
        return heights

    def entries(self, x: Ints, dtype: np.dtype[Any]) -> NDArray[Any]:
        """The entries at the cells that are the columns of x."""
        d, n = self.d, self.n
        owned = np.split(x, list(accumulate(self.tiles[:-1])))
        wide = [tile for tile in owned if len(tile) == WIDE]
        y = np.array([tile.sum(axis=0) % n for tile in owned])
        height = np.take_along_axis(self.heights, y, axis=1).sum(axis=0)
        total = y.sum(axis=0) % n
        lower, upper = total == 0, total == 1

        coarse = np.zeros(x.shape[1], dtype)
        copy = number((digit[lower] for tile in wide[1:] for digit in tile[:2]), n, dtype)
        coarse[lower] = (self._base(y[:, lower], copy) + n - 1) * d - height[lower]
        coarse[upper] = height[upper] - self.table[:, 0].min()

        first, second = (sum(tile[i] for tile in wide) for i in (0, 1))
        fine = self._in_cube(np.array([first, second, total - first - second]) % n)
        return np.asarray(n * n * coarse + fine.astype(dtype))

    def _base(self, y: Ints, copy: NDArray[Any]) -> NDArray[Any]:
        """The base B of some lower cells, from their tiles' sums and their copies."""
        n, z = self.n, [1, 1, -2] + [1, -1] * (len(y) // 2 - 1)
        orbit = number(((y[k] - z[k] * y[0]) % n for k in range(1, len(y) - 1)), n, copy.dtype)
        base = np.where(orbit == 0, self.copies + (n - 1) * copy, n * (orbit * self.copies + copy))
        return np.asarray(np.where(y.any(axis=0), base, copy - (n - 1)))

    def _in_cube(self, cells: Ints) -> Ints:
        """The entries of the centred cube at the cells that are the columns of `cells`."""
        wanted = number(cells, self.n, self.cube.dtype)
        row = np.searchsorted(self._places, wanted) % len(self.cube)
        return np.where(self._places[row] == wanted, self.cube[row, 3], 0)

    @cached_property
    def _places(self) -> Ints:
        return number(self.cube.T[:3], self.n, self.cube.dtype)


def number(digits: Iterable[Ints], base: int, dtype: np.dtype[Any]) -> NDArray[Any]:
    """The numbers with these digits, the most significant first."""
    total = np.zeros(1, dtype)
    for digit in digits:
        total = total * base + digit.astype(dtype)
    return total
