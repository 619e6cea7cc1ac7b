"""A letter for each row of the coverage table, and the rows as a grid of letters."""

from collections.abc import Iterator, Sequence
from itertools import groupby

from sbc.checker import Row
from sbc.checker.theorems import THEOREMS

FAILED = "!"
UNCLAIMED = {"impossible": "x", "not known": "?"}
PER_LINE, MOST_LINES = 20, 8
PER_BAND, MOST_BANDS = 6, 2  # tens of orders side by side, when each dimension has a line


def letter(row: Row, theorem: str) -> str:
    if row.status == "verified":
        return THEOREMS[theorem].cases[row.case]
    return UNCLAIMED.get(row.status, FAILED)


def legend(rows: Sequence[Row], theorem: str) -> list[tuple[str, str, list[Row]]]:
    """The letter, the name and the rows of each case that occurs."""
    names = {**THEOREMS[theorem].cases, **UNCLAIMED, "NOT VERIFIED": FAILED}
    return [
        (sign, name, own)
        for name, sign in names.items()
        if (own := [row for row in rows if letter(row, theorem) == sign])
    ]


def grid(rows: Sequence[Row], theorem: str) -> Iterator[str]:
    return (by_dimension if rows[0].d else by_twenties)(rows, theorem)


def by_twenties(rows: Sequence[Row], theorem: str) -> Iterator[str]:
    """In a long grid, like lines are merged and the rest cut short."""
    letters = {row.n: letter(row, theorem) for row in rows}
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
    head = THEOREMS[theorem].order, [str(i % 10) for i in range(PER_LINE)]
    for label, signs in [head, *shown[:MOST_LINES]]:
        yield f"{label:>{width}}   {' '.join(signs[:10])}   {' '.join(signs[10:])}"
    if len(shown) > MOST_LINES:
        yield f"{'...':>{width}}   sbc coverage lists them all"


def by_dimension(rows: Sequence[Row], theorem: str) -> Iterator[str]:
    letters = {(row.d, row.n): letter(row, theorem) for row in rows}
    tens = sorted({row.n - row.n % 10 for row in rows})
    bands = [tens[i : i + PER_BAND] for i in range(0, len(tens), PER_BAND)]
    for i, band in enumerate(bands[:MOST_BANDS]):
        yield ("\n" * (i > 0) + "     n  " + " ".join(f"{ten:<10}" for ten in band)).rstrip()
        yield " " * 8 + " ".join("0123456789" for _ in band)
        for d in sorted({row.d for row in rows}):
            signs = ("".join(letters.get((d, ten + i), ".") for i in range(10)) for ten in band)
            yield f"{f'd = {d}':>6}  {' '.join(signs)}"
    if len(bands) > MOST_BANDS:
        yield "   ...  sbc coverage lists them all"
