r"""Shifting by a cover

A gadget is shifted by adding its triangle decomposition. The graphs $K_4$, $K_5$ and $K_6$ have
none, so we ask for less. A *$\lambda$-fold cover* of a graph gives its triangles nonnegative
integer weights under which every edge has the same sum $\lambda \ge 1$.

**Statement.** If $G$ has a $\lambda$-fold cover, then a member of $\Delta_a(G)$ gives a member of
$\Delta_{a + k\lambda}(G)$ for each $k \ge 0$. The graphs $K_4$ and $K_6$ have $2$-fold covers. The
graph $K_5$ has a $3$-fold cover, and so has $2K_5$, the union of two disjoint copies.

**Proof.** Add $k$ times the cover to the member. The weights stay nonnegative, and the sum of each
edge rises by $k\lambda$.

An edge of $K_n$ lies in $n - 2$ triangles. So the weight $1$ on every triangle is a $2$-fold cover
of $K_4$, and a $3$-fold cover of $K_5$ and of $2K_5$.

For $K_6$ take the vertices $\mathbb{Z}_5 \cup \{\infty\}$, and give the weight $1$ to the ten
triangles $\{i, i+1, \infty\}$ and $\{i, i+1, i+3\}$. An edge at $\infty$ lies in two of the first
kind, and an edge $\{i, i+1\}$ in one of each kind. An edge $\{i, i+2\}$ lies in two of the second,
since both of the other sides of $\{i, i+1, i+3\}$ have the difference $\pm 2$. In the certificates
$\infty$ is the vertex $5$.

>>> from proofs.triple_systems.pieces import piece
>>> cover("K4")
((0, 1, 2, 1), (0, 1, 3, 1), (0, 2, 3, 1), (1, 2, 3, 1))
>>> sorted(shift(piece("K4", 1), 7).edge_sums().values())
[7, 8, 9, 10, 11, 12]
"""

from collections import Counter

from sbc.certificate import Entry
from sbc.chapter import Part, Statement
from sbc.errors import HypothesisError
from sbc.objects import Multigraph, Weights
from sbc.objects.gadget import as_weights
from sbc.objects.triple_system import Piece, piece_host

STATEMENT = Statement("covers", "for Section 2.2", parts=[Part(coq=["covers"])])


def cover(name: str) -> Weights:
    """The cover of "K4", "K5", "2K5" or "K6"."""
    host = piece_host(name)
    triangles = list(host.triangles)
    if name == "K6":
        triangles = [host.triple((i, (i + 1) % 5, z)) for i in range(5) for z in (5, (i + 3) % 5)]
    return as_weights(dict.fromkeys(triangles, 1))


def shift(piece: Piece, a: int) -> Multigraph:
    """The member of Δ_a that the piece gives."""
    k = (a - piece.start) // max(piece.fold, 1)
    if k < 0 or piece.start + k * piece.fold != a:
        raise HypothesisError(
            f"no multiple of a cover moves {piece.name} from {piece.start} to {a}"
        )
    weights = Counter({(x, y, z): w for x, y, z, w in piece.weights})
    weights.update({(x, y, z): k * w for x, y, z, w in piece.cover})
    return Multigraph(piece.host, as_weights(weights), start=a)


def entries() -> list[Entry]:
    """The covers are in the certificates of the pieces."""
    return []
