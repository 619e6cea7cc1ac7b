"""Running independent tasks: in this process, on all cores, or on a Dask cluster."""

from __future__ import annotations

import math
import multiprocessing
import os
import signal
import sys
import threading
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import FIRST_COMPLETED, BrokenExecutor, Executor, Future, wait
from contextlib import ExitStack, contextmanager, suppress
from functools import cached_property
from pathlib import Path
from types import ModuleType
from typing import TYPE_CHECKING, Protocol, TypeVar

from sbc.cleanup import signals_postponed
from sbc.errors import SbcError

if TYPE_CHECKING:
    from sbc.cluster import Cluster

Result = TypeVar("Result", covariant=True)

WORTH_A_POOL = 30_000_000
"""Bytes of certificate. Less than this is done before a pool would have started."""

MEMORY_PER_BYTE = 16
"""A task's peak memory, for each byte of its certificate."""

MOST_ON_WINDOWS = 61
"""There Python refuses a larger pool."""


class Task(Protocol[Result]):
    def run(self) -> Result: ...


class Workers(ExitStack):
    """A context in which `run` may start a pool. Leaving it stops the pool."""

    def __init__(self, jobs: int | None = None, scheduler: str | None = None) -> None:
        super().__init__()
        self.jobs = jobs
        self.executor: Executor | None = None
        self.cluster: Cluster | None = None
        if scheduler:
            from sbc.cluster import connect

            self.cluster = self.enter_context(connect(scheduler))

    @cached_property
    def slots(self) -> int:
        wanted = self.jobs or cores()
        return min(wanted, MOST_ON_WINDOWS) if sys.platform == "win32" else wanted

    @cached_property
    def memory(self) -> float:
        return free_memory()

    def require_shared(self, folder: Path, files: Sequence[Path]) -> None:
        """From now on, a worker on another machine must see these files of a folder as we do."""
        if self.cluster:
            self.cluster.require_shared(folder, files)

    def run(
        self, tasks: Sequence[Task[Result]], sizes: Sequence[int], advance: Callable[[int], object]
    ) -> Iterator[Result]:
        """The results as they come. The largest tasks start first, as many as memory allows."""
        waiting = sorted(zip(sizes, tasks, strict=True), key=lambda sized: sized[0])
        if self.cluster:
            needs = [(MEMORY_PER_BYTE * size, task.run) for size, task in waiting]
            for need, result in self.cluster.run(needs):
                yield result
                advance(need // MEMORY_PER_BYTE)
            return
        if sum(sizes) - max(sizes, default=0) > WORTH_A_POOL and self.slots > 1:
            self.executor = self.executor or self.enter_context(pool(self.slots))
        if not self.executor:
            for size, task in reversed(waiting):
                yield task.run()
                advance(size)
            return

        running: dict[Future[Result], int] = {}
        try:
            while waiting or running:
                while waiting and self.has_room(list(running.values()), waiting[-1][0]):
                    size, task = waiting.pop()
                    with signals_postponed(), interrupts_held():
                        running[self.executor.submit(task.run)] = size
                for future in wait(running, return_when=FIRST_COMPLETED).done:
                    yield future.result()
                    advance(running.pop(future))
        except BrokenExecutor as error:
            raise SbcError("a worker was killed, perhaps for memory; try fewer --jobs") from error

    def has_room(self, running: list[int], size: int) -> bool:
        fits = MEMORY_PER_BYTE * (sum(running) + size) <= self.memory
        return not running or (fits and len(running) <= self.slots)  # one spare keeps all busy


def cores() -> int:
    """Those that this process may run on, within any quota of its container or batch job."""
    allowed = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    quota = from_proclimits(lambda limits: limits.get_cpu_limit())
    return math.ceil(min(allowed or 1, quota or math.inf))


def free_memory() -> float:
    """What Linux says is available, or elsewhere half of all, within any limit like the above."""
    free = (from_proclimits(lambda limits: limits.get_machine_memory_bytes()) or 8e9) / 2
    with suppress(OSError, ValueError, IndexError):
        free = 1024 * int(Path("/proc/meminfo").read_text().split("Available:")[1].split()[0])
    budget = from_proclimits(lambda limits: limits.get_memory_budget().available)
    return free if budget is None else min(free, budget)


def from_proclimits(ask: Callable[[ModuleType], float]) -> float | None:
    """Its answer, or None if it has none or fails. A run can do without knowing its limits."""
    try:
        import proclimits

        return float(ask(proclimits))
    except Exception:
        return None


@contextmanager
def pool(jobs: int) -> Iterator[Executor]:
    from concurrent.futures import ProcessPoolExecutor

    others = set(multiprocessing.active_children())
    spawn = multiprocessing.get_context("spawn")
    with safe_path(), ProcessPoolExecutor(jobs, spawn, follow_parent) as executor:
        try:
            yield executor
        except BaseException:
            for worker in set(multiprocessing.active_children()) - others:
                worker.kill()  # or Ctrl-C would wait for the tasks in hand
            raise


@contextmanager
def safe_path() -> Iterator[None]:
    """Or else a new process would take a stray pickle.py in the working folder for Python's own."""
    before = os.environ.get("PYTHONSAFEPATH", "")
    os.environ["PYTHONSAFEPATH"] = "1"
    try:
        yield
    finally:
        os.environ["PYTHONSAFEPATH"] = before  # empty is the same as unset


def follow_parent() -> None:
    """A worker must not outlive a run that was killed: it would write without the lock."""

    def watch() -> None:
        if parent := multiprocessing.parent_process():
            parent.join()
            os._exit(1)

    threading.Thread(target=watch, daemon=True).start()


@contextmanager
def interrupts_held() -> Iterator[None]:
    """A worker started in here never hears Ctrl-C, so only the parent reports it."""
    if sys.platform == "win32":
        yield
        return
    before = signal.pthread_sigmask(signal.SIG_BLOCK, {signal.SIGINT})
    try:
        yield
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, before)


@contextmanager
def progress(label: str, total: int) -> Iterator[Callable[[int], object]]:
    """A bar weighted by work, for a long run on a terminal. Yields the function that moves it."""
    if not sys.stderr.isatty() or total < WORTH_A_POOL:
        yield lambda size: None
        return
    from tqdm import tqdm

    shape = "{l_bar}{bar}| {elapsed} gone, {remaining} left"
    with tqdm(total=total, desc=label, bar_format=shape, leave=False, smoothing=0) as bar:
        yield bar.update
