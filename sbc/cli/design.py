"""`sbc design`: write out a design."""

from __future__ import annotations

import sys
from typing import get_args

import click

from sbc import api
from sbc.cli import options
from sbc.formats.designs.writers import FORMATS, title
from sbc.writing import output


@click.command(context_settings=options.NUMBERS)
@click.argument("order", metavar="V")
@click.option(
    "--kind",
    type=click.Choice(get_args(api.DesignKind), case_sensitive=False),
    default="lemma-2.2",
    show_default=True,
    help="Lemma 2.2's designs have blocks of size 4, 5 and 6.",
)
@click.option(
    "--format",
    "form",
    type=click.Choice(list(FORMATS), case_sensitive=False),
    help="gap counts points from 1. [default: by the suffix of FILE, or else text]",
)
@click.option("--output", "-o", "file", metavar="FILE", help="Write to FILE.")
@options.max_order
def command(
    order: str, kind: api.DesignKind, form: str | None, file: str | None, max_order: int
) -> None:
    """Print a pairwise balanced design on V points.

    \b
    Example:
      sbc design 24
      sbc design 13 --kind projective-plane --format gap -o plane.g
    """
    v = options.within_limit(options.whole_number(order, "V"), max_order)
    design = api.build_design(v, kind)
    form = form or options.format_of(file, {name: f.suffix for name, f in FORMATS.items()})
    with output(file) as stream:
        stream.writelines(FORMATS[form].write(design))
    if file not in (None, "-"):
        first_point = 1 if form == "gap" else 0
        print(f"Wrote {file} ({form}): a {title(design, first_point)}.", file=sys.stderr)
