"""The points of a base block: `3`, `3_1`, `a3`, `x + 3`, `(3, 1)`, `31`, or fixed, as `∞` is."""

import re
from functools import lru_cache, partial
from typing import Any

from sbc.errors import InputError
from sbc.formats.designs.moduli import Modulus
from sbc.formats.designs.orbits import BaseBlock
from sbc.formats.text import excerpt
from sbc.formats.words import label

RESIDUE = re.compile(r"([+-]?\d{1,9})(_\w+|[₀-₉]+|'+)?")
SUBSCRIPTED = re.compile(r"([^\W\d_]_?)(\d{1,9})")
FIXED = re.compile(r"∞\w*'*|(?i:inf(?:ty|inity)?|oo)_?\d*|[^\W\d_](?:_?\d+|[₀-₉]+)?")
SHIFTED = re.compile(r"[a-z] ?[+-] ?\d{1,9}")
COORDINATE = re.compile(rf"-?\d{{1,9}}|{FIXED.pattern}")
NAME_IT = "call a fixed point ∞"
PACKED = re.compile(r"[\d∞]{2,}")


def base_block(items: list[Any], modulus: Modulus) -> BaseBlock:
    """The points with their residues reduced, and the moves by one step along each axis."""
    m, *others = modulus.factors
    if len(items) == 1 and PACKED.fullmatch(str(items[0])) and m <= 10:
        items = list(items[0])
    if len(items) < 2:
        raise InputError(f"{excerpt(label(items))} is too short for a base block")
    names = list(map(label, items))
    if others:
        moves = [partial(in_product, modulus, axis) for axis in range(len(modulus.factors))]
        return [in_product(modulus, None, name) for name in names], moves
    names = without_variable(names)
    if {"0", str(m)} <= set(names):
        raise InputError(f"a base block has both 0 and {m}; {NAME_IT}")
    moved = partial(in_cyclic_group, m, all(map(FIXED.fullmatch, names)))
    return [moved(0, name) for name in names], [partial(moved, modulus.step)]


def without_variable(names: list[str]) -> list[str]:
    """The names without the variable that runs over the group.

    >>> without_variable(["∞", "x", "x + 1"])
    ['∞', '0', '+1']
    """
    terms = list(filter(SHIFTED.fullmatch, names))
    shifts = {term: term[1:].replace(" ", "") for term in terms if term[0] == terms[0][0]}
    shifts |= {term[0]: "0" for term in shifts}
    return [shifts.get(name, name) for name in names]


def in_cyclic_group(m: int, are_lettered: bool, step: int, name: str) -> str:
    """The point so many steps on. `a3` is fixed beside numbers, but moves among names like it."""
    if number := RESIDUE.fullmatch(name):
        return residue(number[1], step, m) + (number[2] or "")
    if are_lettered and (lettered := SUBSCRIPTED.fullmatch(name)):
        return lettered[1] + residue(lettered[2], step, m)
    if FIXED.fullmatch(name):
        return name
    advice = f"for pairs write mod ({m}, {m}) or mod ({m}, -)" if name[0] == "(" else NAME_IT
    raise InputError(f"{excerpt(name)!r} is not a residue; {advice}")


@lru_cache(maxsize=2**16)  # a point is moved once for each block through it
def in_product(modulus: Modulus, axis: int | None, name: str) -> str:
    """The point as a tuple, one step on along the axis, if there is one."""
    if FIXED.fullmatch(name):
        return name
    parts = re.findall(r"[^(), ]+" if name[0] == "(" else r"[^_]+" if "_" in name else ".", name)
    if len(parts) != len(modulus.factors) or not all(map(COORDINATE.fullmatch, parts)):
        raise InputError(f"{excerpt(name)!r} is not a point {modulus}; {NAME_IT}")
    for i, m in enumerate(modulus.factors):
        if m > 1 and not FIXED.fullmatch(parts[i]):
            parts[i] = residue(parts[i], modulus.step if i == axis else 0, m)
    return label(parts)


def residue(word: str, step: int, m: int) -> str:
    if abs(x := int(word)) > m:
        raise InputError(f"{word} is too large for a residue mod {m}; {NAME_IT}")
    return str((x + step) % m)
