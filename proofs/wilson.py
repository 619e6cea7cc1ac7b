r"""Wilson’s theorem

**Statement.** Fix a set $K$ of block sizes. Let $\alpha$ be the greatest common divisor of the
numbers $k - 1$, and $\beta$ that of the numbers $k(k-1)$, for $k \in K$. A PBD$(v, K)$ exists for
each large enough $v$ such that $\alpha$ divides $v - 1$ and $\beta$ divides $v(v-1)$.

**Source.** The paper cites R. M. Wilson, *J. Combin. Theory Ser. A* 13 (1972), 246–273. It is not
proved here, and nothing here rests on it. Lemma 2.2 is proved by construction.

>>> moduli({3}), moduli({4, 5, 6})
((2, 6), (1, 2))
"""

from math import gcd

from sbc.certificate import Entry
from sbc.chapter import Statement

STATEMENT = Statement("wilson", "Section 2.2", cited=True)


def moduli(sizes: set[int]) -> tuple[int, int]:
    return gcd(*(k - 1 for k in sizes)), gcd(*(k * (k - 1) for k in sizes))


def entries() -> list[Entry]:
    return []
