r"""Eleven small triple systems

These are the orders $v \ge 5$ for which Lemma 2.2 gives no design.

**Statement.** There is an SBTS$(v)$ for $v = 7, 8, 9, 10, 11, 12, 14, 15, 18, 19, 23$.

**Proof.** Each is given outright, as a table of weighted triples. The checker adds up the weights
on each pair, and finds each of the sums $0, 1, \dots, v(v-1)/2 - 1$ once.

The tables, in `proofs/triple_systems/data/tables.txt`, were found for this project by
`python -m sbc.search.pieces tables`. It deals the sums to the pairs so that the total at each point
is even, and then looks for weights by hill-climbing. The proof does not depend on how they were
found.

>>> sums = table(7).pair_sums()
>>> sorted(int(sums[x, y]) for y in range(7) for x in range(y)) == list(range(21))
True
"""

from proofs.triple_systems.stored import stored
from sbc.certificate import Certificate, Entry
from sbc.certificate.triple_systems import system_certificate
from sbc.chapter import Part, Statement, facts
from sbc.objects import frozen
from sbc.objects.triple_system import Piece, TripleSystem

STATEMENT = Statement(
    "triple-tables",
    "for Section 2.2",
    parts=[
        Part(
            facts=[facts.triple_system(v) for v in (7, 8, 9, 10, 11, 12, 14, 15, 18, 19, 23)],
            coq=["triple_tables"],
        )
    ],
)

ORDERS = (7, 8, 9, 10, 11, 12, 14, 15, 18, 19, 23)


def table(v: int) -> TripleSystem:
    """One piece on one block."""
    piece = Piece(f"K{v}", 0, stored("tables")[f"K{v}", 0])
    return TripleSystem(v, "table", (piece,), (frozen([range(v)]),), frozen([0]))


def certificate(v: int) -> Certificate:
    return system_certificate(table(v))


def system_path(v: int) -> str:
    return f"triple-systems/sbts-{v:03}.json"


def table_entry(v: int) -> Entry:
    return Entry(system_path(v), STATEMENT.name, certificate, (v,), order=v)


def entries() -> list[Entry]:
    return [table_entry(v) for v in ORDERS]
