"""Designs that name their parts: records of GAP and JSON, calls of Sage and GAP, and XML.

{"v": 3, "blocks": [[0, 1, 2]]}
rec( v := 3, blocks := [ [ 1, 2, 3 ] ] )
BlockDesign(7, [[1, 2, 4]], Group((1,2,3,4,5,6,7)))
"""

from dataclasses import replace
from functools import partial
from typing import Any

from sbc.errors import InputError
from sbc.formats import notes
from sbc.formats.decision import Basis, Offers, Reading, Request
from sbc.formats.designs.block_list import BlockList, picked, require_size
from sbc.formats.designs.orbits import GENERATED, developed, generators
from sbc.formats.designs.parameters import Claims
from sbc.formats.outside_brackets import rest_of_body
from sbc.formats.source import Source
from sbc.formats.text import excerpt
from sbc.formats.words import as_field, described

KNOWN_KEYS = ("blocks", "points", "v", "b", "under")


def readings(source: Source, request: Request) -> Offers[BlockList]:
    if groups := [group for group in source.groups if records_in(group.value)]:
        records = [record for group in groups for record in records_in(group.value)]
        found = reading("a record of the blocks", records, request)
        remarks, found.unread = rest_of_body(source, groups)
        yield found.noting(remarks)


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
    return Reading(form, Basis.STATED, read, remarks=unused)


def from_record(record: dict[str, Any], among: int, request: Request) -> BlockList:
    if record.get("format") == "sarvate-beam" and record.get("kind") != "design":
        raise InputError("this certificate is not of a design; `sbc check` reads it")
    if "blocks" not in record:
        raise InputError('the record has no key "blocks"')
    design, claims = BlockList.numbered(block_lists(record["blocks"])), Claims.of(record)
    if isinstance(group := record.get("under"), str):
        v = claims.v or len(claims.points)
        if design.fault or len(design.labels) != v or GENERATED.fullmatch("".join(group.split())):
            require_size(v, request)
            moves = generators(group, v)
            design = developed([(block, moves) for block in design.named()], v)
    return replace(claims.applied(design), among=among)


def block_lists(blocks: Any) -> list[list[str]]:
    blocks = list(blocks.values()) if isinstance(blocks, dict) else blocks
    if not isinstance(blocks, list) or not blocks:
        raise InputError("the blocks must be a list of one or more lists of points")
    for block in blocks:
        if not isinstance(block, list):
            raise InputError(f"each block must be a list of points, not {described(block)}")
    return [list(map(as_field, block)) for block in blocks]
