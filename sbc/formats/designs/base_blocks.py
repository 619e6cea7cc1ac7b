"""Base blocks, as designs are published, with fixed points and short orbits.

{0,1,3,9} mod 13
x + {0,1,3,9}, x = 0, 1, ..., 12
∞ 0 4, 0 1 3 (mod 8)
{"v": 13, "base_blocks": [[0, 1, 3, 9]]}
"""

import re
from bisect import bisect_left
from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from itertools import groupby
from math import comb, prod
from typing import Any

from sbc.errors import InputError
from sbc.formats import brackets, notes
from sbc.formats.brackets import Group, depth
from sbc.formats.decision import Basis, Offers, Reading, Request, refusal
from sbc.formats.designs.block_list import BlockList, picked, require_size
from sbc.formats.designs.moduli import Development, Modulus, development_in
from sbc.formats.designs.orbits import FEW_POINTS, developed, miscounted, orbit
from sbc.formats.designs.residues import PACKED, Point, points, translations
from sbc.formats.outside_brackets import rest_of_body
from sbc.formats.rows import LABEL
from sbc.formats.sets import BETWEEN_SETS, cut, points_in
from sbc.formats.source import Source
from sbc.formats.values import rows_in
from sbc.formats.words import counts, integer, label

ANNOUNCED = re.compile(r"(?i)\b(?:base|starter) blocks?|\bdifference (?:sets?|famil\w+)")
CYCLIC = re.compile(rf"{ANNOUNCED.pattern}|cyclic|\bC?DF\b")
WORDS = re.compile(r"\(?(?<![\w∞])(?!(?i:inf|oo))[^\W\d_]{2,}\b[.:]?\)?")


BaseBlock = tuple[list[Any], Modulus]
Listed = tuple[int, list[Any]]
"""The place of a base block in the text, and its points as they are written."""


def readings(source: Source, request: Request) -> Offers[BlockList]:
    text = source.plain if source.is_titled else source.body
    if source.array and isinstance(source.array.content, dict):
        yield from of_record(source.array.content, request)
    elif said := development_in(text):
        basis = Basis.STATED if said.is_sure else Basis.PLAIN
        yield from of_text(source.without(said.spans), said, basis, request)
    elif said := development_in(source.titles):  # in a comment
        yield from of_text(source, said, Basis.GUESSED, request)
    elif (words := ANNOUNCED.search(text[:2000])) and not is_every_point(source.body):
        fault = f"the text says {words[0]!r}, but gives no modulus; write mod and a number"
        yield refusal(Basis.PLAIN, fault, {"form": "base-blocks"})
    if request.v and not source.array and CYCLIC.search(source.titles + text[:2000]):
        cyclic = Development([Modulus(0, (request.v,))], [], [], is_sure=False)
        yield from of_text(source, cyclic, Basis.GUESSED, request)


def is_every_point(body: str) -> bool:
    """Whether the body is just 0, 1, 2, …, which is a whole design and never a base block."""
    return counts(re.findall(r"\w+", body))


def of_record(record: dict[str, Any], request: Request) -> Offers[BlockList]:
    base = [key for key in record if re.match("(?i)base|starter|difference", key)]
    named = [key for key in record if re.fullmatch("(?i)mod(ulus|ulo)?", key)]
    lists = base or [key for key in record if key == "blocks"]
    modulus = named or [key for key in record if key == "v" and base]
    if lists and modulus:
        m = Modulus(0, (max(integer(record[modulus[0]]), 1),))
        pairs = [(row.fields, m) for row in rows_in(record[lists[0]])]
        told = notes.on_labels(record, "keys")
        yield developing(pairs, [], Basis.STATED, request).noting(told)


def of_text(source: Source, said: Development, basis: Basis, request: Request) -> Offers[BlockList]:
    """The reading of a body from which the words about its group are gone."""
    source.refuse_ellipsis()
    rank, groups = len(said.moduli[0].factors), brackets.in_commonest_bracket(source.groups)
    if all(group.bracket == "(" and is_point(group.value, rank) for group in groups):
        groups, (listed, labels) = [], bare(source.body, said.moduli[0])
    else:
        listed, labels = [one for group in groups for one in in_brackets(group, rank)], []
    if not listed:
        raise InputError(f"the text says {said.moduli[0]}, but has no base blocks")
    pairs = [(block, modulus_of(start, listed[0][0], said.moduli)) for start, block in listed]
    reading = developing(pairs, said.lengths, basis, request).noting(notes.on_labels(labels))
    remarks, reading.unread = rest_of_body(source, groups)
    yield reading.noting(remarks)


def in_brackets(group: Group, rank: int) -> list[Listed]:
    """The base blocks of a group, which may be one block, a family, or Sage's ring and family."""
    items = group.value
    if group.bracket == "(" and len(items) < 3 and not depth(items[0]) and depth(items[-1]) > 1:
        items = items[-1]
    length = 2 if rank == 1 and len(items) > 2 else rank  # three pairs are points in any case
    is_block = all(is_point(item, length) for item in items) or not all(map(depth, items))
    return [(group.start, block) for block in ([items] if is_block else items)]


def is_point(item: Any, rank: int) -> bool:
    return depth(item) == 1 and len(item) == rank > 1 and not any(map(depth, item))


def bare(text: str, modulus: Modulus) -> tuple[list[Listed], list[str]]:
    """The base blocks of a text without brackets, and the words beside them."""
    listed, labels = [], []
    for line in re.finditer(r"\S.*", text):
        name = LABEL.match(line[0])
        data = line[0][name.end() if name else 0 :].strip(" \t,;:.")
        labels += [name[1] if name else "", *WORDS.findall(data)]
        blocks = on_line(WORDS.sub(";", data), modulus)
        listed += [(line.start(), list(map(brackets.value, block))) for block in blocks]
    return listed, labels


def on_line(line: str, modulus: Modulus) -> list[list[str]]:
    """The blocks of a line, parted by the first separator that leaves two points in each."""
    words = points_in(re.sub("[;|]", " ", line))
    cuts = (cut(line, between) for between in BETWEEN_SETS)
    several = (one for one in cuts if len(one) > 1 and min(map(len, one)) > 1 and "(" not in line)
    blocks = next(several, [words] if words else [])
    if modulus.factors[1:] or modulus.factors[0] > 10 or not all(map(PACKED.fullmatch, words)):
        return blocks
    return list(map(list, words))


def modulus_of(start: int, first: int, moduli: Sequence[Modulus]) -> Modulus:
    """The modulus of the block at `start`. Several stand each after its blocks, or each before."""
    if len({(modulus.factors, modulus.step) for modulus in moduli}) == 1:
        return moduli[0]
    starts = [modulus.start for modulus in moduli]
    precede = starts[0] < first
    if not precede and starts[-1] < start:
        raise InputError("the moduli differ, and the last base block has none of its own")
    return moduli[bisect_left(starts, start) - precede]


def developing(
    pairs: list[BaseBlock], lengths: list[int], basis: Basis, request: Request
) -> Reading[BlockList]:
    """The reading of blocks with their moduli. Different cyclic groups are of different designs."""
    rank = len(pairs[0][1].factors)
    runs = groupby(pairs, lambda pair: pair[1].factors if rank == 1 else ())
    families = [list(family) for _, family in runs]

    def read() -> BlockList:
        return replace(translates(picked(families, request), lengths, request), among=len(families))

    under = " and ".join(dict.fromkeys(str(modulus) for _, modulus in pairs))
    form = f"{notes.plural(len(pairs), 'base block')}, developed {under}"
    return Reading(form, basis, read, {"form": "base-blocks"})


def translates(family: list[BaseBlock], lengths: list[int], request: Request) -> BlockList:
    """The developed family. Its size is checked before any orbit of a block is written out."""
    base, seen = [(points(block, m), translations(m)) for block, m in family], set[Point]()
    if all(set(point.residues) == {None} for block, _ in base for point in block):
        raise InputError("there is a modulus, but no point of the base blocks is a residue")
    require_size(order := max(prod(m.factors) for _, m in family), request)
    for block, moves in base:
        for point in (point for point in block if point not in seen):
            seen.update(image for (image,) in orbit([point], moves))
            require_size(len(seen), request)
    most = order * sum(comb(len(block), 2) for block, _ in base)
    if FEW_POINTS < most < comb(len(seen), 2):
        return miscounted(f"at most {most}", len(seen))
    design = developed(base, len(seen))
    if len(design.blocks) == len(base) > 1:  # every block is listed, and keeps its spelling
        return BlockList.numbered([list(map(label, block)) for block, _ in family])
    for length in set(lengths) - {*Counter(design.origins).values(), *family[0][1].factors}:
        raise InputError(f"{length} translates are not a whole orbit; list those one by one")
    return design
