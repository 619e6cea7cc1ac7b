r"""An SBC(17) from an affine plane

**Statement.** The paper's design on $17$ points, with its marks, gives an SBC$(17)$.

**Proof.** Add a point $\infty$ to the lines of one parallel class of the affine plane of order $4$.
This gives four blocks of size $5$ and sixteen of size $4$. Mark all the points of one block of size
$5$, which carries $K_{5,5,5}$. Mark the other twelve points in twelve different blocks of size $4$,
which carry $J_4$. The remaining blocks carry $K_3 \times K_4$ or $K_3 \times K_5$.

The blocks and marks below are the paper's, numbered from $0$, with $16$ for $\infty$.

>>> [(gadget.host.name, len(blocks)) for gadget, blocks in cube().batches]
[('J4', 12), ('K(5,5,5)', 1), ('K3xK4', 4), ('K3xK5', 3)]
"""

from proofs.marked_designs import Marked, marked_cube
from sbc.certificate import Entry
from sbc.chapter import Part, Statement, own_facts
from sbc.objects import Cube, Design

STATEMENT = Statement(
    "order-17",
    "Theorem 4.1, n = 17",
    uses=("marked-designs", "gadgets"),
    parts=[Part(facts=[own_facts.printed_marks(17)], coq=["order_17"])],
)


def marked() -> list[Marked]:
    return [
        Marked([0, 1, 2, 3, 16], [0, 1, 2, 3, 16]),
        Marked([4, 5, 9, 12, 16], []),
        Marked([6, 8, 10, 13, 16], []),
        Marked([7, 11, 14, 15, 16], []),
        Marked([0, 4, 8, 15], [4]),
        Marked([0, 5, 6, 7], [5]),
        Marked([0, 9, 13, 14], [9]),
        Marked([0, 10, 11, 12], [12]),
        Marked([1, 4, 10, 14], [14]),
        Marked([1, 5, 11, 13], [13]),
        Marked([1, 6, 9, 15], [6]),
        Marked([1, 7, 8, 12], [7]),
        Marked([2, 4, 6, 11], [11]),
        Marked([2, 5, 8, 14], [8]),
        Marked([2, 7, 9, 10], [10]),
        Marked([2, 12, 13, 15], [15]),
        Marked([3, 4, 7, 13], []),
        Marked([3, 5, 10, 15], []),
        Marked([3, 8, 9, 11], []),
        Marked([3, 6, 12, 14], []),
    ]


def design() -> Design:
    return Design.from_blocks(17, (block for block, _ in marked()), "printed")


def cube() -> Cube:
    return marked_cube(17, marked())


def entries() -> list[Entry]:
    """The design. Its cube is listed by Theorem 4.1."""
    return [Entry("designs/printed-17.json", STATEMENT.name, design)]
