"""A cube as a file gives it, before anything is known about its sums."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np
from numpy.typing import NDArray

from sbc.errors import InputError
from sbc.formats.rows import integer
from sbc.objects import Ints

HOLES = (".", "·", "⋅", "•", "None", None)

Line = tuple[int, int, int]
"""The axis that a line runs along, and its other two coordinates."""


@dataclass(frozen=True, eq=False)
class Entries:
    """`cells` and `holes` have a row (i, j, k) each, none twice. Any other cell holds 0.

    `margins` are the line sums that the file prints, and `totals` the sums of whole layers.
    `base` is the file's own first index.
    """

    n: int
    cells: Ints
    values: NDArray[Any]
    holes: Ints
    margins: Mapping[Line, int | None] = field(default_factory=dict)
    totals: Sequence[int | None] = ()
    base: int = 0


def entry(word: object) -> int | None:
    """A whole number, or None for a hole."""
    if word == "":
        raise InputError("an entry is empty; write 0, or . for a hole")
    return None if word in HOLES else integer(word)


def as_cells(triples: Iterable[Sequence[int]]) -> Ints:
    return np.array(list(triples), np.int64).reshape(-1, 3)


def from_layers(layers: Any) -> Entries:
    """The entries of n lists of n lists of n words."""
    n = len(layers)
    filled, holes = {}, []
    for i, layer in enumerate(of_length(layers, n, "the cube")):
        for j, row in enumerate(of_length(layer, n, f"layer {i}")):
            for k, word in enumerate(of_length(row, n, f"layer {i}, row {j}")):
                if word == "0":
                    continue
                try:
                    number = entry(word)
                except InputError as error:
                    raise InputError(f"layer {i}, row {j}, column {k}: {error}") from error
                if number is None:
                    holes.append((i, j, k))
                else:
                    filled[i, j, k] = number
    return Entries(n, as_cells(filled), np.array(list(filled.values()), object), as_cells(holes))


def of_length(items: object, n: int, what: str) -> list[Any]:
    if not isinstance(items, list) or not items:
        raise InputError(f"{what} is not a list of entries; a cube is n lists of n lists of n")
    if len(items) != n:
        raise InputError(f"{what} has length {len(items)}, but there are {n} layers")
    return items
