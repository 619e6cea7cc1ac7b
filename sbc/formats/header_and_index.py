"""Finding a table's header and its index, which is the column that names its rows.

    ,0,1,2                0,1,2
    0,0,1,3               0,1,3
    1,1,2,4               1,2,4

On the left the empty corner shows both. On the right the first row may be a header or data, so the
table is offered as it stands, and then with the header as a guess.
"""

import re
from collections.abc import Iterator
from dataclasses import replace

from sbc.formats.decision import Basis, Request
from sbc.formats.rows import trimmed
from sbc.formats.source import Source
from sbc.formats.tables import Table, indent, is_corner, is_pair_of_names
from sbc.formats.words import BITS, INDEX_NAME, NUMBER, TOTAL, counts, stem

REMARKS = re.compile(r"(?i)(?:remark|note|comment)s?")


def framings(
    table: Table, source: Source, request: Request, size_line: Basis | None = None
) -> Iterator[Table]:
    """The table under each header, and beside each index, that it may have.

    `size_line` says how surely the first line gives sizes, the order among them.
    """
    if not table.is_text:  # a list of lists has an index only if it comes with a header
        yield from indices(table, request) if table.header else [table]
        return
    if size_line is not Basis.PLAIN:
        for headed in headers(table, request.header):
            if headed.rows:
                between = range(table.rows[0].line, headed.rows[0].line)
                corners = (str(r) for r in source.headings if r.line in between and is_corner(r))
                yield from indices(replace(headed, corner=next(corners, headed.corner)), request)
    if size_line is None:
        return
    if size_line is Basis.PLAIN:  # it may come again, above each of several objects
        rest = table.without([row for row in table.rows if row.fields == table.lists[0]])
    else:
        rest = table.without(table.rows[:1]).flagged(header=True)
    yield from indices(replace(rest, said={"order": table.lists[0][0]}), request)


def headers(table: Table, told: bool | None) -> Iterator[Table]:
    top = table.lists[0]
    if told is not None:
        has_header = len(table.header) >= max(table.width - 1, 2)
        yield table.under_first_row() if told and not has_header else table
    elif len(table.rows) < 3 or len(top) < 2:
        yield table
    elif has_evident_header(table):
        yield table.under_first_row()
    elif counts(top) or (len(top) > 2 and not top[0].isdigit() and counts(top[1:])):
        yield table.flagged(header=False)
        yield table.under_first_row().flagged(header=True)
    else:
        yield table


def has_evident_header(table: Table) -> bool:
    """Whether the first row has distinct names, and its corner shows that they are no data."""
    top, *rest = table.lists
    names = list(filter(None, top))
    if len(set(names)) < len(names):
        return False
    is_square = 2 < len(names) == len(rest) and all(len(row) == len(rest) + 1 for row in rest)
    if is_square and names == [row[0] for row in rest]:  # as round an adjacency matrix
        return True
    corners = list(filter(INDEX_NAME.fullmatch, (top[0], top[-1])))  # point,1,2,3 or 1,2,3,point
    is_named = len(top) > 2 and corners and all(corners[0] not in row for row in rest)
    return bool(is_named) or has_empty_corner(table)


def has_empty_corner(table: Table) -> bool:
    """Whether the first row is like `,0,1,2`, over rows that each have their own name."""
    top, levels = table.lists[0], indent(table.lists[0])
    if not levels or len(table.header) >= len(top):
        return False
    first = table.paragraphs[0][1:] or table.paragraphs[1]
    under = [tuple(row.fields[:levels]) for row in first]
    distinct = len(set(under)) == len(under) and all(map(all, under))
    return distinct and (counts(top[levels:]) or len(under) > 3 or not NUMBER.fullmatch(top[-1]))


def indices(table: Table, request: Request) -> Iterator[Table]:
    *names, last = table.header or [""]
    if REMARKS.fullmatch(last) and len(names) >= max(table.width - 1, 2):  # a column of no data
        table = replace(table.with_fields(lambda row: trimmed(row[: len(names)])), header=names)
    if table.width < 2 or any(table.labels) or request.index is False or not all(table.lists):
        yield table
    elif request.index or names_rows(table):
        yield table.beside_first_column()
    elif table.width > 2 and names_rows(turned := last_column_first(table)):
        yield turned.beside_first_column()
    elif numbers_rows(table):
        yield table.flagged(index=False)
        yield table.beside_first_column().flagged(index=True)
    else:
        yield table


def last_column_first(table: Table) -> Table:
    """The table with its last column moved to the front, if that may name the rows."""
    lasts = {row[-1] for row in table.lists if len(row) == table.width}
    others = {word for row in table.lists for word in row[:-1]} - {"", *BITS}
    if len(lasts) < len(table.rows) or not all(map(NUMBER.fullmatch, others)):
        return table
    named = len(table.header) >= table.width
    header = [table.header[-1], *table.header[:-1]] if named else table.header
    return replace(table.with_fields(lambda row: [row[-1], *row[:-1]]), header=header)


def names_rows(table: Table) -> bool:
    """Whether the header, or the column itself, shows that the first column is not data."""
    header, firsts = table.header, [row[0] for row in table.lists]
    spans = len(header) >= table.width or is_pair_of_names(header)
    if spans and not header[0] and header[1]:
        return True
    names = period(firsts) or period(firsts[: len(table.paragraphs[0])])
    if len(names) < 2 or len(table.rows) < (2 if header else 3):
        return False
    if 2 * sum(bool(NUMBER.fullmatch(word)) or word in BITS for word in firsts) < len(firsts):
        return are_row_names(names, table)
    if len(names) < len(table.paragraphs[0]):
        return False
    if spans and INDEX_NAME.fullmatch(table.corner or header[0]):
        return stem(header[0]) not in map(stem, header[1:])
    numbered = [re.sub(r"^\D+", "", name) for name in header]
    return len(header) == table.width - 1 and counts(numbered) and numbers_rows(table)


def are_row_names(names: list[str], table: Table) -> bool:
    """Whether the names stand in no other column, beside entries that are numbers or recur."""
    entries = [word for row in table.lists for word in row[1:]]
    distinct = set(entries)
    if re.match(r"[\[({]*\d+ +\d", names[0]) or (table.width == 2 and len(names[0]) == 1):
        return False
    are_entries = 2 * len(distinct) <= len(entries) or all(map(NUMBER.fullmatch, distinct))
    return are_entries and (distinct.isdisjoint(names) or distinct <= {"", *BITS})


def numbers_rows(table: Table) -> bool:
    """Whether the first column counts the rows, all through or in each of equal parts."""
    numbers = period([row[0] for row in table.lists if not TOTAL.fullmatch(row[0])])
    return len(numbers) > 1 and counts(numbers)


def period(words: list[str]) -> list[str]:
    """The distinct words that the list repeats in turn, or nothing if it does not.

    >>> period(list("abab")), period(list("abba"))
    (['a', 'b'], [])
    """
    part = words[: len(set(words))]
    return part if part and words == part * (len(words) // len(part)) else []
