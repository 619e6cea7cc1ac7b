"""`sbc audit`."""

import click

from proofs.paper import claims
from sbc.checker import Report
from sbc.cli import coq_option, options
from sbc.cli.chapters import chapter_of, typed_part
from sbc.cli.run_checker import check_folder, print_faults
from sbc.report.audit import FORMATS, Audit, Claim, audit, rendered
from sbc.report.coq_run import Kernel


@click.command("audit")
@click.argument("folder", metavar="[DIR]", default="certificates")
@click.option("--format", "form", type=click.Choice(FORMATS), default="text")
@coq_option.option
@options.jobs
@options.max_order
def command(folder: str, form: str, coq: bool, jobs: int | None, max_order: int) -> int:
    """Check a bundle, and give a verdict on each claim of the paper, in the paper's order.

    A claim holds as printed, holds once corrected, is cited, or is not established by this bundle.
    sbc errata explains the errata, and sbc explain any one claim.

    \b
    Example:
      sbc audit certificates --coq
      sbc audit --format latex
    """
    report = check_folder(folder, max_order, jobs)
    print_faults(report)
    if not report.verdicts:
        return report.exit_status
    accepted = coq_option.kernel_on(report, coq, jobs)
    print(rendered(audit_of(report, accepted), form), end="")
    return max(report.exit_status, accepted.exit_status)


def audit_of(report: Report, accepted: Kernel) -> Audit:
    return audit(report, accepted, list(map(as_data, claims.CLAIMS)))


def as_data(claim: claims.Claim) -> Claim:
    """The claim for the report, which imports no chapter."""
    chapter = chapter_of(claim.chapter)
    if claim.parts:
        chapter = chapter._replace(parts=list(map(typed_part, claim.parts)))
    return Claim(
        claim.place, claim.words, chapter, claim.variable, claim.errata, claim.needs_repair
    )
