"""One screen on a bundle: the cases, a grid of all n, and what was proved."""

from collections.abc import Iterator, Sequence
from itertools import groupby
from textwrap import fill, shorten

from tabulate import tabulate

from sbc.checker import Report, Row
from sbc.ranges import ranges

LETTERS = {
    "explicit": "E",
    "product": "P",
    "marked-design": "M",
    "point-deletion": "D",
    "other-design": "O",
}
FAILED = "!"
RULES = (
    "the cyclic TD(6, m), truncate and fill, point deletion with Construction 3.2, "
    "and strong induction"
)
PER_LINE, MOST_LINES = 20, 8


def letter(row: Row) -> str:
    return LETTERS[row.case] if row.status == "verified" else FAILED


def legend(rows: Sequence[Row]) -> list[tuple[str, str, list[int]]]:
    """The letter, the name and the orders of each case that occurs."""
    return [
        (sign, case, orders)
        for case, sign in {**LETTERS, "NOT VERIFIED": FAILED}.items()
        if (orders := [row.n for row in rows if letter(row) == sign])
    ]


def summary(report: Report) -> str:
    parts = [cases(report.rows), "\n".join(grid(report.rows))] if report.rows else []
    return "\n\n".join([*parts, *(fill(sentence, 79) for sentence in conclusion(report))])


def cases(rows: Sequence[Row]) -> str:
    table = [
        (f"{sign}  {case}", len(orders), shorten(ranges(orders), 50, placeholder=" ..."))
        for sign, case, orders in legend(rows)
    ]
    headers = ("case", "count", "orders n")
    return tabulate(table, headers, colalign=("left", "right", "left"), disable_numparse=True)


def grid(rows: Sequence[Row]) -> Iterator[str]:
    """Twenty orders to a line. In a long grid, like lines are merged and the rest cut short."""
    letters = {row.n: letter(row) for row in rows}
    lines = [
        (first, [letters.get(n, ".") for n in range(first, first + PER_LINE)])
        for first in sorted({n - n % PER_LINE for n in letters})
    ]
    shown = []
    for _, group in groupby(enumerate(lines), lambda x: (x[1][0] - PER_LINE * x[0], x[1][1])):
        like = [line for _, line in group]
        if len(lines) > MOST_LINES and len(like) > 1:
            shown.append((f"{like[0][0]}-{like[-1][0] + PER_LINE - 1}", like[0][1]))
        else:
            shown += [(str(first), signs) for first, signs in like]

    width = max(len(label) for label, _ in shown)
    for label, signs in [("n", [str(i % 10) for i in range(PER_LINE)]), *shown[:MOST_LINES]]:
        yield f"{label:>{width}}   {' '.join(signs[:10])}   {' '.join(signs[10:])}"
    if len(shown) > MOST_LINES:
        yield f"{'...':>{width}}   sbc coverage lists them all"


def conclusion(report: Report) -> list[str]:
    orders = [row.n for row in report.rows if row.status == "verified"]
    exists = f"an SBC(n) exists for n = {ranges(orders, '..')}"
    if any(fault.obligation == "incomplete" for fault in report.faults):
        return [f"NOT VERIFIED: {report.path} is incomplete. Run sbc certify again to finish it."]
    if not report.ok:
        count = len(report.faults)
        return [
            f"NOT VERIFIED: {report.path} has {count} problem{'s' * (count != 1)}. "
            + (
                f"Only a finite range is established: {exists}."
                if orders
                else "No order was verified."
            )
        ]
    finite = (
        f"Verified order by order: {exists} ({len(orders)} order{'s' * (len(orders) != 1)}, "
        f"{sum(3 * n * n for n in orders):,} line sums, {len(report.verdicts)} certificates)."
    )
    if report.every_n:
        every = "Theorem 4.1 holds for every n >= 2, relative to four rules proved in prose"
        return [finite, f"By induction: {every}: {RULES}."]
    return [finite, "Only this finite range is established. For every n, certify N = 100 or more."]
