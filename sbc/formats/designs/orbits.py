"""Developing base blocks under a group. The size is checked before any orbit is written out."""

import re
from collections.abc import Sequence
from dataclasses import replace
from itertools import product
from math import comb, gcd, prod
from operator import contains
from typing import NamedTuple

from sbc.errors import InputError
from sbc.formats.decision import Request
from sbc.formats.designs.block_list import BlockList, require_size
from sbc.formats.text import excerpt

FEW_POINTS = 200_000
"""Orbits with no more points than this are developed even if they cannot form a design."""

LARGEST_BLOCK = 1000
CYCLES = r"(?:\((?:\d{1,9}(?:,\d{1,9})+)?\))+"
GENERATED = re.compile(rf"Group(?:WithGenerators)?\(\[?({CYCLES}(?:,{CYCLES})*)\]?(?:,\(\))?\)")
CYCLIC = re.compile(r"CyclicGroup\(IsPermGroup,(\d{1,9})\)")


class Point(NamedTuple):
    """`name` has a place for each residue. A coordinate that stays fixed has the residue None."""

    name: str
    residues: tuple[int | None, ...]

    def __str__(self) -> str:
        return self.name.format(*self.residues)


class BaseBlock(NamedTuple):
    """The block moves by the multiples of `step` in Z_m₁ × Z_m₂ × …"""

    points: list[Point]
    moduli: tuple[int, ...]
    step: int = 1

    def moved(self, point: Point, by: Sequence[int]) -> Point:
        sums = zip(point.residues, by, self.moduli, strict=True)
        return Point(point.name, tuple(x if x is None else (x + g) % m for x, g, m in sums))

    def shifts(self) -> list[range]:
        """The shifts along each axis. Where no point moves there is only 0."""
        axes = zip(zip(*(p.residues for p in self.points), strict=True), self.moduli, strict=True)
        return [range(0, 1 if set(axis) == {None} else m, gcd(self.step, m)) for axis, m in axes]

    def orbit_length(self) -> int:
        """The number of translates. A shift that fixes the block is a difference of its points."""
        points, shifts = set(self.points), self.shifts()
        p = min(self.points, key=lambda point: point.residues.count(None))
        moved = (self.moved(q, [-(x or 0) for x in p.residues]) for q in points)
        differences = {tuple(x or 0 for x in q.residues) for q in moved}
        allowed = (g for g in differences if all(map(contains, shifts, g)))
        stabiliser = [g for g in allowed if all(self.moved(q, g) in points for q in points)]
        return prod(map(len, shifts)) // max(len(stabiliser), 1)

    def orbit(self) -> list[list[str]]:
        translates = ([str(self.moved(p, g)) for p in self.points] for g in product(*self.shifts()))
        return list({frozenset(block): block for block in translates}.values())


def developed(base: Sequence[BaseBlock], request: Request) -> BlockList:
    points: set[str] = set()
    for block in base:
        require_size(prod(block.moduli), request)
        if len(block.points) > LARGEST_BLOCK:
            raise InputError(f"a base block has more than {LARGEST_BLOCK} points, the limit")
        for point in (point for point in block.points if str(point) not in points):
            points.update(name for (name,) in BaseBlock([point], block.moduli).orbit())
            require_size(len(points), request)
    lengths = [block.orbit_length() for block in base]
    pairs = sum(n * comb(len(block.points), 2) for n, block in zip(lengths, base, strict=True))
    size = sum(n * len(block.points) for n, block in zip(lengths, base, strict=True))
    if size > FEW_POINTS and pairs != comb(len(points), 2):
        return miscounted(str(pairs), len(points))
    blocks = [translate for block in base for translate in block.orbit()]
    origins = [i for i, length in enumerate(lengths) for _ in range(length)]
    return replace(BlockList.numbered(blocks), origins=origins)


def miscounted(pairs: str, v: int) -> BlockList:
    fault = f"the orbits cover {pairs} pairs, but {v} points have {comb(v, 2)}"
    return BlockList([], [], f"not a pairwise balanced design: {fault}")


def under_permutations(base: list[list[str]], group: str, v: int, request: Request) -> BlockList:
    """The design that GAP's `BlockDesign(v, blocks, group)` makes, on the points 1…v."""
    require_size(v, request)
    moves, listed = generators(group, v), set(map(frozenset, base))
    images = (frozenset(move.get(x, x) for x in block) for block in base for move in moves)
    if len(listed) == len(base) and listed.issuperset(images):
        return BlockList.numbered(base)
    blocks, pairs, size = [], 0, 0
    for first in base:
        seen, orbit = {frozenset(first)}, [first]
        for block in orbit:
            pairs, size = pairs + max(comb(len(block), 2), 1), size + len(block)
            if size > FEW_POINTS and pairs > comb(v, 2):
                return miscounted(f"at least {pairs}", v)
            for image in ([move.get(x, x) for x in block] for move in moves):
                orbit += [image] * (frozenset(image) not in seen)
                seen.add(frozenset(image))
        blocks += orbit
    return BlockList.numbered(blocks)


def generators(group: str, v: int) -> list[dict[str, str]]:
    text = "".join(group.split())
    if (cyclic := CYCLIC.fullmatch(text)) and int(cyclic[1]) <= v:
        return [{str(x): str(x % int(cyclic[1]) + 1) for x in range(1, int(cyclic[1]) + 1)}]
    if not (listed := GENERATED.fullmatch(text)):
        advice = "write it as Group(…) of permutations, or print the design and save that"
        raise InputError(f"the group {excerpt(group)} is never evaluated; {advice}")
    return [permutation(cycles, v) for cycles in re.findall(CYCLES, listed[1])]


def permutation(text: str, v: int) -> dict[str, str]:
    cycles = [cycle.split(",") for cycle in re.findall(r"[\d,]+", text)]
    moved = [x for cycle in cycles for x in cycle]
    if len(set(moved)) < len(moved) or not all(0 < int(x) <= v for x in moved):
        raise InputError(f"{excerpt(text)} is no permutation of 1..{v} in disjoint cycles")
    return {x: y for cycle in cycles for x, y in zip(cycle, cycle[1:] + cycle[:1], strict=True)}
