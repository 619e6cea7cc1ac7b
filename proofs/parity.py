r"""No square of odd order

**Statement.** If $n$ is odd, no $n \times n$ array of integers has the row and column sums
$0, 1, \dots, 2n-1$.

**Proof.** Each entry lies in one row and one column, so the line sums add up to an even number.
But $0 + 1 + \dots + (2n-1) = n(2n-1)$. For $n = 2k+1$ this is $8k^2 + 6k + 1$, which is odd
whatever $k$ may be. The certificate holds that polynomial, and so settles every odd $n$.

>>> total_of_line_sums()
[8, 6, 1]
"""

import numpy as np

from sbc.certificate import Certificate, Entry
from sbc.chapter import Part, Statement, own_facts

STATEMENT = Statement(
    "parity",
    "Section 1",
    parts=[
        Part(
            facts=[own_facts.NO_ODD_SQUARE],
            coq=["no_odd_square"],
            for_all="n",
            argument="a polynomial identity",
        )
    ],
)


def total_of_line_sums() -> list[int]:
    """The coefficients of n(2n − 1) in k, where n = 2k + 1."""
    n = np.poly1d([2, 1])
    return [int(c) for c in (n * (2 * n - 1)).coefficients]


def certificate() -> Certificate:
    claim = "no square of odd order n has line sums 0..2n-1"
    return Certificate("parity", claim, {"n": [2, 1], "total": total_of_line_sums()})


def entries() -> list[Entry]:
    return [Entry("squares/odd-orders.json", STATEMENT.name, certificate)]
