"""Which labelling serves a dimension and an order, worked out without building anything."""

from __future__ import annotations

from collections.abc import Iterator
from functools import cache
from math import isqrt, lcm, prod
from typing import NamedTuple

from proofs.hypercubes import doubling, found, product, whole_group, zigzag
from sbc.errors import InputError
from sbc.objects import Labelling
from sbc.objects.hypercube import amount

MOST_SUMS = 10**7
"""No labelling with more sums is built as tables. Doubling stays within it up to d = 19."""


class Recipe(NamedTuple):
    """A labelling that is planned. A product has two `factors`."""

    case: str
    d: int
    group: tuple[int, ...]
    factors: tuple[Recipe, ...] = ()

    @property
    def period(self) -> int:
        return lcm(*self.group)

    @property
    def sums(self) -> int:
        return self.d * prod(self.group)

    @property
    def is_buildable(self) -> bool:
        """The number of moduli is looked at first, since a long product is slow."""
        return len(self.group) < MOST_SUMS.bit_length() and self.sums <= MOST_SUMS


@cache
def with_period(d: int, m: int) -> Recipe | None:
    """The first construction that gives the dimension d and exactly the period m."""
    if m == 2:
        return Recipe("doubling", d, (2,) * (d - 1))
    if d % m == 0 and lcm(*whole_group.primes_of(d)) == m:
        return Recipe("whole-group", d, whole_group.primes_of(d))
    if zigzag.applies(d, m):
        return Recipe("zigzag", d, (m,))
    if exact := [recipe for recipe in products(d, m) if recipe.period == m]:
        return min(exact, key=lambda recipe: recipe.sums)
    if (d, m) in found.found():
        return Recipe("search", d, found.found()[d, m].group)
    return None


def products(d: int, n: int) -> Iterator[Recipe]:
    """One for each way to split d into two dimensions that both serve n."""
    for e in range(2, isqrt(d) + 1):
        if d % e == 0 and (first := least(e, n)) and (second := least(d // e, n)):
            yield Recipe("product", d, first.group + second.group, (first, second))


def least(d: int, n: int) -> Recipe | None:
    """The recipe of least period that divides n.

    A large n cannot be factored. So if every period that serves it is too long to be built, the
    answer is the zigzag on n itself, although a divisor might do.
    """
    if n % 2 == 0:
        return with_period(d, 2)
    if d % 2 == 0:
        return None
    longest = max(2 * d, MOST_SUMS // d)
    periods = (m for m in range(3, min(n, longest) + 1, 2) if n % m == 0)
    recipes = (recipe for m in periods if (recipe := with_period(d, m)))
    return next(recipes, with_period(d, n) if n > longest else None)


def require_buildable(recipe: Recipe) -> None:
    if not recipe.is_buildable:
        raise InputError(
            f"the labelling of dimension {recipe.d} ({recipe.case}) is too large to write: it has "
            f"{amount(prod(recipe.group))} elements and {amount(recipe.sums)} sums, and the limit "
            f"is {amount(MOST_SUMS)} sums"
        )


def build(recipe: Recipe) -> Labelling:
    require_buildable(recipe)
    match recipe.case:
        case "doubling":
            return doubling.doubling(recipe.d)
        case "whole-group":
            return whole_group.whole_group(recipe.d)
        case "zigzag":
            return zigzag.zigzag(recipe.d, recipe.period)
        case "product":
            return product.product(*map(build, recipe.factors))
    return found.found()[recipe.d, recipe.period]
