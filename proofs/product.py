r"""The product construction

**Statement.** From an SBC$(n)$ and any integer $m \ge 1$ one obtains an SBC$(mn)$.

**Proof.** Cut a cube of order $mn$ into $m^3$ boxes of order $n$, and take a Latin square $L$ of
order $m$. Fill only the $m^2$ boxes $(i, j, L_{ij})$. Each line of boxes contains exactly one of
these, so each line of the large cube has the same sum as one line of one filled box.

Number the filled boxes $t = 0, \dots, m^2-1$, and put into box $t$ the given cube, shifted to start
at $3n^2 t$. The intervals of sums abut, and the last ends at $3m^2n^2 - 1$.

>>> twelve = product(table("K(3,3,3)"), 4)
>>> twelve.offsets().tolist()[:5]
[0, 27, 54, 81, 108]
>>> sorted(twelve.line_sums().flat) == list(range(3 * 12**2))
True
"""

import numpy as np

from proofs.gadgets import table, table_entry
from proofs.latin_squares import cells, cyclic_square
from proofs.multigraphs import as_gadget
from sbc.certificate import Entry
from sbc.chapter import Part, Statement
from sbc.errors import HypothesisError
from sbc.objects import Cube, Gadget, Host, frozen
from sbc.objects.gadget import as_weights

STATEMENT = Statement(
    "lemma-2.1", "Lemma 2.1", uses=("shift", "gadgets"), parts=[Part(coq=["lemma_2_1"])]
)


def product(small: Cube | Gadget, m: int) -> Cube:
    gadget = as_gadget(small) if isinstance(small, Cube) else small
    n = gadget.host.order
    if n is None or gadget.host != Host.tripartite(n):
        raise HypothesisError(f"Lemma 2.1 needs a whole cube, not a gadget on {gadget.host}")
    square = cyclic_square(m)
    boxes = np.stack([*np.indices((m, m)), square], axis=-1).reshape(-1, 3)
    return Cube(m * n, "product", ((gadget, frozen(boxes)),), square)


def inflated(m: int) -> Gadget:
    """The product of the SBC(2) with m, as a gadget on K(2m,2m,2m)."""
    two = table("K(2,2,2)")
    weights = as_weights({(i, j, k): w for i, j, k, w in product(two, m).cells()})
    decomposition = sorted(
        (2 * i + x, 2 * j + y, 2 * k + z)
        for i, j, k in cells(cyclic_square(m))
        for x, y, z in two.decomposition
    )
    host = Host.tripartite(2 * m)
    return Gadget(host, weights, source="lemma-2.1", decomposition=tuple(decomposition))


def inflated_entry(m: int, statement: str) -> Entry:
    path = f"gadgets/k{str(2 * m) * 3}.json"
    return Entry(path, statement, inflated, (m,), (table_entry("K(2,2,2)"),))


def entries() -> list[Entry]:
    """The instances are cubes, which Theorem 4.1 lists."""
    return []
