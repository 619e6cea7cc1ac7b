"""A cube in brackets: nested lists, a record that holds them, or a map of its cells.

[[[0, 2], [0, 1]], [[6, 5], [4, 4]]]
{"n": 2, "cube": [[[0, 2], [0, 1]], [[6, 5], [4, 4]]]}
{(0, 0, 1): 2, (0, 1, 1): 1}
A[0, 0, 1] = 2
"""

import re
from functools import partial
from typing import Any

from sbc.errors import InputError
from sbc.formats import brackets, notes
from sbc.formats.brackets import depth
from sbc.formats.cubes import sparse
from sbc.formats.cubes.entries import Entries, from_lists
from sbc.formats.decision import Basis, Offers, Reading, Request
from sbc.formats.rows import fields, filled_lines
from sbc.formats.source import Source
from sbc.formats.tables import Table
from sbc.formats.text import excerpt
from sbc.formats.words import stated

CELL = re.compile(r"[(\[{]?\s*\d+(?:\s*,\s*\d+)+\s*[)\]}]?")
ASSIGNED = re.compile(
    r" *(\w*)[(\[](\d+(?:(?:, *|\]\[)\d+)+)[)\]] *(?::?=|:|<-|->) *(-?[\d.]+)[;,]? *"
)
NOT_ZEROS = re.compile(r"(?m)^ *\w+ *(?::?=|<-).*(?:ones|full|[+*])")
MADE = re.compile(r" *\w+ *(?::?=|<-) *[\w.]*(?i:zeros|array)\(")
SIZES = {"n": "n", "order": "n", "d": "d", "dimension": "d"}


def of_lists(lists: Any, form: str = "nested lists") -> Reading[Entries]:
    return Reading(form, Basis.STATED, partial(from_lists, lists, max(depth(lists), 3)))


def line_by_line(source: Source, request: Request) -> Offers[Entries]:
    """The readings of lines that each assign one cell, or hold a list in each field."""
    if re.match(r"\s*(?:\"[\[{(]|\{[\d, ]+\}[;\t]\{)", source.body):
        rows = [fields(line) for _, line in filled_lines(source.body)]
        lists = [list(map(brackets.value, row)) for row in rows]
        yield of_lists(lists, "a table with a list in each cell")
    elif ASSIGNED.search(source.body[:2000]) and not NOT_ZEROS.search(source.plain):
        lines = [line for _, line in filled_lines(source.body) if not MADE.match(line)]
        cells = [cell for line in lines if (cell := ASSIGNED.fullmatch(line))]
        if len(cells) == len(lines) and len({cell[1] for cell in cells}) == 1:
            yield from of_cells([(cell[2], cell[3]) for cell in cells], request)


def of_value(content: Any, request: Request) -> Offers[Entries]:
    """The readings of a record or of a list that is no mere table."""
    if isinstance(content, dict) and content and all(map(CELL.fullmatch, content)):
        yield from of_cells(list(content.items()), request)
    elif isinstance(content, dict):
        yield of_record(content)
    elif content and all(depth(item) == 2 and list(map(depth, item)) == [1, 0] for item in content):
        yield from of_cells(content, request)
    else:
        yield of_lists(content)


def of_cells(cells: list[Any], request: Request) -> Offers[Entries]:
    """The readings of pairs of a cell and its value."""
    rows = [[*(re.findall(r"\d+", at) if type(at) is str else at), value] for at, value in cells]
    header = [f"x{i}" for i in range(len(rows[0]) - 1)] + ["value"]
    return sparse.readings(Table.of_lists(rows, header), request)


def table_in(content: Any) -> list[Any] | None:
    """The rows, if the content is a table or one run of entries, perhaps within a record."""
    if isinstance(content, dict):
        lists = [item for key, item in content.items() if depth(item) and key != "shape"]
        if len(lists) != 1 or {"cube", "blocks", "format"} & content.keys():
            return None
        content = lists[0]
        if depth(content) == 2 and len(content) == len(content[0]):
            return None
    rows = content if depth(content) > 1 else [content]
    for i, row in enumerate(rows) if depth(rows) == 2 else ():
        if not isinstance(row, list) or not row:
            raise InputError(f"row {i} is not a list of entries")
    return rows if depth(rows) == 2 else None


def of_record(record: dict[str, Any]) -> Reading[Entries]:
    """The cube is under the key `cube`, or else it is all that the record has of lists of lists."""
    if record.get("format") == "sarvate-beam":
        raise InputError("this is a certificate; `sbc check` reads it")
    keys = ["cube"] if "cube" in record else [key for key in record if depth(record[key]) > 1]
    lists = record[keys[0]] if len(keys) == 1 else [record[key] for key in keys]
    several = len(keys) > 1 and (depth(lists) != 3 or len(lists[0]) != len(keys))
    if not keys or "blocks" in keys or several or not isinstance(lists, list):
        other = "; `sbc build` reads designs" if "blocks" in record else ""
        raise InputError(f'the record has no list under the key "cube"{other}')
    form = f"nested lists under {notes.some((repr(excerpt(key)) for key in keys), len(keys))}"
    unused = notes.on_labels([key for key in record if key not in (*keys, *SIZES)], "other keys")
    read = partial(from_lists, lists, max(depth(lists), 2))
    return Reading(form, Basis.STATED, read, notes=unused).then(partial(of_stated_size, record))


def of_stated_size(record: dict[str, Any], entries: Entries) -> Entries:
    """The entries, if they have the order and the dimension that the record gives."""
    for key, size in SIZES.items():
        if stated(record, key) not in (None, found := getattr(entries, size)):
            raise InputError(f"{key} is given as {excerpt(record[key])}, but it is {found}")
    return entries
