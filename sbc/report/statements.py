"""The status of each statement of the paper, in one bundle."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from sbc.checker import Report, Verdict

ALL_N, INSTANCES, CITED = "checked for all n", "checked on instances", "only cited"
FAILED, UNSUPPORTED, ABSENT = "failed", "not established", "not in this bundle"

BY_INDUCTION = ("lemma-2.2", "theorem-4.1")


class Chapter(NamedTuple):
    """A statement as its module presents it. Nothing here can make it count as checked."""

    name: str
    title: str
    reference: str
    cited: bool
    prose: str
    file: str
    source: str


class Standing(NamedTuple):
    chapter: Chapter
    status: str
    verdicts: list[Verdict]

    @property
    def evidence(self) -> str:
        if self.status == ALL_N:
            by_induction = self.chapter.name in BY_INDUCTION
            return (
                "by induction, relative to the four rules"
                if by_induction
                else "a polynomial identity"
            )
        good = [v.path for v in self.verdicts if v.status == "verified"]
        bad = [v.path for v in self.verdicts if v.status != "verified"]
        paths = bad or good
        return ", ".join(paths[:1]) + f" and {len(paths) - 1} more" * (len(paths) > 1)


def standings(
    report: Report, chapters: Sequence[Chapter], meant_for: Callable[[str], Sequence[str]]
) -> list[Standing]:
    """`meant_for` names the statements of a file that the checker could make nothing of."""
    instances: dict[str, list[Verdict]] = {}
    for v in report.verdicts:
        for name in {v.finding.statement, *v.finding.serves} if v.finding else meant_for(v.path):
            instances.setdefault(name, []).append(v)
    return [
        Standing(chapter, status(chapter, verdicts, report), verdicts)
        for chapter in chapters
        for verdicts in [instances.get(chapter.name, [])]
    ]


def status(chapter: Chapter, verdicts: Sequence[Verdict], report: Report) -> str:
    seen = {verdict.status for verdict in verdicts}
    if chapter.cited:
        return CITED
    if seen - {"verified", "not established"}:
        return FAILED
    if "not established" in seen or (chapter.name == "theorem-4.1" and not report.ok):
        return UNSUPPORTED
    if not seen:
        return ABSENT
    if chapter.name == "parity" or (chapter.name in BY_INDUCTION and report.every_n):
        return ALL_N
    return INSTANCES
