"""Weighted triples in the user's own labels, and the verdict on their pair sums."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, Self

import numpy as np
from numpy.typing import NDArray

from sbc.errors import InputError
from sbc.formats.designs.block_list import BlockList
from sbc.formats.sums import Place, Verdict, Weighting, summable
from sbc.formats.tables import Table
from sbc.formats.text import excerpt, naming
from sbc.formats.words import integer
from sbc.objects import Ints

FEW_PAIRS = 10**6


@dataclass(frozen=True, eq=False)
class Weights(Weighting):
    """Row t of `triples` has the weight `values[t]`, and point x is the user's `labels[x]`.

    A triple that is listed again has its weights added. The edges are the pairs x < y.
    """

    SUMS, VALUES, PRINTED = "pair sums", "weights", "pair sum"

    labels: list[str]
    triples: Ints
    values: NDArray[Any]
    printed: Mapping[Place, int | None] = field(default_factory=dict)

    def __post_init__(self) -> None:
        x, y, z = self.triples.T
        if len(wrong := self.triples[(x == y) | (x == z) | (y == z)]):
            raise InputError(f"the triple {self.place_name(wrong[0])} repeats a point")
        if len(self.labels) ** 2 > max(FEW_PAIRS, 100 * len(self.triples)):
            raise InputError(f"there are far too few triples for {len(self.labels)} points")

    @classmethod
    def of(cls, table: Table) -> Self:
        """The system with a row x, y, z, w for each triple."""
        if not table.rows:
            raise InputError("there are no triples")
        weights = []
        for row in table.rows:
            *triple, weight = row.fields
            with naming(table.place(row)):
                if len(triple) != 3:
                    raise InputError(f"{excerpt(' '.join(triple))!r} is no triple of points")
                weights.append(integer(weight))
        design = BlockList.numbered([row[:3] for row in table.lists])
        return cls(design.labels, np.array(design.blocks), np.array(weights, object))

    @cached_property
    def sums(self) -> np.ma.MaskedArray[Any, Any]:
        v, weights = len(self.labels), summable(self.values, len(self.values))
        sums, (x, y, z) = np.zeros((v, v), weights.dtype), np.sort(self.triples).T
        for pair in ((x, y), (x, z), (y, z)):
            np.add.at(sums, pair, weights)
        return np.ma.MaskedArray(sums + sums.T, np.tri(v, dtype=bool))

    def place_name(self, place: Iterable[int]) -> str:
        return f"{{{', '.join(excerpt(self.labels[x]) for x in place)}}}"

    def value_name(self, index: int) -> str:
        return f"{self.values[index]} on {self.place_name(self.triples[index])}"

    @property
    def doubt(self) -> str:
        degrees = np.bincount(self.triples.ravel())
        if self.fault and len(self.labels) != 4 and degrees.min() == 1:
            return f"then the point {excerpt(self.labels[degrees.argmin()])} is in only one triple"
        return "then most pairs are in no triple" if (self.sums == 0).mean() > 1 / 2 else ""


def judge(system: Weights, start: int | None = None) -> Verdict:
    """The verdict. With `start` the sums must begin there, and without it at any a ≥ 0."""
    a, v = system.best_run[0] if start is None else start, len(system.labels)
    verdict = system.verdict(f"an SBTS_{a}({v})" if a else f"an SBTS({v})", a)
    if verdict.ok:
        verdict.details.append(f"The least sum is {a}.")
    if verdict.ok and system.printed:
        verdict.details.append(f"The {len(system.printed)} printed pair sums are right.")
    return verdict
