"""A cube of any dimension as a file gives it, and how near it is to a Sarvate-Beam cube."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from sbc.errors import Impossible, InputError
from sbc.formats.notes import plural
from sbc.formats.sums import Place, Weighting, summable
from sbc.formats.text import excerpt
from sbc.formats.words import HOLES, integer
from sbc.objects import Ints

MOST_AXES = 32
FEW_LINES = 10_000
EMPTY = "an entry is empty; write 0, or . for a hole"


@dataclass(frozen=True, eq=False)
class Entries(Weighting):
    """`cells` and `holes` have a row of d indices each, none twice. Any other cell holds 0.

    The place of a line is its axis and its other coordinates, and that of layer i is (2, i).
    `base` is the file's own first index. In a `sparse` file only the largest index shows the order.
    """

    SUMS, VALUES, PRINTED = "line sums", "entries", "margin"

    n: int
    cells: Ints
    values: NDArray[Any]
    holes: Ints
    printed: Mapping[Place, int | None] = field(default_factory=dict)
    base: int = 0
    sparse: bool = False

    @property
    def d(self) -> int:
        return int(self.cells.shape[1])

    @cached_property
    def sums(self) -> np.ma.MaskedArray[Any, Any]:
        """The sum of each line. A line of holes is no edge."""
        if self.is_too_empty:
            raise Impossible(self.fault)
        values, shape = summable(self.values, self.n**2), (self.d, *[self.n] * (self.d - 1))
        sums, gaps = np.zeros(shape, values.dtype), np.zeros(shape, np.int32)
        for axis in range(self.d):
            others = [other for other in range(self.d) if other != axis]
            np.add.at(sums[axis], tuple(self.cells[:, other] for other in others), values)
            np.add.at(gaps[axis], tuple(self.holes[:, other] for other in others), 1)
        return np.ma.MaskedArray(sums, gaps == self.n)

    def place_name(self, place: Iterable[int]) -> str:
        """A line as `(4, *, 5)`, with a star along its axis."""
        axis, *fixed = place
        indices = [str(index + self.base) for index in fixed]
        indices.insert(axis, "*")
        return f"({', '.join(indices)})" if len(indices) == self.d else f"layer {fixed[0]}"

    def value_name(self, index: int) -> str:
        return f"{self.values[index]} at {tuple((self.cells[index] + self.base).tolist())}"

    @property
    def is_mostly_unlisted(self) -> bool:
        return self.sparse and 2 * (len(self.values) + len(self.holes)) < self.n ** (self.d - 1)

    @property
    def is_too_empty(self) -> bool:
        """Whether it is not worth its sums. Thus a short file never fills the memory."""
        return self.is_mostly_unlisted and self.n ** (self.d - 1) > FEW_LINES

    @property
    def doubt(self) -> str:
        if self.is_mostly_unlisted:
            listed = plural(len(self.values) + len(self.holes), "cell")
            return f"the largest index gives order {self.n}, with only {listed} listed"
        across = {place for place in self.printed if place[0] < 2}
        if 3 * len(wrong := across.intersection(self.misprinted)) > len(across):
            return f"{len(wrong)} of {len(across)} column sums fail, so the rows may be mixed up"
        return ""

    @property
    def misfit(self) -> float:
        return 1 if self.is_too_empty else super().misfit

    @property
    def fault(self) -> str:
        if self.is_too_empty:
            return f"not a Sarvate-Beam cube: {self.doubt}, so most line sums are 0"
        return super().fault


def cube_name(d: int, n: int, a: int) -> str:
    start = f"_{a}" if a else ""
    return f"SBC{start}({n})" if d == 3 else f"SBH{start}({d}, {n})"


def entry(word: object) -> int | None:
    """A whole number, or None for a hole."""
    if word == "":
        raise InputError(EMPTY)
    return None if word is None or str(word) in HOLES else integer(word)


def root(count: int, d: int) -> int | None:
    """The n ≥ 2 with n^d = count."""
    n = round(count ** (1 / d))
    return n if n > 1 and n**d == count else None


def choosing(shape: str, d: int) -> dict[str, Any]:
    """The flags that choose a reading of this shape and dimension."""
    return {"shape": shape} if d == 3 else {"shape": shape, "dimension": d}


def from_array(array: NDArray[Any]) -> Entries:
    if array.dtype.kind == "b":
        raise InputError("the array holds bool, not integers")
    if array.ndim < 2 or len(set(array.shape)) > 1:
        raise InputError(f"the array has shape {excerpt(array.shape)}, not (n, ..., n)")
    cells = np.argwhere(array)
    return Entries(len(array), cells, array[tuple(cells.T)], cells[:0])


def from_lists(lists: Any, d: int = 3) -> Entries:
    """The entries of lists of n lists, nested d deep."""
    n, filled = len(lists), {}

    def visit(items: Any, place: tuple[int, ...]) -> None:
        if not isinstance(items, list):
            raise InputError(f"{place_name(place, d)} is not a list of {n} entries")
        if len(items) != n:
            raise InputError(f"{place_name(place, d)} has length {len(items)}, not {n}")
        for i, item in enumerate(items):
            if len(place) < d - 1:
                visit(item, (*place, i))
            elif item != "0":
                try:
                    filled[*place, i] = entry(item)
                except InputError as error:
                    raise InputError(f"{place_name((*place, i), d)}: {error}") from error

    visit(lists, ())
    cells = np.array(list(filled), np.int64).reshape(-1, d)
    return with_holes(n, cells, np.array(list(filled.values()), object))


def with_holes(n: int, cells: Ints, values: NDArray[Any], **others: Any) -> Entries:
    """The entries, where the value None stands for a hole."""
    hole = np.equal(values, np.array(None))
    if hole.any() and (d := cells.shape[1]) != 3:
        raise InputError(f"an array of {d} dimensions cannot have holes; write 0")
    return Entries(n, cells[~hole], values[~hole], cells[hole], **others)


def place_name(place: tuple[int, ...], d: int) -> str:
    if d > 3:
        return "item " + "".join(f"[{i}]" for i in place)
    axes = ("layer", "row", "column")[-d:]
    return ", ".join(f"{axis} {i}" for axis, i in zip(axes, place, strict=False))
