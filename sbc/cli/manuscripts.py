"""The option `--chapters` of `book` and `supplement`: the author's files, read but never run."""

from pathlib import Path

import click

from sbc.chapter.source import sources_in
from sbc.checker import Report
from sbc.errors import InputError
from sbc.report.travelling import Manuscript, one_line, travelling_standings

chapters_option = click.option(
    "--chapters", "own", metavar="FOLDER", help="Add the proofs and code of your own chapters."
)


def manuscripts_in(folder: str | None, report: Report) -> dict[str, Manuscript]:
    """For each statement of the bundle, the file in the folder that has its very words."""
    if folder is None or not report.verdicts:
        return {}
    if report.theorem != "statements":
        raise InputError(f"{report.path} was not written with --chapters, so leave that out")
    sources = sources_in(Path(folder))
    found = {}
    for chapter in (standing.chapter for standing in travelling_standings(report)):
        words = chapter.title, chapter.prose
        if not (same := [s for s in sources if (one_line(s.title), s.statement) == words]):
            raise InputError(
                f"{folder}: no chapter has the words of the statement {chapter.name}; "
                "run sbc certify --chapters again"
            )
        source = max(same, key=lambda source: chapter.name in source.code)
        found[chapter.name] = Manuscript(source.path.name, source.proof, source.code)
    return found
