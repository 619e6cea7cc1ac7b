"""The text that Octave's `save` writes. Its comments give the type and size of what follows."""

from __future__ import annotations

import re
from typing import Any

from sbc.errors import InputError
from sbc.formats import notes
from sbc.formats.arrays.array import Array
from sbc.formats.arrays.coordinates import filled
from sbc.formats.calls import shaped
from sbc.formats.rows import Row
from sbc.formats.text import excerpt
from sbc.formats.words import sizes

OPENING = re.compile(r"\s*(?:#.*\n)?# name: .*\n# type: ")
KEY = re.compile(r"# (\w+): (.*)")

Variable = tuple[dict[str, str], list[Row]]


def read(text: str) -> Array | None:
    if not OPENING.match(text):
        return None
    variables: list[Variable] = []
    comments = []
    for number, line in enumerate(map(str.strip, text.split("\n")), 1):
        if line.startswith("# name: "):
            variables.append(({}, []))
        if variables and (key := KEY.fullmatch(line)):
            variables[-1][0][key[1]] = key[2]
        elif line.startswith("#"):
            comments.append(number)
        elif line and variables:
            variables[-1][1].append(Row(number, line.split()))
    names = [keys.get("name", "") for keys, _ in variables if keys.get("name") != "<cell-element>"]
    is_cell = len(names) == 1 and variables[0][0].get("type") == "cell"
    if len(variables) != 1 and not is_cell:
        shown = notes.some(map(excerpt, names), len(names))
        raise InputError(f"Octave saved {shown} here; save one matrix or cell array alone")
    content = list(map(element, variables[1:])) if is_cell else matrix(*variables[0])
    return Array(
        f"Octave's variable {excerpt(names[0] if names else '')}",
        content,
        notes=notes.on_comments(comments),
    )


def element(variable: Variable) -> list[Any]:
    content = matrix(*variable)
    return content[0] if len(content) == 1 else content


def matrix(keys: dict[str, str], rows: list[Row]) -> list[Any]:
    kind = keys.get("type", "")
    shape = sizes([keys.get("rows", ""), keys.get("columns", "")])
    if kind.startswith("sparse") and shape and (count := sizes([keys.get("nnz", "")])):
        return filled(rows, shape + count)
    if not kind.endswith("matrix") or "diagonal" in kind or not rows:
        raise InputError(f"Octave saved a {excerpt(kind)} here; save a full matrix")
    words = [word for row in rows[not shape :] for word in row.fields]
    return shaped(words, shape or sizes(rows[0].fields), by_columns=not shape)
