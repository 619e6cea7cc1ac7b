"""The conclusion: each line of the cube has one owner, and the line sums are 0…3n²−1.

No cell is written out. A site sends the cells of a gadget's line into one line of the cube, so by
linearity it adds to that line the gadget's edge sum, plus its offset once for the one triangle of
the decomposition on that edge. If no other site meets the line, that is the line's sum. Weights and
offsets are nonnegative, so every cell is too.
"""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from sbc.checker.blocks import Ints, first
from sbc.checker.errors import Rejected
from sbc.checker.gadgets import Gadget

SITES_AT_ONCE = 1 << 14  # few enough to stay in the processor's cache


class Batch(NamedTuple):
    """The sites of one gadget. Row u of `images` has the coordinate of vertex u at each site.

    On a block all three parts go to the same points, so there the rows of the first are enough.
    """

    gadget: Gadget
    images: Ints
    offsets: Ints


def check_lines(n: int, batches: Sequence[Batch]) -> None:
    """The offsets must have been checked: that keeps every sum below the number of edges."""
    if sum(batch.gadget.host.edge_count * len(batch.offsets) for batch in batches) != 3 * n * n:
        raise Rejected("placement", miscounted_line(n, batches))

    # There are as many edges as lines. So if no line is missed, none is owned twice; and if no
    # number is missed among their sums, none comes twice.
    owned, occurs = np.zeros((3, n * n), bool), np.zeros(3 * n * n, bool)
    for axis, lines, edge_sum, offsets in placed_edges(n, batches):
        owned[axis][lines] = True
        occurs[edge_sum:][offsets] = True  # each line's sum is edge_sum + offset
    if not owned.all():
        raise Rejected("placement", miscounted_line(n, batches))
    if not occurs.all():
        raise Rejected("line sums", f"no line has the sum {occurs.argmin()}")


def placed_edges(n: int, batches: Sequence[Batch]) -> Iterator[tuple[int, Ints, int, Ints]]:
    """For each edge of a gadget: its axis, its line at some sites, its sum, and their offsets.

    Among the lines along an axis, the one whose other coordinates are i and j is number i·n + j.
    """
    for gadget, images, offsets in batches:
        g = gadget.host.vertex_count // 3
        for start in range(0, len(offsets), SITES_AT_ONCE):
            sites = slice(start, start + SITES_AT_ONCE)
            image, image_times_n = list(images[:, sites]), list(images[:, sites] * n)
            for (u, v), edge_sum in gadget.sums.items():
                lines = image_times_n[u % len(image)] + image[v % len(image)]
                yield 3 - u // g - v // g, lines, edge_sum, offsets[sites]


def miscounted_line(n: int, batches: Sequence[Batch]) -> str:
    owners = np.zeros(3 * n * n, np.int32)
    for axis, lines, _, _ in placed_edges(n, batches):
        np.add.at(owners, axis * n * n + lines, 1)
    line = first(owners != 1) or 0
    axis, *fixed = map(int, np.unravel_index(line, (3, n, n)))
    name = ", ".join(map(str, [*fixed[:axis], "*", *fixed[axis:]]))
    return f"line ({name}) belongs to {owners[line]} placed gadgets, not 1"
