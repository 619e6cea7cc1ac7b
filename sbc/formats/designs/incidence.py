"""An incidence matrix, with or without names and totals.

point,B1,B2,B3,total          110          x,x,
Ann,1,1,0,2                   101          x,,x
Bob,1,0,1,2                   011          ,x,x
"""

import re
from collections.abc import Sequence

from sbc.errors import InputError
from sbc.formats.bits import bit, is_matrix, ones
from sbc.formats.decision import Basis, Offers, Request
from sbc.formats.designs.block_list import BlockList
from sbc.formats.tables import Table
from sbc.formats.text import excerpt
from sbc.formats.words import INDEX_NAME, TOTAL, label, stem

POINT = re.compile(r"p|pt|(?:point|treatment|element|player|team|person)s?|variety|vertex")
BLOCK = re.compile(r"[bl]|blk|(?:block|line|triple|group)s?")
OTHER = {"points": "blocks", "blocks": "points"}

Matrix = list[list[str]]


def side(name: str) -> str | None:
    r"""What a name stands for: "points", "blocks" or None. `point\block` names the rows first."""
    word = stem(re.sub(r"(?i)[ _](?:id|no\.?|name|number)$| *[/\\].*", "", name))
    return "points" if POINT.fullmatch(word) else "blocks" if BLOCK.fullmatch(word) else None


def readings(table: Table, request: Request) -> Offers[BlockList]:
    whole = table.unpacked
    right = len(table.header) == table.width > 1 and is_total(table.header[-1], table.header[0])
    right = right and any(bit(word) is None for row in whole for word in row[-1:])
    under = is_total(table.labels[-1], table.labels[0]) and None in map(bit, whole[-1])
    matrix = [row[: len(row) - right] for row in whole[: len(whole) - under]]
    if not is_matrix(matrix) and (request.form != "incidence" or not any(matrix)):
        return
    header = table.header[: len(table.header) - right]
    rows_are, why = orientation(table, len(matrix), max(map(len, matrix)), request)

    def read() -> BlockList:
        rows = ones(table, matrix, width := width_of(matrix, header, table.corner))
        columns: list[list[int]] = [[] for _ in range(width)]
        for i, row in enumerate(rows):
            for j in row:
                columns[j].append(i)
        require_totals(["".join(row[-1:]) for row in whole], rows if right else [], "row")
        require_totals(whole[-1], columns if under else [], "column")
        if rows_are == "points":
            return with_names(columns, len(rows), table.labels[: len(rows)])
        return with_names(rows, width, header[-width:])

    form = f"an incidence matrix with {rows_are} as rows"
    totals = ["Its totals are right."] if right or under else []
    yield table.reading(form, Basis.PLAIN, read, *why, *totals, form="incidence")


def is_total(last: str, first: str) -> bool:
    return bool(TOTAL.fullmatch(last)) or (last in ("r", "k") and not re.fullmatch("[a-z]", first))


def orientation(table: Table, height: int, width: int, request: Request) -> tuple[str, list[str]]:
    """What the rows are, and a note on why. Unless told, points are the shorter side, as b ≥ v.

    A square matrix is a design in both readings or in neither (de Bruijn and Erdős). Its rows are
    taken as points, as in Sage.
    """
    if request.rows:
        return request.rows, []
    by_columns = named_side(table.header)
    by_rows = side(table.corner) or named_side(table.labels)
    if stated := by_rows or (by_columns and OTHER[by_columns]):
        return stated, ["The names in the file say which side is which."]
    if height != width and request.v in (height, width):
        return "points" if request.v == height else "blocks", []
    rows_are = "points" if 1 < height <= width else "blocks"
    return rows_are, [f"Its rows were taken as {rows_are}; --rows {OTHER[rows_are]} transposes it."]


def named_side(names: Sequence[str]) -> str | None:
    """What names such as B1, B2, B3 stand for."""
    sides = {side(name) for name in names[:3]}
    return sides.pop() if len(sides) == 1 and len(names) > 2 else None


def width_of(matrix: Matrix, header: Sequence[str], corner: str) -> int:
    """The number of columns. A header of names shows it even if the last column is empty."""
    are_alike = len(set(map(stem, header))) == 1 or all(len(name) < 4 for name in header)
    return max(*map(len, matrix), len(header) if are_alike or INDEX_NAME.fullmatch(corner) else 0)


def with_names(blocks: list[list[int]], v: int, names: Sequence[str]) -> BlockList:
    if len(set(names) - {""}) == v:
        return BlockList(list(map(label, names)), blocks)
    return BlockList(list(map(str, range(v))), blocks, names=False)


def require_totals(printed: list[str], lines: list[list[int]], what: str) -> None:
    for i, line in enumerate(lines):
        total = label(printed[i]) if printed[i:] and printed[i] else "nothing"
        if total != str(len(line)):
            fault = f"sums to {len(line)}, but its total is {excerpt(total)}"
            raise InputError(f"{what} {i} of the matrix {fault}")
