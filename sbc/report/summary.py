"""One screen on a bundle: the cases, a grid of all n, and what was proved."""

from collections import Counter
from collections.abc import Sequence
from itertools import groupby
from textwrap import fill, shorten

from tabulate import tabulate

from sbc.checker import Report, Row
from sbc.checker.theorems import THEOREMS
from sbc.ranges import ranges
from sbc.report.letter_grid import UNCLAIMED, grid, legend

NOT_RUN = "Coq was not run just now"


def summary(report: Report) -> str:
    if report.theorem == "statements":
        return of_statements(report)
    rows, theorem = report.rows, report.theorem
    parts = [cases(rows, theorem), "\n".join(grid(rows, theorem))] if rows else []
    sentences = (fill(sentence, 79, break_on_hyphens=False) for sentence in conclusion(report))
    return "\n\n".join([*parts, *sentences])


def of_statements(report: Report) -> str:
    """The summary of a bundle of users' statements: each with its facts, and then the verdict."""
    from sbc.report import travelling
    from sbc.report.coq_run import NOT_ASKED

    if report.ok:
        verdict = f"Verified: the facts above ({counted(len(report.verdicts), 'file')})."
    else:
        verdict = f"NOT VERIFIED: {report.path} has {counted(len(report.faults), 'problem')}."
    return travelling.table(report, NOT_ASKED, "text") + verdict


def cases(rows: Sequence[Row], theorem: str) -> str:
    """A table of the cases that occur, with the number and the orders of each."""
    table = [
        (f"{sign}  {case}", len(own), shorten(which(own), 50, placeholder=" ..."))
        for sign, case, own in legend(rows, theorem)
    ]
    headers = ("case", "count", "cells" if rows[0].d else f"orders {THEOREMS[theorem].order}")
    return tabulate(table, headers, colalign=("left", "right", "left"), disable_numparse=True)


def which(rows: Sequence[Row]) -> str:
    """The rows' orders, as ranges. For cells, their dimensions, with the orders if those fit."""
    if not any(row.d for row in rows):
        return ranges(row.n for row in rows)
    by_d = [f"d = {d}, n = {ranges(r.n for r in own)}" for d, own in groupby(rows, lambda r: r.d)]
    text = "; ".join(by_d)
    return text if len(text) <= 50 else f"d = {ranges(row.d for row in rows)}"


def needed_for(report: Report, rows: Sequence[Row]) -> str:
    """The rows as a phrase for the book, such as "n = 7–11"."""
    if rows[0].d:
        return f"{counted(len(rows), 'cell')}, with {which(rows)}"
    return f"{THEOREMS[report.theorem].order} = {which(rows).replace('-', '–')}"


def unit(report: Report) -> str:
    """What one row of the coverage table is called."""
    return "cell" if any(row.d for row in report.rows) else "order"


def holds_for_all(report: Report) -> bool:
    return THEOREMS[report.theorem].every in report.for_all


def counted(count: int, noun: str) -> str:
    """The count with its noun, as in "1 file" or "1,200 files"."""
    return f"1 {noun}" if count == 1 else f"{count:,} {noun}s"


def existence(report: Report) -> str:
    """A clause that says for which orders the object was verified to exist, or "" if for none."""
    theorem = THEOREMS[report.theorem]
    if not (rows := [row for row in report.rows if row.status == "verified"]):
        return ""
    if rows[0].d:
        d, n = (ranges({getattr(row, key) for row in report.rows}, "..") for key in "dn")
        share = f"{len(rows):,} of the {counted(len(report.rows), 'cell')}"
        return f"for d = {d} and n = {n}, an {theorem.symbol}(d, n) exists in {share}"
    orders = ranges((row.n for row in rows), "..")
    return f"an {theorem.symbol}({theorem.order}) exists for {theorem.order} = {orders}"


def unclaimed(report: Report) -> str:
    """A sentence on the cells that are impossible or not known, or "" if there are none."""
    counts: Counter[str] = Counter(row.status for row in report.rows)
    if not (parts := [f"{counted(counts[s], 'cell')} {s}" for s in UNCLAIMED if counts[s]]):
        return ""
    return f"Not counted as verified: {' and '.join(parts)}."


def conclusion(report: Report) -> list[str]:
    """The closing paragraphs: what was verified, and whether the theorem follows for all orders."""
    theorem, exists = THEOREMS[report.theorem], existence(report)
    if any(fault.obligation == "incomplete" for fault in report.faults):
        return [f"NOT VERIFIED: {report.path} is incomplete. Run sbc certify again to finish it."]
    if not report.ok:
        problems = f"NOT VERIFIED: {report.path} has {counted(len(report.faults), 'problem')}."
        rest = f"Only a finite range is established: {exists}." if exists else ""
        return [f"{problems} {rest or 'No order was verified.'}"]

    counts = [counted(len(report.verdicts), "certificate")]
    if theorem.sums:
        noun, number = theorem.sums
        total = sum(number(row.n) for row in report.rows)
        counts = [counted(len(report.rows), "order"), f"{total:,} {noun}", *counts]
    each = unit(report)
    finite = f"Verified {each} by {each}: {exists} ({', '.join(counts)}). {unclaimed(report)}"

    if holds_for_all(report):
        coq = f"{NOT_RUN}: make prove has its kernel check the whole proof, those rules included"
        return [finite, f"By induction: {theorem.for_all}. {coq}."]
    if not theorem.for_all:
        return [finite, taken_on_trust(report)]
    more = f"For every {theorem.order}, certify N = 100 or more."
    return [finite, f"Only this finite range is established. {more}"]


def rules_behind_rows(report: Report) -> list[str]:
    """The rules that the checker trusted for the certificates of the rows, in order of name."""
    covering = {row.certificate for row in report.rows}
    findings = (v.finding for v in report.verdicts if v.finding and v.path in covering)
    return sorted({rule for finding in findings for rule in finding.trusts})


def taken_on_trust(report: Report) -> str:
    """Two sentences on the rules behind the rows."""
    *others, last = rules_behind_rows(report)
    rules = f"{', '.join(others)} or {last}" if others else last
    return (
        f"Each verified {unit(report)} rests on {rules}, proved in prose. {NOT_RUN}: "
        f"sbc prove has its kernel check {'those rules' if others else 'that rule'} too."
    )
