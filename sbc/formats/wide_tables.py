"""A wide table as R and pandas print it: in bands of columns, each with the rows' names again."""

import re
from collections import Counter

from sbc.formats.rows import filled_lines

Band = list[list[str]]


def joined(text: str) -> str:
    r"""The text with its bands side by side, on the lines of the first.

    >>> joined("  a b\nx 1 2\ny 3 4\n  c\nx 5\ny 6").split("\n")[:3]
    ['a b c', 'x 1 2 5', 'y 3 4 6']
    """
    if "[1,]" in text:  # rows without names, which `arrays.displays` reads
        return text
    text = re.sub(r"(?<= )\[,(\d+)\]", r"col\1", text)
    rows = {i: words for i, line in filled_lines(text, 0) if (words := line.rstrip("\\ ").split())}
    names = Counter(row[0] for row in rows.values())
    while rows and names[rows[next(reversed(rows))][0]] < 2:  # a remark under the table
        rows.popitem()
    if len(bands := bands_of(list(rows.values()))) < 2:
        return text
    whole = []
    for first, *others in zip(*bands, strict=True):
        is_named = all(other[0] == first[0] for other in others)
        whole.append(" ".join(first + [word for other in others for word in other[is_named:]]))
    lines = text.split("\n")
    for i in list(rows)[-len(bands) * len(bands[0]) :]:
        lines[i] = whole.pop(0) if whole else ""
    return "\n".join(lines)


def bands_of(rows: list[list[str]]) -> list[Band]:
    """The last runs of rows that have the same first column, each under new names of columns."""
    names = [row[0] for row in rows]
    ends = [i for i in range(1, len(names)) if names[i - 1 : i + 1] == names[-2:]]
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
    if len(set(map(len, rows))) > 1 or len({row[0] for row in rows}) < len(rows):
        return []
    if len(top) == 1 and top[0].isalpha() and rows[0][0].isalpha() and rows[1][0].isdigit():
        return rows[0][1:]
    return top if len(top) == len(rows[0]) - 1 else []
