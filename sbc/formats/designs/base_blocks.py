"""Base blocks, as designs are published: `{0,1,3,9} mod 13`, with fixed points and short orbits."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import groupby
from typing import Any, NamedTuple

from sbc.errors import InputError
from sbc.formats import brackets, notes
from sbc.formats.decision import Basis, Reading
from sbc.formats.designs.block_list import BlockList
from sbc.formats.designs.lookalikes import are_parameters
from sbc.formats.designs.moduli import Marks, Modulus, marks_in
from sbc.formats.designs.orbits import BaseBlock, Point, developed
from sbc.formats.designs.records import block_lists
from sbc.formats.designs.request import Request
from sbc.formats.designs.sets import block_groups
from sbc.formats.rows import LABEL
from sbc.formats.source import Source
from sbc.formats.text import excerpt
from sbc.formats.words import integer, label

RESIDUE = re.compile(r"([+-]?\d{1,9})(_\w+|[₀-₉]+|'+)?")
SUBSCRIPTED = re.compile(r"([^\W\d_]_?)(\d{1,9})")
FIXED = re.compile(r"∞\w*'*|(?i:inf(?:ty|inity)?|oo)_?\d*|[^\W\d_](?:_?\d+|[₀-₉]+)?")
SHIFTED = re.compile(r"([a-z])(?: ?([+-]) ?(\d{1,9}))?")
PACKED = re.compile(r"[\d∞]{2,}")
WORDS = re.compile(r"\(?(?<![\w∞])(?!(?i:inf|oo))[^\W\d_]{2,}\b[.:]?\)?")


class Listed(NamedTuple):
    """A base block as it is written, and where."""

    start: int
    points: list[Any]


def readings(source: Source, request: Request) -> Iterator[Reading[BlockList]]:
    if source.array:
        yield from of_record(source.array.content, request)
    elif marks := marks_in(source.body):
        basis = Basis.STATED if marks.beyond_doubt else Basis.PLAIN
        yield reading(source.rewritten(marks.rest), marks, basis, request)
    elif remarked := re.findall(
        r"\bmod(?:ulo)? ?\d+", " ".join(text for _, text in source.comments)
    ):
        try:
            marks = marks_in(remarked[0])
            yield from [reading(source, marks, Basis.GUESSED, request)] if marks else []
        except InputError:
            return


def of_record(record: Any, request: Request) -> Iterator[Reading[BlockList]]:
    """As in `{"v": 13, "base_blocks": […]}` or `{"mod": 13, "blocks": […]}`."""
    keys = list(record) if isinstance(record, dict) else []
    base = [key for key in keys if re.match("(?i)base|starter|difference", key)]
    named = [key for key in keys if re.fullmatch("(?i)mod(ulus|ulo)?", key)]
    lists = base or [key for key in keys if key == "blocks"]
    modulus = named or [key for key in keys if key == "v" and base]
    if lists and modulus and brackets.depth(blocks := record[lists[0]]):
        m = Modulus(0, (max(integer(record[modulus[0]]), 1),))
        blocks = block_lists(blocks if brackets.depth(blocks) > 1 else [blocks])
        told = notes.on_labels(
            (key for key in keys if key not in lists[:1] + modulus), "other keys"
        )
        yield developing([(block, m) for block in blocks], [], told, Basis.STATED, request)


def reading(source: Source, marks: Marks, basis: Basis, request: Request) -> Reading[BlockList]:
    source.refuse_ellipsis()
    rank = len(marks.moduli[0].factors)
    listed, told = in_brackets(source, rank) or bare(source.body, marks.moduli[0])
    if not listed:
        raise InputError(f"the text says {marks.moduli[0]}, but has no base blocks")
    pairs = list(zip((one.points for one in listed), moduli_of(listed, marks.moduli), strict=True))
    return developing(pairs, marks.lengths, told, basis, request)


def developing(
    pairs: list[tuple[list[Any], Modulus]],
    lengths: list[int],
    told: list[str],
    basis: Basis,
    request: Request,
) -> Reading[BlockList]:
    """Blocks under different cyclic groups are of different designs."""
    rank = len(pairs[0][1].factors)
    families = [
        list(run) for _, run in groupby(pairs, lambda pair: pair[1].factors if rank == 1 else ())
    ]
    family = request.picked(families)
    base = [BaseBlock(points(block, m), m.factors, m.step) for block, m in family]
    fixed = dict.fromkeys(
        str(p) for block in base for p in block.points if set(p.residues) == {None}
    )
    under = " and ".join(dict.fromkeys(str(modulus) for _, modulus in family))
    form = f"{notes.plural(len(base), 'base block')}, developed {under}"
    told += [f"Kept fixed: {notes.some(fixed, len(fixed), 8)}."] * bool(fixed)

    def read() -> BlockList:
        design = design_of(base, lengths, request)
        if len(design.blocks) == len(base) > 1:  # every block is listed, so its spelling stands
            written = request.numbered([list(map(label, block)) for block, _ in family])
            design = design if written.fault else written
        return replace(design, among=len(families))

    return Reading(form, basis, read, {"form": "base-blocks"}, told)


def design_of(base: list[BaseBlock], lengths: list[int], request: Request) -> BlockList:
    if all(set(point.residues) == {None} for block in base for point in block.points):
        raise InputError("there is a modulus, but no point of the base blocks is a residue")
    design = developed(base, request)
    whole = {n for block in base for n in (block.orbit_length(), *block.moduli)}
    for length in set(lengths) - whole:
        raise InputError(f"{length} translates are not a whole orbit; list those blocks one by one")
    return design


def in_brackets(source: Source, rank: int) -> tuple[list[Listed], list[str]] | None:
    """Brackets may enclose a point, a block, or the family."""
    groups = block_groups(source.groups)
    if all(g.bracket == "(" and is_point(g.value, rank) for g in groups):
        return None
    listed = []
    for group in groups:
        items = group.value
        is_family = all(isinstance(item, list) for item in items) and not (
            all(is_point(item, rank) for item in items)
            or (len(items) > 2 and set(map(len, items)) == {2})
        )
        listed += [Listed(group.start, block) for block in (items if is_family else [items])]
    return listed, source.around(groups, are_parameters)


def is_point(item: list[Any], rank: int) -> bool:
    return len(item) == rank > 1 and not any(isinstance(part, list) for part in item)


def bare(text: str, m: Modulus) -> tuple[list[Listed], list[str]]:
    """Blocks without brackets. Words beside them are labels."""
    listed, headings, labels, start = [], [], [], 0
    for number, line in enumerate(text.split("\n"), 1):
        name = LABEL.match(line)
        data = line[name.end() if name else 0 :].strip(" \t,;:.")
        words = WORDS.findall(data)
        if (
            len(tokens := WORDS.sub(";", data).replace(";", " ").split()) < 2
            and (words or "(" in data)
            and "," not in "".join(tokens)
        ):
            headings.append((number, line))
        elif data:
            labels += [name[1].strip()] if name else []
            labels += words
            data = WORDS.sub(";", data)
            listed += [
                Listed(start, list(map(brackets.value, block))) for block in on_line(data, m)
            ]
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
    if moduli[0].start < listed[0].start:
        return [[m for m in moduli if m.start < one.start][-1] for one in listed]
    if moduli[-1].start < listed[-1].start:
        raise InputError("the moduli differ, and the last base block has none of its own")
    return [next(m for m in moduli if m.start >= one.start) for one in listed]


def points(items: list[Any], modulus: Modulus) -> list[Point]:
    if len(items) == 1 and PACKED.fullmatch(str(items[0])) and modulus.factors[0] <= 10:
        items = list(items[0])
    if len(items) < 2:
        raise InputError(f"{excerpt(label(items))} is too short for a base block")
    shifted = [SHIFTED.fullmatch(item) for item in items if isinstance(item, str)]
    if letters := {m[1] for m in shifted if m and m[2]}:  # {x, x + 1, x + 3}
        items = [without_letter(item, min(letters)) for item in items]
    elif all(isinstance(item, str) and FIXED.fullmatch(item) for item in items):
        lettered = [SUBSCRIPTED.fullmatch(item) for item in items]  # {a0, a1, b3}
        if len(modulus.factors) == 1 and any(lettered):
            return [
                Point(m[1] + "{0}", (residue(m[2], modulus.factors[0]),))
                if m
                else point(item, modulus)
                for item, m in zip(items, lettered, strict=True)
            ]
    found = [point(item, modulus) for item in items]
    if modulus.factors[1:] or not {"0", str(modulus.factors[0])} <= set(map(label, items)):
        return found
    raise InputError(f"a base block has both 0 and {modulus.factors[0]}; call a fixed point ∞")


def without_letter(item: Any, letter: str) -> Any:
    shifted = isinstance(item, str) and SHIFTED.fullmatch(item)
    return f"{shifted[2] or ''}{shifted[3] or 0}" if shifted and shifted[1] == letter else item


def point(item: Any, modulus: Modulus) -> Point:
    factors, name = modulus.factors, label(item)
    if isinstance(item, str) and FIXED.fullmatch(name):
        return Point(name, (None,) * len(factors))
    if len(factors) == 1 and (number := RESIDUE.fullmatch(name)):
        return Point("{0}" + (number[2] or ""), (residue(number[1], factors[0]),))
    if len(factors) == 1 and isinstance(item, list):
        m = factors[0]
        raise InputError(
            f"{excerpt(name)} is not a residue; for pairs write mod ({m}, {m}) or mod ({m}, -)"
        )
    parts = (
        list(map(label, item))
        if isinstance(item, list)
        else name.split("_")
        if "_" in name
        else list(name)
    )
    if len(parts) != len(factors) or not all(
        re.fullmatch(r"-?\d{1,9}", part) or FIXED.fullmatch(part) for part in parts
    ):
        raise InputError(
            f"{excerpt(name)!r} is neither a point {modulus} nor a fixed point such as ∞"
        )
    moving = [m > 1 and not FIXED.fullmatch(part) for part, m in zip(parts, factors, strict=True)]
    places = [f"{{{i}}}" if moving[i] else part for i, part in enumerate(parts)]
    residues = (residue(parts[i], m) if moving[i] else None for i, m in enumerate(factors))
    return Point(f"({', '.join(places)})", tuple(residues))


def residue(word: str, m: int) -> int:
    if abs(int(word)) > m:
        raise InputError(f"{word} is too large for a residue mod {m}; call a fixed point ∞")
    return int(word) % m
