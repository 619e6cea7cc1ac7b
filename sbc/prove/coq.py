"""Finding Coq or Rocq, and running it shielded from the user's settings."""

from __future__ import annotations

import os
import re
import shutil
import subprocess
import sys
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

from sbc.cleanup import child_process
from sbc.errors import InputError
from sbc.prove.sources import ROOT

OLDEST = (8, 16)

SECONDS_TO_ANSWER = 120
"""For a question that a sound installation answers in a second."""

TRIAL = """From Coq Require Import Arith FMapPositive Lia List NArith Permutation ZArith.
Goal forall n, n < n + 1. Proof. lia. Qed.
"""
"""Any Coq that is fit for the proof accepts this."""


class UnusableCoq(InputError):
    """A fault of the installation, which says nothing about any proof."""

    def __init__(self, reason: str, detail: str = "") -> None:
        super().__init__(reason + f" ({detail})" * bool(detail) + f"; {advice()}")
        self.reason = reason


@dataclass(frozen=True)
class Coq:
    """`compiler` is the command coqc or `rocq compile`, and `checker` coqchk or `rocq check`."""

    compiler: tuple[str, ...]
    checker: tuple[str, ...]
    version: str

    def compiling(self, module: str) -> list[str]:
        return [*self.compiler, "-q", "-noglob", "-w", "-all", "-Q", ".", ROOT, f"{module}.v"]

    def rechecking(self, modules: Iterable[str]) -> list[str]:
        """These modules and no others. Without its bytecode machine coqchk is far too slow."""
        names = [word for module in modules for word in ("-norec", f"{ROOT}.{module}")]
        flags = ["-silent", "-o", "-bytecode-compiler", "yes", "-Q", ".", ROOT]
        return [*self.checker, *flags, *names]

    def require_sound(self, scratch: Path) -> None:
        """Raise `UnusableCoq` if either program refuses a trivial proof, made in `scratch`."""
        (scratch / "Trial.v").write_text(TRIAL)
        for command, fault in (
            (self.compiling("Trial"), "cannot load its standard library"),
            (self.rechecking(["Trial"]), "cannot recheck what it has compiled"),
        ):
            status, output = answer(command, scratch)
            if status != 0:
                detail = output.partition("Error: ")[2] or output
                raise UnusableCoq(f"Coq {self.version} {fault}", detail[:200])


def installed() -> bool:
    return any(commands())


def commands() -> Iterator[tuple[tuple[str, ...], tuple[str, ...]]]:
    """The compiler and the checker of each installation on PATH. A plain Rocq 9 has no coqc."""
    if coqc := shutil.which("coqc"):
        beside = shutil.which("coqchk", path=os.path.dirname(coqc))
        if coqchk := beside or shutil.which("coqchk"):
            yield (os.path.abspath(coqc),), (os.path.abspath(coqchk),)
    if rocq := shutil.which("rocq"):
        yield (os.path.abspath(rocq), "compile"), (os.path.abspath(rocq), "check")


def find() -> Coq:
    """The first installation that runs and is recent enough."""
    faults = []
    for compiler, checker in commands():
        try:
            return Coq(compiler, checker, version_of(compiler[0]))
        except UnusableCoq as fault:
            faults.append(fault)
    if faults:
        raise faults[0]
    if shutil.which("coqc"):
        raise UnusableCoq("Coq is installed without coqchk")
    raise UnusableCoq("Coq is not installed", "neither coqc nor rocq is on PATH")


def version_of(program: str) -> str:
    _, output = answer([program, "--version"], Path(program).parent)
    if not (found := re.search(r"version ((\d+)\.(\d+)\S*)", output)):
        raise UnusableCoq("Coq does not give its version", f"{program}: {output[:200] or 'silent'}")
    if (int(found[2]), int(found[3])) < OLDEST:
        raise UnusableCoq(f"Coq {found[1]} is too old", program)
    return found[1]


def answer(command: Sequence[str], folder: Path) -> tuple[int | None, str]:
    """The exit status of a short run, or None if it has none, and its output on one line."""
    streams = {"stdout": subprocess.PIPE, "stderr": subprocess.STDOUT}
    try:
        with child_process(command, cwd=folder, env=environment(folder), **streams) as process:
            output, _ = process.communicate(timeout=SECONDS_TO_ANSWER)
    except subprocess.TimeoutExpired:
        return None, f"no answer in {SECONDS_TO_ANSWER} s"
    except OSError as error:
        return None, f"it cannot be run: {error.strerror}"
    return process.returncode, " ".join(output.decode(errors="replace").split())


def environment(scratch: Path) -> dict[str, str]:
    """Coq would look for libraries in COQPATH and in the XDG folders."""
    settings = ("COQ", "ROCQ", "OCAMLRUNPARAM", "CAMLRUNPARAM")
    kept = {name: value for name, value in os.environ.items() if not name.startswith(settings)}
    kept["OCAMLRUNPARAM"] = "s=4M,o=400,h=16M"  # less memory than Coq's own choice
    return kept | dict.fromkeys(("XDG_DATA_HOME", "XDG_DATA_DIRS"), str(scratch / "none"))


def advice() -> str:
    """How to get a Coq on this machine."""
    wanted = "install Coq 8.16 or later, or Rocq 9, with its standard library"
    opam = "opam install rocq-prover"
    if sys.platform == "win32":
        return f"{wanted}: run the installer of the Rocq Platform, and put its bin folder on PATH"
    if sys.platform == "darwin":
        return f"{wanted}: brew install rocq, or {opam}"
    for manager, command in (
        ("apt-get", "sudo apt-get install coq (from Debian 12 or Ubuntu 24.04 on)"),
        ("dnf", "sudo dnf install coq"),
        ("pacman", "sudo pacman -S rocq rocq-stdlib"),
    ):
        if shutil.which(manager):
            return f"{wanted}: {command}, or {opam}"
    return f"{wanted}: {opam}"
