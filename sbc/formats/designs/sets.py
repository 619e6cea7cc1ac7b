"""Blocks in brackets: one list of them, each in its own brackets, or gathered into classes."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial
from typing import Any

from sbc.errors import InputError
from sbc.formats import notes, tables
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
    named = [
        g for g in source.groups if isinstance(g.value, dict) and any(map(depth, g.value.values()))
    ]
    if named or not (groups := block_groups(source.groups)):
        return named
    nested = [
        group for group in groups if depth(group.value[-1]) > 1 or all(map(depth, group.value))
    ]
    assigned = (
        re.search(r"=[\s\w.(]*$", source.body[max(0, g.start - 40) : g.start])
        for g in groups
        if g is not nested[0]
    )
    if len(nested) == 1 and (nested[0].bracket == "(" or all(assigned)):
        return nested
    lines, occupied = len(re.findall(r"\S.*", source.body)), len({group.line for group in groups})
    if 2 * occupied <= len(groups) and 2 * len({str(g.value) for g in groups}) <= len(groups):
        return []  # points such as (0, 1), with one block to a line
    if groups[0].bracket == "(" and 2 * occupied <= lines and not nested:
        return []
    return (
        [] if len(groups) == 1 and len(re.findall(r"(?m)^\W*\d+\W+\d", source.body)) > 2 else groups
    )


def readings(source: Source, groups: list[Group], request: Request) -> Iterator[Reading[BlockList]]:
    contents = [group.value for group in groups]

    def around(used: list[Group]) -> list[str]:
        return source.around(
            used, lambda numbers: are_parameters(numbers) or numbers[1:] == [len(used)]
        )

    if len(groups) == 1 and (
        isinstance(contents[0], dict)
        or not contents[0]
        or any(map(depth, contents[0]))
        or source.array
    ):
        yield from of_value(source, contents[0], around(groups), request)
        return
    yield from of_value(source, contents, around(groups), request)
    under_title = [group for group in groups if group.line > groups[0].line]
    title = source.body[: groups[0].end].rpartition("\n")[2]
    if (
        len(under_title) > 2
        and len(groups) - len(under_title) < 3
        and re.search("[A-Za-z]{4}", title)
    ):
        for one in of_value(source, [g.value for g in under_title], around(under_title), request):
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
        for table in tables.of_group(source, Group(lists), told, request.flags):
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
