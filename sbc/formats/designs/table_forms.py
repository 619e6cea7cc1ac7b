"""Blocks in a table: as its rows, as its columns, several to a line, or beside their points."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from functools import partial
from itertools import groupby, zip_longest

from sbc.formats.brackets import BRACKET_OR_STRING, value
from sbc.formats.decision import Basis, Reading
from sbc.formats.designs import incidence
from sbc.formats.designs.block_list import BlockList
from sbc.formats.designs.request import Request
from sbc.formats.notes import on_labels
from sbc.formats.rows import LABEL, Row
from sbc.formats.tables import Table
from sbc.formats.words import label

Blocks = list[list[str]]
Offers = Iterator[Reading[BlockList]]

PADDING = {"", "NA", "NaN", "nan", "<NA>"}
PACKED = re.compile(r"[0-9A-Za-z∞]{2,}\.?")
HYPHENATED = re.compile(r"\w+(?:[-–]\w+)+")
REMARKS = re.compile(r"(?i)(?:remark|note|comment)s?")
TALLEST = 100
"""Of a block that is written as a column."""

# Each splits a line into blocks.
BETWEEN_BLOCKS = (r"[;|\t/]", r"[;|\t/,]", r"[;|\t/]|\s{2,}", r"[;|]|(?<![,\s])\s+(?![,\s])")


def readings(table: Table, request: Request, as_rows: str, text: Sequence[str] = ()) -> Offers:
    """`as_rows` names the plainest form. `text` has the lines that the rows came from, if any."""
    table = without_remarks(table)
    if request.flags["form"] in (None, "incidence") and (
        matrix := incidence.reading(table, request)
    ):
        yield matrix
        return
    yield from pencils(table, request)
    yield from memberships(table, request)
    if text or table.width == 1 or table.header:
        yield from several_to_a_line(table, request, text)
    yield from rows(table, request, as_rows)
    yield from columns(table, request)
    yield from run_together(table, request)


def without_remarks(table: Table) -> Table:
    """A last column that the header calls remarks holds no points."""
    *names, last = table.header or [""]
    if not REMARKS.fullmatch(last) or len(names) < max(table.width - 1, 2):
        return table
    kept = [row._replace(fields=row.fields[: len(names)]) for row in table.rows]
    told = [*table.remarks, *on_labels([last], "spare columns")]
    return replace(table, rows=kept, header=names, remarks=told)


def points_of(fields: Sequence[str]) -> list[str]:
    """A table pads its shorter blocks."""
    return [word for word in fields if word not in PADDING]


def spelled(fields: list[str]) -> list[str]:
    """A point in brackets has one spelling."""
    if PADDING.isdisjoint(fields) and not BRACKET_OR_STRING.search("".join(fields)):
        return fields
    return [label(value(word)) for word in points_of(fields)]


def rows(table: Table, request: Request, form: str) -> Offers:
    def parts() -> list[Blocks]:
        clean = spelled if table.is_text else points_of
        return [[clean(row.fields) for row in run] for run in table.paragraphs]

    yield table.reading(form, Basis.PLAIN, lambda: request.joined(parts()), form="blocks")
    if sum(row[-1:] == ["0"] for row in table.lists) > 1 and not any(
        row[:1] == ["0"] for row in table.lists
    ):

        def unpadded() -> BlockList:
            blocks = (" ".join(points_of(row)) for row in table.lists)
            return request.numbered([re.sub("(?: 0)+$", "", block).split() for block in blocks])

        yield table.reading(f"{form}, padded with zeros", Basis.GUESSED, unpadded, form="padded")


def columns(table: Table, request: Request) -> Offers:
    """A design has more blocks than a block has points. A wide table may go on further down."""
    bands = [[row.fields for row in run] for run in table.paragraphs]
    if not all(1 < len(band) <= TALLEST for band in bands):
        return
    if table.width == 1 and all(PACKED.fullmatch(row[0]) for row in table.lists if row):
        bands = [[list("".join(row)) for row in band] for band in bands]
    if len(bands[0]) < len(bands[0][0]):

        def read() -> BlockList:
            return request.joined(
                [[points_of(c) for c in zip_longest(*band, fillvalue="")] for band in bands]
            )

        yield table.reading("blocks as columns", Basis.GUESSED, read, form="columns")


def run_together(table: Table, request: Request) -> Offers:
    """Each word is a block, as in `013 124`. A line may be a parallel class, or a whole design."""
    if not table.width or not all(
        PACKED.fullmatch(word) for row in table.lists for word in words_of(row)
    ):
        return

    def read() -> BlockList:
        groups = table.paragraphs if len(table.paragraphs) > 1 else [[row] for row in table.rows]
        words = [[word for row in group for word in words_of(row.fields)] for group in groups]
        return request.joined([[list(word.rstrip(".")) for word in part] for part in words])

    form = "blocks with their points run together"
    yield table.reading(form, Basis.GUESSED, read, form="run-together")


def words_of(fields: list[str]) -> list[str]:
    return " ".join(fields).replace("|", " ").split()


def several_to_a_line(table: Table, request: Request, text: Sequence[str]) -> Offers:
    """As in `1 2 3 | 4 5 6`, or with a whole block in each cell."""

    def at(pattern: str) -> Callable[[Row], list[str]]:
        def split(row: Row) -> list[str]:
            line = text[row.line - 1]
            name = LABEL.match(line) if row.label else None
            return re.split(pattern, line[name.end() if name else 0 :].strip(" \t,;|."))

        return split

    first = table.rows[0]
    is_whole_line = text and (not first.label or LABEL.match(text[first.line - 1]))
    for split in [lambda row: row.fields, *map(at, BETWEEN_BLOCKS if is_whole_line else ())]:
        if parts := blocks_by(table, split):
            numeric = all(point.isdigit() for block in parts[0] for point in block)
            may_be_names = "-" in str(first) and len(parts[0][0]) == 2  # as `0-1` may be
            basis = Basis.PLAIN if numeric and not may_be_names else Basis.GUESSED
            form = "several blocks to a line" if len(parts[0]) > 1 else "a block in each cell"
            yield table.reading(form, basis, lambda: request.joined(parts), form="classes")
            return


def blocks_by(table: Table, split: Callable[[Row], list[str]]) -> list[Blocks]:
    """The blocks of each row. None unless that tells more than the fields do."""
    parts: list[Blocks] = []
    for row in table.rows:
        pieces = (piece.strip(" []{}") for piece in split(row) if piece.strip())
        blocks = [
            re.split("[-–]" if HYPHENATED.fullmatch(piece) else r"[\s,]+", piece)
            for piece in pieces
        ]
        if not blocks or min(map(len, blocks)) < 2 or any("(" in block[0] for block in blocks):
            return []
        if not parts and blocks == [points_of(row.fields)]:
            return []
        parts.append(blocks)
    return parts


def memberships(table: Table, request: Request) -> Offers:
    """Each row has a block and a point on it. A header may say which column is which."""
    sides = [incidence.side(name) for name in table.header]
    form = "a table of blocks and their points"
    if any(len(row) != table.width for row in table.lists):
        return
    if len(sides) == table.width and sides.count("blocks") == sides.count("points") == 1:
        b, p = sides.index("blocks"), sides.index("points")
        spare = [name for name, side in zip(table.header, sides, strict=True) if not side]
        read = partial(gathered, [(row[b], row[p]) for row in table.lists], request)
        yield table.reading(
            form, Basis.STATED, read, *on_labels(spare, "spare columns"), form="pairs"
        )
    elif table.width == 2 and len(table.rows) > 5:
        blocks, points = sorted(zip(*table.lists, strict=True), key=runs)
        read = partial(gathered, list(zip(blocks, points, strict=True)), request)
        yield table.reading(form, Basis.GUESSED, read, form="pairs")


def pencils(table: Table, request: Request) -> Offers:
    """Under the header `point, blocks` each row has the blocks through a point."""
    sides = {incidence.side(name) for name in table.header}
    if incidence.side(table.corner) == "points" and sides == {"blocks"}:
        pairs = [
            (block, row.label)
            for row in table.rows
            for block in re.findall(r"[^\s,\[\]{}]+", " ".join(points_of(row.fields)))
        ]
        read = partial(gathered, pairs, request)
        yield table.reading("the blocks through each point", Basis.STATED, read)


def runs(words: Sequence[str]) -> int:
    return sum(1 for _ in groupby(words))


def gathered(pairs: list[tuple[str, str]], request: Request) -> BlockList:
    blocks: dict[str, list[str]] = {}
    for block, point in pairs:
        blocks.setdefault(label(block), []).append(point)
    return request.numbered(list(blocks.values()))
