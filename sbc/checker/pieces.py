"""Pieces: members of Δ_start on a union of blocks, with a cover that shifts them."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import combinations

import msgspec

from sbc.checker import schema
from sbc.checker.errors import Malformed, braces, require
from sbc.checker.every_order import FAN, SIX_PIECES
from sbc.checker.facts import Member, PieceExists
from sbc.checker.gadgets import Weights, check_sums, edge_sums, weights_on
from sbc.checker.hosts import NUMBER, Host, Listed, host_of
from sbc.checker.steps import Route, Step
from sbc.checker.values import digest
from sbc.checker.verdicts import Finding, Part

UNIONS = {
    "2K5": [[0, 1, 2, 3, 4], [5, 6, 7, 8, 9]],
    "fan": [[0, 1, 2, 3], [0, 4, 5, 6], [1, 4, 7, 8], [2, 4, 9, 10], [3, 4, 11, 12]],
}


@dataclass(frozen=True)
class Piece:
    """A piece that has been verified. `fold` is the λ of its cover, or 0 if it has none."""

    host: Host
    blocks: Sequence[Sequence[int]]
    start: int
    fold: int
    part: Part

    @property
    def name(self) -> str:
        return f"{self.host.name} from {self.start}"

    @property
    def fact(self) -> PieceExists:
        return PieceExists(self.host.name, self.start, self.fold)

    @property
    def statements(self) -> Route:
        """The statement of the book that gives this piece, as a route; empty if there is none."""
        if self.fact == FAN:
            return (Step.FAN,)
        return (Step.PIECES,) if self.fact in SIX_PIECES else ()


def host_and_blocks(name: str, max_order: int) -> tuple[Host, Sequence[Sequence[int]]]:
    """The host with this name, and the cliques that make it up. Kv is a single clique."""
    if blocks := UNIONS.get(name):
        host: Host = Listed([edge for block in blocks for edge in combinations(block, 2)])
        host.name = name
        return host, blocks
    if not re.fullmatch(f"K{NUMBER}", name) or name == "K1":
        raise Malformed("host", f"there is no piece on {name}")
    host = host_of(name, max_order)
    return host, [range(host.vertex_count)]


def check_piece(given: schema.Piece, max_order: int) -> Piece:
    """The verified piece. It is passed on as JSON text, which can be the key of a cache."""
    return check_piece_text(msgspec.json.encode(given), max_order)


@lru_cache(maxsize=16)  # each system carries its own copies of the same few pieces
def check_piece_text(text: bytes, max_order: int) -> Piece:
    given = msgspec.json.decode(text, type=schema.Piece)
    host, blocks = host_and_blocks(given.host, max_order)
    weights, cover = weights_on(host, given.weights), weights_on(host, given.cover)
    check_sums(host, weights, given.start)
    fold = check_cover(host, cover) if given.cover else 0
    content = host.name, sorted(weights.items()), sorted(cover.items())
    part = Part(f"the piece on {host.name} from {given.start}", digest(content))
    return Piece(host, blocks, given.start, fold, part)


def check_cover(host: Host, cover: Weights) -> int:
    """The sum λ ≥ 1 that the cover gives to every edge."""
    sums = edge_sums(cover)
    fold = sums[0, 1]
    require(fold, "cover", f"edge {{0, 1}} of {host.name} is not covered")
    for edge in host.edges():
        witness = f"edge {braces(edge)} of {host.name} is covered {sums[edge]} times, not {fold}"
        require(sums[edge] == fold, "cover", witness)
    return fold


def check_piece_file(file: schema.PieceFile, max_order: int) -> Finding:
    piece = check_piece(file.piece, max_order)
    sums = f"{piece.start}..{piece.start + piece.host.edge_count - 1}"
    cover = f"a {piece.fold}-fold cover" if piece.fold else "no cover"
    covered = (Step.COVERS,) if piece.fold else ()
    *serves, statement = (*covered, *piece.statements) or [""]
    return Finding(
        f"{piece.host.name} has a piece, with edge sums {sums} and {cover}",
        shown=(piece.fact, Member(piece.host.graph, piece.start)),
        statement=statement,
        serves=tuple(serves),
        routes=((*piece.statements, *covered),),
        provides=(piece.part,),
    )
