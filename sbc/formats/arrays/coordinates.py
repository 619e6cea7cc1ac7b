"""Matrices given by their nonzero cells: Matrix Market, and Matlab's display of a sparse one."""

from __future__ import annotations

import re
from collections.abc import Iterable

from sbc.errors import InputError
from sbc.formats import notes
from sbc.formats.arrays.array import Array, require_small
from sbc.formats.calls import shaped
from sbc.formats.rows import Row
from sbc.formats.text import excerpt
from sbc.formats.words import sizes

BANNER = re.compile(r"(?i)\s*%%MatrixMarket +matrix +(coordinate|array) +(\w+) +(\S+)")
CELL = re.compile(r"\s*\((\d{1,9}), ?(\d{1,9})\)(?: -> | {2,})([\d.]+)\s*")
OCTAVE_SIZE = re.compile(r"Sparse \(rows = (\d{1,9}), cols = (\d{1,9}), nnz = (\d{1,9})")


def matrix_market(text: str) -> Array | None:
    if not (banner := BANNER.match(text)):
        return None
    layout, kind, symmetry = map(str.lower, banner.groups())
    lines = list(enumerate(text.split("\n"), 1))
    comments = [number for number, line in lines if line.lstrip().startswith("%")]
    rows = [Row(number, line.split()) for number, line in lines if line.strip()[:1] not in "%"]
    size, dense = sizes(rows[0].fields) if rows else [], layout == "array"
    if len(size) != 3 - dense:
        raise InputError("this Matrix Market file does not give its size")
    if symmetry != "general" and (dense or symmetry != "symmetric"):
        raise InputError(f"a {symmetry} {layout} is not read; write it with symmetry='general'")
    if dense:
        matrix = shaped([word for row in rows[1:] for word in row.fields], size, by_columns=True)
    else:
        cells = [Row(line, fields + ["1"] * (kind == "pattern")) for line, fields, _ in rows[1:]]
        matrix = filled(cells, size, symmetry == "symmetric")
    return Array("a Matrix Market matrix", matrix, notes=notes.on_comments(comments[1:]))


def displayed(text: str) -> Array | None:
    if not any(map(CELL.fullmatch, text[:1000].split("\n"))):
        return None
    cells, headings = [], []
    for number, line in enumerate(text.split("\n"), 1):
        if cell := CELL.fullmatch(line):
            cells.append(Row(number, list(cell.groups())))
        elif line.strip():
            if cells or not re.search("[A-Za-z]", line):
                return None
            headings.append((number, line))
    if not cells or any(row.fields[2] != "1" for row in cells):
        return None
    size = [*(max(int(row.fields[axis]) for row in cells) for axis in (0, 1)), len(cells)]
    if stated := OCTAVE_SIZE.search(text):
        size = sizes(stated.groups())
    matrix = filled(cells, size)
    return Array("a sparse matrix as Matlab shows it", matrix, notes=notes.on_headings(headings))


def filled(cells: list[Row], size: Iterable[int], symmetric: bool = False) -> list[list[str]]:
    """The matrix with these rows `i j entry`, counted from 1. `size` ends with their number."""
    height, width, count = size
    require_small(max(height, 1) * max(width, 1))
    if count != len(cells):
        raise InputError(f"the matrix is said to have {count} entries, but {len(cells)} are listed")
    matrix = [["0"] * width for _ in range(height)]
    for row in cells:
        i, j = sizes(row.fields[:2]) or (0, 0) if len(row.fields) == 3 else (0, 0)
        if not (0 < i <= height and 0 < j <= width) or (symmetric and height != width):
            shown = excerpt(row)
            raise InputError(
                f"line {row.line}: {shown!r} is no entry of a {height} x {width} matrix"
            )
        if matrix[i - 1][j - 1] != "0":
            raise InputError(f"line {row.line}: the cell ({i}, {j}) is listed twice")
        matrix[i - 1][j - 1] = row.fields[2]
        if symmetric:
            matrix[j - 1][i - 1] = row.fields[2]
    return matrix
