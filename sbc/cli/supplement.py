"""`sbc supplement`."""

import click

from sbc.cli import options
from sbc.cli.book import book_of, keep_outside, verified
from sbc.cli.run_checker import check_folder, print_faults
from sbc.prove import project
from sbc.report.supplement import write_supplement
from sbc.writing import output


@click.command("supplement")
@click.argument("folder", metavar="[DIR]", default="certificates")
@click.option(
    "-o", "--output", "target", default="supplement.zip", show_default=True, metavar="FILE"
)
@options.jobs
@options.max_order
def command(folder: str, target: str, jobs: int | None, max_order: int) -> int:
    """Check a bundle, and zip it with the standalone verifier, the format's page, the book and a
    plain Coq project.

    \b
    Example:
      sbc supplement certificates -o supplement.zip
    """
    keep_outside(target, folder)
    options.note_suffix(target, ".zip")
    report = check_folder(folder, max_order, jobs)
    print_faults(report)
    if report.ok:
        with output(target) as file:
            write_supplement(report, book_of(report), project(report.path), file)
    verdict = verified(report) if report.ok else "not written: NOT VERIFIED"
    click.echo(f"{target}: {verdict}", err=target == "-")
    return report.exit_status
