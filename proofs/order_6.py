r"""An SBC(6), as an illustration

**Statement.** Nine shifted copies of the SBC$(2)$ make an SBC$(6)$.

**Proof.** This is Lemma 2.1 with $n = 2$ and $m = 3$. Copy $t$ is the SBC$(2)$ plus $12t$ times a
Latin square of order $2$, for $t = 0, \dots, 8$. The copies go to the nine cells of a Latin square
of order $3$, in any order. The certificate writes the result out entry by entry.

>>> six = illustration()
>>> six.offsets().tolist()
[0, 12, 24, 36, 48, 60, 72, 84, 96]
>>> print(six.to_numpy()[0])
[[ 0  2  0  0  0  0]
 [ 0  1  0  0  0  0]
 [ 0  0 12  2  0  0]
 [ 0  0  0 13  0  0]
 [ 0  0  0  0 24  2]
 [ 0  0  0  0  0 25]]
"""

from proofs.gadgets import table
from proofs.product import inflated_entry, product
from sbc.certificate import Entry
from sbc.chapter import Part, Statement, own_facts
from sbc.objects import Cube

STATEMENT = Statement(
    "order-6",
    "Section 2.1",
    uses=("lemma-2.1", "gadgets"),
    parts=[Part(facts=[own_facts.inflated("K(6,6,6)")], coq=["order_6"])],
)


def illustration() -> Cube:
    return product(table("K(2,2,2)"), 3)


def entries() -> list[Entry]:
    return [inflated_entry(3, STATEMENT.name)]
