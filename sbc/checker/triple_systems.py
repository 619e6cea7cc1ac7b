"""Triple-system certificates: pieces on the blocks of a design, shifted until their sums abut.

No triple is written out. The blocks form a design and each is the image of one block of one piece,
so each pair is the image of exactly one edge. By linearity its sum is that edge's sum plus kλ. A
site therefore holds the sums from its offset on, one for each edge, and the offsets abut from 0.
"""

import numpy as np

from sbc.checker import paper, schema
from sbc.checker.blocks import Blocks, Ints, check_design, design_part, first, pbd_name
from sbc.checker.errors import Rejected, require
from sbc.checker.every_order import TABLE_ORDERS
from sbc.checker.facts import Member, SystemExists
from sbc.checker.pieces import Piece, check_piece
from sbc.checker.reading import check_limit
from sbc.checker.sites import check_sites
from sbc.checker.steps import Step
from sbc.checker.verdicts import Finding


def check_triple_system(file: schema.TripleSystem, max_order: int) -> Finding:
    v = file.v
    check_limit(v, max_order)
    require(v >= 5, "order", f"the orders begin at 5, not {v}")
    pieces = [check_piece(piece, max_order) for piece in file.pieces]
    distinct = len({piece.name for piece in pieces}) == len(pieces)
    require(distinct, "pieces", "two have the same host and start")
    blocks = check_design(v, file.blocks)
    hosts = [piece.host for piece in pieces]
    placement, offsets = check_sites(file, hosts, len(file.placement), "piece")

    taken = np.array([len(piece.blocks) for piece in pieces], np.int64)[placement]
    witness = f"the sites take {taken.sum()} blocks, but there are {len(file.blocks)}"
    require(taken.sum() == len(file.blocks), "placement", witness)
    first_block = np.cumsum(taken) - taken
    for i, piece in enumerate(pieces):
        sites = np.flatnonzero(placement == i)
        check_images(piece, sites, first_block[sites], blocks)
        check_shifts(piece, sites, offsets[sites])

    finding = findings(v, pieces, blocks, placement, offsets)
    require(file.case == finding.case, "case", f"this is the case {finding.case}, not {file.case}")
    return finding


def check_images(piece: Piece, sites: Ints, first_block: Ints, blocks: Blocks) -> None:
    """At each site, the blocks have the sizes of the piece's, and meet where those meet."""
    image: dict[int, Ints] = {}
    for i, vertices in enumerate(piece.blocks):
        own = first_block + i
        if (s := first(blocks.sizes[own] != len(vertices))) is not None:
            witness = f"block {own[s]} has {blocks.sizes[own[s]]} points, but carries {piece.name}"
            raise Rejected("placement", witness)
        for vertex, points in zip(vertices, blocks.columns(own), strict=True):
            if (s := first(image.setdefault(vertex, points) != points)) is not None:
                witness = (
                    f"site {sites[s]} sends vertex {vertex} of {piece.host.name} to two points"
                )
                raise Rejected("placement", witness)


def check_shifts(piece: Piece, sites: Ints, offsets: Ints) -> None:
    """Each offset is the piece's start plus a nonnegative multiple of its cover's λ."""
    rise = offsets - piece.start
    left_over = rise % piece.fold if piece.fold else rise
    if (s := first((rise < 0) | (left_over != 0))) is not None:
        witness = f"site {sites[s]} starts at {offsets[s]}, which {piece.name} cannot reach"
        raise Rejected("offsets", f"{witness} with lambda = {piece.fold}")


def findings(
    v: int, pieces: list[Piece], blocks: Blocks, placement: Ints, offsets: Ints
) -> Finding:
    """What a verified triple system proves, and its case: table, fan or design."""
    claim = f"SBTS({v}) exists, with pair sums 0..{v * (v - 1) // 2 - 1}"
    shown = SystemExists(v), Member(f"K{v}", 0)
    five = (Step.SBTS_5,) if v == 5 else ()
    if len(blocks.sizes) == 1 and not pieces[0].fold:
        table = (Step.TRIPLE_TABLES,) if v in TABLE_ORDERS else ()
        route = Step.TRIPLE_SYSTEMS, *table
        return Finding(
            claim,
            shown=shown,
            statement=route[-1],
            serves=(*five, *route[:-1]),
            routes=(route,),
            case="table",
            reference="Tables",
            ingredients="one table",
        )

    sizes = blocks.distinct_sizes()
    require(set(sizes) <= paper.BLOCK_SIZES, "case", f"Lemma 2.2 has no blocks of sizes {sizes}")
    counts = zip(np.bincount(placement), pieces, strict=True)
    starts = np.array([piece.start for piece in pieces])[placement]
    shifted = (Step.COVERS,) if (offsets != starts).any() else ()
    fan = (Step.FAN,) if any(piece.host.name == "fan" for piece in pieces) else ()
    return Finding(
        claim,
        shown=shown,
        statement=Step.TRIPLE_SYSTEMS,
        serves=(*five, *shifted, *fan),
        routes=tuple((Step.TRIPLE_SYSTEMS, *piece.statements) for piece in pieces),
        trusts=shifted,
        needs=(*(piece.part for piece in pieces), design_part(v, blocks.by_size)),
        case="fan" if fan else "design",
        reference="Pieces, Lemma 2.2",
        ingredients=f"{pbd_name(v, sizes)}; " + ", ".join(f"{k} {p.name}" for k, p in counts),
    )
