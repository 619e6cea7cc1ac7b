"""The rows and families that carry Lemma 2.2 to every order."""

from typing import cast

from msgspec import Struct, field
from msgspec.structs import astuple

from sbc.prove.kind import Kind, Lacking, Stock, Supply, Term, Translated, Unfit
from sbc.prove.kinds.designs import DESIGN, good_designs
from sbc.prove.terms import integer, listed, natural, record, term

SPORADIC, THRESHOLD = (4, 5, 6, 13, 16, 17, 20, 21, 22), 24
"""The orders of Lemma 2.2, as in Pbd.v."""


class Row(Struct):
    v: int
    m: int
    a: int
    b: int
    e: int


class Family(Struct):
    v: tuple[int, int]
    m: tuple[int, int]
    a: tuple[int, int]
    b: tuple[int, int]
    e: tuple[int, int]
    first: int = field(name="from")


class Induction(Struct):
    threshold: int
    base: list[int]
    rows: list[Row]
    families: list[Family]


def row_term(entries: tuple[int, ...]) -> str:
    return f"Row {' '.join(map(integer, entries))}"


def family_term(f: Family) -> str:
    slope, intercept = zip(f.v, f.m, f.a, f.b, f.e, strict=True)
    return f"Family {integer(f.first)} ({row_term(slope)}) ({row_term(intercept)})"


def translate(induction: Induction) -> Term:
    threshold = term(induction.threshold)
    rows = listed([row_term(astuple(row)) for row in induction.rows])
    families = listed([family_term(family) for family in induction.families])
    base = listed([natural(v, "Z") for v in induction.base])
    has_design = "exists B, PBD v [4;5;6] B"
    return Term(
        name="rows_and_families",
        value=record(f"Induction {threshold}", term(induction.base), rows, families),
        claim=f"(forall v, In v {base} -> {has_design}) -> "
        f"forall v, {threshold} <= v -> {has_design}",
        proof="exact (fun base => "
        "strong_induction _ _ base (check_induction_sound _ ${name}_checked)).",
        key=tuple(induction.base),
    )


def the_induction(stock: Stock) -> list[Translated]:
    if not stock["induction"]:
        raise Lacking("certificate of the induction")
    for induction in stock["induction"]:
        if not shortfall(induction):
            return [induction]
    first = stock["induction"][0]
    raise Unfit(first.path, f"this induction does not give Lemma 2.2: {shortfall(first)}")


def shortfall(induction: Translated) -> str:
    """Why the induction fails the test `enough_designs` of Pbd.v, or "" if it passes."""
    if induction.order > THRESHOLD:
        return f"its threshold is {induction.order}, and must be at most {THRESHOLD}"
    if missing := [v for v in SPORADIC if v not in base_of(induction)]:
        return f"its base lacks {', '.join(map(str, missing))}"
    return ""


def base_of(induction: Translated) -> tuple[int, ...]:
    return cast("tuple[int, ...]", induction.term.key)


def its_base(stock: Stock) -> list[Translated]:
    [induction] = the_induction(stock)
    return good_designs(base_of(induction), stock)


INDUCTION = Kind(
    "induction",
    Induction,
    ("Induction",),
    "induction",
    "check_induction",
    lambda induction: induction.threshold,
    translate,
    scope="Z",
)

KINDS = (INDUCTION,)
SUPPLIES = (
    Supply("induction", INDUCTION, the_induction, single=True),
    Supply("designs", DESIGN, its_base),
)
