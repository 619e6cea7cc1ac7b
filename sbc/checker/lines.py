"""The conclusion: each line of the cube has one owner, and the line sums are 0…3n²−1.

No cell is written out. A site sends the cells of a gadget's line into one line of the cube, so by
linearity it adds to that line the gadget's edge sum, plus its offset once for the one triangle of
the decomposition on that edge. Weights and offsets are nonnegative, so every cell is too.
"""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from sbc.checker.blocks import Ints, first
from sbc.checker.errors import Rejected
from sbc.checker.gadgets import Gadget

DIRECTIONS = ((0, 1), (0, 2), (1, 2))  # the two coordinates that a line fixes


class Batch(NamedTuple):
    """The sites of one gadget. Its vertex u goes to the coordinates `images[u]`, one per site."""

    gadget: Gadget
    images: Sequence[Ints]
    offsets: Ints


def check_lines(n: int, batches: Sequence[Batch]) -> None:
    """The offsets must have been checked: that keeps every sum below the number of edges."""
    edges = sum(batch.gadget.host.edge_count * len(batch.offsets) for batch in batches)
    if edges != 3 * n * n:
        raise Rejected("placement", f"{miscounted_line(n, batches)} ({edges} edges in all)")

    # There are as many edges as lines. So if no line is missed, none is owned twice; and if no
    # number is missed among their sums, none comes twice.
    occurs = np.zeros(3 * n * n, bool)
    for direction in DIRECTIONS:
        sums = line_sums(n, batches, direction)
        if sums.min() < 0:
            raise Rejected("placement", miscounted_line(n, batches))
        occurs[sums] = True
    if (missing := first(~occurs)) is not None:
        raise Rejected("line sums", f"no line has the sum {missing}")


def line_sums(n: int, batches: Sequence[Batch], direction: tuple[int, int]) -> NDArray[np.int64]:
    """The sums of the n² lines in one direction, with −1 for a line that has no owner."""
    sums = np.full(n * n, -1, np.int64)
    for lines, values in contributions(n, batches, direction):
        sums[lines] = values
    return sums


def contributions(
    n: int, batches: Sequence[Batch], direction: tuple[int, int]
) -> Iterator[tuple[Ints, Ints]]:
    """For each edge of each gadget, the lines that it goes to and the sums that it gives them."""
    for gadget, images, offsets in batches:
        g = gadget.host.vertex_count // 3
        for (u, v), total in gadget.sums.items():
            if (u // g, v // g) == direction:
                yield images[u] * n + images[v], offsets + total


def miscounted_line(n: int, batches: Sequence[Batch]) -> str:
    for direction in DIRECTIONS:
        owners = np.zeros(n * n, np.int32)
        for lines, _ in contributions(n, batches, direction):
            np.add.at(owners, lines, 1)
        if (line := first(owners != 1)) is not None:
            fixed = dict(zip(direction, divmod(line, n), strict=True))
            name = ", ".join(str(fixed.get(axis, "*")) for axis in range(3))
            return f"line ({name}) belongs to {owners[line]} placed gadgets, not 1"
    raise RuntimeError("the lines were counted in two ways that disagree")
