"""R and pandas print a wide table in bands of columns, each with the names of the rows again."""

from __future__ import annotations

import re

LONGEST = 2_000_000
R_COLUMN = re.compile(r"(?<= )\[,(\d+)\]")

Band = list[list[str]]


def joined(text: str) -> str:
    r"""The text with its bands side by side, on the lines of the first.

    >>> joined("  a b\nx 1 2\ny 3 4\n  c\nx 5\ny 6").split("\n")[:3]
    ['a b c', 'x 1 2 5', 'y 3 4 6']
    """
    if len(text) > LONGEST:
        return text
    text = R_COLUMN.sub(r"col\1", text)
    lines = text.split("\n")
    filled = [i for i, line in enumerate(lines) if line.strip()]
    bands = bands_of([lines[i].rstrip("\\ ").split() for i in filled])
    if len(bands) < 2:
        return text
    places = filled[-len(bands) * len(bands[0]) :]
    for i in places:
        lines[i] = ""
    for i, parts in zip(places, zip(*bands, strict=True), strict=False):
        first, *others = parts
        is_named = all(other[0] == first[0] for other in others)
        lines[i] = " ".join(first + [word for other in others for word in other[is_named:]])
    return "\n".join(lines)


def bands_of(rows: list[list[str]]) -> list[Band]:
    """Counted from the end: stretches with the same names of rows, and new names of columns."""
    if not rows or not all(rows):
        return []
    names = [row[0] for row in rows]
    ends = [
        i for i, name in enumerate(names) if name == names[-1] and names[i - 1] == names[-2:][0]
    ]
    if len(ends) < 2 or (height := ends[-1] - ends[-2]) < 3:
        return []
    bands: list[Band] = []
    for end in range(len(rows), height - 1, -height):
        if names[end - height + 1 : end] != names[1 - height :]:
            break
        bands.insert(0, rows[end - height : end])
    columns = [column_names(band) for band in bands]
    are_new = len({name for some in columns for name in some}) == sum(map(len, columns))
    return bands if all(columns) and are_new else []


def column_names(band: Band) -> list[str]:
    """They stand over the entries, or in R's tables beside a corner and under a caption."""
    top, *rows = band
    width = len(rows[-1]) - 1
    if any(len(row) != width + 1 for row in rows) or len({row[0] for row in rows}) < len(rows):
        return []
    if len(top) == 1 and top[0].isalpha() and rows[0][0].isalpha() and rows[1][0].isdigit():
        return rows[0][1:]
    return top if len(top) == width else []
