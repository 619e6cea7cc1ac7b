"""Developing base blocks under a group, which is given by the moves that generate it."""

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from itertools import pairwise
from math import comb

from sbc.errors import InputError
from sbc.formats.decision import Request
from sbc.formats.designs.block_list import BlockList, require_size
from sbc.formats.text import excerpt

FEW_POINTS = 200_000
"""Orbits with no more points than this are developed even if they cannot form a design."""

CYCLES = r"(?:\((?:\d{1,9}(?:,\d{1,9})+)?\))+"
GENERATED = re.compile(rf"Group(?:WithGenerators)?\(\[?({CYCLES}(?:,{CYCLES})*)\]?(?:,\(\))?\)")
CYCLIC = re.compile(r"CyclicGroup\(IsPermGroup,(\d{1,9})\)")

Moves = Sequence[Callable[[str], str]]
BaseBlock = tuple[list[str], Moves]


def orbit(first: list[str], moves: Moves) -> Iterator[list[str]]:
    """Each image of a block, once."""
    seen, found = {frozenset(first)}, [first]
    for block in found:
        yield block
        for image in (list(map(move, block)) for move in moves):
            if frozenset(image) not in seen:
                seen.add(frozenset(image))
                found.append(image)


def developed(base: Sequence[BaseBlock], request: Request, order: int = 0) -> BlockList:
    """The orbits of the blocks, or the blocks alone if they are whole orbits.

    Large orbits are given up once their pairs are too many, or too few for a group of this `order`.
    """
    listed = {frozenset(block) for block, _ in base}
    images = (frozenset(map(move, block)) for block, moves in base for move in moves)
    if len(listed) == len(base) and listed.issuperset(images):
        return BlockList.numbered([block for block, _ in base])
    most = order * sum(comb(len(block), 2) for block, _ in base)
    blocks, origins, points = [], [], set[str]()
    pairs = size = 0
    for origin, (first, moves) in enumerate(base):
        for block in orbit(first, moves):
            blocks.append(block)
            origins.append(origin)
            points.update(block)
            require_size(v := len(points), request)
            pairs, size = pairs + max(comb(len(block), 2), 1), size + len(block)
            if size > FEW_POINTS and pairs > comb(v, 2):
                return miscounted(f"at least {pairs}", v)
        if FEW_POINTS < most < comb(v, 2):
            return miscounted(f"at most {most}", v)
    return replace(BlockList.numbered(blocks), origins=origins)


def miscounted(pairs: str, v: int) -> BlockList:
    fault = f"the orbits cover {pairs} pairs of {v} points, which have {comb(v, 2)}"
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
    image = {x: y for cycle in cycles for x, y in pairwise(cycle + cycle[:1])}
    if len(image) < sum(map(len, cycles)) or not all(0 < int(x) <= v for x in image):
        raise InputError(f"{excerpt(text)} is no permutation of 1..{v} in disjoint cycles")
    return lambda x: image.get(x, x)
