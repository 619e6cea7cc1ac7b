"""Blocks in brackets: one list of them, each in its own brackets, or gathered into classes."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial
from typing import Any

from sbc.errors import InputError
from sbc.formats import frames, notes
from sbc.formats.brackets import Group, depth
from sbc.formats.decision import Basis, Reading
from sbc.formats.designs import table_forms
from sbc.formats.designs.block_list import BlockList
from sbc.formats.designs.claims import Claims
from sbc.formats.designs.lookalikes import are_parameters
from sbc.formats.designs.records import block_lists
from sbc.formats.designs.request import Request
from sbc.formats.source import Source
from sbc.formats.words import sizes, stated

ASSIGNMENT = re.compile(r"=[\s\w.(]*$")
ROW_OF_NUMBERS = re.compile(r"(?m)^[^\w\n]*\d+[^\w\n]+\d")


def block_groups(groups: Sequence[Group]) -> list[Group]:
    """The lists in the brackets that hold the most. Others belong to titles and remarks."""
    lists = [group for group in groups if isinstance(group.value, list) and group.value]
    held: Counter[str] = Counter()
    for group in lists:
        held[group.bracket] += sum(
            len(item) if isinstance(item, list) else 1 for item in group.value
        )
    bracket = max(held, key=lambda bracket: (held[bracket], bracket != "("), default="")
    return [group for group in lists if group.bracket == bracket]


def data_groups(source: Source) -> list[Group]:
    """Brackets may enclose the whole design, each block, each point, or a remark in a title."""
    if source.array:
        return source.groups
    if named := [group for group in source.groups if names_lists(group.value)]:
        return named
    groups = block_groups(source.groups)
    nested = [g for g in groups if depth(g.value[-1]) > 1 or all(map(depth, g.value))]
    if len(nested) == 1 and all(g is nested[0] or is_aside(g, source.body) for g in groups):
        return nested
    if not groups or are_points(groups):
        return []
    if len(groups) == 1 and len(ROW_OF_NUMBERS.findall(source.body)) > 2:
        return []
    lines = len(re.findall(r"\S.*", source.body))
    are_few = groups[0].bracket == "(" and 2 * len({group.line for group in groups}) <= lines
    return [] if are_few and not nested else groups


def names_lists(content: Any) -> bool:
    return isinstance(content, dict) and any(map(depth, content.values()))


def is_aside(group: Group, text: str) -> bool:
    """Beside one list of blocks: a remark in parentheses, or a list with a name of its own."""
    return group.bracket == "(" or bool(
        ASSIGNMENT.search(text[max(0, group.start - 40) : group.start])
    )


def are_points(groups: list[Group]) -> bool:
    """Points such as (0, 1) recur, and stand several to a line."""
    lines, distinct = {group.line for group in groups}, {str(group.value) for group in groups}
    return 2 * max(len(lines), len(distinct)) <= len(groups)


def readings(source: Source, groups: list[Group], request: Request) -> Iterator[Reading[BlockList]]:
    def of_groups(used: list[Group], content: Any) -> Iterator[Reading[BlockList]]:
        told = source.around(used, lambda size: are_parameters(size) or size[1:] == [len(used)])
        return of_value(source, content, told, request)

    first = groups[0].value
    is_block = not source.array and isinstance(first, list) and not any(map(depth, first))
    if len(groups) == 1 and not is_block:
        yield from of_groups(groups, first)
        return
    yield from of_groups(groups, [group.value for group in groups])
    # The first line may be a title with a set in it, such as that of the block sizes.
    under = [group for group in groups if group.line > groups[0].line]
    title = source.body[: groups[0].end].rpartition("\n")[2]
    if len(under) >= max(3, len(groups) - 2) and re.search("[A-Za-z]{4}", title):
        for one in of_groups(under, [group.value for group in under]):
            yield replace(one, basis=Basis.GUESSED, flags={**one.flags, "header": True})


def of_value(
    source: Source, content: Any, told: list[str], request: Request
) -> Iterator[Reading[BlockList]]:
    if isinstance(content, dict):
        yield from of_names(source, content, told, request)
    elif (
        len(content) > 1
        and depth(content[-1]) > 1
        and (numbers := sizes(list(map(str, content[:-1]))))
    ):
        told = [*told, f"Took {', '.join(content[:-1])} as parameters, the first as v."]
        yield from claiming(Claims(v=numbers[0]), of_value(source, content[-1], told, request))
    elif len(content) == 2 and list(map(depth, content)) == [1, 2] and len(content[1]) > 2:
        told = [*told, "Took the first list as the points."]
        yield from claiming(Claims(content[0]), of_value(source, content[1], told, request))
    elif content and all(isinstance(item, dict) and depth(item.get("points")) for item in content):
        told = [*told, *notes.on_labels((key for item in content for key in item), "keys")]
        yield from of_value(source, [item["points"] for item in content], told, request)
    else:
        lists = block_lists(content)
        if all(isinstance(item, list) for part in content for item in part) and any(content):
            parts = partial(in_parts, content, request)
            yield Reading("blocks in classes", Basis.GUESSED, parts, {"form": "classes"}, told)
        for table in frames.of_value(source, lists, told, request.flags):
            yield from table_forms.readings(table, request, "a list of blocks")


def in_parts(parts: list[Any], request: Request) -> BlockList:
    return request.joined(list(map(block_lists, parts)))


def of_names(
    source: Source, record: dict[str, Any], told: list[str], request: Request
) -> Iterator[Reading[BlockList]]:
    """Each block or class under its name, or else all of them under one."""
    lists = {key: item for key, item in record.items() if isinstance(item, list)}
    whole = [item for item in lists.values() if depth(item) > 1]
    if "cube" in record or not lists or (len(whole) != 1 and len(lists) < len(record)):
        other = "; `sbc check-cube` reads cubes" if "cube" in record else ""
        raise InputError(f'the record has no key "blocks"{other}')
    content = whole[0] if len(whole) == 1 and len(lists) < 3 else list(lists.values())
    told = [*told, *notes.on_labels(record, "keys")]
    claims = Claims(v=stated(record, "v") if "v" not in lists else None)
    return claiming(claims, of_value(source, content, told, request))


def claiming(claims: Claims, found: Iterator[Reading[BlockList]]) -> Iterator[Reading[BlockList]]:
    def read(reading: Reading[BlockList]) -> BlockList:
        return claims.applied(reading.read())

    return (replace(reading, read=partial(read, reading)) for reading in found)
