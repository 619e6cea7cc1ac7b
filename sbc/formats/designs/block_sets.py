"""Blocks in brackets: one list of them, each in its own brackets, or gathered into classes.

[[0, 1, 3], [1, 2, 4], [2, 3, 5]]
{0, 1, 3}, {1, 2, 4}, {2, 3, 5}
{"Monday": [[1, 2], [3, 4]], "Tuesday": [[1, 3], [2, 4]]}
"""

import re
from dataclasses import replace
from functools import partial
from typing import Any

from sbc.errors import InputError
from sbc.formats import notes
from sbc.formats.brackets import Group, depth
from sbc.formats.decision import Basis, Offers, Reading, Request
from sbc.formats.designs import block_tables
from sbc.formats.designs.block_list import BlockList, joined
from sbc.formats.designs.parameters import Claims
from sbc.formats.designs.records import block_lists
from sbc.formats.header_and_index import list_framings
from sbc.formats.outside_brackets import with_rest_of_body
from sbc.formats.source import Source
from sbc.formats.words import sizes, stated


def readings(source: Source, request: Request) -> Offers[BlockList]:
    def of_groups(used: list[Group]) -> Offers[BlockList]:
        is_whole = len(used) == 1 and (source.array or used[0].is_nested)
        found = of_value(used[0].value if is_whole else [g.value for g in used], source, request)
        return with_rest_of_body(found, source, used)

    yield from of_groups(groups := source.data_groups)
    # A sentence above or below the blocks may have a set in it that is no block.
    lines = source.body.split("\n")
    ends = {groups[0].line, groups[-1].line}
    sentences = {line for line in ends if re.search("[A-Za-z]{3}.* [a-z]{2}", lines[line - 1])}
    others = [group for group in groups if group.line not in sentences]
    if max(3, len(groups) - 2) <= len(others) < len(groups):
        for reading in of_groups(others):
            yield replace(reading, basis=Basis.GUESSED, flags={**reading.flags, "header": True})


def of_value(content: Any, source: Source, request: Request) -> Offers[BlockList]:
    if part := main_part(content):
        blocks, claims, told = part
        for reading in of_value(blocks, source, request):
            yield reading.noting(told).then(claims.applied)
        return
    lists = block_lists(content)
    if all(isinstance(item, list) for part in content for item in part) and any(content):
        read = partial(joined, [block_lists(part) for part in content if part], request)
        yield Reading("blocks in classes", Basis.GUESSED, read, {"form": "classes"})
    for table in list_framings(lists, source, request):
        yield from block_tables.readings(table, request, "a list of blocks")


def main_part(content: Any) -> tuple[Any, Claims, list[str]] | None:
    """The part that holds the blocks, what the rest claims, and notes. None if there is no rest."""
    if isinstance(content, dict):
        lists = {key: item for key, item in content.items() if isinstance(item, list)}
        whole = [item for item in lists.values() if depth(item) > 1]
        if "cube" in content or not lists or (len(whole) != 1 and len(lists) < len(content)):
            other = "; `sbc check-cube` reads cubes" if "cube" in content else ""
            raise InputError(f'the record has no key "blocks"{other}')
        blocks = whole[0] if len(whole) == 1 and len(lists) < 3 else list(lists.values())
        v = None if "v" in lists else stated(content, "v")
        return blocks, Claims(v=v), notes.on_labels(content, "keys")
    if content and depth(content[-1]) > 1 and (size := sizes(list(map(str, content[:-1])))):
        told = f"Took {', '.join(content[:-1])} as parameters, the first as v."
        return content[-1], Claims(v=size[0]), [told]
    if len(content) == 2 and list(map(depth, content)) == [1, 2] and len(content[1]) > 2:
        return content[1], Claims(content[0]), ["Took the first list as the points."]
    if content and all(isinstance(item, dict) and depth(item.get("points")) for item in content):
        keys = notes.on_labels((key for item in content for key in item), "keys")
        return [item["points"] for item in content], Claims(), keys
    return None
