"""What runs on a worker."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from contextlib import suppress
from hashlib import file_digest, sha256
from pathlib import Path
from typing import TypeVar

from sbc.errors import InputError
from sbc.sources import fingerprints

Result = TypeVar("Result")

LOADED = fingerprints()
"""The sources when this process first needed them. It goes on running those after any edit."""

EDITION = sha256(repr(sorted(LOADED.items())).encode()).hexdigest()


def sources() -> list[dict[str, str]]:
    return [LOADED, fingerprints()]


def perform(edition: str, task: Callable[[], Result]) -> Result:
    if edition != EDITION:  # it has taken the address of one that was examined
        raise InputError("a worker was restarted with other sources of sarvate-beam")
    return task()


def stamp(path: Path) -> tuple[int, int] | None:
    with suppress(OSError):
        status = path.stat()
        return status.st_size, int(status.st_mtime)
    return None


def stamps(paths: Sequence[Path]) -> list[tuple[int, int] | None]:
    return [stamp(path) for path in paths]


def digest(path: Path) -> str | None:
    with suppress(OSError):
        if path.is_file():
            with path.open("rb") as file:
                return file_digest(file, "sha256").hexdigest()
    return None


def digests(paths: Sequence[Path]) -> list[str | None]:
    return [digest(path) for path in paths]
