"""`sbc check-cube`: test a cube from anywhere against the definition."""

from __future__ import annotations

import click

from sbc.cli import options
from sbc.errors import InputError
from sbc.formats.cube_reader import SHAPES, read_cube
from sbc.formats.text import naming, read_bytes, shown_name
from sbc.formats.verdict import judge


@click.command()
@click.argument("file")
@click.option("--start", metavar="A", help="Require the least line sum to be A. [default: any]")
@click.option(
    "--shape", type=click.Choice(SHAPES), help="How to take a table that could be either."
)
@click.option("--encoding", metavar="NAME", help="The file's encoding. [default: detected]")
@options.max_order
def command(
    file: str, start: str | None, shape: str | None, encoding: str | None, max_order: int
) -> int:
    """Say whether FILE holds an SBC(n), an SBC_a(n) or a holey cube, and if not, why.

    FILE holds nested lists, a .npy array, layers as text, CSV or LaTeX, or sparse rows
    i,j,k,value. A hole is a dot, and - is standard input.

    \b
    Example:
      sbc check-cube layers.csv
      sbc cube 5 --start 7 | sbc check-cube -
    """
    a = None if start is None else options.whole_number(start, "A")
    if a is not None and a < 0:
        raise InputError(f"A must be 0 or more, not {a}")
    data = read_bytes(file)
    with naming(file):
        entries = read_cube(data, shape=shape, encoding=encoding, max_order=max_order)
        options.within_limit(entries.n, max_order)
        verdict = judge(entries, a)
    print(f"{shown_name(file)}: {verdict.summary}", *verdict.details, sep="\n  ")
    return 0 if verdict.ok else 1
