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

from functools import lru_cache
from itertools import product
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
    from sympy import factorint

    return {int(p): int(k) for p, k in sorted(factorint(n).items())}


@lru_cache(maxsize=32)
def field(q: int) -> Field:
    from sympy import ZZ
    from sympy.polys.galoistools import gf_irreducible_p

    if q < 2 or len(factors(q)) != 1:
        raise Impossible(f"the construction needs a field of order {q}, which is not a prime power")
    [(p, k)] = factors(q).items()
    digits = np.array(list(product(range(p), repeat=k)))  # highest coefficient first
    f = next(low for low in digits if gf_irreducible_p(ZZ.map([1, *low.tolist()]), p, ZZ))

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
