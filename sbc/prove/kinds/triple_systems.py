"""Pieces and triple systems. SystemCertificates.v says which system such a term describes."""

import re
from collections.abc import Iterable

from msgspec import Struct

from sbc.errors import Impossible, InputError
from sbc.prove.kind import Kind, Supply, Term, one_for_each
from sbc.prove.terms import listed, natural, record, term

Row = tuple[int, int, int, int]

PIECES = (("K4", 1, 2), ("K4", 2, 2), ("K6", 0, 2), ("K6", 1, 2), ("K5", 0, 3), ("2K5", 1, 3))
"""Host, least sum and λ, as in Pieces.v."""

TABLES = (7, 8, 9, 10, 11, 12, 14, 15, 18, 19, 23)
"""As in TripleTables.v."""


class Piece(Struct):
    host: str
    start: int
    weights: list[Row]
    cover: list[Row]


class PieceFile(Struct):
    piece: Piece


class System(Struct):
    v: int
    pieces: list[Piece]
    blocks: list[list[int]]
    placement: list[int]
    offsets: list[int]


class Host(Struct):
    """`shape` is its name in SystemCertificates.v; `blocks` is in the words of Definitions.v."""

    name: str
    largest_block: int
    shape: str
    blocks: str


def host(piece: Piece) -> Host:
    if piece.host == "2K5":
        return Host("2K5", 5, "TwoK5", "[seq 0 5; seq 5 5]")
    if piece.host == "fan":
        return Host("fan", 4, "TheFan", "(fan 0 1 2 3 4 5 6 7 8 9 10 11 12)")
    if re.fullmatch("K[1-9][0-9]{0,14}", piece.host) and (k := int(piece.host[1:])) >= 2:
        return Host(f"K{k}", k, f"(OneBlock {k})", f"[seq 0 {k}]")
    raise InputError("a piece's host must be Kk with k >= 2, 2K5 or fan")


def increasing(rows: list[Row]) -> list[tuple[int, ...]]:
    return [(*sorted(row[:3]), row[3]) for row in rows]


def fold(piece: Piece) -> int:
    """λ, read on the edge {0, 1}. Coq checks it on every edge."""
    return sum(w for x, y, _, w in increasing(piece.cover) if (x, y) == (0, 1))


def piece_term(piece: Piece) -> str:
    member = f"{term(piece.start)} {term(increasing(piece.weights))}"
    cover = f"{term(fold(piece))} {term(increasing(piece.cover))}"
    return f"Piece {host(piece).shape} {member} {cover}"


def translate_piece(file: PieceFile) -> Term:
    piece, graph = file.piece, f"(cliques {host(file.piece).blocks})"
    rows = "(SystemCertificates.as_weights (SystemCertificates.piece_{} $name))".format
    return Term(
        name=f"piece_{host(piece).name}_from_{term(piece.start)}",
        value=piece_term(piece),
        claim=f"Delta {natural(piece.start)} {graph} {rows('weights')}"
        f" /\\ cover {natural(fold(piece))} {graph} {rows('cover')}",
        proof="exact (check_piece_sound _ ${name}_checked).",
        key=label(piece.host, piece.start, fold(piece)),
    )


def label(name: str, start: int, times: int) -> str:
    return f"{name} from {start}" + (f" with a {times}-fold cover" if times else "")


def translate_system(system: System) -> Term:
    if system.v < 5:
        raise Impossible(f"the order must be at least 5, not {system.v}")
    if any(host(piece).largest_block > system.v for piece in system.pieces):
        raise Impossible(f"a piece has a block of more than {system.v} points")
    v, pieces = term(system.v), listed([piece_term(piece) for piece in system.pieces])
    sites = (term(system.blocks), term(system.placement), term(system.offsets))
    return Term(
        name=f"triple_system_{v}",
        value=record(f"System {v}", pieces, *sites),
        claim=f"SBTS {v} (SystemCertificates.described_system $name)",
        proof="exact (check_system_sound _ ${name}_checked).",
        key=system.v,
    )


PIECE = Kind(
    "piece",
    PieceFile,
    ("SystemCertificates", "PieceChecker"),
    "piece",
    "check_piece",
    lambda file: host(file.piece).largest_block,
    translate_piece,
)
SYSTEM = Kind(
    "triple-system",
    System,
    ("SystemCertificates", "PieceChecker", "SystemChecker"),
    "system",
    "check_system",
    lambda system: system.v,
    translate_system,
)


def pieces_on(name: str, wanted: Iterable[tuple[str, int, int]]) -> Supply:
    labels = [label(*piece) for piece in wanted]
    return Supply(name, PIECE, lambda stock: one_for_each(labels, stock["piece"], "piece on"))


KINDS = (PIECE, SYSTEM)
SUPPLIES = (
    pieces_on("six_pieces", PIECES),
    pieces_on("fan_piece", [("fan", 0, 0)]),
    Supply(
        "eleven_tables",
        SYSTEM,
        lambda stock: one_for_each(TABLES, stock["triple-system"], "triple system of order"),
    ),
)
