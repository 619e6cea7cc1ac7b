"""The derivation of one hypercube. Nothing is built, so n may be enormous."""

from itertools import groupby

from proofs.cubes.derivation import MOST_DIGITS, Step, branches
from proofs.hypercubes import lifting, theorem
from proofs.hypercubes.recipes import MOST_SUMS, Recipe
from sbc.errors import InputError


def explanation(d: int, n: int) -> str:
    """Why an SBH(d, n) exists. If none does, or none is known, the error says so.

    >>> print(explanation(9, 35))
    SBH(9, 35): product, lifted from the period 5 [hypercubes, lifting]  labellings/d09-m005.json
    `-- dimension 9 on Z_5^2: product, 9 = 3*3 [labelling-product]
        |-- dimension 3 on Z_5: zigzag, as 5 >= 2*3 - 1 [zigzag]
        `-- dimension 3 on Z_5: zigzag, as 5 >= 2*3 - 1 [zigzag]
    """
    if n >= 10**MOST_DIGITS:
        raise InputError(f"the order has more than {MOST_DIGITS} digits, the limit")
    recipe = theorem.required_recipe(d, n)
    path = f"  {lifting.path(d, recipe.period)}" if recipe.sums <= MOST_SUMS else ""
    text = f"SBH({d}, {n}): {recipe.case}, lifted from the period {recipe.period}"
    tree = Step(f"{text} [hypercubes, lifting]{path}", [labelling_step(recipe)])
    return "\n".join([tree.text, *branches(tree, "")])


def labelling_step(recipe: Recipe) -> Step:
    d = recipe.d
    how = {
        "doubling": f"doubling, {d - 1} times from dimension 1" if d > 2 else "doubling, once",
        "whole-group": "the whole group as shifts",
        "product": f"product, {d} = {'*'.join(str(factor.d) for factor in recipe.factors)}",
        "zigzag": f"zigzag, as {recipe.period} >= 2*{d} - 1",
        "search": "found by search",
    }[recipe.case]
    chapter = theorem.CASES[recipe.case].name
    text = f"dimension {d} on {group_name(recipe.group)}: {how} [{chapter}]"
    return Step(text, [labelling_step(factor) for factor in recipe.factors])


def group_name(group: tuple[int, ...]) -> str:
    powers = ((m, len(list(run))) for m, run in groupby(group))
    return " x ".join(f"Z_{m}" + f"^{r}" * (r > 1) for m, r in powers)
