"""The ways in which a text names its group: `mod 13`, `(mod (7, -))`, `x = 0, …, 12`, `in Z_13`."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from sbc.errors import InputError
from sbc.formats.decision import Basis
from sbc.formats.text import line_around

FACTOR = r"(?:\d{1,30}|[-–—]{1,3})"
MOD = re.compile(
    r"(\( *)?(?:(?<![a-z])(?<![a-z] )\+ ?(?P<step>\d{1,9}),? +)?(?<![A-Za-z])(?i:mod(?:ulo)?)\.?\s*"
    rf"(?P<factors>\d{{1,30}}(?![\d^])(?:(?:, *{FACTOR})+(?= *\)))?"
    rf"|\( *{FACTOR}(?: *, *{FACTOR})* *\))(?(1) *\))"
)
CYCLIC = r"(?:[Zℤ] ?[_/]? ?|C_)(\d{1,9})[Zℤ]?"
PRODUCT = rf"({CYCLIC}(?: *[×x⊕] *{CYCLIC})*(?:\^\d)?)"
GROUP = re.compile(
    rf"(?m)(?:(?:[:|,] *)?(?:\b[a-z] *(?:∈|in)|\b(?:in|over|under|on)|\+)|(?i:\bG|group) *:?=?|^)"
    rf" *{PRODUCT}(?![\w^])"
)
FIELD = re.compile(r"(?:Finite Field of size |\bGF ?\()(\d{1,5})(?![\d^])")  # if the size is prime
RANGE = re.compile(
    r"(?:[:|,] *)?(?:\bfor +)?(?:"
    r"\b[a-z] *(?:=|∈|in) *(\{)? *\d{1,9}(?:[ ,]+\d{1,9})*[ ,]*(?:\.\.\.?|…)[ ,]*\d{1,9}(?(1) *\})"
    r"|\b\d{1,9} *(?:≤|<=) *[a-z] *(?:≤|<=?) *\d{1,9})"
)
TRANSLATE = re.compile(r"\b[a-z] *\+ *(?=[{(\[])|(?<=[})\]]) *\+ *[a-z]\b")
FOOTNOTE = re.compile(r"(?<=[})\]])\^?[*†](?! *\d)")  # marks a short orbit
SHIFTED = re.compile(r"[{(\[, ][a-z] ?\+ ?\d")
PLAIN_WORDS = re.compile(
    r"(?i)base|basic|starter|initial|blocks?|develop\w*|difference|sets?|family|short|full|orbits?"
    r"|cyclic\w*|mod|modulo|and|the|for|inf\w*"
)


class Modulus(NamedTuple):
    """A factor 1 stands for a coordinate that is left alone, as in `mod (7, -)`."""

    start: int
    factors: tuple[int, ...]
    step: int = 1

    def __str__(self) -> str:
        shown = ", ".join(str(m) if m > 1 else "-" for m in self.factors)
        steps = f" in steps of {self.step}" if self.step > 1 else ""
        return f"mod {f'({shown})' if self.factors[1:] else shown}{steps}"


class Development(NamedTuple):
    """What a text says about developing its blocks. `lengths` are those of the ranges of x.

    `spans` are where it says so. It is not STATED if that is in a sentence about something else.
    """

    moduli: list[Modulus]
    basis: Basis
    lengths: Sequence[int] = ()
    spans: Sequence[tuple[int, int]] = ()


def development_in(text: str) -> Development | None:
    if not any(sign in text for sign in ("mod", "Mod", "MOD", "+", "Z", "ℤ", "C_", "F")):
        return None
    text = text.replace("\t", " ")
    mods, groups = list(MOD.finditer(text)), list(GROUP.finditer(text))
    fields = [m for m in FIELD.finditer(text) if all(int(m[1]) % p for p in range(2, int(m[1])))]
    moduli = [modulus(m.start(), m["factors"], int(m["step"] or 1)) for m in mods]
    moduli = moduli or [modulus(m.start(), m[1]) for m in groups or fields]
    if "Cartesian product of (Ring" in text:  # as Sage names a group
        moduli = [Modulus(0, tuple(one.factors[0] for one in moduli))]
    translates = list(TRANSLATE.finditer(text))
    ranges = list(RANGE.finditer(text)) if translates or SHIFTED.search(text) else []
    lengths = list(map(length, ranges))
    moduli = moduli or [Modulus(m.start(), (max(lengths),)) for m in ranges[:1]]
    if not moduli:
        if translates or re.search(r"(?i)\bmod(?:ulo)?\s+(?:[a-z]\b|\d|\()", text):
            raise InputError("the blocks are to be developed; write mod and a number after them")
        return None
    if multiplier := re.search(r"(?i)multipl[yi]\w*", text):
        raise InputError(f"{multiplier[0]!r} is not done here; list all base blocks")
    lines = {text[slice(*line_around(text, mark.start()))] for mark in mods or ranges}
    words = [word for line in lines for word in re.findall(r"[^\W\d_]{3,}", line)]
    is_stated = translates or (lines and all(map(PLAIN_WORDS.fullmatch, words)))
    marks = [*mods, *groups, *ranges, *translates, *FOOTNOTE.finditer(text)]
    spans = sorted(mark.span() for mark in marks)
    return Development(moduli, Basis.STATED if is_stated else Basis.PLAIN, lengths, spans)


def modulus(start: int, text: str, step: int = 1) -> Modulus:
    text, _, power = text.partition("^")
    factors = tuple(int(m) if m.isdigit() else 1 for m in re.findall(FACTOR, text))
    factors *= int(power or 1)
    if min(factors, default=0) < 1 or max(factors) < 2 or step < 1:
        raise InputError(f"blocks cannot be developed mod {text}")
    return Modulus(start, factors, step)


def length(run: re.Match[str]) -> int:
    first, *_, last = map(int, re.findall(r"\d+", run[0]))
    if (count := last - first + (not re.search("<[^=]", run[0]))) < 2:
        raise InputError(f"the range {run[0].strip(', :|')} has fewer than two translates")
    return count
