"""Blocks in the user's own labels, and the test that they form a pairwise balanced design."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from typing import Any

from sbc.errors import Impossible, InputError
from sbc.formats.brackets import MOST_DEPTH
from sbc.formats.rows import NUMBER, described, integer
from sbc.formats.text import excerpt


@dataclass(frozen=True)
class BlockList:
    """Blocks on 0…v−1, where point x is the user's `labels[x]`. `notes` say how they were read."""

    labels: list[str]
    blocks: list[list[int]]
    notes: list[str] = field(default_factory=list)

    @classmethod
    def numbered(
        cls, blocks: Sequence[Sequence[Any]], points: Iterable[Any] = (), notes: Iterable[str] = ()
    ) -> BlockList:
        """Number the points in natural order. Spaces do not count, so `a + 1` is `a+1`."""
        named = [[label(point) for point in block] for block in blocks]
        spelled = dict.fromkeys([*map(label, points), *(name for block in named for name in block)])
        spelling = {name.replace(" ", ""): name for name in reversed(spelled)}
        labels = sorted(spelling.values(), key=natural_order)
        place = {name.replace(" ", ""): x for x, name in enumerate(labels)}
        number = {name: place[name.replace(" ", "")] for name in spelled}
        return cls(labels, [[number[name] for name in block] for block in named], list(notes))

    def shown(self, block: Sequence[int]) -> str:
        names = [excerpt(self.labels[x]) for x in block[:12]] + ["..."] * (len(block) > 12)
        return f"{{{', '.join(names)}}}"


def label(point: Any, depth: int = 0) -> str:
    """
    >>> label(["a + 1", "2.0"])
    '(a + 1, 2)'
    """
    if isinstance(point, list) and depth < MOST_DEPTH:
        return f"({', '.join(label(part, depth + 1) for part in point)})"
    if not isinstance(point, str) or not point.strip():
        raise InputError(f"{described(point)} cannot be the name of a point")
    if point.isdigit():
        return point
    if whole := re.fullmatch(r"(-?[0-9]+)(?:\.0*|,00?)", point):
        return whole[1]
    if "e+" in point.lower() and NUMBER.fullmatch(point):  # as numpy.savetxt writes integers
        return str(integer(point))
    return " ".join(point.split())


def natural_order(name: str) -> list[tuple[int, str]]:
    """Puts p2 before p10, and numbers before words."""
    parts = re.split(r"([0-9]+)", name)
    return [(len(part) if i % 2 else 0, part) for i, part in enumerate(parts)]


def require_pbd(design: BlockList) -> None:
    """Raise `Impossible`, with a witness, unless each pair of points is in exactly one block."""
    if fault := block_fault(design) or pair_fault(design):
        raise Impossible(" ".join([f"not a pairwise balanced design: {fault}.", *design.notes]))


def block_fault(design: BlockList) -> str | None:
    for block in design.blocks:
        if len(block) < 2:
            return f"the block {design.shown(block)} has fewer than 2 points"
        if len(set(block)) < len(block):
            return f"the block {design.shown(block)} repeats a point"
    return None


def pair_fault(design: BlockList) -> str | None:
    """The blocks through a point must partition the other points."""
    v = len(design.labels)
    through: list[list[list[int]]] = [[] for _ in range(v)]
    for block in design.blocks:
        for x in block:
            through[x].append(block)
    for x in sorted(range(v), key=lambda x: len(through[x])):  # a mistyped label comes first
        met: dict[int, list[int]] = {}
        for block in through[x]:
            for y in block:
                if y != x and met.setdefault(y, block) is not block:
                    both = f"{design.shown(met[y])} and {design.shown(block)}"
                    return f"the pair {design.shown(sorted([x, y]))} lies in two blocks, {both}"
        if len(met) < v - 1:
            y = next(y for y in range(v) if y != x and y not in met)
            return f"the pair {design.shown(sorted([x, y]))} lies in no block"
    return None
