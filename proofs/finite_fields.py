r"""Finite fields

**Statement.** For each prime power $q = p^k$ there is a field $\mathrm{GF}(q)$ with $q$ elements.

**Source.** This is in every textbook of algebra. It is not proved here, and nothing here rests on
it: some of our designs were made from fields, but the checker and Coq count their pairs.

The code takes the first irreducible polynomial $f$ of degree $k$ over the integers mod $p$. A
nonzero polynomial of degree below $k$ is prime to $f$, so Euclid's algorithm gives it an inverse
mod $f$. Hence the $p^k$ residues mod $f$ form a field. A residue is numbered by reading its
coefficients as digits in base $p$, so that $0$ and $1$ keep their names.

>>> field(4).multiplication.tolist()
[[0, 0, 0, 0], [0, 1, 2, 3], [0, 2, 3, 1], [0, 3, 1, 2]]
"""

from collections import Counter
from functools import lru_cache
from itertools import product
from math import isqrt
from typing import NamedTuple

import numpy as np

from sbc.certificate import Certificate, Entry
from sbc.chapter import Statement
from sbc.errors import Impossible
from sbc.objects import Ints, frozen

STATEMENT = Statement("finite-fields", "Section 2.2", cited=True)


class Field(NamedTuple):
    addition: Ints
    multiplication: Ints


def factors(n: int) -> dict[int, int]:
    """Each prime that divides n ≥ 1, in increasing order, with its exponent."""
    if n > 10**9:  # too large for trial division, and worth the time that sympy takes to load
        from sympy import factorint

        return {int(p): int(k) for p, k in sorted(factorint(n).items())}
    primes: list[int] = []
    for p in range(2, isqrt(n) + 1):
        while n % p == 0:
            primes.append(p)
            n //= p
    return dict(Counter(primes if n == 1 else [*primes, n]))


def irreducible(p: int, k: int) -> tuple[int, ...]:
    """The first monic polynomial of degree k mod p that is no product, highest coefficient first.

    >>> irreducible(2, 3)
    (1, 0, 1, 1)
    """

    def monic(degree: int) -> list[tuple[int, ...]]:
        return [(1, *rest) for rest in product(range(p), repeat=degree)]

    pairs = (pair for d in range(1, k // 2 + 1) for pair in product(monic(d), monic(k - d)))
    products = {tuple(np.convolve(g, h) % p) for g, h in pairs}
    return next(f for f in monic(k) if f not in products)


@lru_cache(maxsize=32)
def field(q: int) -> Field:
    if q < 2 or len(factors(q)) != 1:
        raise Impossible(f"the construction needs a field of order {q}, which is not a prime power")
    [(p, k)] = factors(q).items()
    digits = np.array(list(product(range(p), repeat=k)))  # highest coefficient first
    f = np.array(irreducible(p, k)[1:])

    products = np.zeros((q, q, k), dtype=np.int64)
    for place in range(k):  # Horner's rule: multiply by x, reduce mod f, add the next term
        times_x = np.pad(products[..., 1:], ((0, 0), (0, 0), (0, 1))) - products[..., :1] * f
        products = (times_x + digits[:, None, [place]] * digits) % p
    place_values = p ** np.arange(k)[::-1]
    sums = (digits[:, None] + digits) % p
    return Field(frozen(sums @ place_values), frozen(products @ place_values))


def certificate(q: int) -> Certificate:
    tables = {name: table.tolist() for name, table in field(q)._asdict().items()}
    return Certificate("field", f"GF({q}) exists", {"q": q, **tables})


def entries() -> list[Entry]:
    return [Entry(f"fields/gf-{q}.json", STATEMENT.name, certificate, (q,)) for q in (3, 4, 8, 9)]
