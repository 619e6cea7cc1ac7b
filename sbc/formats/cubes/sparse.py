"""A cube as rows of d indices and a value. Cells that are not listed hold 0.

    i,j,k,value          A[0, 0, 1] = 2          {(0, 0, 1): 2, (0, 1, 1): 1}
    0,0,1,2              A[0, 1, 1] = 1          [((0, 0, 1), 2), ((0, 1, 1), 1)]
    0,1,1,1

A header may put the columns in any order.
"""

import re
from dataclasses import replace
from string import ascii_uppercase
from typing import Any

import numpy as np
from numpy.typing import NDArray

from sbc.errors import InputError
from sbc.formats import notes
from sbc.formats.brackets import depth
from sbc.formats.cubes.entries import MOST_AXES, Entries, choosing, entry, with_holes
from sbc.formats.decision import Basis, Offers, Request
from sbc.formats.rows import Row, filled_lines
from sbc.formats.source import Source
from sbc.formats.tables import Table
from sbc.formats.text import excerpt, naming
from sbc.formats.words import as_field, integer, natural_order, stem

INDEX_NAMES = ["i j k l m n", "i j k l m", "i j k l", "x y z w", "x y z t"]  # the longest first
INDEX_NAMES += ["i j k", "x y z", "layer row column", "layer row col"]
VALUE_NAMES = ("value", "val", "entry", "weight", "freq", "w", "v", "count", "0")
LEVELS = {letter: str(i) for i, letter in enumerate(ascii_uppercase)}  # R's names for indices
SMALL_INDEX = re.compile(r"([0-9]{1,9})(?:[.,]0*)?|([0-9])\.0*e\+0+")
CELL = re.compile(r"[(\[{]?\s*\d+(?:\s*,\s*\d+)+\s*[)\]}]?")
ASSIGNED = re.compile(
    r" *(\w{0,40}?)[(\[_]+(\d+(?:(?:, *|\]\[|,?_)\d+)+)[)\]]? *(?::?=|:|<-|->) *(-?[\d.]+)[;,]? *"
)
NOT_ZEROS = re.compile(r"(?m)^ *\w+ *(?::?=|<-).*(?:ones|full|[+*])")
MADE = re.compile(r" *\w+ *(?::?=|<-) *[\w.]*(?i:zeros|array)\(")


def assignments(source: Source) -> list[Any]:
    """The cells and their values, if each line gives one to an array of zeros."""
    if not ASSIGNED.search(source.body[:2000]) or NOT_ZEROS.search(source.plain):
        return []
    lines = [line for _, line in filled_lines(source.body) if not MADE.match(line)]
    cells = [cell for line in lines if (cell := ASSIGNED.fullmatch(line))]
    are_all = len(cells) == len(lines) and len({cell[1] for cell in cells}) == 1
    return [(cell[2], cell[3]) for cell in cells] if are_all else []


def cells_in(value: Any) -> list[Any]:
    """The cells and their values, if the value is a map or a list of these."""
    if isinstance(value, dict):
        return list(value.items()) if all(map(CELL.fullmatch, value)) else []
    return value if all(depth(x) == 2 and list(map(depth, x)) == [1, 0] for x in value) else []


def of_cells(cells: list[Any], frame: Table) -> Table:
    """The table of these cells and their values."""
    lists = ([*(re.findall(r"\d+", at) if type(at) is str else at), value] for at, value in cells)
    rows = [Row(i, list(map(as_field, items))) for i, items in enumerate(lists, 1)]
    return replace(frame, rows=rows, header=[*[""] * (len(rows[0].fields) - 1), "value"])


def readings(
    table: Table, request: Request, numbers: NDArray[Any] | None = None
) -> Offers[Entries]:
    """The reading of the rows as cells. If they only top a long table, `numbers` are all of it."""
    named = named_columns(table)
    columns = named or list(range(len(table.lists[0])))
    d = len(columns) - 1
    if not 2 <= d <= MOST_AXES or not (named or request.admits(d)):
        return

    def read() -> Entries:
        cells = columns_of(table, columns) if numbers is None else numbers[:, columns]
        return from_numbers(cells, request.max_order)

    is_plain = (numbers is not None or has_small_indices(table)) and (d > 2 or request.dimension)
    basis = Basis.STATED if named else Basis.PLAIN if is_plain else Basis.GUESSED
    spare = [name for i, name in enumerate(table.header) if named and i not in named]
    form, told = f"sparse rows of {d} indices and a value", notes.on_labels(spare, "spare columns")
    yield table.reading(form, basis, read, *told, **choosing("sparse", d))


def named_columns(table: Table) -> list[int] | None:
    """Where the header puts the indices, and then the value."""
    names = [name.lower() for name in table.header]
    if len(names) != len(table.lists[0]) or len(names) < 3:
        return None
    if not any(names[:-1]):  # a series of pandas, under its several indices
        return list(range(len(names)))
    for indices in map(str.split, INDEX_NAMES):
        others = [name for name in names if name not in indices]
        values = [name for name in VALUE_NAMES if name in others] if others[1:] else others
        if set(indices) <= set(names) and values:
            return [names.index(name) for name in (*indices, values[0])]
    for value in (name for name in VALUE_NAMES if names.count(name) == 1):
        columns = [i for i, name in enumerate(names) if name != value]
        if len({stem(names[i]) for i in columns} - {""}) == 1:  # as in x1, x2, x3
            return [*sorted(columns, key=lambda i: natural_order(names[i])), names.index(value)]
        if value in VALUE_NAMES[:5]:
            return [*columns, names.index(value)]
    return None


def has_small_indices(table: Table) -> bool:
    """Whether the first columns are as small as the indices of so few cells must be.

    If the table has too many rows for layers, a few of them may be slips.
    """
    d, count = len(table.lists[0]) - 1, len(table.rows)
    bound = 1.5 * count ** (1 / (d - 1))
    words = {word for row in table.lists for word in row[:d]}
    small = {w for w in words if (at := SMALL_INDEX.fullmatch(w)) and int(at[1] or at[2]) <= bound}
    fitting = sum(small.issuperset(row[:d]) for row in table.lists)
    may_be_layers = len(table.paragraphs) > 1 or count in (d * d, d * (d + 1), (d + 1) ** 2)
    return count > 2 and (fitting == count if may_be_layers else 4 * fitting >= 3 * count)


def columns_of(table: Table, columns: list[int]) -> NDArray[Any]:
    width, numbers = len(table.lists[0]), []
    for row in table.rows:
        if len(row.fields) != width:
            raise InputError(f"{table.quoted(row)} has {len(row.fields)} fields, not {width}")
        *cell, value = (row.fields[column] for column in columns)
        with naming(table.place(row)):
            numbers.append([*(integer(LEVELS.get(word, word)) for word in cell), entry(value)])
    if len({row[column].isalpha() for row in table.lists for column in columns[:-1]}) > 1:
        raise InputError("some indices are letters, and others are numbers")
    return np.array(numbers, object)


def from_numbers(table: NDArray[Any], max_order: int) -> Entries:
    """The entries. Indices start at 1 if none is 0, since else a whole layer would be empty."""
    least, most = int(table[:, :-1].min()), int(table[:, :-1].max())
    if least < 0:
        raise InputError(f"the index {excerpt(least)} is negative")
    base = min(least, 1)
    if (n := most + 1 - base) > min(max_order, 10**6):
        fault = f"the index {excerpt(most)} is over the limit of {max_order} on the order"
        raise InputError(f"{fault}; --max-order raises it")
    cells = table[:, :-1].astype(np.int64) - base
    powers = [n**axis for axis in range(cells.shape[1])]
    places = cells @ np.array(powers, np.int64 if n * powers[-1] < 2**62 else object)
    ordered = np.sort(places)
    if len(again := ordered[1:][ordered[1:] == ordered[:-1]]):
        twice = table[np.argmax(places == again[0]), :-1]
        raise InputError(f"the cell {tuple(twice.tolist())} is listed twice")
    return with_holes(n, cells, table[:, -1], base=base, sparse=True)
