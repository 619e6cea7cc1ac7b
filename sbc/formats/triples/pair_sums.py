"""The pair sums that a file prints under the heading `pair sums`, in a table or in rows.

  | 0  1          0 1 : 9
1 | 9             0 2 : 7
2 | 7  4          1 2 : 4
"""

import re

from sbc.errors import InputError
from sbc.formats.rows import filled_lines
from sbc.formats.sums import Place
from sbc.formats.words import integer, label, words_in

HEADING = re.compile(r"(?i)\W*pair sums\W*")
ADVICE = "name the points above it and beside it, or write one row x y sum for each pair"


def printed_sums(text: str, points: list[str]) -> dict[Place, int]:
    """The sum that the text gives for each pair, by the numbers of its points."""
    rows = [words_in(re.sub("[:=]", " ", line)) for _, line in filled_lines(text)]
    count = len(rows)
    if any(len(row) != 3 for row in rows):
        header, *beside = [row or [""] for row in rows]
        count = sum(len(row) - 1 for row in beside)
        rows = [[x, y, n] for y, *row in beside for x, n in zip(header, row, strict=False)]
    sums = {(label(x), label(y)): n for x, y, n in rows}
    number = {name: x for x, name in enumerate(points)}
    if len(sums) < count or not all(x in number and y in number for x, y in sums):
        raise InputError(f"the table of pair sums is not understood; {ADVICE}")
    return {(number[x], number[y]): integer(n) for (x, y), n in sums.items() if x != y}
