"""Cubes. Certificates.v says which cube such a term describes."""

from msgspec import Struct

from sbc.errors import Impossible, InputError
from sbc.prove.kind import Kind, Supply, Term, one_for_each
from sbc.prove.kinds.gadgets import Gadget, gadget_term
from sbc.prove.terms import listed, record, term

DIRECT = (2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 13, 14, 17, 18, 22)
"""The orders that Theorem 4.1 does not reach by deleting a point, as in EveryOrder.v."""


class Cube(Struct):
    n: int
    gadgets: list[Gadget]
    placement: list[int]
    offsets: list[int]
    blocks: list[list[int]] | None = None
    latin_square: list[list[int]] | None = None


def layout(cube: Cube) -> str:
    if cube.blocks is not None and cube.latin_square is None:
        return f"(Blocks {term(cube.blocks)})"
    if cube.latin_square is not None and cube.blocks is None:
        return f"(LatinSquare {term(cube.latin_square)})"
    raise InputError("a cube has either `blocks` or `latin_square`")


def translate(cube: Cube) -> Term:
    if cube.n < 2:
        raise Impossible(f"the order must be at least 2, not {cube.n}")
    n, gadgets = term(cube.n), listed([gadget_term(gadget) for gadget in cube.gadgets])
    return Term(
        name=f"cube_{n}",
        value=record(f"Cube {n}", gadgets, layout(cube), term(cube.placement), term(cube.offsets)),
        claim=f"SBC {n} (described $name)",
        proof="exact (check_cube_sound _ ${name}_checked).",
        key=cube.n,
    )


CUBE = Kind(
    "cube",
    Cube,
    ("Certificates", "Cubes"),
    "cube_certificate",
    "check_cube",
    lambda cube: cube.n,
    translate,
)

KINDS = (CUBE,)
SUPPLIES = (
    Supply(
        "direct_cubes", CUBE, lambda stock: one_for_each(DIRECT, stock["cube"], "cube of order")
    ),
)
