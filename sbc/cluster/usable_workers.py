"""The workers that may be given tasks. Each is examined first, whenever it joins."""

from __future__ import annotations

import math
import sys
import time
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any, NamedTuple

from sbc.cluster import remote
from sbc.errors import InputError, SbcError

PATIENCE = 15
"""Seconds to wait for a worker to join, or for the scheduler to answer."""

SECONDS_TO_ANSWER = 120
"""A worker that is parsing a large file hears nothing until it has finished."""

SECONDS_STUCK = 3
"""Dask pauses a worker that is short of memory. If it is idle too, it will stay paused."""


class Worker(NamedTuple):
    threads: int
    memory: float
    is_paused: bool


class UsableWorkers:
    def __init__(self, client: Any, address: str, version: str, patience: float) -> None:
        self.client, self.address, self.version, self.patience = client, address, version, patience
        self.shared: tuple[Path, Sequence[Path]] = (Path(), ())
        self.examined: set[str] = set()
        self.stuck_since: dict[str, float] = {}
        self.had_workers = False

    def require_shared(self, folder: Path, files: Sequence[Path]) -> None:
        self.shared = folder.absolute(), [file.absolute() for file in files]
        self.examined.clear()
        self.wait_for_one()

    def wait_for_one(self) -> dict[str, Worker]:
        start, is_said = time.monotonic(), False
        while not (workers := self.present()):
            waited = time.monotonic() - start
            lack = "no worker is left" if self.had_workers else "the scheduler has no worker"
            lack = "every worker is paused for lack of memory" if self.stuck_since else lack
            if waited > 1 and not is_said:
                print(f"{self.address}: {lack}; waiting up to {self.patience} s", file=sys.stderr)
                is_said = True
            if waited > self.patience:
                raise (SbcError if self.had_workers else InputError)(f"{self.address}: {lack}")
            time.sleep(0.1)
        self.had_workers = True
        return workers

    def present(self) -> dict[str, Worker]:
        """By address, those that are there now and able to work."""
        listed = self.ask("identity")["workers"]
        self.examined &= listed.keys()
        if new := sorted(listed.keys() - self.examined):
            self.examined.update(self.examine(new))
        self.stuck_since = {
            name: self.stuck_since.get(name, facts["last_seen"])
            for name, facts in listed.items()
            if facts["status"] == "paused" and not facts["metrics"]["task_counts"].get("executing")
        }
        return {
            name: Worker(
                facts["nthreads"], facts["memory_limit"] or math.inf, facts["status"] != "running"
            )
            for name, facts in listed.items()
            if name in self.examined
            and facts["last_seen"] - self.stuck_since.get(name, math.inf) < SECONDS_STUCK
        }

    def examine(self, names: list[str]) -> list[str]:
        """Refuse the cluster if one of these is unfit. Return those that lived to answer."""
        versions = self.ask(
            "broadcast", SECONDS_TO_ANSWER, msg={"op": "versions"}, workers=names, on_error="ignore"
        )
        for name, answer in versions.items():
            require_version(f"{self.address}: the worker {name}", answer, self.version)
        sources = self.call(list(versions), remote.sources)
        for name, answer in sources.items():
            if fault := unlike_our_sources(answer):
                advice = "install the same sources there as here, and restart it"
                raise InputError(f"{self.address}: the worker {name} {fault}; {advice}")
        return self.sharing(list(sources))

    def sharing(self, names: list[str]) -> list[str]:
        """Files count as ours if they have the same size and date, or else the same content."""
        folder, files = self.shared
        ours, stamps = remote.stamps(files), self.call(names, remote.stamps, files)
        for name, theirs in stamps.items():
            doubtful = [file for file, a, b in zip(files, ours, theirs, strict=True) if a != b]
            for digests in self.call([name] * bool(doubtful), remote.digests, doubtful).values():
                for file, digest in zip(doubtful, digests, strict=True):
                    if digest != remote.digest(file):
                        fault = f"has another {file}" if digest else f"cannot see {folder}"
                        raise InputError(
                            f"{self.address}: the worker {name} {fault}; "
                            "mount one folder at the same path on every machine"
                        )
        return list(stamps)

    def call(self, names: list[str], function: Callable[..., object], *args: object) -> Any:
        """What each of these workers returns or raises, leaving out any that has just died."""
        if not names:
            return {}
        options = {"workers": names, "on_error": "return", "callback_timeout": SECONDS_TO_ANSWER}
        try:
            answers = self.client.run(function, *args, **options)
        except Exception as error:
            raise self.lost(error, "a worker") from error
        return {name: a for name, a in answers.items() if not isinstance(a, OSError)}

    def ask(self, question: str, seconds: float = 0, **details: object) -> Any:
        """Ask the scheduler. The client's own methods would wait for good if it has frozen."""
        if self.client.status != "running":
            raise self.lost()
        try:
            method = getattr(self.client.scheduler, question)
            return self.client.sync(method, callback_timeout=seconds or PATIENCE, **details)
        except Exception as error:
            raise self.lost(error, "a worker" if seconds else "the scheduler") from error

    def lost(self, error: Exception | None = None, silent: str = "") -> SbcError:
        if isinstance(error, TimeoutError) and self.client.status == "running":
            return SbcError(f"{self.address}: {silent} has stopped answering")
        return SbcError(f"{self.address}: the connection to the scheduler was lost")


def require_version(who: str, versions: Any, ours: str) -> None:
    if (theirs := versions["packages"]["distributed"]) != ours:
        raise InputError(f"{who} has Dask {theirs}, and we have {ours}; install the same on all")


def unlike_our_sources(answer: list[dict[str, str]] | Exception) -> str | None:
    if isinstance(answer, Exception) and "No module named 'sbc'" in str(answer):  # Dask wraps it
        return "does not have sarvate-beam"
    if isinstance(answer, Exception):
        return "has another version of sarvate-beam"
    for theirs in answer:
        if differences := remote.LOADED.items() ^ theirs.items():
            return f"has another version of sarvate-beam ({min(differences)[0]} differs)"
    return None
