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
from math import prod
from typing import Any

from sbc.errors import InputError
from sbc.formats import brackets, notes
from sbc.formats.brackets import Group, depth
from sbc.formats.decision import Basis, Offers, Reading, Request, refusal
from sbc.formats.designs.block_list import BlockList, picked, require_size
from sbc.formats.designs.moduli import Development, Modulus, development_in
from sbc.formats.designs.orbits import developed
from sbc.formats.designs.residues import PACKED, base_block
from sbc.formats.outside_brackets import rest_of_body
from sbc.formats.rows import LABEL
from sbc.formats.sets import BETWEEN_SETS, cut, points_in
from sbc.formats.source import Source
from sbc.formats.values import rows_in
from sbc.formats.words import counts, integer, label

ANNOUNCED = re.compile(r"(?i)\b(?:base|starter) blocks?|\bdifference (?:sets?|famil\w+)")
CYCLIC = re.compile(rf"{ANNOUNCED.pattern}|cyclic|\bC?DF\b")
WORDS = re.compile(r"\(?(?<![\w∞])(?!(?i:inf|oo))[^\W\d_]{2,}\b[.:]?\)?")

Family = list[tuple[list[Any], Modulus]]
"""Base blocks as they are written, each with its modulus."""


def readings(source: Source, request: Request) -> Offers[BlockList]:
    text = source.plain if source.is_titled else source.body
    if source.array and isinstance(source.array.content, dict):
        yield from of_record(source.array.content, request)
    elif said := development_in(text):
        yield of_text(source.without(said.spans), said, request)
    elif said := development_in(source.titles):  # in a comment
        yield of_text(source, said._replace(basis=Basis.GUESSED), request)
    elif (words := ANNOUNCED.search(text[:2000])) and not counts(re.findall(r"\w+", source.body)):
        # The block 0, 1, 2, … is a whole design, and needs no modulus.
        fault = f"the text says {words[0]!r}, but gives no modulus; write mod and a number"
        yield refusal(Basis.PLAIN, fault, {"form": "base-blocks"})
    if request.v and not source.array and CYCLIC.search(source.titles + text[:2000]):
        yield of_text(source, Development([Modulus(0, (request.v,))], Basis.GUESSED), request)


def of_record(record: dict[str, Any], request: Request) -> Offers[BlockList]:
    base = [key for key in record if re.match("(?i)base|starter|difference", key)]
    named = [key for key in record if re.fullmatch("(?i)mod(ulus|ulo)?", key)]
    lists = base or [key for key in record if key == "blocks"]
    modulus = named or [key for key in record if key == "v" and base]
    if lists and modulus:
        m = Modulus(0, (max(integer(record[modulus[0]]), 1),))
        pairs = [(row.fields, m) for row in rows_in(record[lists[0]])]
        told = notes.on_labels(record, "keys")
        yield developing(pairs, Development([m], Basis.STATED), request).noting(told)


def of_text(source: Source, said: Development, request: Request) -> Reading[BlockList]:
    """The reading of a body from which the words about its group are gone."""
    source.refuse_ellipsis()
    rank, groups = len(said.moduli[0].factors), brackets.in_commonest_bracket(source.groups)
    if all(group.bracket == "(" and is_point(group.value, rank) for group in groups):
        groups, (listed, labels) = [], bare(source.body, said.moduli[0])
    else:
        listed, labels = {group.start: in_brackets(group, rank) for group in groups}, []
    if not listed:
        raise InputError(f"the text says {said.moduli[0]}, but has no base blocks")
    moduli = {start: modulus_of(start, next(iter(listed)), said.moduli) for start in listed}
    pairs = [(block, moduli[start]) for start in listed for block in listed[start]]
    reading = developing(pairs, said, request).noting(notes.on_labels(labels))
    remarks, reading.unread = rest_of_body(source, groups)
    return reading.noting(remarks)


def in_brackets(group: Group, rank: int) -> list[Any]:
    """The base blocks of a group, which may be one block, a family, or Sage's ring and family."""
    items = group.value
    if group.bracket == "(" and len(items) < 3 and not depth(items[0]) and depth(items[-1]) > 1:
        items = items[-1]
    length = 2 if rank == 1 and len(items) > 2 else rank  # three pairs are points in any case
    is_block = all(is_point(item, length) for item in items) or not all(map(depth, items))
    return [items] if is_block else items


def is_point(item: Any, rank: int) -> bool:
    return depth(item) == 1 and len(item) == rank > 1 and not any(map(depth, item))


def bare(text: str, modulus: Modulus) -> tuple[dict[int, list[Any]], list[str]]:
    """The base blocks by the places of their lines, and the words beside them."""
    listed, labels = {}, []
    for line in re.finditer(r"\S.*", text):
        name = LABEL.match(line[0])
        data = line[0][name.end() if name else 0 :].strip(" \t,;:.")
        labels += [name[1] if name else "", *WORDS.findall(data)]
        if blocks := on_line(WORDS.sub(";", data), modulus):
            listed[line.start()] = [list(map(brackets.value, block)) for block in blocks]
    return listed, labels


def on_line(line: str, modulus: Modulus) -> list[list[str]]:
    """The blocks of a line, parted by the first separator that leaves two points in each."""
    words = points_in(re.sub("[;|]", " ", line))
    if not modulus.factors[1:] and modulus.factors[0] <= 10 and all(map(PACKED.fullmatch, words)):
        return list(map(list, words))
    for blocks in (cut(line, between) for between in BETWEEN_SETS):
        if len(blocks) > 1 and min(map(len, blocks)) > 1 and "(" not in line:
            return blocks
    return [words] if words else []


def modulus_of(start: int, first: int, moduli: Sequence[Modulus]) -> Modulus:
    """The modulus of the block at `start`. Several stand each after its blocks, or each before."""
    if len({(m.factors, m.step) for m in moduli}) == 1:
        return moduli[0]
    precede = moduli[0].start < first
    if not precede and moduli[-1].start < start:
        raise InputError("the moduli differ, and the last base block has none of its own")
    return moduli[bisect_left(moduli, start, key=lambda m: m.start) - precede]


def developing(pairs: Family, said: Development, request: Request) -> Reading[BlockList]:
    """The reading of blocks with their moduli. Different cyclic groups are of different designs."""
    rank = len(pairs[0][1].factors)
    runs = groupby(pairs, lambda pair: pair[1].factors if rank == 1 else ())
    families = [list(family) for _, family in runs]

    def read() -> BlockList:
        design = translates(picked(families, request), said.lengths, request)
        return replace(design, among=len(families))

    under = " and ".join(dict.fromkeys(str(modulus) for _, modulus in pairs))
    form = f"{notes.plural(len(pairs), 'base block')}, developed {under}"
    return Reading(form, said.basis, read, {"form": "base-blocks"})


def translates(family: Family, lengths: Sequence[int], request: Request) -> BlockList:
    """The developed family. `lengths` are the numbers of translates that the text asks for."""
    require_size(order := max(prod(m.factors) for _, m in family), request)
    base = [base_block(block, m) for block, m in family]
    if all(move(x) == x for block, moves in base for x in block for move in moves):
        raise InputError("there is a modulus, but no point of the base blocks is a residue")
    design = developed(base, request, order)
    if len(design.blocks) == len(base) > 1:  # every block is listed, and keeps its spelling
        return BlockList.numbered([list(map(label, block)) for block, _ in family])
    if partial := set(lengths) - {*Counter(design.origins).values(), *family[0][1].factors}:
        raise InputError(f"{min(partial)} translates are not a whole orbit; list those one by one")
    return design
