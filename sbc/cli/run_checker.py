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
from sbc.cli.zipped import first_bytes, is_zip, unpacked
from sbc.errors import InputError
from sbc.workers import Workers, progress

PACKED = {
    b"\x1f\x8b": "compressed with gzip",
    b"BZh": "compressed with bzip2",
    b"\xfd7zXZ": "compressed with xz",
    b"\x28\xb5\x2f\xfd": "compressed with zstd",
    b"7z\xbc\xaf": "a 7z archive",
    b"Rar!": "a RAR archive",
    b"PK": "a zip, which is read only by its name",
}


def check_path(name: str, max_order: int, workers: Workers) -> checker.Report:
    if os.path.isdir(name) and name != "-":
        return check_bundle(Path(name), max_order, workers)
    try:
        if name == "-":
            name, raw = "standard input", read_input(most_bytes(max_order))
            require_unpacked(raw)
            return checker.check_bytes(name, raw, max_order)
        if is_zip(name):
            return check_zip(name, max_order, workers)
        require_unpacked(first_bytes(name))
        return checker.check_file(Path(name), max_order)
    except Malformed as error:
        fault = checker.Fault(name, error.obligation, error.witness, error.status)
        return checker.Report.alone(checker.Verdict(name, "malformed", fault))


def check_bundle(folder: Path, max_order: int, workers: Workers) -> checker.Report:
    def run(tasks: list[Task]) -> Iterator[checker.Verdict]:
        workers.require_shared(folder, [task.path for task in tasks])
        sizes = [os.path.getsize(task.path) if os.path.isfile(task.path) else 0 for task in tasks]
        with progress("checking", sum(sizes)) as advance:
            yield from workers.run(tasks, sizes, advance)

    return checker.check_bundle(folder, max_order, run)


def check_zip(name: str, max_order: int, workers: Workers) -> checker.Report:
    """On this machine, since a cluster need not see our temporary folder."""
    if workers.cluster:
        advice = "for the cluster, unzip it in a folder that the workers share"
        print(f"{name}: a zip is checked on this machine; {advice}", file=sys.stderr)
    with unpacked(name, max_order) as (folder, within), Workers(workers.jobs) as local:
        report = check_bundle(folder, max_order, local)
    if within:
        print(f"{name}: checking its folder {within}, and nothing else in it", file=sys.stderr)
    return replace(report, path=os.path.join(name, within) if within else name)


def require_unpacked(start: bytes) -> None:
    """Name what the file is, if it is an archive or compressed."""
    for sign, kind in PACKED.items():
        if start.startswith(sign):
            raise Malformed("format", f"it is {kind}; unpack it first")
    if start[257:265] in (b"ustar\x0000", b"ustar  \x00"):
        raise Malformed("format", "it is a tar archive; unpack it first")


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
        raise InputError(
            f"{folder}: no such folder; name a bundle, or write one with sbc certify 100"
        )
    with Workers(jobs) as workers:
        return check_path(os.path.normpath(folder), max_order, workers)


def print_faults(report: checker.Report) -> None:
    """Causes first, then what merely rests on them."""
    prefix = os.path.join(report.path, "") if report.is_bundle else ""
    for fault in sorted(report.faults, key=lambda fault: fault.obligation == "not established"):
        print(f"{prefix}{fault}", file=sys.stderr)
