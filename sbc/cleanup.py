"""However a command is asked to stop, it leaves no program running and no temporary folder."""

from __future__ import annotations

import os
import signal
import sys
import threading
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path
from typing import TYPE_CHECKING, Any

from sbc.errors import SbcError

if TYPE_CHECKING:
    from subprocess import Popen

ENDINGS = [signal.SIGTERM] if sys.platform == "win32" else [signal.SIGTERM, signal.SIGHUP]


class Stopped(KeyboardInterrupt):
    """SIGTERM or SIGHUP has come. Whatever gives way to Ctrl-C gives way to this."""

    def __init__(self, number: int) -> None:
        self.status = 128 + number


@contextmanager
def stop_on_signals() -> Iterator[None]:
    """Turn SIGTERM and SIGHUP into `Stopped`, so that every `finally` runs.

    A signal that is ignored, as under nohup, stays so.
    """
    numbers = [number for number in ENDINGS if signal.getsignal(number) == signal.SIG_DFL]
    is_leaving = False

    def leave(number: int) -> None:
        nonlocal is_leaving
        if not is_leaving:  # a closing terminal may send two, and the second must not cut us short
            is_leaving = True
            raise Stopped(number)

    with handling(numbers, leave):
        yield


@contextmanager
def signals_postponed() -> Iterator[None]:
    """Ctrl-C and the signals above take effect only when this block has ended."""
    numbers = [number for number in (signal.SIGINT, *ENDINGS) if callable(signal.getsignal(number))]
    heard: list[int] = []
    try:
        with handling(numbers, heard.append):
            yield
    finally:
        for number in heard:
            signal.raise_signal(number)


@contextmanager
def handling(numbers: Iterable[int], handler: Callable[[int], None]) -> Iterator[None]:
    with ExitStack() as restore:
        if threading.current_thread() is threading.main_thread():  # no other hears a signal
            for number in numbers:
                before = signal.signal(number, lambda number, frame: handler(number))
                restore.callback(signal.signal, number, before)
        yield


@contextmanager
def temporary_folder(prefix: str) -> Iterator[Path]:
    from tempfile import TemporaryDirectory

    folder = None
    try:
        with signals_postponed():
            try:
                folder = TemporaryDirectory(prefix=prefix)
            except OSError as error:
                cause = f"cannot make a temporary folder: {error.strerror}"
                raise SbcError(f"{cause}; set TMPDIR to another place") from error
        yield Path(folder.name)
    finally:
        if folder:
            with signals_postponed():
                folder.cleanup()


@contextmanager
def child_process(command: Sequence[str], **options: Any) -> Iterator[Popen[bytes]]:
    """An outside program, which is killed on leaving the block, with any that it has started."""
    from subprocess import DEVNULL, Popen

    process = None
    try:
        with signals_postponed():
            process = Popen(command, stdin=DEVNULL, process_group=0, **options)
        yield process
    finally:
        if process:
            with signals_postponed(), process:  # leaving `process` waits for it
                if process.returncode is None:
                    kill_group(process)


def kill_group(process: Popen[bytes]) -> None:
    with suppress(OSError):  # it has just ended
        if sys.platform == "win32":
            process.kill()
        else:
            os.killpg(process.pid, signal.SIGKILL)
