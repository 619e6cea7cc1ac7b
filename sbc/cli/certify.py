"""`sbc certify`: write a bundle, have another process check it, and add the coverage tables."""

import re
import sys
from pathlib import Path

import click
import msgspec

from proofs import theorem
from proofs.cubes import plan
from sbc.certificate import folder as folders
from sbc.certificate.bundle import write_bundle, write_if_changed
from sbc.certificate.lock import locked
from sbc.checker import Report, coverage
from sbc.cli import options
from sbc.cli.apart import checked_apart
from sbc.cli.checking import print_faults
from sbc.errors import InputError
from sbc.ranges import runs
from sbc.report import tables
from sbc.report.summary import summary
from sbc.workers import Workers


@click.command("certify", context_settings=options.NUMBERS)
@click.argument("last", metavar="[N]", required=False)
@click.option("--only", metavar="ORDERS", help="Just these orders: 5000, or 23,97, or 200-300.")
@click.option("--out", default="certificates", show_default=True, metavar="DIR", help="The bundle.")
@options.jobs
@options.scheduler
@options.max_order
def command(
    last: str | None,
    only: str | None,
    out: str,
    jobs: int | None,
    scheduler: str | None,
    max_order: int,
) -> int:
    """Write a certificate for each order 2..N, check them all, and print the coverage.

    The folder then holds this run and no other. Certificates that it already has are reused, and
    checked again. From N = 100 on, the bundle also establishes the theorem for every n.

    \b
    Example:
      sbc certify 100
      sbc certify --only 5000 --out large
    """
    if last is not None and only is None:
        n = order(last, "N", max_order)
        orders, entries = list(range(2, n + 1)), plan.up_to(n)
    elif last is None and only is not None:
        orders = chosen_orders(only, max_order)
        entries = plan.chosen(orders)
    else:
        raise InputError("give either N or --only, as in: sbc certify 100")
    if not out:
        raise InputError("--out needs the name of a folder")

    folder = Path(out)
    flags = [f"--max-order={max_order}"]
    flags += [f"--jobs={jobs}"] * bool(jobs) + [f"--scheduler={scheduler}"] * bool(scheduler)
    with locked(folder):
        earlier = folders.survey(folder, plan.meant_for)
        with Workers(jobs, scheduler) as workers:
            kept = write_bundle(folder, {"orders": runs(orders)}, entries, earlier, workers)
        counts = f"{len(entries) - kept} certificates written, {kept} kept"
        removed = len(earlier.keys() - entries.keys())
        print(f"{folder}: {counts}" + f", {removed} removed" * bool(removed), file=sys.stderr)
        report = complete(folder, checked_apart(folder, flags), max_order)
    print_faults(report)
    print(summary(report))
    return report.exit_status


def order(text: str, name: str, max_order: int) -> int:
    n = options.within_limit(options.whole_number(text, name), max_order)
    theorem.case(n)  # refuses n < 2, with the reason
    return n


def chosen_orders(text: str, max_order: int) -> list[int]:
    orders: set[int] = set()
    for item in text.split(","):
        if not (match := re.fullmatch(r"\s*([0-9]+)\s*(?:(?:-|\.\.)\s*([0-9]+)\s*)?", item)):
            raise InputError(f"--only takes orders such as 23,97 or 200-300, not {item!r}")
        first, last = (order(end, "an order", max_order) for end in match.groups(match[1]))
        if first > last:
            raise InputError(f"--only: the range {item.strip()} is empty")
        orders.update(range(first, last + 1))
    return sorted(orders)


def complete(folder: Path, report: Report, max_order: int) -> Report:
    """Mend the two faults that every new bundle has: no coverage tables, and the marker."""
    faults = [f for f in report.faults if f.obligation not in ("incomplete", coverage.OBLIGATION)]
    for name, form in (("coverage.json", "json"), ("coverage.md", "markdown")):
        write_if_changed(folder / name, tables.coverage(report.rows, form).encode())
    faults = faults or list(coverage.check_tables(folder, report.rows, max_order))
    for fault in faults:
        folders.record(folder, fault.file, folders.UNKNOWN)  # so that the next run rebuilds it
    if not faults:
        folders.finish(folder)
    return msgspec.structs.replace(report, path=str(folder), faults=tuple(faults))
