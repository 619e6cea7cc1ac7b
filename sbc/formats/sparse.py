"""A cube as a table of rows `i,j,k,value`. Cells that are not listed hold 0."""

from __future__ import annotations

import io
import re
from collections.abc import Iterator
from typing import Any

import numpy as np
from numpy.typing import NDArray

from sbc.errors import InputError
from sbc.formats.entries import Entries, entry
from sbc.formats.layers import is_heading, words
from sbc.formats.rows import Row, integer
from sbc.formats.text import excerpt

INDEX_NAMES = (
    ("i", "j", "k"),
    ("x", "y", "z"),
    ("layer", "row", "column"),
    ("layer", "row", "col"),
)
VALUE_NAMES = ("value", "val", "entry", "weight", "w", "v", "count")
ROW_NUMBERS = re.compile(r'\s*(?:"")?[,;\t]')  # pandas and R number the rows, under no name
MOST_TITLE_LINES = 1000
DIGITS_TO_ZERO = bytes.maketrans(b"123456789", b"0" * 9)


def opening(text: str) -> tuple[list[str], Row | None]:
    """The names in the last heading before the first row of numbers, and that row."""
    names: list[str] = []
    for row in words("\n".join(text.split("\n", MOST_TITLE_LINES)[:MOST_TITLE_LINES])):
        if is_heading(row):
            names = [name.lower() for name in row.fields]
        elif row.fields:
            return names, row
    return names, None


def named_columns(names: list[str]) -> list[int] | None:
    """Where a header puts i, j, k and the value."""
    indices = next((triple for triple in INDEX_NAMES if set(triple) <= set(names)), ())
    others = [name for name in names if name not in indices]
    values = [name for name in VALUE_NAMES if name in others] if len(others) > 1 else others
    return [names.index(name) for name in (*indices, values[0])] if indices and values else None


def read_sparse(text: str, max_order: int) -> Entries:
    names, first = opening(text)
    if first is None:
        raise InputError("there are no rows of numbers")
    width, columns = 4, [0, 1, 2, 3]
    if named := named_columns(names):
        unnamed = int(len(first.fields) > len(names) and ROW_NUMBERS.match(text) is not None)
        width, columns = len(names) + unnamed, [column + unnamed for column in named]
    table = plain_table(text.split("\n", first.line - 1)[-1], width)
    if table is None:
        table = np.array(list(careful_rows(text, first.line, width, columns)), object)
    else:
        table = table[:, columns]
    return from_table(table, max_order)


def plain_table(body: str, width: int) -> NDArray[Any] | None:
    """A quick way through millions of rows. None unless they all hold plain digits."""
    data = body.replace('"', " ").encode()
    if b"." in data:
        data = re.sub(rb"\.(?<=\d\.)0+\b(?!\.)", b"", data)
    signs = data.translate(None, b"0123456789 \n")
    zeros = data.translate(DIGITS_TO_ZERO)  # shows how long the numbers are
    if signs[:1] not in b",;\t" or signs.strip(signs[:1]) or b"0" * 1000 in zeros:
        return None
    small = b"0" * 19 not in zeros
    try:
        table = np.loadtxt(
            io.BytesIO(data),
            np.int64 if small else object,
            delimiter=signs[:1].decode() or None,
            converters=None if small else int,
            ndmin=2,
        )
    except ValueError:
        return None
    return table if table.shape[1] == width else None


def careful_rows(text: str, first: int, width: int, columns: list[int]) -> Iterator[list[Any]]:
    for line, fields in words(text):
        if line < first or not fields:
            continue
        if len(fields) != width:
            shown = excerpt(",".join(fields))
            raise InputError(f"line {line}: {shown!r} has {len(fields)} fields, not {width}")
        try:
            yield [*(integer(fields[c]) for c in columns[:3]), entry(fields[columns[3]])]
        except InputError as error:
            raise InputError(f"line {line}: {error}") from error


def from_table(table: NDArray[Any], max_order: int) -> Entries:
    """Indices start at 1 if none is 0: counted from 0, a whole layer would be empty."""
    least, most = int(table[:, :3].min()), int(table[:, :3].max())
    if least < 0:
        raise InputError(f"the index {excerpt(least)} is negative")
    base = min(least, 1)
    if (n := most + 1 - base) > min(max_order, 10**6):
        raise InputError(
            f"the index {excerpt(most)} is over the limit of {max_order} on the order; "
            "--max-order raises it"
        )
    cells, values = table[:, :3].astype(np.int64) - base, table[:, 3]
    places = np.sort(np.ravel_multi_index(tuple(cells.T), (n, n, n)))
    for place in places[1:][places[1:] == places[:-1]][:1]:
        cell = tuple(int(index) + base for index in np.unravel_index(place, (n, n, n)))
        raise InputError(f"the cell {cell} is listed twice")
    hole = (
        np.equal(values, np.array(None)) if values.dtype == object else np.zeros(len(cells), bool)
    )
    return Entries(n, cells[~hole], values[~hole], cells[hole], base=base)
