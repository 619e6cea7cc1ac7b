"""The checker in a process of its own."""

import json
import subprocess
import sys
from contextlib import ExitStack
from pathlib import Path

import click
import msgspec

from sbc.checker import Report
from sbc.cleanup import signals_postponed
from sbc.errors import SbcError


def check_in_subprocess(folder: Path, flags: list[str]) -> Report:
    """The report of `sbc check`, from a process that has nothing but the files to go on."""
    program = Path(__file__).parents[1] / "__main__.py"  # this copy, and with -P nothing beside it
    command = [
        sys.executable,
        "-P",
        str(program),
        "check",
        "--json",
        *flags,
        str(folder.absolute()),
    ]
    with ExitStack() as started:
        with signals_postponed():
            run = started.enter_context(subprocess.Popen(command, stdout=subprocess.PIPE))
            started.callback(run.terminate)  # unlike a kill, this lets it stop its own workers
        printed, _ = run.communicate()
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
