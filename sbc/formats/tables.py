"""A table without its frame: the headings, the row of column names, and the column of row names.

Where the file shows its frame there is one table. Where a frame would look like data, as the
numbers that pandas puts round a table do, there is the table as it stands and then each guess.
"""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any

from sbc.formats import notes
from sbc.formats.brackets import Group
from sbc.formats.decision import Basis, Flags, Reading, T
from sbc.formats.rows import Row
from sbc.formats.source import Source
from sbc.formats.words import BITS, NUMBER, TOTAL, counts, label

INDEX_NAME = re.compile(
    r"(?i)(?:blocks?|points?|lines?|treatments?|vertex|edge|row|id|index|no\.?|nr|number|name)"
    r"(?: *[/\\].*)?|Unnamed: 0"
)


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
        form = " and".join([f"{form}, with{guessed[0]}", *guessed[1:]]) if guessed else form
        return Reading(
            form, Basis.GUESSED if guessed else basis, read, {**flags, **self.flags}, told
        )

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


GUESSES = {"header": " a header", "index": " row numbers"}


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
        headings += [row] * bool(row.fields)
        runs += [[]] * bool(runs[-1])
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


def framings(table: Table, flags: Flags) -> Iterator[Table]:
    """Each way to take the frame off. `flags` may say whether there is a `header` or an `index`."""
    if not table.rows:
        return
    for headed in headers(table, flags.get("header")):
        if headed.rows:
            yield from indices(headed, flags.get("index"))


def headers(table: Table, told: object) -> Iterator[Table]:
    top = table.rows[0].fields
    if told is not None:
        named = len(table.header) >= table.width - 1 and len(table.header) > 1
        yield table.under_first_row() if told and not named else table
    elif len(table.rows) > 3 and has_named_corner(table) and is_index_name(table.lists[1]):
        headed = table.under_first_row()
        yield replace(headed.under_first_row(), header=top, corner=table.lists[1][0])
    elif len(table.rows) > 2 and (
        has_empty_corner(table) or has_named_corner(table) or names_both_sides(table)
    ):
        yield table.under_first_row()
    elif len(table.rows) > 2 and len(top) > 1 and names_columns(top):
        yield replace(table, flags={"header": False})
        yield replace(table.under_first_row(), flags={"header": True})
    else:
        yield table


def names_columns(top: list[str]) -> bool:
    """They count, perhaps after a corner."""
    return counts(top) or (len(top) > 2 and not top[0].isdigit() and counts(top[1:]))


def names_both_sides(table: Table) -> bool:
    """The same names stand above and beside a square, as round an adjacency matrix."""
    top, *rest = table.lists
    names = [word for word in top if word]
    is_square = 2 < len(names) == len(rest) and all(len(row) == len(rest) + 1 for row in rest)
    return is_square and len(set(top)) == len(top) and names == [row[0] for row in rest]


def has_named_corner(table: Table) -> bool:
    top, *rest = table.lists
    is_corner = INDEX_NAME.fullmatch(top[0]) and all(top[0] not in row for row in rest)
    return bool(is_corner) and len(set(top)) == len(top) > 2


def has_empty_corner(table: Table) -> bool:
    """As in `,0,1,2` over rows that each have their own name."""
    top, levels = table.rows[0].fields, indent(table.rows[0].fields)
    if not levels or len(set(top[levels:])) < len(top) - levels or table.header[1:]:
        return False
    first = table.paragraphs[0][1:] or table.paragraphs[1]
    under = [tuple(row.fields[:levels]) for row in first]
    distinct = len(set(under)) == len(under) and all(map(all, under))
    return bool(under) and distinct and (counts(top[levels:]) or len(under) > 3)


def indices(table: Table, told: object) -> Iterator[Table]:
    if table.width < 2 or any(table.labels) or told is False or not all(table.lists):
        yield table
    elif told or names_rows(table):
        yield table.beside_first_column()
    elif len(table.rows) > 1 and numbers_rows(table):
        yield replace(table, flags={**table.flags, "index": False})
        yield replace(table.beside_first_column(), flags={**table.flags, "index": True})
    else:
        yield table


def names_rows(table: Table) -> bool:
    """Whether the header, or the column itself, shows that the first column is not data."""
    header, firsts = table.header, [row[0] for row in table.lists]
    firsts = firsts if period(firsts) else firsts[: len(table.paragraphs[0])]
    if len(header) > 1 and not header[0] and header[1] and len(header) >= table.width:
        return True
    if len(table.rows) < (2 if header else 3) or len(period(firsts)) < 2:
        return False
    if not any(NUMBER.fullmatch(row[0]) or row[0] in BITS for row in table.lists):
        others = [word for row in table.lists for word in row[1:]]
        distinct = set(others)
        are_entries = 2 * len(distinct) <= len(others) or all(map(NUMBER.fullmatch, distinct))
        are_names = (table.width > 2 or len(firsts[0]) > 1) and not re.match(
            r"\W*\d+ ", firsts[0] + " "
        )
        return distinct.isdisjoint(firsts) and are_entries and are_names
    if len(set(firsts)) < min(len(firsts), len(table.paragraphs[0])):
        return False
    if (len(header) >= table.width or is_pair_of_names(header)) and INDEX_NAME.fullmatch(
        table.corner or header[0]
    ):
        return stem(header[0]) not in map(stem, header[1:])
    numbered = [re.sub(r"^\D+", "", name) for name in header]
    return len(header) == table.width - 1 and counts(numbered) and numbers_rows(table)


def stem(name: str) -> str:
    return name.rstrip("0123456789_ ").lower()


def numbers_rows(table: Table) -> bool:
    """Whether the first column counts the rows, all through or in each of equal parts."""
    if table.lists[0][0] not in ("0", "1") or table.lists[1][0] not in ("1", "2"):
        return False
    return counts(period([row[0] for row in table.lists if not TOTAL.fullmatch(row[0])]))


def period(words: list[str]) -> list[str]:
    """The distinct words that these repeat, once or more; none if they are anything else."""
    part = words[: len(set(words))]
    return part if part and words == part * (len(words) // len(part)) else []


def of_group(source: Source, group: Group, told: Sequence[str], flags: Flags) -> Iterator[Table]:
    """A list of lists has no frame, unless it comes with the names of its columns."""
    header = source.array.header if source.array else ()
    table = of_lists(group.value, header, told)
    return indices(table, flags.get("index")) if header else iter([table])
