"""The verdict on a folder: its manifest, each of its files, and how they hang together."""

import os
import re
from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from pathlib import Path
from typing import NamedTuple

from sbc.checker import schema
from sbc.checker.citations import follow_citations
from sbc.checker.coverage import check_tables, coverage_rows
from sbc.checker.errors import Malformed, Rejected
from sbc.checker.files import failed, judge
from sbc.checker.reading import MAX_ORDER, check_limit, check_paths, decode_listing, read
from sbc.checker.verdicts import Fault, Report, Verdict

MANIFEST, MARKER = "manifest.json", "INCOMPLETE"
TABLES = ("coverage.json", "coverage.md")
IGNORED = re.compile(r"\..*|.*~|Thumbs\.db|desktop\.ini|__MACOSX", re.DOTALL)


class Task(NamedTuple):
    """One file to verify. Tasks are independent, so they may run anywhere and in any order."""

    name: str
    path: Path
    max_order: int

    def run(self) -> Verdict:
        return judge(self.name, self.path, self.max_order)


def one_by_one(tasks: list[Task]) -> Iterable[Verdict]:
    return map(Task.run, tasks)


def check_bundle(
    folder: Path,
    max_order: int = MAX_ORDER,
    run: Callable[[list[Task]], Iterable[Verdict]] = one_by_one,
) -> Report:
    faults = []
    if os.path.lexists(folder / MARKER):
        faults.append(Fault(MARKER, "incomplete", "a run into this folder has not finished"))
    try:
        present = dict(walk(folder))
        if MANIFEST not in present:
            problem = Rejected if faults else Malformed  # a first run that was stopped has none yet
            raise problem("nothing to check", "the folder has no manifest, so it is not a bundle")
        orders, hashes = read_manifest(folder / MANIFEST, max_order)
    except Rejected as error:
        faults.append(Fault(MANIFEST, error.obligation, error.witness, error.status))
        return Report(str(folder), True, (), tuple(faults))

    for name, is_link in sorted(present.items()):
        if is_link:
            faults.append(Fault(name, "bundle", "it is a symbolic link"))
        elif name not in hashes and name not in (MANIFEST, MARKER, *TABLES):
            faults.append(Fault(name, "bundle", "a stray file: the manifest does not list it"))

    files = [name for name in hashes if name in present and not present[name]]
    tasks = [Task(name, folder.absolute() / name, max_order) for name in files]
    judged = {verdict.path: verdict for verdict in run(tasks)}
    verdicts = follow_citations({p: as_listed(p, h, judged.get(p)) for p, h in hashes.items()})
    rows, wrong = coverage_rows(orders, verdicts.values())

    faults += [verdict.fault for verdict in verdicts.values() if verdict.fault]
    faults += [Fault(MANIFEST, "orders", witness) for witness in wrong]
    faults += check_tables(folder, rows, max_order)
    return Report(str(folder), True, tuple(verdicts.values()), tuple(faults), rows)


def walk(folder: Path) -> Iterator[tuple[str, bool]]:
    """Each file that is not ignored, and whether it is a symbolic link. Links are not followed."""
    waiting = [folder]
    while waiting:
        try:
            for path in waiting.pop().iterdir():
                if IGNORED.fullmatch(path.name):
                    continue
                if path.is_dir() and not path.is_symlink():
                    waiting.append(path)
                else:
                    yield path.relative_to(folder).as_posix(), path.is_symlink()
        except OSError as error:
            raise Malformed("reading", f"{error.filename}: {error.strerror}") from error


def read_manifest(path: Path, max_order: int) -> tuple[list[int], dict[str, str]]:
    manifest: schema.Manifest = decode_listing(read(path, max_order), schema.Manifest)
    orders: list[int] = []
    for first, last in manifest.orders:
        check_limit(last, max_order)
        if not (orders[-1] if orders else 1) < first <= last:
            raise Malformed("orders", f"{[first, last]} is not a range of new orders from 2 up")
        orders += range(first, last + 1)
    if not orders:
        raise Malformed("nothing to check", "no order is claimed")
    check_paths(manifest.files)
    for name, count in Counter(file.path for file in manifest.files).items():
        if count > 1:
            raise Malformed("files", f"{name} is listed twice")
    return orders, {file.path: file.sha256 for file in manifest.files}


def as_listed(name: str, sha256: str, verdict: Verdict | None) -> Verdict:
    if verdict is None:
        return failed(Verdict(name, "missing"), "missing", "bundle", "the file is missing")
    if verdict.status == "verified" and verdict.sha256 != sha256:
        return failed(verdict, "rejected", "hash", "the file was changed: the manifest has another")
    return verdict
