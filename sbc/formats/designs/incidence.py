"""An incidence matrix, with or without names and totals."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Sequence
from functools import partial
from itertools import chain

from sbc.errors import InputError
from sbc.formats.decision import Basis, Reading
from sbc.formats.designs.block_list import BlockList
from sbc.formats.designs.request import Request
from sbc.formats.tables import INDEX_NAME, Table
from sbc.formats.text import excerpt
from sbc.formats.words import TICKS, TOTAL, bit, label, stem

POINT = re.compile(r"p|pt|(?:point|treatment|element|player|team|person)s?|variety|vertex")
BLOCK = re.compile(r"[bl]|blk|(?:block|line|triple|group)s?")
OTHER = {"points": "blocks", "blocks": "points"}
PACKED = re.compile(r"[01.]{2,}|[xX*.-]{3,}")

Matrix = list[list[str]]


def side(name: str) -> str | None:
    r"""Whether a name is for points or blocks. A corner `point\block` names the rows first."""
    word = stem(re.sub(r"(?i)[ _](?:id|no\.?|name|number)$| *[/\\].*", "", name))
    return "points" if POINT.fullmatch(word) else "blocks" if BLOCK.fullmatch(word) else None


def is_matrix(lists: Sequence[Sequence[str]]) -> bool:
    """Nearly all zeros and ones, in rows too long to be the block {0, 1}."""
    words = Counter(chain.from_iterable(lists[:1000]))
    del words[""]
    bits = sum(count for word, count in words.items() if bit(word) is not None)
    return max(map(len, lists), default=0) > 2 and 10 * bits > 9 * words.total()


def reading(table: Table, request: Request) -> Reading[BlockList] | None:
    matrix = table.lists
    if table.width == 1 and all(PACKED.fullmatch("".join(row)) for row in matrix):
        matrix = [list(row[0]) for row in matrix]
    right = len(table.header) == table.width > 1 and is_total(table.header[-1], table.header[0])
    under = len(matrix) > 1 and is_total(table.labels[-1], table.labels[0])
    inner = [row[:-1] for row in matrix] if right else matrix
    inner = inner[: len(inner) - under]
    if not is_matrix(inner) and (request.flags["form"] != "incidence" or not any(inner)):
        return None
    names = table.labels[: len(inner)], list(table.header[: len(table.header) - right])
    rows_are, why = orientation(table, len(inner), max(map(len, inner)), request)
    read = partial(design_of, table, inner, names, rows_are, (right, under), request)
    totals = ["Its totals are right."] * (right or under)
    form = f"an incidence matrix with {rows_are} as rows"
    return table.reading(form, Basis.PLAIN, read, *why, *totals, form="incidence")


def is_total(last: str, first: str) -> bool:
    return bool(TOTAL.fullmatch(last)) or (last in ("r", "k") and not re.fullmatch("[a-z]", first))


def orientation(table: Table, height: int, width: int, request: Request) -> tuple[str, list[str]]:
    """Unless told, the points are the shorter side, since b ≥ v when there are two blocks or more.

    A square matrix is a design in both readings or in neither (de Bruijn and Erdős). Its rows are
    taken as points, as in Sage.
    """
    if request.rows:
        return request.rows, []
    by_columns = named_side(table.header)
    if (
        stated := side(table.corner)
        or named_side(table.labels)
        or (by_columns and OTHER[by_columns])
    ):
        return stated, ["The names in the file say which side is which."]
    if height != width and request.v in (height, width):
        return "points" if request.v == height else "blocks", []
    rows_are = "points" if 1 < height <= width else "blocks"
    return rows_are, [
        f"The rows of the matrix were taken as {rows_are}; --rows {OTHER[rows_are]} transposes it."
    ]


def named_side(names: Sequence[str]) -> str | None:
    """As in B1, B2, B3."""
    sides = {side(name) for name in names[:3]}
    return sides.pop() if len(sides) == 1 and len(names) > 2 else None


def design_of(
    table: Table,
    matrix: Matrix,
    names: tuple[list[str], list[str]],
    rows_are: str,
    totals: tuple[bool, bool],
    request: Request,
) -> BlockList:
    width = max(map(len, matrix))
    header = names[1]
    if len(header) > width and (
        INDEX_NAME.fullmatch(table.corner)
        or len(set(map(stem, header))) == 1
        or max(map(len, header)) < 4
    ):
        width = len(header)
    ones = positions(table, matrix, width)
    transposed: list[list[int]] = [[] for _ in range(width)]
    for i, row in enumerate(ones):
        for j in row:
            transposed[j].append(i)
    if totals[0]:
        require_totals([row[-1] for row in table.lists[: len(ones)]], ones, "row")
    if totals[1]:
        require_totals(table.lists[-1][:width], transposed, "column")
    v, blocks, points = (
        (len(ones), transposed, names[0])
        if rows_are == "points"
        else (width, ones, header[-width:])
    )
    request.require_size(v)
    if len(set(points) - {""}) == v:
        return BlockList(list(map(label, points)), blocks)
    return BlockList(list(map(str, range(v))), blocks, names=False)


def positions(table: Table, matrix: Matrix, width: int) -> list[list[int]]:
    """Where each row has a 1. Only beside ticks does an empty cell stand for 0."""
    bits = {word: bit(word) for word in set(chain.from_iterable(matrix))}
    if "1" in bits:  # beside ones, a dot of any size is a zero
        bits |= dict.fromkeys(bits.keys() & {"•"}, 0)
    ticked = TICKS.issuperset(bits.keys() - {""})
    ones, wrong = {w for w in bits if bits[w]}, {w for w in bits if w and bits[w] is None}
    for i, row in enumerate(matrix):
        place = f"line {table.rows[i].line}: " * bool(table.is_text)
        for word in sorted(wrong.intersection(row)):
            raise InputError(f"{place}row {i} of the matrix holds {excerpt(word)!r}, not 0 or 1")
        if not ticked and ("" in row or len(row) < width):
            count = sum(map(bool, row))
            fault = f"row {i} of the matrix has {count} entries, not {width}"
            raise InputError(f"{place}{fault}: a cell is empty or missing; write 0")
    return [[j for j, word in enumerate(row) if word in ones] for row in matrix]


def require_totals(printed: list[str], lines: list[list[int]], what: str) -> None:
    for i, line in enumerate(lines):
        if (total := label(printed[i]) if printed[i:] and printed[i] else "nothing") != str(
            len(line)
        ):
            raise InputError(
                f"{what} {i} of the matrix sums to {len(line)}, but its total is {excerpt(total)}"
            )
