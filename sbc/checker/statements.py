"""Users' own statements in a bundle. We check the facts that they ask for, never their words."""

import re
from collections import Counter
from collections.abc import Sequence
from urllib.parse import unquote

from msgspec.structs import replace

from sbc.checker import schema
from sbc.checker.errors import Malformed, require
from sbc.checker.facts import AnyFact, OnGraph, PublicFact
from sbc.checker.hosts import host_of
from sbc.checker.manifest import Claims
from sbc.checker.verdicts import Assertion, Declaration, Finding, Row, Verdict


def check_statement(file: schema.Statement, max_order: int) -> Finding:
    """A finding that records what the statement asks for. `bundle.py` decides if that is shown."""
    for name in (file.name, *file.rests_on):
        if not re.fullmatch(r"[a-z0-9]+([.-][a-z0-9]+)*", name):
            raise Malformed("name", f"{name} is not made of small letters, digits, . and -")
    require(file.parts, "parts", "there are none")
    used = sorted(i for part in file.parts for i in (*part.facts, *part.instances))
    require(used == list(range(len(file.facts))), "parts", "they must use each fact exactly once")

    def facts_at(indices: list[int]) -> tuple[AnyFact, ...]:
        return tuple(identified(file.facts[i], max_order) for i in indices)

    declaration = Declaration(
        file.name,
        decoded(file.title),
        decoded(file.reference),
        decoded(file.text),
        cited=file.role == "citation",
        source=file.source,
        rests_on=tuple(file.rests_on),
        parts=tuple(
            Assertion(decoded(part.text), facts_at(part.facts), facts_at(part.instances))
            for part in file.parts
        ),
    )
    claim = f"the facts that the statement {file.name} asks for are verified"
    return Finding(claim, declares=declaration)


def decoded(pieces: Sequence[str]) -> str:
    """The text that these percent-encoded pieces spell."""
    try:
        return unquote("".join(pieces), errors="strict")
    except UnicodeError as error:
        raise Malformed("format", "a text is not percent-encoded UTF-8") from error


def identified(fact: PublicFact, max_order: int) -> PublicFact:
    """The fact with its graph, if it has one, in the standard form that certificates show."""
    if not isinstance(fact, OnGraph):
        return fact
    given = fact.graph if isinstance(fact.graph, str) else list(fact.graph)
    return replace(fact, graph=host_of(given, max_order).graph)


def lacking(statement: Declaration, shown: set[AnyFact]) -> str:
    """A sentence on the facts that a statement asks for and that are not shown, or "" if none."""
    if not (facts := [fact for fact in statement.asks_for if fact not in shown]):
        return ""
    more = f", nor {len(facts) - 1} more of its facts" * (len(facts) > 1)
    return f"no verified certificate shows that {facts[0]}{more}"


def by_statement(claims: Claims, verdicts: Sequence[Verdict]) -> tuple[list[Row], list[str]]:
    """No rows, since no order is claimed, and what is wrong with the set of statements."""
    statements = [v.finding.declares for v in verdicts if v.finding and v.finding.declares]
    times = Counter(statement.name for statement in statements)
    wrong = [f"two statements are called {name}" for name, count in times.items() if count > 1]
    if not any(statement.asks_for for statement in statements):
        wrong.append("no statement asks for a fact, so there is nothing to verify")
    return [], wrong
