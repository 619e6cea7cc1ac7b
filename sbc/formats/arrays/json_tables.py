"""JSON, and in it the tables that pandas writes by records, by columns or split.

[{"u": 0, "v": 1}, {"u": 0, "v": 2}]
{"u": {"0": 0, "1": 0}, "v": {"0": 1, "1": 2}}
{"columns": ["u", "v"], "data": [[0, 1], [0, 2]]}
"""

import json
import re
from typing import Any

from sbc.formats.brackets import record
from sbc.formats.words import MOST_DEPTH, sizes


def parsed(text: str) -> Any:
    """The list or record, with its numbers as text. None if the text is not such JSON.

    How deep `json` can go depends on the version of Python, so the limit is our own.
    """
    if not re.match(r"\s*[\[{]", text):
        return None
    try:
        content = json.loads(text, parse_int=str, parse_float=str, object_pairs_hook=record)
    except (json.JSONDecodeError, RecursionError):
        return None
    level = [content]
    for _ in range(MOST_DEPTH):
        parts = (part.values() if isinstance(part, dict) else part for part in level)
        level = [item for part in parts for item in part if type(item) in (list, dict)]
    return None if level else content


def as_table(content: Any) -> tuple[Any, list[str]] | None:
    """The rows and the names of the columns, if the content is one of pandas' tables."""
    if isinstance(content, dict):
        if content.keys() - {"index"} == {"columns", "data"} and type(content["columns"]) is list:
            return content["data"], list(map(str, content["columns"]))
        if not are_records(columns := list(content.values())):
            return None
        content = [{name: content[name][row] for name in content} for row in in_order(columns[0])]
    if not are_records(content):
        return None
    header = in_order(content[0])
    return [["NaN" if row[key] is None else row[key] for key in header] for row in content], header


def in_order(keys: dict[str, Any]) -> list[str]:
    return sorted(keys, key=int) if sizes(list(keys)) else list(keys)


def are_records(items: list[Any]) -> bool:
    """Whether there are two records or more, with the same keys and no lists in them."""
    return len(items) > 1 and all(
        isinstance(item, dict)
        and len(item) > 1
        and item.keys() == items[0].keys()
        and not any(isinstance(field, list | dict) for field in item.values())
        for item in items
    )
