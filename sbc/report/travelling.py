"""The statements that travel in a bundle, as chapters. Their words are their author's."""

from textwrap import fill

from sbc.checker import Report, Verdict, schema
from sbc.checker.statements import decoded
from sbc.report.content import content
from sbc.report.coq_run import NOT_ASKED, Kernel
from sbc.report.statements import Chapter, Part, Standing, standings


def travelling_standings(report: Report, kernel: Kernel = NOT_ASKED) -> list[Standing]:
    """The standing of each statement that the checker could read."""
    chapters = [chapter_in(report, v) for v in report.verdicts if v.kind == "statement" and v.finding]
    return standings(report, kernel, chapters, meant_for=lambda path: ())


def chapter_in(report: Report, verdict: Verdict) -> Chapter:
    file: schema.Statement = content(report, verdict)
    asks = verdict.finding.asks if verdict.finding else ()
    parts = [
        Part(one_line(part.text), [asks[i] for i in part.facts], [asks[i] for i in part.instances])
        for part in file.parts
    ]
    return Chapter(
        file.name,
        one_line(file.title) or file.name,
        one_line(file.reference),
        cited=file.role == "citation",
        prose=decoded(file.text),
        file=verdict.path,
        source="",
        formal=[],
        parts=parts,
        uses=file.rests_on,
        travels=True,
    )


def one_line(pieces: list[str]) -> str:
    """The text, with nothing in it that could steer a terminal or begin a line of its own."""
    return " ".join("".join(c if c.isprintable() else " " for c in decoded(pieces)).split())


def asked_facts(standing: Standing, report: Report) -> list[str]:
    """A line for each fact that the statement asks for, and for each part that asks for none."""
    shown, lines = report.shown, []
    for part in standing.chapter.parts:
        for facts, role in ((part.facts, ""), (part.instances, "as an instance: ")):
            lines += [f"{role}{fact}" + " (NOT SHOWN)" * (fact not in shown) for fact in facts]
        if not (part.facts or part.instances):
            lines.append("for one part, nothing" if standing.chapter.asks_for else "nothing")
    return lines


def in_words(standing: Standing, report: Report) -> str:
    """A few lines: the statement's name and status, its author's title, and the facts."""
    chapter = standing.chapter
    title = fill(chapter.title, 79, initial_indent="  Title: ", subsequent_indent=" " * 9)
    facts = (f"    {line}" for line in asked_facts(standing, report))
    return "\n".join([f"{chapter.name}: {standing.status}", title, "  It asks for:", *facts])
