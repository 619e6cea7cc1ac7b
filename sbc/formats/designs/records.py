"""Designs that name their parts: records of GAP and JSON, calls of Sage and GAP, and XML.

{"v": 3, "blocks": [[0, 1, 2]]}
BlockDesign(7, [[1, 2, 4]], Group((1,2,3,4,5,6,7)))
<block_design v="3"><blocks><block><z>0</z><z>1</z><z>2</z></block></blocks></block_design>
"""

import re
from dataclasses import replace
from functools import partial
from typing import Any
from xml.etree.ElementTree import ParseError

from defusedxml import DefusedXmlException
from defusedxml.ElementTree import fromstring

from sbc.errors import InputError
from sbc.formats import notes
from sbc.formats.decision import Basis, Offers, Reading, Request
from sbc.formats.designs.block_list import BlockList, picked, require_size
from sbc.formats.designs.orbits import GENERATED, developed, generators
from sbc.formats.designs.parameters import order_in, with_claims
from sbc.formats.outside_brackets import rest_of_body
from sbc.formats.source import Source
from sbc.formats.text import excerpt, without_declaration
from sbc.formats.values import rows_in

KNOWN_KEYS = ("blocks", "points", "v", "b", "under")


def in_brackets(source: Source, request: Request) -> Offers[BlockList]:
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
    return records if all("blocks" in record for record in records) else []


def in_xml(text: str, request: Request) -> Reading[BlockList]:
    """The reading of DesignTheory.org's external representation, which GAP and Sage write."""
    try:
        root = fromstring(without_declaration(text))
    except DefusedXmlException as error:
        raise InputError("the XML declares entities, which are never expanded") from error
    except ParseError as error:
        raise InputError(f"the XML is malformed: {error}") from error
    records = []
    for design in root.iter():
        if design.tag.rpartition("}")[2] == "block_design":
            blocks = design.iterfind("{*}blocks/{*}block")
            points = [[(z.text or "").strip() for z in block] for block in blocks]
            records.append({**design.attrib, "blocks": points})
    if not records:
        raise InputError("the XML has no block_design element")
    return reading("DesignTheory.org's XML", records, request)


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
    design = BlockList.numbered([row.fields for row in rows_in(record["blocks"])])
    if isinstance(group := record.get("under"), str):
        require_size(v := order_in(record) or 0, request)
        if design.fault or len(design.labels) != v or GENERATED.fullmatch(re.sub(r"\s", "", group)):
            moves = generators(group, v)
            design = developed([(block, moves) for block in design.named()], request)
    return replace(with_claims(record, design), among=among)
