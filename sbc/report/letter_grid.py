"""A letter for each row of the coverage table, and the rows as a grid of letters."""

from collections.abc import Iterator, Sequence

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
    """The lines of the grid: one for each dimension if there are any, or else for twenty orders."""
    return (by_dimension if rows[0].d else by_twenties)(rows, theorem)


def by_twenties(rows: Sequence[Row], theorem: str) -> Iterator[str]:
    """Twenty orders to a line. In a long grid, equal neighbours are merged and the rest cut."""
    letters = {row.n: letter(row, theorem) for row in rows}
    lines = [
        (first, [letters.get(n, ".") for n in range(first, first + PER_LINE)])
        for first in sorted({n - n % PER_LINE for n in letters})
    ]
    shown: list[tuple[str, list[str]]] = []
    run_start = 0
    for i, (first, signs) in enumerate(lines):
        repeats = i > 0 and lines[i - 1] == (first - PER_LINE, signs)
        if repeats and len(lines) > MOST_LINES:
            shown[-1] = f"{run_start}-{first + PER_LINE - 1}", signs
        else:
            run_start = first
            shown.append((str(first), signs))

    width = max(len(label) for label, _ in shown)
    head = THEOREMS[theorem].order, [str(i % 10) for i in range(PER_LINE)]
    for label, signs in [head, *shown[:MOST_LINES]]:
        yield f"{label:>{width}}   {' '.join(signs[:10])}   {' '.join(signs[10:])}"
    if len(shown) > MOST_LINES:
        yield f"{'...':>{width}}   sbc coverage lists them all"


def by_dimension(rows: Sequence[Row], theorem: str) -> Iterator[str]:
    """A line for each dimension, in bands of sixty orders. A long grid is cut short."""
    letters = {(row.d, row.n): letter(row, theorem) for row in rows}
    tens = sorted({row.n - row.n % 10 for row in rows})
    bands = [tens[i : i + PER_BAND] for i in range(0, len(tens), PER_BAND)]
    for i, band in enumerate(bands[:MOST_BANDS]):
        heading = "     n  " + " ".join(f"{ten:<10}" for ten in band).rstrip()
        yield f"\n{heading}" if i else heading
        yield " " * 8 + " ".join("0123456789" for _ in band)
        for d in sorted({row.d for row in rows}):
            signs = ("".join(letters.get((d, ten + i), ".") for i in range(10)) for ten in band)
            yield f"{f'd = {d}':>6}  {' '.join(signs)}"
    if len(bands) > MOST_BANDS:
        yield "   ...  sbc coverage lists them all"
