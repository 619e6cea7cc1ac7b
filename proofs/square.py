r"""Squares of even order

**Statement.** If $n$ is even, some $n \times n$ array of nonnegative integers has the row and
column sums $0, 1, \dots, 2n-1$.

**Proof.** Put $n/2$ blocks of size $2 \times 2$ down the diagonal, and zeros elsewhere. Block $t$,
counted from $0$, has the rows $(2t, 2t)$ and $(2t+1, 2t+2)$. Its row sums are $4t$ and $4t+3$, and
its column sums are $4t+1$ and $4t+2$. No line meets two blocks, so each sum occurs once.

>>> square(4)
[(0, 0, 0), (0, 1, 0), (1, 0, 1), (1, 1, 2), (2, 2, 2), (2, 3, 2), (3, 2, 3), (3, 3, 4)]
"""

from sbc.certificate import Certificate, Entry
from sbc.chapter import Part, Statement
from sbc.errors import Impossible

STATEMENT = Statement("square", "Section 1", parts=[Part(coq=["even_square"])])


def square(n: int) -> list[tuple[int, int, int]]:
    """The cells of the diagonal blocks, as (row, column, value)."""
    if n < 2 or n % 2:
        raise Impossible(f"no square of order {n} has consecutive line sums: n must be even")
    return [
        cell
        for i in range(0, n, 2)
        for cell in ((i, i, i), (i, i + 1, i), (i + 1, i, i + 1), (i + 1, i + 1, i + 2))
    ]


def certificate(n: int) -> Certificate:
    claim = f"a {n}x{n} square has line sums 0..{2 * n - 1}"
    return Certificate("square", claim, {"n": n, "cells": [c for c in square(n) if c[2]]})


def entries() -> list[Entry]:
    return [Entry(f"squares/order-{n}.json", STATEMENT.name, certificate, (n,)) for n in (2, 4, 6)]
