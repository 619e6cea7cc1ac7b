"""Latin squares, and the triangle decompositions that are read off them."""

import numpy as np

from sbc.checker import schema
from sbc.checker.blocks import Ints, first
from sbc.checker.errors import Rejected, require
from sbc.checker.gadgets import check_partition
from sbc.checker.hosts import ThreePart, host_of, sides
from sbc.checker.reading import check_limit
from sbc.checker.steps import Step
from sbc.checker.verdicts import Finding


def as_table(rows: list[list[int]], n: int, obligation: str) -> Ints:
    """The rows as an array, which must be n×n with entries in 0…n−1."""
    require(len(rows) == n > 0, obligation, f"{len(rows)} rows for order {n}")
    for r, row in enumerate(rows):
        require(len(row) == n, obligation, f"row {r} has {len(row)} entries, not {n}")
        require(min(row) >= 0 and max(row) < n, obligation, f"row {r} goes outside 0..{n - 1}")
    return np.array(rows, np.int64)


def check_latin(rows: list[list[int]]) -> Ints:
    square = as_table(rows, len(rows), "Latin square")
    for name, lines in (("row", square), ("column", square.T)):
        if (i := first((np.sort(lines) != np.arange(len(rows))).any(axis=1))) is not None:
            symbol = np.bincount(lines[i]).argmax()
            raise Rejected("Latin square", f"{name} {i} repeats the symbol {symbol}")
    return square


def is_idempotent(rows: list[list[int]]) -> bool:
    return all(row[i] == i for i, row in enumerate(rows))


def check_latin_square(file: schema.LatinSquare, max_order: int) -> Finding:
    check_limit(file.n, max_order)
    require(len(check_latin(file.rows)) == file.n, "order", f"it is {len(file.rows)}, not {file.n}")
    variety = "idempotent" if is_idempotent(file.rows) else "plain"
    require(file.variety == variety, "variety", f"the square is {variety}, not {file.variety}")
    statement = Step.IDEMPOTENT if variety == "idempotent" else Step.LATIN_SQUARES
    return Finding(f"{variety} Latin square of order {file.n} exists", statement=statement)


def check_triangulation(file: schema.Triangulation, max_order: int) -> Finding:
    host, g = host_of(file.host, max_order), len(check_latin(file.rows))
    if not isinstance(host, ThreePart) or host.name not in (f"K({g},{g},{g})", f"K3xK{g}"):
        raise Rejected("host", f"{host.name} is not K({g},{g},{g}) or K3xK{g}")
    require(host.marks or is_idempotent(file.rows), "Latin square", "it is not idempotent")

    cells = [(r, c) for r in range(g) for c in range(g) if host.marks or r != c]
    expected = [(r, g + c, 2 * g + file.rows[r][c]) for r, c in cells]
    check_partition(host, (edge for t in file.triangles for edge in sides(t)), "decomposition")
    require(file.triangles == expected, "decomposition", "these are not the square's triangles")
    holes = () if host.marks else (Step.IDEMPOTENT,)
    route = *holes, Step.LATIN_DECOMPOSITION, Step.LATIN_SQUARES
    claim = f"{host.name} has a triangle decomposition, read off a Latin square"
    return Finding(claim, statement=route[0], routes=(route,))
