"""The rows that the book's map and table show.

One line of a manifest can claim 100,000 cells. The book shows a bounded number of rows beyond
those with a certificate of their own, so that its size follows the size of the certificates.
"""

from collections.abc import Sequence
from itertools import islice

from msgspec.structs import replace

from sbc.checker import Row

MOST_CELLS = 1500  # of a grid of hypercubes
FEWEST_ORDERS = 30  # that a grid of many dimensions keeps
MOST_MISSING = 200  # orders that are claimed and have no certificate


def shown(rows: Sequence[Row]) -> list[Row]:
    """The rows for the map and the table, in their own order. For most bundles, all of them."""
    if any(row.d for row in rows):
        return corner(rows)
    missing = set(islice((row for row in rows if not row.certificate), MOST_MISSING))
    return [row for row in rows if row.certificate or row in missing]


def corner(rows: Sequence[Row]) -> list[Row]:
    """The cells of the least dimensions and orders: a rectangle of at most MOST_CELLS."""
    dimensions, orders = sorted({row.d for row in rows}), sorted({row.n for row in rows})
    orders = orders[: max(FEWEST_ORDERS, MOST_CELLS // len(dimensions))]
    dimensions = dimensions[: MOST_CELLS // len(orders)]
    return [row for row in rows if row.d <= dimensions[-1] and row.n <= orders[-1]]


def lines(rows: Sequence[Row]) -> list[list[Row]]:
    """The rows on each line of the table. Cells that differ in their order alone share one."""
    alike: dict[Row, list[Row]] = {}
    for row in rows:
        alike.setdefault(replace(row, n=0) if row.d else row, []).append(row)
    return list(alike.values())


def anchor(row: Row) -> str:
    """The row's id in the page."""
    return f"d-{row.d}-n-{row.n}" if row.d else f"n-{row.n}"
