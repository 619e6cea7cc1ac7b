r"""Triple systems of every order

**Statement.** There is an SBTS$(v)$ for every $v \ge 5$.

**Source.** The paper cites P. J. Dukes and J. A. Short-Gershman, *Australas. J. Combin.* 54 (2012),
261–272. It is not proved here, and nothing here rests on it.

The paper's sentence begins at $v = 4$. With frequencies from $0$ that order is impossible (erratum
4), but four triples with the weights $0, 1, 2, 4$ give the frequencies $1, \dots, 6$.

>>> sorted(order_4_from_one().edge_sums().values())
[1, 2, 3, 4, 5, 6]
"""

from proofs.statement import Statement
from sbc.certificate import Entry
from sbc.objects import Host, Multigraph
from sbc.objects.gadget import as_weights

STATEMENT = Statement("sbts-all", "Section 2.2", cited=True)


def order_4_from_one() -> Multigraph:
    host = Host.complete(4)
    return Multigraph(host, as_weights(dict(zip(host.triangles, (0, 1, 2, 4), strict=True))), 1)


def entries() -> list[Entry]:
    """An instance of the definition, not of the cited result."""
    return [Entry("errata/sbts-4-from-1.json", "sbts", order_4_from_one)]
