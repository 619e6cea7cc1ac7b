"""The modules of proofs/ as plain text, for the reports, which do not import them."""

import inspect
from functools import cache
from types import ModuleType

from proofs import chapters, meant_for
from sbc.checker import Report
from sbc.prove import theorems
from sbc.report.coq_run import NOT_ASKED, Kernel
from sbc.report.statements import Chapter, Formal, Standing, standings


def parts_of(module: ModuleType) -> tuple[str, str, str]:
    """Title, prose and code. They are read from the source, since python -OO drops docstrings."""
    _, docstring, code = inspect.getsource(module).split('"""', 2)
    title, prose = docstring.split("\n", 1)
    return title, prose, code.strip()


@cache
def formal_statements() -> dict[str, list[Formal]]:
    """For each statement of the book, its theorems in Coq."""
    found: dict[str, list[Formal]] = {}
    for theorem in theorems():
        for name in theorem.statements:
            found.setdefault(name, []).append(Formal(theorem.name, theorem.text, theorem.file))
    return found


def chapter_of(module: ModuleType) -> Chapter:
    title, prose, code = parts_of(module)
    statement, file = module.STATEMENT, module.__name__.replace(".", "/") + ".py"
    formal = formal_statements().get(statement.name, [])
    reference, cited = statement.reference, statement.cited
    return Chapter(statement.name, title, reference, cited, prose, file, code, formal)


def standings_in(report: Report, kernel: Kernel = NOT_ASKED) -> list[Standing]:
    return standings(report, kernel, list(map(chapter_of, chapters())), meant_for)
