"""Designs that name their parts: records of GAP and JSON, calls of Sage and GAP, and XML.

{"v": 3, "blocks": [[0, 1, 2]]}
rec( v := 3, blocks := [ [ 1, 2, 3 ] ] )
BlockDesign(7, [[1, 2, 4]], Group((1,2,3,4,5,6,7)))
"""

import re
from dataclasses import replace
from functools import partial
from typing import Any

from sbc.errors import InputError
from sbc.formats import notes
from sbc.formats.decision import Basis, Offers, Reading, Request
from sbc.formats.designs.block_list import BlockList, picked
from sbc.formats.designs.orbits import GENERATED, under_permutations
from sbc.formats.designs.parameters import Claims
from sbc.formats.outside_brackets import with_rest_of_body
from sbc.formats.source import Source
from sbc.formats.text import excerpt
from sbc.formats.words import as_field, described, integer, stated

KNOWN_KEYS = ("blocks", "points", "v", "b", "under")


def readings(source: Source, request: Request) -> Offers[BlockList]:
    if groups := [group for group in source.groups if records_in(group.value)]:
        records = [record for group in groups for record in records_in(group.value)]
        found = reading("a record of the blocks", records, request)
        yield from with_rest_of_body([found], source, groups)


def records_in(content: Any) -> list[dict[str, Any]]:
    """The records with blocks that the content is: one, a list of them, or none."""
    items = content if isinstance(content, list) else [content]
    if not all(isinstance(item, dict) for item in items):
        return []
    if len(items) == 1 == len(items[0]) and (inner := records_in(*items[0].values())):
        return inner
    records = [{key.lower(): value for key, value in item.items()} for item in items]
    return records if all("blocks" in record or "format" in record for record in records) else []


def reading(form: str, records: list[dict[str, Any]], request: Request) -> Reading[BlockList]:
    record = picked(records, request)
    unused = notes.on_labels((key for key in record if key not in KNOWN_KEYS), "other keys")
    if "under" in record:
        form = f"base blocks, developed under {excerpt(record['under'])}"
    read = partial(from_record, record, len(records), request)
    return Reading(form, Basis.STATED, read, notes=unused)


def from_record(record: dict[str, Any], among: int, request: Request) -> BlockList:
    if record.get("format") == "sarvate-beam" and record.get("kind") != "design":
        raise InputError("this certificate is not of a design; `sbc check` reads it")
    if "blocks" not in record:
        raise InputError('the record has no key "blocks"')
    design, points = BlockList.numbered(block_lists(record["blocks"])), record.get("points", [])
    if isinstance(points, list):
        listed, count = points, len(points) or None
    elif span := re.fullmatch(r"range\((?:(\d+), *)?(\d+)\)", str(points)):
        listed, count = [], integer(span[2]) - integer(span[1] or "0")
    else:
        listed, count = [], integer(points)
    if isinstance(group := record.get("under"), str):
        is_whole = not design.fault and len(design.labels) == count
        if not is_whole or GENERATED.fullmatch("".join(group.split())):
            design = under_permutations(design.named(), group, count or 0, request)
    design = Claims(listed, count, stated(record, "b")).applied(design)
    return replace(Claims(v=stated(record, "v")).applied(design), among=among)


def block_lists(blocks: Any) -> list[list[str]]:
    blocks = list(blocks.values()) if isinstance(blocks, dict) else blocks
    if not isinstance(blocks, list) or not blocks:
        raise InputError("the blocks must be a list of one or more lists of points")
    for block in blocks:
        if not isinstance(block, list):
            raise InputError(f"each block must be a list of points, not {described(block)}")
    return [list(map(as_field, block)) for block in blocks]
