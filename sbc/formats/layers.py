"""A cube as layers of rows: one under another or side by side, with or without margins."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from itertools import product

from sbc.errors import InputError
from sbc.formats.entries import HOLES, Entries, Line, entry, from_layers
from sbc.formats.rows import NUMBER, Row, rows

NO_BRACKETS = str.maketrans("[](){}", "      ")


@dataclass(frozen=True)
class Layout:
    """n layers one under another. The margins, if any, are to the right of and under each layer."""

    n: int
    right: bool = False
    under: bool = False
    corner: bool = False
    through: bool = False

    @property
    def height(self) -> int:
        return self.n + self.under

    @property
    def row_count(self) -> int:
        return self.n * (self.height + self.through)

    def width(self, r: int) -> int:
        layer, row = divmod(r, self.height)
        return self.n + (layer < self.n and (self.right if row < self.n else self.corner))


def words(text: str) -> Iterator[Row]:
    """The rows of a table of numbers, in which bars and brackets only separate."""
    for line, fields in rows(text.translate(NO_BRACKETS)):
        yield Row(line, [w for field in fields for w in field.replace("|", " ").split() or [""]])


def is_heading(row: Row) -> bool:
    """Mostly words, as `layer 0` is. A row with one mistyped number is not."""
    if not any(sign.isalpha() for word in set(row.fields) if "#" not in word for sign in word):
        return False
    numeric = [word in HOLES or NUMBER.fullmatch(word) is not None for word in row.fields]
    surplus = 2 * sum(numeric) - len(numeric)
    return surplus < 0 or (surplus == 0 and not numeric[0])


def paragraphs(table: Iterable[Row]) -> list[list[Row]]:
    """The runs of rows between blank lines and headings."""
    runs: list[list[Row]] = [[]]
    for row in table:
        if row.fields and not is_heading(row):
            runs[-1].append(row)
        else:
            runs.append([])
    return [run for run in runs if run]


def read_layers(text: str) -> Entries:
    runs = paragraphs(words(text))
    if not (table := [row for run in runs for row in run]):
        raise InputError("there are no rows of numbers")
    for row in table:
        refuse_bad_entries(row)
    n = len(table)
    if all(len(row.fields) == n * n for row in table):
        return from_layers([[row.fields[i * n : (i + 1) * n] for row in table] for i in range(n)])
    layout = layout_of(table, runs)
    n, height = layout.n, layout.height
    layers = [[table[i * height + j].fields[:n] for j in range(n)] for i in range(n)]
    if layout.right and not ends_in_sums(table[: n * height], n):
        raise InputError(f"{shape_fault(table, runs)}, with at most their sums beside them")
    totals = [entry(table[i * height + n].fields[n]) for i in range(n) if layout.corner]
    return replace(from_layers(layers), margins=margins(table, layout), totals=totals)


def ends_in_sums(table: list[Row], n: int) -> bool:
    """A last column that is seldom the sum of its row is no margin, but a column too many."""
    long = [[entry(word) or 0 for word in row.fields] for row in table if len(row.fields) > n]
    return 2 * sum(sum(row[:n]) == row[n] for row in long) >= len(long)


def refuse_bad_entries(row: Row) -> None:
    try:
        for word in dict.fromkeys(row.fields):
            entry(word)
    except InputError as error:
        raise InputError(f"line {row.line}: {error}") from error


def layout_of(table: list[Row], runs: list[list[Row]]) -> Layout:
    """The layout that has this many rows, of these widths, with breaks between the layers."""
    width = len(table[0].fields)
    layouts = [Layout(width)] + [
        Layout(width - 1, True, under, corner, through)
        for under, corner in ((True, False), (True, True), (False, False))
        for through in (True, False)
        if width > 2
    ]
    layouts = [layout for layout in layouts if layout.row_count == len(table)]
    if not layouts:
        raise InputError(shape_fault(table, runs))
    layout = min(layouts, key=lambda layout: len(misfits(table, layout)))
    for row, expected in misfits(table, layout):
        raise InputError(f"line {row.line} has {len(row.fields)} entries, not {expected}")
    breaks = {run[0].line for run in runs}
    firsts = {row.line for row in table[: layout.n * layout.height + 1 : layout.height]}
    if len(runs) > 1 and not firsts <= breaks:
        raise InputError(shape_fault(table, runs))
    return layout


def misfits(table: list[Row], layout: Layout) -> list[tuple[Row, int]]:
    widths = map(layout.width, range(len(table)))
    return [(row, w) for row, w in zip(table, widths, strict=True) if len(row.fields) != w]


def shape_fault(table: list[Row], runs: list[list[Row]]) -> str:
    first = runs[0]
    for run in runs[1:]:
        if len(run) != len(first):
            return (
                f"the layer at line {run[0].line} has {len(run)} rows, "
                f"but the one at line {first[0].line} has {len(first)}"
            )
    return (
        f"this is no cube: {len(runs)} layer{'s' * (len(runs) > 1)} of {len(first)} "
        f"row{'s' * (len(first) > 1)}, the first of length {len(table[0].fields)}; "
        "a cube has n layers of n rows of length n"
    )


def margins(table: list[Row], layout: Layout) -> dict[Line, int | None]:
    n, height = layout.n, layout.height
    printed = {}
    for x, y in product(range(n), repeat=2):
        if layout.right:
            printed[2, x, y] = table[x * height + y].fields[n]
        if layout.under:
            printed[1, x, y] = table[x * height + n].fields[y]
        if layout.through:
            printed[0, x, y] = table[n * height + x].fields[y]
    return {line: entry(word) for line, word in printed.items()}
