r"""Idempotent Latin squares

A Latin square is *idempotent* if $L_{ii} = i$ for each $i$.

**Statement.** An idempotent Latin square exists for each order $n \ne 2$. These squares correspond
one to one with the triangle decompositions of $K_3 \times K_n$.

**Proof.** For odd $n$ take $L_{ij} = (i+j)/2 \bmod n$. For even $n \ge 4$ start from the square of
order $n-1$. Its cells $(i, i+1)$, taken mod $n-1$, lie off the diagonal, one in each row and each
column. They hold the distinct symbols $i + 1/2$. Add a last row and a last column. Copy each of
these symbols to the new end of its row and of its column, and write the new symbol $n-1$ in its old
place and in the corner. For $n = 2$, the diagonal $0, 1$ leaves no symbol for the cell $(0, 1)$.

The diagonal of an idempotent square consists of just the $n$ missing triangles. So the other cells
decompose $K_3 \times K_n$, and conversely.

>>> idempotent_square(4).tolist()
[[0, 3, 1, 2], [2, 1, 3, 0], [3, 0, 2, 1], [1, 2, 0, 3]]
"""

import numpy as np

from proofs import latin_decomposition, latin_squares
from sbc.certificate import Entry
from sbc.chapter import Part, Statement
from sbc.errors import Impossible
from sbc.objects import Host, Ints, frozen

STATEMENT = Statement(
    "idempotent",
    "Section 2.3",
    uses=("latin-decomposition",),
    parts=[
        Part("they exist", coq=["idempotent_squares"]),
        Part("the correspondence", coq=["idempotent_decomposition"]),
    ],
)


def idempotent_square(n: int) -> Ints:
    if n == 2:
        raise Impossible("there is no idempotent Latin square of order 2")
    if n % 2 or n < 1:
        return frozen(latin_squares.cyclic_square(n) * ((n + 1) // 2) % n)
    last = n - 1
    square = np.pad(idempotent_square(last), (0, 1), constant_values=last)
    i = np.arange(last)
    j = (i + 1) % last
    square[i, last] = square[last, j] = square[i, j]
    square[i, j] = last
    return frozen(square)


def entries() -> list[Entry]:
    found = []
    for n in (3, 4, 5, 6):
        host, square = Host.holey(n), idempotent_square(n)
        for path, make, arguments in (
            (f"latin/idempotent-{n}.json", latin_squares.certificate, (square,)),
            (f"latin/triangles-k3xk{n}.json", latin_decomposition.certificate, (host, square)),
        ):
            found.append(Entry(path, STATEMENT.name, make, arguments))
    return found
