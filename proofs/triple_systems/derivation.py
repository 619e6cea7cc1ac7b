"""The tree that `sbc explain` prints for a triple system. Blocks are counted, so v may be huge."""

from proofs.cubes.census import census
from proofs.cubes.derivation import MOST_DIGITS, Step, branches, by_rule, design_step
from proofs.triple_systems import theorem
from proofs.triple_systems.pieces import piece_entry
from proofs.triple_systems.tables import system_path
from sbc.errors import InputError
from sbc.objects.triple_system import Piece


def explanation(v: int) -> str:
    """The derivation of the SBTS(v), as a tree.

    >>> print(explanation(13))
    SBTS(13): fan [Section 2.2, Lemma 2.2]  triple-systems/sbts-013.json
    |-- PBD(13, {4}): truncate and fill, 4*3 + 1 [Lemma 2.2]  designs/pbd-013.json
    |   |-- a TD(4, 3) from GF(3)
    |   `-- PBD(4, {4}): one block [Lemma 2.2]  designs/pbd-004.json
    |-- 1 x piece fan from 0: found by search  pieces/fan-from-0.json
    `-- 8 x piece K4 from 2: found by search, shifted by a 2-fold cover  pieces/k4-from-2.json
    """
    if v >= 10**MOST_DIGITS:
        raise InputError(f"the order has more than {MOST_DIGITS} digits, the limit")
    tree = system_step(v)
    return "\n".join([tree.text, *branches(tree, "")])


def system_step(v: int) -> Step:
    case = theorem.case(v)
    path = f"  {system_path(v)}" if v < 10**6 else ""
    if case == "table":
        table = Step(f"a table found by search, since Lemma 2.2 gives no design on {v} points")
        return Step(f"SBTS({v}): table [Section 2.2]{path}", [table])
    for order in reversed(by_rule(v)):  # smallest first, so that the recursion stays shallow
        census(order)
    pieces = [piece_step(piece, count) for piece, count in theorem.piece_counts(v).items()]
    return Step(f"SBTS({v}): {case} [Section 2.2, Lemma 2.2]{path}", [design_step(v), *pieces])


def piece_step(piece: Piece, count: int) -> Step:
    how = (
        f"found by search, shifted by a {piece.fold}-fold cover"
        if piece.cover
        else "found by search"
    )
    return Step(
        f"{count} x piece {piece.name} from {piece.start}: {how}  {piece_entry(piece).path}"
    )
