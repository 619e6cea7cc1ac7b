"""Coq's two programs, shielded from the user's settings."""

from __future__ import annotations

import os
import re
import shutil
import subprocess
from collections.abc import Iterable
from pathlib import Path

from sbc.errors import InputError, SbcError
from sbc.prove.sources import ROOT

OLDEST = (8, 16)
ADVICE = "install Coq 8.16 or later, as with: sudo apt-get install coq"


def installed() -> bool:
    return all(map(shutil.which, ("coqc", "coqchk")))


def program(name: str) -> str:
    if not (found := shutil.which(name)):
        raise InputError(f"{name} was not found; {ADVICE}")
    return os.path.abspath(found)


def version() -> str:
    program("coqc"), program("coqchk")
    command = [program("coqc"), "--version"]
    answer = subprocess.run(
        command, capture_output=True, text=True, errors="replace", env=environment(Path(os.devnull))
    )
    if not (found := re.search(r"version ((\d+)\.(\d+)\S*)", answer.stdout)):
        raise SbcError(f"{command[0]} did not give its version; {ADVICE}")
    if (int(found[2]), int(found[3])) < OLDEST:
        raise InputError(f"Coq {found[1]} is too old; {ADVICE}")
    return found[1]


def environment(scratch: Path) -> dict[str, str]:
    """Coq would look for libraries in COQPATH and in the XDG folders."""
    settings = ("COQ", "ROCQ", "OCAMLRUNPARAM", "CAMLRUNPARAM")
    kept = {name: value for name, value in os.environ.items() if not name.startswith(settings)}
    kept["OCAMLRUNPARAM"] = "s=4M,o=400,h=16M"  # less memory than Coq's own choice
    return kept | dict.fromkeys(("XDG_DATA_HOME", "XDG_DATA_DIRS"), str(scratch / "none"))


def compiling(module: str) -> list[str]:
    return [program("coqc"), "-q", "-noglob", "-w", "-all", "-Q", ".", ROOT, f"{module}.v"]


def rechecking(modules: Iterable[str]) -> list[str]:
    """These modules and no others. Without its bytecode machine coqchk is far too slow."""
    names = [word for module in modules for word in ("-norec", f"{ROOT}.{module}")]
    return [
        program("coqchk"),
        "-silent",
        "-o",
        "-bytecode-compiler",
        "yes",
        "-Q",
        ".",
        ROOT,
        *names,
    ]
