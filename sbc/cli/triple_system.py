"""`sbc triple-system`: write out the triple system of one order."""

from __future__ import annotations

import sys

import click

from proofs.triple_systems.theorem import triple_system
from sbc.cli import options
from sbc.formats.triples.writers import FORMATS, title
from sbc.writing import output


@click.command("triple-system", context_settings=options.NUMBERS)
@click.argument("order", metavar="V")
@click.option(
    "--format",
    "form",
    type=click.Choice(list(FORMATS), case_sensitive=False),
    help="[default: by the suffix of FILE, or else text]",
)
@click.option("--output", "-o", "file", metavar="FILE", help="Write to FILE.")
@options.max_order
def command(order: str, form: str | None, file: str | None, max_order: int) -> None:
    """Print weights on the triples of V points whose pair sums are 0, 1, ..., V(V-1)/2-1.

    The points count from 0, and triples of weight 0 are left out. There is such a system for each
    V from 5 on.

    \b
    Example:
      sbc triple-system 7
      sbc triple-system 1000 -o system.csv
    """
    v = options.within_limit(options.whole_number(order, "V"), max_order)
    form = form or options.format_of(file, {name: f.suffix for name, f in FORMATS.items()})
    system = triple_system(v)
    with output(file) as stream:
        stream.writelines(FORMATS[form].write(system))
    if file not in (None, "-"):
        print(f"Wrote {file} ({form}): an {title(system)}.", file=sys.stderr)
