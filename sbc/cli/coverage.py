"""`sbc coverage`."""

import difflib
import re
import sys
from collections.abc import Iterable
from pathlib import PurePosixPath

import click

from proofs import chapters
from sbc.checker import Report, Row
from sbc.cli import coq_option, options
from sbc.cli.chapters import standings_in
from sbc.cli.run_checker import check_folder, print_faults
from sbc.errors import InputError
from sbc.report import tables
from sbc.report.summary import unit, which


@click.command("coverage")
@click.argument("folder", metavar="[DIR]", default="certificates")
@click.option("--format", "form", type=click.Choice(tables.FORMATS), default="text")
@click.option("--uses", metavar="STATEMENT", help="Only the n that rest on this.")
@click.option("--statements", is_flag=True, help="One row for each statement instead.")
@coq_option.option
@options.jobs
@options.max_order
def command(
    folder: str,
    form: str,
    uses: str | None,
    statements: bool,
    coq: bool,
    jobs: int | None,
    max_order: int,
) -> int:
    """Check a bundle, and print which case of the proof covers each n.

    --uses takes a statement (lemma-2.1; --statements lists them), a gadget (J3) or a certificate
    (pbd-048).

    \b
    Example:
      sbc coverage --format latex
      sbc coverage --uses "Lemma 2.1"
    """
    if statements and (uses is not None or form == "svg"):
        raise InputError("--statements goes with neither --uses nor --format svg")
    if coq and not statements:
        raise InputError("--coq goes with --statements; the book shows it for each order")
    report = check_folder(folder, max_order, jobs)
    print_faults(report)
    if not report.rows:
        return report.exit_status

    accepted = coq_option.kernel_on(report, coq, jobs)
    if statements:
        cells = [
            (s.chapter.name, s.chapter.reference, s.status, s.evidence)
            for s in standings_in(report, accepted)
        ]
        print(
            tables.table(("statement", "in the paper", "status", "evidence"), cells, form), end=""
        )
    elif uses is not None:
        name, rows = resting(report, uses)
        print(tables.coverage(rows, form, report.theorem), end="")
        answer = f"{len(rows)} of {len(report.rows)} {unit(report)}s rest on {name}: {which(rows)}"
        print(answer.rstrip(": "), file=sys.stdout if form == "text" else sys.stderr)
    else:
        print(tables.coverage(report.rows, form, report.theorem), end="")
    return max(report.exit_status, accepted.exit_status)


def resting(report: Report, wanted: str) -> tuple[str, list[Row]]:
    from sbc.report.dependencies import resting_on

    rows = resting_on(report)
    name = closest(wanted, {*rows, *(chapter.STATEMENT.name for chapter in chapters())})
    return name, rows.get(name, [])


def closest(wanted: str, names: Iterable[str]) -> str:
    """Case, punctuation, leading zeros and a file's folder do not matter, nor the word Lemma."""

    def plain(text: str) -> str:
        return re.sub(r"[^a-z0-9]", "", re.sub(r"\b0+", "", text.lower().replace("×", "x")))

    by_spelling = {}
    for name in sorted(names, key=lambda name: (not name.endswith(".json"), name)):
        by_spelling[plain(name)] = name
        if name.endswith(".json"):
            by_spelling[plain(PurePosixPath(name).stem)] = name
        elif number := re.search(r"[0-9]\.[0-9]", name):
            by_spelling[plain(number[0])] = name
    if plain(wanted) in by_spelling:
        return by_spelling[plain(wanted)]
    near = difflib.get_close_matches(plain(wanted), by_spelling, 1)
    hint = f"did you mean {by_spelling[near[0]]}?" if near else "--statements lists the statements"
    raise InputError(f"--uses: no statement, gadget or certificate is called {wanted!r}; {hint}")
