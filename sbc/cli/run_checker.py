"""Running the checker for a command, and passing on its complaints."""

import os
import sys
from collections.abc import Iterator
from pathlib import Path

from msgspec.structs import replace

from sbc import checker
from sbc.checker.bundle import Task
from sbc.checker.errors import Malformed
from sbc.checker.reading import most_bytes
from sbc.cli.zipped import is_zip, unpacked
from sbc.errors import InputError
from sbc.workers import Workers, progress


def check_path(name: str, max_order: int, workers: Workers) -> checker.Report:
    def run(tasks: list[Task]) -> Iterator[checker.Verdict]:
        workers.require_shared(Path(name), [task.path for task in tasks])
        sizes = [os.path.getsize(task.path) if os.path.isfile(task.path) else 0 for task in tasks]
        with progress("checking", sum(sizes)) as advance:
            yield from workers.run(tasks, sizes, advance)

    if name == "-":
        return checker.check_bytes("standard input", read_input(most_bytes(max_order)), max_order)
    if os.path.isdir(name):
        return checker.check_bundle(Path(name), max_order, run)
    if not is_zip(name):
        return checker.check_file(Path(name), max_order)
    try:
        with unpacked(name, max_order) as (folder, within):
            report = checker.check_bundle(folder, max_order, run)
    except Malformed as error:
        fault = checker.Fault(name, error.obligation, error.witness, error.status)
        return checker.Report.alone(checker.Verdict(name, "malformed", fault))
    if within:
        print(f"{name}: checking its folder {within}, and nothing else in it", file=sys.stderr)
    return replace(report, path=os.path.join(name, within) if within else name)


def read_input(limit: int) -> bytes:
    raw = bytearray()
    if sys.stdin is None:
        raise InputError("standard input is closed")
    try:
        while len(raw) <= limit and (more := sys.stdin.buffer.read(1 << 20)):
            raw += more
    except OSError as error:
        raise InputError(f"standard input: {error.strerror}") from error
    return bytes(raw)


def check_folder(folder: str, max_order: int, jobs: int | None) -> checker.Report:
    if not os.path.isdir(folder):
        raise InputError(f"{folder}: no such folder; sbc certify 100 writes a bundle")
    with Workers(jobs) as workers:
        return check_path(os.path.normpath(folder), max_order, workers)


def print_faults(report: checker.Report) -> None:
    """Causes first, then what merely rests on them."""
    prefix = os.path.join(report.path, "") if report.is_bundle else ""
    for fault in sorted(report.faults, key=lambda fault: fault.obligation == "not established"):
        print(f"{prefix}{fault}", file=sys.stderr)
