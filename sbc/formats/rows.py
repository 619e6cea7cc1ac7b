"""The lines of a table, as typed by hand or saved by a spreadsheet, split into fields."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import NamedTuple

from sbc.formats.brackets import BRACKET_OR_STRING, masked, split

RULE = re.compile(r"[-=_+|:─━┼═\s,;]*")
LABEL = re.compile(r"[ \t]*([\w .']{1,20}?) *(?::=|:|=(?!>))(?=[ \t]*[^\s,;])")
SEPARATORS = {";": ";", "\t": r"\t+", ",": ",", "|": r"\|"}


class Row(NamedTuple):
    """`label` is what stood before a colon, as in `B1: 0 1 3`."""

    line: int
    fields: list[str]
    label: str = ""

    def __str__(self) -> str:
        return " ".join(filter(None, [self.label, *self.fields]))


def rows(text: str) -> Iterator[Row]:
    """Each line with its fields. A blank line has none, and a ruled line is passed over."""
    lines = with_even_tabs(text.split("\n")) if "\t" in text else text.split("\n")
    labelled = is_labelled(text, lines)
    for number, line in enumerate(lines, 1):
        if not line.strip(" \t,;\"'"):
            yield Row(number, [])
        elif labelled and (label := LABEL.match(line)):
            yield Row(number, fields(line[label.end() :]), label[1].strip())
        elif not RULE.fullmatch(line):
            yield Row(number, fields(line))


def is_labelled(text: str, lines: list[str]) -> bool:
    if ":" not in text and "=" not in text:
        return False
    filled = [line for line in lines if line.strip()]
    if all(len(re.findall(r"\w:\w", line)) > 1 for line in filled[-3:]):
        return False  # the colons are within names
    return 2 * sum(map(bool, map(LABEL.match, filled))) > len(filled)


def with_even_tabs(lines: list[str]) -> list[str]:
    """A spreadsheet puts as many tabs on each line, and so shows its empty cells.

    Tabs that were typed only align the columns.
    """
    tabbed = [line for line in lines if "\t" in line]
    if not any(line[0] == "\t" or "\t\t" in line for line in tabbed):
        return lines
    cells = [line.split("\t") for line in tabbed]
    if len(set(map(len, cells))) > 1 or any(",\t" in line or ";" in line for line in tabbed):
        return lines
    used = [i for i, column in enumerate(zip(*cells, strict=True)) if "".join(column).strip()]
    even = (";".join(row[i] for i in used) for row in cells)
    return [next(even) if "\t" in line else line for line in lines]


def fields(line: str) -> list[str]:
    """Split at semicolons, tabs, commas or bars, whichever comes first here; or else at spaces.

    Empty fields are kept, except at the end.

    >>> fields(';"a + 1";12,0;;'), fields("(0, 1) (0, 2)")
    (['', 'a + 1', '12,0'], ['(0, 1)', '(0, 2)'])
    """
    line = line.rstrip(" \t,;|").lstrip(" \t").removeprefix("|")
    simple = not BRACKET_OR_STRING.search(line)
    mask = (line if simple else masked(line)).replace(",\t", ",")
    separator = next((pattern for sign, pattern in SEPARATORS.items() if sign in mask), None)
    if simple and not separator:
        return line.split()
    parts = split(line, separator) if separator else split(line.strip(), r"\s+")
    found = [unquoted(part.strip()) for part in parts]
    while found and not found[-1]:
        found.pop()
    return found


def unquoted(field: str) -> str:
    quoted = len(field) > 1 and field[0] == field[-1] and field[0] in "\"'"
    return field[1:-1].strip() if quoted else field
