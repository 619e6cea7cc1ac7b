"""The checker in a process of its own."""

import json
import subprocess
import sys
from pathlib import Path

import msgspec

from sbc.checker import Report
from sbc.errors import SbcError


def checked_apart(folder: Path, flags: list[str]) -> Report:
    """The report of `sbc check`, from a process that has nothing but the files to go on."""
    run = subprocess.run(
        [sys.executable, "-m", "sbc", "check", "--json", *flags, str(folder.absolute())],
        cwd=Path(__file__).parents[2],  # so that it is this installation that runs
        stdout=subprocess.PIPE,
    )
    try:
        return msgspec.convert(json.loads(run.stdout)["reports"][0], Report)
    except ValueError as error:
        raise SbcError(
            f"{folder}: the checker gave no verdict (status {run.returncode})"
        ) from error
