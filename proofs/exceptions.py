r"""The list of exceptions

**Statement.** The orders $n \ge 3$ for which Lemma 2.2 gives no design on $n+1$ points are
$6, \dots, 11$, $13$, $14$, $17$, $18$ and $22$. The list in the proof of Theorem 4.1 lacks the $6$
(erratum 2). Lemma 2.1 covers all of them but $7$, $11$, $13$ and $17$.

**Proof.** Take the complement of the lemma's set of orders, and subtract one. Each of $6$, $8$,
$9$, $10$, $14$, $18$ and $22$ is a multiple of $2$ or $3$.

No other source could supply a PBD$(7, \{4,5,6\})$. A point outside a block of size $k$ lies on at
least $k$ blocks, each with three or more further points. So a design with more than one block has
at least $1 + 4 \cdot 3 = 13$ points. The theorem is unharmed, since Lemma 2.1 covers $n = 6$.

>>> sorted(set(recomputed()) - set(PRINTED))
[6]
"""

from proofs.pbd import THRESHOLD, is_good
from sbc.certificate import Certificate, Entry
from sbc.chapter import Part, Statement, own_facts

STATEMENT = Statement(
    "exceptions",
    "Erratum 2",
    parts=[
        Part(
            "the list",
            facts=[own_facts.LIST_OF_EXCEPTIONS],
            coq=["exceptions", "no_design_on_7_points"],
        ),
        Part(
            "the products",
            facts=[own_facts.product_cube(n) for n in (6, 8, 9, 10, 14, 18, 22)],
            coq=["exceptions_by_products"],
        ),
    ],
)

PRINTED = (7, 8, 9, 10, 11, 13, 14, 17, 18, 22)


def recomputed() -> list[int]:
    return [n for n in range(3, THRESHOLD) if not is_good(n + 1)]


def certificate() -> Certificate:
    omitted = [n for n in recomputed() if n not in PRINTED]
    claim = f"the printed list of exceptions omits {{{','.join(map(str, omitted))}}}"
    body = {"printed": PRINTED, "recomputed": recomputed(), "omitted": omitted}
    return Certificate("exceptions", claim, body)


def entries() -> list[Entry]:
    return [Entry("errata/exceptions.json", STATEMENT.name, certificate)]
