r"""Triple systems of every order

**Statement.** There is an SBTS$(v)$ for every $v \ge 5$.

The theorem is due to P. J. Dukes and J. A. Short-Gershman, *Australas. J. Combin.* 54 (2012),
261–272, and the paper cites it. The construction here is ours, and may differ from theirs.

**Proof.** *Table.* If Lemma 2.2 gives no design on $v$ points, then $v$ is one of the eleven orders
that have a table.

Otherwise take its design. The blocks partition the edges of $K_v$. We put them in order and group
them into *sites*, each of which is one block, two blocks of size $5$, or a fan. The *offset* of a
site is the number of edges in the sites before it. Suppose that the host of each site has a member
of $\Delta_a$, where $a$ is its offset. Carry these members over to the sites, and take all their
weights together. A weighted triangle has its three sides in one site, and an edge lies in one site
only, so each edge keeps the sum that it had there. (Two blocks of size $5$ may share a point, but
they share no edge, so this holds for them too.) The intervals of sums abut, and together they are
$0, \dots, v(v-1)/2 - 1$. It remains to choose the sites. Let $b_k$ count the blocks of size $k$.

*Design.* Suppose that $b_5 + b_6 > 0$. Counting pairs gives $v(v-1)/2 = 6b_4 + 10b_5 + 15b_6$. The
left side is never $2$ mod $3$, so $b_5$ is $0$ or $1$ mod $3$. We can therefore begin with the
blocks of size $5$, taken one, two, one, two, … at a time, and none is left over. A single block has
an offset $30t \equiv 0 \pmod 3$, as $K_5$ needs. A pair has an offset $30t + 10 \equiv 1 \pmod 3$,
as $2K_5$ needs. Next come the blocks of size $6$, which can start anywhere. Last come those of size
$4$. They can start at any $a \ge 1$, and some block has gone before them.

*Fan.* Suppose that every block has size $4$. As $v > 4$, five of them form a fan. That is the first
site, with the offset $0$. Each other block is a site with an offset of at least $30$.

**Smaller orders.** The paper's sentence begins at $v = 4$. With frequencies from $0$ that order is
impossible (erratum 4), but four triples with the weights $0, 1, 2, 4$ give the frequencies
$1, \dots, 6$. There is no SBTS$(3)$, since its three pairs lie in one triple. For $v \le 2$ there
is no triple and at most one pair, so the definition is met trivially.

>>> [v for v in range(5, 300) if case(v) == "fan"]
[13, 16, 37, 40, 49, 52]
>>> system = triple_system(24)
>>> system, system.offsets()[:6].tolist()
(<SBTS(24), case design>, [0, 10, 30, 40, 60, 70])
>>> sums = system.pair_sums()
>>> sorted(int(sums[x, y]) for y in range(24) for x in range(y)) == list(range(276))
True
>>> sorted(order_4_from_one().edge_sums().values())
[1, 2, 3, 4, 5, 6]
"""

from collections import Counter
from typing import NamedTuple

import numpy as np

from proofs.cubes.census import census
from proofs.pbd import FIRST_BY_RULE, is_good, pbd, pbd_entry
from proofs.triple_systems import fan, tables
from proofs.triple_systems.pieces import piece_entry, piece_for
from sbc.certificate import Certificate, Entry
from sbc.certificate.triple_systems import system_certificate
from sbc.chapter import Part, Statement, own_facts
from sbc.errors import Impossible, InputError
from sbc.objects import Host, Multigraph, frozen
from sbc.objects.gadget import as_weights
from sbc.objects.triple_system import Piece, TripleSystem

STATEMENT = Statement(
    "sbts-all",
    "Section 2.2",
    uses=("lemma-2.2", "pieces", "fan", "triple-tables"),
    parts=[
        Part(
            facts=[own_facts.EVERY_TRIPLE_SYSTEM],
            coq=["triple_systems"],
            for_all="v",
            argument="by Lemma 2.2, relative to rules proved in prose",
        )
    ],
)

WHY_NONE = {
    3: "its three pairs lie in one triple, so their sums are equal",
    4: "if the pair ab has the sum 0, then ac and ad both have the weight of acd as their sum",
}


class Run(NamedTuple):
    """So many sites in a row, which carry these pieces by turns."""

    pieces: tuple[Piece, ...]
    sites: int


def case(v: int) -> str:
    if v in WHY_NONE:
        raise Impossible(f"no SBTS({v}) exists: {WHY_NONE[v]}")
    if v < 3:
        trivial = f": on {v} point{'s' * (v != 1)} there is no triple to weigh" * (v >= 0)
        raise InputError(f"the order must be at least 5, not {v}{trivial}")
    if not is_good(v):
        return "table"
    # The rule for large orders keeps part of a fifth group, so it makes blocks of size 5.
    return "fan" if v < FIRST_BY_RULE and set(census(v).blocks) == {4} else "design"


def runs(v: int) -> list[Run]:
    """The sites of an order that has a design."""
    b = census(v).blocks
    if case(v) == "fan":
        return [Run((fan.fan(),), 1), Run((piece_for("K4", 30),), b[4] - 5)]
    first_6, first_4 = 10 * b[5], 10 * b[5] + 15 * b[6]
    return [
        Run((piece_for("K5", 0), piece_for("2K5", 10)), b[5] - b[5] // 3),
        Run((piece_for("K6", first_6), piece_for("K6", first_6 + 15)), b[6]),
        Run((piece_for("K4", first_4),), b[4]),
    ]


def piece_counts(v: int) -> Counter[Piece]:
    """How often each piece is placed on the design, in order of first use."""
    return +Counter(
        {
            piece: (run.sites + len(run.pieces) - 1 - turn) // len(run.pieces)
            for run in runs(v)
            for turn, piece in enumerate(run.pieces)
        }
    )


def triple_system(v: int) -> TripleSystem:
    if case(v) == "table":
        return tables.table(v)
    by_size = {array.shape[1]: array for array in pbd(v).arrays}
    arrays = [by_size[k] for k in (5, 6, 4) if k in by_size]
    if case(v) == "fan":
        arrays = list(fan.split_off_fan(by_size[4]))
    pieces = tuple(piece_counts(v))
    placement = [
        np.resize([pieces.index(piece) for piece in run.pieces[: run.sites]], run.sites)
        for run in runs(v)
    ]
    return TripleSystem(
        v, case(v), pieces, tuple(map(frozen, arrays)), frozen(np.concatenate(placement))
    )


def certificate(v: int) -> Certificate:
    return system_certificate(triple_system(v))


def statement_for(v: int) -> Statement:
    return {"table": tables.STATEMENT, "fan": fan.STATEMENT, "design": STATEMENT}[case(v)]


def system_entry(v: int) -> Entry:
    if case(v) == "table":
        return tables.table_entry(v)
    pieces = (fan.fan_entry() if p == fan.fan() else piece_entry(p) for p in piece_counts(v))
    uses = (*pieces, pbd_entry(v))
    return Entry(tables.system_path(v), statement_for(v).name, certificate, (v,), uses, order=v)


def order_4_from_one() -> Multigraph:
    host = Host.complete(4)
    return Multigraph(host, as_weights(dict(zip(host.triangles, (0, 1, 2, 4), strict=True))), 1)


def entries() -> list[Entry]:
    """Evidence for erratum 4, and for no statement. The systems depend on the orders asked for."""
    return [Entry("errata/sbts-4-from-1.json", "", order_4_from_one)]
