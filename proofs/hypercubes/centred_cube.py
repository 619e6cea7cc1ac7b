r"""A centred cube

An SBC$(n)$ is **centred** if its lines along the last axis have the middle third of the sums:
$n^2, \dots, 2n^2 - 1$.

**Statement.** For every odd $n \ge 3$ there is a centred SBC$(n)$.

**Proof.** For $n = 3$ one is written out at the end of this chapter. Let $n \ge 5$. We first make
an $n \times n$ matrix $M$, with its indices taken modulo $n$, whose rows and columns have the sums
$0, \dots, n-1$ and $2n, \dots, 3n-1$, and whose broken antidiagonals have the sums
$n, \dots, 2n-1$. Start from zeros, with this top left corner.

$$\begin{pmatrix} 2 & 0 & n-1 & n & 0 \\ n & 0 & 0 & n-2 & 2 \\ 0 & 0 & 0 & 0 & 0 \\
0 & 0 & 0 & 1 & 0 \\ 0 & n-2 & 0 & 0 & 0 \end{pmatrix}$$

Put $a - 2$ in the cell $(a, a)$ for $5 \le a < n$. For each even $a$ with $4 \le a < n$, put $n$ in
both $(a, a - 1)$ and $(a, a + 1)$. The last of these cells wraps round into column $0$.

- *Rows and columns.* The first five rows have the sums $2n + 1$, $2n$, $0$, $1$ and $3n - 2$. The
  first five columns have $2n + 2$, $n - 2$, $n - 1$, $3n - 1$ and $2$. For $a \ge 5$, row $a$ and
  column $a$ both meet $a - 2$, and just one of them also meets two entries $n$. That supplies the
  missing sums, $3, \dots, n - 3$ and $2n + 3, \dots, 3n - 3$.
- *Antidiagonals.* Sort the entries by the total of their two indices, as written above and not
  reduced. Each odd total $1, 3, \dots, 2n - 1$ gets $n$. The even totals $0, 2, \dots, 2n - 2$ get
  $2, n - 1, n - 2, 1, 0$ and then $3, \dots, n - 3$, which is each number below $n$ once. As $n$
  is odd, a broken antidiagonal is made of one odd total and one even one.

When a line sum is divided by $n$, the quotient will come from $M$ and the remainder from one plane
of cells. For $0 \le X, Y, Z < n$ put

$$T(X, Y, Z) = n \cdot M(Y + Z, X - Z) + \begin{cases} Z & \text{if } X + 2Y + Z \equiv 0, \\
0 & \text{otherwise.} \end{cases}$$

Since $n$ is odd, each line meets that plane once. A line along $X$ runs through the row $Y + Z$ of
$M$, and a line along $Y$ through the column $X - Z$. Either has $n$ times that sum, plus $Z$. A
line along $Z$ runs through the antidiagonal $X + Y$, and has $n$ times its sum, plus the residue of
$-X - 2Y$. In all three cases, the $n$ lines that share a sum $s$ of $M$ differ in the remainder,
so they have the sums $ns, \dots, ns + n - 1$.

>>> matrix(5).tolist()
[[2, 0, 4, 5, 0], [5, 0, 0, 3, 2], [0, 0, 0, 0, 0], [0, 0, 0, 1, 0], [5, 3, 0, 5, 0]]
>>> for layer in ORDER_3:
...     print(layer)
((0, 15, 0), (5, 1, 10), (0, 3, 10))
((0, 2, 10), (5, 0, 9), (2, 1, 6))
((0, 6, 11), (8, 0, 3), (0, 0, 10))
>>> sorted(sum(line) for layer in ORDER_3 for line in layer)
[9, 10, 11, 12, 13, 14, 15, 16, 17]
"""

import numpy as np

from sbc.certificate import Entry
from sbc.chapter import Part, Statement
from sbc.errors import HypothesisError
from sbc.objects import Ints

STATEMENT = Statement("centred-cube", "new here", parts=[Part(coq=["centred_cubes"])])

ORDER_3 = (
    ((0, 15, 0), (5, 1, 10), (0, 3, 10)),
    ((0, 2, 10), (5, 0, 9), (2, 1, 6)),
    ((0, 6, 11), (8, 0, 3), (0, 0, 10)),
)


def matrix(n: int) -> Ints:
    m = np.zeros((n, n), np.int64)
    m[:5, :5] = [
        [2, 0, n - 1, n, 0],
        [n, 0, 0, n - 2, 2],
        [0, 0, 0, 0, 0],
        [0, 0, 0, 1, 0],
        [0, n - 2, 0, 0, 0],
    ]
    for a in range(5, n):
        m[a, a] = a - 2
    for a in range(4, n, 2):
        m[a, a - 1] = m[a, (a + 1) % n] = n
    return m


def centred_cube(n: int) -> Ints:
    """A row (X, Y, Z, w) for each cell that is not 0, in lexicographic order."""
    if n < 3 or n % 2 == 0:
        raise HypothesisError(f"the centred cube needs an odd order n >= 3, not {n}")
    if n == 3:
        return np.array([(*cell, w) for cell, w in np.ndenumerate(np.array(ORDER_3)) if w])

    # Only about 3n² cells need a look: those on the plane, and those over an entry of M.
    m, z = matrix(n), np.arange(n)
    rows, columns = np.nonzero(m)
    over_entries = np.add.outer(columns, z), np.subtract.outer(rows, z), z
    on_plane = np.subtract.outer(-2 * z, z), z[:, None], z
    places = [np.ravel_multi_index(cells, (n, n, n), "wrap") for cells in (over_entries, on_plane)]
    x, y, z = np.unravel_index(np.union1d(*places), (n, n, n))
    w = n * m[(y + z) % n, (x - z) % n] + z * ((x + 2 * y + z) % n == 0)
    return np.stack([x, y, z, w], axis=1).compress(w > 0, axis=0)


def entries() -> list[Entry]:
    """Each valley carries its centred cube."""
    return []
