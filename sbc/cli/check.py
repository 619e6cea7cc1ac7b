"""`sbc check`. It loads no producer code."""

import json
import sys

import click
import msgspec

from sbc.checker import Report
from sbc.cli import options
from sbc.cli.run_checker import check_path, print_faults
from sbc.errors import SbcError
from sbc.workers import Workers


@click.command("check")
@click.argument("paths", metavar="PATH...", nargs=-1, required=True)
@click.option("--json", "as_json", is_flag=True, help="Print every verdict as JSON.")
@click.option(
    "--wait", is_flag=True, hidden=True, help="Begin when a line comes on standard input."
)
@options.jobs
@options.scheduler
@options.max_order
def command(
    paths: tuple[str, ...],
    as_json: bool,
    wait: bool,
    jobs: int | None,
    scheduler: str | None,
    max_order: int,
) -> int:
    """Check bundles (folders, or zips such as the supplement) and single certificates (files, or -
    for standard input).

    \b
    Example:
      sbc check certificates
      sbc check certificates/cubes/sbc-047.json
    """
    if wait and not sys.stdin.readline():
        return SbcError.status  # the run of sbc certify that started us has been killed
    with Workers(jobs, scheduler) as workers:
        reports = [check_path(path, max_order, workers) for path in paths]
    status = max(report.exit_status for report in reports)
    if as_json:
        every_n = status == 0 and any(report.every_n for report in reports)
        result = {"ok": status == 0, "exit_status": status, "every_n": every_n, "reports": reports}
        print(json.dumps(msgspec.to_builtins(result), indent=2))
    else:
        for report in reports:
            print_faults(report)
            if not report.is_bundle and report.verdicts[0].foreign:
                print("If the file holds a cube itself, use sbc check-cube.", file=sys.stderr)
            print(outcome(report))
    return status


def outcome(report: Report) -> str:
    if report.is_bundle:
        from sbc.report.summary import summary

        return summary(report)
    finding = report.verdicts[0].finding
    verdict = f"verified: {finding.in_full}" if report.ok and finding else "NOT VERIFIED"
    return f"{report.path}: {verdict}"
