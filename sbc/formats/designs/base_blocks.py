"""Base blocks, as designs are published: `{0,1,3,9} mod 13`, with fixed points and short orbits."""

from __future__ import annotations

import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from itertools import groupby
from typing import Any

from sbc.errors import InputError
from sbc.formats import brackets, notes
from sbc.formats.decision import Basis, Reading, refusal
from sbc.formats.designs.block_list import BlockList
from sbc.formats.designs.families import bare, in_brackets, moduli_of
from sbc.formats.designs.moduli import Marks, Modulus, marks_in
from sbc.formats.designs.orbits import BaseBlock, developed
from sbc.formats.designs.records import block_lists
from sbc.formats.designs.request import Request
from sbc.formats.designs.residues import points
from sbc.formats.source import Source
from sbc.formats.words import integer, label

ANNOUNCED = re.compile(r"(?i)\b(?:base|starter) blocks?|\bdifference (?:set|famil)")
REMARKED = re.compile(r"\bmod(?:ulo)? ?[1-9]\d*")


def readings(source: Source, request: Request) -> Iterator[Reading[BlockList]]:
    if source.array:
        yield from of_record(source.array.content, request)
    elif marks := marks_in(source.body):
        basis = Basis.STATED if marks.beyond_doubt else Basis.PLAIN
        yield reading(source.rewritten(marks.rest), marks, basis, request)
    elif remark := REMARKED.search(" ".join(text for _, text in source.comments)):
        with suppress(InputError):  # the comment may be about anything
            if marks := marks_in(remark[0]):
                yield reading(source, marks, Basis.GUESSED, request)
    elif words := ANNOUNCED.search(source.body[:2000]):
        fault = f"the text says {words[0]!r}, but gives no modulus; write mod and a number"
        yield refusal(Basis.PLAIN, fault, {"form": "base-blocks"})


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
