"""`sbc errata`: list the corrections to the paper, and check the evidence for each."""

from collections.abc import Iterator
from textwrap import fill

import click

from proofs.paper.errata import PAPER, PREFACE, Erratum, errata
from sbc.certificate import Entry
from sbc.checker import Report, check_bytes


@click.command("errata")
@click.option("--format", "form", type=click.Choice(["text", "markdown"]), default="text")
def command(form: str) -> int:
    """List the points at which the paper needs a correction. The evidence is checked afresh.

    \b
    Example:
      sbc errata
    """
    top, heading, width = ("# ", "## ", 100) if form == "markdown" else ("", "", 79)
    print(f"{top}Errata\n\n{fill(f'These concern {PAPER}. {PREFACE}', width)}")
    as_expected = True
    for number, erratum in enumerate(errata(), 1):
        print(f"\n{heading}{number}. {erratum.title}\n\n{fill(erratum.text, width)}\n")
        for expected, line in evidence(erratum):
            print(
                fill(
                    line, width, initial_indent="- ", subsequent_indent="  ", break_on_hyphens=False
                )
            )
            as_expected &= expected
    return 0 if as_expected else 1


def evidence(erratum: Erratum) -> Iterator[tuple[bool, str]]:
    """For each certificate, whether the verdict bears the erratum out, and that verdict."""
    for entry in erratum.fails:
        report = checked(entry)
        verdict = f"rejected, as it must be: {report.problems[0]}" if report.faults else "ACCEPTED"
        yield report.exit_status == 1, verdict
    for entry in erratum.holds:
        if (report := checked(entry)).ok:
            yield True, f"verified: {report.claims[0]} ({entry.path})"
        else:
            yield False, f"NOT VERIFIED: {report.problems[0]}"
    if not erratum.holds:
        yield True, "a matter of wording, with nothing to compute"


def checked(entry: Entry) -> Report:
    return check_bytes(entry.path, entry.build().to_bytes())
