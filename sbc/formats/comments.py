"""Comments, and the rows of data that only look like them.

# found on Monday        a comment
P7,0,0,1,0,1  % sic      a row, and then a comment
#8,0,0,0,1,1             a row, since the other rows have a name in this place too
"""

import re
from collections.abc import Iterator
from statistics import mode

from sbc.formats.rows import Dialect, filled_lines, opening
from sbc.formats.text import line_around
from sbc.formats.words import BITS, NUMBER, TICKS, counts

# A spreadsheet's #REF! or #N/A stands for a lost entry, and `#3:` labels a row.
COMMENT = re.compile(r'(?m)(?:(?<![^\s,;\])}])(?:#(?!N/A|[A-Z/0]+[!?]|\d+:)|%|//)|^"#).*')
LABEL = re.compile(r"#(\d+)[ \t,;]+[\d{\[x]")  # if the rows are #1, #2, #3, …
IN_A_CELL = re.compile(r"[,;\t][#%]\S")


def comments(text: str) -> Iterator[re.Match[str]]:
    """Each comment in the text, to the end of its line."""
    if not any(sign in text for sign in ("#", "%", "//")):
        return
    lines = [line for _, line in filled_lines(opening(text)) if not COMMENT.search(line)]
    dialect = Dialect.of(lines)
    table = [row for line in lines if len(row := dialect.row(0, line).cells) > 1]
    width = mode(map(len, table or [[]]))
    names, entries = [row[0] for row in table], {word for row in table for word in row[1:]}
    are_numbered = len(labels := LABEL.findall(text)) > 2 and counts(labels)
    for comment in COMMENT.finditer(text):
        if are_numbered and LABEL.match(comment[0]):
            continue
        line = text[slice(*line_around(text, comment.start()))]
        row = dialect.row(0, re.sub(r"^[#%](?=[,;\t][01x,;\t]+$)", "#name", line)).cells
        is_cell = len(row) == width and IN_A_CELL.search(line) and row[-1] not in ("#", "%")
        if not table or not (is_cell or is_named_row(row, width, names, entries)):
            yield comment


def is_named_row(row: list[str], width: int, names: list[str], entries: set[str]) -> bool:
    """Whether the line is a new name with a comment's sign in it, and then a whole row of entries.

    A row that was commented out differs: it has no name, or one that the table uses.
    """
    is_ticked = len(row) > 2 and TICKS.issuperset(filter(None, row[1:]))
    count = len(row) - 1 if is_ticked else width - 1
    name, rest = " ".join(row[:-count]), row[-count:]
    bare = re.sub(r"[#%]|//", " ", name).split()
    known = {"", *names, *entries}
    is_alike = all(word in known or (word.isdigit() and len(rest) < 4) for word in rest)
    if not bare or not re.search("[#%]|//", name) or not is_alike:
        return False
    if len(rest) > 2 and BITS.keys() >= set(rest) - {""}:
        unnamed = sum(word in BITS for word in names)
        return 2 * unnamed < len(names) and " ".join(bare) not in names
    unnamed = sum(bool(NUMBER.fullmatch(word)) for word in names)
    is_new = name[1:].isdigit() or known.isdisjoint([*bare, " ".join(bare)])
    return 2 * unnamed < len(names) and len(row) == width and is_new
