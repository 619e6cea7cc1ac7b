"""The status of each statement in one bundle: what it asks for, against what was shown."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from sbc.checker import Report, Verdict
from sbc.checker.facts import AnyFact, EveryTripleSystem
from sbc.checker.theorems import THEOREMS
from sbc.report.coq_run import Kernel

IN_COQ, CHECKED, FOR_ALL = "proved in Coq", "checked", "checked for all"
IN_PROSE, INSTANCES, PARTLY = "proved in prose", "checked on instances", "partly checked"
FAILED, UNSUPPORTED, ABSENT, CITED = "failed", "not established", "not in this bundle", "only cited"

STATEMENT_COLUMNS = ("statement", "in the paper", "status", "evidence")
WEAKEST_FIRST = (ABSENT, PARTLY, INSTANCES, IN_PROSE, FOR_ALL, CHECKED, IN_COQ)


class Formal(NamedTuple):
    """A theorem as Coq is given it, and the file that proves it."""

    name: str
    text: str
    file: str


class Part(NamedTuple):
    """One assertion of a statement, as in `sbc.chapter.Part`, with the checker's facts."""

    text: str = ""
    facts: Sequence[AnyFact] = ()
    instances: Sequence[AnyFact] = ()
    coq: Sequence[str] = ()
    for_all: str = ""
    argument: str = ""


class Chapter(NamedTuple):
    """A statement as its author presents it. It `travels` if it was read from the bundle."""

    name: str
    title: str
    reference: str
    cited: bool
    prose: str
    file: str
    source: str
    formal: Sequence[Formal]
    parts: Sequence[Part]
    uses: Sequence[str] = ()
    travels: bool = False

    @property
    def asks_for(self) -> list[AnyFact]:
        return [fact for part in self.parts for fact in (*part.facts, *part.instances)]


class Grade(NamedTuple):
    """How far one part is established. The `level` is one of WEAKEST_FIRST."""

    part: Part
    level: str

    @property
    def status(self) -> str:
        return f"{FOR_ALL} {self.part.for_all}" if self.level == FOR_ALL else self.level


class Standing(NamedTuple):
    chapter: Chapter
    status: str
    verdicts: list[Verdict]
    evidence: str
    grades: Sequence[Grade] = ()


class Evidence:
    """All that the checker and Coq showed about one bundle."""

    def __init__(self, report: Report, kernel: Kernel) -> None:
        findings = [v.finding for v in report.verdicts if v.finding and v.status == "verified"]
        self.facts = report.shown
        self.theorems = kernel.theorems
        self.facts_in_coq = kernel.facts_in(report)
        self.constructions = {name for finding in findings for name in finding.instance_of}
        self.trusted = {rule for finding in findings for rule in finding.trusts}
        if EveryTripleSystem() in self.facts:
            self.trusted.update(THEOREMS["triple-systems"].rules)

    def grade(self, chapter: Chapter, part: Part) -> Grade:
        return Grade(part, self.level(chapter, part))

    def level(self, chapter: Chapter, part: Part) -> str:
        """The strongest level that the part has earned."""
        if self.is_in_coq(chapter, part):
            return IN_COQ
        if part.facts and self.facts.issuperset(part.facts):
            return FOR_ALL if part.for_all else CHECKED
        if self.facts.intersection(part.instances):
            return INSTANCES
        if self.facts.intersection(part.facts):
            return PARTLY
        return ABSENT if chapter.travels else self.level_by_construction(chapter.name, part)

    def is_in_coq(self, chapter: Chapter, part: Part) -> bool:
        """Our own parts name their theorems. Anyone else's need each fact proved in Coq."""
        if chapter.travels:
            return bool(part.facts) and self.facts_in_coq.issuperset(part.facts)
        return bool(part.coq) and self.theorems.issuperset(part.coq)

    def level_by_construction(self, name: str, part: Part) -> str:
        """What a general part of ours earns from the certificates that its construction built."""
        is_finite = part.facts and not part.for_all
        if is_finite or part.instances:  # it named its evidence, and none of that is here
            return ABSENT
        if name in self.trusted and not part.facts:
            return IN_PROSE
        return INSTANCES if name in self.constructions else ABSENT


def standings(
    report: Report,
    kernel: Kernel,
    chapters: Sequence[Chapter],
    meant_for: Callable[[str], Sequence[str]],
) -> list[Standing]:
    """`meant_for` names the statements of a file that the checker could make nothing of."""
    evidence = Evidence(report, kernel)
    blamed = {v.path: meant_for(v.path) for v in report.verdicts if not v.finding}

    def standing(chapter: Chapter) -> Standing:
        asked = set(chapter.asks_for)

        def bears_on_it(verdict: Verdict) -> bool:
            if not verdict.finding:
                return chapter.name in blamed[verdict.path]
            if verdict.path == chapter.file:
                return True
            is_instance = chapter.name in verdict.finding.instance_of and not chapter.travels
            return is_instance or not asked.isdisjoint(verdict.finding.shown)

        verdicts = list(filter(bears_on_it, report.verdicts))
        grades = [evidence.grade(chapter, part) for part in chapter.parts]
        word = status(chapter, grades, verdicts, report)
        return Standing(chapter, word, verdicts, reason(word, grades, verdicts, evidence), grades)

    return list(map(standing, chapters))


def status(
    chapter: Chapter, grades: Sequence[Grade], verdicts: Sequence[Verdict], report: Report
) -> str:
    """The status of the weakest part, unless a certificate for the statement has failed."""
    if chapter.cited:
        return CITED
    seen = {verdict.status for verdict in verdicts}
    if seen - {"verified", "not established"}:
        return FAILED
    is_main = chapter.name == THEOREMS[report.theorem].statement
    if "not established" in seen or (is_main and not report.ok):
        return UNSUPPORTED
    if all(grade.level == ABSENT for grade in grades):
        return ABSENT
    lowest = weakest(grades)
    return PARTLY if lowest.level == ABSENT else lowest.status


def weakest(grades: Sequence[Grade]) -> Grade:
    return min(grades, key=lambda grade: WEAKEST_FIRST.index(grade.level))


def reason(
    status: str, grades: Sequence[Grade], verdicts: Sequence[Verdict], evidence: Evidence
) -> str:
    """A few words on what earned the status, or on what is lacking."""
    theorems = [name for grade in grades for name in grade.part.coq]
    if status == IN_COQ and theorems:
        return first_of(list(dict.fromkeys(theorems)))
    if status.startswith(FOR_ALL):
        return weakest(grades).part.argument
    if status == PARTLY:
        part = weakest(grades).part
        lacking = [str(fact) for fact in part.facts if fact not in evidence.facts]
        return f"not shown: {first_of(lacking) or part.text}"
    paths = [v.path for v in verdicts if v.status != "verified"] or [v.path for v in verdicts]
    if status == ABSENT and theorems:
        return f"Coq can prove it: {first_of(theorems)}"
    return f"applied in {first_of(paths)}" if status == IN_PROSE and paths else first_of(paths)


def first_of(items: Sequence[str]) -> str:
    """The first item and a count of the others, or "" if there is none."""
    return f"{items[0]} and {len(items) - 1} more" if len(items) > 1 else "".join(items)
