"""`sbc book`."""

from collections.abc import Iterable
from pathlib import Path

import click

from proofs import chapters, order_11, plans, words
from proofs.paper.errata import errata
from sbc.certificate import Entry, certificate
from sbc.checker import Finding, Report
from sbc.cli import coq_option, options
from sbc.cli.chapters import parts_of, standings_in
from sbc.cli.errata import checked
from sbc.cli.run_checker import check_folder, print_faults
from sbc.errors import InputError
from sbc.prove import sources
from sbc.report.coq_run import NOT_ASKED, Kernel
from sbc.report.summary import counted, unit
from sbc.writing import output


@click.command("book")
@click.argument("folder", metavar="[DIR]", default="certificates")
@click.option("-o", "--output", "target", default="book.html", show_default=True, metavar="FILE")
@coq_option.option
@options.jobs
@options.max_order
def command(folder: str, target: str, coq: bool, jobs: int | None, max_order: int) -> int:
    """Check a bundle, and write the proof with its verdicts as one HTML file that opens offline.

    A bundle that fails still gives a book, which shows what failed. Only a run of Coq, which
    takes minutes, gives the status "proved in Coq".

    \b
    Example:
      sbc book certificates --coq -o book.html
    """
    keep_outside(target, folder)
    options.note_suffix(target, ".html")
    report = check_folder(folder, max_order, jobs)
    print_faults(report)
    with output(target) as file:  # opened first, so that a bad name costs no run of Coq
        accepted = coq_option.kernel_on(report, coq, jobs)
        file.write(book_of(report, accepted).encode(errors="replace"))
    click.echo(f"{target}: the book of {folder}: {outcome(report, accepted)}", err=target == "-")
    return max(report.exit_status, accepted.exit_status)


def outcome(report: Report, accepted: Kernel) -> str:
    if not report.ok:
        return "NOT VERIFIED"
    if accepted.version:
        return f"{verified(report)}; {counted(len(accepted.statements), 'statement')} proved in Coq"
    return f"{verified(report)}; {'Coq was not run' if accepted.not_run else 'NOT PROVED in Coq'}"


def verified(report: Report) -> str:
    count = sum(row.status == "verified" for row in report.rows)
    return f"{'all ' * (1 < count == len(report.rows))}{counted(count, unit(report))} verified"


def keep_outside(target: str, folder: str) -> None:
    if target != "-" and Path(target).resolve().is_relative_to(Path(folder).resolve()):
        raise InputError(
            f"{target} would be a stray file in the bundle {folder}; choose another -o"
        )


def book_of(report: Report, accepted: Kernel = NOT_ASKED) -> str:
    from sbc.report.book import Correction, Matter, Part, render_book

    parts = [
        Part(name, p.title, p.preface, p.headline, [c.STATEMENT.name for c in chapters([p])])
        for name, p in plans().items()
    ]
    coq_files = sources.chapters()
    matter = Matter(
        parts,
        parts_of(words)[1],
        {f"{name}.v": coq_files[name] for name in ("Statement", "Definitions")},
        [Correction(e.title, e.text, findings(e.holds)) for e in errata()],
        certificate(order_11.as_printed()).to_bytes(),
    )
    return render_book(report, standings_in(report, accepted), accepted, matter)


def findings(entries: Iterable[Entry]) -> dict[str, Finding]:
    return {e.path: finding for e in entries if (finding := checked(e).verdicts[0].finding)}
