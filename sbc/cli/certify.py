"""`sbc certify`: write a bundle, have another process check it, and add the coverage tables."""

import re
import sys
from collections.abc import Callable, Mapping
from pathlib import Path
from typing import NamedTuple

import click
import msgspec
from click.core import ParameterSource

from proofs import THEOREMS, choose, meant_for
from sbc.certificate import folder as folders
from sbc.certificate.bundle import write_bundle, write_if_changed
from sbc.certificate.entry import Entry, closure
from sbc.certificate.lock import locked
from sbc.chapter import Plan, Scope
from sbc.checker import Report, coverage
from sbc.checker.manifest import most_cells
from sbc.cli import options
from sbc.cli.checker_process import checker_process
from sbc.cli.run_checker import print_faults
from sbc.errors import InputError
from sbc.ranges import runs
from sbc.report import tables
from sbc.report.summary import summary
from sbc.workers import Workers
from sbc.writing import is_within


class Run(NamedTuple):
    """What to write: the manifest's claims, and the certificates by path."""

    claimed: Mapping[str, object]
    entries: Mapping[str, Entry]
    may_replace: Callable[[str], object]  # whether an earlier run can have written this path


@click.command("certify", context_settings=options.NUMBERS)
@click.argument("last", metavar="[N]", required=False)
@click.option("--only", metavar="ORDERS", help="Just these orders: 5000, or 23,97, or 200-300.")
@click.option("--theorem", type=click.Choice(THEOREMS), help="[default: cubes]")
@click.option("--dimensions", metavar="RANGES", help="For hypercubes: 5, or 3,7. [default: 2-9]")
@click.option("--chapters", metavar="FOLDER", help="Instead, run your own chapters; see sbc new.")
@click.option("--out", default="certificates", show_default=True, metavar="DIR", help="The bundle.")
@options.jobs
@options.scheduler
@options.max_order
def command(
    last: str | None,
    only: str | None,
    theorem: str | None,
    dimensions: str | None,
    chapters: str | None,
    out: str,
    jobs: int | None,
    scheduler: str | None,
    max_order: int,
) -> int:
    """Write a certificate for each order up to N, check them all, and print the coverage.

    The folder then holds this run and no other. Certificates that it already has are reused, and
    checked again. From N = 100 on, the bundle also establishes the theorem for every n.

    \b
    Example:
      sbc certify 100
      sbc certify --only 5000 --out large
      sbc certify 100 --theorem triple-systems --out triples
      sbc certify 100 --theorem hypercubes --dimensions 2-9 --out hypercubes
      sbc certify --chapters mine --out mine-bundle
    """
    if not out:
        raise InputError("--out needs the name of a folder")
    if chapters is None:
        name, plan = choose(theorem, dimensions is not None)
        scope = scope_of(plan, last, only, dimensions, max_order)
        claimed: dict[str, object] = {} if name == THEOREMS[0] else {"theorem": name}
        claimed |= {"orders": runs(scope.orders), **plan.claims(scope)}
        run = Run(claimed, closure(plan.entries(scope)), meant_for)
    elif last or only or theorem or dimensions or scheduler:
        raise InputError("--chapters takes no N, --only, --theorem, --dimensions or --scheduler")
    else:
        run = run_of_chapters(chapters, Path(out), max_order)
        jobs = 1  # its certificates are built already, and only this process holds them
    report = write_and_check(Path(out), run, jobs, scheduler, max_order)
    print_faults(report)
    print(summary(report))
    return report.exit_status


def run_of_chapters(chapters: str, folder: Path, max_order: int) -> Run:
    """The run for somebody's own chapters. It replaces no bundle but one of statements."""
    from sbc.cli.own_chapters import entries_of

    if click.get_current_context().get_parameter_source("out") is ParameterSource.DEFAULT:
        raise InputError("--chapters needs --out DIR, a folder for the bundle")
    if is_within(chapters, folder):
        raise InputError(f"{folder} holds the chapters; give the bundle a folder of its own")
    earlier = folders.recorded(folder)
    if earlier and not any(name.startswith("statements/") for name in earlier):
        raise InputError(f"{folder} is the bundle of another theorem; choose another --out")
    entries = entries_of(Path(chapters), max_order)
    return Run({"theorem": "statements", "orders": []}, entries, lambda path: path in earlier)


def write_and_check(
    folder: Path, run: Run, jobs: int | None, scheduler: str | None, max_order: int
) -> Report:
    """The verdict of another process on the bundle that this one has written."""
    flags = [f"--max-order={max_order}"]
    if jobs:
        flags.append(f"--jobs={jobs}")
    if scheduler:
        flags.append(f"--scheduler={scheduler}")
    with locked(folder), checker_process(folder, flags) as check:
        earlier = folders.survey(folder, run.may_replace)
        with Workers(jobs, scheduler) as workers:
            kept = write_bundle(folder, run.claimed, run.entries, earlier, workers)
        counts = f"{len(run.entries) - kept} certificates written, {kept} kept"
        if removed := earlier.keys() - run.entries.keys():
            counts += f", {len(removed)} removed"
        print(f"{folder}: {counts}", file=sys.stderr)
        return complete(folder, check(), max_order)


def scope_of(
    plan: Plan, last: str | None, only: str | None, dimensions: str | None, max_order: int
) -> Scope:
    def order(text: str, name: str = "an order") -> int:
        n = options.within_limit(options.whole_number(text, name), max_order)
        plan.require_order(n)
        return n

    def dimension(text: str) -> int:
        if not 2 <= int(text) <= max_order:
            raise InputError(f"a dimension must be from 2 to {max_order}, not {text}")
        return int(text)

    if last is not None and only is None:
        orders = list(range(plan.first_order, order(last, "N") + 1))
    elif last is None and only is not None:
        orders = listed(only, order, "--only", "orders such as 23,97 or 200-300")
    else:
        raise InputError(
            "give either N or --only, as in: sbc certify 100; or else --chapters FOLDER"
        )
    chosen = plan.dimensions
    if dimensions is not None:
        chosen = listed(dimensions, dimension, "--dimensions", "numbers such as 3,7 or 2-9")
    if (cells := len(orders) * len(chosen)) > most_cells(max_order):
        limit = f"the limit of {most_cells(max_order):,}; --max-order raises it"
        raise InputError(f"a grid of {cells:,} cells is over {limit}")
    return Scope(orders, chosen, is_whole=only is None)


def listed(text: str, number: Callable[[str], int], flag: str, example: str) -> list[int]:
    numbers: set[int] = set()
    for item in text.split(","):
        if not (match := re.fullmatch(r"\s*([0-9]+)\s*(?:(?:-|\.\.)\s*([0-9]+)\s*)?", item)):
            raise InputError(f"{flag} takes {example}, not {item!r}")
        first, last = map(number, match.groups(match[1]))
        if first > last:
            raise InputError(f"{flag}: the range {item.strip()} is empty")
        numbers.update(range(first, last + 1))
    return sorted(numbers)


def complete(folder: Path, report: Report, max_order: int) -> Report:
    """The report on the finished bundle.

    A new bundle has two faults: it lacks its coverage tables, and is marked as incomplete. This
    writes the tables from the verdicts, and removes the marker unless something else has failed.
    """
    faults = [f for f in report.faults if f.obligation not in ("incomplete", coverage.OBLIGATION)]
    for name, form in (("coverage.json", "json"), ("coverage.md", "markdown")):
        write_if_changed(folder / name, tables.coverage(report.rows, form, report.theorem).encode())
    faults = faults or list(coverage.check_tables(folder, report.rows, max_order))
    for fault in faults:
        folders.record(folder, fault.file, folders.UNKNOWN)  # so that the next run rebuilds it
    if not faults:
        folders.finish(folder)
    return msgspec.structs.replace(report, path=str(folder), faults=tuple(faults))
