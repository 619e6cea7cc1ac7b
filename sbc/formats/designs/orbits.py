"""Developing base blocks under a group, which is given by the moves that generate it."""

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from math import comb
from typing import Any

from sbc.errors import InputError
from sbc.formats.designs.block_list import BlockList
from sbc.formats.text import excerpt

FEW_POINTS = 200_000
"""Orbits with no more points than this are developed even if they cannot form a design."""

CYCLES = r"(?:\((?:\d{1,9}(?:,\d{1,9})+)?\))+"
GENERATED = re.compile(rf"Group(?:WithGenerators)?\(\[?({CYCLES}(?:,{CYCLES})*)\]?(?:,\(\))?\)")
CYCLIC = re.compile(r"CyclicGroup\(IsPermGroup,(\d{1,9})\)")

Moves = Sequence[Callable[[Any], Any]]


def orbit(first: list[Any], moves: Moves) -> Iterator[list[Any]]:
    """Each image of a block, once."""
    seen, found = {frozenset(first)}, [first]
    for block in found:
        yield block
        for image in (list(map(move, block)) for move in moves):
            if frozenset(image) not in seen:
                seen.add(frozenset(image))
                found.append(image)


def developed(base: Sequence[tuple[list[Any], Moves]], v: int) -> BlockList:
    """The orbits of the blocks on v points, or the blocks alone if they are whole orbits."""
    listed = {frozenset(block) for block, _ in base}
    images = (frozenset(map(move, block)) for block, moves in base for move in moves)
    if len(listed) == len(base) and listed.issuperset(images):
        return BlockList.numbered([list(map(str, block)) for block, _ in base])
    blocks, origins, pairs, size = [], [], 0, 0
    for origin, (first, moves) in enumerate(base):
        for block in orbit(first, moves):
            blocks.append(list(map(str, block)))
            origins.append(origin)
            pairs, size = pairs + max(comb(len(block), 2), 1), size + len(block)
            if size > FEW_POINTS and pairs > comb(v, 2):
                return miscounted(f"at least {pairs}", v)
    return replace(BlockList.numbered(blocks), origins=origins)


def miscounted(pairs: str, v: int) -> BlockList:
    fault = f"the orbits cover {pairs} pairs, but {v} points have {comb(v, 2)}"
    return BlockList([], [], f"not a pairwise balanced design: {fault}")


def generators(group: str, v: int) -> Moves:
    """The moves of a group of GAP's on the points 1…v."""
    text = "".join(group.split())
    if (cyclic := CYCLIC.fullmatch(text)) and int(cyclic[1]) <= v:
        return [permutation(",".join(map(str, range(1, int(cyclic[1]) + 1))), v)]
    if not (listed := GENERATED.fullmatch(text)):
        advice = "write it as Group(…) of permutations, or print the design and save that"
        raise InputError(f"the group {excerpt(group)} is never evaluated; {advice}")
    return [permutation(cycles, v) for cycles in re.findall(CYCLES, listed[1])]


def permutation(text: str, v: int) -> Callable[[str], str]:
    cycles = [cycle.split(",") for cycle in re.findall(r"[\d,]+", text)]
    image = {x: cycle[(i + 1) % len(cycle)] for cycle in cycles for i, x in enumerate(cycle)}
    if len(image) < sum(map(len, cycles)) or not all(0 < int(x) <= v for x in image):
        raise InputError(f"{excerpt(text)} is no permutation of 1..{v} in disjoint cycles")
    return lambda x: image.get(x, x)
