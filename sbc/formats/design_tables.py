"""A design as a table: one block to a line, or an incidence matrix."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from sbc.errors import InputError
from sbc.formats.block_list import BlockList, label
from sbc.formats.brackets import masked, value
from sbc.formats.rows import NUMBER, Row, rows
from sbc.formats.text import excerpt, line_of

BLOCK_NAME = re.compile(r"(?m)^[ \t]*(?:[\w .]{1,20}[:=]|\d+\. )(?=[ \t]*\S)")
INDEX_HEADINGS = {"block", "id", "index", "no", "no.", "nr", "number", "name"}
EMPTY_CELL = re.compile(r"[01]([,;])\1+[01]")
BITS = {"0", "1", "."}


def read_table(text: str, rows_are: str | None) -> BlockList:
    text = without_block_names(text)
    table = [
        Row(line, [label(value(field)) for field in fields if field])
        for line, fields in rows(text)
        if fields
    ]
    titles = table[: title_count(table)]
    if not titles and re.match(r"\s*(\"\")?[,;\t]", text) and is_corner_header(table):
        titles = table[:1]
    table = table[len(titles) :]
    if not table or (len(table) == 1 and is_prose(table[0].fields)):
        raise InputError(f"no blocks were found; the text begins {excerpt(text)!r}")
    notes = [f"The text up to line {line} was taken as a heading." for line, _ in titles[-1:]]
    header = titles[-1].fields if titles else []
    lists, names = [row.fields for row in table], []
    if has_name_column(lists, header):
        lists, names = [row[1:] for row in lists], [row[0] for row in lists]
        notes.append("The first column was taken as names.")
    if all(len(row) == 1 and len(row[0]) > 1 and set(row[0]) <= BITS for row in lists):
        lists = [list(row[0]) for row in lists]
    if is_matrix(lists) and (gap := EMPTY_CELL.search(text)):
        raise InputError(f"line {line_of(text, gap.start())}: a cell is empty; write 0")
    design = from_lists(lists, rows_are, names, header)
    return replace(design, notes=notes + design.notes)


def without_block_names(text: str) -> str:
    """Drop `B1:` and the like, if most lines begin so."""
    lines = len(re.findall(r"\S.*", text))
    return BLOCK_NAME.sub("", text) if 2 * len(BLOCK_NAME.findall(masked(text))) > lines else text


def title_count(table: list[Row]) -> int:
    """How many of the first lines are headings."""
    lines_with = Counter(word for row in table for word in set(row.fields))
    count = 0
    while count < len(table) - 1 and is_title(table[count].fields, lines_with):
        count += 1
    if count == len(table) - 1 and not all(map(NUMBER.fullmatch, table[-1].fields)):
        return count if all(is_prose(row.fields) for row in table[:count]) else 0
    if count + 2 < len(table) and states_size(table[count].fields, table[count + 1 :]):
        count += 1
    return count


def is_title(words: list[str], lines_with: Counter[str]) -> bool:
    """With two blocks or more each point is on two, so words that never recur are no points."""
    unique = [w for w in words if lines_with[w] == 1 and not BITS.issuperset(w)]
    strangers = [word for word in unique if not NUMBER.fullmatch(word)]
    return 2 * len(strangers) >= len(words) and (unique == words or is_prose(words))


def is_prose(words: list[str]) -> bool:
    return any(re.search(r"[^\W\d]{4}|=", word) for word in words)


def states_size(words: list[str], rest: list[Row]) -> bool:
    """Whether a first line is `v b`, and could not be a block."""
    points = {word for row in rest for word in row.fields}
    v, b = str(len(points)), str(len(rest))
    return words == [v, b] and (v == b or b not in points)


def is_corner_header(table: list[Row]) -> bool:
    """pandas numbers the columns in a first row, which is one short."""
    first = table[0].fields if table else []
    return len(table) > 1 and counts(first) and len(first) < max(len(r.fields) for r in table)


def has_name_column(lists: list[list[str]], header: list[str]) -> bool:
    firsts = [row[0] for row in lists]
    if len(lists) < 3 or len(set(firsts)) < len(firsts) or all(len(row) == 1 for row in lists):
        return False
    if not any(map(NUMBER.fullmatch, firsts)):
        return set(firsts).isdisjoint(word for row in lists for word in row[1:])
    if not header or not counts(firsts):
        return False
    spare = max(map(len, lists)) - len(header)
    titled = spare == 0 and header[0].lower() in INDEX_HEADINGS
    return titled or (spare == 1 and counts([re.sub(r"^\D+", "", name) for name in header]))


def counts(words: list[str]) -> bool:
    return any(words == [str(base + i) for i in range(len(words))] for base in (0, 1))


def is_matrix(lists: list[list[str]]) -> bool:
    """Nearly all zeros and ones, in rows too long to be the block {0, 1}."""
    bits = sum(word in BITS for row in lists for word in row)
    return max(map(len, lists)) > 2 and 10 * bits > 9 * sum(map(len, lists))


def from_lists(
    lists: Sequence[Sequence[Any]],
    rows_are: str | None,
    row_names: Sequence[str] = (),
    header: Sequence[str] = (),
) -> BlockList:
    named = [[label(point) for point in row] for row in lists]
    if is_matrix(named):
        return from_matrix(named, rows_are, row_names, header)
    if rows_are == "points":
        raise InputError("--rows points is for a matrix of zeros and ones, and this is not one")
    return BlockList.numbered(named)


def from_matrix(
    matrix: list[list[str]], rows_are: str | None, row_names: Sequence[str], header: Sequence[str]
) -> BlockList:
    """The points are the shorter side, since b ≥ v when there are two blocks or more.

    A square matrix is a design in both readings or in neither (de Bruijn and Erdős). Its rows are
    taken as points, as in Sage.
    """
    height, width = len(matrix), len(matrix[0])
    for i, row in enumerate(matrix):
        for word in sorted(set(row) - BITS):
            raise InputError(f"row {i} of the matrix holds {excerpt(word)!r}, not 0 or 1")
        if len(row) != width:
            raise InputError(f"row {i} of the matrix has {len(row)} entries, but row 0 has {width}")
    reading = rows_are or ("points" if 1 < height <= width else "blocks")
    if reading == "points":
        v, vectors, names = height, list(map(list, zip(*matrix, strict=True))), row_names
    else:
        v, vectors, names = width, matrix, header[-width:]
    blocks = [[x for x, bit in enumerate(vector) if bit == "1"] for vector in vectors]
    labels = list(names) if len(set(names)) == v else [str(x) for x in range(v)]
    other = "blocks" if reading == "points" else "points"
    note = f"The rows of the matrix were taken as {reading}; --rows {other} transposes it."
    return BlockList(labels, blocks, [note])
