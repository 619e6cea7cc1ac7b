"""A wide table as R and pandas print it: in bands of columns, each with the rows' names again.

   a  b
x  1  2
   c
x  5
"""

from __future__ import annotations

import re
from collections import Counter

LONGEST = 2_000_000
R_COLUMN = re.compile(r"(?<= )\[,(\d+)\]")

Band = list[list[str]]


def joined(text: str) -> str:
    r"""The text with its bands side by side, on the lines of the first.

    >>> joined("  a b\nx 1 2\ny 3 4\n  c\nx 5\ny 6").split("\n")[:3]
    ['a b c', 'x 1 2 5', 'y 3 4 6']
    """
    if len(text) > LONGEST or "[1,]" in text:  # R's unnamed rows are read as a display
        return text
    text = R_COLUMN.sub(r"col\1", text)
    lines = text.split("\n")
    filled = [i for i, line in enumerate(lines) if line.strip()]
    rows = [lines[i].rstrip("\\ ").split() for i in filled]
    names = Counter(row[0] for row in rows if row)
    while rows and rows[-1] and names[rows[-1][0]] < 2:  # a remark under the table
        del rows[-1], filled[-1]
    bands = bands_of(rows)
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
    """The last runs of rows that have the same first column, each under new names of columns."""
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
    """The names over a band's entries. In R's tables they come second, under a caption."""
    top, *rows = band
    width = len(rows[-1]) - 1
    if any(len(row) != width + 1 for row in rows) or len({row[0] for row in rows}) < len(rows):
        return []
    if len(top) == 1 and top[0].isalpha() and rows[0][0].isalpha() and rows[1][0].isdigit():
        return rows[0][1:]
    return top if len(top) == width else []
