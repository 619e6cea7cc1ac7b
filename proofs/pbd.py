r"""Designs with blocks of size 4, 5 and 6

**Statement.** There is a PBD$(v, \{4,5,6\})$ for $v = 4, 5, 6, 13, 16, 17, 20, 21, 22$ and for
every $v \ge 24$.

The paper cites this from H. Lenz, *Mitt. Math. Sem. Giessen* 165 (1984), 49–62. Here each design is
built.

**Proof.** For $v = 4, 5, 6$ take one block, and for twenty-one further orders a base design. Each
other order comes by truncate and fill. That needs a row $(m, a, b, e)$ with $v = 4m + a + b + e$ in
which $m+e$, $a+e$ and $b+e$ are $0$, $1$, or smaller orders of this lemma. Where there is a choice
we take the least $m$, then the least $e$, then the least $b$.

- For $v \le 101$, a short search finds a row for which fields provide the transversal design. The
  certificates list the resulting blocks.
- For $102 \le v \le 219$, it finds a row with $\gcd(m, 6) = 1$. These $118$ rows are listed in the
  certificate of the induction.
- For $v \ge 220$, write $v = 24q + 28 + r$ with $0 \le r < 24$, so that $q \ge 8$. Take
  $m = 6q+1$, $a = 24 + r$ and $b = e = 0$. Then $m$ is prime to $6$, and $24 \le a \le 47 < m < v$,
  so $a$ and $m$ are good by induction.

>>> row_for(24), row_for(102), row_for(1000)
(Row(m=5, a=4, b=0, e=0), Row(m=17, a=17, b=17, e=0), Row(m=241, a=36, b=0, e=0))
>>> pbd(24)
<PBD(24, {4,5}) with 30 blocks>
>>> pbd(23)
Traceback (most recent call last):
sbc.errors.Impossible: Lemma 2.2 excludes v = 23: it gives no PBD(23, {4,5,6})
"""

from collections.abc import Iterator
from functools import cache

from proofs import base_designs, truncate_and_fill
from proofs.transversal_designs import has_transversal_design
from proofs.truncate_and_fill import Row
from sbc.certificate import Entry
from sbc.chapter import Part, Statement, own_facts
from sbc.errors import Impossible
from sbc.objects import Design

STATEMENT = Statement(
    "lemma-2.2",
    "Lemma 2.2",
    uses=("base-designs", "truncate-and-fill"),
    parts=[
        Part(
            facts=[own_facts.EVERY_GOOD_ORDER],
            coq=["lemma_2_2"],
            for_all="v",
            argument="by induction, relative to the four rules",
        )
    ],
)

SPORADIC = (4, 5, 6, 13, 16, 17, 20, 21, 22)
THRESHOLD = 24
LAST_EXPLICIT = 101
FIRST_BY_RULE = 220


def is_good(v: int) -> bool:
    return v in (0, 1) or v in SPORADIC or v >= THRESHOLD


def pbd(v: int) -> Design:
    if v < 2 or not is_good(v):
        raise Impossible(f"Lemma 2.2 excludes v = {v}: it gives no PBD({v}, {{4,5,6}})")
    if row := row_for(v):
        return truncate_and_fill.truncate_and_fill(row, pbd)
    if v <= 6:
        return Design.from_blocks(v, [range(v)], "single-block")
    return base_designs.base_design(v)


@cache
def row_for(v: int) -> Row | None:
    """The row that builds the good order v, or None for a single block or a base design."""
    if v >= FIRST_BY_RULE:
        q, r = divmod(v - 28, 24)
        return Row(m=6 * q + 1, a=24 + r, b=0, e=0)
    for row in candidates(v):
        if row.is_cyclic or (v <= LAST_EXPLICIT and has_transversal_design(len(row.groups), row.m)):
            return row
    return None


def candidates(v: int) -> Iterator[Row]:
    """The rows that add up to v and have good parts, smallest m first."""
    for m in range(max(2, (v + 4) // 6), v // 4 + 1):
        for e in (0, 1):
            rest = v - 4 * m - e
            for b in range(max(0, rest - m), rest // 2 + 1):
                if is_good(m + e) and is_good(rest - b + e) and is_good(b + e):
                    yield Row(m, rest - b, b, e)


def statement_for(v: int) -> Statement:
    if row_for(v):
        return truncate_and_fill.STATEMENT
    return STATEMENT if v <= 6 else base_designs.STATEMENT


@cache
def pbd_entry(v: int) -> Entry:
    parts = sorted(set(row.parts)) if (row := row_for(v)) else []
    uses = tuple(map(pbd_entry, parts))
    return Entry(f"designs/pbd-{v:03}.json", statement_for(v).name, pbd, (v,), uses, order=v)


def entries() -> list[Entry]:
    """The sporadic orders. The others enter a bundle with the cubes that use them."""
    return [pbd_entry(v) for v in SPORADIC]
