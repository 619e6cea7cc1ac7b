"""The points of a base block: `3`, `3_1`, `a3`, `x + 3`, `(3, 1)`, `31`, or fixed, as `∞` is."""

import re
from functools import partial
from typing import Any, NamedTuple

from sbc.errors import InputError
from sbc.formats.designs.moduli import Modulus
from sbc.formats.designs.orbits import Moves
from sbc.formats.text import excerpt
from sbc.formats.words import label

RESIDUE = re.compile(r"([+-]?\d{1,9})(_\w+|[₀-₉]+|'+)?")
SUBSCRIPTED = re.compile(r"([^\W\d_]_?)(\d{1,9})")
FIXED = re.compile(r"∞\w*'*|(?i:inf(?:ty|inity)?|oo)_?\d*|[^\W\d_](?:_?\d+|[₀-₉]+)?")
SHIFTED = re.compile(r"([a-z])(?: ?([+-]) ?(\d{1,9}))?")
COORDINATE = re.compile(rf"-?\d{{1,9}}|{FIXED.pattern}")
NAME_IT = "call a fixed point ∞"
PACKED = re.compile(r"[\d∞]{2,}")


class Point(NamedTuple):
    """`name` has a place for each residue. A coordinate that stays fixed has the residue None."""

    name: str
    residues: tuple[int | None, ...]

    def __str__(self) -> str:
        return self.name.format(*self.residues)


def translations(modulus: Modulus) -> Moves:
    """One step along each axis."""

    def moved(axis: int, point: Point) -> Point:
        residues = list(point.residues)
        if (x := residues[axis]) is not None:
            residues[axis] = (x + modulus.step) % modulus.factors[axis]
        return Point(point.name, tuple(residues))

    return [partial(moved, axis) for axis in range(len(modulus.factors))]


def points(items: list[Any], modulus: Modulus) -> list[Point]:
    m, *others = modulus.factors
    if len(items) == 1 and PACKED.fullmatch(str(items[0])) and m <= 10:
        items = list(items[0])
    if len(items) < 2:
        raise InputError(f"{excerpt(label(items))} is too short for a base block")
    if others:
        return [in_product(item, modulus) for item in items]
    names = without_variable(list(map(label, items)))
    if {"0", str(m)} <= set(names):
        raise InputError(f"a base block has both 0 and {m}; {NAME_IT}")
    are_lettered = all(map(FIXED.fullmatch, names))
    return [in_cyclic_group(name, m, are_lettered) for name in names]


def without_variable(names: list[str]) -> list[str]:
    """The names without the variable that runs over the group.

    >>> without_variable(["∞", "x", "x + 1"])
    ['∞', '0', '+1']
    """
    terms = [SHIFTED.fullmatch(name) for name in names]
    variable = next((term[1] for term in terms if term and term[2]), None)
    return [
        f"{term[2] or ''}{term[3] or 0}" if term and term[1] == variable else name
        for name, term in zip(names, terms, strict=True)
    ]


def in_cyclic_group(name: str, m: int, are_lettered: bool) -> Point:
    """The point of this name. `a3` is fixed beside numbers, but moves among names like it."""
    if are_lettered and (lettered := SUBSCRIPTED.fullmatch(name)):
        return Point(lettered[1] + "{0}", (residue(lettered[2], m),))
    if FIXED.fullmatch(name):
        return Point(name, (None,))
    if number := RESIDUE.fullmatch(name):
        return Point("{0}" + (number[2] or ""), (residue(number[1], m),))
    advice = f"for pairs write mod ({m}, {m}) or mod ({m}, -)" if name[0] == "(" else NAME_IT
    raise InputError(f"{excerpt(name)!r} is not a residue; {advice}")


def in_product(item: Any, modulus: Modulus) -> Point:
    factors, name = modulus.factors, label(item)
    if FIXED.fullmatch(name):
        return Point(name, (None,) * len(factors))
    pattern = r"[^(), ]+" if isinstance(item, list) else r"[^_]+" if "_" in name else "."
    parts = re.findall(pattern, name)
    if len(parts) != len(factors) or not all(map(COORDINATE.fullmatch, parts)):
        raise InputError(f"{excerpt(name)!r} is not a point {modulus}; {NAME_IT}")
    residues = tuple(
        None if m == 1 or FIXED.fullmatch(part) else residue(part, m)
        for part, m in zip(parts, factors, strict=True)
    )
    places = [part if residues[i] is None else f"{{{i}}}" for i, part in enumerate(parts)]
    return Point(f"({', '.join(places)})", residues)


def residue(word: str, m: int) -> int:
    if abs(int(word)) > m:
        raise InputError(f"{word} is too large for a residue mod {m}; {NAME_IT}")
    return int(word) % m
