"""A cube in brackets: nested lists, a record that holds them, its layers, or a map of its cells."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from functools import partial
from itertools import takewhile
from typing import Any

from sbc.errors import InputError
from sbc.formats import brackets, notes, tables
from sbc.formats.brackets import Group, depth
from sbc.formats.cubes import sparse
from sbc.formats.cubes.entries import Entries, from_lists
from sbc.formats.cubes.request import Request
from sbc.formats.decision import Basis, Reading, refusal
from sbc.formats.source import Source
from sbc.formats.text import excerpt
from sbc.formats.words import stated

CELL = re.compile(r"[(\[{]?\s*\d+(?:\s*,\s*\d+)+\s*[)\]}]?")
SIZES = {"n": "n", "order": "n", "d": "d", "dimension": "d"}
ASSIGNED = re.compile(
    r"(?m)^ *(\w*)[(\[](\d+(?:(?:, *|\]\[)\d+)+)[)\]] *(?::?=|:|<-|->) *(-?[\d.]+)[;,]? *$"
)
IN_CELLS = re.compile(r"\s*\"[\[{(]")


def data_groups(source: Source) -> list[Group]:
    """The deepest lists and records. Those in a title, as in `SBC(3)`, are too shallow."""
    if source.array:
        return source.groups
    found = [group for group in source.groups if is_data(group.value)]
    cubes = [group for group in found if isinstance(group.value, dict) or depth(group.value) > 2]
    return cubes or found


def is_data(content: Any) -> bool:
    if isinstance(content, dict):
        return "cube" in content or any(
            depth(item) > 1 or CELL.fullmatch(key) for key, item in content.items()
        )
    return depth(content) > 1


def readings(source: Source, request: Request) -> Iterator[Reading[Entries]]:
    if not source.array and ASSIGNED.search(source.body[:2000]):
        yield from of_assignments(source.body, request)
    found = data_groups(source)
    contents = [group.value for group in found]
    if len(found) == 1 and (
        isinstance(contents[0], dict) or depth(contents[0]) > 2 or not contents[0]
    ):
        yield from of_value(contents[0], source.around(found), request)
    elif len(found) > 1 and is_stack(contents, request):
        read = partial(from_lists, contents, depth(contents))
        yield Reading("a list for each layer", Basis.STATED, read, notes=source.around(found))
    elif len(found) > 1 and depth(contents[0]) != 2:
        fault = f"lines {found[0].line} and {found[1].line} each begin a cube; keep one"
        yield refusal(Basis.STATED, fault)
    elif not found and IN_CELLS.match(source.body):
        lists = [
            [brackets.value(field) for field in row.fields] for row in source.rows if row.fields
        ]
        read = partial(from_lists, lists, max(depth(lists), 3))
        yield Reading("a table with a list in each cell", Basis.STATED, read)


def of_assignments(text: str, request: Request) -> Iterator[Reading[Entries]]:
    """`A[0, 1, 2] = 5` on each line, perhaps under a title or a line that makes the array."""
    lines = [(i, line) for i, line in enumerate(text.split("\n"), 1) if line.strip()]
    headings = list(takewhile(lambda line: not ASSIGNED.match(line[1]), lines))
    cells = [ASSIGNED.match(line) for _, line in lines[len(headings) :]]
    is_plain = all(
        re.match(r"\s*[A-Za-z]", line) and not re.search("ones|full|[+*]", line)
        for _, line in headings
    )
    if cells and all(cells) and is_plain and len({cell[1] for cell in cells if cell}) == 1:
        rows = [[*re.findall(r"\d+", cell[2]), cell[3]] for cell in cells if cell]
        yield from of_cells(rows, notes.on_headings(headings), request)


def is_stack(layers: list[Any], request: Request) -> bool:
    n = len(layers)
    square = all(isinstance(layer, list) and len(layer) == n for layer in layers)
    return (
        square
        and depth(layers) == (request.d or 3)
        and depth(layers[0]) > 1
        and len(layers[0][0]) == n
    )


def of_value(content: Any, told: Sequence[str], request: Request) -> Iterator[Reading[Entries]]:
    if isinstance(content, dict) and content and all(map(CELL.fullmatch, content)):
        yield from of_cells(
            [[*re.findall(r"\d+", key), item] for key, item in content.items()], told, request
        )
    elif isinstance(content, dict):
        yield from [] if table_key(content) else [of_record(content, told)]
    elif content and all(
        depth(item) == 2 and len(item) == 2 and depth(item[1]) == 0 for item in content
    ):
        yield from of_cells([[*cell, item] for cell, item in content], told, request)
    else:
        d = max(depth(content), 3)
        yield Reading("nested lists", Basis.STATED, partial(from_lists, content, d), notes=told)


def of_cells(
    cells: list[list[Any]], told: Sequence[str], request: Request
) -> Iterator[Reading[Entries]]:
    header = [f"x{i}" for i in range(len(cells[0]) - 1)] + ["value"]
    return sparse.readings(tables.of_lists(cells, header, told), request)


def table_key(record: dict[str, Any]) -> str:
    """The key of the record's one list, if that is flat, or a table but no square."""
    keys = [key for key, item in record.items() if isinstance(item, list) and key != "shape"]
    if len(keys) != 1 or {"cube", "blocks", "format"} & record.keys():
        return ""
    lists = record[keys[0]]
    is_table = depth(lists) == 2 and len(lists) != len(lists[0])
    return keys[0] if is_table or (lists and depth(lists) == 1) else ""


def of_record(record: dict[str, Any], told: Sequence[str]) -> Reading[Entries]:
    """The cube is under the key `cube`, or else it is all that the record has of lists of lists."""
    if record.get("format") == "sarvate-beam":
        raise InputError("this is a certificate; `sbc check` reads it")
    keys = ["cube"] if "cube" in record else [key for key in record if depth(record[key]) > 1]
    lists = record[keys[0]] if len(keys) == 1 else [record[key] for key in keys]
    several = len(keys) > 1 and (depth(lists) != 3 or len(lists[0]) != len(keys))
    if not keys or "blocks" in keys or several or not isinstance(lists, list):
        other = "; `sbc build` reads designs" if "blocks" in record else ""
        raise InputError(f'the record has no list under the key "cube"{other}')

    def read() -> Entries:
        entries = from_lists(lists, max(depth(lists), 2))
        for key, size in SIZES.items():
            if stated(record, key) not in (None, getattr(entries, size)):
                truth = (
                    f"there are {entries.n} layers"
                    if size == "n"
                    else f"the lists are {entries.d} deep"
                )
                raise InputError(f"{key} is given as {excerpt(record[key])}, but {truth}")
        return entries

    unused = notes.on_labels([key for key in record if key not in (*keys, *SIZES)], "other keys")
    form = f"nested lists under {notes.some((repr(excerpt(key)) for key in keys), len(keys))}"
    return Reading(form, Basis.STATED, read, notes=[*told, *unused])
