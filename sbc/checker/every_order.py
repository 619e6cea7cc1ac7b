"""What a bundle with no fault shows for every order, by rules that are proved in prose."""

from sbc.checker.facts import AnyFact, EveryCube, EveryGoodOrder, EveryTripleSystem, SystemExists
from sbc.checker.pieces import FAN, SIX_PIECES
from sbc.checker.triple_systems import TABLE_ORDERS
from sbc.checker.verdicts import Report

FOR_TRIPLE_SYSTEMS = (*SIX_PIECES, FAN, *map(SystemExists, TABLE_ORDERS))


def for_every_order(report: Report) -> tuple[AnyFact, ...]:
    """The induction gives Lemma 2.2 and Theorem 4.1; with pieces, Lemma 2.2 gives each SBTS."""
    if not report.every_n:
        return ()
    if report.shown.issuperset(FOR_TRIPLE_SYSTEMS):
        return EveryGoodOrder(), EveryCube(), EveryTripleSystem()
    return EveryGoodOrder(), EveryCube()
