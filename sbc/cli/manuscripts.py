"""The option `--chapters` of `book` and `supplement`: the author's files, read but never run."""

from pathlib import Path

import click

from sbc.chapter.source import sources_in
from sbc.checker import Report
from sbc.errors import InputError
from sbc.report.travelling import Manuscript

chapters_option = click.option(
    "--chapters", "own", metavar="FOLDER", help="Add the proofs and code of your own chapters."
)


def manuscripts_in(folder: str | None, report: Report) -> dict[str, Manuscript]:
    """For each statement of the bundle, the very file that it was certified from."""
    if folder is None or not report.verdicts:
        return {}
    if report.theorem != "statements":
        raise InputError(f"{report.path} was not written with --chapters, so leave that out")
    sources = {source.sha256: source for source in sources_in(Path(folder))}
    found = {}
    for statement in (v.finding.declares for v in report.verdicts if v.finding):
        if not statement:
            continue
        if not (source := sources.get(statement.source)):
            raise InputError(
                f"{folder}: the chapter of {statement.name} is missing, or has changed since it "
                "was certified; run sbc certify --chapters again"
            )
        found[statement.name] = Manuscript(source.path.name, source.proof, source.code)
    return found
