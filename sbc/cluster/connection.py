"""Reaching the scheduler, and leaving it, with one line for whatever goes wrong."""

from __future__ import annotations

import asyncio
import logging
import warnings
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from typing import Any

from sbc.cluster.dispatch import Cluster
from sbc.cluster.usable_workers import PATIENCE, UsableWorkers, require_version
from sbc.errors import InputError

SECONDS_TO_CONNECT = 5


@contextmanager
def connect(address: str, patience: float = PATIENCE) -> Iterator[Cluster]:
    """The cluster, once it has a worker that is fit to use."""
    try:
        import distributed
    except ImportError as error:
        message = '--scheduler needs Dask: in a checkout, run pip install -e ".[cluster]"'
        raise InputError(message) from error
    dask: Any = distributed  # it is only partly typed

    with ExitStack() as stack:
        # Dask reports its troubles from another thread, in pages of traceback.
        stack.enter_context(warnings.catch_warnings(action="ignore"))
        stack.callback(logging.disable, logging.root.manager.disable)
        logging.disable()

        client = client_of(dask, address)
        stack.callback(leave, client)
        workers = UsableWorkers(client, address, dask.__version__, patience)
        workers.wait_for_one()
        yield Cluster(workers)


def client_of(dask: Any, address: str) -> Any:
    scheme = address.rpartition("://")[0]
    if scheme in ("http", "https"):
        raise InputError(f"{address}: that is a web page; give the scheduler's tcp:// address")
    if scheme in ("tls", "wss") and not dask.Security().tls_ca_file:
        raise InputError(f"{address}: Dask has no certificates; set distributed.comm.tls for it")
    try:
        versions = asyncio.run(asyncio.wait_for(greet(dask, address), SECONDS_TO_CONNECT))
        require_version(f"{address}: the scheduler", versions, dask.__version__)
        return dask.Client(address, timeout=SECONDS_TO_CONNECT, set_as_default=False)
    except InputError:
        raise
    except Exception as error:  # what is not a scheduler may answer anything
        reason = str(error).partition("\n")[0] or f"gave up after {SECONDS_TO_CONNECT} s"
        if "comm was established" in reason:
            reason = "it hung up. Are tcp:// and tls:// mixed up?"
        raise InputError(f"{address}: no Dask scheduler answers there: {reason}") from error


async def greet(dask: Any, address: str) -> Any:
    """Its versions. A client that is given a wrong address can hang, even on its way out."""
    security = dask.Security().get_connection_args("client")
    async with dask.rpc(address, connection_args=security) as scheduler:
        if (kind := (await scheduler.identity())["type"]) in ("Worker", "Nanny"):
            raise ValueError(f"it is a {kind.lower()}")
        return await scheduler.versions()


def leave(client: Any) -> None:
    """The scheduler then drops the tasks that have not begun."""
    with suppress(Exception):  # it may be gone
        client.close(timeout=1)
