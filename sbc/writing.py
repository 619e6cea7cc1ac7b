"""Writing a file so that a failure leaves the earlier one whole."""

from __future__ import annotations

import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import BinaryIO

from sbc.errors import InputError, SbcError

DRAFT_SUFFIX = ".sbc-draft"


@contextmanager
def replacing(path: Path) -> Iterator[BinaryIO]:
    """Write to a hidden draft, and give it the name `path` only when it is complete."""
    draft = path.with_name(f".{path.name[:100]}.{os.urandom(4).hex()}{DRAFT_SUFFIX}")
    try:
        with draft.open("xb") as file:
            yield file
        draft.replace(path)
    except (FileNotFoundError, NotADirectoryError, IsADirectoryError, PermissionError) as error:
        raise InputError(f"{path}: cannot write: {error.strerror}") from error
    except OSError as error:
        raise SbcError(f"{path}: cannot write: {error.strerror}") from error
    finally:
        if draft.exists():
            draft.unlink()


@contextmanager
def output(name: str | os.PathLike[str] | None) -> Iterator[BinaryIO]:
    """Where `-o NAME` sends a result: standard output if NAME is absent or `-`."""
    if name is None or name == "-":
        sys.stdout.flush()
        yield sys.stdout.buffer
    elif (path := Path(name)).is_dir():
        raise InputError(f"{path}: cannot write: it is a folder")
    elif path.exists() and not path.is_file():
        with path.open("wb") as device:  # a pipe or /dev/null must not be replaced
            yield device
    else:
        with replacing(path.resolve() if path.is_symlink() else path) as file:
            yield file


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
