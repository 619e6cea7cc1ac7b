"""`sbc book`."""

import os
from collections.abc import Iterable, Mapping
from itertools import count
from pathlib import Path

import click

from proofs import chapters, order_11, plans, words
from proofs.paper.errata import errata
from sbc.certificate import Entry, certificate
from sbc.checker import Finding, Report
from sbc.cli import coq_option, options
from sbc.cli.audit import audit_of
from sbc.cli.chapters import parts_of, standings_in
from sbc.cli.errata import checked
from sbc.cli.manuscripts import chapters_option, manuscripts_in
from sbc.cli.run_checker import check_folder, print_faults
from sbc.errors import InputError
from sbc.prove import sources
from sbc.report.coq_run import NOT_ASKED, Kernel
from sbc.report.statements import IN_COQ
from sbc.report.summary import counted, unit
from sbc.report.travelling import Manuscript
from sbc.writing import is_within, output, require_writable

PAPER = "P. J. Dukes and J. Niezen, *Number cubes with consecutive line sums* (2021)"
BYLINES = {
    "cubes": f"After {PAPER}, with a certificate for each step",
    "triple-systems": "A proof from designs and small pieces, with a certificate for each order",
    "hypercubes": "Consecutive line sums in every dimension, by constructions that are checked",
}


@click.command("book")
@click.argument("folder", metavar="[DIR]", default="certificates")
@click.option("-o", "--output", "target", default="book.html", show_default=True, metavar="FILE")
@chapters_option
@coq_option.option
@options.jobs
@options.max_order
def command(
    folder: str, target: str, own: str | None, coq: bool, jobs: int | None, max_order: int
) -> int:
    """Check a bundle, and write the proof with its verdicts as one HTML file that opens offline.

    A FILE that ends in .pdf is printed by Chromium or Chrome. A bundle that fails still gives a
    book, which shows what failed. Only a run of Coq, which takes minutes, gives the status
    "proved in Coq".

    \b
    Examples:
      sbc book certificates --coq -o book.html
      sbc book certificates -o book.pdf
      sbc book mine-bundle --chapters mine
    """
    keep_outside(target, folder)
    is_pdf = Path(target).suffix.lower() == ".pdf"
    if not is_pdf:
        options.note_suffix(target, ".html")
    report = check_folder(folder, max_order, jobs)
    print_faults(report)
    require_writable(target, folder, "bundle")  # so that a bad name costs no run of Coq
    manuscripts = manuscripts_in(own, report)
    accepted = coq_option.kernel_on(report, coq, jobs)
    html = book_of(report, accepted, manuscripts)
    content = printed(html, target) if is_pdf else html.encode(errors="replace")
    with output(target) as file:
        file.write(content)
    click.echo(f"{target}: the book of {folder}: {outcome(report, accepted)}", err=target == "-")
    return max(report.exit_status, accepted.exit_status)


def printed(html: str, target: str) -> bytes:
    """The PDF. If it cannot be made, the HTML is saved beside `target`, and the error says so."""
    from sbc.report.book.browser import NotPrinted
    from sbc.report.book.pdf import print_book

    try:
        return print_book(html)
    except NotPrinted as reason:
        content = html.encode(errors="replace")
        page = spare_name(Path(target), content)
        with output(page) as file:
            file.write(content)
        advice = f"open {page} in a browser, and choose Print, then Save as PDF"
        raise NotPrinted(f"{target} was not written: {reason}; {advice}") from reason


def spare_name(target: Path, content: bytes) -> Path:
    """The first of book.html, book-2.html, … that is free, or that holds this content already."""
    endings = ("" if i == 1 else f"-{i}" for i in count(1))
    paths = (target.with_name(f"{target.stem}{ending}.html") for ending in endings)
    return next(path for path in paths if not os.path.lexists(path) or holds(path, content))


def holds(path: Path, content: bytes) -> bool:
    return path.is_file() and os.access(path, os.R_OK | os.W_OK) and path.read_bytes() == content


def outcome(report: Report, accepted: Kernel) -> str:
    """The checker's verdict and Coq's, in a few words."""
    if not report.ok:
        return "NOT VERIFIED"
    if accepted.version:
        proved = sum(s.status == IN_COQ for s in standings_in(report, accepted))
        return f"{verified(report)}; {counted(proved, 'statement')} proved in Coq"
    return f"{verified(report)}; {'Coq was not run' if accepted.not_run else 'NOT PROVED in Coq'}"


def verified(report: Report) -> str:
    if report.theorem == "statements":
        asked = {fact for s in standings_in(report) for fact in s.chapter.asks_for}
        return f"{counted(len(asked), 'fact')} verified"
    number = sum(row.status == "verified" for row in report.rows)
    return f"{'all ' * (1 < number == len(report.rows))}{counted(number, unit(report))} verified"


def keep_outside(target: str, folder: str) -> None:
    """Refuse to write into the bundle, or over somebody's chapter."""
    if Path(os.path.realpath(target)).suffix.lower() == ".py":
        raise InputError(f"{target} is the name of a Python file; choose another -o")
    if target != "-" and is_within(target, folder):
        raise InputError(
            f"{target} would be a stray file in the bundle {folder}; choose another -o"
        )


def book_of(
    report: Report,
    accepted: Kernel = NOT_ASKED,
    manuscripts: Mapping[str, Manuscript] | None = None,
) -> str:
    """The book as HTML. It opens with the bundle's own theorem, whose part comes first."""
    from sbc.report.book import Correction, Matter, Opening, Part, render_book, render_own_book

    if report.theorem == "statements":
        return render_own_book(report, standings_in(report, accepted), accepted, manuscripts or {})
    opening = Opening(
        title=f"Sarvate–Beam {report.theorem.replace('-', ' ')}",
        byline=BYLINES[report.theorem],
        headline=plans()[report.theorem].headline,
        template="paper.html" if report.theorem == "cubes" else "theorem.html",
    )
    parts = [
        Part(name, plan.title, plan.preface, [c.STATEMENT.name for c in chapters([plan])])
        for name, plan in plans().items()
    ]
    parts.sort(key=lambda part: part.theorem != report.theorem)
    coq_files = sources.chapters()
    matter = Matter(
        opening,
        parts,
        parts_of(words)[1],
        {f"{name}.v": coq_files[name] for name in ("Statement", "Definitions")},
        [Correction(e.title, e.text, findings(e.holds)) for e in errata()],
        certificate(order_11.as_printed()).to_bytes(),
        audit_of(report, accepted) if report.theorem == "cubes" else None,
    )
    return render_book(report, standings_in(report, accepted), accepted, matter)


def findings(entries: Iterable[Entry]) -> dict[str, Finding]:
    """What the checker finds in each of these certificates, by path."""
    return {e.path: finding for e in entries if (finding := checked(e).verdicts[0].finding)}
