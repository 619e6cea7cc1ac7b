"""The targets for `sbc prove`: `python -m benchmarks.coq`."""

from collections.abc import Iterator
from pathlib import Path

from tabulate import tabulate

from benchmarks import timing
from sbc.prove import installed

BUNDLE = Path(__file__).parents[1] / "certificates"
JOBS = 2


def proving() -> Iterator[tuple[str, str, str, bool | None]]:
    """Rows of work, target, measurement, and whether the target is met."""
    whole, one = "`make prove`, coqchk included", "`sbc prove` on the cube of order 100"
    if not installed():
        yield whole, "180 s, 2 GB", "not run (no Coq)", None
        yield one, "20 s", "not run (no Coq)", None
        return
    seconds, largest, _ = timing.sbc("prove", BUNDLE, "--jobs", JOBS)
    memory = (JOBS + 1) * largest  # a bound: Python, and one program for each job
    measured = f"{seconds:.0f} s, at most {memory:.0f} MB"
    yield whole, "180 s, 2 GB", measured, seconds <= 180 and memory <= 2000

    seconds = timing.sbc("prove", BUNDLE / "cubes/sbc-100.json", "--jobs", JOBS).seconds
    yield one, "20 s", f"{seconds:.1f} s", seconds <= 20


if __name__ == "__main__":
    print(tabulate(proving(), ("work", "target", "measured", "met"), "github"))
