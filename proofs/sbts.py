r"""Sarvate–Beam triple systems

An SBTS$(v)$ gives each triple of a $v$-set a nonnegative integer weight. The *frequency* of a pair
is the total weight of the triples that contain it, and the frequencies must be
$0, 1, \dots, v(v-1)/2 - 1$. In other words it is a member of $\Delta_0(K_v)$.

**Statement.** There is an SBTS$(5)$.

**Proof.** The paper prints six weighted triples on the points $1, \dots, 5$. We subtract one from
each point, and add up the ten frequencies.

>>> sbts5().edge_sums()  # doctest: +NORMALIZE_WHITESPACE
{(0, 1): 0, (0, 2): 1, (0, 3): 2, (0, 4): 3, (1, 2): 5,
 (1, 3): 7, (1, 4): 8, (2, 3): 4, (2, 4): 6, (3, 4): 9}
"""

from sbc.certificate import Entry
from sbc.chapter import Part, Statement, facts
from sbc.objects import Host, Multigraph
from sbc.objects.gadget import as_weights

STATEMENT = Statement(
    "sbts",
    "Section 2.2",
    parts=[Part(facts=[facts.member("K5")], coq=["sbts_5", "triple_systems_as_multigraphs"])],
)

PRINTED = {(2, 3, 4): 2, (1, 3, 5): 1, (2, 3, 5): 3, (1, 4, 5): 2, (2, 4, 5): 5, (3, 4, 5): 2}


def sbts5() -> Multigraph:
    weights = as_weights({(x - 1, y - 1, z - 1): w for (x, y, z), w in PRINTED.items()})
    return Multigraph(Host.complete(5), weights, source="printed")


def entries() -> list[Entry]:
    return [Entry("multigraphs/sbts-5.json", STATEMENT.name, sbts5)]
