"""A Dask cluster as an executor."""

from __future__ import annotations

from collections.abc import Iterator
from concurrent.futures import CancelledError, Executor
from contextlib import contextmanager
from typing import Any

from sbc import __version__
from sbc.errors import InputError, SbcError

PATIENCE = 15  # seconds


@contextmanager
def connect(address: str) -> Iterator[tuple[Executor, int]]:
    """The cluster's executor, and how many tasks it can run at once."""
    try:
        import distributed
    except ImportError as error:
        message = '--scheduler needs Dask: in a checkout, run pip install ".[cluster]"'
        raise InputError(message) from error
    dask: Any = distributed  # it is only partly typed

    try:
        client = dask.Client(address, timeout=PATIENCE, set_as_default=False)
    except (OSError, ValueError) as error:
        raise InputError(f"{address}: no Dask scheduler answers there: {error}") from error
    with client:
        try:
            client.wait_for_workers(1, timeout=PATIENCE)
            versions = set(client.run(version).values())
        except (TimeoutError, ImportError) as error:
            raise InputError(f"{address}: no workers with sarvate-beam installed") from error
        if versions != {__version__}:
            raise InputError(f"{address}: its workers run {sorted(versions)}, not {__version__}")
        try:
            # Not pure: a result from an earlier run must never stand in for reading a file.
            yield client.get_executor(pure=False), sum(client.nthreads().values())
        except (dask.KilledWorker, CancelledError) as error:
            raise SbcError(f"{address}: the cluster lost a task: {error}") from error


def version() -> str:
    return __version__
