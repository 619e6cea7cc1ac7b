r"""Cubes from marked designs

*Mark* each point of a design in exactly one of its blocks. The *host* of a block of size $k$ is
$K_3 \times K_k$ if it has no mark, $J_k$ if it has one, and $K_{k,k,k}$ if all its points are
marked.

**Statement.** If a design on $n$ points is marked so that each block has a host, and each of these
hosts carries a gadget, then there is an SBC$(n)$.

**Proof.** Replace each point $x$ by three vertices $x_0, x_1, x_2$, and join $x_i$ to $y_j$
whenever $i \ne j$. This is $K_{n,n,n}$. Lay each host on the vertices of its block, with the marked
point of $J_k$ on the mark. An edge $x_i y_j$ with $x \ne y$ lies in the host of the one block
through $x$ and $y$. An edge $x_i x_j$ lies in the host of the one block in which $x$ is marked. So
the hosts decompose $K_{n,n,n}$, and Construction 3.2 applies.

>>> [host_of(4, marks) for marks in (0, 1, 4)]
['K3xK4', 'J4', 'K(4,4,4)']
>>> marked_cube(5, [Marked([0, 1, 2, 3, 4], marks=[0, 1, 2, 3, 4])])
<SBC(5), case explicit>
"""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from proofs.k444 import gadget, gadget_hosts
from sbc.certificate import Entry
from sbc.chapter import Part, Statement
from sbc.errors import HypothesisError
from sbc.objects import Cube, Ints, frozen

STATEMENT = Statement(
    "marked-designs",
    "Sections 3 and 4",
    uses=("construction-3.2",),
    parts=[Part(coq=["marked_designs"])],
)


class Marked(NamedTuple):
    block: Sequence[int]
    marks: Sequence[int]

    @property
    def host(self) -> str:
        return host_of(len(self.block), len(self.marks))

    @property
    def oriented(self) -> list[int]:
        """The block with its marks first, since the marked point of J is its point 0."""
        return [*self.marks, *(point for point in self.block if point not in self.marks)]


def host_of(k: int, marks: int) -> str:
    if marks not in (0, 1, k):
        raise HypothesisError(f"a block of size {k} with {marks} marks has no host")
    return f"K({k},{k},{k})" if marks == k else f"J{k}" if marks else f"K3xK{k}"


def marked_cube(n: int, design: Sequence[Marked]) -> Cube:
    if sorted(point for marked in design for point in marked.marks) != list(range(n)):
        raise HypothesisError("each point must be marked exactly once")
    blocks: dict[str, list[list[int]]] = {}
    for marked in design:
        blocks.setdefault(marked.host, []).append(marked.oriented)
    return placed(n, {host: frozen(rows) for host, rows in blocks.items()})


def placed(n: int, blocks: Mapping[str, Ints]) -> Cube:
    """The cube that has the gadget for each host on that host's blocks."""
    hosts = sorted(blocks)
    for host in hosts:
        if host not in gadget_hosts():
            raise HypothesisError(f"block {blocks[host][0].tolist()} needs a gadget on {host}")
    batches = tuple((gadget(host), blocks[host]) for host in hosts)
    if sum(map(len, blocks.values())) == 1:
        case = "explicit" if batches[0][0].source != "lemma-2.1" else "other-design"
    elif any(host.startswith("J") for host in hosts):
        case = "marked-design"
    else:  # a point added to blocks of size 2 would make triples, which Lemma 2.2 does not allow
        case = "other-design" if "K(2,2,2)" in hosts else "point-deletion"
    return Cube(n, case, batches)


def entries() -> list[Entry]:
    """The instances are cubes, which Theorem 4.1 lists."""
    return []
