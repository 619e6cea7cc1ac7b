"""A theorem with a case for each order: its chapters, and the certificates that a run writes."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from sbc.certificate import Entry


class Scope(NamedTuple):
    """What a run is asked for. `is_whole` means all orders up to N, and not chosen ones."""

    orders: Sequence[int]
    dimensions: Sequence[int] = ()
    is_whole: bool = False


@dataclass(frozen=True)
class Plan:
    """A theorem as a unit: its part of the book, and which certificates cover which parameters."""

    title: str
    preface: str
    headline: str  # the theorem in Markdown, for the opening of the book
    chapters: tuple[str, ...]
    first_order: int
    require_order: Callable[[int], object]  # refuses an order below the first, with the reason
    entries: Callable[[Scope], list[Entry]]
    meant_for: Callable[[str], tuple[str, ...]]  # the statements of a file whose name has a number
    explanation: Callable[..., str]  # of an order, and then a dimension if it has them
    dimensions: Sequence[int] = ()  # the default ones
    claims: Callable[[Scope], dict[str, object]] = lambda scope: {}  # further keys of the manifest
