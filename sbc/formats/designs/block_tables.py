"""Blocks in a table: as its rows, as its columns, several to a line, or beside their points.

0 1 3        0 1 2 3        013 124 235        0 1 3 | 1 2 4        block,point
1 2 4        1 2 3 4                                                1,0
2 3 5        3 4 5 6                                                1,1
"""

import re
from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import replace
from functools import partial
from itertools import chain, groupby, takewhile, zip_longest
from typing import Any

from sbc.errors import InputError
from sbc.formats.brackets import BRACKET_OR_STRING, value
from sbc.formats.decision import NEAR, Basis, Offers, Request
from sbc.formats.designs import incidence
from sbc.formats.designs.block_list import BlockList, joined, picked
from sbc.formats.notes import on_labels
from sbc.formats.tables import Table
from sbc.formats.words import label

Blocks = list[list[str]]

PADDING = {"", "NA", "NaN", "nan", "<NA>"}
PACKED = re.compile(r"[0-9A-Za-z∞]{2,}\.?")
HYPHENATED = re.compile(r"\w+(?:[-–]\w+)+")
BETWEEN_BLOCKS = (r"[;|\t/]", r"[;|\t/,]", r"[;|\t/]|\s{2,}", r"[;|]|(?<![,\s])\s+(?![,\s])")
BOTH_SIDES = ["blocks", "points"]
LONGEST_COLUMN = 100


def readings(table: Table, request: Request, as_rows: str) -> Offers[BlockList]:
    """Every reading of the table. `as_rows` names the plainest form."""
    matrix = list(incidence.readings(table, request)) if request.form in (None, "incidence") else []
    yield from matrix
    lists = (memberships, several_to_a_line, partial(rows, form=as_rows), columns, run_together)
    for form in () if matrix else lists:
        yield from form(table, request)
    read = partial(one_of_several, table, request, incidence.readings if matrix else columns)
    name = "one of several incidence matrices" if matrix else "one of several tables of columns"
    yield table.reading(name, Basis.GUESSED, read)


def one_of_several(table: Table, request: Request, form: Callable[..., Any]) -> BlockList:
    """One of the matrices, or tables of columns, that stand one under another."""
    count = len(table.rows)
    heights = (height for height in range(3, count // 2 + 1) if count % height == 0)
    cuts = ([table.rows[i : i + height] for i in range(0, count, height)] for height in heights)
    for parts in chain([table.paragraphs], cuts):
        found = (one.read() for part in parts for one in form(replace(table, rows=part), request))
        designs: list[BlockList] = []
        with suppress(InputError):
            designs = list(takewhile(lambda design: design.misfit <= NEAR, found))
        if len(designs) == len(parts) > 1 and not all(design.fault for design in designs):
            return replace(picked(designs, request), among=len(designs))
    raise InputError("there are not several designs")


def points_of(fields: Sequence[str]) -> list[str]:
    """The fields without what pads a short block."""
    return [word for word in fields if word not in PADDING]


def spelled(fields: list[str]) -> list[str]:
    """The points of a line of text, with one spelling for each that is in brackets."""
    if PADDING.isdisjoint(fields) and not BRACKET_OR_STRING.search("".join(fields)):
        return fields
    return [label(value(word)) for word in points_of(fields)]


def rows(table: Table, request: Request, form: str) -> Offers[BlockList]:
    def read() -> BlockList:
        clean = spelled if table.is_text else points_of
        return joined([[clean(row.fields) for row in part] for part in table.paragraphs], request)

    def unpadded() -> BlockList:
        blocks = (" ".join(points_of(row)) for row in table.lists)
        return BlockList.numbered([re.sub("(?: 0)+$", "", block).split() for block in blocks])

    yield table.reading(form, Basis.PLAIN, read, form="blocks")
    ends = [(row[0], row[-1]) for row in table.lists if row]
    if sum(last == "0" for _, last in ends) > 1 and all(first != "0" for first, _ in ends):
        yield table.reading(f"{form}, padded with zeros", Basis.GUESSED, unpadded, form="padded")


def columns(table: Table, request: Request) -> Offers[BlockList]:
    """The reading of a table that is wider than it is high. It may go on further down."""
    signs = iter(table.unpacked)
    bands = [[next(signs) for _ in paragraph] for paragraph in table.paragraphs]

    def read() -> BlockList:
        parts = [[points_of(c) for c in zip_longest(*band, fillvalue="")] for band in bands]
        return joined(parts, request)

    is_wide = len(bands[0]) < len(bands[0][0]) or len(bands[0][0]) > 12
    if is_wide and all(1 < len(band) <= LONGEST_COLUMN for band in bands):
        yield table.reading("blocks as columns", Basis.GUESSED, read, form="columns")


def run_together(table: Table, request: Request) -> Offers[BlockList]:
    """The reading of each word as a block. A line may be a parallel class, or a whole design."""
    groups = table.paragraphs if len(table.paragraphs) > 1 else [[row] for row in table.rows]
    lines = [" ".join(word for row in rows for word in row.fields) for rows in groups]
    parts = [line.replace("|", " ").split() for line in lines]

    def read() -> BlockList:
        return joined([[list(word.rstrip(".")) for word in part] for part in parts], request)

    if table.width and all(PACKED.fullmatch(word) for part in parts for word in part):
        form = "blocks with their points run together"
        yield table.reading(form, Basis.GUESSED, read, form="run-together")


def several_to_a_line(table: Table, request: Request) -> Offers[BlockList]:
    """The reading of `1 2 3 | 4 5 6`, or of a table with a whole block in each cell."""
    if not (table.is_text or table.width == 1 or table.header):
        return
    for between in (None, *BETWEEN_BLOCKS):
        if parts := blocks_between(table, between):
            numeric = all(point.isdigit() for block in parts[0] for point in block)
            may_be_names = "-" in str(table.rows[0]) and len(parts[0][0]) == 2  # as `0-1` may be
            basis = Basis.PLAIN if numeric and not may_be_names else Basis.GUESSED
            form = "several blocks to a line" if len(parts[0]) > 1 else "a block in each cell"
            table = replace(table, doubt="")  # the last line may have just one block
            yield table.reading(form, basis, partial(joined, parts, request), form="classes")
            return


def blocks_between(table: Table, between: str | None) -> list[Blocks]:
    """The blocks of each row, cut at a pattern or in its fields. Nothing if that is no news."""
    parts: list[Blocks] = []
    for row in table.rows:
        cut = (
            re.split(between, row.text.replace('"', "").strip(" \t,;|.")) if between else row.fields
        )
        pieces = (piece.strip(" []{}") for piece in cut if piece.strip())
        blocks = [re.split("[-–]" if HYPHENATED.fullmatch(x) else r"[\s,]+", x) for x in pieces]
        if not blocks or min(map(len, blocks)) < 2 or any("(" in block[0] for block in blocks):
            return []
        if not parts and blocks == [points_of(row.fields)]:
            return []
        parts.append(blocks)
    return parts


def memberships(table: Table, request: Request) -> Offers[BlockList]:
    """The readings of rows that have a block and a point on it, or a point and all its blocks."""
    sides = [incidence.side(name) for name in table.header]
    form, is_even = "a table of blocks and their points", min(map(len, table.lists)) == table.width
    if incidence.side(table.corner) == "points" and set(sides) == {"blocks"}:
        pairs = [
            (block, row.label)
            for row in table.rows
            for block in re.findall(r"[^\s,\[\]{}]+", " ".join(points_of(row.fields)))
        ]
        yield table.reading("the blocks through each point", Basis.STATED, partial(gathered, pairs))
    elif is_even and len(sides) == table.width and sorted(filter(None, sides)) == BOTH_SIDES:
        pairs = [(row[sides.index("blocks")], row[sides.index("points")]) for row in table.lists]
        spare = [name for name, side in zip(table.header, sides, strict=True) if not side]
        told = on_labels(spare, "spare columns")
        yield table.reading(form, Basis.STATED, partial(gathered, pairs), *told, form="pairs")
    elif is_even and table.width == 2 and len(table.rows) > 5:
        by_runs = sorted(zip(*table.lists, strict=True), key=lambda side: len(list(groupby(side))))
        pairs = list(zip(*by_runs, strict=True))  # the column that changes less names the blocks
        yield table.reading(form, Basis.GUESSED, partial(gathered, pairs), form="pairs")


def gathered(pairs: list[tuple[str, str]]) -> BlockList:
    blocks: dict[str, list[str]] = {}
    for block, point in pairs:
        blocks.setdefault(label(block), []).append(point)
    return BlockList.numbered(list(blocks.values()))
