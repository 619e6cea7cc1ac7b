r"""Labellings, and how they lift

Take a group $U = \mathbb{Z}_{m_1} \times \dots \times \mathbb{Z}_{m_r}$, and $d$ **shifts**
$a_0, \dots, a_{d-1}$ in $U$ whose differences generate it. A **labelling** of dimension $d$ is a
pair of maps $f, g$ from $U$ to the nonnegative integers, such that its $d|U|$ **sums**
$f(u) + g(u + a_i)$ are $0, 1, \dots, d|U| - 1$. Its **period** is the least common multiple of the
$m_j$.

**Statement.** A labelling of dimension $d$ gives an SBH$(d, n)$ for every multiple $n \ge 2$ of its
period.

**Proof.** Take the cells to be the vectors $x$ of $\mathbb{Z}_n^d$, with the unit vectors $e_i$.
Call a cell *lower* if its coordinates add up to $0$, and *upper* if they add up to $1$. No cell is
both, as $n \ge 2$. Since every $m_j$ divides $n$, the rule
$\varphi(x) = x_0 a_0 + \dots + x_{d-1} a_{d-1}$ defines a homomorphism from the cells to $U$.

The lower cells form a subgroup of order $n^{d-1}$. It contains each $e_i - e_j$, whose image is
$a_i - a_j$, so $\varphi$ maps it onto $U$. Each $u$ is therefore the image of the same number
$K = n^{d-1}/|U|$ of lower cells. Number these $k = 0, \dots, K-1$, in lexicographic order, and fill
the array.

- The $k$-th lower cell with the image $u$ holds $f(u) + kd|U|$.
- An upper cell $x$ holds $g(\varphi(x))$.
- Every other cell holds $0$.

Along a line the total of the coordinates takes each value once. So a line in direction $i$ has just
one lower cell $x$, and its one upper cell is $x + e_i$. If $x$ is the $k$-th with the image $u$,
the line has the sum

$$f(u) + g(u + a_i) + kd|U|.$$

Each triple $(i, u, k)$ belongs to exactly one line. For a fixed $k$ the sums are the labelling's,
raised by $kd|U|$. These $K$ intervals abut, and the last ends at $dn^{d-1} - 1$.

To make the sums start at $a$ instead, add $a$ to every lower cell.

>>> small = Labelling("doubling", group=(2,), shifts=((0,), (1,)), f=(0, 2), g=(0, 1))
>>> lift(small, 4).to_numpy().tolist()
[[0, 1, 0, 0], [0, 0, 0, 2], [0, 0, 4, 1], [0, 6, 0, 0]]
>>> lift(small, 4).line_sums().tolist()
[[0, 7, 4, 3], [1, 2, 5, 6]]
"""

from math import prod

import numpy as np

from proofs.shift import nonnegative
from sbc.certificate import Entry
from sbc.certificate.hypercube import labelling_certificate
from sbc.chapter import Part, Statement
from sbc.errors import HypothesisError, InputError
from sbc.objects import Doubling, Hypercube, Labelling
from sbc.objects.hypercube import amount

STATEMENT = Statement("lifting", "new here", parts=[Part(coq=["lifting"])])

LARGEST_ORDER = 10**9  # keeps φ within 64 bits


def lift(labelling: Labelling | Doubling, n: int, start: int = 0) -> Hypercube:
    if n > LARGEST_ORDER:
        raise InputError(f"the order is {amount(n)}, and the limit is {amount(LARGEST_ORDER)}")
    if n < 2 or n % labelling.period:
        raise HypothesisError(f"{n} is not a multiple n >= 2 of the period {labelling.period}")
    if isinstance(labelling, Labelling):
        require_labelling(labelling)
    return Hypercube(labelling, n, nonnegative(start))


def require_labelling(labelling: Labelling) -> None:
    if min(labelling.f + labelling.g) < 0:
        raise HypothesisError("f or g has a negative value")
    sums = labelling.sums()
    for missing in np.flatnonzero(~np.isin(np.arange(sums.size), sums))[:1]:
        raise HypothesisError(f"no sum f(u) + g(u + a) is {missing}")
    if (count := generated(labelling)) < labelling.size:
        raise HypothesisError(
            f"the differences of the shifts generate {count} of the {labelling.size} elements"
        )


def generated(labelling: Labelling) -> int:
    """The order of the subgroup that the differences of the shifts generate."""
    return prod(labelling.indices)


def path(d: int, period: int) -> str:
    return f"labellings/d{d:02}-m{period:03}.json"


def entry(statement: Statement, labelling: Labelling) -> Entry:
    name = path(labelling.d, labelling.period)
    return Entry(name, statement.name, labelling_certificate, (labelling,))


def entries() -> list[Entry]:
    """The labellings come from the chapters that follow."""
    return []
