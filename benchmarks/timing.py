"""Timing whole processes and single calls."""

import os
import subprocess
import sys
import time
from collections.abc import Callable
from typing import NamedTuple


class Run(NamedTuple):
    seconds: float
    megabytes: float
    """The peak memory of the largest process, workers included."""
    processor_seconds: float


def process(*command: object) -> Run:
    start = time.perf_counter()
    child = subprocess.Popen(list(map(str, command)), stdout=subprocess.DEVNULL)
    _, status, usage = os.wait4(child.pid, 0)
    child.returncode = os.waitstatus_to_exitcode(status)
    if child.returncode:
        sys.exit(f"{command} failed with status {child.returncode}")
    unit = 1 if sys.platform == "darwin" else 1024
    return Run(
        time.perf_counter() - start, usage.ru_maxrss * unit / 1e6, usage.ru_utime + usage.ru_stime
    )


def sbc(*arguments: object) -> Run:
    return process(sys.executable, "-m", "sbc", *arguments)


def best(rounds: int, *calls: Callable[[], object]) -> list[float]:
    """The least time of each call, in seconds. They take turns, so that noise hits all alike."""
    return [
        min(times) for times in zip(*([*map(seconds, calls)] for _ in range(rounds)), strict=True)
    ]


def seconds(call: Callable[[], object]) -> float:
    start = time.perf_counter()
    call()
    return time.perf_counter() - start
