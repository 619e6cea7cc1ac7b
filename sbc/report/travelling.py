"""The statements that travel in a bundle, as chapters. Their words are their author's."""

from textwrap import fill
from typing import NamedTuple

from sbc.checker import Report
from sbc.checker.facts import AnyFact
from sbc.checker.verdicts import Declaration
from sbc.report import tables
from sbc.report.coq_run import NOT_ASKED, Kernel
from sbc.report.statements import STATEMENT_COLUMNS, Chapter, Part, Standing, standings

CAUTION = "A status is about the facts listed. Nothing has checked the author's words."


class Manuscript(NamedTuple):
    """What the author's file has besides the statement. It is shown, and never run."""

    file: str
    proof: str
    code: str


def travelling_standings(report: Report, kernel: Kernel = NOT_ASKED) -> list[Standing]:
    """The standing of each statement that the checker could read."""
    chapters = [
        as_chapter(verdict.finding.declares, verdict.path)
        for verdict in report.verdicts
        if verdict.finding and verdict.finding.declares
    ]
    return standings(report, kernel, chapters, meant_for=lambda path: ())


def as_chapter(statement: Declaration, path: str) -> Chapter:
    return Chapter(
        statement.name,
        one_line(statement.title) or statement.name,
        one_line(statement.reference),
        statement.cited,
        prose=statement.text,
        file=path,
        source="",
        formal=[],
        parts=[Part(one_line(part.text), part.facts, part.instances) for part in statement.parts],
        uses=statement.rests_on,
        travels=True,
    )


def one_line(text: str) -> str:
    """The text, with nothing in it that could steer a terminal or begin a line of its own."""
    return " ".join("".join(c if c.isprintable() else " " for c in text).split())


def asked_facts(standing: Standing, shown: set[AnyFact]) -> list[str]:
    """A line for each fact that the statement asks for, and for each part that asks for none."""
    lines = []
    for part in standing.chapter.parts:
        for facts, role in ((part.facts, ""), (part.instances, "as an instance: ")):
            lines += [f"{role}{fact}" + " (NOT SHOWN)" * (fact not in shown) for fact in facts]
        if not (part.facts or part.instances):
            lines.append("(one part is left open)" if standing.chapter.asks_for else "(no fact)")
    return lines


def in_words(standing: Standing, shown: set[AnyFact]) -> str:
    """A few lines: the statement's name and status, its author's title, and the facts."""
    chapter = standing.chapter
    title = fill(chapter.title, 79, initial_indent="  Title: ", subsequent_indent=" " * 9)
    facts = (f"    {line}" for line in asked_facts(standing, shown))
    return "\n".join([f"{chapter.name}: {standing.status}", title, "  It asks for:", *facts])


def table(report: Report, kernel: Kernel, form: str) -> str:
    """Each statement with its status, and always with the facts that it asks for."""
    found, shown = travelling_standings(report, kernel), report.shown
    if form == "text":
        return "".join(f"{in_words(standing, shown)}\n\n" for standing in found) + CAUTION + "\n"
    cells = [
        (s.chapter.name, s.chapter.reference, s.status, "; ".join(asked_facts(s, shown)))
        for s in found
    ]
    return tables.table(STATEMENT_COLUMNS, cells, form)
