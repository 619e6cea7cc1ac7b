"""Designs that name their parts: records of GAP and JSON, calls of Sage and GAP, and XML."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial
from typing import Any

from sbc.errors import InputError
from sbc.formats import notes
from sbc.formats.brackets import depth
from sbc.formats.decision import Basis, Reading
from sbc.formats.designs.block_list import BlockList
from sbc.formats.designs.claims import Claims
from sbc.formats.designs.orbits import GENERATED, under_permutations
from sbc.formats.designs.request import Request
from sbc.formats.source import Source
from sbc.formats.tables import as_field
from sbc.formats.text import excerpt
from sbc.formats.words import described, integer, stated

KNOWN_KEYS = ("blocks", "points", "v", "b", "under")
OTHER_NAMES = ("blocks", "lines", "triples", "design")


def xml(source: Source, request: Request) -> Iterator[Reading[BlockList]]:
    if re.match(r"\s*<[?!A-Za-z]", source.text):
        from sbc.formats.designs import extrep

        yield reading("DesignTheory.org's XML", extrep.records(source.text), [], request)


def readings(source: Source, request: Request) -> Iterator[Reading[BlockList]]:
    groups = [group for group in source.groups if records_in(group.value)]
    if groups:
        records = [record for group in groups for record in records_in(group.value)]
        yield reading("a record of the blocks", records, source.around(groups), request)


def records_in(content: Any) -> list[dict[str, Any]]:
    """A record with blocks, or a list of such records."""
    if isinstance(content, dict) and len(content) == 1 and "blocks" not in content:
        inner = next(iter(content.values()))
        content = inner if isinstance(inner, dict) and "blocks" in inner else content
    items = content if isinstance(content, list) else [content]
    if not all(isinstance(item, dict) for item in items):
        return []
    records = [
        {key.lower() if key.lower() in KNOWN_KEYS else key: item[key] for key in item}
        for item in items
    ]
    for record in records:
        names = [key for key in record if key.lower() in OTHER_NAMES and depth(record[key]) > 1]
        if "blocks" not in record and len(names) == 1:
            record["blocks"] = record.pop(names[0])
    return records if all("blocks" in record or "format" in record for record in records) else []


def reading(
    form: str, records: list[dict[str, Any]], told: Sequence[str], request: Request
) -> Reading[BlockList]:
    record = request.picked(records)
    unused = notes.on_labels((key for key in record if key not in KNOWN_KEYS), "other keys")
    if "under" in record:
        form = f"base blocks, developed under {excerpt(record['under'])}"
    read = partial(from_record, record, len(records), request)
    return Reading(form, Basis.STATED, read, notes=[*told, *unused])


def from_record(record: dict[str, Any], among: int, request: Request) -> BlockList:
    if record.get("format") == "sarvate-beam" and record.get("kind") != "design":
        raise InputError("this certificate is not of a design; `sbc check` reads it")
    if "blocks" not in record:
        raise InputError('the record has no key "blocks"')
    blocks, points = block_lists(record["blocks"]), record.get("points", [])
    listed = points if isinstance(points, list) else []
    v, count = stated(record, "v"), len(listed) or point_count(points)
    design = request.numbered(blocks)
    if isinstance(group := record.get("under"), str):
        is_whole = not design.fault and len(design.labels) == count
        if not is_whole or GENERATED.fullmatch("".join(group.split())):
            design = under_permutations(design.named(), group, count or 0, request)
    design = Claims(listed, count, stated(record, "b")).applied(design)
    return replace(Claims(v=v).applied(design), among=among)


def block_lists(blocks: Any) -> list[list[str]]:
    blocks = list(blocks.values()) if isinstance(blocks, dict) else blocks
    if not isinstance(blocks, list) or not blocks:
        raise InputError("the blocks must be a list of one or more lists of points")
    for block in blocks:
        if not isinstance(block, list):
            raise InputError(f"each block must be a list of points, not {described(block)}")
    return [
        [point if type(point) is str else as_field(point) for point in block] for block in blocks
    ]


def point_count(points: Any) -> int | None:
    """Sage and GAP take the points as a list, as a number, or as `range(v)`."""
    if isinstance(points, list):
        return None
    if isinstance(points, str) and (span := re.fullmatch(r"range\((?:(\d+), *)?(\d+)\)", points)):
        return integer(span[2]) - integer(span[1] or "0")
    return integer(points)
