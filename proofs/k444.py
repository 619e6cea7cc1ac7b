r"""The ninth gadget

**Statement.** There is a gadget on $K_{4,4,4}$.

**Proof.** Apply Lemma 2.1 to the SBC$(2)$, with $m = 2$. The decompositions of the four copies make
up a decomposition of the whole.

Point deletion needs this gadget for each block of size $5$ through the deleted point. The paper
looks for it in the appendix, which does not have it (erratum 3).

>>> sorted(gadget("K(4,4,4)").edge_sums().values()) == list(range(48))
True
>>> gadget_hosts()
['J3', 'J4', 'K(2,2,2)', 'K(3,3,3)', 'K(4,4,4)', 'K(5,5,5)', 'K3xK4', 'K3xK5', 'K3xK6']
"""

from functools import cache

from proofs.gadgets import printed_tables, table, table_entry
from proofs.product import inflated, inflated_entry
from sbc.certificate import Entry
from sbc.chapter import Part, Statement, own_facts
from sbc.objects import Gadget

STATEMENT = Statement(
    "k444",
    "by Lemma 2.1",
    uses=("lemma-2.1", "gadgets"),
    parts=[Part(facts=[own_facts.inflated("K(4,4,4)")], coq=["k444"])],
)

HOST = "K(4,4,4)"


def gadget_hosts() -> list[str]:
    return sorted([*printed_tables(), HOST])


@cache
def gadget(host: str) -> Gadget:
    """Any of the nine gadgets."""
    return inflated(2) if host == HOST else table(host)


def gadget_entry(host: str) -> Entry:
    return inflated_entry(2, STATEMENT.name) if host == HOST else table_entry(host)


def entries() -> list[Entry]:
    return [gadget_entry(HOST)]
