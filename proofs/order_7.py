r"""An SBC(7) from the Fano plane

**Statement.** $K_{7,7,7}$ decomposes into seven copies of $J_3$, and so there is an SBC$(7)$.

**Proof.** The blocks $\{x, x+1, x+3\}$ mod $7$ form a Steiner triple system. Mark $x$ in the block
that starts with it. Each point is then marked once, and each block carries a copy of $J_3$ with its
marked point on the mark. An edge between two points lies in the copy on their block, and an edge
within one point in the copy that marks it. $J_3$ has $21$ edges, so the seven copies start at
$0, 21, \dots, 126$ and end with the sum $146$.

>>> cube().offsets().tolist()
[0, 21, 42, 63, 84, 105, 126]
"""

from proofs.marked_designs import Marked, marked_cube
from proofs.steiner_triple_systems import FANO_ENTRY, fano_plane
from sbc.certificate import Entry
from sbc.chapter import Part, Statement, own_facts
from sbc.objects import Cube, Design

STATEMENT = Statement(
    "example-3.1",
    "Example 3.1",
    uses=("marked-designs", "steiner-triple-systems", "gadgets"),
    parts=[Part(facts=[own_facts.printed_marks(7)], coq=["example_3_1"])],
)


def design() -> Design:
    return fano_plane()


def marked() -> list[Marked]:
    return [Marked(block, block[:1]) for block in design().blocks]


def cube() -> Cube:
    return marked_cube(7, marked())


def entries() -> list[Entry]:
    """The design. Its cube is listed by Theorem 4.1."""
    return [FANO_ENTRY]
