"""Labellings, each of which proves a hypercube for every multiple of its period."""

from math import lcm, prod

from msgspec import Struct

from sbc.errors import Impossible
from sbc.prove.kind import Kind, LeftOut, Supply, Term, one_for_each
from sbc.prove.terms import record, term

MOST_SUMS = 2**17
"""Enough for doubling up to dimension 14."""


class Labelling(Struct):
    group: list[int]
    shifts: list[list[int]]
    f: list[int]
    g: list[int]


def period(labelling: Labelling) -> int:
    """The least order that it proves."""
    group, size = labelling.group, len(labelling.f)
    if min(group, default=0) < 2 or len(labelling.shifts) < 2:
        raise Impossible("it needs two or more shifts, and one or more moduli, each at least 2")
    # The count of moduli comes first, since a long product of large numbers is slow.
    if len(group) >= size.bit_length() or prod(group) != size:
        raise Impossible(f"f has {size} values: not one for each element of the group")
    if (sums := len(labelling.shifts) * size) > MOST_SUMS:
        raise LeftOut(f"its {sums} sums are over the limit of {MOST_SUMS}")
    return lcm(*group)


def translate(labelling: Labelling) -> Term:
    d, m = len(labelling.shifts), period(labelling)
    fields = term(labelling.group), term(labelling.shifts), term(labelling.f), term(labelling.g)
    return Term(
        name=f"labelling_{d}_{m}",
        value=record("LabellingData", *fields),
        claim=f"forall n, 2 <= n -> n mod {m} = 0 -> exists c, SBH {d} n c",
        proof="apply (certified_hypercubes _ _ _ ${name}_checked). vm_compute. reflexivity.",
        key=(d, m),
    )


LABELLING = Kind(
    "labelling",
    Labelling,
    ("LabellingChecker",),
    "labelling_data",
    "check_labelling",
    period,
    translate,
)


def found(d: int, *periods: int) -> Supply:
    keys, noun = [(d, m) for m in periods], "labelling with (dimension, period) ="
    return Supply(
        f"labellings_{d}", LABELLING, lambda stock: one_for_each(keys, stock["labelling"], noun)
    )


KINDS = (LABELLING,)
SUPPLIES = (found(5, 3, 7), found(7, 3, 5, 11))
