"""`sbc check-triple-system`: test weighted triples from anywhere against the definition."""

from __future__ import annotations

from typing import Any

import click

from sbc.cli import options, reader_options
from sbc.errors import Impossible
from sbc.formats.text import naming, read_bytes, shown_name
from sbc.formats.triples.reader import find_triple_system
from sbc.formats.triples.weights import judge


@click.command()
@click.argument("file")
@click.option("--start", metavar="A", help="Require the least pair sum to be A. [default: any]")
@reader_options.header
@reader_options.index
@reader_options.encoding
@options.max_order
def command(file: str, start: str | None, max_order: int, **flags: Any) -> int:
    """Say whether FILE holds an SBTS(v) and what its least pair sum is, and if not, why.

    FILE holds what `sbc triple-system` writes, a table of triples and their weights, a list such
    as 2{2,3,4}, {1,3,5}, or a list in which triples are repeated. - is standard input.

    \b
    Example:
      sbc check-triple-system weights.csv --start 1
      sbc triple-system 9 | sbc check-triple-system -
    """
    a = reader_options.least_sum(start)
    data = read_bytes(file)
    with naming(file):
        found = find_triple_system(data, max_order=max_order, **flags)
        options.within_limit(len(found.content.labels), max_order)
        with found.judging():
            verdict = judge(found.content, a)
            if found.doubt and not verdict.ok:
                raise Impossible(verdict.summary)
    print(f"{shown_name(file)}: {verdict.summary}", *verdict.details, *found.notes, sep="\n  ")
    return 0 if verdict.ok else 1
