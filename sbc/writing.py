"""Writing a file so that a failure leaves the earlier one whole."""

from __future__ import annotations

import errno
import os
import stat
import sys
from collections.abc import Iterator
from contextlib import AbstractContextManager, contextmanager, suppress
from pathlib import Path
from typing import BinaryIO

from sbc.errors import InputError, SbcError

DRAFT_SUFFIX = ".sbc-draft"

BAD_PLACE = (FileNotFoundError, NotADirectoryError, IsADirectoryError, PermissionError)
BAD_NAME = (errno.EROFS, errno.ENAMETOOLONG, errno.ELOOP, errno.EBADF)


def failure(what: object, error: OSError) -> SbcError:
    """A place that cannot be used is bad input. A disk that fills or fails is not."""
    is_input = isinstance(error, BAD_PLACE) or error.errno in BAD_NAME
    return (InputError if is_input else SbcError)(f"{what}: {error.strerror or error}")


@contextmanager
def writing_to(name: object) -> Iterator[None]:
    """Put the file's name to a write that fails, since the system's error has none."""
    try:
        yield
    except BrokenPipeError:
        raise  # the reader has seen enough
    except OSError as error:
        raise failure(f"{name}: cannot write", error) from error


@contextmanager
def replacing(path: Path, drafts: Path | None = None) -> Iterator[BinaryIO]:
    """Write to a hidden draft, and give it the name `path` only when it is complete.

    The draft lies beside `path`, or in the folder `drafts`.
    """
    draft = (drafts or path.parent) / f".{path.name[:50]}.{os.urandom(4).hex()}{DRAFT_SUFFIX}"
    try:
        with writing_to(path):
            with draft.open("xb") as file:
                take_permissions(draft, path)
                yield file
            draft.replace(path)
    finally:
        with suppress(OSError):
            draft.unlink()


def take_permissions(draft: Path, path: Path) -> None:
    """Those of the earlier file, if there is one, as far as the system lets us."""
    with suppress(OSError):
        earlier = path.stat()
        draft.chmod(stat.S_IMODE(earlier.st_mode) & 0o777)
        if sys.platform != "win32":
            os.chown(draft, -1, earlier.st_gid)
            os.chown(draft, earlier.st_uid, -1)


@contextmanager
def output(name: str | os.PathLike[str] | None) -> Iterator[BinaryIO]:
    """Where `-o NAME` sends a result: standard output if NAME is absent or `-`."""
    if name is None or name == "-":
        with writing_to("standard output"):
            sys.stdout.flush()
            yield sys.stdout.buffer
            sys.stdout.buffer.flush()
    else:
        with writing_to(name), opened(Path(name)) as file:
            yield file


def opened(path: Path) -> AbstractContextManager[BinaryIO]:
    if (number := descriptor(path)) is not None:
        sys.stdout.flush()
        return open(number, "wb", closefd=False)  # to open it by name would empty it
    if path.is_dir():
        raise InputError(f"{path}: cannot write: it is a folder")
    if path.exists() and not path.is_file():
        return path.open("wb")  # a pipe or /dev/null must not be replaced
    if path.exists() and not (path.stat().st_mode & 0o222 and os.access(path, os.W_OK)):
        raise InputError(f"{path}: cannot write: it is read-only")
    return replacing(Path(os.path.realpath(path)) if path.is_symlink() else path)


def descriptor(name: str | Path) -> int | None:
    """The file that is open already and that a name stands for: 1 for /dev/stdout or /dev/fd/1."""
    with suppress(OSError, ValueError):
        for _ in range(40):  # links may go round in a circle
            folder, last = os.path.split(name)
            if last.isdecimal() and os.path.realpath(folder) == os.path.realpath("/dev/fd"):
                return int(last)
            name = os.path.join(folder, os.readlink(name))
    return None


def is_within(path: str | os.PathLike[str], folder: str | os.PathLike[str]) -> bool:
    """Whether `path`, which need not exist yet, is `folder` or lies below it.

    The file system is asked, since it may ignore case, or have a folder mounted in two places.
    """
    resolved = Path(os.path.realpath(path))
    for place in (resolved, *resolved.parents):
        with suppress(OSError):
            if os.path.samefile(place, folder):
                return True
    return False


class Rehearsal(Exception):
    """Abandons a draft, leaving the file as it was."""


def require_writable(target: str, source: str, noun: str) -> None:
    """Fail before the work rather than after it, and never replace the input, which may be `-`."""
    with suppress(OSError, AttributeError):  # either may not exist, which is not for here to say
        status = os.fstat(sys.stdin.fileno()) if source == "-" else os.stat(source)
        if target != "-" and os.path.isfile(target) and os.path.samestat(status, os.stat(target)):
            raise InputError(f"{target} is the {noun} itself; give -o another name")
    is_device = os.path.exists(target) and not os.path.isfile(target) and not os.path.isdir(target)
    if not is_device:  # to open and close a pipe would end it
        with suppress(Rehearsal), output(target):
            raise Rehearsal
