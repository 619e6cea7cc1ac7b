"""The text that Octave's `save` writes. Its comments give the type and size of what follows.

# name: A
# type: matrix
# rows: 1
# columns: 3
 0 1 3
"""

import re
from collections.abc import Sequence
from itertools import pairwise
from typing import Any

from sbc.errors import InputError
from sbc.formats.arrays.matrix_market import filled
from sbc.formats.calls import shaped
from sbc.formats.rows import Row, filled_lines
from sbc.formats.text import excerpt
from sbc.formats.words import sizes

OPENING = re.compile(r"# name: .*\n# type: (?:.*matrix|cell)\s+# (?:rows|ndims|nnz): ")
VARIABLE = re.compile(
    r"# name: \S+\s+# type: .*(?:matrix|cell|scalar|string|bool|range|struct|handle)"
)
SIZED = {"rows", "ndims"}
KEY = re.compile(r"# (\w+): (.*)")


def read(body: str, comments: Sequence[tuple[int, str]]) -> list[Any] | None:
    """The saved matrix, or a list of them if there are several. Single numbers are left out."""
    if not OPENING.search("\n".join(text for _, text in comments)):
        return None
    pairs = pairwise(comments)
    starts = {line for (line, name), (_, kind) in pairs if VARIABLE.match(f"{name}\n{kind}")}
    variables: list[tuple[dict[str, str], list[Row]]] = [({}, [])]
    for number, line in sorted([*filled_lines(body), *comments]):
        if number in starts:
            variables.append(({}, []))
        elif key := KEY.fullmatch(line.strip()):
            variables[-1][0].setdefault(key[1], key[2])
        elif (number, line) not in comments:
            variables[-1][1].append(Row(number, line.split()))
    if variables[0][1]:  # numbers that belong to no variable
        return None
    found = [matrix(keys, rows) for keys, rows in variables if rows and keys.keys() & SIZED]
    return found[0] if len(found) == 1 else [one[0] if len(one) == 1 else one for one in found]


def matrix(keys: dict[str, str], rows: list[Row]) -> list[Any]:
    kind = keys.get("type", "")
    shape = sizes([keys.get("rows", ""), keys.get("columns", "")])
    if kind.startswith("sparse") and shape and (count := sizes([keys.get("nnz", "")])):
        return filled(rows, shape + count)
    if not kind.endswith("matrix") or "diagonal" in kind:
        raise InputError(f"Octave saved a {excerpt(kind)} here; save a full matrix")
    words = [word for row in rows[not shape :] for word in row.fields]
    return shaped(words, shape or sizes(rows[0].fields), by_columns=not shape)
