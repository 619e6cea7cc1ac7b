"""A cube as rows of d indices and a value. Cells that are not listed hold 0."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator
from functools import partial
from typing import Any

import numpy as np
from numpy.typing import NDArray

from sbc.errors import InputError
from sbc.formats import notes
from sbc.formats.cubes.entries import MOST_AXES, Entries, entry
from sbc.formats.cubes.grid import LEVEL
from sbc.formats.cubes.layers import layouts
from sbc.formats.cubes.request import Request, choosing
from sbc.formats.decision import Basis, Reading
from sbc.formats.tables import Table
from sbc.formats.text import excerpt
from sbc.formats.words import integer, stem

INDEX_NAMES = ("i j k l m", "x y z w", "x y z t", "layer row column", "layer row col")
VALUE_NAMES = ("value", "val", "entry", "weight", "freq", "w", "v", "count")
SMALL_INDEX = re.compile(r"([0-9]{1,9})(?:[.,]0*)?|([0-9])\.0*e\+0+")

Columns = Callable[[list[int]], NDArray[Any]]


def readings(table: Table, request: Request) -> Iterator[Reading[Entries]]:
    return offered(table, request, partial(columns_of, table), is_snug(table))


def offered(
    table: Table, request: Request, load: Columns, is_evident: bool
) -> Iterator[Reading[Entries]]:
    """`load` gives the numbers in some columns of the whole table."""
    named = named_columns(table)
    columns = named or list(range(len(table.lists[0])))
    d = len(columns) - 1
    if not 2 <= d <= MOST_AXES or not (named or request.admits(d)):
        return
    plain = is_evident and (d > 2 or request.d)
    basis = Basis.STATED if named else Basis.PLAIN if plain else Basis.GUESSED
    spare = [name for i, name in enumerate(table.header) if named and i not in named]
    yield table.reading(
        f"sparse rows of {d} indices and a value",
        basis,
        lambda: from_numbers(load(columns), request.max_order),
        *notes.on_labels(spare, "spare columns"),
        **choosing("sparse", d),
    )


def named_columns(table: Table) -> list[int] | None:
    """Where the header puts the indices, and then the value."""
    names = [name.lower() for name in table.header]
    if len(names) != len(table.lists[0]) or len(names) < 3:
        return None
    if not any(names[:-1]):  # a series of pandas, under its several indices
        return list(range(len(names)))
    for family in INDEX_NAMES:
        for d in (5, 4, 3):
            indices = family.split()[:d]
            others = [name for name in names if name not in indices]
            values = [name for name in VALUE_NAMES if name in others] if others[1:] else others
            if len(indices) == d and set(indices) <= set(names) and values:
                return [names.index(name) for name in (*indices, values[0])]
    numbered = (
        len(set(map(stem, names[:-1]))) == 1 and stem(names[0]) and names[-1] in (*VALUE_NAMES, "0")
    )
    return list(range(len(names))) if numbered or names[-1] in VALUE_NAMES[:5] else None


def is_snug(table: Table) -> bool:
    """Whether the indices are as small as so few cells need them to be.

    In a table that cannot be layers, a few rows may be slips.
    """
    d, count = len(table.lists[0]) - 1, len(table.rows)
    if count < 3 or not 2 <= d <= MOST_AXES:
        return False
    bound = 1.5 * count ** (1 / (d - 1))
    words = {word for row in table.lists for word in row[:d]}
    small = {w for w in words if (at := SMALL_INDEX.fullmatch(w)) and int(at[1] or at[2]) <= bound}
    snug = sum(small.issuperset(row[:d]) for row in table.lists)
    may_be_layers = len(table.paragraphs) > 1 or layouts(table)
    return snug == count if may_be_layers else 4 * snug >= 3 * count


def columns_of(table: Table, columns: list[int]) -> NDArray[Any]:
    width, numbers = len(table.lists[0]), []
    for row in table.headings:
        if table.rows[0].line < row.line < table.rows[-1].line:
            raise InputError(f"line {row.line}: {excerpt(row)!r} stands among the rows of cells")
    for line, fields, _ in table.rows:
        if len(fields) != width:
            shown = excerpt(",".join(fields))
            raise InputError(f"line {line}: {shown!r} has {len(fields)} fields, not {width}")
        try:
            numbers.append([*(index(fields[c]) for c in columns[:-1]), entry(fields[columns[-1]])])
        except InputError as error:
            raise InputError(f"line {line}: {error}") from error
    if len({bool(LEVEL.fullmatch(row[c])) for row in table.lists for c in columns[:-1]}) > 1:
        raise InputError("some indices are letters, and others are numbers")
    return np.array(numbers, object)


def index(word: str) -> int:
    return ord(word) - ord("A") if len(word) == 1 and "A" <= word <= "Z" else integer(word)


def from_numbers(table: NDArray[Any], max_order: int) -> Entries:
    """Indices start at 1 if none is 0: counted from 0, a whole layer would be empty."""
    least, most = int(table[:, :-1].min()), int(table[:, :-1].max())
    if least < 0:
        raise InputError(f"the index {excerpt(least)} is negative")
    base = min(least, 1)
    if (n := most + 1 - base) > min(max_order, 10**6):
        raise InputError(
            f"the index {excerpt(most)} is over the limit of {max_order} on the order; "
            "--max-order raises it"
        )
    cells, values = table[:, :-1].astype(np.int64) - base, table[:, -1]
    if (twice := repeated_cell(cells, n)) is not None:
        raise InputError(f"the cell {tuple((twice + base).tolist())} is listed twice")
    hole = (
        np.equal(values, np.array(None)) if values.dtype == object else np.zeros(len(cells), bool)
    )
    return Entries(n, cells[~hole], values[~hole], cells[hole], base=base, sparse=True)


def repeated_cell(cells: NDArray[Any], n: int) -> NDArray[Any] | None:
    shape = (n,) * cells.shape[1]
    if n ** len(shape) >= 2**62:
        distinct, times = np.unique(cells, axis=0, return_counts=True)
        return next(iter(distinct[times > 1]), None)
    places = np.sort(np.ravel_multi_index(tuple(cells.T), shape))
    again = places[1:][places[1:] == places[:-1]]
    return np.array(np.unravel_index(again[0], shape)) if len(again) else None
