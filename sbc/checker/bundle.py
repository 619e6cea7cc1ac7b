"""The verdict on a folder: its manifest, its files, their citations and the coverage tables."""

import os
from collections.abc import Callable, Iterable
from pathlib import Path
from typing import NamedTuple

from sbc.checker.citations import follow_citations
from sbc.checker.coverage import check_tables
from sbc.checker.errors import Malformed, Rejected
from sbc.checker.files import failed, judge
from sbc.checker.listing import IGNORED, walk
from sbc.checker.manifest import read_manifest
from sbc.checker.reading import MAX_ORDER
from sbc.checker.statements import lacking
from sbc.checker.theorems import THEOREMS
from sbc.checker.verdicts import Fault, Report, Verdict, verified_facts

MANIFEST, MARKER = "manifest.json", "INCOMPLETE"
TABLES = ("coverage.json", "coverage.md")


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
    """The report on a bundle. `run` verifies the files, and may do so in parallel."""
    faults = []
    if os.path.lexists(folder / MARKER):
        faults.append(Fault(MARKER, "incomplete", "a run into this folder has not finished"))
    try:
        present = dict(walk(folder))
        if MANIFEST not in present:
            problem = Rejected if faults else Malformed  # an unfinished run is no format error
            raise problem("nothing to check", "the folder has no manifest, so it is not a bundle")
        claims, hashes = read_manifest(folder / MANIFEST, max_order)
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
    given = {name: as_listed(name, sha256, judged.get(name)) for name, sha256 in hashes.items()}
    cited = follow_citations(given, must_cite=claims.theorem != "statements")
    verdicts = with_statements_judged(tuple(cited.values()))
    rows, wrong = THEOREMS[claims.theorem].cover(claims, verdicts)

    faults += [verdict.fault for verdict in verdicts if verdict.fault]
    faults += [Fault(MANIFEST, "orders", witness) for witness in wrong]
    faults += check_tables(folder, rows, max_order)
    return Report(str(folder), True, verdicts, tuple(faults), tuple(rows), claims.theorem)


def with_statements_judged(verdicts: tuple[Verdict, ...]) -> tuple[Verdict, ...]:
    """The verdicts, with a statement `verified` only if each fact that it asks for is shown."""
    shown = verified_facts(verdicts)

    def judged(verdict: Verdict) -> Verdict:
        if verdict.status != "verified" or not (verdict.finding and verdict.finding.declares):
            return verdict
        witness = lacking(verdict.finding.declares, shown)
        return failed(verdict, "not established", "facts", witness) if witness else verdict

    return tuple(map(judged, verdicts))


def as_listed(name: str, sha256: str, verdict: Verdict | None) -> Verdict:
    """The verdict on a file that the manifest lists. It fails if missing or of another hash."""
    if verdict is None:
        is_ignored = any(map(IGNORED.fullmatch, name.split("/")))
        witness = "a bundle ignores files of such a name" if is_ignored else "the file is missing"
        return failed(Verdict(name, "missing"), "missing", "bundle", witness)
    if verdict.status == "verified" and verdict.sha256 != sha256:
        return failed(verdict, "rejected", "hash", "the file was changed: the manifest has another")
    return verdict
