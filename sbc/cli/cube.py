"""`sbc cube`: write out the cube of one order."""

from __future__ import annotations

import sys

import click

from sbc import api
from sbc.cli import options
from sbc.errors import InputError
from sbc.formats.cubes.writers import FORMATS, refuse_too_large, title
from sbc.writing import output


@click.command(context_settings=options.NUMBERS)
@click.argument("order", metavar="N")
@click.option("--start", default="0", metavar="A", help="The least line sum. [default: 0]")
@click.option(
    "--format",
    "form",
    type=click.Choice(list(FORMATS), case_sensitive=False),
    help="csv is sparse. [default: by the suffix of FILE, or else text]",
)
@click.option("--output", "-o", "file", metavar="FILE", help="Write to FILE.")
@options.max_order
def command(order: str, start: str, form: str | None, file: str | None, max_order: int) -> None:
    """Print a cube of order N whose line sums are A, A+1, ..., A+3N^2-1.

    \b
    Example:
      sbc cube 3
      sbc cube 1000 --start 5 --format csv -o cube.csv
    """
    n = options.within_limit(options.whole_number(order, "N"), max_order)
    a = options.whole_number(start, "A")
    form = form or options.format_of(file, {name: f.suffix for name, f in FORMATS.items()})
    refuse_too_large(form, n, a)
    if form == "npy" and file in (None, "-") and sys.stdout.isatty():
        raise InputError("npy is not for a terminal; name a file with -o")
    cube = api.build_cube(n, a)
    with output(file) as stream:
        stream.writelines(FORMATS[form].write(cube))
    if file not in (None, "-"):
        print(f"Wrote {file} ({form}): an {title(cube)}.", file=sys.stderr)
