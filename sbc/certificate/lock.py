"""One run at a time in the folder of a bundle."""

import os
import shutil
import sys
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path
from tempfile import TemporaryFile

from filelock import BaseFileLock, FileLock, SoftFileLock, Timeout

from sbc.errors import InputError
from sbc.writing import writing_to

LOCK, SOFT_LOCK, DRAFTS = ".sbc-lock", ".sbc-soft-lock", ".sbc-drafts-"
WITNESS = "witness"


@contextmanager
def locked(folder: Path) -> Iterator[None]:
    """Hold the folder's lock, after waiting for any other run.

    The drafts folders of earlier runs are removed, so that their workers can write nothing more.
    """
    with ExitStack() as held:
        try:
            folder.mkdir(parents=True, exist_ok=True)
            held.enter_context(system_lock(folder) if has_locks(folder) else soft_lock(folder))
            for drafts in list(folder.glob(f"{DRAFTS}*")):
                withdraw(drafts)
        except OSError as error:
            cause = "it is a file" if isinstance(error, FileExistsError) else error.strerror
            raise InputError(f"{folder}: cannot be used as a folder: {cause}") from error
        yield


def has_locks(folder: Path) -> bool:
    """Whether the folder's file system has `flock`. Some network file systems do not."""
    if sys.platform != "win32":
        import fcntl

        with TemporaryFile(prefix=LOCK, dir=folder) as probe:
            try:
                fcntl.flock(probe, fcntl.LOCK_EX | fcntl.LOCK_NB)
            except OSError:
                return False
    return True


@contextmanager
def system_lock(folder: Path) -> Iterator[None]:
    """Hold a lock of the operating system, which drops it if the run is killed."""
    while not (lock := acquired(folder / LOCK)):
        pass
    try:
        yield
    finally:
        with suppress(OSError):
            (folder / LOCK).unlink()
        lock.release()


@contextmanager
def soft_lock(folder: Path) -> Iterator[None]:
    """Hold a lock that is just a file with our process's number in it.

    If the run is killed, only a run on the same machine can see that and clear the lock away.
    """
    lock = SoftFileLock(folder / SOFT_LOCK)
    wait_for(lock, folder, f"; if there is none, remove {folder / SOFT_LOCK}")
    try:
        yield
    finally:
        lock.release()


def acquired(path: Path) -> BaseFileLock | None:
    """The lock, or None if the run that we waited for removed the file that we were waiting on."""
    lock = FileLock(path)
    with path.open("ab") as before:
        wait_for(lock, path.parent)
        if os.fstat(before.fileno()).st_nlink:
            return lock
    lock.release()
    return None


def wait_for(lock: BaseFileLock, folder: Path, advice: str = "") -> None:
    try:
        lock.acquire(timeout=0.2)  # time enough to clear away the lock of a dead process
    except Timeout:
        print(f"{folder}: waiting for another run to finish{advice}", file=sys.stderr)
        lock.acquire()


@contextmanager
def drafts_in(folder: Path) -> Iterator[Path]:
    """A hidden folder through which each file of this run must pass on its way into the bundle.

    A task on another machine cannot be stopped, but once this folder is gone it can write nothing.
    A worker that can see the file WITNESS in it is known to share our file system.
    """
    drafts = folder / f"{DRAFTS}{os.urandom(8).hex()}"
    try:
        with writing_to(folder):
            drafts.mkdir()
            (drafts / WITNESS).touch()
        yield drafts
    finally:
        with suppress(OSError):
            withdraw(drafts)


def withdraw(drafts: Path) -> None:
    """Remove a drafts folder. It is renamed first, which shuts its workers out in one step."""
    shutil.rmtree(drafts.rename(drafts.with_name(DRAFTS + os.urandom(8).hex())), ignore_errors=True)
