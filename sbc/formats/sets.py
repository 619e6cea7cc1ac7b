"""Blocks, triples or edges that are not one to a row. Each function makes a table where they are.

0 1 3 | 1 2 4        0-1-3, 1-2-4        013 124 235        0 1 2 3
2 3 5 | 3 4 6                                               1 2 3 4
                                                            3 4 5 6
"""

import re
from dataclasses import replace
from itertools import zip_longest

from sbc.formats import brackets
from sbc.formats.rows import Row
from sbc.formats.tables import Table
from sbc.formats.words import as_field

PACKED = re.compile(r"[0-9A-Za-z∞]{2,}\.?")
HYPHENATED = re.compile(r"[\w∞]+(?:[-–][\w∞]+)+")
BETWEEN_SETS = (r"[;|\t/]", r"[;|\t/,]", r"[;|\t/]|\s{2,}", r"[;|]|(?<![,\s])\s+(?![,\s])")
LONGEST_COLUMN = 100


def several_to_a_line(table: Table) -> Table | None:
    """The sets in each cell, or else between the first separators that leave two points in each."""
    for between in (None, *BETWEEN_SETS):
        rows: list[Row] = []
        for row in table.rows:
            sets = cut(row.text, between) if between else list(map(points_in, row.fields))
            if not rows and sets == [list(filter(None, row.fields))]:
                break  # the first row is one set as it stands, so this separator parts nothing
            sets = list(filter(None, sets))
            if not sets or min(map(len, sets)) < 2:
                break
            rows += [Row(row.line, points, row.label, part=row.line) for points in sets]
        else:
            return replace(table, rows=rows, unread="")  # the last line may have just one set
    return None


def may_be_names(table: Table, several: Table) -> bool:
    """Whether the sets that were found may be points, as `New York`, `0-1` and `(0, 1)` may."""
    first, line = several.lists[0], " ".join(table.lists[0])
    are_numbers = all(point.isdigit() for row in several.paragraphs[0] for point in row.fields)
    return not are_numbers or "(" in line or ("-" in line and len(first) == 2)


def cut(line: str, between: str) -> list[list[str]]:
    pieces = brackets.split(line.replace('"', "").strip(" \t,;|."), between)
    return [points_in(piece) for piece in pieces if piece.strip()]


def points_in(piece: str) -> list[str]:
    """The points of `0 1 3`, `0,1,3`, `0-1-3` or `[0, 1, 3]`."""
    if HYPHENATED.fullmatch(piece := piece.strip()):
        return re.split("[-–]", piece)
    if isinstance(items := brackets.value(piece), list):
        return list(map(as_field, items))
    return list(filter(None, brackets.split(piece, r"[\s,]+")))


def run_together(table: Table) -> Table | None:
    """Each word as a set. A line may be a parallel class, or a whole design."""
    rows, has_paragraphs = [], len(table.paragraphs) > 1
    for row in table.rows:
        for word in " ".join(row.fields).replace("|", " ").split():
            if not PACKED.fullmatch(word):
                return None
            part = row.part if has_paragraphs else row.line
            rows.append(Row(row.line, list(word.rstrip(".")), row.label, part=part))
    return replace(table, rows=rows) if rows else None


def as_columns(table: Table) -> Table | None:
    """The columns of a table that is wider than it is high. It may go on further down."""
    signs = iter(table.unpacked)
    bands = [[next(signs) for _ in paragraph] for paragraph in table.paragraphs]
    is_wide = len(bands[0]) < len(bands[0][0]) or len(bands[0][0]) > 12
    if not is_wide or not all(1 < len(band) <= LONGEST_COLUMN for band in bands):
        return None
    rows = [
        Row(number, list(column), part=part)
        for part, band in enumerate(bands)
        for number, column in enumerate(zip_longest(*band, fillvalue=""), 1)
    ]
    return replace(table, rows=rows, unit="column", header=table.labels)
