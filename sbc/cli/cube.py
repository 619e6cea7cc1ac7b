"""`sbc cube`: write out the cube of one order, in any dimension."""

from __future__ import annotations

import sys

import click

from proofs.hypercubes import theorem, valley
from sbc import api
from sbc.cli import options
from sbc.errors import InputError
from sbc.formats.cubes.writers import FORMATS, refuse_too_large, title
from sbc.objects.hypercube import amount
from sbc.writing import output

METHODS = {"labelling": theorem.by_labelling, "valley": valley.hypercube}


@click.command(context_settings=options.NUMBERS)
@click.argument("order", metavar="N")
@click.option("--dimension", default="3", metavar="D", help="At least 2. [default: 3]")
@click.option(
    "--method",
    type=click.Choice(["paper", *METHODS], case_sensitive=False),
    help="The construction. [default: paper if D is 3, or else a labelling if there is one]",
)
@click.option("--start", default="0", metavar="A", help="The least line sum. [default: 0]")
@click.option(
    "--format",
    "form",
    type=click.Choice(list(FORMATS), case_sensitive=False),
    help="csv is sparse. [default: by the suffix of FILE, or else text]",
)
@click.option("--output", "-o", "file", metavar="FILE", help="Write to FILE.")
@options.max_order
def command(
    order: str,
    dimension: str,
    method: str | None,
    start: str,
    form: str | None,
    file: str | None,
    max_order: int,
) -> None:
    """Print a cube of order N whose line sums are A, A+1, ..., A+3N^2-1.

    In D dimensions there are D*N^(D-1) line sums. The exit status is 1 if no such array exists, or
    if the chosen method gives none.

    \b
    Example:
      sbc cube 3
      sbc cube 1000 --start 5 --format csv -o cube.csv
      sbc cube 5 --method labelling
      sbc cube 3 --dimension 5 --format json
      sbc cube 3 --dimension 11 -o valley.npy
    """
    n = options.within_limit(options.whole_number(order, "N"), max_order)
    d, a = options.whole_number(dimension, "D"), options.whole_number(start, "A")
    form = form or options.format_of(file, {name: f.suffix for name, f in FORMATS.items()})
    by_paper = d == 3 and method in (None, "paper")
    if method == "paper" and not by_paper:
        raise InputError(f"--method paper builds dimension 3 only; leave it out for D = {d}")
    if not by_paper:
        require_method(method, d, n)  # that there is none matters more than its size
        refuse_too_many_lines(d, n, max_order)
    refuse_too_large(form, n, a, d)
    if form == "npy" and file in (None, "-") and sys.stdout.isatty():
        raise InputError("npy is not for a terminal; name a file with -o")
    build = METHODS.get(method or "", theorem.hypercube)
    cube = api.build_cube(n, a) if by_paper else build(d, n, a)
    with output(file) as stream:
        stream.writelines(FORMATS[form].write(cube))
    if file not in (None, "-"):
        print(f"Wrote {file} ({form}): an {title(cube)}.", file=sys.stderr)


def require_method(method: str | None, d: int, n: int) -> None:
    theorem.require_possible(d, n)
    if method == "labelling":
        theorem.required_recipe(d, n)
    if method == "valley":
        valley.require_buildable(d, n)


def refuse_too_many_lines(d: int, n: int, max_order: int) -> None:
    """The sparse form has a few cells for each line. No more lines than in the largest cube."""
    if n ** (d - 1) > max_order**2:
        raise InputError(
            f"an SBH({d}, {n}) is too large for any format: it has {amount(n**d)} cells, on "
            f"{amount(n ** (d - 1))} lines in each direction, and the limit on those lines is "
            f"{amount(max_order**2)}; --max-order M makes it M^2. In Python, "
            "sbc.build_hypercube gives any one entry or line sum"
        )
