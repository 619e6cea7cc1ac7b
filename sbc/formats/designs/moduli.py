"""The ways in which a text names its group: `mod 13`, `(mod (7, -))`, `x = 0, …, 12`, `in Z_13`."""

from __future__ import annotations

import re
from typing import NamedTuple

from sbc.errors import InputError

FACTOR = r"(?:\d{1,30}|[-–—]{1,3})"
MODULUS = (
    r"(?:(?<![a-z])(?<![a-z] )\+ ?(\d{1,9}),? +)?(?<![A-Za-z])(?i:mod(?:ulo)?)\.?\s*"
    rf"(\d{{1,30}}(?![\d^])(?:(?:, *{FACTOR})+(?= *\)))?|\( *{FACTOR}(?: *, *{FACTOR})* *\))"
)
MOD = re.compile(rf"\( *{MODULUS} *\)|{MODULUS}")
CYCLIC = r"[Zℤ](?: ?[_/]? ?)(\d{1,9})[Zℤ]?"
GROUP = re.compile(
    rf"(?:[:|,] *)?(?:\b[a-z] *(?:∈|in)|\b(?:in|over|under|on)|\+) *({CYCLIC}(?: *[×x] *{CYCLIC})*)"
)
RANGE = re.compile(
    r"(?:[:|,] *)?(?:\bfor +)?(?:"
    r"\b[a-z] *(?:=|∈|in) *(\{)? *(?P<first>\d{1,9})[ ,]+(?:\d+ *, *)*"
    r"(?:\.\.\.|…)[ ,]*(?P<last>\d{1,9})(?(1) *\})"
    r"|\b[a-z] *= *(?P<low>\d{1,9}) *\.\.\.? *(?P<high>\d{1,9})"
    r"|\b(?P<least>\d{1,9}) *(?:≤|<=) *[a-z] *(?P<sign>≤|<=|<) *(?P<bound>\d{1,9}))"
)
TRANSLATE = re.compile(r"\b[a-z] *\+ *(?=[{(\[])|(?<=[})\]]) *\+ *[a-z]\b")
FOOTNOTE = re.compile(r"(?<=[})\]])\^?[*†](?! *\d)")  # marks a short orbit
SHIFTED = re.compile(r"[{(\[, ][a-z] ?\+ ?\d")
PLAIN_WORDS = re.compile(
    r"(?i)base|basic|starter|initial|blocks?|develop\w*|difference|sets?|family|short|full|orbits?"
    r"|cyclic\w*|and|the|for|inf\w*"
)


class Modulus(NamedTuple):
    """A factor 1 stands for a coordinate that is left alone, as in `mod (7, -)`."""

    start: int
    factors: tuple[int, ...]
    step: int = 1

    def __str__(self) -> str:
        shown = ", ".join(str(m) if m > 1 else "-" for m in self.factors)
        steps = f" in steps of {self.step}" * (self.step > 1)
        return f"mod {f'({shown})' if self.factors[1:] else shown}{steps}"


class Marks(NamedTuple):
    """`lengths` are those of the ranges of x, and `rest` is the text with all this blanked out.

    The marks are `beyond_doubt` unless they stand in a sentence, which may be about anything.
    """

    moduli: list[Modulus]
    lengths: list[int]
    rest: str
    beyond_doubt: bool


def marks_in(text: str) -> Marks | None:
    if not any(sign in text for sign in ("mod", "Mod", "MOD", "+", "Z", "ℤ")):
        return None
    text = text.replace("\t", " ")
    mods, groups = list(MOD.finditer(text)), list(GROUP.finditer(text))
    moduli = [modulus(m.start(), m[2] or m[4], m[1] or m[3]) for m in mods]
    moduli = moduli or [modulus(m.start(), m[1], None) for m in groups]
    translated = TRANSLATE.search(text) or SHIFTED.search(text)
    ranges = list(RANGE.finditer(text)) if translated else []
    lengths = list(map(length, ranges))
    moduli = moduli or [Modulus(m.start(), (max(lengths),)) for m in ranges[:1]]
    if not moduli:
        if TRANSLATE.search(text) or re.search(r"(?i)\bmod(?:ulo)?\s+(?:[a-z]\b|\d|\()", text):
            raise InputError("the blocks are to be developed; write mod and a number after them")
        return None
    if multiplier := re.search(r"(?i)multipl[yi]\w*", text):
        raise InputError(
            f"the text says {multiplier[0]!r}, which is not done; list all base blocks"
        )
    rest = text
    for pattern in (MOD, GROUP, *[RANGE] * bool(ranges), TRANSLATE, FOOTNOTE):
        rest = pattern.sub(lambda mark: re.sub(".", " ", mark[0]), rest)
    starts = (mark.start() for mark in mods or ranges)
    lines = {rest[rest.rfind("\n", 0, at) + 1 :].partition("\n")[0] for at in starts}
    words = [word for line in lines for word in re.findall(r"[^\W\d_]{3,}", line)]
    stated = bool(TRANSLATE.search(text)) or (
        bool(lines) and all(map(PLAIN_WORDS.fullmatch, words))
    )
    return Marks(moduli, lengths, rest, stated)


def modulus(start: int, text: str, step: str | None) -> Modulus:
    factors = tuple(int(m) if m.isdigit() else 1 for m in re.findall(FACTOR, text))
    if min(factors) < 1 or max(factors) < 2 or int(step or 1) < 1:
        raise InputError(f"blocks cannot be developed mod {text}")
    return Modulus(start, factors, int(step or 1))


def length(run: re.Match[str]) -> int:
    first, last = (
        run["first"] or run["low"] or run["least"],
        run["last"] or run["high"] or run["bound"],
    )
    if (count := int(last) - int(first) + (run["sign"] != "<")) < 2:
        raise InputError(f"the range {run[0].strip(', :|')} has fewer than two translates")
    return count
