"""`sbc book`."""

from pathlib import Path

import click

from proofs import order_11, words
from proofs.errata import errata
from sbc.certificate import certificate
from sbc.checker import Report
from sbc.cli import options
from sbc.cli.chapters import parts_of, standings_in
from sbc.cli.checking import check_folder, print_faults
from sbc.errors import InputError
from sbc.writing import output


@click.command("book")
@click.argument("folder", metavar="[DIR]", default="certificates")
@click.option("-o", "--output", "target", default="book.html", show_default=True, metavar="FILE")
@options.jobs
@options.max_order
def command(folder: str, target: str, jobs: int | None, max_order: int) -> int:
    """Check a bundle, and write the proof with its verdicts as one HTML file that opens offline.

    A bundle that fails still gives a book, which shows what failed.

    \b
    Example:
      sbc book certificates -o book.html
    """
    keep_outside(target, folder)
    options.note_suffix(target, ".html")
    report = check_folder(folder, max_order, jobs)
    print_faults(report)
    with output(target) as file:
        file.write(book_of(report).encode(errors="replace"))
    verdict = f"all {len(report.rows)} orders verified" if report.ok else "NOT VERIFIED"
    click.echo(f"{target}: the book of {folder}: {verdict}", err=target == "-")
    return report.exit_status


def keep_outside(target: str, folder: str) -> None:
    if target != "-" and Path(target).resolve().is_relative_to(Path(folder).resolve()):
        raise InputError(
            f"{target} would be a stray file in the bundle {folder}; choose another -o"
        )


def book_of(report: Report) -> str:
    from sbc.report.book import Correction, render_book

    corrections = [Correction(e.title, e.text, [h.path for h in e.holds]) for e in errata()]
    printed = certificate(order_11.as_printed()).to_bytes()
    return render_book(report, standings_in(report), parts_of(words)[1], corrections, printed)
