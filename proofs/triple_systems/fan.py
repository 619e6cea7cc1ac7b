r"""The fan

Some pair of a triple system has the sum $0$, and $\Delta_0(K_4)$ is empty. So a design whose blocks
all have size $4$ needs a larger piece to begin with. The *fan* is the graph on $0, \dots, 12$ whose
$30$ edges are the pairs within five blocks: $\{0, 1, 2, 3\}$, and $\{i, 4, 5+2i, 6+2i\}$ for
$i = 0, 1, 2, 3$. Besides the triangles of its blocks it has the six triangles $\{i, j, 4\}$ with
$i < j < 4$.

**Statement.** The set $\Delta_0$ of the fan is not empty. In each PBD$(v, \{4\})$ with $v > 4$,
some five blocks form a fan.

**Proof.** A member is given outright, and the checker adds up its sums. It is in
`proofs/triple_systems/data/pieces.txt`, and was found with the other pieces.

Take a block $B = \{b_0, b_1, b_2, b_3\}$ and a point $p$ outside it. Let $B_i$ be the block through
$p$ and $b_i$. It is not $B$, and two blocks share at most one point, so it meets $B$ in $b_i$
alone. Hence the four blocks $B_i$ are distinct, and any two of them meet in $p$ alone. So the five
blocks have $13$ points in all. Number $b_i$ as $i$, the point $p$ as $4$, and the other two points
of $B_i$ as $5+2i$ and $6+2i$.

>>> sorted(fan().multigraph().edge_sums().values()) == list(range(30))
True
>>> from proofs.pbd import pbd
>>> five, others = split_off_fan(pbd(13).arrays[0])
>>> five.tolist(), len(others)
([[0, 3, 6, 9], [0, 1, 2, 12], [3, 1, 8, 11], [6, 1, 5, 10], [9, 1, 4, 7]], 8)
"""

from functools import cache

import numpy as np

from proofs.triple_systems.pieces import piece_entry
from proofs.triple_systems.stored import stored
from sbc.certificate import Entry
from sbc.chapter import Part, Statement, own_facts
from sbc.objects import Ints
from sbc.objects.triple_system import Piece

STATEMENT = Statement(
    "fan",
    "for Section 2.2",
    parts=[
        Part("its weights", facts=[own_facts.piece("fan", start=0, fold=0)], coq=["the_fan"]),
        Part("each design has one", coq=["the_fan"]),
    ],
)


@cache
def fan() -> Piece:
    return Piece("fan", 0, stored("pieces")["fan", 0])


def split_off_fan(blocks: Ints) -> tuple[Ints, Ints]:
    """The five blocks of a fan, with their points in the order of its own, and the other blocks.

    B is the first block, and p is the least point outside it.
    """
    first, *others = blocks.tolist()
    p = min(set(range(5)).difference(first))
    five = [first]
    for b in first:
        through = next(block for block in others if b in block and p in block)
        others.remove(through)
        five.append([b, p, *(point for point in through if point not in (b, p))])
    return np.array(five), np.array(others)


def fan_entry() -> Entry:
    return piece_entry(fan(), STATEMENT)


def entries() -> list[Entry]:
    return [fan_entry()]
