"""What a chapter declares about its statement."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Statement:
    """`reference` is its place in the paper. A `cited` statement is not proved here."""

    name: str
    reference: str
    uses: tuple[str, ...] = ()
    cited: bool = False
