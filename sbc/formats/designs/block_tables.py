"""Blocks in a table: as its rows, in any form of `sets`, or each beside one of its points.

0 1 3        block,point        point,blocks
1 2 4        1,0                0,B1 B5 B7
2 3 5        1,1                1,B1 B2 B6
"""

import re
from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import replace
from functools import partial
from itertools import chain, groupby, takewhile
from typing import Any

from sbc.errors import InputError
from sbc.formats import sets
from sbc.formats.brackets import BRACKET_OR_STRING, value
from sbc.formats.decision import NEAR, Basis, Offers, Request
from sbc.formats.designs import incidence
from sbc.formats.designs.block_list import BlockList, picked
from sbc.formats.notes import on_labels
from sbc.formats.tables import Table
from sbc.formats.words import label, words_in

PADDING = {"", "NA", "NaN", "nan", "<NA>"}
BOTH_SIDES = ["blocks", "points"]


def readings(table: Table, request: Request) -> Offers[BlockList]:
    matrix = list(incidence.readings(table, request)) if request.form in (None, "incidence") else []
    yield from matrix or chain(memberships(table), lists(table, request))
    read = partial(one_of_several, table, request, incidence.readings if matrix else columns)
    name = "one of several incidence matrices" if matrix else "one of several tables of columns"
    yield table.reading(name, Basis.GUESSED, read)


def lists(table: Table, request: Request) -> Offers[BlockList]:
    as_rows = "one block to a line" if table.is_text else "a list of blocks"
    if several := sets.several_to_a_line(table):
        basis = Basis.GUESSED if sets.may_be_names(table, several) else Basis.PLAIN
        is_single = len(several.rows) == len(table.rows)
        form = "a block in each cell" if is_single else "several blocks to a row"
        yield several.reading(form, basis, partial(of_rows, several, request), form="classes")
    yield table.reading(as_rows, Basis.PLAIN, partial(of_rows, table, request), form="blocks")
    ends = [(row[0], row[-1]) for row in table.lists if row]
    if sum(last == "0" for _, last in ends) > 1 and all(first != "0" for first, _ in ends):
        form = f"{as_rows}, padded with zeros"
        yield table.reading(form, Basis.GUESSED, partial(unpadded, table), form="padded")
    yield from columns(table, request)
    if packed := sets.run_together(table):
        form, read = "blocks with their points run together", partial(of_rows, packed, request)
        yield table.reading(form, Basis.GUESSED, read, form="run-together")


def columns(table: Table, request: Request) -> Offers[BlockList]:
    if turned := sets.as_columns(table):
        read = partial(of_rows, turned, request)
        yield table.reading("blocks as columns", Basis.GUESSED, read, form="columns")


def of_rows(table: Table, request: Request) -> BlockList:
    """The blocks of all the paragraphs, such as parallel classes, unless each is a design."""
    clean = spelled if table.is_text else points_of
    parts = [[clean(row.fields) for row in rows] for rows in table.paragraphs]
    whole = BlockList.numbered(list(chain(*parts)))
    if len(parts) > 1 and min(map(len, parts)) > 2 and whole.fault:
        designs = list(map(BlockList.numbered, parts))
        if all(design.misfit <= NEAR for design in designs):
            return replace(picked(designs, request), among=len(designs))
    return whole


def unpadded(table: Table) -> BlockList:
    blocks = (" ".join(points_of(row)) for row in table.lists)
    return BlockList.numbered([re.sub("(?: 0)+$", "", block).split() for block in blocks])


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


def memberships(table: Table) -> Offers[BlockList]:
    """The readings of rows that have a block and a point on it, or a point and all its blocks."""
    sides = [incidence.side(name) for name in table.header]
    form, is_even = "a table of blocks and their points", min(map(len, table.lists)) == table.width
    if incidence.side(table.corner) == "points" and set(sides) == {"blocks"}:
        through = table.with_fields(lambda row: words_in(" ".join(points_of(row))))
        pairs = [(block, row.label) for row in through.rows for block in row.fields]
        yield table.reading("the blocks through each point", Basis.STATED, partial(gathered, pairs))
    elif is_even and len(sides) == table.width and sorted(filter(None, sides)) == BOTH_SIDES:
        pairs = [(row[sides.index("blocks")], row[sides.index("points")]) for row in table.lists]
        spare = [name for name, side in zip(table.header, sides, strict=True) if not side]
        told = on_labels(spare, "spare columns")
        basis = Basis.PLAIN if spare else Basis.STATED  # a spare column may tell blocks apart
        yield table.reading(form, basis, partial(gathered, pairs), *told, form="pairs")
    elif is_even and table.width == 2 and len(table.rows) > 5:
        by_runs = sorted(zip(*table.lists, strict=True), key=lambda side: len(list(groupby(side))))
        pairs = list(zip(*by_runs, strict=True))  # the column that changes less names the blocks
        yield table.reading(form, Basis.GUESSED, partial(gathered, pairs), form="pairs")


def gathered(pairs: list[tuple[str, str]]) -> BlockList:
    blocks: dict[str, list[str]] = {}
    for block, point in pairs:
        blocks.setdefault(label(block), []).append(point)
    return BlockList.numbered(list(blocks.values()))
