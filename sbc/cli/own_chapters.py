"""What `sbc certify --chapters` writes: the chapters' certificates, and their statements."""

from collections.abc import Collection
from pathlib import Path

from proofs import chapters
from sbc.certificate import Entry
from sbc.chapter.run import Written, as_it_is, blaming, run_chapters
from sbc.chapter.travel import statement_certificate
from sbc.checker import check_bytes
from sbc.errors import InputError


def entries_of(folder: Path, max_order: int) -> dict[str, Entry]:
    """All that the bundle of these chapters holds, by path."""
    written = run_chapters(folder)
    ours = {module.STATEMENT.name for module in chapters()}
    known = ours | {chapter.statement.name for chapter in written}
    entries: dict[str, Entry] = {}
    for chapter in written:
        name = chapter.statement.name
        statement = statement_entry(chapter, known, max_order)
        if name in ours or statement.path in entries:
            raise chapter.source.mistake("STATEMENT", f"another statement is called {name}")
        entries[statement.path] = statement
        for path, entry in chapter.entries.items():
            if entry.statement not in known:
                cause = f"{path} is for {entry.statement!r}, but no statement has that name"
                raise chapter.source.mistake("entries", cause)
            if entries.setdefault(path, entry).build().sha256() != entry.build().sha256():
                cause = f"an earlier chapter has another certificate at {path}"
                raise chapter.source.mistake("entries", cause)
    return dict(sorted(entries.items()))


def statement_entry(chapter: Written, known: Collection[str], max_order: int) -> Entry:
    """The entry of the statement itself, once the checker has found it well formed."""
    source, statement, _ = chapter
    with blaming(source, "STATEMENT"):
        if unknown := [name for name in statement.uses if name not in known]:
            raise InputError(f"it uses {unknown[0]}, but no statement has that name")
        certificate = statement_certificate(statement, source)
        [verdict] = check_bytes("statement", certificate.to_bytes(), max_order).verdicts
        if verdict.fault and not verdict.finding:
            raise InputError(f"{verdict.fault.obligation}: {verdict.fault.witness}")
    return Entry(f"statements/{statement.name}.json", statement.name, as_it_is, (certificate,))
