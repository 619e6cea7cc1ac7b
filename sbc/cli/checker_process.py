"""The checker in a process of its own."""

import json
import subprocess
import sys
from pathlib import Path

import click
import msgspec

from sbc.checker import Report
from sbc.errors import SbcError


def check_in_subprocess(folder: Path, flags: list[str]) -> Report:
    """The report of `sbc check`, from a process that has nothing but the files to go on."""
    program = Path(__file__).parents[1] / "__main__.py"  # this copy, and with -P nothing beside it
    run = subprocess.run(
        [sys.executable, "-P", program, "check", "--json", *flags, folder.absolute()],
        stdout=subprocess.PIPE,
    )
    if run.returncode in (2, 3) and not run.stdout:
        raise click.exceptions.Exit(run.returncode)  # it has said why
    if run.returncode < 0:
        raise SbcError(f"{folder}: the checker was killed, perhaps for memory")
    try:
        return msgspec.convert(json.loads(run.stdout)["reports"][0], Report)
    except ValueError as error:
        raise SbcError(
            f"{folder}: the checker gave no verdict (status {run.returncode})"
        ) from error
