"""Lines of a table, as typed by hand or saved by a spreadsheet, and the numbers in them."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from decimal import Decimal
from typing import NamedTuple

from sbc.errors import InputError
from sbc.formats.brackets import masked, split
from sbc.formats.text import excerpt, line_of

MOST_DIGITS = 200_000
"""Longer than any command line, and still quick to convert."""

# A spreadsheet's #REF! or #N/A stands for a lost entry, so it does not begin a comment.
COMMENT = re.compile(r'(?m)(?:(?<![^\s,;\])}])(?:#(?!N/A|[A-Z/0]+[!?])|%|//)|^"#).*')
NUMBER = re.compile(r"[+-]?[0-9]+(?:,00?|(?:\.[0-9]*)?(?:[eE][+-]?[0-9]{1,4})?)")
RULE = re.compile(r"[-=_+|:─━┼═\s,;]*")
ELLIPSIS = re.compile(r"(?m)(?<![^\s,;\[({])(?:\.\.\.|…)(?= *+(?:$|[,;\])}])| +\d)")


class Row(NamedTuple):
    line: int
    fields: list[str]


def without_comments(text: str) -> str:
    return COMMENT.sub("", text) if any(sign in text for sign in "#%/") else text


def refuse_ellipsis(text: str) -> None:
    if ("..." in text or "…" in text) and (dots := ELLIPSIS.search(text)):
        line = line_of(text, dots.start())
        raise InputError(f"line {line}: dots stand for entries that are left out; write them all")


def rows(text: str) -> Iterator[Row]:
    """Each line with its fields. A blank line has none, and a ruled line is passed over."""
    for number, line in enumerate(text.split("\n"), 1):
        if not line.strip(" \t,;\"'"):
            yield Row(number, [])
        elif not RULE.fullmatch(line):
            yield Row(number, fields(line))


def fields(line: str) -> list[str]:
    """Split at semicolons, tabs, commas or bars, whichever comes first here; or else at spaces.

    >>> fields('"a + 1";12,0;;'), fields("(0, 1) (0, 2)")
    (['a + 1', '12,0'], ['(0, 1)', '(0, 2)'])
    """
    line = line.strip(" \t,;|")
    mask = masked(line).replace(",\t", ",")
    signs = {";": ";", "\t": r"\t+", ",": ",", "|": r"\|"}
    separator = next((pattern for sign, pattern in signs.items() if sign in mask), r"\s+")
    found = [unquoted(field.strip()) for field in split(line, separator)]
    while found and not found[-1]:
        found.pop()
    return found[next((i for i, field in enumerate(found) if field), 0) :]


def unquoted(field: str) -> str:
    quoted = len(field) > 1 and field[0] == field[-1] and field[0] in "\"'"
    return field[1:-1].strip() if quoted else field


def integer(word: object) -> int:
    """The exact value of a whole number, however it is spelled.

    >>> [integer(word) for word in ("12", "12.0", "12,0", "1.200e+01")]
    [12, 12, 12, 12]
    """
    if isinstance(word, str) and len(word) < 19 and word.isascii() and word.isdigit():
        return int(word)
    if word == "":
        raise InputError("an entry is empty")
    if not isinstance(word, str) or not NUMBER.fullmatch(word):
        raise InputError(f"{described(word)} is not a whole number{hint(word)}")
    if len(word) > MOST_DIGITS:
        raise InputError(f"a number has more than {MOST_DIGITS} digits, the limit")
    number = Decimal(word.replace(",", "."))
    if number != number.to_integral_value():
        raise InputError(f"{described(word)} is not a whole number{hint(word)}")
    if number.adjusted() > 10 and len(number.as_tuple().digits) <= number.adjusted():
        raise InputError(f"{excerpt(word)} has lost its last digits; save numbers in full")
    return int(number)


def stated(record: Mapping[str, object], key: str) -> int | None:
    """The size that a record gives under `key`, if any."""
    try:
        return None if record.get(key) is None else integer(record[key])
    except InputError as error:
        raise InputError(f"{key}: {error}") from error


def described(item: object) -> str:
    return "a list" if isinstance(item, list | dict) else repr(excerpt(item))


def hint(word: object) -> str:
    grouped = isinstance(word, str) and re.fullmatch(r"\d{1,3}([.,' ]\d{3})+", word)
    return "; save numbers without thousands separators" if grouped else ""
