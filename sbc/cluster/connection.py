"""Reaching the scheduler, and leaving it, with one line for whatever goes wrong."""

from __future__ import annotations

import logging
import warnings
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from typing import Any

from sbc.cluster.dispatch import Cluster
from sbc.cluster.roster import Roster
from sbc.errors import InputError

SECONDS_TO_CONNECT = 5


@contextmanager
def connect(address: str) -> Iterator[Cluster]:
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
        roster = Roster(client, address, dask.__version__)
        roster.wait_for_one()
        yield Cluster(roster)


def client_of(dask: Any, address: str) -> Any:
    scheme = address.rpartition("://")[0]
    if scheme in ("http", "https"):
        raise InputError(f"{address}: that is a web page; give the scheduler's tcp:// address")
    if scheme in ("tls", "wss") and not dask.Security().tls_ca_file:
        raise InputError(f"{address}: Dask has no certificates; set distributed.comm.tls for it")
    try:
        return dask.Client(address, timeout=SECONDS_TO_CONNECT, set_as_default=False)
    except Exception as error:  # what is not a scheduler may answer anything
        cause = error.__cause__ or error
        reason = str(cause).rpartition(">: ")[2].partition("\n")[0] or type(cause).__name__
        raise InputError(
            f"{address}: no scheduler of Dask {dask.__version__} answers there ({reason})"
        ) from error


def leave(client: Any) -> None:
    """The scheduler then drops the tasks that have not begun."""
    with suppress(Exception):  # it may be gone
        client.close(timeout=1)
