"""Block lists as arrays, and the defining property of a design."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from hashlib import sha256
from itertools import chain
from typing import NoReturn

import numpy as np
from numpy.typing import NDArray

from sbc.checker.errors import Rejected, braces, require
from sbc.checker.verdicts import Part

Ints = NDArray[np.int64]

BLOCKS_AT_ONCE = 1 << 13  # few enough to stay in the processor's cache


def ints(values: Iterable[int], count: int) -> Ints:
    """Exact, since the decoder lets through no integer beyond 2⁵³."""
    return np.fromiter(values, np.int64, count)


def first(mask: NDArray[np.bool_]) -> int | None:
    """Where a condition first holds, if anywhere."""
    return int(mask.argmax()) if mask.any() else None


@dataclass(frozen=True)
class Blocks:
    """Block s is `points[starts[s] : starts[s] + sizes[s]]`."""

    v: int
    points: Ints
    starts: Ints
    sizes: Ints

    def columns(self, chosen: Ints) -> Ints:
        """The chosen blocks, which have one size, side by side: row x has their x-th points."""
        starts = self.starts[chosen]
        return np.array([self.points[x:].take(starts) for x in range(self.sizes[chosen[0]])])

    def distinct_sizes(self) -> list[int]:
        return [int(k) for k in np.flatnonzero(np.bincount(self.sizes))]

    @cached_property
    def by_size(self) -> list[Ints]:
        return [self.columns(np.flatnonzero(self.sizes == k)) for k in self.distinct_sizes()]

    def slabs(self) -> Iterator[Ints]:
        """The columns of all the blocks, a few at a time, which spares a copy of the design."""
        for start in range(0, len(self.sizes), BLOCKS_AT_ONCE):
            sizes = self.sizes[start : start + BLOCKS_AT_ONCE]
            for k in np.flatnonzero(np.bincount(sizes)):
                yield self.columns(start + np.flatnonzero(sizes == k))

    def block(self, s: int) -> list[int]:
        return [int(point) for point in self.points[self.starts[s] :][: self.sizes[s]]]

    def block_at(self, position: int) -> int:
        return int(np.searchsorted(self.starts, position, side="right")) - 1


def check_design(v: int, lists: Sequence[Sequence[int]]) -> Blocks:
    """Each pair of the points 0…v−1 lies in exactly one block."""
    require(v >= 2, "design", f"a design needs at least 2 points, not {v}")
    require(lists, "design", "there are no blocks")
    sizes = ints(map(len, lists), len(lists))
    points = ints(chain.from_iterable(lists), int(sizes.sum()))
    blocks = Blocks(v, points, np.cumsum(sizes) - sizes, sizes)
    if (s := first(sizes < 2)) is not None:
        raise Rejected("design", f"block {s} has fewer than 2 points")
    if (at := first((points < 0) | (points >= v))) is not None:
        witness = f"block {blocks.block_at(at)} has the point {points[at]}, outside 0..{v - 1}"
        raise Rejected("design", witness)

    # Count each point's partners first. Only blocks that hold enough pairs then get the table
    # below, and a point that has v − 1 partners and meets every point meets each just once.
    partners = sum((len(c) - 1) * np.bincount(c.ravel(), minlength=v) for c in blocks.slabs())
    if (point := first(np.asarray(partners) != v - 1)) is not None:
        reject_at(blocks, point)
    meet = np.zeros(v * v, bool)
    for columns in blocks.slabs():
        for row in columns:
            meet[row * v + columns] = True
    if not meet.all():
        reject_at(blocks, int(meet.argmin()) // v)
    return blocks


def reject_at(blocks: Blocks, point: int) -> NoReturn:
    """Name what is wrong among the blocks through a point."""
    block_with: dict[int, int] = {}
    for at in np.flatnonzero(blocks.points == point):
        s = blocks.block_at(int(at))
        for other, count in Counter(blocks.block(s)).items():
            require(count == 1, "design", f"block {s} repeats the point {other}")
            if other != point and block_with.setdefault(other, s) != s:
                pair = braces(sorted((point, other)))
                raise Rejected("design", f"pair {pair} lies in blocks {block_with[other]} and {s}")
    other = next(p for p in range(blocks.v) if p != point and p not in block_with)
    raise Rejected("design", f"pair {braces(sorted((point, other)))} lies in no block")


def design_part(v: int, arrays: Iterable[Ints]) -> Part:
    """A fingerprint of a design as a set of sets. Its two least points tell the blocks apart."""
    arrays = [columns for columns in arrays if columns.size]
    fingerprint = sha256()
    for k in sorted({len(columns) for columns in arrays}):
        columns = np.concatenate([c for c in arrays if len(c) == k], axis=1, dtype="<i4")
        columns.sort(axis=0, kind="stable")  # the quickest kind for so few points
        fingerprint.update(b"%d %d " % columns.shape)
        order = np.argsort(columns[0] * np.int64(v) + columns[1], kind="stable")
        fingerprint.update(columns.take(order, axis=1).tobytes())
    return Part(f"its design on {v} points", fingerprint.hexdigest())


def pbd_name(v: int, sizes: Iterable[int]) -> str:
    return f"PBD({v}, {{{','.join(map(str, sorted(set(sizes))))}}})"
