r"""An SBC(11), with the marks moved

**Statement.** The paper's design on $11$ points can be marked so that it gives an SBC$(11)$. The
marks that the paper prints call for a gadget that does not exist.

**Proof.** Take the affine plane of order $3$. Add a point $\infty_1$ to the lines of one parallel
class and $\infty_2$ to those of another, and add the block $\{\infty_1, \infty_2\}$. This design
has six blocks of size $4$, six triples and one pair. We number its points from $0$, so the two new
ones are $9$ and $10$.

The marks printed in the paper leave three triples bare. These would need a gadget on
$K_3 \times K_3$, and there is none (erratum 1). The design itself is sound, and other marks work.
The pair keeps both its marks and carries $K_{2,2,2}$. A matching gives one mark to each triple, for
$J_3$, and the last three to blocks of size $4$, for $J_4$. The other three blocks carry
$K_3 \times K_4$. The example lists the marks.

>>> for block in marked():
...     print(block.block, "marks", block.marks, "and carries", block.host)
[0, 1, 2, 9] marks [] and carries K3xK4
[3, 4, 5, 9] marks [] and carries K3xK4
[6, 7, 8, 9] marks [6] and carries J4
[0, 3, 6, 10] marks [] and carries K3xK4
[1, 4, 7, 10] marks [7] and carries J4
[2, 5, 8, 10] marks [8] and carries J4
[0, 4, 8] marks [0] and carries J3
[1, 5, 6] marks [1] and carries J3
[2, 3, 7] marks [2] and carries J3
[0, 5, 7] marks [5] and carries J3
[1, 3, 8] marks [3] and carries J3
[2, 4, 6] marks [4] and carries J3
[9, 10] marks [9, 10] and carries K(2,2,2)
"""

from proofs.cubes.marking import place_marks
from proofs.idempotent import idempotent_square
from proofs.k444 import gadget
from proofs.latin_squares import cells
from proofs.marked_designs import Marked, marked_cube
from sbc.certificate import Entry
from sbc.chapter import Part, Statement, facts, own_facts
from sbc.objects import Cube, Design, Gadget, Host, frozen

STATEMENT = Statement(
    "order-11",
    "Theorem 4.1, n = 11",
    uses=("marked-designs", "gadgets"),
    parts=[
        Part("other marks work", facts=[own_facts.cube_on_printed_design(11)], coq=["order_11"]),
        Part("the printed ones do not", facts=[facts.no_member("K3xK3")], coq=["printed_marks_11"]),
    ],
)

PRINTED = (
    Marked([0, 1, 2, 9], [0]),
    Marked([3, 4, 5, 9], [5]),
    Marked([6, 7, 8, 9], [7]),
    Marked([0, 3, 6, 10], [3]),
    Marked([1, 4, 7, 10], [1]),
    Marked([2, 5, 8, 10], [8]),
    Marked([0, 4, 8], [4]),
    Marked([1, 5, 6], [6]),
    Marked([2, 3, 7], [2]),
    Marked([0, 5, 7], []),
    Marked([1, 3, 8], []),
    Marked([2, 4, 6], []),
    Marked([9, 10], [9, 10]),
)


def design() -> Design:
    return Design.from_blocks(11, (block for block, _ in PRINTED), "printed")


def marked() -> list[Marked]:
    return place_marks(11, [block for block, _ in PRINTED])


def cube() -> Cube:
    return marked_cube(11, marked())


def as_printed() -> Cube:
    """The paper's placement, which the checker must reject.

    The weights on K3×K3 are a trial of ours. `proofs.refutations` shows that all others fail too.
    """
    triangles = tuple(cell for cell in cells(idempotent_square(3)) if cell[0] != cell[1])
    weights = tuple((*cell, 3 * i + 1) for i, cell in enumerate(triangles))
    stock = {"K3xK3": Gadget(Host.holey(3), weights, decomposition=triangles)}
    batches = tuple(
        (stock.get(host) or gadget(host), frozen([b.oriented for b in PRINTED if b.host == host]))
        for host in sorted({block.host for block in PRINTED})
    )
    return Cube(11, "marked-design", batches)


def entries() -> list[Entry]:
    """The design. Its cube is listed by Theorem 4.1."""
    return [Entry("designs/printed-11.json", STATEMENT.name, design)]
