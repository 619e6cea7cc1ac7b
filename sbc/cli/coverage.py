"""`sbc coverage`."""

import sys

import click

from proofs import chapters
from sbc.checker import Report
from sbc.cli import coq_option, options
from sbc.cli.chapters import standings_in
from sbc.cli.names import plain, spellings, suggestion
from sbc.cli.run_checker import check_folder, print_faults
from sbc.errors import InputError
from sbc.report import tables, travelling
from sbc.report.statements import STATEMENT_COLUMNS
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

    --uses takes a statement (lemma-2.1, or as the paper names it; --statements lists them), a
    gadget (J3) or a certificate (pbd-048).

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
    if report.theorem == "statements":
        if uses is not None or form == "svg":
            raise InputError(f"{folder} holds statements and no orders, so it has no such table")
    elif not report.rows:
        return report.exit_status

    accepted = coq_option.kernel_on(report, coq, jobs)
    if report.theorem == "statements":
        print(travelling.table(report, accepted, form), end="")
    elif statements:
        cells = [
            (s.chapter.name, s.chapter.reference, s.status, s.evidence)
            for s in standings_in(report, accepted)
        ]
        print(tables.table(STATEMENT_COLUMNS, cells, form), end="")
    elif uses is not None:
        print_uses(report, uses, form)
    else:
        print(tables.coverage(report.rows, form, report.theorem), end="")
    return max(report.exit_status, accepted.exit_status)


def print_uses(report: Report, wanted: str, form: str) -> None:
    """Print the rows that rest on it, and say apart from them which were only made from it."""
    from sbc.report.dependencies import made_with, resting_on

    rests_on = resting_on(report)
    known = spellings({*rests_on, *(chapter.STATEMENT.name for chapter in chapters())})
    if not (name := known.get(plain(wanted))):
        hint = suggestion(wanted, known) or "--statements lists the statements"
        raise InputError(
            f"--uses: no statement, gadget or certificate is called {wanted!r}; {hint}"
        )

    rows, made = rests_on.get(name, []), made_with(report).get(name, [])
    print(tables.coverage(rows, form, report.theorem), end="")
    count = f"{len(rows)} of {len(report.rows)} {unit(report)}s"
    answer = f"{count} rest on {name}: {which(rows)}".rstrip(": ")
    if made:
        answer += f"\n{len(made)} were made from it, and are checked without it: {which(made)}"
    print(answer, file=sys.stdout if form == "text" else sys.stderr)
