"""Finite fields, from their two tables."""

from msgspec import Struct

from sbc.prove.kind import Kind, LeftOut, Supply, Term, one_for_each
from sbc.prove.terms import record, term

LISTED = (3, 4, 8, 9)
"""As in the theorem listed_fields."""

MOST_ELEMENTS = 64
"""The laws take q³ steps."""


class Field(Struct):
    q: int
    addition: list[list[int]]
    multiplication: list[list[int]]


def translate(field: Field) -> Term:
    if field.q > MOST_ELEMENTS:
        raise LeftOut(f"its {field.q} elements are over the limit of {MOST_ELEMENTS}")
    q = term(field.q)
    return Term(
        name=f"field_{q}",
        value=record(f"FieldTables {q}", term(field.addition), term(field.multiplication)),
        claim=f"Field {q} (field_sum $name) (field_product $name)",
        proof="exact (check_field_sound _ ${name}_checked).",
        key=field.q,
    )


FIELD = Kind(
    "field",
    Field,
    ("Certificates", "FieldChecker"),
    "field_tables",
    "check_field",
    lambda field: field.q,
    translate,
)

KINDS = (FIELD,)
SUPPLIES = (
    Supply("fields", FIELD, lambda stock: one_for_each(LISTED, stock["field"], "field of order")),
)
