"""The lines of a table, split into fields.

    0 1 3        0,1,3        "Kay, A.";1;0        B1: 0 1 3        | 0 | 1 | 3 |

One separator serves the whole table, so a name may hold any of the others.
"""

import csv
import re
from collections import Counter
from collections.abc import Sequence
from contextlib import suppress
from typing import NamedTuple, Self

from sbc.errors import InputError
from sbc.formats.brackets import masked, split

SEPARATORS = {";": ";", "\t": r"\t+", ",": ",", "|": r"\|"}
RULE = re.compile(r"[-=_+|:─━┼═\s,;\"']*")
LABEL = re.compile(r"[ \t]*+([\w∞ .'#]{1,40}?(?:[\[({]\d+[\])}])?) *+(?::=|:|=(?!>))")
TAB = re.compile(r'\t(?![^"\t]+"(?:\t|$))')  # but not one within quotes
NAME_AND_BITS = re.compile(  # Kay; captain 1 0 1
    r" *([^\W\d][\w.]*(?:[;,|] ?(?!x\b)[^\W\d][\w.]*)+)((?: +[01]){3,}|(?: +[x.]){3,}) *"
)
SAMPLE = 1000
"""So many lines are enough to show how a file is written."""


class Row(NamedTuple):
    """`label` is what stood before a colon, as in `B1: 0 1 3`, and `text` the rest of the line.

    The rows of one paragraph have the same `part`.
    """

    line: int
    fields: list[str]
    label: str = ""
    text: str = ""
    part: int = 0

    @property
    def cells(self) -> list[str]:
        return [self.label, *self.fields] if self.label else self.fields

    def __str__(self) -> str:
        return " ".join(filter(None, self.cells))


class Dialect(NamedTuple):
    """How most lines of a table are written. Without a `separator`, spaces part the fields.

    A spreadsheet puts as many tabs on each line, and so shows its empty cells. Then `columns` says
    of each column whether it is used. Tabs that were typed only align the fields.
    """

    separator: str = ""
    has_labels: bool = False
    columns: Sequence[bool] = ()

    @classmethod
    def of(cls, lines: Sequence[str]) -> Self:
        sample = lines[:SAMPLE]
        uses = Counter(sign for line in sample for sign in separators_in(line))
        separator = next((sign for sign in SEPARATORS if 2 * uses[sign] > len(sample)), "")
        names_have_colons = all(len(re.findall(r"\w:\w", line)) > 1 for line in sample[-3:])
        are_labelled = 2 * sum(bool(LABEL.match(line)) for line in sample) > len(sample)
        cells = [TAB.split(line) for line in lines if "\t" in line] if separator == "\t" else []
        columns = zip(*cells, strict=True) if len(set(map(len, cells))) == 1 else ()
        used = [bool("".join(column).strip(" ;")) for column in columns]
        return cls(separator, are_labelled and not names_have_colons, used)

    def row(self, line: str, number: int = 0, part: int = 0) -> Row:
        if self.has_labels and (label := LABEL.match(line)):
            text = line[label.end() :]
            return Row(number, fields(text, self.separator), label[1].strip(), text, part)
        if self.columns and len(cells := TAB.split(line.rstrip(" ,;"))) == len(self.columns):
            kept = [cell for cell, used in zip(cells, self.columns, strict=True) if cell or used]
            return Row(number, trimmed(kept), "", line, part)
        return Row(number, fields(line, self.separator), "", line, part)


def filled_lines(text: str, first: int = 1) -> list[tuple[int, str]]:
    """The lines with their numbers, without those that are blank or only a rule."""
    numbered = enumerate(text.split("\n"), first)
    return [(number, line) for number, line in numbered if not RULE.fullmatch(line)]


def opening(text: str) -> str:
    """The first lines of a long text, or all of a short one."""
    return next(re.finditer(rf"(?:.*\n?){{0,{SAMPLE}}}", text))[0]


def separators_in(line: str) -> list[str]:
    """The separators that stand outside brackets and quotes, in their order of precedence."""
    line = line.strip(" \t").rstrip(" \t,;|").removeprefix("|")
    with suppress(InputError):
        line = masked(line)
    return [sign for sign in SEPARATORS if sign in line.replace(",\t", ",")]


def fields(line: str, usual: str = "") -> list[str]:
    """The line split at the usual separator, or else at the first that it has, or else at spaces.

    >>> fields(';"a ""b"" c";12,0;;'), fields("(0, 1) (0, 2)"), fields("Kay; A.,1", usual=",")
    (['', 'a "b" c', '12,0'], ['(0, 1)', '(0, 2)'], ['Kay; A.', '1'])
    """
    if named := NAME_AND_BITS.fullmatch(line):
        return [named[1], *named[2].split()]
    signs = separators_in(line)
    separator = usual if usual in signs else next(iter(signs), "")
    line = line.strip(" \t").rstrip(" \t,;|").removeprefix("|")
    is_quoted = '"' in line and separator in (",", ";")
    if is_quoted and not re.search(r"[\[({]", re.sub(r'"[^"]*"', "", line)):
        with suppress(csv.Error):
            cells = csv.reader([line], delimiter=separator, skipinitialspace=True, strict=True)
            return trimmed(next(cells))
    try:
        return trimmed(split(line, SEPARATORS.get(separator, r"\s+")))
    except InputError:  # a bracket in a name need not be closed
        return trimmed(line.split(separator or None))


def trimmed(cells: list[str]) -> list[str]:
    """The cells without spaces or quotes round them, and without the empty ones at the end."""
    found = [cell.strip() for cell in cells]
    for i, cell in enumerate(found):
        if len(cell) > 1 and cell[0] == cell[-1] and cell[0] in "\"'":
            found[i] = cell[1:-1].strip()
    while found and not found[-1]:
        found.pop()
    return found
