"""A cube as layers of rows: one under another, with or without margins, or side by side."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import partial
from itertools import product

from sbc.errors import InputError
from sbc.formats.calls import shaped
from sbc.formats.cubes.entries import MOST_AXES, Entries, Line, entry, from_lists
from sbc.formats.cubes.request import Request, choosing
from sbc.formats.decision import Basis, Reading, refusal
from sbc.formats.notes import plural
from sbc.formats.rows import Row
from sbc.formats.tables import Table
from sbc.formats.words import TOTAL


@dataclass(frozen=True)
class Layout:
    """n layers one under another. The margins, if any, are to the right of and under each layer.

    The sums `through` the layers come last, and may be `bordered` with margins of their own.
    """

    n: int
    right: bool = False
    under: bool = False
    corner: bool = False
    through: bool = False
    bordered: bool = False

    @property
    def height(self) -> int:
        return self.n + self.under

    @property
    def row_count(self) -> int:
        return self.n * (self.height + self.through) + self.bordered

    def width(self, r: int) -> int:
        layer, row = divmod(r, self.height)
        has_margins = layer < self.n or self.bordered
        return self.n + (has_margins and (self.right if row < self.n else self.corner))


def stacked(table: Table, request: Request) -> Iterator[Reading[Entries]]:
    if not request.admits(3):
        return
    fitting = [layout for layout in layouts(table) if not layout_fault(table, layout)]
    names = [*table.labels, *table.header]
    if any(map(TOTAL.fullmatch, names)):
        fitting = [layout for layout in fitting if layout.right]
    for layout in fitting:
        form = f"{plural(layout.n, 'layer')}{' with their sums' * layout.right}"
        basis = Basis.PLAIN if layout is fitting[0] else Basis.GUESSED
        flags = choosing("layers", 3) if layout is fitting[0] else {}
        yield table.reading(form, basis, partial(read_stacked, table, layout), **flags)
    if not fitting:
        faults = [layout_fault(table, layout) for layout in layouts(table) if not layout.bordered]
        fault = entry_fault(table) or next(filter(None, faults), shape_fault(table))
        yield refusal(Basis.GUESSED, fault, {"shape": "layers", **table.flags})


def side_by_side(table: Table, request: Request) -> Iterator[Reading[Entries]]:
    """An empty column may part them."""
    n = len(table.rows)
    step = n + all(not any(row[n :: n + 1]) for row in table.lists)
    if n > 1 and request.admits(3) and all(len(row) == (n - 1) * step + n for row in table.lists):
        layers = [[row[i * step : i * step + n] for row in table.lists] for i in range(n)]
        read = partial(read_checked, table, layers, 3)
        yield table.reading(f"{n} layers side by side", Basis.PLAIN, read, shape="layers")


def slices(table: Table, request: Request) -> Iterator[Reading[Entries]]:
    """In another dimension than 3. A cube that has lost or gained layers may look the same."""
    n = table.width
    if (table.size or table.is_guessed) and not request.d:
        return
    for d in range(2, MOST_AXES):
        if d != 3 and n > 1 and n ** (d - 1) == len(table.rows) and request.admits(d):
            if all(len(row) == n for row in table.lists):
                is_square = (
                    d == 2 and not table.is_text
                )  # and in brackets, which show that it is whole
                basis = Basis.PLAIN if request.d or is_square else Basis.GUESSED
                read = partial(read_checked, table, shaped(table.lists, [n] * (d - 1)), d)
                form = f"an array of {d} dimensions, row after row"
                yield table.reading(form, basis, read, **choosing("layers", d))
            return


def read_checked(table: Table, lists: list[object] | list[list[list[str]]], d: int) -> Entries:
    try:
        return from_lists(lists, d)
    except InputError as error:
        raise InputError(entry_fault(table) or str(error)) from error


def read_stacked(table: Table, layout: Layout) -> Entries:
    n, height, rows = layout.n, layout.height, table.rows
    layers = [[rows[i * height + j].fields[:n] for j in range(n)] for i in range(n)]
    if fault := entry_fault(table):
        raise InputError(fault)
    if layout.bordered:
        require_border(rows[n * height :])
    totals = [entry(rows[i * height + n].fields[n]) for i in range(n) if layout.corner]
    return replace(from_lists(layers), margins=margins(rows, layout), totals=totals)


def layouts(table: Table) -> list[Layout]:
    """Those with this many rows, the best fit first."""
    width = len(table.lists[0])
    with_margins = [
        Layout(width - 1, True, under, corner, through)
        for under, corner in ((True, False), (True, True), (False, False))
        for through in (True, False)
    ] + [Layout(width - 1, True, True, True, True, bordered=True)]
    found = [Layout(width), *(with_margins if width > 2 else [])]
    found = [layout for layout in found if layout.row_count == len(table.rows)]
    return sorted(found, key=lambda layout: len(misfits(table.rows, layout)))


def layout_fault(table: Table, layout: Layout) -> str:
    """The rows must have its widths, with any breaks between the layers."""
    for row, expected in misfits(table.rows, layout):
        return f"line {row.line} has {len(row.fields)} entries, not {expected}"
    last = layout.n * layout.height
    firsts = {row.line for row in table.rows[: last + 1 : layout.height]}
    if len(table.paragraphs) > 1 and not firsts <= table.starts:
        return shape_fault(table)
    if layout.right and not entry_fault(table) and not ends_in_sums(table.rows[:last], layout.n):
        return f"{shape_fault(table)}, with at most their sums beside them"
    return ""


def ends_in_sums(rows: list[Row], n: int) -> bool:
    """A last column that is seldom the sum of its row is no margin, but a column too many."""
    long = [numbers(row) for row in rows if len(row.fields) > n]
    long = [row for row in long if any(row)] or long
    return 2 * sum(sum(row[:n]) == row[n] for row in long) >= len(long)


def numbers(row: Row) -> list[int]:
    return [0 if word == "0" else entry(word) or 0 for word in row.fields]


def require_border(rows: list[Row]) -> None:
    """The last row and the last column are the sums of the others."""
    square = list(map(numbers, rows))
    if any(2 * line[-1] != sum(line) for line in [*square, *zip(*square, strict=True)]):
        raise InputError(f"the sums from line {rows[0].line} on do not add up to their margins")


def entry_fault(table: Table) -> str:
    for word in dict.fromkeys(word for row in table.lists for word in row):
        try:
            entry(word)
        except InputError as error:
            return f"line {next(row.line for row in table.rows if word in row.fields)}: {error}"
    return ""


def misfits(table: list[Row], layout: Layout) -> list[tuple[Row, int]]:
    widths = map(layout.width, range(len(table)))
    return [(row, w) for row, w in zip(table, widths, strict=True) if len(row.fields) != w]


def shape_fault(table: Table) -> str:
    first, *others = runs = table.paragraphs
    for run in others:
        if len(run) != len(first):
            return (
                f"the layer at line {run[0].line} has {len(run)} rows, "
                f"but the one at line {first[0].line} has {len(first)}"
            )
    return (
        f"this is no cube: {plural(len(runs), 'layer')} of {plural(len(first), 'row')}, "
        f"the first of length {len(first[0].fields)}; a cube has n layers of n rows of length n"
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
