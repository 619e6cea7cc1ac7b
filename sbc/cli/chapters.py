"""The modules of proofs/ as plain data, for the reports, which do not import them."""

import inspect
from collections.abc import Sequence
from functools import cache
from types import ModuleType

import msgspec

from proofs import chapters, meant_for
from sbc import chapter
from sbc.checker import Report
from sbc.checker.facts import AnyFact
from sbc.prove import theorems
from sbc.report.coq_run import NOT_ASKED, Kernel
from sbc.report.statements import Chapter, Formal, Part, Standing, standings
from sbc.report.travelling import travelling_standings


def parts_of(module: ModuleType) -> tuple[str, str, str]:
    """Title, prose and code. They are read from the source, since python -OO drops docstrings."""
    _, docstring, code = inspect.getsource(module).split('"""', 2)
    title, prose = docstring.split("\n", 1)
    return title, prose, code.strip()


@cache
def formal_theorems() -> dict[str, Formal]:
    """Each theorem of Theorems.v, by name."""
    return {t.name: Formal(t.name, t.text, t.file) for t in theorems()}


def typed(facts: Sequence[chapter.facts.Fact]) -> tuple[AnyFact, ...]:
    """The facts that a chapter asks for, in the checker's types."""
    return msgspec.convert(facts, tuple[AnyFact, ...])


def typed_part(part: chapter.Part) -> Part:
    return Part(
        part.text, typed(part.facts), typed(part.instances), part.coq, part.for_all, part.argument
    )


def chapter_of(module: ModuleType) -> Chapter:
    title, prose, code = parts_of(module)
    statement: chapter.Statement = module.STATEMENT
    names = dict.fromkeys(name for part in statement.parts for name in part.coq)
    return Chapter(
        statement.name,
        title,
        statement.reference,
        statement.cited,
        prose,
        file=module.__name__.replace(".", "/") + ".py",
        source=code,
        formal=[formal_theorems()[name] for name in names],
        parts=list(map(typed_part, statement.parts or [chapter.Part()])),
        uses=statement.uses,
    )


@cache
def our_chapters() -> list[Chapter]:
    return list(map(chapter_of, chapters()))


def standings_in(report: Report, kernel: Kernel = NOT_ASKED) -> list[Standing]:
    """The standing of each statement: ours, or those that travel in the bundle."""
    if report.theorem == "statements":
        return travelling_standings(report, kernel)
    return standings(report, kernel, our_chapters(), meant_for)
