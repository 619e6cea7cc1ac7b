"""The folder of a bundle: which files in it are ours, and the marker of an unfinished run."""

from __future__ import annotations

import json
import os
import re
from collections.abc import Callable, Collection, Iterator, Mapping
from contextlib import suppress
from pathlib import Path

from sbc.errors import InputError
from sbc.writing import DRAFT_SUFFIX, replacing

MARKER = "INCOMPLETE"
NOTICE = "A run of sbc certify has not finished here. Run it again; it reuses the files below."
UNKNOWN = "-"  # in place of a hash

# For each file of a bundle that is no certificate, a text by which we know that we wrote it.
SIGNS = {
    MARKER: NOTICE,
    "manifest.json": '"sarvate-beam"',
    "coverage.json": '"sarvate-beam"',
    "coverage.md": "# Coverage table",
}
CLUTTER = re.compile(r"\..*|.*~|.*[:\uf03a]Zone\.Identifier|Thumbs\.db|desktop\.ini|__MACOSX")


def files_in(folder: Path) -> Iterator[str]:
    """The relative paths of the files and links below the folder, except for clutter."""
    for root, folders, files in os.walk(folder):
        folders[:] = [name for name in folders if not CLUTTER.fullmatch(name)]
        links = [name for name in folders if Path(root, name).is_symlink()]
        for name in files + links:
            if not CLUTTER.fullmatch(name):
                yield Path(root, name).relative_to(folder).as_posix()


def shows(path: Path, sign: str) -> bool:
    """Whether a regular file has this text near its start or its end, in any Unicode encoding."""
    if not path.is_file():
        return False
    with path.open("rb") as file:
        head = file.read(1 << 16)
        file.seek(max(0, path.stat().st_size - (1 << 16)))
        return sign.encode() in (head + file.read()).replace(b"\0", b"")


def recorded(folder: Path) -> dict[str, str]:
    """The files that earlier runs wrote or were about to write, with their hashes if known."""
    hashes: dict[str, str] = {}
    if shows(folder / "manifest.json", SIGNS["manifest.json"]):
        with suppress(ValueError, LookupError, TypeError, RecursionError):
            files = json.loads((folder / "manifest.json").read_bytes())["files"]
            hashes = {str(file["path"]): str(file["sha256"]) for file in files}
    if shows(folder / MARKER, NOTICE):
        lines = map(str.split, (folder / MARKER).read_text("utf-8", "replace").splitlines())
        hashes |= {words[0]: words[1] for words in lines if len(words) == 2}
    return hashes


def survey(folder: Path, is_standard: Callable[[str], object]) -> dict[str, str]:
    """Our certificates in the folder, with their recorded hashes. Any other file is refused.

    A certificate is ours if `is_standard` accepts its path, and either an earlier run recorded it
    or it is in our format and the folder has one of the SIGNS of a bundle.
    """
    hashes, ours = recorded(folder), {}
    signed = {name for name, sign in SIGNS.items() if shows(folder / name, sign)}
    for name in sorted(files_in(folder)):
        path = folder / name
        if name in SIGNS:  # one of these may be damaged, if two others vouch for the folder
            is_ours = name in signed or (name != MARKER and len(signed) >= 2)
        else:
            is_ours = bool(is_standard(name)) and (
                name in hashes or bool(signed and shows(path, '"sarvate-beam"'))
            )
            ours[name] = hashes.get(name, UNKNOWN)
        if not is_ours or path.is_symlink() or not path.is_file():
            raise InputError(
                f"{path} was not written by sbc certify, and a bundle holds nothing else; "
                "move it, or choose another folder with --out. Nothing was changed"
            )
    return ours


def begin(folder: Path, hashes: Mapping[str, str]) -> None:
    """Write the marker of an unfinished run, before anything else changes.

    The marker is also the journal of the run: it has a line with the path and hash of each file.
    """
    with replacing(folder / MARKER) as file:
        file.write("\n".join([NOTICE, *(f"{p} {h}" for p, h in hashes.items()), ""]).encode())


def record(folder: Path, path: str, sha256: str) -> None:
    """Add a file's hash to the journal. A later line overrides an earlier one."""
    with (folder / MARKER).open("a", encoding="utf-8") as file:
        file.write(f"{path} {sha256}\n")


def remove(folder: Path, names: Collection[str]) -> None:
    """Remove certificates of ours, the drafts of killed runs, and the folders left empty."""
    drafts = [*folder.glob(f".*{DRAFT_SUFFIX}"), *folder.glob(f"[!.]*/.*{DRAFT_SUFFIX}")]
    for path in [*drafts, *(folder / name for name in names)]:
        path.unlink(missing_ok=True)
    for parent in {(folder / name).parent for name in names} - {folder}:
        with suppress(OSError):
            parent.rmdir()


def finish(folder: Path) -> None:
    remove(folder, [MARKER])
