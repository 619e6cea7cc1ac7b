"""Weighted triples in the user's own labels, and the verdict on their pair sums."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, Self

import numpy as np
from numpy.typing import NDArray

from sbc.errors import InputError
from sbc.formats.designs.block_list import BlockList
from sbc.formats.sums import Sums, Verdict, first_few, listing, summable
from sbc.formats.text import excerpt
from sbc.formats.words import integer
from sbc.objects import Ints

FEW_PAIRS = 10**6


@dataclass(frozen=True, eq=False)
class Weights:
    """Row t of `triples` has the weight `weights[t]`, and point x is the user's `labels[x]`.

    A triple that is listed again has its weights added. `printed` has the sums that the file gives.
    """

    labels: list[str]
    triples: Ints
    weights: NDArray[Any]
    printed: Mapping[tuple[str, str], int] = field(default_factory=dict)

    def __post_init__(self) -> None:
        x, y, z = self.triples.T
        for t in np.flatnonzero((x == y) | (x == z) | (y == z)):
            raise InputError(f"the triple {self.shown(self.triples[t])} repeats a point")
        if len(self.labels) ** 2 > max(FEW_PAIRS, 100 * len(self.triples)):
            raise InputError(f"there are far too few triples for {len(self.labels)} points")

    @classmethod
    def of(cls, triples: Sequence[Sequence[str]], weights: Sequence[str]) -> Self:
        for triple in triples or [()]:
            if len(triple) != 3:
                raise InputError(f"{excerpt(', '.join(triple))!r} is no triple of points")
        design = BlockList.numbered(triples)
        numbers = np.array(list(map(integer, weights)), object)
        return cls(design.labels, np.array(design.blocks), numbers)

    @cached_property
    def pairs(self) -> Sums:
        """The sum of the pair x < y, in row x and column y."""
        v, weights = len(self.labels), summable(self.weights, len(self.weights))
        sums, (x, y, z) = np.zeros((v, v), weights.dtype), np.sort(self.triples).T
        for pair in ((x, y), (x, z), (y, z)):
            np.add.at(sums, pair, weights)
        return Sums(sums, ~np.tri(v, dtype=bool))

    @property
    def misfit(self) -> float:
        return self.pairs.misfit

    @property
    def fault(self) -> str:
        if self.misfit:
            return f"it has {len(self.labels)} points, and its pair sums are not consecutive"
        return "a weight is negative" if (self.weights < 0).any() else ""

    @property
    def doubt(self) -> str:
        degrees = np.bincount(self.triples.ravel())
        if self.fault and len(self.labels) > 4 and degrees.min() == 1:
            return f"then the point {excerpt(self.labels[degrees.argmin()])} is in only one triple"
        return "then most pairs are in no triple" * bool((self.pairs.ordered == 0).mean() > 1 / 2)

    @property
    def key(self) -> object:
        return len(self.labels), self.pairs.ordered[0]

    def shown(self, points: Any) -> str:
        return f"{{{', '.join(excerpt(self.labels[x]) for x in points)}}}"


def judge(system: Weights, start: int | None = None) -> Verdict:
    """The verdict. With `start` the sums must begin there, and without it at any a ≥ 0."""
    pairs, v = system.pairs, len(system.labels)
    a = pairs.likeliest_start() if start is None else start
    name = f"an SBTS_{a}({v})" if a else f"an SBTS({v})"
    run = f"{a}..{a + len(pairs.ordered) - 1}"
    faults = list(pairs.faults(a, system.shown))
    if len(negative := np.flatnonzero(system.weights < 0)):
        shown = (f"{system.weights[t]} on {system.shown(system.triples[t])}" for t in negative)
        faults.insert(0, f"negative weights: {listing(shown, len(negative))}")
    slips = first_few(wrong_printed_sums(system), "wrong pair sum")
    if faults:
        why = f"its {len(pairs.ordered)} pair sums should be {run}, from nonnegative weights"
        return Verdict(False, f"not {name}: {why}", faults + slips)
    if slips:
        return Verdict(False, f"wrong pair sums are printed for triples that form {name}", slips)
    told = [f"The {len(system.printed)} printed pair sums are right."] * bool(system.printed)
    summary = f"verified: {name}, with pair sums {run}"
    return Verdict(True, summary, [f"The least sum is {a}.", *told])


def wrong_printed_sums(system: Weights) -> list[str]:
    place, wrong = {name: x for x, name in enumerate(system.labels)}, []
    for pair, printed in system.printed.items():
        x, y = sorted(place.get(name, -1) for name in pair)
        if printed != (total := system.pairs.sums[x, y] if x >= 0 else 0):
            wrong.append(f"{{{', '.join(pair)}}} sums to {total}, but is printed as {printed}")
    return wrong
