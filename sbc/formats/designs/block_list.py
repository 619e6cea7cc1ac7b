"""Blocks in the user's own labels, and the test that they form a pairwise balanced design."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import chain
from math import comb
from typing import Any

from sbc.errors import Impossible
from sbc.formats.designs.lookalikes import family_modulus
from sbc.formats.text import excerpt
from sbc.formats.words import label


@dataclass(frozen=True)
class BlockList:
    """Blocks on 0…v−1, where point x is the user's `labels[x]`, unless the file has no `names`.

    `contradiction` is a fault that is known already, such as a wrong v. The design is one `among`
    so many in its file.
    """

    labels: list[str]
    blocks: list[list[int]]
    contradiction: str = ""
    among: int = 1
    names: bool = True

    @classmethod
    def numbered(cls, blocks: Sequence[Sequence[str]], points: Iterable[Any] = ()) -> BlockList:
        """Number the points in natural order. Spaces do not count, so `a + 1` is `a+1`."""
        words = dict.fromkeys(chain(map(label, points), chain.from_iterable(blocks)))
        names = {word: label(word) for word in words}
        spelling = {name.replace(" ", ""): name for name in reversed(names.values())}
        labels = sorted(spelling.values(), key=natural_order)
        place = {name.replace(" ", ""): x for x, name in enumerate(labels)}
        number = {word: place[name.replace(" ", "")] for word, name in names.items()}
        return cls(labels, [[number[word] for word in block] for block in blocks])

    def named(self) -> list[list[str]]:
        return [[self.labels[x] for x in block] for block in self.blocks]

    def shown(self, block: Sequence[int]) -> str:
        names = [excerpt(self.labels[x]) for x in block[:12]] + ["..."] * (len(block) > 12)
        return f"{{{', '.join(names)}}}"

    @cached_property
    def fault(self) -> str:
        witness = None if self.contradiction else block_fault(self) or pair_fault(self)
        return f"not a pairwise balanced design: {witness}" if witness else self.contradiction

    @cached_property
    def coverage(self) -> float:
        """The pairs in the blocks, over the pairs of points."""
        return sum(comb(len(block), 2) for block in self.blocks) / max(comb(len(self.labels), 2), 1)

    @cached_property
    def degenerate(self) -> float:
        """The share of the blocks that are no sets of two points or more."""
        count = sum(len(set(block)) < max(len(block), 2) for block in self.blocks)
        return count / max(len(self.blocks), 1)

    @property
    def misfit(self) -> float:
        return abs(1 - self.coverage) + self.degenerate

    @property
    def doubt(self) -> str:
        if len(self.blocks) == 1:
            return "that makes the whole file one block"
        if not self.fault or not self.blocks:
            return ""
        if self.degenerate >= 1 / 2:
            return "then most blocks repeat a point or have only one"
        if v := family_modulus(self.labels, self.blocks):
            return f"these could be base blocks; if they are, write mod {v} after them"
        lone = {x for x, r in Counter(chain.from_iterable(self.blocks)).items() if r == 1}
        if 2 * len(lone) > len(self.labels) and self.coverage < 1 / 3:
            return "then most points lie on one block only"
        strays = [block for block in self.blocks if block and lone.issuperset(block)]
        if 0 < len(strays) < len(self.blocks):
            return (
                f"{self.shown(strays[0])} meets no other block; if it is a remark, put # before it"
            )
        return ""

    @property
    def key(self) -> object:
        return frozenset(map(frozenset, self.named()))


def natural_order(name: str) -> list[tuple[int, str]]:
    """Puts p2 before p10, and numbers before words."""
    parts = re.split(r"([0-9]+)", name)
    return [(len(part) if i % 2 else 0, part) for i, part in enumerate(parts)]


def require_pbd(design: BlockList) -> None:
    """Raise `Impossible`, with a witness, unless each pair of points is in exactly one block."""
    if design.fault:
        raise Impossible(design.fault)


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
