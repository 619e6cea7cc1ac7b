r"""Latin squares

A *Latin square* of order $n$ is an $n \times n$ array in which each row and each column holds each
of $0, \dots, n-1$ once.

**Statement.** There is a Latin square $L$ of every order $n \ge 1$. The cube with a $1$ in each
cell $(i, j, L_{ij})$, and $0$ elsewhere, has every line sum equal to $1$.

**Proof.** Take $L_{ij} = i + j \bmod n$. In the equation $i + j \equiv k$ any two of $i, j, k$
determine the third. That is the Latin property, and it also says that each line of the cube holds
exactly one of the chosen cells.

>>> cyclic_square(3).tolist()
[[0, 1, 2], [1, 2, 0], [2, 0, 1]]
>>> cells(cyclic_square(2))
((0, 0, 0), (0, 1, 1), (1, 0, 1), (1, 1, 0))
"""

import numpy as np

from sbc.certificate import Certificate, Entry
from sbc.chapter import Part, Statement
from sbc.errors import InputError
from sbc.objects import Ints, Triple, frozen

STATEMENT = Statement(
    "latin-squares", "Section 2.1", parts=[Part(coq=["latin_squares", "latin_line_sums"])]
)


def cyclic_square(n: int) -> Ints:
    if n < 1:
        raise InputError(f"a Latin square has order at least 1, not {n}")
    i, j = np.indices((n, n))
    return frozen((i + j) % n)


def cells(square: Ints) -> tuple[Triple, ...]:
    """The triples (row, column, symbol), row by row."""
    return tuple((i, j, k) for i, row in enumerate(square.tolist()) for j, k in enumerate(row))


def certificate(square: Ints) -> Certificate:
    n = len(square)
    variety = "idempotent" if square.diagonal().tolist() == list(range(n)) else "plain"
    body = {"n": n, "variety": variety, "rows": square.tolist()}
    return Certificate("latin-square", f"{variety} Latin square of order {n} exists", body)


def entries() -> list[Entry]:
    return [
        Entry(f"latin/cyclic-{n}.json", STATEMENT.name, certificate, (cyclic_square(n),))
        for n in (2, 3, 6)
    ]
