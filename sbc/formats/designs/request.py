"""What is asked of the forms of a design, and the choice among several designs in one file."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple, TypeVar

from sbc.errors import InputError
from sbc.formats.decision import NEAR, Flags, Undecided
from sbc.formats.designs.block_list import BlockList

Item = TypeVar("Item")


class Request(NamedTuple):
    """`rows` and `pick` are the flags of those names, and `v` is what the file says of itself."""

    flags: Flags
    rows: str | None
    pick: int | None
    max_order: int
    v: int | None = None

    def require_size(self, v: int) -> None:
        """One point may be deleted."""
        if v - 1 > self.max_order:
            fault = f"the design has {v} points, which is over the limit of {self.max_order}"
            raise InputError(f"{fault} on the order; --max-order raises it")

    def numbered(self, blocks: Sequence[Sequence[str]]) -> BlockList:
        self.require_size(len((design := BlockList.numbered(blocks)).labels))
        return design

    def picked(self, designs: Sequence[Item]) -> Item:
        if self.pick is None and len(designs) > 1:
            raise Undecided(f"there are {len(designs)} designs; --pick K takes the Kth")
        if not 1 <= (self.pick or 1) <= len(designs):
            raise Undecided(
                f"--pick {self.pick} is out of range: the last design is {len(designs)}"
            )
        return designs[(self.pick or 1) - 1]

    def joined(self, parts: Sequence[Sequence[Sequence[str]]]) -> BlockList:
        """The parts are parallel classes or the like, unless each is a design by itself."""
        whole = self.numbered([block for part in parts for block in part])
        if len(parts) < 2 or min(map(len, parts)) < 3 or not whole.fault:
            return whole
        designs = list(map(self.numbered, parts))
        if any(design.misfit > NEAR for design in designs):
            return whole
        return replace(self.picked(designs), among=len(designs))
