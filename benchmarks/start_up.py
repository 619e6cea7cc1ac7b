"""A first `make certify`, and `sbc certify 100` beside a release: `python -m benchmarks.start_up`.

A commit may be given, to compare with that and not with release 1.1.0. Both rows need git, and the
first needs pip to reach its packages.
"""

import compileall
import shutil
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path
from tempfile import TemporaryDirectory

from tabulate import tabulate

from benchmarks import timing

ROOT = Path(__file__).parents[1]
RELEASE, RELEASE_NAME = "c5b5f1a", "release 1.1.0"
ROUNDS = 9

Row = tuple[str, str, str, bool | None]  # work, target, measured, met


def rows(commit: str = RELEASE) -> Iterator[Row]:
    with TemporaryDirectory() as name:
        yield first_make(Path(name, "fresh"))
        yield side_by_side(commit, Path(name))


def export(commit: str, folder: Path) -> bool:
    """Unpack a commit of this repository, and say whether that could be done."""
    tar = folder.with_suffix(".tar")
    command = ["git", "-C", str(ROOT), "archive", "-o", str(tar), commit]
    if not shutil.which("git") or subprocess.run(command).returncode:
        return False
    folder.mkdir()
    subprocess.run(["tar", "-xf", tar, "-C", folder], check=True)
    return True


def first_make(folder: Path) -> Row:
    work, target = "a first `make certify N=100`", "20 s"
    if not export("HEAD", folder):
        return work, target, "not run (no git history)", None
    first, second = (timing.process("make", "-C", folder, "certify", "N=100") for _ in range(2))
    measured = f"{first.seconds:.1f} s, and {second.seconds:.1f} s the next time"
    return work, target, measured, first.seconds <= 20


def side_by_side(commit: str, scratch: Path) -> Row:
    """The two take turns, with the same libraries, and each with its own bytecode compiled."""
    work = f"`sbc certify 100`, against {RELEASE_NAME if commit == RELEASE else commit}"
    target = "at most 0.75×"
    earlier, ours = scratch / "earlier", scratch / "ours"
    if not export(commit, earlier):
        return work, target, "not run (no git history)", None
    for package in ("sbc", "proofs"):
        shutil.copytree(ROOT / package, ours / package)
        for copy in (earlier, ours):
            compileall.compile_dir(copy / package, quiet=1)

    runs: dict[Path, list[timing.Run]] = {ours: [], earlier: []}
    for i in range(ROUNDS):
        for copy in runs:
            program = sys.executable, "-P", copy / "sbc/__main__.py"
            runs[copy].append(timing.process(*program, "certify", 100, "--out", copy / f"out-{i}"))
    we, they = (min(run.seconds for run in runs[copy]) for copy in runs)
    our_work, their_work = (min(run.processor_seconds for run in runs[copy]) for copy in runs)
    measured = f"{we / they:.2f}× ({we:.2f} s, {they:.2f} s); {our_work / their_work:.2f}× in CPU"
    return work, target, measured, we <= 0.75 * they


if __name__ == "__main__":
    print(tabulate(rows(*sys.argv[1:2]), ("work", "target", "measured", "met"), "github"))
