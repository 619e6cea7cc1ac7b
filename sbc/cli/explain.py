"""`sbc explain`."""

import re

import click

from proofs import THEOREMS, choose
from proofs.cubes.derivation import MOST_DIGITS
from sbc.chapter import Plan, Scope
from sbc.checker import MAX_ORDER
from sbc.cli import options
from sbc.errors import InputError


@click.command("explain", context_settings=options.NUMBERS)
@click.argument("order", metavar="N|STATEMENT")
@click.option("--theorem", type=click.Choice(THEOREMS), help="[default: cubes]")
@click.option(
    "--dimension", metavar="D", help="Explain the SBH(D, N) of the theorem on hypercubes."
)
def command(order: str, theorem: str | None, dimension: str | None) -> None:
    """Print the derivation of an SBC(N), down to the gadgets and the base designs; or that of a
    triple system or a hypercube. Given the name of a statement, ours or the paper's, say what it
    states and where it is proved.

    Nothing is built, so N may have a thousand digits.

    \b
    Example:
      sbc explain 47
      sbc explain 10^30+57
      sbc explain 24 --theorem triple-systems
      sbc explain 7 --dimension 9
      sbc explain 3 --dimension 101
      sbc explain "Lemma 2.2"
    """
    if cube := re.fullmatch(r"\s*(?:SBC\s*\((.+)\)|n\s*=(.+))\s*", order, re.IGNORECASE):
        order = (cube[1] or cube[2]).strip()
    if re.match(r"\s*([^\W\d]|§)|[234]\.[12]$", order) and not (theorem or dimension):
        from sbc.cli.explain_statement import explanation

        print(explanation(order))
        print("\nNothing was checked just now. For the verdicts: sbc audit")
        return
    n = evaluate(order)
    name, plan = choose(theorem, dimension is not None)
    d = [options.whole_number("3" if dimension is None else dimension, "D")] * bool(plan.dimensions)
    print(plan.explanation(n, *d))
    flags = f" --theorem {name}" * (name != THEOREMS[0]) + "".join(f" --dimensions {x}" for x in d)
    if is_certifiable(plan, n, d):
        print(f"Nothing was checked just now. To check it: sbc certify --only {n}{flags} --out DIR")
    else:
        print("Nothing was checked just now. The proof for every order covers it: make prove")


def is_certifiable(plan: Plan, n: int, dimensions: list[int]) -> bool:
    """Whether `sbc certify --only n` would take it on, with no limit raised."""
    if n > MAX_ORDER:
        return False
    try:
        plan.entries(Scope([n], dimensions))
    except InputError:
        return False
    return True


def evaluate(text: str) -> int:
    """A whole number, or one written as a^b, a^b+c or a^b-c."""
    if not (
        match := re.fullmatch(r"([0-9]+)(?:\^|\*\*)([0-9]+)([+-][0-9]+)?", text.replace(" ", ""))
    ):
        return options.whole_number(text, "N")
    base, exponent, rest = map(int, match.groups("0"))
    if (base.bit_length() - 1) * exponent > 4 * MOST_DIGITS:
        raise InputError(f"the order has more than {MOST_DIGITS} digits, the limit")
    return int(base**exponent + rest)
