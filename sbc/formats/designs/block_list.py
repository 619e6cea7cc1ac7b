"""Blocks in the user's own labels, and the test that they form a pairwise balanced design."""

import re
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import chain, permutations
from math import comb
from typing import Any, Self, TypeVar

from sbc.errors import Impossible, InputError
from sbc.formats.decision import Request, Undecided
from sbc.formats.text import excerpt
from sbc.formats.words import label, natural_order, sizes

MOST_DIFFERENCES = 100_000
NO_NAME = re.compile(r"[-=+:<>|]+|.*=.*|.*[^\W\d]{4}.*")
"""Among numbers, such a word on one block is more likely a remark or a sign than a point."""
ADVICE = "if it is a remark, put # before it"

Item = TypeVar("Item")


@dataclass(frozen=True)
class BlockList:
    """Blocks on 0…v−1, where point x is the user's `labels[x]`, unless the file has no `names`.

    `contradiction` is a fault that is known already, such as a wrong v. The design is one `among`
    so many in its file. If it was developed, `origins` has the number of each block's base block.
    `marks` has the underlined points of each block, if the file has any.
    """

    labels: list[str]
    blocks: list[list[int]]
    contradiction: str = ""
    among: int = 1
    names: bool = True
    origins: Sequence[int] = ()
    marks: Sequence[Sequence[int]] = ()

    @classmethod
    def numbered(cls, blocks: Sequence[Sequence[str]], points: Iterable[Any] = ()) -> Self:
        """The blocks with their points numbered in natural order. `a + 1` is the point `a+1`."""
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
        names = ", ".join(excerpt(self.labels[x]) for x in block[:12])
        return f"{{{names}, ...}}" if len(block) > 12 else f"{{{names}}}"

    @cached_property
    def fault(self) -> str:
        witness = None if self.contradiction else witness_against(self)
        return f"not a pairwise balanced design: {witness}" if witness else self.contradiction

    @cached_property
    def coverage(self) -> float:
        """The pairs in the blocks, over the pairs of points."""
        return sum(comb(len(block), 2) for block in self.blocks) / max(comb(len(self.labels), 2), 1)

    @cached_property
    def degenerate(self) -> list[list[int]]:
        """The blocks that are no sets of two points or more."""
        return [block for block in self.blocks if len(set(block)) < max(len(block), 2)]

    @property
    def misfit(self) -> float:
        return abs(1 - self.coverage) + len(self.degenerate) / max(len(self.blocks), 1)

    @property
    def doubt(self) -> str:
        if len(self.blocks) == 1:
            return "that makes the whole file one block"
        if not self.fault or not self.blocks:
            return ""
        if 2 * len(self.degenerate) >= len(self.blocks):
            return "then most blocks repeat a point or have only one"
        degrees = Counter(chain(*map(set, self.blocks)))
        repeats = sum(len(block) > 1 for block in self.degenerate)
        if self.coverage > 1 and (repeats > 1 or max(degrees.values()) == len(self.blocks) > 4):
            return "then there are too many pairs, as if a column held something else than points"
        if v := family_modulus(self):
            return f"these could be base blocks; if they are, write mod {v} after them"
        lone = {x for x in degrees if degrees[x] == 1}
        if 2 * len(lone) > len(self.labels) and self.coverage < 1 / 3:
            return "then most points lie on one block only"
        strays = [block for block in self.blocks if 2 * len(lone & set(block)) > len(set(block))]
        if 0 < len(strays) < len(self.blocks):
            return f"{self.shown(strays[0])} meets no other block in most of its points; {ADVICE}"
        words = {x: name for x, name in enumerate(self.labels) if not name.isdigit()}
        for x, name in words.items():
            is_odd = NO_NAME.fullmatch(name) and (x in lone or not name.isalpha())
            if is_odd and 2 * len(words) < len(self.labels):
                return f"{name!r} is hardly a point; {ADVICE}"
        return ""

    @property
    def key(self) -> object:
        return frozenset(map(frozenset, self.named()))


def require_size(v: int, request: Request) -> None:
    """Raise `InputError` if even with a point deleted the order would be over the limit."""
    if v - 1 > (most := request.max_order):
        raise InputError(f"{v} points are over the limit of {most}; --max-order raises it")


def picked(designs: Sequence[Item], request: Request) -> Item:
    """The only design of the file, or the one that `--pick` names."""
    if request.pick is None and len(designs) > 1:
        raise Undecided(f"there are {len(designs)} designs; --pick K takes the Kth")
    if not 1 <= (request.pick or 1) <= len(designs):
        raise Undecided(f"--pick {request.pick} is out of range: the last design is {len(designs)}")
    return designs[(request.pick or 1) - 1]


def family_modulus(design: BlockList) -> int | None:
    """The v for which the blocks are a difference family in Z_v, perhaps but for a short orbit."""
    blocks, points = design.blocks, sizes(design.labels)
    count = sum(len(block) * (len(block) - 1) for block in blocks)
    if not points or not 2 < count < MOST_DIFFERENCES:
        return None
    differences = [points[x] - points[y] for block in blocks for x, y in permutations(block, 2)]
    for v in (count + 1, count + len(blocks[0])):
        if len({d % v for d in differences} - {0}) == count and max(points) <= v:
            return v
    return None


def require_pbd(design: BlockList) -> None:
    """Raise `Impossible`, with a witness, unless each pair of points is in exactly one block."""
    if design.fault:
        raise Impossible(design.fault)


def witness_against(design: BlockList) -> str | None:
    """A bad block, or a pair in no block or in two. The blocks on a point partition the others."""
    if design.degenerate:
        fault = "has fewer than 2 points" if len(design.degenerate[0]) < 2 else "repeats a point"
        return f"the block {design.shown(design.degenerate[0])} {fault}"
    through: dict[int, list[list[int]]] = {x: [] for x in range(len(design.labels))}
    for block in design.blocks:
        for x in block:
            through[x].append(block)
    for x in sorted(through, key=lambda x: len(through[x])):  # a mistyped label comes first
        met: dict[int, list[int]] = {}
        for block in through[x]:
            for y in block:
                if y != x and met.setdefault(y, block) is not block:
                    both = f"{design.shown(met[y])} and {design.shown(block)}"
                    return f"the pair {design.shown(sorted([x, y]))} lies in two blocks, {both}"
        if len(met) < len(through) - 1:
            y = min(through.keys() - {x, *met})
            return f"the pair {design.shown(sorted([x, y]))} lies in no block"
    return None
