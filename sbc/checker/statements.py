"""Statements that travel in a bundle. Their words are not checked: only the facts they ask for."""

import re
from collections import Counter
from collections.abc import Iterable, Sequence
from urllib.parse import unquote

from msgspec.structs import replace

from sbc.checker import schema
from sbc.checker.errors import Malformed, listed, require
from sbc.checker.facts import AnyFact, OnGraph, PublicFact
from sbc.checker.hosts import host_of
from sbc.checker.manifest import Claims
from sbc.checker.verdicts import Finding, Row, Verdict


def check_statement(file: schema.Statement, max_order: int) -> Finding:
    """The facts that it asks for. Whether they are shown is a question for the whole bundle."""
    for name in (file.name, *file.rests_on):
        if not re.fullmatch(r"[a-z0-9]+([.-][a-z0-9]+)*", name):
            raise Malformed("name", f"{name} is not made of small letters, digits, . and -")
    for pieces in (file.title, file.reference, file.text, *(part.text for part in file.parts)):
        decoded(pieces)
    require(file.parts, "parts", "there are none")
    used = sorted(i for part in file.parts for i in (*part.facts, *part.instances))
    require(used == list(range(len(file.facts))), "parts", "they must use each fact exactly once")
    return Finding(
        f"the facts that the statement {file.name} asks for are verified",
        asks=tuple(identified(fact, max_order) for fact in file.facts),
    )


def decoded(pieces: Sequence[str]) -> str:
    """The text that these percent-encoded pieces spell."""
    try:
        return unquote("".join(pieces), errors="strict")
    except UnicodeError as error:
        raise Malformed("format", "a text is not percent-encoded UTF-8") from error


def identified(fact: PublicFact, max_order: int) -> PublicFact:
    """The fact with its graph, if it has one, as a certificate on that graph would show it."""
    if not isinstance(fact, OnGraph):
        return fact
    given = fact.graph if isinstance(fact.graph, str) else list(fact.graph)
    return replace(fact, graph=host_of(given, max_order).graph)


def lacking(finding: Finding, shown: set[AnyFact]) -> str:
    """A sentence on the facts that a statement asks for in vain, or "" if there are none."""
    if not (facts := [fact for fact in finding.asks if fact not in shown]):
        return ""
    more = f", nor {len(facts) - 1} more of its facts" * (len(facts) > 1)
    return f"no verified certificate shows that {facts[0]}{more}"


def by_statement(claims: Claims, verdicts: Iterable[Verdict]) -> tuple[list[Row], list[str]]:
    """No rows, since no order is claimed, and what is wrong with the set of statements."""
    statements = [verdict for verdict in verdicts if verdict.kind == "statement"]
    findings = [verdict.finding for verdict in statements if verdict.finding]
    wrong = []
    if len(findings) == len(statements) and not any(finding.asks for finding in findings):
        wrong.append("no statement asks for a fact, so there is nothing to verify")
    times = Counter(finding.claim for finding in findings)
    if twins := [v.path for v in statements if v.finding and times[v.finding.claim] > 1]:
        wrong.append(f"two statements have the same name: see {listed(twins)}")
    return [], wrong
