"""The rows of a graph's text, without its headings."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import takewhile

from sbc.errors import InputError
from sbc.formats import frames, notes, tables
from sbc.formats.decision import Flags
from sbc.formats.graphs.edges import JOINED, is_edge_data
from sbc.formats.rows import Row, rows
from sbc.formats.tables import Table
from sbc.formats.words import NUMBER

COLUMN_NAME = re.compile(
    r"(?i)source|target|src|dst|from|to|[uv]|(node|vertex|end|v|x)[ _]?[12ab]?"
)
NAUTY_TITLE = re.compile(r"Graph \d+,? order (\d{1,9})\.?")
NO_TITLE = re.compile(r"[(\[{][^\s,]+[\s,].*|\d+ +\d+")
EMPTY_LIST = re.compile(r"(?m)^([ \t]*\w+ *:)[ \t;]*$")
WHOLE = re.compile(r"[+-]?\d+(?:[.,]0*|(?:\.\d*)?[eE]\+\d+)?")
NO_NEIGHBOURS = "∅"


def framings(text: str, flags: Flags) -> Iterator[Table]:
    if re.search(r"(?m)^[ \t]*\w+ *-> *\w+,? +\w+(?:[ ,]+\w+)* *$", text):
        text = text.replace("->", ":")
    if len(re.findall(r"(?m)^[ \t]*\w+ *: *\w", text)) > 1:
        text = EMPTY_LIST.sub(rf"\1 {NO_NEIGHBOURS}", text)
    found = [without_data(row) for row in rows(text)]
    if sum(bool(NAUTY_TITLE.fullmatch(str(row))) for row in found) > 1:
        raise InputError("there are several graphs; give one graph at a time")
    headings = heading_lines([row for row in found if row.fields], flags)
    table = tables.of_rows(found, lambda row: row.line in headings)
    if not table.rows:
        told = notes.on_headings([(row.line, str(row)) for row in table.headings[:1]])
        raise InputError(" ".join(["no edges were found.", *told]))
    return frames.framings(table, flags)


def without_data(row: Row) -> Row:
    """networkx writes a third field for the edge's data."""
    has_data = len(row.fields) == 3 and row.fields[2] and is_edge_data(row.fields[2])
    return row._replace(fields=row.fields[:2]) if has_data else row


def heading_lines(filled: Sequence[Row], flags: Flags) -> set[int]:
    """A title or a row of column names comes first, and begins with words that are no vertices."""
    lines_with = Counter(word for row in filled for word in set(row.fields))
    lone = {w for w, lines in lines_with.items() if lines == 1 and not WHOLE.fullmatch(w)}
    numbered = any(all(map(NUMBER.fullmatch, row.fields)) for row in filled)

    def may_be_heading(row: Row) -> bool:
        if row.label:  # among numbered lists, `n = 5` is no list
            return filled[-1].label.isdigit() and not row.label.isdigit()
        words = [word for word in row.fields if word]
        return lone.issuperset(words if len(words) == 2 else words[:1]) and not is_data(row, words)

    def is_heading(row: Row) -> bool:
        names_columns = all(map(COLUMN_NAME.fullmatch, row.fields))
        return len(row.fields) != 2 or (
            flags["header"] is not False and (numbered or names_columns)
        )

    opening = list(takewhile(may_be_heading, filled))
    count = max((i for i, row in enumerate(opening, 1) if is_heading(row)), default=0)
    return {row.line for row in opening[:count]}


def is_data(row: Row, words: list[str]) -> bool:
    """Though its first word occurs only here: a row of a matrix, or edges of some other form."""
    is_matrix_row = len(words) > 2 and set(words[1:]) <= {"0", "1"}
    if is_matrix_row or NO_TITLE.fullmatch(words[0]) or str(row).count('"') == 1:
        return True
    return not JOINED.sub("", str(row)).strip(" .") or is_run_together(row.fields)


def is_run_together(words: list[str]) -> bool:
    """As in `ab ac bc`: words of two signs, each of which recurs."""
    signs = Counter("".join(words))
    return len(words) > 2 and set(map(len, words)) == {2} and min(signs.values()) > 1


def stated_order(table: Table) -> int | None:
    titles = (NAUTY_TITLE.fullmatch(str(row)) for row in table.headings)
    return next((int(title[1]) for title in titles if title), None)
