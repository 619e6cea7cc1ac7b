"""Valleys: the finite hypotheses of the valley rule, in the notation of docs/format.md.

All arithmetic is in Python's integers.
"""

from collections import Counter
from collections.abc import Sequence
from itertools import accumulate, product

from sbc.checker import schema
from sbc.checker.errors import Rejected, require
from sbc.checker.facts import Valley
from sbc.checker.reading import check_limit
from sbc.checker.steps import Step
from sbc.checker.verdicts import Finding

NARROW, WIDE = 1, 3
INGREDIENTS = Step.CENTRED_CUBE, Step.THREE_ORDERINGS


def check_valley(file: schema.Valley, max_order: int) -> Finding:
    tiles, columns = file.tiles, file.columns
    check_tiles(tiles)
    d, n, wide = sum(tiles), len(columns), tiles.count(WIDE)
    check_limit(d, max_order, "dimension")
    check_limit(n, max_order)
    check_columns(columns, len(tiles))

    heights = []
    for k, row in enumerate(table(tiles, columns)):
        require(sum(row) == 0, "table", f"the row of tile {k} adds up to {sum(row)}, not 0")
        heights.append(list(accumulate(row[:-1], initial=0)))
    check_upper_cells(heights, b=n // 2 * d - d // 2 + 1)
    check_room(heights, room=(n ** (2 * wide - 2) + n - 1) * d)
    check_centred_cube(file.cube, n)
    return Finding(
        f"SBH({d}, {n}) exists",
        shown=(Valley(d, n),),
        statement=Step.VALLEY,
        serves=(Step.HYPERCUBES, *INGREDIENTS),
        routes=tuple((Step.HYPERCUBES, Step.VALLEY, step) for step in INGREDIENTS),
        trusts=(Step.VALLEY,),
        case="valley",
        reference="Valley",
        ingredients=f"{wide} wide and {len(tiles) - wide} narrow tiles",
        cell=(d, n),
    )


def check_tiles(tiles: Sequence[int]) -> None:
    for width in tiles:
        require(width in (NARROW, WIDE), "tiles", f"a tile has the width {width}, not 1 or 3")
    require(is_odd_from_3(len(tiles)), "tiles", f"their number is {len(tiles)}, not 3, 5, 7, ...")
    require(WIDE in tiles, "tiles", "none is wide")


def check_columns(columns: Sequence[schema.Column], tile_count: int) -> None:
    n, r = len(columns), len(columns) // 2
    require(is_odd_from_3(n), "columns", f"their number is {n}, not 3, 5, 7, ...")
    first, *others = (column.level for column in columns)
    require(first == r, "levels", f"the first column has the level {first}, not {r}")
    witness = f"those after the first are not {-r}..{r - 1}, each once"
    require(sorted(others) == list(range(-r, r)), "levels", witness)
    for j, column in enumerate(columns):
        witness = f"that of column {j} does not list each tile once"
        require(sorted(column.ordering) == list(range(tile_count)), "orderings", witness)


def is_odd_from_3(count: int) -> bool:
    return count % 2 == 1 and count != 1


def table(tiles: Sequence[int], columns: Sequence[schema.Column]) -> list[list[int]]:
    """A row for each tile: in each column, d times the level, plus the centre of the tile."""
    d = sum(tiles)
    rows: list[list[int]] = [[] for _ in tiles]
    for column in columns:
        left = d * column.level - d // 2
        for k in column.ordering:
            rows[k].append(left + tiles[k] // 2)
            left += tiles[k]
    return rows


def check_upper_cells(heights: Sequence[Sequence[int]], b: int) -> None:
    """No cell whose coordinates add up to 1 mod n is negative.

    Such a cell needs H ≥ b, where H is the sum of the heights hₖ(yₖ). The yₖ add up to 1 mod n, so
    either one is 1 and the others are 0, or at least two are not 0.
    """
    for k, h in enumerate(heights):
        require(h[1] >= b, "heights", f"tile {k} has the height {h[1]} at 1, below b = {b}")
        least = min(h[1:])
        require(2 * least >= b, "heights", f"tile {k} has the height {least}, below b/2 = {b}/2")


def check_room(heights: Sequence[Sequence[int]], room: int) -> None:
    """No cell whose coordinates add up to 0 mod n is negative.

    Such a cell needs H ≤ (B + n − 1)d, where H is the sum of the heights hₖ(yₖ). If every yₖ is 0
    then H = 0, and otherwise the bound is at least `room`.
    """
    needed = sum(map(max, heights))
    if needed > room:  # not `require`: a large room has too many digits to put in a message
        raise Rejected("room", f"the greatest heights add up to {needed}, and the room is {room}")


def check_centred_cube(cells: Sequence[schema.Weight], n: int) -> None:
    """The cells form an SBC(n) whose lines along the last axis have the middle sums, n²…2n²−1."""
    sums: Counter[tuple[int, int, int]] = Counter()  # by the axis and the two fixed coordinates
    for x, y, z, w in cells:
        require(min(x, y, z) >= 0 and max(x, y, z) < n, "cube", f"{[x, y, z]} is not a cell")
        require(w >= 0, "cube", f"the cell {[x, y, z]} holds {w}")
        for line in (0, y, z), (1, x, z), (2, x, y):
            sums[line] += w
    require(len({cell[:3] for cell in cells}) == len(cells), "cube", "a cell is listed twice")

    # There are as many lines as sums, so if no sum is missed, none comes twice. Each loop stops at
    # its first fault, so a short file with a large n costs little.
    middle = {total for (axis, _, _), total in sums.items() if axis == 2}
    for total in range(n * n, 2 * n * n):
        require(total in middle, "centred", f"no line along the last axis has the sum {total}")
    outer = {sums[line] for line in product((0, 1), range(n), range(n))}
    for total in (*range(n * n), *range(2 * n * n, 3 * n * n)):
        require(total in outer, "cube", f"no line along the first two axes has the sum {total}")
