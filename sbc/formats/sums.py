"""Whether the line sums of a cube, or the pair sums of a triple system, are consecutive.

All arithmetic is exact.
"""

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable, Iterator, Mapping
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

    def sum_at(self, place: Place) -> int:
        return int(np.sum(self.sums.data[place]))

    @cached_property
    def misprinted(self) -> list[Place]:
        """Where the printed sum is wrong. Off the host it may be a hole or 0."""
        wrong = [at for at, printed in self.printed.items() if printed != self.sum_at(at)]
        return [at for at in wrong if self.printed[at] is not None or not self.is_absent[at].all()]

    def faults(self, a: int) -> Iterator[str]:
        """All that keeps the sums from being a, a + 1, …, of nonnegative values."""
        if len(negative := np.flatnonzero(self.values < 0)):
            yield f"negative {self.VALUES}: {listing(self.value_name, negative)}"
        distinct, times = self.tally
        within = (distinct >= a) & (distinct < a + self.count)
        yield from first_few("repeated", self.with_places, distinct[times > 1])
        yield from first_few("out of range", self.with_places, distinct[~within])
        if within.sum() < self.count:
            steps = (distinct[within].astype(object) - a).astype(np.int64)
            missing = np.delete(np.arange(self.count), steps)
            yield f"missing: {listing(lambda step: a + int(step), missing)}"

    def with_places(self, total: int) -> str:
        places = np.argwhere(np.ma.filled(self.sums == total, False))
        return f"{total}, on {listing(self.place_name, places)}"

    def misprint(self, place: Place) -> str:
        printed = "." if self.printed[place] is None else self.printed[place]
        return f"{self.place_name(place)} sums to {self.sum_at(place)}, but is printed as {printed}"

    def verdict(self, name: str, a: int) -> Verdict:
        """Whether it is the object of this name, whose sums run from a."""
        run, wrong = f"{a}..{a + self.count - 1}", f"wrong {self.PRINTED}"
        slips = list(first_few(wrong, self.misprint, self.misprinted))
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


def listing(name: Callable[[Any], object], items: NDArray[Any]) -> str:
    return some(map(name, items), len(items), MOST_SHOWN)


def first_few(label: str, describe: Callable[[Any], str], faults: Any) -> Iterator[str]:
    for fault in faults[:MOST_SHOWN]:
        yield f"{label}: {describe(fault)}"
    if len(faults) > MOST_SHOWN:
        yield f"{label}: {len(faults) - MOST_SHOWN} more sums"
