"""Each target beside its measurement, as a Markdown table. Needs 2 GB of temporary disk space.

Set SAGE to the Python of an environment with passagemath to include the two rows for Sage.
"""

import gc
import json
import os
import platform
import re
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path
from tempfile import TemporaryDirectory

import msgspec
import numpy as np
from tabulate import tabulate

import sbc
from benchmarks import appendix_search, coq, start_up, timing
from benchmarks.timing import best
from sbc.certificate import Certificate
from sbc.checker import standalone
from sbc.checker.blocks import check_design

Row = tuple[str, str, str, bool | None]  # work, target, measured, met


def whole_runs(scratch: Path) -> Iterator[Row]:
    seconds = min(
        timing.sbc("certify", 100, "--out", folder).seconds + timing.sbc("check", folder).seconds
        for folder in (scratch / f"hundred-{i}" for i in range(3))
    )
    yield "`sbc certify 100`, then `sbc check`", "3 s", f"{seconds:.2f} s", seconds <= 3

    seconds, memory, _ = timing.sbc("certify", 1000, "--out", scratch / "thousand")
    size = sum(path.stat().st_size for path in (scratch / "thousand").rglob("*")) / 1e9
    measured = f"{seconds:.0f} s, {memory:.0f} MB, {size:.2f} GB"
    met = seconds <= 120 and memory <= 1000 and size < 1.2
    yield "N = 1,000, emitted and checked", "120 s, 1 GB a process, 1.2 GB on disk", measured, met

    seconds, memory, _ = timing.sbc("certify", "--only", 5000, "--out", scratch / "large")
    met = seconds <= 30 and memory <= 2000
    yield "order 5,000, emitted and checked", "30 s, 2 GB", f"{seconds:.1f} s, {memory:.0f} MB", met

    only = "certify", "--theorem", "triple-systems", "--only", 1000, "--out"
    seconds = min(timing.sbc(*only, scratch / f"triples-{i}").seconds for i in range(3))
    yield "an SBTS(1000), emitted and checked", "3 s", f"{seconds:.2f} s", seconds <= 3

    grid = "certify", 100, "--theorem", "hypercubes", "--dimensions", "2-25", "--out"
    seconds = min(timing.sbc(*grid, scratch / f"grid-{i}").seconds for i in range(3))
    yield (
        "hypercubes for d ≤ 25 and n ≤ 100, emitted and checked",
        "10 s",
        f"{seconds:.2f} s",
        seconds <= 10,
    )

    seconds = min(timing.sbc("--help").seconds for _ in range(5))
    yield "`sbc --help`", "0.2 s", f"{seconds:.2f} s", seconds <= 0.2


def verified(what: Certificate | Path) -> None:
    if not (report := sbc.check(what)):
        sys.exit(report.problems[0])


def per_line_sum(n: int, rounds: int) -> float:
    """Nanoseconds to emit and check, within this process: start-up would flatter the ratio."""
    return best(rounds, lambda: verified(sbc.certify(sbc.build_cube(n))))[0] / (3 * n * n) * 1e9


def scaling() -> Iterator[Row]:
    # A short run is at the mercy of noise, so the small order gets many rounds, before and after.
    before, large, after = per_line_sum(500, 25), per_line_sum(5000, 5), per_line_sum(500, 25)
    small = min(before, after)
    measured = f"{large / small:.2f}× ({large:.0f} ns, {small:.0f} ns)"
    yield (
        "time per line sum, order 5,000 against 500",
        "at most 1.5×",
        measured,
        large <= 1.5 * small,
    )


def checking(path: Path) -> Iterator[Row]:
    values = np.arange(3 * 1000**2)
    places = np.random.default_rng(0).permutation(values)

    def floor() -> None:
        gc.disable()  # as the checker does
        msgspec.json.decode(path.read_bytes())
        gc.enable()
        np.empty_like(values)[places] = values

    ours, least = best(50, lambda: verified(path), floor)
    plain = timing.process(sys.executable, "-I", "-S", standalone.__file__, path).seconds
    measured = f"{plain / ours:.0f}× ({ours * 1e3:.0f} ms, {plain:.1f} s)"
    yield "checking order 1,000, against standalone", "10× faster", measured, 10 * ours <= plain
    measured = f"{ours / least:.2f}× ({ours * 1e3:.0f} ms, {least * 1e3:.0f} ms)"
    yield "the same, against the floor", "within 2×", measured, ours <= 2 * least


def against_sage() -> Iterator[Row]:
    blocks = sbc.build_design(1000).blocks
    ours = best(
        5,
        lambda: check_design(1000, sbc.build_design(1000).blocks),
        lambda: check_design(1000, blocks),
    )
    theirs: list[float | None] = [None, None]
    if python := os.environ.get("SAGE"):
        peer = [python, str(Path(__file__).with_name("sage_peer.py"))]
        theirs = json.loads(subprocess.check_output(peer, input=json.dumps(blocks), text=True))
    works = ("building and checking a PBD on 1,000 points", "checking that block list")
    for work, factor, we, they in zip(works, (5, 1), ours, theirs, strict=True):
        work, target = f"{work}, against Sage", "5× faster" if factor == 5 else "faster"
        if they is None:
            yield work, target, f"not run (ours: {we * 1e3:.0f} ms)", None
        else:
            measured = f"{they / we:.1f}× ({we * 1e3:.0f} ms, {they * 1e3:.0f} ms)"
            yield work, target, measured, factor * we < they


def searching() -> Iterator[Row]:
    results = appendix_search.measure()
    found = sum(status == "found" for _, status, _ in results)
    slowest = max(seconds for _, _, seconds in results)
    measured = f"{found} of {len(results)}, slowest {slowest:.1f} s"
    met = found == len(results) and slowest <= 300
    yield "finding the appendix's gadgets afresh", "all, 300 s each", measured, met


def machine() -> str:
    info = Path("/proc/cpuinfo")
    model = re.search(r"model name\s*: (.*)", info.read_text()) if info.exists() else None
    versions = f"Python {platform.python_version()}, numpy {np.__version__}"
    return f"{model[1] if model else platform.machine()}, {platform.system()}, {versions}"


def main() -> None:
    cores = os.cpu_count()
    if hasattr(os, "sched_setaffinity"):  # the targets are for two cores
        os.sched_setaffinity(0, sorted(os.sched_getaffinity(0))[:2])
        cores = len(os.sched_getaffinity(0))
    proving = list(coq.proving())  # first, since a child's peak memory starts from our own
    with TemporaryDirectory() as name:
        rows = [*whole_runs(Path(name)), *checking(Path(name, "thousand/cubes/sbc-1000.json"))]
    rows += [*start_up.rows(), *scaling(), *against_sage(), *searching(), *proving]
    words = {True: "met", False: "MISSED", None: "not run"}
    table = [(*cells, words[met]) for *cells, met in rows]
    print(tabulate(table, ("work", "target", "measured", ""), "github"))
    print(f"\n{cores} cores of {machine()}")


if __name__ == "__main__":
    main()
