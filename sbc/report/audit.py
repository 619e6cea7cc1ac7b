"""The paper claim by claim: a verdict on each, from one run of the checker and perhaps of Coq."""

from collections import Counter
from collections.abc import Sequence
from textwrap import fill
from typing import NamedTuple

from sbc.checker import Report
from sbc.checker.facts import EveryCube
from sbc.report import statements, tables
from sbc.report.coq_run import Kernel
from sbc.report.statements import Chapter, Standing, standings

FORMATS = ("text", "markdown", "csv", "json", "latex")
HOLDS, CORRECTED, CITED, OPEN = "holds", "corrected", "cited", "not established"
INSTANCES, MAIN_THEOREM = "instances only", "Theorem 4.1"
ERRATA = (
    "sbc errata gives the errata in full. One beside 'holds' leaves that claim true as printed."
)
LATEX_WIDTHS = (0.21, 0.39, 0.125, 0.085, 0.19)


class Claim(NamedTuple):
    """As in proofs/paper/claims.py. The `chapter` has just the parts that settle the claim."""

    place: str
    words: str
    chapter: Chapter
    variable: str
    errata: tuple[int, ...]
    needs_repair: bool


class Row(NamedTuple):
    place: str
    claim: str
    verdict: str
    errata: tuple[int, ...]
    evidence: str


class Audit(NamedTuple):
    """`chapters` has the name of each row's statement, and `sentence` sums up."""

    rows: Sequence[Row]
    chapters: Sequence[str]
    sentence: str


def audit(report: Report, kernel: Kernel, claims: Sequence[Claim]) -> Audit:
    chapters = [claim.chapter for claim in claims]
    found = standings(report, kernel, chapters, meant_for=lambda path: ())
    has_whole_proof = EveryCube() in report.for_all
    rows, in_coq = [], []
    for claim, standing in zip(claims, found, strict=True):
        verdict, evidence = judged(claim, standing, has_whole_proof)
        rows.append(Row(claim.place, claim.words, verdict, claim.errata, evidence))
        if standing.status != statements.CITED and level_of(standing) == statements.IN_COQ:
            in_coq.append(rows[-1])
    sentence = f"{caveat(rows, report)} {tally(rows)}; {basis(rows, in_coq, kernel)}."
    return Audit(rows, [chapter.name for chapter in chapters], sentence)


def level_of(standing: Standing) -> str:
    """The level of the claim's weakest part."""
    return statements.weakest(standing.grades).level


def judged(claim: Claim, standing: Standing, has_whole_proof: bool) -> tuple[str, str]:
    """The verdict and the evidence.

    Without Coq, a general claim rests on our proof in prose. We let that count only in a bundle
    that has the whole proof and no fault, and the evidence then says what was really checked.
    """
    if claim.chapter.cited:
        return CITED, "nothing rests on it"
    verdict = CORRECTED if claim.needs_repair else HOLDS
    level = level_of(standing)
    if level == statements.IN_COQ:
        return verdict, f"Coq, for all {claim.variable}" if claim.variable else "Coq, finite check"
    if level == statements.CHECKED:
        return verdict, "finite check"
    if level == statements.FOR_ALL:
        return verdict, "finite check + prose"
    if level in (statements.IN_PROSE, statements.INSTANCES):
        return (verdict if has_whole_proof else OPEN), INSTANCES
    return OPEN, "incomplete" if standing.status == statements.PARTLY else "none in this bundle"


def tally(rows: Sequence[Row]) -> str:
    """The middle of the closing sentence: how many claims have each verdict."""
    count = Counter(row.verdict for row in rows)
    errata = sorted({n for row in rows if row.verdict == CORRECTED for n in row.errata})
    which = f"{'errata' if len(errata) > 1 else 'erratum'} {', '.join(map(str, errata))}"
    clauses = [
        (count[HOLDS], "holds as printed", "hold as printed"),
        (count[CORRECTED], f"holds once corrected ({which})", f"hold once corrected ({which})"),
        (count[CITED], "is cited and not needed", "are cited and not needed"),
        (count[OPEN], "is not established here", "are not established here"),
    ]
    *first, last = [f"{n} {one if n == 1 else many}" for n, one, many in clauses if n]
    counts = f"{', '.join(first)} and {last}" if first else last
    return f"the {len(rows)} claims listed, {counts}"


def caveat(rows: Sequence[Row], report: Report) -> str:
    """The start of the sentence, with any reason to doubt the counts that follow."""
    if not report.ok:
        return "The bundle is NOT VERIFIED, and of"
    if number := sum(row.evidence == INSTANCES and row.verdict != OPEN for row in rows):
        return f"If our proofs in prose are right ({number} were tested on instances only), then of"
    return "Of"


def basis(rows: Sequence[Row], in_coq: Sequence[Row], kernel: Kernel) -> str:
    """The end of the sentence: what the verdicts stand on, and how the main theorem fares."""
    standing = [row for row in rows if row.verdict in (HOLDS, CORRECTED)]
    if not any(row.place == MAIN_THEOREM for row in standing):
        return f"this bundle does not establish {MAIN_THEOREM}"
    if any(row.place == MAIN_THEOREM for row in in_coq):
        share = "all" if len(in_coq) == len(standing) else f"{len(in_coq)} of the"
        return (
            f"with those corrections, Coq {kernel.version} proves {share} {len(standing)} "
            f"from no axioms, {MAIN_THEOREM} among them"
        )
    coq = "Coq was not run" if kernel.not_run else "Coq did not prove it"
    return f"{MAIN_THEOREM} was checked relative to four rules in prose, since {coq}"


def rendered(result: Audit, form: str) -> str:
    """The table, and after it the sentence in the forms that have room for one."""
    if form == "json":
        rows = [row._asdict() for row in result.rows]
        return tables.as_json("audit", rows, summary=result.sentence)
    lines = [
        (row.place, row.claim, row.verdict, ",".join(map(str, row.errata)), row.evidence)
        for row in result.rows
    ]
    if form == "csv":
        return tables.as_csv(Row._fields, lines)
    if form == "latex":
        table = tables.as_latex(Row._fields, lines, LATEX_WIDTHS)
        return f"{table}\n\\noindent {tables.latex(result.sentence)}\n"
    return f"{tables.table(Row._fields, lines, form)}\n{ERRATA}\n\n{fill(result.sentence, 100)}\n"
