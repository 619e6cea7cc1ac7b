"""What a module declares about its statement. Its status is for the checker to say."""

from __future__ import annotations

from dataclasses import dataclass


@dataclass(frozen=True)
class Statement:
    """`reference` is its place in the paper. A `cited` statement is not proved here."""

    name: str
    reference: str
    uses: tuple[str, ...] = ()
    cited: bool = False
