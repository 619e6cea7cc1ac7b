r"""The cyclic transversal design

This is the first of the four rules that carry the theorem to every $n$.

**Statement.** If $\gcd(m, 6) = 1$, there is a TD$(6, m)$.

**Proof.** For each $x$ and $y$ mod $m$ take the block $(x, x+y, x+2y, x+3y, x+4y, y)$. We must show
that any two entries determine $x$ and $y$. If one of them is the last, it is $y$, and the other
gives $x$. Otherwise they are $x + iy$ and $x + jy$ with $0 \le i < j \le 4$, and their difference
is $(j-i)y$. Now $j - i$ is $1$, $2$, $3$ or $4$, which is a unit mod $m$. So the difference gives
$y$, and then either entry gives $x$. Thus the $m^2$ blocks show each of the $m^2$ pairs of values
once, in any two places.

>>> cyclic_td(5).tolist()[:3]
[[0, 0, 0, 0, 0, 0], [0, 1, 2, 3, 4, 1], [0, 2, 4, 1, 3, 2]]
"""

from math import gcd

import numpy as np

from proofs.transversal_designs import as_design
from sbc.certificate import Entry
from sbc.chapter import Part, Statement
from sbc.errors import HypothesisError
from sbc.objects import Design, Ints

STATEMENT = Statement("cyclic-td", "for Lemma 2.2", parts=[Part(coq=["cyclic_td"])])


def cyclic_td(m: int) -> Ints:
    if gcd(m, 6) != 1:
        raise HypothesisError(f"the cyclic TD(6, m) needs gcd(m, 6) = 1, but m = {m}")
    x, y = np.indices((m, m)).reshape(2, -1)
    return np.column_stack([*((x + i * y) % m for i in range(5)), y])


def design(m: int) -> Design:
    return as_design(cyclic_td(m))


def entries() -> list[Entry]:
    return [Entry(f"designs/td-6-{m}.json", STATEMENT.name, design, (m,)) for m in (5, 7)]
