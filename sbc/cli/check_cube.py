"""`sbc check-cube`: test a cube from anywhere against the definition."""

from __future__ import annotations

from typing import Any

import click

from sbc.cli import options, reader_options
from sbc.cli.weighted_triples import pointing_out_triple_systems, refuse_triple_system
from sbc.errors import Impossible
from sbc.formats.cubes.reader import SHAPES, find_cube
from sbc.formats.cubes.verdict import judge
from sbc.formats.decision import NEAR
from sbc.formats.text import naming, read_bytes, shown_name


@click.command()
@click.argument("file")
@click.option("--start", metavar="A", help="Require the least line sum to be A. [default: any]")
@click.option("--shape", type=click.Choice(SHAPES), help="How to take a table. [default: detected]")
@click.option(
    "--dimension",
    type=click.IntRange(min=2),
    metavar="D",
    help="The number of indices. [default: detected]",
)
@reader_options.header
@reader_options.index
@reader_options.encoding
@options.max_order
def command(file: str, start: str | None, max_order: int, **flags: Any) -> int:
    """Say whether FILE holds an SBC(n), an SBC_a(n), a holey cube or an SBH(d, n), and if not, why.

    FILE holds nested lists, a .npy array, layers as text, CSV or LaTeX, sparse rows i,j,k,value,
    or an array from R, Matlab, Julia or pandas. A hole is a dot, and - is standard input.

    \b
    Example:
      sbc check-cube layers.csv
      sbc cube 5 --start 7 | sbc check-cube -
    """
    a = reader_options.least_sum(start)
    data = read_bytes(file)
    with naming(file), pointing_out_triple_systems(data, flags["encoding"]):
        found = find_cube(data, max_order=max_order, **flags)
        options.within_limit(found.content.n, max_order)
        with found.judging():
            verdict = judge(found.content, a)
            if found.doubt and not verdict.ok:
                raise Impossible(verdict.summary)
    if not verdict.ok and found.content.misfit > NEAR:
        with naming(file):
            refuse_triple_system(data, flags["encoding"])
    print(f"{shown_name(file)}: {verdict.summary}", *verdict.details, *found.notes, sep="\n  ")
    return 0 if verdict.ok else 1
