"""Finding the base blocks in a text, in brackets or bare, and the modulus of each."""

from __future__ import annotations

import re
from bisect import bisect_left
from collections.abc import Sequence
from typing import Any, NamedTuple

from sbc.errors import InputError
from sbc.formats import brackets, notes
from sbc.formats.designs.lookalikes import are_parameters
from sbc.formats.designs.moduli import Modulus
from sbc.formats.designs.residues import PACKED
from sbc.formats.designs.sets import block_groups
from sbc.formats.rows import LABEL
from sbc.formats.source import Source

WORDS = re.compile(r"\(?(?<![\w∞])(?!(?i:inf|oo))[^\W\d_]{2,}\b[.:]?\)?")


class Listed(NamedTuple):
    """A base block as it is written, and where."""

    start: int
    points: list[Any]


def in_brackets(source: Source, rank: int) -> tuple[list[Listed], list[str]] | None:
    """Brackets may enclose a point, a block, or the family."""
    groups = block_groups(source.groups)
    if all(g.bracket == "(" and is_point(g.value, rank) for g in groups):
        return None
    listed = []
    for group in groups:
        items = group.value
        blocks = items if is_family(items, rank) else [items]
        listed += [Listed(group.start, block) for block in blocks]
    return listed, source.around(groups, are_parameters)


def is_family(items: list[Any], rank: int) -> bool:
    """Three pairs or more are points even under one modulus, and are refused as such."""
    if not all(isinstance(item, list) for item in items):
        return False
    are_pairs = len(items) > 2 and set(map(len, items)) == {2}
    return not are_pairs and not all(is_point(item, rank) for item in items)


def is_point(item: list[Any], rank: int) -> bool:
    return len(item) == rank > 1 and not any(isinstance(part, list) for part in item)


def bare(text: str, modulus: Modulus) -> tuple[list[Listed], list[str]]:
    """Blocks without brackets. Words beside them are labels."""
    listed, headings, start = [], [], 0
    labels: list[str] = []
    for number, line in enumerate(text.split("\n"), 1):
        name = LABEL.match(line)
        data = line[name.end() if name else 0 :].strip(" \t,;:.")
        words = WORDS.findall(data)
        numbers = WORDS.sub(";", data)
        is_lone = len(numbers.replace(";", " ").split()) < 2 and "," not in numbers
        if is_lone and (words or "(" in data):
            headings.append((number, line))
        elif data:
            labels += [name[1], *words] if name else words
            blocks = on_line(numbers, modulus)
            listed += [Listed(start, list(map(brackets.value, block))) for block in blocks]
        start += len(line) + 1
    return listed, notes.on_headings(headings) + notes.on_labels(labels)


def on_line(line: str, modulus: Modulus) -> list[list[str]]:
    """Between the blocks is the first separator that leaves two points or more in each."""
    for between in (r"[;|,]", r"[;|]|(?<![,\s])\s+(?![,\s])", r"[;|]", r"\n"):
        pieces = (brackets.split(piece, r"[\s,;|]+") for piece in brackets.split(line, between))
        blocks = [block for piece in pieces if (block := list(filter(None, piece)))]
        if all(len(block) > 1 for block in blocks):
            break
    words = [word for block in blocks for word in block]
    if modulus.factors[1:] or modulus.factors[0] > 10 or not all(map(PACKED.fullmatch, words)):
        return blocks
    return list(map(list, words))


def moduli_of(listed: Sequence[Listed], moduli: Sequence[Modulus]) -> list[Modulus]:
    """One modulus is for all the blocks. Several stand each after its blocks, or each before."""
    if len({modulus[1:] for modulus in moduli}) == 1:
        return [moduli[0]] * len(listed)
    starts = [modulus.start for modulus in moduli]
    precede = starts[0] < listed[0].start
    if not precede and starts[-1] < listed[-1].start:
        raise InputError("the moduli differ, and the last base block has none of its own")
    return [moduli[bisect_left(starts, one.start) - precede] for one in listed]
