"""A cube of any dimension as a file gives it, and how near it is to a Sarvate-Beam cube."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from sbc.errors import Impossible, InputError
from sbc.formats.notes import plural
from sbc.formats.sums import Sums, summable
from sbc.formats.text import excerpt
from sbc.formats.words import HOLES, integer
from sbc.objects import Ints

MOST_AXES = 32
FEW_LINES = 10_000

Line = tuple[int, int, int]
"""The axis that a line runs along, and its other two coordinates."""


@dataclass(frozen=True, eq=False)
class Entries:
    """`cells` and `holes` have a row of d indices each, none twice. Any other cell holds 0.

    `margins` are the line sums that the file prints, and `totals` the sums of whole layers.
    `base` is the file's own first index. In a `sparse` file only the largest index shows the order.
    """

    n: int
    cells: Ints
    values: NDArray[Any]
    holes: Ints
    margins: Mapping[Line, int | None] = field(default_factory=dict)
    totals: Sequence[int | None] = ()
    base: int = 0
    sparse: bool = False

    def __post_init__(self) -> None:
        if self.d != 3 and len(self.holes):
            raise InputError(f"an array of {self.d} dimensions cannot have holes; write 0")

    @property
    def d(self) -> int:
        return int(self.cells.shape[1])

    @cached_property
    def lines(self) -> Sums:
        """The sums, indexed by an axis and the other coordinates. A line of holes is no edge."""
        if self.is_too_empty:
            raise Impossible(self.fault)
        values, shape = summable(self.values, self.n), (self.d, *[self.n] * (self.d - 1))
        sums, gaps = np.zeros(shape, values.dtype), np.zeros(shape, np.int32)
        for axis in range(self.d):
            others = [other for other in range(self.d) if other != axis]
            np.add.at(sums[axis], tuple(self.cells[:, other] for other in others), values)
            np.add.at(gaps[axis], tuple(self.holes[:, other] for other in others), 1)
        return Sums(sums, gaps < self.n)

    @cached_property
    def wrong_margins(self) -> list[Line]:
        """The lines whose printed sums are wrong. A line of holes may have a hole or 0 there."""
        sums, is_edge = self.lines.sums, self.lines.is_edge
        right = {line: [int(sums[line])] if is_edge[line] else [0, None] for line in self.margins}
        return [line for line, printed in self.margins.items() if printed not in right[line]]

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
        across = [line for line in self.margins if line[0] < 2]
        wrong = set(across).intersection(self.wrong_margins)
        if 3 * len(wrong) > len(across):
            return f"{len(wrong)} of {len(across)} column sums fail, so the rows may be mixed up"
        return ""

    @property
    def misfit(self) -> float:
        return 1 if self.is_too_empty else self.lines.misfit

    @property
    def fault(self) -> str:
        if self.is_too_empty:
            return f"not a Sarvate-Beam cube: {self.doubt}, so most line sums are 0"
        if self.misfit:
            return f"it has order {self.n}, and its line sums are not consecutive"
        return "an entry is negative" if (self.values < 0).any() else ""

    @property
    def key(self) -> object:
        return self.d, self.n, self.lines.ordered[0], len(self.lines.ordered)


def entry(word: object) -> int | None:
    """A whole number, or None for a hole."""
    if word == "":
        raise InputError("an entry is empty; write 0, or . for a hole")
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
    if d > MOST_AXES:
        raise InputError(f"the lists are nested more than {MOST_AXES} deep")
    n, filled = len(lists), {}

    def visit(items: Any, place: tuple[int, ...]) -> None:
        if not isinstance(items, list) or not items:
            fault = "is not a list of entries; a cube is n lists of n lists of n"
            raise InputError(f"{place_name(place, d)} {fault}")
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
    hole = np.equal(values, np.array(None if values.dtype == object else np.nan))
    return Entries(n, cells[~hole], values[~hole], cells[hole], **others)


def place_name(place: tuple[int, ...], d: int) -> str:
    if not place:
        return "the cube"
    if d > 3:
        return "item " + "".join(f"[{i}]" for i in place)
    axes = ("layer", "row", "column")[-d:]
    return ", ".join(f"{axis} {i}" for axis, i in zip(axes, place, strict=False))
