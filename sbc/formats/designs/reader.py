"""Reading a design: every form offers its readings, and one is chosen."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from sbc.errors import InputError
from sbc.formats.decision import Basis, Flags, Found, Reading, decide, guarded, uncertain
from sbc.formats.designs import base_blocks, claims, grid, records, sets, table_forms
from sbc.formats.designs.block_list import BlockList
from sbc.formats.designs.lookalikes import lone_block_objection
from sbc.formats.designs.request import Request
from sbc.formats.source import Source

FORMS = (
    "blocks",
    "base-blocks",
    "columns",
    "run-together",
    "classes",
    "pairs",
    "padded",
    "incidence",
)
ROWS = ("points", "blocks")

SUMMARIES = {
    r"Incidence structure with \d+ points|Balanced Incomplete Block Design|"
    r"Pairwise Balanced Design on \d+ points|\d x \d+ (?:sparse|dense) matrix": (
        "this is Sage's summary, which holds no blocks; print D.blocks() instead"
    ),
    r"Design with \d+ blocks|(?:Structure|Space) on \d+ points with|Plane [AP]G\(": (
        "this is Magma's summary, which holds no blocks; print Blocks(D) or D: Maximal instead"
    ),
}
ONE_BLOCK = "Warning: the whole file was taken as one block."


def find_design(
    data: bytes,
    *,
    form: str | None = None,
    rows: str | None = None,
    pick: int | None = None,
    header: bool | None = None,
    index: bool | None = None,
    encoding: str | None = None,
    max_order: int = 10_000,
) -> Found[BlockList]:
    """The blocks in a file's bytes, and how they were read. The keywords are the flags."""
    source = Source.of(data, encoding)
    source.require_content("design")
    flags: Flags = {"form": form, "header": header, "index": index}
    request = Request(flags, rows, pick, max_order)
    if xml := list(records.xml(source, request)):
        return decide(xml, flags)
    refuse_summary(source.text)
    said, rest = claims.taken_from(source)
    request = request._replace(v=said.v or len(said.points) or said.titled)
    offered = sets.claiming(said, readings(rest, request))
    found = decide(offered, flags, [*said.notes, *source.remarks])
    request.picked(range(found.content.among))
    if rows == "points" and found.reading.flags.get("form") != "incidence":
        raise InputError("--rows points is for a matrix of zeros and ones, and this is not one")
    told = [*warnings(found, said.titled), *found.reading.notes]
    return replace(found, reading=replace(found.reading, notes=told))


def read_design(data: bytes, **flags: Any) -> BlockList:
    return find_design(data, **flags).content


def refuse_summary(text: str) -> None:
    if (
        len(text) < 500
        and len(text.strip().splitlines()) < 4
        and not re.search(r"\{\s*\d+, *\d|\[\[", text)
    ):
        for pattern, advice in SUMMARIES.items():
            if re.search(pattern, text):
                raise InputError(advice)


def readings(source: Source, request: Request) -> Iterator[Reading[BlockList]]:
    """Where the text speaks of a modulus, it is only a guess that it lists every block."""
    developed = list(guarded(base_blocks.readings(source, request)))
    yield from developed
    has_modulus = any(reading.basis > Basis.GUESSED for reading in developed)
    for reading in guarded(listed(source, request)):
        yield replace(reading, basis=Basis.GUESSED) if has_modulus else reading


def listed(source: Source, request: Request) -> Iterator[Reading[BlockList]]:
    source.refuse_ellipsis()
    yield from records.readings(source, request)
    if groups := sets.data_groups(source):
        yield from sets.readings(source, groups, request)
        return
    lines = source.body.split("\n")
    for table in grid.framings(source.body, request.flags):
        yield from table_forms.readings(table, request, "one block to a line", lines)


def warnings(found: Found[BlockList], titled: int | None) -> Iterator[str]:
    """A design that holds may still not be the one that is meant."""
    design = found.content
    other = titled not in (None, len(design.labels)) and not design.fault and design.among == 1
    mismatch = f"the title speaks of {titled} points, and the blocks have {len(design.labels)}"
    if found.doubt:
        if (
            objection := mismatch
            if other
            else lone_block_objection(design.labels, design.blocks[0])
        ):
            raise uncertain(found.reading, "", f"{found.doubt}, and {objection}")
        yield ONE_BLOCK
    elif other:
        yield f"Warning: {mismatch}."
