"""Reading a cube of any dimension: every form offers its readings, and one is chosen."""

import re
from bisect import bisect
from dataclasses import replace
from functools import partial
from typing import Any

import numpy as np

from sbc.errors import InputError
from sbc.formats import long_tables
from sbc.formats.brackets import Group, depth, value
from sbc.formats.cubes import flat, layers, sparse
from sbc.formats.cubes.entries import Entries, from_array, from_lists, root
from sbc.formats.decision import Basis, Offers, Reading, Request, find, refusal
from sbc.formats.header_and_index import framings
from sbc.formats.notes import on_labels
from sbc.formats.rows import Row, fields, filled_lines
from sbc.formats.source import Source
from sbc.formats.tables import Table
from sbc.formats.text import line_of
from sbc.formats.values import Data
from sbc.formats.words import LETTER, counts, require_stated, sizes

SHAPES = ("layers", "sparse", "flat")
TABLE_FORMS = (layers.layers, flat.after_indices, flat.in_order, sparse.readings)
HYPERCUBE = re.compile(r"\bSBH ?(?:_\d+)? ?\( ?(\d\d?), ?\d+\)")
LAYER = re.compile(r"(?im)^\W*layer \d+\W*$|:, ?:, ?\d\)")
LISTS_IN_CELLS = re.compile(r"\s*(?:\"[\[{(]|\{[\d, ]+\}[;\t]\{)")  # as Mathematica exports
NO_BRACKETS = str.maketrans("[](){}", "      ")


def find_cube(data: bytes, encoding: str | None = None, **flags: Any) -> Reading[Entries]:
    """The entries in a file's bytes, and how they were read. The flags are those of `Request`."""
    source, request = Source.of(data, encoding, "entries"), Request(**flags)
    source.refuse_ellipsis()
    if not source.array:
        refuse_thousands(source.body)
    found = find(readings, source, request)
    d, n = found.content.d, found.content.n
    if not request.admits(d):
        raise InputError(f"the array has {d} dimensions, not {request.dimension}")
    if d == 2 and not request.dimension and f"SBC({n})" in source.titles:
        raise InputError(f"this is no cube, but only one layer of the SBC({n}) in its title")
    return found


def refuse_thousands(text: str) -> None:
    """Refuse 1.000, which may be a thousand, unless even 0 is written 0.000."""
    if ".000" not in text or re.search(r"\b0\.000\b", text):
        return
    if number := re.search(r"(?<![\d.])[1-9]\d{0,2}\.000\b", text):
        fault = f"line {line_of(text, number.start())}: {number[0]} has two readings"
        raise InputError(f"{fault}; save numbers without decimals or thousands separators")


def readings(source: Source, request: Request) -> Offers[Entries]:
    title = HYPERCUBE.search(source.titles)
    d = int(title[1]) if title else 3 if LAYER.search(source.plain[:2000]) else None
    request = replace(request, dimension=request.dimension or d)
    array = source.array.content if source.array else None
    if isinstance(array, np.ndarray) and (array.ndim > 2 or array.shape == array.shape[:1] * 2):
        yield Reading("an array", Basis.STATED, partial(from_array, array))
    elif LISTS_IN_CELLS.match(source.body):
        lists = [list(map(value, fields(line))) for _, line in filled_lines(source.body)]
        yield Reading("a table with a list in each cell", Basis.STATED, partial(from_lists, lists))
    elif assigned := sparse.assignments(source):
        yield from sparse.readings(sparse.of_cells(assigned, Table([], "item")), request)
    elif groups := cube_groups(source, request):
        yield from in_brackets(Data.of(source, groups, "cube"), source, request)
    elif quick := in_long_table(source, request):
        yield from quick
    else:
        yield from in_table(table_of(source), source, request)
    of_dimension = f" of {request.dimension} dimensions" if request.dimension else ""
    yield refusal(Basis.GUESSED, f"these rows of numbers make no array{of_dimension}")


def cube_groups(source: Source, request: Request) -> list[Group]:
    """The one group that is the cube, or one for each layer. None if brackets only separate."""
    if source.array:
        return source.groups
    whole = [g for g in source.groups if g.is_nested and depth(g.value) not in (1, 2)]
    groups = whole or [group for group in source.groups if depth(group.value) == 2]
    are_layers = depth([group.value for group in groups]) == (request.dimension or 3)
    if len(whole) > 1 and not are_layers:
        raise InputError(f"lines {whole[0].line} and {whole[1].line} each begin a cube; keep one")
    return groups if len(groups) == 1 or are_layers else []


def in_brackets(data: Data, source: Source, request: Request) -> Offers[Entries]:
    lists, frame = data.value, data.frame
    if isinstance(lists, dict) and (deep := [item for item in lists.values() if depth(item) > 1]):
        frame = replace(frame, said=lists, remarks=[*frame.remarks, *on_labels(lists, "keys")])
        lists = deep[0] if len(deep) == 1 else deep  # the cube, or a key for each layer
    is_square = depth(lists) == 2 and frame.said and len(lists) == len(lists[0])
    if cells := sparse.cells_in(lists):
        yield from in_table(sparse.of_cells(cells, frame), source, request)
    elif depth(lists) > 2 or is_square:
        read = partial(from_lists, lists, depth(lists))
        yield frame.reading("nested lists", Basis.STATED, read).then(partial(as_said, frame))
    else:
        yield from in_table(data.table(), source, request)


def in_table(table: Table, source: Source, request: Request) -> Offers[Entries]:
    for framed in framings(table, source, request, size_line(table)):
        has_size_line = framed.is_text and framed.said
        sized = replace(request, dimension=request.dimension or 3) if has_size_line else request
        for form in TABLE_FORMS if all(framed.lists) else ():
            yield from (reading.then(partial(as_said, framed)) for reading in form(framed, sized))


def as_said(table: Table, cube: Entries) -> Entries:
    """The cube, if it has any order and dimension that the file gives."""
    require_stated(table.said, n=cube.n, order=cube.n, d=cube.d, dimension=cube.d)
    return cube


def size_line(table: Table) -> Basis | None:
    """How surely the first line is `n`, `n n n`, or that and the number of rows."""
    *axes, last = sizes(table.lists[0]) or [0]
    is_size = len({*axes, last}) == 1 or (len(set(axes)) == 1 and last == len(table.rows) - 1)
    if len(table.rows) < 3 or last < 2 or not is_size:
        return None
    return Basis.GUESSED if len(table.lists[0]) == len(table.lists[1]) else Basis.PLAIN


def table_of(source: Source) -> Table:
    """The body, in which bars and brackets only separate. A number may stand over each layer."""
    table = Table.of_body(replace(source, body=source.body.translate(NO_BRACKETS)))
    rows = list(map(in_words, table.rows))
    lone = [row for row in rows if len(row.fields) == 1]
    if 1 < len(lone) <= len(rows) // 3 and counts([row.fields[0] for row in lone]):
        rows = [row._replace(part=bisect(lone, row)) for row in rows]
        return replace(table, rows=rows).without(lone)
    return replace(table, rows=rows)


def in_words(row: Row) -> Row:
    """The row with its fields split at spaces and bars too. A name keeps its spaces."""
    if not re.search(r"[\s|]", "".join(row.fields)):
        return row
    parts = (
        [field] if LETTER.match(field) and "None" not in field else field.replace("|", " ").split()
        for field in row.fields
    )
    return row._replace(fields=[word for part in parts for word in part or [""]])


def in_long_table(source: Source, request: Request) -> list[Reading[Entries]]:
    """The sparse readings of a table that is too long for its width to be anything else."""
    found: list[Reading[Entries]] = []
    for table, numbers in long_tables.tables(source, request, table_of):
        may_be_dense = root(numbers.size, 3) or len(numbers) in (table.width**k for k in range(64))
        if request.shape != "sparse" and may_be_dense and not sparse.named_columns(table):
            return []
        found += sparse.readings(table, request, numbers)
    return found
