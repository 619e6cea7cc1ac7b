"""The problem in two dimensions: squares with line sums 0…2n−1, and why n cannot be odd."""

from sbc.checker import schema
from sbc.checker.errors import require
from sbc.checker.facts import NoOddSquare
from sbc.checker.reading import check_limit
from sbc.checker.steps import Step
from sbc.checker.verdicts import Finding


def check_square(file: schema.Square, max_order: int) -> Finding:
    n = file.n
    check_limit(n, max_order)
    require(n >= 1, "order", f"there is no square of order {n}")
    sums = [0] * (2 * n)  # the rows, then the columns
    seen = set()
    for r, c, w in file.cells:
        require(0 <= r < n and 0 <= c < n, "cells", f"{[r, c]} is outside the square")
        require((r, c) not in seen, "cells", f"{[r, c]} is given twice")
        require(w >= 0, "cells", f"{[r, c]} has the negative entry {w}")
        seen.add((r, c))
        sums[r] += w
        sums[n + c] += w
    missing = sorted(set(range(2 * n)) - set(sums))
    require(not missing, "line sums", f"no line has the sums {missing[:10]}")
    return Finding(f"a {n}x{n} square has line sums 0..{2 * n - 1}", statement=Step.SQUARE)


def check_parity(file: schema.Parity, max_order: int) -> Finding:
    """The line sums count each entry twice, so their total n(2n − 1) would have to be even.

    The file gives n = 2k + 1 and that total as polynomials in k, the highest coefficient first.
    """
    require(file.n == (2, 1), "parity", f"n = {list(file.n)} is not the general odd number [2, 1]")
    s, t = file.n
    total = (2 * s * s, 4 * s * t - s, 2 * t * t - t)  # (sk + t)(2sk + 2t − 1)
    require(file.total == total, "parity", f"the total is {list(total)}, not {list(file.total)}")
    require([c % 2 for c in file.total] == [0, 0, 1], "parity", "the total is not always odd")
    claim = "no square of odd order n has line sums 0..2n-1"
    return Finding(claim, shown=(NoOddSquare(),), statement=Step.PARITY)
