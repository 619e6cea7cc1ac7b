"""The functions of `proofs.bundle`. New code asks a theorem's plan instead."""

from collections.abc import Iterable

from proofs import instances, meant_for
from proofs.cubes.plan import PLAN
from proofs.induction import induction_entry
from sbc.certificate.entry import Entry, closure
from sbc.chapter import Scope

__all__ = ["chosen", "instances", "meant_for", "standard_entries", "up_to"]


def chosen(orders: Iterable[int]) -> dict[str, Entry]:
    """The entries of these cubes and of all that they rest on, by path."""
    return closure(PLAN.entries(Scope(list(orders))))


def up_to(last: int) -> dict[str, Entry]:
    """The entries of the bundle for the orders 2…last, by path."""
    if last < 2:
        return closure(instances())
    return closure(PLAN.entries(Scope(range(2, last + 1), is_whole=True)))


def standard_entries() -> dict[str, Entry]:
    """The entries of the induction and of each chapter's instances, by path."""
    return closure([induction_entry(), *instances()])
