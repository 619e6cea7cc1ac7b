"""The options of the commands that read a user's file."""

import click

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
