r"""When Wilson’s conditions are empty

**Statement.** Let $K$ contain three consecutive sizes. Then every $v$ meets the two conditions of
Wilson's theorem: $\alpha$ divides $v - 1$, and $\beta$ divides $v(v-1)$.

**Proof.** Let the sizes be $k$, $k+1$ and $k+2$. Then $\alpha$ divides both $k - 1$ and $k$, so it
is $1$. And $\beta$ divides $k(k-1)$, $(k+1)k$ and $(k+2)(k+1)$. Their differences are $2k$ and
$2k + 2$, so $\beta$ divides $2$, while $v(v-1)$ is even.

>>> from proofs.wilson import moduli
>>> {moduli({k, k + 1, k + 2}) for k in range(2, 100)}
{(1, 2)}
"""

from sbc.certificate import Entry
from sbc.chapter import Part, Statement, own_facts

# The conditions are necessary, so Lemma 2.2 shows that they are empty for K = {4, 5, 6}.
STATEMENT = Statement(
    "wilson-congruences",
    "Section 2.2",
    parts=[Part(instances=[own_facts.EVERY_GOOD_ORDER], coq=["wilson_congruences"])],
)


def entries() -> list[Entry]:
    """The statement is arithmetic, so there is no object to certify."""
    return []
