"""Coq terms for a certificate's numbers. No string can pass through here."""

from __future__ import annotations

from collections.abc import Sequence

from sbc.errors import Impossible, InputError

Value = int | Sequence["Value"]

LONGEST = 250
"""Coq's parser recurses along a list, so a longer one is written in pieces."""


def term(value: Value) -> str:
    """Integers from 0, in lists and tuples.

    >>> term([(0, 1), (2, 3)])
    '[(0,1);(2,3)]'
    """
    if isinstance(value, tuple):
        return f"({','.join(map(term, value))})"
    if isinstance(value, list):
        return listed([term(member) for member in value])
    if (text := integer(value)).startswith("("):
        raise Impossible(f"it has the negative number {value} where none is allowed")
    return text


def integer(value: object) -> str:
    """An integer of either sign."""
    if type(value) is not int or abs(value) >= 2**53:
        raise InputError("a number must be an integer of absolute value below 2^53")
    return str(value) if value >= 0 else f"({value})"


def natural(number: int, scope: str = "N") -> str:
    """A term of type nat. Its numerals are unary, so a large number stays in binary.

    >>> natural(24), natural(5000)
    ('24', '(N.to_nat 5000%N)')
    """
    return term(number) if number < 1000 else f"({scope}.to_nat {term(number)}%{scope})"


def listed(terms: Sequence[str]) -> str:
    if len(terms) <= LONGEST:
        return f"[{';'.join(terms)}]"
    pieces = [f"\n    {listed(terms[i : i + LONGEST])}" for i in range(0, len(terms), LONGEST)]
    return f"(concat {listed(pieces)})"


def record(constructor: str, *fields: str) -> str:
    """A constructor with one field to a line."""
    return "\n  ".join([constructor, *fields])
