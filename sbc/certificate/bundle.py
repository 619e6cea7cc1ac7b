"""Writing the certificates of a bundle, each after those that it cites."""

from __future__ import annotations

import shutil
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from graphlib import TopologicalSorter
from pathlib import Path
from typing import NamedTuple

import msgspec

from sbc.certificate import folder as folders
from sbc.certificate.document import HEADER, citations
from sbc.certificate.entry import Entry
from sbc.certificate.layout import Bulk, canonical_hash, file_text
from sbc.certificate.lock import WITNESS, drafts_in
from sbc.errors import InputError
from sbc.workers import Workers, progress
from sbc.writing import replacing, writing_to

ALWAYS_REBUILT = 101
"""Up to this order, building costs next to nothing, and shows that the files match the code."""


class Emit(NamedTuple):
    """The task of writing one certificate. A large one is not rebuilt if its file is intact."""

    folder: Path
    drafts: Path
    entry: Entry
    uses: Mapping[str, str]
    earlier: str

    def run(self) -> tuple[str, str, bool]:
        """Its path, its hash, and whether the old file was kept."""
        name, path = self.entry.path, self.folder / self.entry.path
        if self.entry.order > ALWAYS_REBUILT and is_intact(path, self.earlier, self.uses):
            return name, self.earlier, True
        certificate = self.entry.build().citing(self.uses)
        changed = write_if_changed(path, *certificate.pieces(), drafts=self.drafts)
        return name, certificate.sha256(), not changed


def is_intact(path: Path, earlier: str, uses: Mapping[str, str]) -> bool:
    """Whether the file has the hash `earlier`, and cites exactly `uses`."""
    try:
        raw = msgspec.json.decode(path.read_bytes(), type=dict[str, msgspec.Raw])
        content = {
            key: Bulk(megabytes(value))
            if key in ("blocks", "placement", "offsets")
            else msgspec.json.decode(value)
            for key, value in raw.items()
        }
    except (OSError, ValueError, RecursionError, msgspec.DecodeError):
        return False
    return canonical_hash(content) == earlier and content.get("uses") == citations(uses)


def megabytes(text: msgspec.Raw) -> Iterator[bytes]:
    """The text, in pieces of one megabyte."""
    view = memoryview(text)
    return (bytes(view[at : at + 2**20]) for at in range(0, len(view), 2**20))


def write_if_changed(path: Path, *pieces: bytes, drafts: Path | None = None) -> bool:
    """Write the file unless it has this very content, and return whether it was written."""
    with suppress(OSError):
        if path.is_file() and path.stat().st_size == sum(map(len, pieces)):
            with path.open("rb") as earlier:
                if all(earlier.read(len(piece)) == piece for piece in pieces):
                    return False
    with replacing(path, drafts) as file:
        file.writelines(pieces)
    return True


def estimated_bytes(entry: Entry) -> int:
    """The size of the entry's file, a little high: about n²/13 blocks, most of size 4."""
    digits = len(str(entry.order))
    per_block = 4 * digits + 8
    if entry.path.startswith("cubes/"):
        per_block += 2 * digits + 4  # its placement and its offset
    return 4096 + entry.order**2 // 13 * per_block


def check_space(folder: Path, entries: Mapping[str, Entry], present: Sequence[str]) -> None:
    needed = sum(map(estimated_bytes, entries.values()))
    needed -= sum((folder / name).stat().st_size for name in present)
    if needed > (free := shutil.disk_usage(folder).free):
        raise InputError(
            f"{folder}: this run needs about {needed / 1e6:,.0f} MB more, "
            f"and the disk has {free / 1e6:,.0f} MB free. Nothing was changed"
        )


def write_bundle(
    folder: Path,
    claimed: Mapping[str, object],
    entries: Mapping[str, Entry],
    earlier: Mapping[str, str],
    workers: Workers,
) -> int:
    """Write the certificates and the manifest, and return how many files were kept as they were.

    `claimed` holds the manifest's keys between "kind" and "files". `earlier` has the hashes of
    the certificates that are there already. The folder stays marked as incomplete, since the
    coverage tables must come from the checker.
    """
    check_space(folder, entries, list(earlier))
    with drafts_in(folder.absolute()) as drafts:
        workers.require_shared(folder, [drafts / WITNESS])
        folders.begin(folder, {**dict.fromkeys(entries, folders.UNKNOWN), **earlier})
        folders.remove(folder, earlier.keys() - entries.keys())
        for parent in {(folder / name).parent for name in entries}:
            parent.mkdir(exist_ok=True)
        hashes, kept = emit_all(folder, drafts, entries, earlier, workers)
    manifest = {**HEADER, "kind": "bundle", **claimed, "files": citations(hashes)}
    write_if_changed(folder / "manifest.json", *file_text(manifest))
    return kept


def emit_all(
    folder: Path,
    drafts: Path,
    entries: Mapping[str, Entry],
    earlier: Mapping[str, str],
    workers: Workers,
) -> tuple[dict[str, str], int]:
    """Write the certificates, and return the hash of each and how many files were kept."""
    sizes = {name: estimated_bytes(entry) for name, entry in entries.items()}
    ready = TopologicalSorter({name: [u.path for u in e.uses] for name, e in entries.items()})
    ready.prepare()
    hashes: dict[str, str] = {}
    kept = 0
    with progress("writing", sum(sizes.values())) as advance:
        while names := ready.get_ready():
            tasks = [
                Emit(
                    folder.absolute(),
                    drafts,
                    replace(entries[name], uses=()),
                    {used.path: hashes[used.path] for used in entries[name].uses},
                    earlier.get(name, folders.UNKNOWN),
                )
                for name in names
            ]
            for name, digest, was_kept in workers.run(tasks, [sizes[n] for n in names], advance):
                hashes[name] = digest
                kept += was_kept
                with writing_to(folder / folders.MARKER):
                    folders.record(folder, name, digest)
            ready.done(*names)
    return hashes, kept
