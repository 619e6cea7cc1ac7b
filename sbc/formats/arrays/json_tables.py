"""JSON, and in it the tables that pandas writes by columns, by records or split."""

from __future__ import annotations

from typing import Any

from sbc.formats import brackets, notes
from sbc.formats.arrays.array import Array
from sbc.formats.words import sizes

TABLE = "a table in JSON"


def read(text: str) -> Array | None:
    if (content := brackets.json_value(text)) is None:
        return None
    return as_table(content) or Array("JSON", content)


def as_table(content: Any) -> Array | None:
    if isinstance(content, list):
        return table(in_order(content[0]), content, []) if are_records(content) else None
    if content.keys() - {"index"} == {"columns", "data"} and isinstance(content["columns"], list):
        header = list(map(str, content["columns"]))
        told = notes.on_labels(content.keys() & {"index"}, "the names of rows")
        return Array(TABLE, content["data"], header, notes.on_labels(header, COLUMNS) + told)
    columns = list(content.values())
    if not are_records(columns):
        return None
    index = in_order(columns[0])
    records = [{name: column[row] for name, column in content.items()} for row in index]
    return table(in_order(content), records, index)


def in_order(record: dict[str, Any]) -> list[str]:
    """The order of keys means nothing in JSON, unless they are numbers."""
    return sorted(record, key=int) if sizes(list(record)) else list(record)


COLUMNS = "the names of columns"


def are_records(items: list[Any]) -> bool:
    """Two or more, with the same keys and no lists in them."""
    return len(items) > 1 and all(
        isinstance(item, dict)
        and len(item) > 1
        and item.keys() == items[0].keys()
        and not any(isinstance(field, list | dict) for field in item.values())
        for item in items
    )


def table(header: list[str], records: list[dict[str, Any]], index: list[str]) -> Array:
    told = notes.on_labels(header, COLUMNS) + notes.on_labels(index, "the names of rows")
    rows = [["NaN" if row[name] is None else row[name] for name in header] for row in records]
    return Array(TABLE, rows, header, told)
