"""Sparse cubes: gadgets placed on blocks, or on the cells of a Latin square."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from sbc.errors import InputError
from sbc.objects.design import Ints
from sbc.objects.gadget import Gadget

DENSE_LIMIT = 500
"""The largest order that is written out with all its n³ cells: a gigabyte of 64-bit integers."""

SITES_AT_ONCE = 4096


@dataclass(frozen=True, eq=False, repr=False)
class Cube:
    """An SBC_start(n), held as its construction in O(n²) space.

    Each batch is a gadget and its sites. Without `latin_square` a site is a block, one to a row.
    With it there is one batch, whose rows are the triples (row, column, symbol).
    """

    n: int
    case: str
    batches: tuple[tuple[Gadget, Ints], ...]
    latin_square: Ints | None = None
    start: int = 0

    def __repr__(self) -> str:
        return f"<SBC{f'_{self.start}' * (self.start > 0)}({self.n}), case {self.case}>"

    def placement(self) -> Ints:
        """For each site, the number of its batch."""
        return np.repeat(np.arange(len(self.batches)), [len(sites) for _, sites in self.batches])

    def offsets(self) -> Ints:
        """For each site, the number of host edges at the sites before it."""
        edges = np.array([len(gadget.host.edges) for gadget, _ in self.batches])[self.placement()]
        before: Ints = np.cumsum(edges) - edges
        return before

    def chunks(self) -> Iterator[tuple[Ints, Ints, Ints, NDArray[Any]]]:
        """The nonzero cells as arrays i, j, k and value, a few thousand sites at a time.

        No cell comes twice. The values are Python integers if they could overflow 64 bits.
        """
        offsets, done = self.offsets(), 0
        for gadget, sites in self.batches:
            weight_of = {(x, y, z): w for x, y, z, w in gadget.weights}
            plain = set(gadget.decomposition)
            cells = sorted(plain | weight_of.keys())
            weights = np.array([weight_of.get(cell, 0) for cell in cells], self._dtype)
            raised = np.array([int(cell in plain) for cell in cells], self._dtype)
            for first in range(0, len(sites), SITES_AT_ONCE):
                some = sites[first : first + SITES_AT_ONCE]
                starts = offsets[done : done + len(some), None].astype(self._dtype) + self.start
                values = (weights + starts * raised).ravel()
                i, j, k = self._images(gadget, some, np.array(cells))
                keep = values != 0
                yield i[keep], j[keep], k[keep], values[keep]
                done += len(some)

    def cells(self) -> Iterator[tuple[int, int, int, int]]:
        """The nonzero cells, as (i, j, k, value)."""
        for chunk in self.chunks():
            yield from zip(*(array.tolist() for array in chunk), strict=True)

    def line_sums(self) -> NDArray[Any]:
        """A 3×n×n array, in which `[axis]` is the cube summed along that axis."""
        sums = np.zeros((3, self.n, self.n), self._dtype)
        for i, j, k, values in self.chunks():
            for axis, line in enumerate(((j, k), (i, k), (i, j))):
                np.add.at(sums[axis], line, values)
        return sums

    def to_numpy(self) -> NDArray[Any]:
        """The dense n×n×n array: 64-bit integers, or Python's when `start` is too large."""
        if self.n > DENSE_LIMIT:
            raise InputError(
                f"order {self.n} is too large for a dense array (the limit is {DENSE_LIMIT}); "
                "use the sparse cells()"
            )
        dense = np.zeros((self.n,) * 3, self._dtype)
        for i, j, k, values in self.chunks():
            dense[i, j, k] = values
        return dense

    @property
    def _dtype(self) -> np.dtype[Any]:
        return np.dtype(np.int64 if self.start + 3 * self.n**2 <= 2**63 else object)

    def _images(self, gadget: Gadget, sites: Ints, cells: Ints) -> list[Ints]:
        if self.latin_square is None:
            return [sites[:, cells[:, axis]].ravel() for axis in range(3)]
        g = gadget.host.order or 0
        return [(sites[:, [axis]] * g + cells[:, axis]).ravel() for axis in range(3)]
