"""A table of fields, from the rows of a text or from a list of lists, and its headings."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any

from sbc.formats import notes
from sbc.formats.decision import Basis, Flags, Reading, T
from sbc.formats.rows import Row
from sbc.formats.words import label

INDEX_NAME = re.compile(
    r"(?i)(?:blocks?|points?|lines?|treatments?|vertex|edge|row|id|index|no\.?|nr|number|name)"
    r"(?: *[/\\].*)?|Unnamed: 0"
)
GUESSES = {"header": "a header", "index": "row numbers"}


@dataclass(frozen=True)
class Table:
    """`header` names the columns of `rows`, and `corner` names the column of their labels.

    `starts` are the lines that begin a paragraph. `flags` say which of the frame was guessed.
    `size` is the order that the file gives with it.
    """

    rows: list[Row]
    starts: frozenset[int] = frozenset()
    headings: Sequence[Row] = ()
    header: Sequence[str] = ()
    corner: str = ""
    flags: Flags = field(default_factory=dict)
    remarks: Sequence[str] = ()
    size: int | None = None

    @property
    def is_text(self) -> bool:
        """Or else it is a list of lists, which has no lines and no paragraphs."""
        return bool(self.starts)

    @property
    def is_guessed(self) -> bool:
        return any(self.flags.values())

    def place(self, row: Row) -> str:
        return f"{'line' if self.is_text else 'item'} {row.line}"

    @cached_property
    def lists(self) -> list[list[str]]:
        return [row.fields for row in self.rows]

    @cached_property
    def width(self) -> int:
        return max(map(len, self.lists), default=0)

    @cached_property
    def labels(self) -> list[str]:
        return [row.label for row in self.rows]

    @cached_property
    def paragraphs(self) -> list[list[Row]]:
        runs: list[list[Row]] = []
        for row in self.rows:
            if row.line in self.starts or not runs:
                runs.append([])
            runs[-1].append(row)
        return runs

    def reading(
        self, form: str, basis: Basis, read: Callable[[], T], /, *remarks: str, **flags: Any
    ) -> Reading[T]:
        """A reading of this table, which is no surer than its frame."""
        guessed = [what for name, what in GUESSES.items() if self.flags.get(name)]
        told = [
            *remarks,
            *notes.on_headings([(row.line, str(row)) for row in self.headings]),
            *notes.on_labels(self.labels, "the names of rows"),
            *self.remarks,
        ]
        if guessed:
            form, basis = f"{form}, framed by {' and '.join(guessed)}", Basis.GUESSED
        return Reading(form, basis, read, {**flags, **self.flags}, told)

    def under_first_row(self) -> Table:
        """The first row as a header. It may come again at the top of each paragraph."""
        top = self.rows[0].fields
        again = [run[0] for run in self.paragraphs]
        gone = again if all(row.fields == top for row in again) else self.rows[:1]
        lines = {row.line for row in gone}
        starts = frozenset(
            row.line for run in self.paragraphs for row in run[run[0].line in lines :][:1]
        )
        rows = [row for row in self.rows if row.line not in lines]
        top, rows = top[min((indent(row.fields) for row in rows), default=0) :], unindented(rows)
        headings = sorted([*self.headings, *gone])
        return replace(self, rows=rows, starts=starts, headings=headings, header=top)

    def beside_first_column(self) -> Table:
        """The first column as the names of the rows."""
        rows = [Row(line, fields[1:], fields[0]) for line, fields, _ in self.rows]
        if len(self.header) < self.width and not is_pair_of_names(self.header):
            return replace(self, rows=rows)
        return replace(
            self, rows=rows, header=self.header[1:], corner=self.corner or self.header[0]
        )


def of_lists(
    lists: Iterable[Sequence[Any]], header: Sequence[str] = (), remarks: Sequence[str] = ()
) -> Table:
    """A list of lists as a table. Each row counts as a line."""
    rows = [
        Row(line, [item if type(item) is str else as_field(item) for item in items])
        for line, items in enumerate(lists, 1)
    ]
    return Table(rows, header=header, remarks=remarks)


def as_field(item: Any) -> str:
    return label(item) if isinstance(item, list | dict) else "null" if item is None else str(item)


def of_rows(rows: Iterable[Row], is_heading: Callable[[Row], bool]) -> Table:
    """The rows that are no headings. The heading just above them may name their columns."""
    runs: list[list[Row]] = [[]]
    headings = []
    for row in rows:
        if row.fields and not is_heading(row):
            runs[-1].append(row)
            continue
        if row.fields:
            headings.append(row)
        runs.append([])
    if not (runs := [run for run in runs if run]):
        return Table([], headings=headings)
    above = [row.fields for row in headings if row.line < runs[0][0].line]
    header, corner = above[-1] if above else [], ""
    if len(above) > 1 and is_index_name(header) and len(above[-2]) >= len(runs[0][0].fields):
        header, corner = above[-2], header[0]
    header = header[min(indent(header), *(indent(row.fields) for row in runs[0])) :]
    data = [row for run in runs for row in unindented(run)]
    return Table(data, frozenset(run[0].line for run in runs), headings, header, corner)


def is_index_name(fields: Sequence[str]) -> bool:
    """pandas prints it on a line of its own, under the header."""
    return len(fields) == 1 and bool(INDEX_NAME.fullmatch(fields[0]))


def is_pair_of_names(header: Sequence[str]) -> bool:
    """As in `block, points`, where the second names all the other columns."""
    return len(header) == 2 and all(map(INDEX_NAME.fullmatch, header))


def indent(fields: Sequence[str]) -> int:
    return next((i for i, word in enumerate(fields) if word), len(fields))


def unindented(run: list[Row]) -> list[Row]:
    """A table may stand anywhere on its sheet."""
    if not run or any(any(row.fields[:1]) for row in run):
        return run
    empty = min(indent(row.fields) for row in run)
    return [row._replace(fields=row.fields[empty:]) for row in run]
