"""The option `--coq`: a run of Coq on a bundle that the checker has just read, for a report."""

import sys

import click

from sbc import prove
from sbc.checker import Report
from sbc.cli.prove import showing_progress
from sbc.errors import InputError
from sbc.report.coq_run import NOT_ASKED, Kernel

option = click.option(
    "--coq", is_flag=True, help="Also run Coq, if it is installed, and show what it accepts."
)


def kernel_on(report: Report, is_wanted: bool, jobs: int | None) -> Kernel:
    if not is_wanted:
        return NOT_ASKED
    if not report.ok:
        return not_run("the bundle is not verified")
    if not prove.installed():
        return not_run("it is not installed")
    try:
        with showing_progress() as progress:
            proof = prove.prove(report.path, jobs=jobs, progress=progress)
    except prove.UnusableCoq as fault:
        return not_run(fault.reason, str(fault))
    if proof.failure:
        print(proof.failure, file=sys.stderr)
        return Kernel(failure=str(proof.failure), exit_status=proof.exit_status)
    checked = {(verdict.path, verdict.sha256) for verdict in report.verdicts}
    if any((path, c.sha256) not in checked for path, c in proof.certificates.items()):
        raise InputError(f"{report.path} changed between the checker's run and Coq's")
    return Kernel(
        version=proof.version,
        theorems=frozenset(theorem.name for theorem in proof.theorems),
        not_proved=proof.not_proved,
        certificates={path: accepted.type for path, accepted in proof.certificates.items()},
    )


def not_run(reason: str, in_full: str = "") -> Kernel:
    """No verdicts. The report gets `reason`, and the user any advice for this machine too."""
    print(f"Coq was not run: {in_full or reason}", file=sys.stderr)
    return Kernel(not_run=reason)
