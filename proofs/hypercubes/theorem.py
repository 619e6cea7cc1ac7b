r"""Hypercubes in every dimension

**Statement.** For $d, n \ge 2$, there is an SBH$(d, n)$ exactly when $d$ is odd or $n$ is even.

**Proof.** The *obstruction* rules out an even $d$ with an odd $n$. For even $n$, *doubling* gives a
labelling of period $2$, which lifts. So let $d$ and $n$ both be odd. If $d \ge 9$, the *valley*
gives the hypercube. If $d \le 7$, it is enough to find a labelling whose period divides $n$. The
*zigzag* is one for $n \ge 2d - 1$, and few orders remain.

- For $d = 3$ there is just $n = 3$, which the *whole group* covers.
- For $d = 5$ the whole group covers $n = 5$, and the labellings found by *search* cover $3$ and
  $7$.
- For $d = 7$ the whole group covers $n = 7$, and those found by search cover $3$, $5$, $9$ and
  $11$.

**Which certificate a cell gets.** One labelling serves all the multiples of its period, and a
valley serves one order. So a bundle takes a labelling where it can, the *product* of two included,
and of several it takes the one of least period. The valley has the cells that are left, of which
the first are $n = 3, 5, 7, 9, 13, 15, 17, 19$ for $d = 11$. It also stands in for a labelling of
odd period that is too large to write.

**A second proof of Theorem 4.1.** An SBH$(3, n)$ is an SBC$(n)$. So doubling for even $n$, the
whole group for $n = 3$ and the zigzag for $n \ge 5$ give a cube of every order $n \ge 2$. This uses
no design, no table and no search.

**Credit.** Dukes and Niezen settle $d = 2$ and $d = 3$. We found no earlier result for
$d \ge 4$, but our search of the literature was partial, and there may be one.

Labellings are close to the $\alpha$-valuations of bipartite graphs. Join $u$ in one copy of $U$ to
each $u + a_i$ in another; an $\alpha$-valuation of this graph becomes a labelling when its lower
side is reversed. For doubling the graph is the $d$-dimensional cube, so that case also follows from
A. Kotzig, *Decompositions of complete graphs into isomorphic cubes*, J. Combin. Theory Ser. B 31
(1981), 292–296. For the zigzag with $d = 3$ and odd $n$ it is the Möbius ladder on $2n$ vertices,
which a paper in Discrete Mathematics (2010) shows to have an $\alpha$-valuation; we have seen only
its abstract.

>>> [case(9, n) for n in (2, 3, 5, 17)]
['doubling', 'whole-group', 'product', 'zigzag']
>>> case(5, 7), case(4, 7), case(11, 3)
('search', 'impossible', 'valley')
>>> sorted(hypercube(5, 7).line_sums().flat) == list(range(5 * 7**4))
True
"""

from proofs.hypercubes import (
    doubling,
    found,
    lifting,
    product,
    recipes,
    valley,
    whole_group,
    zigzag,
)
from proofs.hypercubes.obstruction import obstruction
from proofs.hypercubes.recipes import Recipe
from sbc.certificate import Certificate, Entry
from sbc.certificate.hypercube import labelling_certificate
from sbc.chapter import Part, Statement
from sbc.errors import Impossible, InputError, NotKnown
from sbc.objects.hypercube import Hypercube

CASES = {
    "doubling": doubling.STATEMENT,
    "whole-group": whole_group.STATEMENT,
    "product": product.STATEMENT,
    "zigzag": zigzag.STATEMENT,
    "search": found.STATEMENT,
    "valley": valley.STATEMENT,
}

STATEMENT = Statement(
    "hypercubes",
    "new here",
    uses=("obstruction", "lifting", *(statement.name for statement in CASES.values())),
    parts=[Part(coq=["every_hypercube"])],
)

LARGEST_DIMENSION = 10_000


def require_in_range(d: int, n: int) -> None:
    if not 2 <= d <= LARGEST_DIMENSION:
        raise InputError(f"the dimension must be from 2 to {LARGEST_DIMENSION}, not {d}")
    if n < 1:
        raise InputError(f"the order must be at least 2, not {n}")


def require_possible(d: int, n: int) -> None:
    require_in_range(d, n)
    if reason := obstruction(d, n):
        raise Impossible(f"no SBH({d}, {n}) exists: {reason}")


def recipe_for(d: int, n: int) -> Recipe | None:
    """The labelling of least period that divides n, if we know one."""
    require_in_range(d, n)
    return recipes.least(d, n)


def required_recipe(d: int, n: int) -> Recipe:
    require_possible(d, n)
    if recipe := recipe_for(d, n):
        return recipe
    raise NotKnown(
        f"we know no labelling for an SBH({d}, {n}), as the zigzag begins at n = {2 * d - 1}; "
        "that hypercube comes from the valley"
    )


def case(d: int, n: int) -> str:
    """A key of `CASES`, or "impossible"."""
    if not (recipe := recipe_for(d, n)):
        return "impossible" if obstruction(d, n) else "valley"
    if n % 2 == 1 and n <= valley.LARGEST_ORDER and not recipe.is_buildable:
        return "valley"
    return recipe.case


def hypercube(d: int, n: int, start: int = 0) -> Hypercube:
    return (valley.hypercube if case(d, n) == "valley" else by_labelling)(d, n, start)


def by_labelling(d: int, n: int, start: int = 0) -> Hypercube:
    recipe = required_recipe(d, n)
    labelling = doubling.by_steps(d) if is_held_as_steps(recipe) else recipes.build(recipe)
    return lifting.lift(labelling, n, start)


def is_held_as_steps(recipe: Recipe) -> bool:
    return recipe.case == "doubling" and not recipe.is_buildable


def statement_for(d: int, period: int) -> Statement:
    """The chapter of a labelling. One that no construction gives can only have been found."""
    recipe = 2 <= d <= LARGEST_DIMENSION and period >= 2 and recipes.with_period(d, period)
    return CASES[recipe.case if recipe else "search"]


def certificate(recipe: Recipe) -> Certificate:
    return labelling_certificate(recipes.build(recipe))


def labelling_entry(d: int, n: int) -> Entry | None:
    """The certificate of `recipe_for(d, n)`, if there is such a labelling."""
    if not (recipe := recipe_for(d, n)):
        return None
    if is_held_as_steps(recipe):
        return doubling.entry_of_steps(d)
    recipes.require_buildable(recipe)
    return Entry(lifting.path(d, recipe.period), CASES[recipe.case].name, certificate, (recipe,))


def entry_for(d: int, n: int) -> Entry | None:
    """The certificate that covers a cell, unless the cell is impossible."""
    return valley.entry(d, n) if case(d, n) == "valley" else labelling_entry(d, n)


def entries() -> list[Entry]:
    """The certificates depend on the cells asked for; see `entry_for`."""
    return []
