"""Reading a cube of any dimension: every form offers its readings, and one is chosen."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from typing import Any

import numpy as np

from sbc.errors import InputError
from sbc.formats import frames, notes
from sbc.formats.brackets import depth
from sbc.formats.cubes import flat, grid, layers, long_table, nested, sparse
from sbc.formats.cubes.entries import Entries, from_array
from sbc.formats.cubes.request import Request
from sbc.formats.decision import Basis, Flags, Found, Reading, decide, refusal
from sbc.formats.source import Source
from sbc.formats.tables import Table
from sbc.formats.text import line_of
from sbc.formats.words import stated

SHAPES = ("layers", "sparse", "flat")
TABLE_FORMS = (
    layers.side_by_side,
    layers.stacked,
    layers.slices,
    flat.after_indices,
    sparse.readings,
    flat.in_one_run,
)
HYPERCUBE = re.compile(r"\bSBH(?:_\d+| _\d+)? ?\( ?(\d\d?), ?\d+\)")
CUBE = re.compile(r"(?i)\bSBC|\blayer|:, ?:, ?\d")


def find_cube(
    data: bytes,
    *,
    shape: str | None = None,
    dimension: int | None = None,
    header: bool | None = None,
    index: bool | None = None,
    encoding: str | None = None,
    max_order: int = 10_000,
) -> Found[Entries]:
    """The entries in a file's bytes, and how they were read. The keywords are the flags."""
    source = Source.of(data, encoding)
    source.require_content("cube")
    source.refuse_ellipsis()
    flags: Flags = {"shape": shape, "header": header, "index": index}
    request = Request(flags, max_order, dimension)
    if not source.array:
        refuse_thousands(source.body)
        opening = source.body[:2000] if source.is_latex else source.text[:2000]
        title = HYPERCUBE.search(opening)
        d = dimension or (int(title[1]) if title else None)
        request = request._replace(d=d, is_cube=bool(CUBE.search(opening)))
    found = decide(readings(source, request), {**flags, "dimension": dimension}, source.remarks)
    if dimension not in (None, found.content.d):
        raise InputError(f"the array has {found.content.d} dimensions, not {dimension}")
    return found


def read_cube(data: bytes, **flags: Any) -> Entries:
    return find_cube(data, **flags).content


def refuse_thousands(text: str) -> None:
    """1.000 is 1 where even 0 is written 0.000. Elsewhere it may be a thousand."""
    if ".000" not in text or re.search(r"\b0\.000\b", text):
        return
    if doubtful := re.search(r"(?<![\d.])[1-9]\d{0,2}\.000\b", text):
        raise InputError(
            f"line {line_of(text, doubtful.start())}: {doubtful[0]} has two readings; "
            "save numbers without decimals or thousands separators"
        )


def readings(source: Source, request: Request) -> Iterator[Reading[Entries]]:
    array = source.array.content if source.array else None
    if isinstance(array, np.ndarray) and (array.ndim > 2 or array.shape == array.shape[:1] * 2):
        yield Reading("an array", Basis.STATED, partial(from_array, array))
    yield from nested.readings(source, request)
    if not source.array and (quick := long_table.readings(source.body, request)):
        yield from quick
        return
    fault = "there are no rows of numbers"
    for table in tables_in(source, request):
        if not all(table.lists):
            continue
        for form in TABLE_FORMS:
            yield from (sized(table, reading) for reading in form(table, request))
        fault = f"these {len(table.rows)} rows make no array"
        fault += f" of {request.d} dimensions" * bool(request.d)
    yield refusal(Basis.GUESSED, fault)


def tables_in(source: Source, request: Request) -> Iterator[Table]:
    """One list of lists is a table. Otherwise brackets only separate, as in Sage's matrices."""
    if len(found := nested.data_groups(source)) != 1:
        return grid.framings(source.body, request.flags)
    content, told, n = found[0].value, source.around(found), None
    if isinstance(content, dict):
        told += notes.on_labels(content, "keys")
        content, n = content.get(nested.table_key(content), []), stated(content, "n")
    lists = content if depth(content) > 1 else [content]
    for i, row in enumerate(lists):
        if not isinstance(row, list) or not row:
            raise InputError(f"row {i} is not a list of entries")
    framed = frames.of_value(source, lists, told, request.flags)
    return (replace(table, size=n) for table in framed)


def sized(table: Table, reading: Reading[Entries]) -> Reading[Entries]:
    """If the file gives the order, it must be right."""

    def read() -> Entries:
        if table.size not in (None, (entries := reading.read()).n):
            raise InputError(f"the order is given as {table.size}, but it is {entries.n}")
        return entries

    return replace(reading, read=read)
