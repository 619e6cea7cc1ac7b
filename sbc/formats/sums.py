"""Whether the line sums of a cube, or the pair sums of a triple system, are consecutive.

All arithmetic is exact.
"""

from abc import ABC, abstractmethod
from collections.abc import Iterable, Iterator, Mapping
from functools import cached_property
from typing import Any, ClassVar, NamedTuple

import numpy as np
from numpy.typing import NDArray

from sbc.formats.notes import some

MOST_SHOWN = 12

Place = tuple[int, ...]


class Verdict(NamedTuple):
    ok: bool
    summary: str
    details: list[str]


class Weighting(ABC):
    """Whole numbers on cells or on triples. `printed` has the sums that the file gives."""

    SUMS: ClassVar[str]  # what the messages call the sums,
    VALUES: ClassVar[str]  # the values,
    PRINTED: ClassVar[str]  # and a printed sum

    values: NDArray[Any]
    printed: Mapping[Place, int | None]

    @cached_property
    @abstractmethod
    def sums(self) -> np.ma.MaskedArray[Any, Any]:
        """The sum at each place. It is masked where the host has no edge."""

    @abstractmethod
    def place_name(self, place: Iterable[int]) -> str: ...

    @abstractmethod
    def value_name(self, index: Any) -> str: ...

    @cached_property
    def is_absent(self) -> NDArray[np.bool_]:
        return np.ma.getmaskarray(self.sums)

    @cached_property
    def count(self) -> int:
        return int(self.sums.count())

    @cached_property
    def tally(self) -> tuple[NDArray[Any], NDArray[Any]]:
        """The distinct sums in increasing order, and how often each occurs."""
        return np.unique(self.sums.compressed(), return_counts=True)

    @cached_property
    def best_run(self) -> tuple[int, int]:
        """The least a ≥ 0 for which a, a + 1, … has the most of the sums, and how many it has."""
        distinct, _ = self.tally
        starts = np.maximum(np.r_[0, distinct - (self.count - 1)], 0)
        held = np.searchsorted(distinct, starts + self.count) - np.searchsorted(distinct, starts)
        return int(starts[held.argmax()]), int(held.max())

    @property
    def misfit(self) -> float:
        return (self.count - self.best_run[1]) / self.count if self.count else 1

    @property
    def fault(self) -> str:
        if self.misfit:
            return f"its {self.count} {self.SUMS} are not consecutive"
        return f"it has negative {self.VALUES}" if (self.values < 0).any() else ""

    @property
    def key(self) -> object:
        return self.sums.shape, self.count, self.best_run

    @cached_property
    def misprinted(self) -> dict[Place, int]:
        """The right sum wherever the printed one is wrong. Off the host it may be a hole or 0."""
        right = {place: int(np.sum(self.sums.data[place])) for place in self.printed}
        wrong = [place for place in right if self.printed[place] != right[place]]
        blank = {at for at in wrong if self.printed[at] is None and self.is_absent[at].all()}
        return {place: right[place] for place in wrong if place not in blank}

    def faults(self, a: int) -> Iterator[str]:
        """All that keeps the sums from being a, a + 1, …, of nonnegative values."""
        if len(negative := np.flatnonzero(self.values < 0)):
            shown = listing(map(self.value_name, negative), len(negative))
            yield f"negative {self.VALUES}: {shown}"
        distinct, times = self.tally
        if len(distinct) == self.count and (distinct[0], distinct[-1]) == (a, a + self.count - 1):
            return
        within = (distinct >= a) & (distinct < a + self.count)
        for label, sums in (("repeated", distinct[times > 1]), ("out of range", distinct[~within])):
            yield from first_few(label, map(self.with_places, sums), len(sums))
        is_missing = np.ones(self.count, bool)
        is_missing[(distinct[within].astype(object) - a).astype(np.int64)] = False
        missing = np.flatnonzero(is_missing)
        yield f"missing: {listing((str(a + int(step)) for step in missing), len(missing))}"

    def with_places(self, total: int) -> str:
        places = np.argwhere(np.ma.filled(self.sums == total, False)).tolist()
        return f"{total}, on {listing(map(self.place_name, places), len(places))}"

    def misprint(self, place: Place) -> str:
        right, printed = self.misprinted[place], str(self.printed[place]).replace("None", ".")
        return f"{self.place_name(place)} sums to {right}, but is printed as {printed}"

    def verdict(self, name: str, a: int) -> Verdict:
        """Whether it is the object of this name, whose sums run from a."""
        run, wrong = f"{a}..{a + self.count - 1}", f"wrong {self.PRINTED}"
        slips = list(first_few(wrong, map(self.misprint, self.misprinted), len(self.misprinted)))
        if faults := list(self.faults(a)):
            why = f"its {self.count} {self.SUMS} should be {run}, from nonnegative {self.VALUES}"
            return Verdict(False, f"not {name}: {why}", faults + slips)
        summary = f"{name}, with {self.SUMS} {run}"
        if slips:
            return Verdict(False, f"{wrong}s, on {self.VALUES} that form {summary}", slips)
        return Verdict(True, f"verified: {summary}", [])


def summable(values: NDArray[Any], terms: int) -> NDArray[Any]:
    """The values in a type in which a sum of so many terms cannot overflow."""
    largest = max(int(values.max()), -int(values.min())) if len(values) else 0
    return values.astype(np.int64 if largest * terms < 2**62 else object)


def listing(items: Iterable[str], count: int) -> str:
    return some(items, count, MOST_SHOWN)


def first_few(label: str, faults: Iterable[str], count: int) -> Iterator[str]:
    for _, fault in zip(range(MOST_SHOWN), faults, strict=False):
        yield f"{label}: {fault}"
    if count > MOST_SHOWN:
        yield f"{label}: {count - MOST_SHOWN} more sums"
