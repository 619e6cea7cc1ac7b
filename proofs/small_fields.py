r"""The fields that we can vouch for

**Statement.** For each prime $p$, the integers mod $p$ form a field. There are also fields with
$4$, $8$ and $9$ elements.

**Proof.** The laws of a ring pass from the integers to their residues. If $0 < a < p$, then $a$ is
prime to $p$, so $ax + py = 1$ for some integers $x$ and $y$, and $x$ is an inverse of $a$.

The other three fields are given by their tables of sums and products, in which each law can be
tried on all the elements.

>>> inverses(7)
{1: 1, 2: 4, 3: 5, 4: 2, 5: 3, 6: 6}
"""

from proofs import finite_fields
from sbc.certificate import Entry
from sbc.chapter import Part, Statement, facts

STATEMENT = Statement(
    "small-fields",
    "for Section 2.2",
    parts=[
        Part("the integers mod p", instances=[facts.field(3)], coq=["integers_mod_p"]),
        Part("the tables", facts=[facts.field(q) for q in (4, 8, 9)], coq=["listed_fields"]),
    ],
)


def inverses(p: int) -> dict[int, int]:
    """The inverse of each nonzero residue mod the prime p."""
    return {a: pow(a, -1, p) for a in range(1, p)}


def entries() -> list[Entry]:
    return finite_fields.entries()
