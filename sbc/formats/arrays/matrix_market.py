"""Matrices given by their nonzero cells: Matrix Market, and Matlab's display of a sparse one.

%%MatrixMarket matrix coordinate integer general
2 3 2                                                  (1,2)    1
1 2 1                                                  (2,3)    1
2 3 1
"""

import re
from collections.abc import Iterable, Sequence

from sbc.errors import InputError
from sbc.formats.calls import shaped
from sbc.formats.rows import Row, filled_lines
from sbc.formats.text import excerpt
from sbc.formats.words import sizes

MOST_CELLS = 10**7
"""An array that is turned into lists may be far larger than its file."""

BANNER = re.compile(r"(?i)%%MatrixMarket +matrix +(coordinate|array) +(\w+) +(\S+)")
CELL = re.compile(r"\s*\((\d{1,9}), ?(\d{1,9})\)(?: -> | {2,})(1)\s*")
OCTAVE_SIZE = re.compile(r"Sparse \(rows = (\d{1,9}), cols = (\d{1,9}), nnz = (\d{1,9})")

Matrix = list[list[str]]


def read(body: str, comments: Sequence[tuple[int, str]]) -> Matrix | None:
    if not (banners := [banner for _, text in comments if (banner := BANNER.match(text))]):
        return None
    layout, kind, symmetry = map(str.lower, banners[0].groups())
    rows = [Row(number, line.split()) for number, line in filled_lines(body)]
    size, dense = sizes(rows[0].fields) if rows else [], layout == "array"
    if len(size) != (2 if dense else 3):
        raise InputError("this Matrix Market file does not give its size")
    if symmetry != "general" and (dense or symmetry != "symmetric"):
        raise InputError(f"a {symmetry} {layout} is not read; write it with symmetry='general'")
    if dense:
        return shaped([word for row in rows[1:] for word in row.fields], size, by_columns=True)
    cells = [Row(row.line, [*row.fields, "1"]) if kind == "pattern" else row for row in rows[1:]]
    return filled(cells, size, symmetry == "symmetric")


def as_matlab_shows(body: str, text: str) -> Matrix | None:
    """The matrix of zeros and ones, if each line of the body shows a cell with a 1."""
    if not CELL.search(body[:2000]):
        return None
    lines = filled_lines(body)
    cells = [Row(at, list(cell.groups())) for at, line in lines if (cell := CELL.fullmatch(line))]
    if len(cells) < len(lines):
        return None
    size = [*(max(int(row.fields[axis]) for row in cells) for axis in (0, 1)), len(cells)]
    return filled(cells, sizes(stated.groups()) if (stated := OCTAVE_SIZE.search(text)) else size)


def filled(cells: list[Row], size: Iterable[int], symmetric: bool = False) -> Matrix:
    """The matrix with these rows `i j entry`, counted from 1. `size` ends with their number."""
    height, width, count = size
    require_small(max(height, 1) * max(width, 1))
    if count != len(cells):
        raise InputError(f"the matrix is said to have {count} entries, but {len(cells)} are listed")
    matrix = [["0"] * width for _ in range(height)]
    for row in cells:
        i, j = place if len(place := sizes(row.fields[:-1])) == 2 else (0, 0)
        if not (0 < i <= height and 0 < j <= width) or (symmetric and height != width):
            fault = f"{excerpt(row)!r} is no entry of a {height} x {width} matrix"
            raise InputError(f"line {row.line}: {fault}")
        if matrix[i - 1][j - 1] != "0":
            raise InputError(f"line {row.line}: the cell ({i}, {j}) is listed twice")
        matrix[i - 1][j - 1] = row.fields[2]
        if symmetric:
            matrix[j - 1][i - 1] = row.fields[2]
    return matrix


def require_small(cells: int) -> None:
    if cells > MOST_CELLS:
        raise InputError(f"the matrix has more than {MOST_CELLS} cells, the limit; give a list")
