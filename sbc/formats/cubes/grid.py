"""The rows of numbers in a cube's text, without its headings."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import replace

from sbc.formats import frames, tables
from sbc.formats.cubes.entries import HOLES
from sbc.formats.decision import Flags
from sbc.formats.rows import Row, rows
from sbc.formats.tables import Table
from sbc.formats.words import NUMBER, counts, sizes

NO_BRACKETS = str.maketrans("[](){}", "      ")
LETTER = re.compile(r"[^\W\d_]")
LEVEL = re.compile(r"[A-Z]")  # R's names for the indices of a table
R_PAGE = re.compile(r"(?m)^, , (?=\d+$)")


def framings(text: str, flags: Flags) -> Iterator[Table]:
    """Bars and brackets only separate. A number may stand over each layer.

    The first line may give the order, the shape, or either of them and the number of rows.
    """
    found = [split_up(row) for row in rows(R_PAGE.sub("layer ", text).translate(NO_BRACKETS))]
    lone = [row for row in found if len(row.fields) == 1 and sizes(row.fields)]
    numbered = 1 < len(lone) <= len(found) // 3 and counts([row.fields[0] for row in lone])
    titles = {row.line for row in lone} if numbered else set()
    table = tables.of_rows(found, lambda row: row.line in titles or is_heading(row))
    if not table.rows:
        return
    yield from frames.framings(table, flags)
    top = table.rows[0]
    *axes, last = sizes(top.fields) or [0]
    is_size = len({*axes, last}) == 1 or (len(set(axes)) == 1 and last == len(table.rows) - 1)
    if len(table.rows) > 2 and last > 1 and is_size:
        guess = {"header": True} if len(top.fields) == len(table.lists[1]) else {}
        sized = replace(table.under_first_row(), header=(), flags=guess, size=int(top.fields[0]))
        if sized.rows:
            yield from frames.indices(sized, flags.get("index"))


def split_up(row: Row) -> Row:
    """A name keeps its spaces."""
    joined = "".join(row.fields)
    if " " not in joined and "|" not in joined and "\t" not in joined:
        return row
    parts = (
        [field] if LETTER.match(field) and not field.startswith("None") else words(field)
        for field in row.fields
    )
    return row._replace(fields=[word for part in parts for word in part])


def words(field: str) -> list[str]:
    return field.replace("|", " ").split() or [""]


def is_heading(row: Row) -> bool:
    """Mostly words, as `layer 0` is. A row with one mistyped number is not."""
    if not LETTER.search("".join(row.fields)):
        return False
    found = [word for field in row.fields if field for word in words(field)]
    if not any(LETTER.search(word) for word in found if "#" not in word):
        return False
    if found[0].lower() in ("slice", "plane", "page") and not row.label:
        return True
    numeric = [word in HOLES or NUMBER.fullmatch(word) is not None for word in found]
    levels = sum(bool(LEVEL.fullmatch(word)) for word in found)
    if levels > 1 and numeric[-1] and levels + sum(numeric) == len(found):
        return False
    surplus = 2 * sum(numeric) - len(numeric)
    return surplus < 0 or (surplus == 0 and not numeric[0])
