"""Taking the frame off a table: the row of column names, and the column of row names.

Where the file shows its frame there is one table. Where a frame would look like data, as the
numbers that pandas puts round a table do, there is the table as it stands and then each guess.
"""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any

from sbc.formats.decision import Flags
from sbc.formats.source import Source
from sbc.formats.tables import INDEX_NAME, Table, indent, is_index_name, is_pair_of_names, of_lists
from sbc.formats.words import BITS, NUMBER, TOTAL, counts, stem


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
    elif len(table.rows) < 3:
        yield table
    elif has_empty_corner(table) or has_named_corner(table) or names_both_sides(table):
        yield table.under_first_row()
    elif len(top) > 1 and names_columns(top):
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
    spans = len(header) >= table.width or is_pair_of_names(header)
    if spans and not header[0] and header[1]:
        return True
    names = period(firsts) or period(firsts[: len(table.paragraphs[0])])
    if len(names) < 2 or len(table.rows) < (2 if header else 3):
        return False
    if not any(NUMBER.fullmatch(word) or word in BITS for word in firsts):
        return are_row_names(names, table)
    if len(names) < len(table.paragraphs[0]):
        return False
    if spans and INDEX_NAME.fullmatch(table.corner or header[0]):
        return stem(header[0]) not in map(stem, header[1:])
    numbered = [re.sub(r"^\D+", "", name) for name in header]
    return len(header) == table.width - 1 and counts(numbered) and numbers_rows(table)


def are_row_names(names: list[str], table: Table) -> bool:
    """They stand nowhere else, beside entries that are numbers or recur."""
    entries = [word for row in table.lists for word in row[1:]]
    distinct = set(entries)
    if re.match(r"\W*\d+(?: |$)", names[0]) or (table.width == 2 and len(names[0]) == 1):
        return False
    are_entries = 2 * len(distinct) <= len(entries) or all(map(NUMBER.fullmatch, distinct))
    return are_entries and distinct.isdisjoint(names)


def numbers_rows(table: Table) -> bool:
    """Whether the first column counts the rows, all through or in each of equal parts."""
    if table.lists[0][0] not in ("0", "1") or table.lists[1][0] not in ("1", "2"):
        return False
    return counts(period([row[0] for row in table.lists if not TOTAL.fullmatch(row[0])]))


def period(words: list[str]) -> list[str]:
    """The distinct words that these repeat, once or more; none if they are anything else."""
    part = words[: len(set(words))]
    return part if part and words == part * (len(words) // len(part)) else []


def of_value(
    source: Source, lists: list[Any], told: Sequence[str], flags: Flags
) -> Iterator[Table]:
    """A list of lists has no frame, unless it comes with the names of its columns."""
    header = source.array.header if source.array else ()
    table = of_lists(lists, header, told)
    return indices(table, flags.get("index")) if header else iter([table])
