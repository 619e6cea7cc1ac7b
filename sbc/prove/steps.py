"""Running programs side by side, each after those that it needs."""

from __future__ import annotations

import subprocess
import sys
import time
from collections.abc import Callable, Generator, Mapping, Sequence
from contextlib import ExitStack, suppress
from dataclasses import dataclass
from pathlib import Path

from sbc.cleanup import child_process
from sbc.workers import free_memory

MEMORY_FOR_ONE = 10**9
"""No more programs run at once than there are such shares of free memory."""


@dataclass(frozen=True)
class Step:
    """`judge` gets the exit status (None if out of time) and the output, and may raise."""

    name: str
    command: list[str]
    after: frozenset[str]
    work: int
    judge: Callable[[int | None, str], None]


def run(
    steps: Sequence[Step], folder: Path, environment: Mapping[str, str], jobs: int, seconds: float
) -> Generator[Step, None, None]:
    """Yields each step that has passed. However this ends, no program is left running."""
    memory = free_memory()
    jobs = max(1, min(jobs, int(memory // MEMORY_FOR_ONE)))
    waiting, done = by_urgency(steps), set[str]()
    running: dict[subprocess.Popen[bytes], tuple[Step, float]] = {}
    with ExitStack() as children:
        while waiting or running:
            for step in [step for step in waiting if step.after <= done][: jobs - len(running)]:
                waiting.remove(step)
                with (folder / f"{step.name}.log").open("wb") as log:
                    process = children.enter_context(
                        child_process(
                            step.command, cwd=folder, env=environment, stdout=log, stderr=log
                        )
                    )
                running[process] = step, time.monotonic() + seconds
                limit_memory(process.pid, max(int(memory / jobs), 2 * MEMORY_FOR_ONE))
            time.sleep(0.01)
            for process, (step, deadline) in list(running.items()):
                if (status := process.poll()) is not None or time.monotonic() > deadline:
                    step.judge(status, (folder / f"{step.name}.log").read_text("utf-8", "replace"))
                    del running[process]
                    done.add(step.name)
                    yield step


def by_urgency(steps: Sequence[Step]) -> list[Step]:
    """Those with the longest chain of work ahead come first. The steps are given in order."""
    ahead: dict[str, int] = {}
    for step in reversed(steps):
        later = [ahead[other.name] for other in steps if step.name in other.after]
        ahead[step.name] = step.work + max(later, default=0)
    return sorted(steps, key=lambda step: -ahead[step.name])


def limit_memory(pid: int, most: int) -> None:
    """So that Coq stops with a message before the machine starts to kill programs."""
    if sys.platform == "linux":
        import resource

        with suppress(OSError, ValueError):  # it has ended, or a lower limit holds
            soft, hard = resource.prlimit(pid, resource.RLIMIT_DATA)
            if soft == resource.RLIM_INFINITY or most < soft:
                resource.prlimit(pid, resource.RLIMIT_DATA, (most, hard))
