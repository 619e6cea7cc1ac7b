"""Giving each worker the largest tasks that it has room for, and again if it dies."""

from __future__ import annotations

import math
import pickle
import time
from bisect import bisect_right, insort
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import FIRST_COMPLETED, CancelledError, Future, wait
from dataclasses import dataclass
from operator import attrgetter
from pathlib import Path
from typing import Any, TypeVar

from sbc.cluster import remote
from sbc.cluster.usable_workers import UsableWorkers, Worker
from sbc.errors import InputError, SbcError

Result = TypeVar("Result")

SHARE_OF_MEMORY = 0.6
"""Of a worker's limit. Dask pauses it at 0.8, and the process needs some for itself."""

MOST_DEATHS = 3
SECONDS_BETWEEN_LOOKS = 0.25

by_need = attrgetter("need")


@dataclass
class Job:
    """A task, its bytes of memory, and the worker that it was last given to."""

    need: int
    task: Callable[[], object]
    worker: str = ""
    deaths: int = 0

    def __reduce__(self) -> tuple[Any, ...]:
        """Unpickling a job performs it. So a scheduler sees bytes, and needs no code of ours."""
        return remote.perform, (remote.EDITION, self.task)


class Cluster:
    def __init__(self, usable: UsableWorkers) -> None:
        self.usable = usable

    def require_shared(self, folder: Path, files: Sequence[Path]) -> None:
        self.usable.require_shared(folder, files)

    def run(
        self, tasks: Sequence[tuple[int, Callable[[], Result]]]
    ) -> Iterator[tuple[int, Result]]:
        """Each task comes with the memory that it needs, and so does its result."""
        waiting = sorted((Job(*task) for task in tasks), key=by_need)
        running: dict[Future[Result], Job] = {}
        workers: dict[str, Worker] = {}
        next_look = 0.0
        while waiting or running:
            if time.monotonic() >= next_look or not workers:
                before, workers = workers, self.usable.present()
                for future, job in list(running.items()):
                    if job.worker not in workers and not future.done():
                        self.count_death(running.pop(future), before[job.worker])
                        insort(waiting, job, key=by_need)
                if not workers and not running:
                    workers = self.usable.wait_for_one()
                next_look = time.monotonic() + SECONDS_BETWEEN_LOOKS
            for job in assign(waiting, list(running.values()), workers):
                running[self.submit(job)] = job
            if not running:  # all are paused
                time.sleep(SECONDS_BETWEEN_LOOKS)
            for future in wait(running, SECONDS_BETWEEN_LOOKS, FIRST_COMPLETED).done:
                job = running.pop(future)
                yield job.need, self.result(future, job)

    def submit(self, job: Job) -> Future[Any]:
        payload = pickle.dumps(job)
        try:
            # Not pure: a result from an earlier run must never stand in for reading a file.
            executor = self.usable.client.get_executor(pure=False, workers=[job.worker])
            future: Future[Any] = executor.submit(pickle.loads, payload)
        except Exception as error:
            raise self.usable.lost() from error
        return future

    def result(self, future: Future[Result], job: Job) -> Result:
        from distributed import KilledWorker

        try:
            return future.result()
        except (CancelledError, OSError) as error:
            self.usable.present()  # says so, if the scheduler has gone
            raise SbcError(f"{self.usable.address}: a task was lost: {error!r}") from error
        except KilledWorker as error:
            raise SbcError(f"{self.usable.address}: the worker {job.worker} died") from error
        except ImportError as error:
            raise InputError(f"{self.usable.address}: the worker {job.worker}: {error}") from error

    def count_death(self, job: Job, worker: Worker) -> None:
        job.deaths += 1
        if job.need > worker.memory or job.deaths >= MOST_DEATHS:
            limit = f", with a limit of {worker.memory / 1e6:,.0f} MB" * (worker.memory < math.inf)
            fate = f"{job.deaths} workers were" if job.deaths > 1 else "a worker was"
            raise SbcError(
                f"{self.usable.address}: {fate} lost on a task that needs about "
                f"{job.need / 1e6:,.0f} MB of memory{limit}"
            )


def assign(waiting: list[Job], running: list[Job], workers: dict[str, Worker]) -> Iterator[Job]:
    """Take the jobs that can start from `waiting`, which is in order of need, and place them.

    The workers take turns. A job that is too large for any runs alone, on one with the most memory.
    """
    most = max((worker.memory for worker in workers.values()), default=0)
    loads: dict[str, list[int]] = {name: [] for name in workers if not workers[name].is_paused}
    for job in running:
        loads.get(job.worker, []).append(job.need)
    while waiting and loads:
        name = min(loads, key=lambda name: (len(loads[name]), -workers[name].memory))
        worker, load = workers[name], loads[name]
        room = SHARE_OF_MEMORY * worker.memory - sum(load)
        room = math.inf if not load and worker.memory == most else room
        fitting = bisect_right(waiting, room, key=by_need)
        if fitting and len(load) <= worker.threads:  # one spare keeps it busy
            job = waiting.pop(fitting - 1)
            job.worker = name
            load.append(job.need)
            yield job
        else:
            del loads[name]
