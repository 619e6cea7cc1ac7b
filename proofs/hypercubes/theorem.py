r"""Hypercubes in every dimension

**Statement.** Let $d, n \ge 2$.

1. If $d$ is even, there is an SBH$(d, n)$ exactly when $n$ is even.
2. If $d$ is odd, there is an SBH$(d, n)$ for every even $n$, for every $n \ge 2d - 1$, and
   whenever each prime factor of $d$ divides $n$.
3. If $d$ has no prime factors but $3$, $5$ and $7$, there is one for every $n$.

So the answer is complete for every $d \le 10$.

**Proof.** By lifting, it is enough to find a labelling of dimension $d$ whose period divides $n$.
*Doubling* does so for even $n$, and with the obstruction this is the first part. The *zigzag* and
the *whole group* give the rest of the second. For the third, only the odd $n < 2d - 1$ remain.

- For $d = 3$ that is $n = 3$, which the whole group covers.
- For $d = 5$ the whole group covers $n = 5$, and the labellings found by *search* cover $3$ and
  $7$.
- For $d = 7$ the whole group covers $n = 7$, and those found by search cover $3$, $5$, $9$ and
  $11$.
- Any other such $d$, such as $9$, is a product of threes, fives and sevens. Each factor has a
  labelling whose period divides $n$, and so their *product* has too.

Where several labellings serve, a bundle takes the one of least period.

**A second proof of Theorem 4.1.** An SBH$(3, n)$ is an SBC$(n)$. So doubling for even $n$, the
whole group for $n = 3$ and the zigzag for $n \ge 5$ give a cube of every order $n \ge 2$. This uses
no design, no table and no search.

**What is not known.** For the other odd $d$, some odd orders $n < 2d - 1$ are reached by none of
these constructions. The first are $n = 3, 5, 7, 9, 13, 15, 17, 19$ for $d = 11$, where we have not
searched. We expect that they all exist. By lifting and the product, it would be enough to find
labellings for prime $d$ and prime periods.

**Credit.** Dukes and Niezen settle $d = 2$ and $d = 3$. We have found no earlier result for
$d \ge 4$, though there may be one. Labellings are close to the $\alpha$-valuations of bipartite
graphs. Join $u$ in one copy of $U$ to each $u + a_i$ in another; an $\alpha$-valuation of this
graph becomes a labelling when its lower side is reversed. For doubling the graph is the
$d$-dimensional cube, so that case also follows from A. Kotzig, *Decompositions of complete graphs
into isomorphic cubes*, J. Combin. Theory Ser. B 31 (1981), 292–296. For the zigzag with $d = 3$ and
odd $n$ it is the Möbius ladder on $2n$ vertices, which a paper in Discrete Mathematics (2010) shows
to have an $\alpha$-valuation; we have seen only its abstract.

>>> [case(9, n) for n in (2, 3, 5, 17)]
['doubling', 'whole-group', 'product', 'zigzag']
>>> case(5, 7), case(4, 7), case(11, 3)
('search', 'impossible', 'not known')
>>> sorted(hypercube(5, 7).line_sums().flat) == list(range(5 * 7**4))
True
"""

from proofs.hypercubes import doubling, found, lifting, product, recipes, whole_group, zigzag
from proofs.hypercubes.obstruction import obstruction
from proofs.hypercubes.recipes import Recipe
from sbc.certificate import Certificate, Entry
from sbc.certificate.labelling import labelling_certificate
from sbc.chapter import Statement
from sbc.errors import Impossible, InputError, NotKnown
from sbc.objects.hypercube import Hypercube

CASES = {
    "doubling": doubling.STATEMENT,
    "whole-group": whole_group.STATEMENT,
    "product": product.STATEMENT,
    "zigzag": zigzag.STATEMENT,
    "search": found.STATEMENT,
}

STATEMENT = Statement(
    "hypercubes",
    "new here",
    uses=("obstruction", "lifting", *(statement.name for statement in CASES.values())),
)

LARGEST_DIMENSION = 10_000


def recipe_for(d: int, n: int) -> Recipe | None:
    if not 2 <= d <= LARGEST_DIMENSION:
        raise InputError(f"the dimension must be from 2 to {LARGEST_DIMENSION}, not {d}")
    if n < 1:
        raise InputError(f"the order must be at least 2, not {n}")
    return recipes.least(d, n)


def case(d: int, n: int) -> str:
    """A key of `CASES`, or "impossible", or "not known"."""
    if recipe := recipe_for(d, n):
        return recipe.case
    return "impossible" if obstruction(d, n) else "not known"


def required_recipe(d: int, n: int) -> Recipe:
    if recipe := recipe_for(d, n):
        return recipe
    if reason := obstruction(d, n):
        raise Impossible(f"no SBH({d}, {n}) exists: {reason}")
    raise NotKnown(
        f"it is not known whether an SBH({d}, {n}) exists: no labelling that we have reaches it, "
        f"and the zigzag begins at n = {2 * d - 1}"
    )


def hypercube(d: int, n: int, start: int = 0) -> Hypercube:
    return lifting.lift(recipes.build(required_recipe(d, n)), n, start)


def statement_for(d: int, period: int) -> Statement:
    """The chapter of a labelling. One that no construction gives can only have been found."""
    recipe = 2 <= d <= LARGEST_DIMENSION and period >= 2 and recipes.with_period(d, period)
    return CASES[recipe.case if recipe else "search"]


def certificate(recipe: Recipe) -> Certificate:
    return labelling_certificate(recipes.build(recipe))


def labelling_entry(d: int, n: int) -> Entry | None:
    """The labelling of least period that divides n, if we have one."""
    if not (recipe := recipe_for(d, n)):
        return None
    recipes.require_buildable(recipe)
    return Entry(lifting.path(d, recipe.period), CASES[recipe.case].name, certificate, (recipe,))


def entries() -> list[Entry]:
    """The labellings depend on the cells asked for; see `labelling_entry`."""
    return []
