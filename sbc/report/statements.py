"""The status of each statement in one bundle, by the checker's table of what it needs."""

from collections.abc import Callable, Collection, Sequence
from typing import NamedTuple

from sbc.checker import Report, Verdict
from sbc.checker.statements import NEEDS
from sbc.checker.theorems import THEOREMS
from sbc.report.coq_run import Kernel

IN_COQ, ALL_N, CHECKED = "proved in Coq", "checked for all n", "checked"
INSTANCES, PARTLY, IN_PROSE = "checked on instances", "partly checked", "proved in prose"
FAILED, UNSUPPORTED, ABSENT, CITED = "failed", "not established", "not in this bundle", "only cited"


class Formal(NamedTuple):
    """A theorem as Coq is given it, and the file that proves it."""

    name: str
    text: str
    file: str


class Chapter(NamedTuple):
    """A statement as its module presents it. Nothing here can make it count as checked."""

    name: str
    title: str
    reference: str
    cited: bool
    prose: str
    file: str
    source: str
    formal: Sequence[Formal]


class Standing(NamedTuple):
    chapter: Chapter
    status: str
    verdicts: list[Verdict]
    evidence: str


def verified_facts(report: Report) -> set[str]:
    found = (v.finding for v in report.verdicts if v.status == "verified" and v.finding)
    return {fact for finding in found for fact in finding.facts}


def is_settled(name: str, facts: Collection[str], report: Report) -> bool:
    """A theorem is claimed beyond its instances only of a bundle with no fault of any kind."""
    needs = NEEDS[name]
    has_all = bool(needs.settled_by) and all(fact in facts for fact in needs.settled_by)
    return has_all and (report.ok or not needs.instances)


def standings(
    report: Report,
    kernel: Kernel,
    chapters: Sequence[Chapter],
    meant_for: Callable[[str], Sequence[str]],
) -> list[Standing]:
    """`meant_for` names the statements of a file that the checker could make nothing of."""
    facts = verified_facts(report)
    blamed = {v.path: meant_for(v.path) for v in report.verdicts if not v.finding}

    def standing(chapter: Chapter) -> Standing:
        name, wanted = chapter.name, set(NEEDS[chapter.name].facts)
        verdicts = [
            v
            for v in report.verdicts
            if (wanted.intersection(v.finding.facts) if v.finding else name in blamed[v.path])
        ]
        if name in kernel.statements:
            return Standing(chapter, IN_COQ, verdicts, first_of([f.name for f in chapter.formal]))
        word = status(name, verdicts, facts, report)
        return Standing(chapter, word, verdicts, evidence(name, word, verdicts, facts))

    return list(map(standing, chapters))


def status(name: str, verdicts: Sequence[Verdict], facts: set[str], report: Report) -> str:
    needs, seen = NEEDS[name], {verdict.status for verdict in verdicts}
    if not needs.facts:
        return CITED
    if seen - {"verified", "not established"}:
        return FAILED
    if "not established" in seen or (name == THEOREMS[report.theorem].statement and not report.ok):
        return UNSUPPORTED
    if is_settled(name, facts, report):
        return ALL_N if needs.argument else CHECKED
    for word, wanted in (
        (INSTANCES, needs.instances),
        (PARTLY, needs.settled_by),
        (IN_PROSE, needs.hypotheses),
    ):
        if facts.intersection(wanted):
            return word
    return ABSENT


def evidence(name: str, status: str, verdicts: Sequence[Verdict], facts: set[str]) -> str:
    if status == ALL_N:
        return NEEDS[name].argument
    if status == PARTLY:
        return "lacks " + first_of([fact for fact in NEEDS[name].settled_by if fact not in facts])
    paths = [v.path for v in verdicts if v.status != "verified"] or [v.path for v in verdicts]
    return "applied in " * (status == IN_PROSE) + first_of(paths)


def first_of(items: Sequence[str]) -> str:
    return "".join(items[:1]) + f" and {len(items) - 1} more" * (len(items) > 1)
