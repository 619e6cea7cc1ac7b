"""The derivation of one hypercube. Nothing is built, so n may be enormous."""

from contextlib import suppress
from itertools import groupby

from proofs.cubes.derivation import MOST_DIGITS, Step, branches
from proofs.hypercubes import theorem
from proofs.hypercubes.recipes import Recipe
from proofs.hypercubes.three_orderings import three_orderings
from sbc.errors import InputError
from sbc.objects.valley import NARROW, WIDE


def explanation(d: int, n: int) -> str:
    """Why an SBH(d, n) exists. If none does, the error says why not.

    >>> print(explanation(9, 35))
    SBH(9, 35): product, lifted from the period 5 [hypercubes, lifting]  labellings/d09-m005.json
    `-- dimension 9 on Z_5^2: product, 9 = 3*3 [labelling-product]
        |-- dimension 3 on Z_5: zigzag, as 5 >= 2*3 - 1 [zigzag]
        `-- dimension 3 on Z_5: zigzag, as 5 >= 2*3 - 1 [zigzag]
    >>> print(explanation(11, 7))
    SBH(11, 7): valley, as 11 >= 9 and 7 >= 3 are odd [hypercubes, valley]  valleys/d11-n007.json
    |-- three orderings of 2 wide and 5 narrow tiles [three-orderings]
    `-- a centred SBC(7): from a matrix of order 7 [centred-cube]
    """
    if n >= 10**MOST_DIGITS:
        raise InputError(f"the order has more than {MOST_DIGITS} digits, the limit")
    theorem.require_possible(d, n)
    tree = valley_step(d, n) if theorem.case(d, n) == "valley" else lifting_step(d, n)
    return "\n".join([f"SBH({d}, {n}): {tree.text}{file_name(d, n)}", *branches(tree, "")])


def file_name(d: int, n: int) -> str:
    """That of the certificate, after two spaces, unless it is too large to write."""
    with suppress(InputError):
        if entry := theorem.entry_for(d, n):
            return f"  {entry.path}"
    return ""


def valley_step(d: int, n: int) -> Step:
    tiles = three_orderings(d).tiles
    which = f"{tiles.count(WIDE)} wide and {tiles.count(NARROW)} narrow tiles"
    how = "written out" if n == 3 else f"from a matrix of order {n}"
    parts = [
        Step(f"three orderings of {which} [three-orderings]"),
        Step(f"a centred SBC({n}): {how} [centred-cube]"),
    ]
    return Step(f"valley, as {d} >= 9 and {n} >= 3 are odd [hypercubes, valley]", parts)


def lifting_step(d: int, n: int) -> Step:
    recipe = theorem.required_recipe(d, n)
    text = f"{recipe.case}, lifted from the period {recipe.period} [hypercubes, lifting]"
    return Step(text, [labelling_step(recipe)])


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
