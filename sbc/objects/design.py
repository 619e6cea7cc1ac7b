"""Block designs, kept as one array for each block size."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from types import MappingProxyType

import numpy as np
from numpy.typing import ArrayLike, NDArray

Ints = NDArray[np.int64]


def frozen(values: ArrayLike) -> Ints:
    """A read-only view, so that a cached design or square cannot be changed by its users."""
    array = np.asarray(values, dtype=np.int64).view()
    array.flags.writeable = False
    return array


def pbd_name(v: int, sizes: Iterable[int]) -> str:
    return f"PBD({v}, {{{','.join(map(str, sorted(set(sizes))))}}})"


@dataclass(frozen=True, eq=False, repr=False)
class Design:
    """Blocks on the points 0…v−1. Each array holds the blocks of one size, a block to a row.

    `method` says how the design was made, in the words of the certificate format.
    """

    v: int
    arrays: tuple[Ints, ...]
    method: Mapping[str, object]

    @classmethod
    def from_arrays(cls, v: int, arrays: Iterable[Ints], name: str, **details: object) -> Design:
        by_size: dict[int, list[Ints]] = {}
        for array in arrays:
            if len(array):
                by_size.setdefault(array.shape[1], []).append(array)
        merged = tuple(frozen(np.concatenate(by_size[k])) for k in sorted(by_size))
        return cls(v, merged, MappingProxyType({"name": name, **details}))

    @classmethod
    def from_blocks(
        cls, v: int, blocks: Iterable[Sequence[int]], name: str = "supplied", **details: object
    ) -> Design:
        by_size: dict[int, list[Sequence[int]]] = {}
        for block in blocks:
            by_size.setdefault(len(block), []).append(block)
        return cls.from_arrays(v, map(frozen, by_size.values()), name, **details)

    @property
    def sizes(self) -> list[int]:
        return [array.shape[1] for array in self.arrays]

    @property
    def blocks(self) -> list[list[int]]:
        """The blocks as plain lists, smallest first."""
        return [block for array in self.arrays for block in array.tolist()]

    def __str__(self) -> str:
        return pbd_name(self.v, self.sizes)

    def __repr__(self) -> str:
        count = sum(map(len, self.arrays))
        return f"<{self} with {count} block{'s' * (count != 1)}>"
