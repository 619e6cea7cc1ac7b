"""One file of a bundle, planned but not yet built."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from dataclasses import dataclass

from sbc.certificate.document import Certificate
from sbc.certificate.kinds import Certifiable, certificate
from sbc.errors import InputError


@dataclass(frozen=True)
class Entry:
    """`make(*arguments)` builds the content of `path`, perhaps in another process.

    It is an instance of `statement`, and cites the entries in `uses`. `order` is its n or v if
    the file grows as the square of that, and otherwise 0.
    """

    path: str
    statement: str
    make: Callable[..., Certificate | Certifiable | None]
    arguments: tuple[object, ...] = ()
    uses: tuple[Entry, ...] = ()
    order: int = 0

    def build(self) -> Certificate:
        made = self.make(*self.arguments)
        if made is None:
            raise InputError(
                "its function returned None; a search has a witness only if found or refuted"
            )
        return made if isinstance(made, Certificate) else certificate(made)


def closure(entries: Iterable[Entry]) -> dict[str, Entry]:
    """The entries and all that they rest on, by path."""
    found: dict[str, Entry] = {}
    waiting = list(entries)
    while waiting:
        entry = waiting.pop()
        if entry.path not in found:
            found[entry.path] = entry
            waiting.extend(entry.uses)
    return dict(sorted(found.items()))
