r"""An SBC(13) from a projective plane

**Statement.** The paper's design on $13$ points, with its marks, gives an SBC$(13)$.

**Proof.** The differences of $\{0, 1, 3, 9\}$ are the twelve nonzero residues mod $13$, once each.
So its translates $x + \{0, 1, 3, 9\}$ form a projective plane of order $3$. Mark $x$ in the
translate by $x$. Each point is then marked once, and each block has the host $J_4$.

>>> marked()[5]
Marked(block=[5, 6, 8, 1], marks=[5])
>>> cube()
<SBC(13), case marked-design>
"""

from proofs.marked_designs import Marked, marked_cube
from sbc.certificate import Entry
from sbc.chapter import Part, Statement, own_facts
from sbc.objects import Cube, Design

STATEMENT = Statement(
    "order-13",
    "Theorem 4.1, n = 13",
    uses=("marked-designs", "gadgets"),
    parts=[Part(facts=[own_facts.printed_marks(13)], coq=["order_13"])],
)


def marked() -> list[Marked]:
    return [Marked([(x + d) % 13 for d in (0, 1, 3, 9)], [x]) for x in range(13)]


def design() -> Design:
    return Design.from_blocks(13, (block for block, _ in marked()), "printed")


def cube() -> Cube:
    return marked_cube(13, marked())


def entries() -> list[Entry]:
    """The design. Its cube is listed by Theorem 4.1."""
    return [Entry("designs/printed-13.json", STATEMENT.name, design)]
