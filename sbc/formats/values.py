"""The data in a file's brackets, taken out of whatever holds them.

{"v": 7, "blocks": [[0, 1, 3], …]}          a record, which may say more beside them
[7, 3, 1, [[0, 1, 3], …]]                   a list of their sizes, or of their points, and them
{"B1": [0, 1, 3], "B2": [1, 2, 4], …}       a name for each
"""

import re
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any, NamedTuple, Self

from sbc.errors import InputError
from sbc.formats.brackets import Group, depth, in_commonest_bracket
from sbc.formats.notes import some
from sbc.formats.outside_brackets import rest_of_body
from sbc.formats.rows import Row, filled_lines
from sbc.formats.source import Source
from sbc.formats.tables import Table
from sbc.formats.text import excerpt
from sbc.formats.words import as_field, described, sizes

NAMED = re.compile(r"[^\W\d][^\])}\n]*(?:=|<-|:|\w\w )[^\n]*\Z")  # as `points = ` is
COMMANDS = {"cube": "`sbc check-cube` reads cubes", "blocks": "`sbc build` reads designs"}


def data_groups(source: Source) -> list[Group]:
    """The groups that hold the data: one list of lists, or several lists.

    There are none if the brackets are only parts of a table, as in the point `(0, 1)`.
    """
    if source.array:
        return source.groups
    nested = [group for group in source.groups if group.is_nested]
    flat = [g for g in source.groups if not g.is_nested and isinstance(g.value, list)]
    alike = [g for g in flat if nested and g.value and g.bracket == nested[0].bracket]
    if nested and all(NAMED.search(source.body, max(0, g.start - 40), g.start) for g in alike):
        return nested
    groups = in_commonest_bracket(source.groups)
    lines, distinct = {group.line for group in groups}, {str(group.value) for group in groups}
    are_points = 2 * len(lines) <= len(groups) and 4 * len(distinct) <= 3 * len(groups)
    covered = sum(source.body.count("\n", group.start, group.end) for group in groups)
    are_few = 2 * (len(lines) + covered) < len(filled_lines(source.body)) - 1
    return [] if are_points or are_few else groups


class Data(NamedTuple):
    """A `value` as in `brackets`. `frame` is a table without rows, and has all that is round it."""

    value: Any
    frame: Table
    key: str

    @classmethod
    def of(cls, source: Source, groups: Sequence[Group], *keys: str) -> Self:
        """The data in these groups. A record has them under one of the `keys`, if it has such."""
        values = [group.value for group in groups]
        value, said = unwrapped(values[0] if len(values) == 1 else values, keys)
        remarks, unread = rest_of_body(source, groups)
        if others := [repr(excerpt(key)) for key in said if said[key] is not None]:
            remarks.append(f"Beside the data the file has {some(others, len(others))}.")
        header = source.array.header if source.array else ()
        frame = Table([], "item", header, said=said, remarks=remarks, unread=unread)
        return cls(value, frame, keys[0])

    def table(self) -> Table:
        if isinstance(self.value, dict) and not all(map(depth, self.value.values())):
            raise InputError(f'the record has no key "{self.key}"')
        return replace(self.frame, rows=rows_in(self.value))


def rows_in(value: Any) -> list[Row]:
    """A row for each list in the value, under its key if it has one. A plain list is one row."""
    if not value:
        raise InputError("the list is empty")
    items = value if depth(value) else [value]
    if all(isinstance(item, str) and not re.search(r"[(\[{]", item) for item in items):
        items = [value]
    labelled = value.items() if isinstance(value, dict) else [("", item) for item in items]
    rows = []
    for number, (label, item) in enumerate(labelled, 1):
        if not isinstance(fields := members(item), list):
            raise InputError(f"item {number} is {described(item)}, and not a list")
        rows.append(Row(number, list(map(as_field, fields)), label, text=label))
    return rows


def unwrapped(value: Any, keys: Sequence[str]) -> tuple[Any, dict[str, Any]]:
    """The data, and the record round them with None in their place.

    Only sets may follow their sizes or points in a list. A cube like that is malformed.
    """
    match value:
        case {"format": "sarvate-beam"}:
            raise InputError("this is a certificate; `sbc check` reads it")
        case dict() if key := main_key(value, keys):
            data, said = unwrapped(value[key], keys)
            return data, {**value, key: None, **said}
        case [*before, list(data)] if "blocks" in keys and depth(data) > 1:
            if sizes(list(map(str, before))):
                return data, {"v": before[0]}
            if list(map(depth, value)) == [1, 2] and len(data) > 2:
                return data, {"points": before[0]}
    return value, {}


def main_key(record: Mapping[str, Any], keys: Sequence[str]) -> str | None:
    """The key of the data. None if the keys are names, as of blocks or vertices."""
    parts = [key for key in record if isinstance(record[key], list | dict) and key != "shape"]
    deep = [key for key in parts if depth(record[key]) > 1]
    if named := [key for key in parts if key.lower() in keys and (len(key) > 1 or key in deep)]:
        return min(named, key=lambda key: keys.index(key.lower()))
    if others := [COMMANDS[key] for key in parts if key in COMMANDS]:
        raise InputError(f'the record has no key "{keys[0]}"; {others[0]}')
    if len(deep) == 1 and (len(parts) < 3 or len(parts) < len(record)):
        return deep[0]
    return parts[0] if len(parts) == 1 < len(record) else None


def members(item: Any) -> Any:
    """The ends of an edge or the points of a block, if the item is a record of one."""
    match item:
        case {"source": u, "target": v}:
            return [u, v]
        case {"points": points}:
            return points
    return item
