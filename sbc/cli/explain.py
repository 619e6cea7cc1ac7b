"""`sbc explain`."""

import re

import click

from proofs.cubes.derivation import MOST_DIGITS, explanation
from sbc.checker import MAX_ORDER
from sbc.cli import options
from sbc.errors import InputError


@click.command("explain", context_settings=options.NUMBERS)
@click.argument("order", metavar="N")
def command(order: str) -> None:
    """Print the derivation of an SBC(N), down to the gadgets and the base designs.

    No cube is built, so N may have a thousand digits.

    \b
    Example:
      sbc explain 47
      sbc explain 10^30+57
    """
    n = evaluate(order)
    print(explanation(n))
    if n <= MAX_ORDER:
        print(f"Nothing was checked just now. To check it: sbc certify --only {n} --out DIR")
    else:
        print("Nothing was checked just now. The induction covers it: sbc certify 100")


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
