r"""Pieces for blocks of size 4, 5 and 6

A *piece* is a graph, its *host*, with a member of some $\Delta_a$ and perhaps a cover. It is to a
triple system what a gadget is to a cube.

**Statement.** The set $\Delta_a(G)$ is not empty in each of these cases:

- $G = K_4$ and $a \ge 1$;
- $G = K_6$ and $a \ge 0$;
- $G = K_5$ and $a \equiv 0 \pmod 3$;
- $G = 2K_5$ and $a \equiv 1 \pmod 3$.

**Proof.** Six members are given outright: of $\Delta_1(K_4)$ and $\Delta_2(K_4)$, of
$\Delta_0(K_6)$ and $\Delta_1(K_6)$, of $\Delta_0(K_5)$, and of $\Delta_1(2K_5)$. The checker adds
up their sums. The covers of $K_4$ and $K_6$ raise $a$ by any multiple of $2$, and those of $K_5$
and $2K_5$ by any multiple of $3$. That reaches each $a$ of the statement.

Two copies of $K_5$ are needed because the edge sums of a member always total a multiple of $3$.
For one copy they total $10a + 45$, so $3$ must divide $a$. The member of $\Delta_1(2K_5)$ shares
the sums $1, \dots, 20$ between its two copies, and neither has an interval.

The six members, in `proofs/triple_systems/data/pieces.txt`, were found for this project by
`python -m sbc.search.pieces pieces`.

>>> sorted(piece("2K5", 1).multigraph().edge_sums().values()) == list(range(1, 21))
True
>>> piece_for("K4", 30), piece_for("K6", 25)
(Piece(name='K4', start=2), Piece(name='K6', start=1))
"""

from functools import cache

from proofs.triple_systems.covers import cover
from proofs.triple_systems.stored import stored
from sbc.certificate import Entry
from sbc.certificate.triple_systems import piece_certificate
from sbc.chapter import Part, Statement, own_facts
from sbc.errors import HypothesisError
from sbc.objects.triple_system import Piece

STATEMENT = Statement(
    "pieces",
    "for Section 2.2",
    uses=("covers",),
    parts=[
        Part(
            facts=[
                own_facts.piece("K4", start=1, fold=2),
                own_facts.piece("K4", start=2, fold=2),
                own_facts.piece("K5", start=0, fold=3),
                own_facts.piece("2K5", start=1, fold=3),
                own_facts.piece("K6", start=0, fold=2),
                own_facts.piece("K6", start=1, fold=2),
            ],
            coq=["pieces"],
            for_all="a",
            argument="six members, shifted by their covers",
        )
    ],
)

STARTS = {"K4": (1, 2), "K5": (0,), "2K5": (1,), "K6": (0, 1)}


@cache
def piece(name: str, start: int) -> Piece:
    return Piece(name, start, stored("pieces")[name, start], cover(name))


def piece_for(name: str, a: int) -> Piece:
    """The piece on this host that its cover can move to a."""
    for start in STARTS[name]:
        if a >= start and (a - start) % piece(name, start).fold == 0:
            return piece(name, start)
    raise HypothesisError(f"no piece on {name} can be shifted to start at {a}")


def piece_entry(given: Piece, statement: Statement = STATEMENT) -> Entry:
    path = f"pieces/{given.name.lower()}-from-{given.start}.json"
    return Entry(path, statement.name, piece_certificate, (given,))


def entries() -> list[Entry]:
    return [piece_entry(piece(name, start)) for name in STARTS for start in STARTS[name]]
