r"""Truncate and fill

This is the second of the four rules. Call $v$ *good* if there is a PBD$(v, \{4,5,6\})$. The orders
$0$ and $1$ are good, since they have no pairs to cover.

**Statement.** Let $0 \le b \le a \le m$ and $e \in \{0, 1\}$. Suppose that there is a TD$(6, m)$,
and that $m+e$, $a+e$ and $b+e$ are good. Then $v = 4m + a + b + e$ is good. A TD$(5, m)$ is enough
if $b = 0$, and a TD$(4, m)$ if $a = 0$.

We call the parameters $(m, a, b, e)$ a *row* for $v$.

**Proof.** Keep four groups whole. Keep only $a$ points of the fifth group and $b$ of the sixth, and
remove the others from their blocks. Each block loses at most two points, so it has size $4$, $5$ or
$6$. If $b = 0$, nothing of the sixth group is left, so we may as well start from a TD$(5, m)$;
likewise from a TD$(4, m)$ if $a = 0$.

Add $e$ new points. On each group together with the new points, lay a design with blocks of size
$4$, $5$, $6$; the hypothesis provides one. Two points of different groups lie in one truncated
block, and in no block of a filling. Two points of one group, or a point of a group and the new
point, lie in one block of that group's filling and in no other block. As $e \le 1$, there is no
pair of new points for the fillings to repeat.

>>> from proofs.pbd import pbd
>>> row = Row(m=5, a=4, b=1, e=0)
>>> row.v, row.parts
(25, [5, 5, 5, 5, 4])
>>> truncate_and_fill(row, pbd)
<PBD(25, {4,5,6}) with 30 blocks>
"""

from collections.abc import Callable
from math import gcd
from typing import NamedTuple

import numpy as np

from proofs.cyclic_td import cyclic_td
from proofs.transversal_designs import transversal_design
from sbc.certificate import Entry
from sbc.chapter import Part, Statement
from sbc.errors import HypothesisError
from sbc.objects import Design

STATEMENT = Statement(
    "truncate-and-fill",
    "for Lemma 2.2",
    uses=("cyclic-td",),
    made_from=("transversal-designs",),
    parts=[Part(coq=["truncate_and_fill"])],
)


class Row(NamedTuple):
    """The parameters of one use of the rule."""

    m: int
    a: int
    b: int
    e: int

    @property
    def v(self) -> int:
        return 4 * self.m + self.a + self.b + self.e

    @property
    def groups(self) -> list[int]:
        """The sizes of the groups that are not empty."""
        return [size for size in (*[self.m] * 4, self.a, self.b) if size]

    @property
    def parts(self) -> list[int]:
        """The orders of the fillings that have blocks."""
        return [size + self.e for size in self.groups if size + self.e > 1]

    @property
    def is_cyclic(self) -> bool:
        return gcd(self.m, 6) == 1


def truncate_and_fill(row: Row, filling: Callable[[int], Design]) -> Design:
    """The groups are consecutive runs of points, and the new point comes last."""
    m, a, b, e = row
    if not (0 <= b <= a <= m and e in (0, 1)):
        raise HypothesisError(f"truncate and fill needs 0 <= b <= a <= m and e = 0 or 1: {row}")
    k = len(row.groups)
    starts = np.cumsum([0, *row.groups[:-1]])
    td = cyclic_td(m)[:, :k] if row.is_cyclic else transversal_design(k, m)

    kept = td < row.groups
    sizes, points = kept.sum(axis=1), td + starts
    arrays = [points[kept & (sizes == size)[:, None]].reshape(-1, size) for size in (4, 5, 6)]
    del td, kept, sizes, points  # at order 10,000 they are half a gigabyte

    fillings = {order: filling(order) for order in set(row.parts)}
    for start, size in zip(starts, row.groups, strict=True):
        if size + e > 1:
            group = np.array([*range(start, start + size), *[row.v - 1] * e])
            arrays += [group[blocks] for blocks in fillings[size + e].arrays]
    return Design.from_arrays(row.v, arrays, "truncate-and-fill", **row._asdict())


def entries() -> list[Entry]:
    """The instances are designs, which Lemma 2.2 lists."""
    return []
