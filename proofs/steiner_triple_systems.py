r"""Steiner triple systems

**Statement.** For $v \ge 1$ a PBD$(v, \{3\})$, or STS$(v)$, exists exactly when $v \equiv 1$ or $3$
mod $6$. It is the same thing as a triangle decomposition of $K_v$.

**Proof.** The blocks through a point pair off the others, so $v$ is odd, and $3$ divides the number
$v(v-1)/2$ of pairs. This leaves the two residues. The constructions are those of Bose and Skolem.

Let $n = \lfloor v/3 \rfloor$, and take the points $(x, i)$ with $x$ mod $n$ and $i$ mod $3$. Number
the residues $0, 2, 4, \dots$ and then $1, 3, 5, \dots$ consecutively from $0$, and let $x \circ y$
be the number given to $x + y \bmod n$. This is a symmetric Latin square. For each $x < y$ and each
$i$, take the block $\{(x, i), (y, i), (x \circ y, i+1)\}$. These cover each pair once, except the
pairs $\{(x, i), (x \circ x, i+1)\}$.

If $v = 3n$, then $n$ is odd and $x \circ x = x$. The blocks $\{(x,0), (x,1), (x,2)\}$ cover the
rest. If $v = 3n + 1$, then $n = 2t$ and $x \circ x = x \bmod t$. Use those blocks for $x < t$ only,
add a point $\infty$, and finish with $\{\infty, (x+t, i), (x, i+1)\}$ for $x < t$.

The paper shows two small systems: the translates of $\{0, 1, 3\}$ mod $7$, and the lines of the
$3 \times 3$ grid.

>>> steiner_triple_system(15)
<PBD(15, {3}) with 35 blocks>
>>> fano_plane().blocks
[[0, 1, 3], [1, 2, 4], [2, 3, 5], [3, 4, 6], [4, 5, 0], [5, 6, 1], [6, 0, 2]]
"""

import numpy as np

from proofs.planes import parallel_classes
from sbc.certificate import Entry
from sbc.chapter import Part, Statement
from sbc.errors import Impossible
from sbc.objects import Design

STATEMENT = Statement(
    "steiner-triple-systems",
    "Section 2.2",
    parts=[
        Part("they exist", coq=["steiner"]),
        Part("only then", coq=["steiner_only"]),
        Part("as triangles", coq=["steiner_as_decomposition"]),
    ],
)


def steiner_triple_system(v: int) -> Design:
    """The point (x, i) is numbered 3x + i, and ∞ comes last."""
    if v < 1 or v % 6 not in (1, 3):
        raise Impossible(f"no Steiner triple system has {v} points: v must be 1 or 3 mod 6")
    n = v // 3
    t = n if v % 3 == 0 else n // 2
    number = np.argsort([*range(0, n, 2), *range(1, n, 2)])
    x, y = np.triu_indices(n, 1)
    blocks = [np.arange(3 * t).reshape(t, 3)]
    for i, after in ((0, 1), (1, 2), (2, 0)):
        blocks.append(np.column_stack([3 * x + i, 3 * y + i, 3 * number[(x + y) % n] + after]))
        z = np.arange(n - t)
        blocks.append(np.column_stack([3 * z + after, 3 * (z + t) + i, np.full(n - t, v - 1)]))
    return Design.from_arrays(v, blocks, "steiner-triple-system")


def fano_plane() -> Design:
    return Design.from_blocks(7, ([(x + d) % 7 for d in (0, 1, 3)] for x in range(7)), "printed")


def grid() -> Design:
    return Design.from_arrays(9, parallel_classes(3), "printed")


FANO_ENTRY = Entry("designs/printed-07.json", STATEMENT.name, fano_plane)


def entries() -> list[Entry]:
    return [
        FANO_ENTRY,
        Entry("designs/printed-09.json", STATEMENT.name, grid),
        *(
            Entry(f"designs/sts-{v}.json", STATEMENT.name, steiner_triple_system, (v,))
            for v in (13, 15, 19, 21)
        ),
    ]
