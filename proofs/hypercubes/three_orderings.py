r"""Three orderings

Let $d = 2m + 1$. A **tile** is *narrow*, of width $1$, or *wide*, of width $3$. Take tiles whose
widths add up to $d$. An **ordering** lays them side by side on the integers $-m, \dots, m$, and
there each has a **centre**: the middle one of the integers that it covers.

**Statement.** For every odd $d \ge 9$ there are tiles of total width $d$, and three orderings of
them, such that each tile's three centres add up to $0$ and the third ordering begins with a wide
tile.

**Proof.** We go from $d$ to $d + 6$, and keep the orderings in a special form. The first is a
sequence $L$ of width $m - 1$, followed by a sequence $R$ of width $m + 2$. The second is $R'L'$,
where $R'$ has the tiles of $R$ and $L'$ those of $L$. The third is any sequence $C$. The induction
starts from these, for $d = 3, 5, 7$, in which the centres do add up to $0$.

$$\begin{array}{llllll} \text{tiles} & L & R & R' & L' & C \\ \hline
\text{one wide} & & (0) & (0) & & (0) \\
\text{five narrow} & (0) & (1, 2, 3, 4) & (2, 4, 1, 3) & (0) & (3, 4, 0, 1, 2) \\
\text{seven narrow} & (0, 1) & (2, 3, 4, 5, 6) & (4, 2, 6, 3, 5) & (0, 1) & (5, 6, 1, 3, 0, 4, 2)
\end{array}$$

For the step, take two new wide tiles $A$ and $B$, and on $-m - 3, \dots, m + 3$ the orderings

$$R' \mid A\,L'\,B, \qquad A\,L\,B \mid R, \qquad B\,C\,A.$$

The bars show that they have the special form again. Say that an old tile had the centres
$(c_1, c_2, c_3)$.

- If it is in $L$, it now has $(c_2, c_1, c_3)$.
- If it is in $R$, it now has $(c_2 - 3, c_1 + 3, c_3)$.
- The tile $A$ has $(0, -m - 2, m + 2)$, and $B$ has $(m + 2, 0, -m - 2)$.

Each of these adds up to $0$. Every odd $d \ge 9$ takes at least one step, so its third ordering
begins with a wide tile.

**The number of tiles.** The valley also needs to count them. Each step adds two wide tiles and no
narrow one. So their number $N$ is odd, and $t \ge N - 7$ of them are wide. For $d = 11$ and
$d = 13$ we have $t = 2$, with $N = 7$ and $N = 9$; for the others $t \ge 3$.

**Credit.** With narrow tiles alone, three such orderings are what is called a Kotzig array.

>>> from sbc.objects.valley import centres
>>> eleven = three_orderings(11)
>>> eleven.tiles
(1, 1, 1, 1, 1, 3, 3)
>>> for ordering in eleven.first, eleven.second, eleven.third:
...     print(ordering, centres(eleven.tiles, ordering))
(2, 4, 1, 3, 5, 0, 6) [2, -3, -5, -2, -4, 0, 4]
(5, 0, 6, 1, 2, 3, 4) [-2, 2, 3, 4, 5, -4, 0]
(6, 3, 4, 0, 1, 2, 5) [0, 1, 2, -2, -1, 4, -4]
"""

from typing import NamedTuple

from sbc.certificate import Entry
from sbc.chapter import Part, Statement
from sbc.errors import HypothesisError
from sbc.objects.valley import NARROW, WIDE

STATEMENT = Statement("three-orderings", "new here", parts=[Part(coq=["three_orderings"])])


class Orderings(NamedTuple):
    """The widths of the tiles, and the sequences L, R, R′, L′ and C of their numbers."""

    tiles: tuple[int, ...]
    left: tuple[int, ...]
    right: tuple[int, ...]
    right_again: tuple[int, ...]
    left_again: tuple[int, ...]
    third: tuple[int, ...]

    @property
    def first(self) -> tuple[int, ...]:
        return self.left + self.right

    @property
    def second(self) -> tuple[int, ...]:
        return self.right_again + self.left_again


STARTS = {
    3: Orderings((WIDE,), (), (0,), (0,), (), (0,)),
    5: Orderings((NARROW,) * 5, (0,), (1, 2, 3, 4), (2, 4, 1, 3), (0,), (3, 4, 0, 1, 2)),
    7: Orderings(
        (NARROW,) * 7, (0, 1), (2, 3, 4, 5, 6), (4, 2, 6, 3, 5), (0, 1), (5, 6, 1, 3, 0, 4, 2)
    ),
}


def widened(old: Orderings) -> Orderings:
    a, b = len(old.tiles), len(old.tiles) + 1
    return Orderings(
        tiles=(*old.tiles, WIDE, WIDE),
        left=old.right_again,
        right=(a, *old.left_again, b),
        right_again=(a, *old.left, b),
        left_again=old.right,
        third=(b, *old.third, a),
    )


def three_orderings(d: int) -> Orderings:
    if d < 9 or d % 2 == 0:
        raise HypothesisError(f"the three orderings need an odd dimension d >= 9, not {d}")
    steps, rest = divmod(d - 3, 6)
    orderings = STARTS[3 + rest]
    for _ in range(steps):
        orderings = widened(orderings)
    return orderings


def entries() -> list[Entry]:
    """Each valley carries its orderings."""
    return []
