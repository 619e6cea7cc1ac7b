"""The folder of `--build`. Coq never reads from it, and only our own files in it are replaced."""

from __future__ import annotations

import re
from collections.abc import Mapping
from hashlib import sha256
from pathlib import Path

from sbc.errors import InputError
from sbc.writing import replacing

RECORD = ".sbc-prove"
"""The hash and name of each source that an earlier run wrote here."""

COMPILED = (".vo", ".vos", ".vok", ".glob")


def keep_sources(folder: Path, files: Mapping[str, str]) -> None:
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise InputError(f"{folder}: cannot make this folder: {error.strerror}") from error
    earlier = recorded(folder)
    ours = {name for digest, name in earlier if holds(folder / name, digest)}
    known = {name for _, name in earlier}
    for name in files:
        taken = [] if name in ours else [folder / name]
        for path in taken + ([] if name in known else compiled(folder / name)):
            if path.exists() or path.is_symlink():
                raise InputError(
                    f"{path}: sbc prove did not write this, and will not replace it; "
                    "move it, or give --build another folder"
                )

    fresh = {(sha256(text.encode()).hexdigest(), name) for name, text in files.items()}
    record(folder, earlier | fresh)  # so that a run cut short here can be repeated
    for name in ours | set(files):
        for path in compiled(folder / name):
            path.unlink(missing_ok=True)
    for name in ours - set(files):
        (folder / name).unlink()
    for name, text in files.items():
        write(folder / name, text.encode())
    record(folder, fresh)


def keep_compiled(folder: Path, scratch: Path, files: Mapping[str, str]) -> None:
    """In the order of `files`, so that make finds each newer than those that it requires."""
    for name in files:
        if name.endswith(".v"):
            write(folder / f"{name}o", (scratch / f"{name}o").read_bytes())


def compiled(source: Path) -> list[Path]:
    return [source.with_suffix(suffix) for suffix in COMPILED if source.suffix == ".v"]


def holds(path: Path, digest: str) -> bool:
    regular = path.is_file() and not path.is_symlink()
    return regular and sha256(path.read_bytes()).hexdigest() == digest


def recorded(folder: Path) -> set[tuple[str, str]]:
    path = folder / RECORD
    text = path.read_text("ascii", "replace") if path.is_file() else ""
    return set(re.findall(r"^([0-9a-f]{64})  (\w+\.v|_CoqProject)$", text, re.MULTILINE))


def record(folder: Path, entries: set[tuple[str, str]]) -> None:
    lines = [f"{digest}  {name}\n" for digest, name in sorted(entries)]
    write(folder / RECORD, "".join(lines).encode())


def write(path: Path, content: bytes) -> None:
    with replacing(path) as file:
        file.write(content)
