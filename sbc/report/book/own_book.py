"""The book of a bundle of somebody's own statements: their words, and beside them the facts."""

from collections import defaultdict
from collections.abc import Mapping, Sequence

from sbc import __version__
from sbc.checker import Report, Verdict
from sbc.checker.facts import AnyFact
from sbc.report.book import foreign_prose
from sbc.report.book.page import environment
from sbc.report.coq_run import Kernel
from sbc.report.statements import Standing
from sbc.report.travelling import Manuscript


def render_own_book(
    report: Report,
    standings: Sequence[Standing],
    kernel: Kernel,
    manuscripts: Mapping[str, Manuscript],
) -> str:
    """The book as HTML that needs no other file. `manuscripts` may lack any statement."""
    standing = {s.chapter.name: s for s in standings}
    return (
        environment(report.theorem)
        .get_template("own_book.html")
        .render(
            version=__version__,
            report=report,
            kernel=kernel,
            standing=standing,
            manuscripts=manuscripts,
            shown_by=certificates_by_fact(report, kernel),
            in_coq=kernel.facts_in(report),
            foreign=foreign_prose,
        )
    )


def certificates_by_fact(report: Report, kernel: Kernel) -> dict[AnyFact, list[Verdict]]:
    """The verified certificates that show each fact, with those that Coq accepted first."""
    found = defaultdict(list)
    for verdict in sorted(report.verdicts, key=lambda v: v.path not in kernel.certificates):
        if verdict.finding and verdict.status == "verified":
            for fact in verdict.finding.shown:
                found[fact].append(verdict)
    return dict(found)
