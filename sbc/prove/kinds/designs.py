"""Designs, as lists of blocks."""

from collections.abc import Iterable

from msgspec import Struct

from sbc.errors import Impossible
from sbc.prove.kind import Kind, Stock, Supply, Term, Translated, one_for_each
from sbc.prove.terms import record, term

BASE_DESIGNS = (*range(32, 49), 50, 51, 55, 67)


class Design(Struct):
    v: int
    sizes: list[int]
    blocks: list[list[int]]


def translate(design: Design) -> Term:
    if (largest := max(design.sizes, default=0)) > design.v:
        raise Impossible(f"a design on {design.v} points has no block of size {largest}")
    v, sizes = term(design.v), term(design.sizes)
    return Term(
        name=f"design_{v}",
        value=record(f"Design {v} {sizes}", term(design.blocks)),
        claim=f"PBD {v} {sizes} (map Tally.nats (Designs.design_blocks $name))",
        proof="exact (check_pbd_sound _ ${name}_checked).",
        key=design.v if set(design.sizes) <= {4, 5, 6} else None,
    )


def good_designs(orders: Iterable[int], stock: Stock) -> list[Translated]:
    return one_for_each(orders, stock["design"], "PBD(v, {4,5,6}) for v =")


DESIGN = Kind("design", Design, ("Designs",), "design", "check_pbd", lambda d: d.v, translate)

KINDS = (DESIGN,)
SUPPLIES = (Supply("base_designs", DESIGN, lambda stock: good_designs(BASE_DESIGNS, stock)),)
