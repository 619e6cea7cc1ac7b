r"""The valley

**Statement.** For all odd $d \ge 9$ and odd $n \ge 3$ there is an SBH$(d, n)$.

**Proof.** As in lifting we fill two parallel hyperplanes, so that each line has one *lower* and one
*upper* entry. A table whose rows add up to $0$ makes their sums consecutive. The danger is that the
lower entries for the least sums come out negative. One cell is safe, the floor of the valley, and
we arrange to have so many copies of it that they take all the small sums.

Write $d = 2m + 1$ and $n = 2r + 1$. Take the [three orderings](#three-orderings) of $N$ tiles, $t$
of them wide, and a [centred cube](#centred-cube) $T$ of order $n$. Coordinates, their sums and
digits are residues $0, \dots, n - 1$.

*The table.* It has $n$ columns, each with a **level** and an ordering. Column $0$ has the level $r$
and the third ordering. For each $i = 1, \dots, r - 1$ there follow two columns: the level $i$ with
the first ordering, and the level $-i$ with the first reversed. The last two have the level $0$ with
the first ordering, and the level $-r$ with the second. In column $j$, let $\delta_k(j)$ be $d$
times the level, plus the centre of tile $k$.

Each row adds up to $0$. The levels cancel, so does a centre with its reverse, and that leaves the
tile's three centres $c_1, c_2, c_3$. So the **heights**
$h_k(y) = \delta_k(0) + \dots + \delta_k(y - 1)$ have $h_k(y + 1) - h_k(y) = \delta_k(y)$ all round
the cycle of residues. Apart from $h_k(0) = 0$, they are $rd + c_3$ for odd $y$, and $rd - c_2$ for
$y = n - 1$, and $(r + y/2)d - c_2$ for the other even $y$. Put $b = rd - m + 1$. Then

$$b - 1 \le h_k(y) < nd \quad \text{for } y \ne 0, \qquad h_k(1) \ge b,$$

the last because the third ordering begins with a wide tile, so that no $c_3$ is $-m$.

*The array.* Give each tile as many of the $d$ directions as its width. For a cell, let $y_k$ be the
sum of its coordinates in tile $k$, and $H = \sum h_k(y_k)$. The cell is lower if $\sum y_k$ is $0$,
and upper if it is $1$.

- $X$ is the sum of the first coordinates of the wide tiles, $Y$ that of their second coordinates,
  and $Z$ that of all the other coordinates.
- The **copy** $c$ has as its digits in base $n$ the first two coordinates of each wide tile but
  one. There are $K = n^{2t-2}$ copies.
- The $N$ entries of $z = (1, 1, -2, 1, -1, 1, -1, \dots)$ are units modulo $n$, and add up to $0$.
  The **orbit** $o$ has the digits $y_k - z_k y_0$ for $0 < k < N - 1$. The lower $y$ of one orbit
  are $n$ vectors $y + sz$, and among them each $y_k$ takes each value once.
- The **base** $B$ is $c - (n - 1)$ on the **floor**, where $y = 0$. It is $K + (n - 1)c$ on the
  rest of orbit $0$, and $n(oK + c)$ on the other orbits.

The *coarse* entry is $(B + n - 1)d - H$ in a lower cell, $H - b$ in an upper cell, and $0$ in any
other. The entry is $n^2$ times the coarse entry, plus $T(X, Y, Z)$.

*The sums.* A line is known by its direction and its lower cell, and a lower cell by $y$, $c$, $X$
and $Y$. If the direction is in tile $k$, then the upper cell has $y_k + 1$ for $y_k$. So the coarse
sum is $p - 1$, where

$$p = (B + r)d + m + \delta_k(y_k).$$

Keep $k$, $y$ and $c$, and let $X$ and $Y$ vary. The three directions of a wide tile move $X$, $Y$
and $Z$, so their lines have all the $3n^2$ sums of $T$ added to $n^2(p - 1)$. The direction of a
narrow tile moves $Z$, and has the middle third added. Either way, lay the tile with its centre at
$p$: for each integer $q$ that it covers, these lines have the sums $n^2 q, \dots, n^2 q + n^2 - 1$.

It remains to see that the tiles so laid cover $0, 1, 2, \dots$ without gap or overlap. Cut these
integers into stretches of length $d$. For a fixed $B$, the tiles of a column of level $\ell$ fill
the stretch number $B + r + \ell$. In one copy of an orbit each tile meets each column once.

- The floor has column $0$, and fills the stretch $c$. Its copies fill the first $K$ stretches.
- The rest of orbit $0$ has the levels $-r, \dots, r - 1$, and fills the $n - 1$ stretches from
  $K + (n - 1)c$. Its copies go on up to $nK$.
- Any other orbit has all the levels, and fills the $n$ stretches from $n(oK + c)$.

*No entry is negative.* In an upper cell, either just one $y_k$ is not $0$, and then it is $1$; or
else $H \ge 2(b - 1)$. So $H \ge b$. A cell of the floor has the coarse entry $cd$. The other lower
cells have $B \ge K$, so it is enough that there is **room**:

$$\sum_k \max_y h_k(y) \le (K + n - 1)d.$$

The left side is below $Nnd$, so there is room if $n^{2t-3} \ge N$. For $t \ge 3$ this holds since
$N \le t + 7$, and for $t = 2$ it holds when $n \ge N$. That leaves $n = 3, 5$ for $d = 11$, and
$n = 3, 5, 7$ for $d = 13$. There we add up the heights, and find room to spare.

**Credit.** With narrow tiles alone, the table is a rectangle of consecutive numbers with equal row
sums, as in the theory of magic rectangles.

>>> valley(9, 5).table.tolist()
[[18, 6, -6, -3, -15], [21, 9, -9, 0, -21], [15, 12, -12, 3, -18]]
>>> {cell: room_to_spare(valley(*cell)) for cell in TIGHT}
{(11, 3): 38, (11, 5): 96, (13, 3): 16, (13, 5): 36, (13, 7): 140}
"""

from proofs.hypercubes.centred_cube import centred_cube
from proofs.hypercubes.three_orderings import three_orderings
from proofs.shift import nonnegative
from sbc.certificate import Entry
from sbc.chapter import Part, Statement
from sbc.errors import HypothesisError, InputError
from sbc.objects import Hypercube, Valley
from sbc.objects.valley import Column

STATEMENT = Statement(
    "valley", "new here", uses=("centred-cube", "three-orderings"), parts=[Part(coq=["valley"])]
)

TIGHT = (11, 3), (11, 5), (13, 3), (13, 5), (13, 7)
"""The cells for which the proof adds up the heights."""

LARGEST_ORDER = 1000
"""No larger valley is built, since its centred cube has about 3n² entries."""


def require_buildable(d: int, n: int) -> None:
    if d < 9 or n < 3 or d % 2 == 0 or n % 2 == 0:
        raise HypothesisError(f"the valley needs odd d >= 9 and odd n >= 3, not d = {d}, n = {n}")
    if n > LARGEST_ORDER:
        raise InputError(
            f"the valley for an SBH({d}, {n}) is too large to build: its centred cube has about "
            f"3n^2 entries, and the limit is n = {LARGEST_ORDER:,}"
        )


def valley(d: int, n: int) -> Valley:
    require_buildable(d, n)
    orderings, r = three_orderings(d), n // 2
    columns = [Column(r, orderings.third)]
    for i in range(1, r):
        columns += Column(i, orderings.first), Column(-i, orderings.first[::-1])
    columns += Column(0, orderings.first), Column(-r, orderings.second)
    return Valley(orderings.tiles, tuple(columns), centred_cube(n))


def hypercube(d: int, n: int, start: int = 0) -> Hypercube:
    return Hypercube(valley(d, n), n, nonnegative(start))


def room_to_spare(valley: Valley) -> int:
    return (valley.copies + valley.n - 1) * valley.d - int(valley.heights.max(axis=1).sum())


def path(d: int, n: int) -> str:
    return f"valleys/d{d:02}-n{n:03}.json"


def entry(d: int, n: int) -> Entry:
    require_buildable(d, n)
    return Entry(path(d, n), STATEMENT.name, valley, (d, n))


def entries() -> list[Entry]:
    """The least valley, and those with little room."""
    return [entry(*cell) for cell in [(9, 3), *TIGHT]]
