"""The options of the commands that read a user's file."""

import click

from sbc.cli import options
from sbc.errors import InputError

header = click.option(
    "--header/--no-header",
    default=None,
    help="Whether a first row of numbers is a heading. [default: detected]",
)
index = click.option(
    "--index/--no-index",
    default=None,
    help="Whether the first column numbers the rows. [default: detected]",
)
encoding = click.option(
    "--encoding", metavar="NAME", help="The file's encoding. [default: detected]"
)


def least_sum(start: str | None) -> int | None:
    """The A of `--start A`, if it is given."""
    a = None if start is None else options.whole_number(start, "A")
    if a is not None and a < 0:
        raise InputError(f"A must be 0 or more, not {a}")
    return a
