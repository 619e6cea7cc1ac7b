"""`sbc supplement`."""

import click

from sbc import prove
from sbc.cli import coq_option, options
from sbc.cli.audit import audit_of
from sbc.cli.book import book_of, keep_outside, outcome
from sbc.cli.chapters import formal_theorems
from sbc.cli.manuscripts import chapters_option, manuscripts_in
from sbc.cli.run_checker import check_folder, print_faults
from sbc.errors import SbcError
from sbc.report.supplement import Book, CoqProof, write_supplement
from sbc.writing import output, require_writable


@click.command("supplement")
@click.argument("folder", metavar="[DIR]", default="certificates")
@click.option(
    "-o", "--output", "target", default="supplement.zip", show_default=True, metavar="FILE"
)
@chapters_option
@coq_option.option
@options.jobs
@options.max_order
def command(
    folder: str, target: str, own: str | None, coq: bool, jobs: int | None, max_order: int
) -> int:
    """Check a bundle, and zip it with two small verifiers, the format's page, the audit, the book
    and a plain Coq project.

    With --coq it also holds Coq's verdicts, and the book as a PDF if Chromium or Chrome is found.
    A bundle that the checker or Coq rejects gives no supplement.

    \b
    Example:
      sbc supplement certificates --coq -o supplement.zip
    """
    keep_outside(target, folder)
    options.note_suffix(target, ".zip")
    report = check_folder(folder, max_order, jobs)
    print_faults(report)
    require_writable(target, folder, "bundle")  # so that a bad name costs no run of Coq
    manuscripts = manuscripts_in(own, report)
    accepted = coq_option.kernel_on(report, coq, jobs)
    result = outcome(report, accepted)
    could_not_finish = accepted.exit_status == SbcError.status  # which rejects nothing
    if report.ok and (could_not_finish or not accepted.failure):
        html = book_of(report, accepted, manuscripts)
        book = with_pdf(html) if coq else Book(html)
        theorems = list(formal_theorems().values())
        proof = CoqProof(prove.project(report.path), theorems, accepted)
        audit = audit_of(report, accepted) if report.theorem == "cubes" else None
        with output(target) as file:
            write_supplement(report, book, proof, audit, file)
        if book.why_no_pdf:
            result += f"; it has no PDF: {book.why_no_pdf}"
    else:
        result = f"not written: {result}"
    click.echo(f"{target}: {result}", err=target == "-")
    return max(report.exit_status, accepted.exit_status)


def with_pdf(html: str) -> Book:
    """The book with its PDF, or with the reason that there is none."""
    from sbc.report.book.browser import NotPrinted
    from sbc.report.book.pdf import print_book

    try:
        return Book(html, pdf=print_book(html))
    except NotPrinted as reason:
        return Book(html, why_no_pdf=str(reason))
