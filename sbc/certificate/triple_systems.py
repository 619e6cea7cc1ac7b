"""The certificates of pieces and of triple systems."""

from __future__ import annotations

from typing import Any

from sbc.certificate.document import Certificate
from sbc.certificate.layout import numbers, rows
from sbc.objects.triple_system import Piece, TripleSystem


def piece_certificate(piece: Piece) -> Certificate:
    sums = f"{piece.start}..{piece.start + len(piece.host.edges) - 1}"
    cover = f"a {piece.fold}-fold cover" if piece.cover else "no cover"
    claim = f"{piece.name} has a piece, with edge sums {sums} and {cover}"
    return Certificate("piece", claim, {"piece": piece_json(piece)})


def system_certificate(system: TripleSystem) -> Certificate:
    v = system.v
    body = {
        "v": v,
        "case": system.case,
        "pieces": [piece_json(piece) for piece in system.pieces],
        "blocks": rows(system.arrays),
        "placement": numbers(system.placement),
        "offsets": numbers(system.offsets()),
    }
    claim = f"SBTS({v}) exists, with pair sums 0..{v * (v - 1) // 2 - 1}"
    return Certificate("triple-system", claim, body)


def piece_json(piece: Piece) -> dict[str, Any]:
    return {
        "host": piece.name,
        "start": piece.start,
        "weights": piece.weights,
        "cover": piece.cover,
    }
