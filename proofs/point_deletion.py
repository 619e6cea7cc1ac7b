r"""Deleting a point

This is the third of the four rules, and the main case of the theorem.

**Statement.** If $n \ge 2$ and there is a PBD$(n+1, \{4,5,6\})$, there is an SBC$(n)$.

**Proof.** Delete one point. What is left is a design on $n$ points. Each of them shared exactly one
block with the deleted point, so the shortened blocks partition them. These have size $3$, $4$ or
$5$, and the other blocks have size $4$, $5$ or $6$.

Replace each point $x$ by three vertices $x_0, x_1, x_2$, and join $x_i$ to $y_j$ whenever
$i \ne j$. This is $K_{n,n,n}$. Lay $K_{k,k,k}$ on each shortened block of size $k$, and
$K_3 \times K_k$ on each other block. An edge $x_i y_j$ with $x \ne y$ lies in the graph on the one
block through $x$ and $y$, and in no other. An edge $x_i x_j$ lies in no $K_3 \times K_k$, and in
the graph on exactly one shortened block. So these graphs partition the edges of $K_{n,n,n}$.

Only six graphs occur: $K_{3,3,3}$, $K_{4,4,4}$, $K_{5,5,5}$ and $K_3 \times K_k$ for $k = 4, 5, 6$.
Each carries a gadget, so Construction 3.2 gives a member of $\Delta_0(K_{n,n,n})$. Write the weight
of the triangle $x_0 y_1 z_2$ in the cell $(x, y, z)$. The triangles on an edge are then the cells
of a line, so this is an SBC$(n)$. For $n \le 5$ the design is one block, and the argument just
hands back a gadget.

>>> from proofs.pbd import pbd
>>> [(gadget.host.name, len(blocks)) for gadget, blocks in delete_point(pbd(13)).batches]
[('K(3,3,3)', 4), ('K3xK4', 9)]
"""

from collections import Counter

from proofs.cubes.census import census
from proofs.marked_designs import host_of, placed
from sbc.certificate import Entry
from sbc.chapter import Part, Statement
from sbc.objects import Cube, Design, frozen

STATEMENT = Statement(
    "point-deletion",
    "Theorem 4.1, main case",
    uses=("lemma-2.2", "construction-3.2", "gadgets", "k444"),
    parts=[Part(coq=["point_deletion"])],
)


def delete_point(design: Design) -> Cube:
    """The cube of order v − 1 that comes from deleting the last point."""
    n = design.v - 1
    blocks = {}
    for array in design.arrays:
        k = array.shape[1]
        through = (array == n).any(axis=1)
        shortened = array[through]
        blocks[host_of(k - 1, k - 1)] = shortened[shortened != n].reshape(-1, k - 1)
        blocks[host_of(k, 0)] = array[~through]
    return placed(n, {host: frozen(rows) for host, rows in blocks.items() if len(rows)})


def gadget_counts(n: int) -> Counter[str]:
    """How often each gadget is placed in the cube from Lemma 2.2's design on n + 1 points."""
    blocks, through = census(n + 1)
    shortened = Counter({host_of(k - 1, k - 1): count for k, count in through.items()})
    return shortened + Counter({host_of(k, 0): count for k, count in (blocks - through).items()})


def entries() -> list[Entry]:
    """The instances are cubes, which Theorem 4.1 lists."""
    return []
