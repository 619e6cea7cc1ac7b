"""The checker in a process of its own."""

import json
import subprocess
import sys
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path

import click
import msgspec

from sbc.checker import Report
from sbc.cleanup import signals_postponed
from sbc.errors import SbcError
from sbc.workers import interrupts_held


@contextmanager
def checker_process(folder: Path, flags: list[str]) -> Iterator[Callable[[], Report]]:
    """Yields the function that runs `sbc check`, in a process with nothing but the files to go on.

    That process starts now, so that it loads its libraries while the files are being written.
    """
    program = str(Path(__file__).parents[1] / "__main__.py")  # with -P, nothing beside it is loaded
    arguments = ["check", "--wait", "--json", *flags, str(folder.absolute())]
    command = [sys.executable, "-P", program, *arguments]
    with ExitStack() as started:
        with signals_postponed(), interrupts_held():
            run = subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE)
            started.enter_context(run)
            started.callback(run.terminate)  # unlike a kill, this lets it stop its own workers
        yield lambda: report_of(run, folder)


def report_of(run: subprocess.Popen[bytes], folder: Path) -> Report:
    printed, _ = run.communicate(b"\n")
    if run.returncode in (2, 3) and not printed:
        raise click.exceptions.Exit(run.returncode)  # it has said why
    if run.returncode < 0:
        raise SbcError(f"{folder}: the checker was killed, perhaps for memory")
    try:
        return msgspec.convert(json.loads(printed)["reports"][0], Report)
    except ValueError as error:
        raise SbcError(
            f"{folder}: the checker gave no verdict (status {run.returncode})"
        ) from error
