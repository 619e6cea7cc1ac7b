"""What the induction gives for every order, by rules that are proved in prose."""

from sbc.checker.facts import (
    AnyFact,
    EveryCube,
    EveryGoodOrder,
    EveryTripleSystem,
    PieceExists,
    SystemExists,
)

# The pieces from which a triple system of every order is made.
SIX_PIECES = (
    PieceExists("K4", start=1, fold=2),
    PieceExists("K4", start=2, fold=2),
    PieceExists("K5", start=0, fold=3),
    PieceExists("2K5", start=1, fold=3),
    PieceExists("K6", start=0, fold=2),
    PieceExists("K6", start=1, fold=2),
)
FAN = PieceExists("fan", start=0, fold=0)
TABLE_ORDERS = (7, 8, 9, 10, 11, 12, 14, 15, 18, 19, 23)  # v ≥ 5 with no design in Lemma 2.2


def by_induction(shown: set[AnyFact]) -> tuple[AnyFact, ...]:
    """The facts about every order that follow from a verified induction and the facts `shown`.

    Lemma 2.2 and Theorem 4.1 always follow. Every SBTS(v) does too, if the six pieces, the fan and
    the tables are shown.
    """
    if shown.issuperset([*SIX_PIECES, FAN, *map(SystemExists, TABLE_ORDERS)]):
        return EveryGoodOrder(), EveryCube(), EveryTripleSystem()
    return EveryGoodOrder(), EveryCube()
