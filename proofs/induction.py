r"""Induction to every order

This is the last of the four rules. A table of orders is only evidence; this step reaches them all.

**Statement.** Let $B$ be a set of orders known to be good, and let $T$ be a threshold. Suppose that
each $v \ge T$ outside $B$ has a row $(m, a, b, e)$ with

$$v = 4m + a + b + e, \quad 0 \le b \le a \le m, \quad e \in \{0, 1\}, \quad \gcd(m, 6) = 1,$$

in which each of $m+e$, $a+e$, $b+e$ is less than $v$, and is $0$, $1$, in $B$, or at least $T$.
Then each $v \ge T$ is good. If there is also an SBC$(n)$ for $2 \le n \le 5$, and for each other
$n < T - 1$ with $n + 1 \notin B$, then there is one for every $n \ge 2$.

**Proof.** Suppose that some $v \ge T$ is not good, and take the least. It is not in $B$, so it has
a row. Each of $m+e$, $a+e$, $b+e$ is $0$, $1$ or in $B$, or else lies between $T$ and $v - 1$; in
each event it is good. The cyclic rule gives a TD$(6, m)$, and truncate and fill makes $v$ good
after all.

That first half completes Lemma 2.2, and uses no cubes. For the second, let $n \ge 6$. If $n+1$ is
in $B$ or at least $T$, point deletion gives an SBC$(n)$. The other orders were assumed.

**The certificate.** It has $T = 24$, and $B$ is the orders of Lemma 2.2 up to $101$, whose block
lists it cites. It has one row for each $v$ from $102$ to $219$. Beyond that it has a family for
each $r = 0, \dots, 23$: for every $q \ge 8$,

$$v = 24q + 28 + r, \quad m = 6q + 1, \quad a = 24 + r, \quad b = e = 0.$$

Each entry has the form $sq + t$, so the checker decides each condition for all $q$ at once. An
equation holds if the coefficients agree. An inequality holds if it does at $q = 8$ and the slopes
are in the same order. The value of $m$ mod $6$ repeats after six steps, and an increasing entry has
only finitely many values below $T$ to look up in $B$. Finally the families hold each residue mod
$24$, so only the orders below their first members must be found among the rows or in $B$.

>>> families()[0]
{'from': 8, 'v': [24, 28], 'm': [6, 1], 'a': [0, 24], 'b': [0, 0], 'e': [0, 0]}
>>> direct_orders()
[2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 13, 14, 17, 18, 22]
"""

from itertools import count
from typing import Any

from proofs import cyclic_td, point_deletion, truncate_and_fill
from proofs.k444 import gadget_entry
from proofs.marked_designs import host_of
from proofs.pbd import FIRST_BY_RULE, LAST_EXPLICIT, THRESHOLD, is_good, pbd_entry, row_for
from proofs.theorem import case, cube_entry
from sbc.certificate import Certificate, Entry
from sbc.chapter import Part, Statement

RULES = (cyclic_td.STATEMENT.name, truncate_and_fill.STATEMENT.name, point_deletion.STATEMENT.name)

STATEMENT = Statement(
    "strong-induction",
    "for Theorem 4.1",
    uses=(*RULES, "lemma-2.2", "gadgets", "k444"),
    parts=[
        Part("designs", coq=["strong_induction"]),
        Part("cubes", coq=["strong_induction_cubes"]),
    ],
)


def families() -> list[dict[str, Any]]:
    """With m = 6q + 1, each a gives a class v = 4m + a mod 24. A pair [s, t] stands for sq + t."""
    values = range(THRESHOLD, THRESHOLD + 24)
    first = next(q for q in count() if max(values) <= 6 * q + 1)  # from here on, a ≤ m
    return [
        {"from": first, "v": [24, 4 + a], "m": [6, 1], "a": [0, a], "b": [0, 0], "e": [0, 0]}
        for a in values
    ]


def base_orders() -> list[int]:
    return [v for v in range(2, LAST_EXPLICIT + 1) if is_good(v)]


def direct_orders() -> list[int]:
    return [n for n in range(2, THRESHOLD) if case(n) != "point-deletion"]


def certificate() -> Certificate:
    rows = filter(None, map(row_for, range(LAST_EXPLICIT + 1, FIRST_BY_RULE)))
    body = {
        "rules": [*RULES, STATEMENT.name],
        "threshold": THRESHOLD,
        "base": base_orders(),
        "rows": [{"v": row.v, **row._asdict()} for row in rows],
        "families": families(),
        "direct": direct_orders(),
    }
    claim = "SBC(n) exists for every n >= 2, relative to the four rules"
    return Certificate("induction", claim, body)


def induction_entry() -> Entry:
    hosts = [host for k in (4, 5, 6) for host in (host_of(k - 1, k - 1), host_of(k, 0))]
    uses = (
        *map(pbd_entry, base_orders()),
        *map(cube_entry, direct_orders()),
        *map(gadget_entry, hosts),
    )
    return Entry("induction.json", STATEMENT.name, certificate, uses=uses)


def entries() -> list[Entry]:
    """The induction enters only a bundle that has all its base designs; see `proofs.cubes.plan`."""
    return []
