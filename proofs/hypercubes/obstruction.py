r"""No odd order in an even dimension

An **SBH**$(d, n)$ is an $n \times \dots \times n$ array of nonnegative integers, in $d$ dimensions,
whose line sums are $0, 1, \dots, dn^{d-1} - 1$. A **line** in direction $i$ is a set of $n$ cells
that agree in every coordinate but the $i$-th. An SBH$(3, n)$ is an SBC$(n)$.

**Statement.** If $d \ge 2$ is even and $n$ is odd, there is no SBH$(d, n)$.

**Proof.** Let $T$ be the total of all the entries, and $L = n^{d-1}$ the number of lines in one
direction. Those lines partition the cells, so their sums add up to $T$. Over all $d$ directions,
$dT = 0 + 1 + \dots + (dL - 1)$, which is to say $2T = L(dL - 1)$. If $n$ is odd then so is $L$, and
if $d$ is even then $dL - 1$ is odd. So $2T$ would be odd.

The case $d = 2$ is the paper's remark on squares. The order $1$ fails in every dimension $d \ge 2$,
since its $d$ lines are one cell and so have equal sums.

>>> [n for n in range(1, 8) if obstruction(4, n)]
[1, 3, 5, 7]
>>> obstruction(4, 3)
'twice the total of its entries would be n^(d-1) * (d*n^(d-1) - 1), which is odd'
"""

from sbc.certificate import Entry
from sbc.chapter import Part, Statement, own_facts

STATEMENT = Statement(
    "obstruction",
    "new here",
    parts=[Part(instances=[own_facts.NO_ODD_SQUARE], coq=["no_hypercube"])],
)


def obstruction(d: int, n: int) -> str | None:
    """Why there is no SBH(d, n), if this chapter shows that."""
    if n == 1:
        return f"its {d} lines are one cell, so their sums are equal"
    if d % 2 == 0 and n % 2 == 1:
        return "twice the total of its entries would be n^(d-1) * (d*n^(d-1) - 1), which is odd"
    return None


def entries() -> list[Entry]:
    """A parity needs no certificate."""
    return []
