"""What is asked of the forms of a cube."""

from __future__ import annotations

from typing import NamedTuple

from sbc.formats.decision import Flags


class Request(NamedTuple):
    """`d` is the dimension if a flag or the file's title gives it. `is_cube` says that the file
    speaks of a cube, so that no other dimension is guessed."""

    flags: Flags
    max_order: int
    d: int | None = None
    is_cube: bool = False

    def admits(self, d: int) -> bool:
        return d == self.d if self.d else d == 3 or not self.is_cube


def choosing(shape: str, d: int) -> Flags:
    """The flags that choose a reading."""
    return {"shape": shape} if d == 3 else {"shape": shape, "dimension": d}


def root(count: int, d: int) -> int | None:
    """The n ≥ 2 with n^d = count."""
    n = round(count ** (1 / d))
    return n if n > 1 and n**d == count else None
