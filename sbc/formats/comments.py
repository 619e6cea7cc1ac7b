"""Comments, and the rows of data that only look like them.

# found on Monday        a comment
P7,0,0,1,0,1  % sic      a row, and then a comment
#8,0,0,0,1,1             a row, since the other rows have a name in this place too
"""

import re
from collections.abc import Iterator
from itertools import chain
from statistics import mode

from sbc.formats.rows import Dialect, filled_lines, opening
from sbc.formats.text import line_around
from sbc.formats.words import BITS, NUMBER, TICKS, counts

# A spreadsheet's #REF! or #N/A stands for a lost entry, and `#3:` labels a row.
COMMENT = re.compile(r'(?m)(?:(?<![^\s,;\])}])(?:#(?!N/A|[A-Z/0]+[!?]|\d+:)|%|//)|^"#).*')
LABEL = re.compile(r"#(\d+)[ \t,;]+[\d{\[x]")  # if the rows are #1, #2, #3, …
SIGN = re.compile("[#%]|//")
SIGN_AS_NAME = re.compile(r"^[#%](?=[,;\t][01x,;\t]+$)")
IN_A_CELL = re.compile(r"[,;\t][#%]\S")


def comments(text: str) -> Iterator[re.Match[str]]:
    """Each comment in the text, to the end of its line."""
    if not any(sign in text for sign in ("#", "%", "//")):
        return
    lines = [line for _, line in filled_lines(opening(text)) if not COMMENT.search(line)]
    dialect = Dialect.of(lines)
    table = [row for line in lines if len(row := dialect.row(line).cells) > 1]
    width = mode(map(len, table or [[]]))
    names, known = [row[0] for row in table], set(chain([""], *table))
    are_numbered = len(labels := LABEL.findall(text)) > 2 and counts(labels)
    for comment in COMMENT.finditer(text):
        line = text[slice(*line_around(text, comment.start()))]
        row = dialect.row(SIGN_AS_NAME.sub("#name", line)).cells
        is_label = are_numbered and LABEL.match(comment[0])
        is_cell = len(row) == width and IN_A_CELL.search(line) and row[-1] not in ("#", "%")
        if not (is_label or is_cell or is_named_row(row, width, names, known)):
            yield comment


def is_named_row(row: list[str], width: int, names: list[str], known: set[str]) -> bool:
    """Whether the line is a new name with a comment's sign in it, and then a whole row of entries.

    A row that was commented out differs: it has no name, or one that the table uses.
    """
    is_ticked = len(row) > 2 and TICKS.issuperset(filter(None, row[1:]))
    start = 1 if is_ticked else 1 - width
    name, entries = " ".join(row[:start]), row[start:]
    bare = " ".join(SIGN.sub(" ", name).split())
    is_alike = all(word in known or (word.isdigit() and len(entries) < 4) for word in entries)
    if not (bare and SIGN.search(name) and is_alike):
        return False
    if len(entries) > 2 and BITS.keys() >= set(entries) - {""}:
        return bare not in names and 2 * sum(word in BITS for word in names) < len(names)
    is_new = name[1:].isdigit() or known.isdisjoint([bare, *bare.split()])
    numbers = list(filter(NUMBER.fullmatch, names))
    return is_new and len(row) == width and 2 * len(numbers) < len(names)
