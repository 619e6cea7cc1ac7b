"""One run at a time in the folder of a bundle."""

import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from filelock import BaseFileLock, FileLock, Timeout

from sbc.errors import InputError

LOCK = ".sbc-lock"


@contextmanager
def locked(folder: Path) -> Iterator[None]:
    """One run at a time. The system drops the lock of a run that is killed."""
    try:
        folder.mkdir(parents=True, exist_ok=True)
        while not (lock := acquired(folder / LOCK)):
            pass
    except OSError as error:
        cause = "it is a file" if isinstance(error, FileExistsError) else error.strerror
        raise InputError(f"{folder}: cannot be used as a folder: {cause}") from error
    try:
        yield
    finally:
        with suppress(OSError):
            (folder / LOCK).unlink()
        lock.release()


def acquired(path: Path) -> BaseFileLock | None:
    """The lock, or None if the run that we waited for removed the file that we were waiting on."""
    lock = FileLock(path)
    with path.open("ab") as before:
        try:
            lock.acquire(timeout=0)
        except Timeout:
            print(f"{path.parent}: waiting for another run to finish", file=sys.stderr)
            lock.acquire()
        if os.fstat(before.fileno()).st_nlink:
            return lock
    lock.release()
    return None
