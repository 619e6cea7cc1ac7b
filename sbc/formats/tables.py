"""The one kind of table that every form reads, from the body of a text or from a list of lists.

point,B1,B2,B3        the corner, and the header
Ann,1,1,0             a label, and the fields of a row
"""

import re
from bisect import bisect
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import groupby
from operator import attrgetter
from typing import Any, Self

from sbc.errors import InputError
from sbc.formats import notes
from sbc.formats.decision import Basis, Flags, Reading, T
from sbc.formats.rows import Dialect, Row, filled_lines, separators_in
from sbc.formats.source import Source
from sbc.formats.text import excerpt
from sbc.formats.words import INDEX_NAME, stem

PACKED = re.compile(r"[0-9A-Za-z∞*.-]{2,}")
BLANK = " \t,;\"'"
GUESSES = {"header": "a header", "index": "row numbers"}


@dataclass(frozen=True)
class Table:
    """`header` names the columns of `rows`, and `corner` names the column of their labels.

    A row is a `unit` of the file, such as a line. `said` is what the file states beside the table.
    `top` are the rows that were taken as a header, and `flags` say whether that was a guess.
    `remarks` and `unread` are as in a `Reading`.
    """

    rows: list[Row]
    unit: str = "line"
    header: Sequence[str] = ()
    corner: str = ""
    said: Mapping[str, Any] = field(default_factory=dict)
    top: Sequence[Row] = ()
    flags: Flags = field(default_factory=dict)
    remarks: Sequence[str] = ()
    unread: str = ""

    @classmethod
    def of_body(cls, source: Source) -> Self:
        """The table of the body, in paragraphs. The heading just above may be its header."""
        lines, texts = filled_lines(source.body), source.body.split("\n")
        dialect = Dialect.of([line for _, line in lines])
        ignored = set() if source.is_titled else {number for number, _ in source.comments}
        blank = [i for i, text in enumerate(texts, 1) if not text.strip(BLANK) and i not in ignored]
        if not lines:
            begins = f"the text begins {excerpt(source.plain)!r}"
            raise InputError(f"there are no {source.data}; {begins}")
        paragraphs = cls([dialect.row(line, i, bisect(blank, i)) for i, line in lines]).paragraphs
        rows = unindented([row for p in paragraphs for row in (unindented(p) if p[1:] else p)])
        table = cls(rows, unread=stray_line(rows, dialect))
        above = [row for row in source.headings if row.line < rows[0].line]
        if len(above) > 1 and len(above[-2].fields) >= table.width - 1 and is_corner(above[-1]):
            table = replace(table, corner=above.pop().fields[0])
        if not above or not (source.is_titled or is_header(above[-1], dialect, table.width)):
            return table
        header = dialect._replace(has_labels=False).row(above[-1].text)
        return replace(table, header=unindented([header, *paragraphs[0]])[0].fields)

    @property
    def is_text(self) -> bool:
        """Whether it came from lines of text, and not from a list of lists."""
        return self.unit == "line"

    @property
    def is_guessed(self) -> bool:
        return any(self.flags.values())

    @cached_property
    def lists(self) -> list[list[str]]:
        return [row.fields for row in self.rows]

    @cached_property
    def unpacked(self) -> list[list[str]]:
        """The fields, or else the signs of each row if that is one word, such as `0110`."""
        is_packed = all(len(row) == 1 and PACKED.fullmatch(row[0]) for row in self.lists)
        return [list(row[0]) for row in self.lists] if is_packed else self.lists

    @cached_property
    def width(self) -> int:
        return max(map(len, self.lists), default=0)

    @cached_property
    def labels(self) -> list[str]:
        return [row.label for row in self.rows]

    @cached_property
    def paragraphs(self) -> list[list[Row]]:
        return [list(rows) for _, rows in groupby(self.rows, attrgetter("part"))]

    def place(self, row: Row) -> str:
        return f"{self.unit} {row.line}"

    def quoted(self, row: Row) -> str:
        return f"{self.place(row)}: {excerpt(' '.join(row.fields))!r}"

    def reading(
        self, form: str, basis: Basis, read: Callable[[], T], /, *remarks: str, **flags: Any
    ) -> Reading[T]:
        """A reading of this table. It is a guess if the table's header or labels are."""
        told = notes.on_headings([(row.line, str(row)) for row in self.top])
        told += [*notes.on_labels(self.labels, "the names of rows"), *self.remarks]
        if guessed := [what for name, what in GUESSES.items() if self.flags.get(name)]:
            form, basis = f"{form}, framed by {' and '.join(guessed)}", Basis.GUESSED
        return Reading(form, basis, read, {**flags, **self.flags}, [*remarks, *told], self.unread)

    def with_fields(self, change: Callable[[list[str]], list[str]]) -> Self:
        return replace(self, rows=[row._replace(fields=change(row.fields)) for row in self.rows])

    def flagged(self, **flags: bool) -> Self:
        return replace(self, flags={**self.flags, **flags})

    def without(self, top: Sequence[Row]) -> "Table":
        """The table without these rows, which head it or its paragraphs."""
        gone = {row.line for row in top}
        rows = unindented([row for row in self.rows if row.line not in gone])
        unread = "" if any(f"line {line}," in self.unread for line in gone) else self.unread
        return Table(rows, said=self.said, top=[*self.top, *top], flags=self.flags, unread=unread)

    def under_first_row(self) -> "Table":
        """The table with its first row as the header, which may come again in each paragraph."""
        header, firsts = self.lists[0], [rows[0] for rows in self.paragraphs]
        top = firsts if all(row.fields == header for row in firsts) else firsts[:1]
        margin = min((indent(row) for row in self.lists[1:] if row != header), default=0)
        return replace(self.without(top), header=header[margin:])

    def beside_first_column(self) -> Self:
        """The table with its first column as the labels of the rows."""
        rows = [Row(row.line, row.fields[1:], row.fields[0], part=row.part) for row in self.rows]
        if len(self.header) < self.width and not is_pair_of_names(self.header):
            return replace(self, rows=rows)
        corner = self.corner or self.header[0]
        return replace(self, rows=rows, header=self.header[1:], corner=corner)


def stray_line(rows: list[Row], dialect: Dialect) -> str:
    """A doubt about the first or last row, if it lacks the separator that the others have."""
    has_fields = 2 * sum(len(row.fields) > 1 for row in rows) > len(rows)
    is_ruled = dialect.separator != "|" or rows[len(rows) // 2].text.startswith("|")  # not a margin
    for row in (rows[0], rows[-1]):
        if has_fields and is_ruled and (len(row.fields) < 2 or dialect.separator not in row.text):
            return f"line {row.line}, {excerpt(row.text)!r}, is not written like the others"
    return ""


def is_header(row: Row, dialect: Dialect, width: int) -> bool:
    """Whether a heading has the shape of the table, and so cannot be a mere title."""
    if dialect.separator:
        return dialect.separator in separators_in(row.text) and len(row.fields) >= width - 1
    numbered = [name for name in row.fields if re.fullmatch(r"\D+\d+", name)]
    return len(numbered) >= max(width - 1, 2) and len(set(map(stem, numbered))) == 1


def is_corner(row: Row) -> bool:
    """Whether the row only names the index. pandas prints that under the header."""
    return len(row.fields) == 1 and bool(INDEX_NAME.fullmatch(row.fields[0]))


def is_pair_of_names(header: Sequence[str]) -> bool:
    """Whether the header is like `block, points`, whose second word names all the other columns."""
    return len(header) == 2 and all(map(INDEX_NAME.fullmatch, header))


def indent(fields: Sequence[str]) -> int:
    """The number of empty fields at the start."""
    return next((i for i, word in enumerate(fields) if word), len(fields))


def unindented(rows: list[Row]) -> list[Row]:
    """The rows without the empty columns to their left. A table may stand anywhere on its sheet."""
    if not rows or any(any(row.fields[:1]) for row in rows):
        return rows
    empty = min(indent(row.fields) for row in rows)
    return [row._replace(fields=row.fields[empty:]) for row in rows]
