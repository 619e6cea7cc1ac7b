"""Single fields of a file: whole numbers, names, and the marks of a matrix of zeros and ones."""

import re
from collections.abc import Mapping, Sequence
from decimal import Decimal
from typing import Any

from sbc.errors import InputError
from sbc.formats.text import excerpt, naming

MOST_DIGITS = 200_000
"""Longer than any command line, and still quick to convert."""

MOST_DEPTH = 24
NUMBER = re.compile(r"[+-]?[0-9]+(?:,00?|(?:\.[0-9]*)?(?:[eE][+-]?[0-9]{1,4})?)")
SIZE = re.compile(r"[0-9]{1,18}")
TOTAL = re.compile(r"(?i)(?:(?:row|col|column|grand)[ _]?)?(?:totals?|sums?)|all|Σ|∑")
LOST = re.compile(r"null|nan|NaN|#N/A|#[A-Z/0]+[!?]")
LETTER = re.compile(r"[^\W\d_]")
INDEX_NAME = re.compile(
    r"(?i)(?:blocks?|points?|lines?|treatments?|vertex|edge|row|id|index|no\.?|nr|number|name)"
    r"(?: *[/\\].*)?|Unnamed: 0"
)
HOLES = {".", "·", "⋅", "•", "None", "null"}
TICKS = {"x", "X", "×", "*", "•", "●", "✓", "✔"}
BITS = dict.fromkeys(["1", *TICKS, "True", "TRUE", "true", "T", "np.True_"], 1)
BITS |= dict.fromkeys(["0", ".", "-", "·", "⋅", "False", "FALSE", "false", "F", "np.False_"], 0)


def integer(word: object) -> int:
    """The exact value of a whole number, however it is spelled.

    >>> [integer(word) for word in ("12", "12.0", "12,0", "1.200e+01")]
    [12, 12, 12, 12]
    """
    if isinstance(word, str) and len(word) < 19 and word.isascii() and word.isdigit():
        return int(word)
    if len(text := str(word)) > MOST_DIGITS:
        raise InputError(f"a number has more than {MOST_DIGITS} digits, the limit")
    number = Decimal(text.replace(",", ".") if NUMBER.fullmatch(text) else "NaN")
    if number != number.to_integral_value():
        is_grouped = re.fullmatch(r"\d{1,3}([.,' ]\d{3})+", text)
        hint = "; save numbers without thousands separators" if is_grouped else ""
        raise InputError(f"{described(word)} is not a whole number{hint}")
    if number.adjusted() > 10 and len(number.as_tuple().digits) <= number.adjusted():
        raise InputError(f"{excerpt(word)} has lost its last digits; save numbers in full")
    return int(number)


def stated(record: Mapping[str, object], key: str) -> int | None:
    """The size that a record gives under `key`, if any."""
    with naming(key):
        return None if record.get(key) is None else integer(record[key])


def require_stated(record: Mapping[str, object], **sizes: int) -> None:
    """Raise `InputError` if the record gives another value for one of these keys."""
    for key, size in sizes.items():
        if stated(record, key) not in (None, size):
            raise InputError(f"{key} is given as {excerpt(record[key])}, but it is {size}")


def words_in(text: str) -> list[str]:
    """The words between any brackets, quotes and separators."""
    return re.findall(r"[^\s,;|()\[\]{}\"]+", text)


def described(item: object) -> str:
    if isinstance(item, dict):
        return "a record"
    return "a list" if isinstance(item, list) else repr(excerpt(item))


def label(point: Any, depth: int = 0) -> str:
    """The name of a point or a vertex.

    >>> label(["a + 1", "2.0"])
    '(a + 1, 2)'
    """
    if isinstance(point, list) and depth < MOST_DEPTH:
        return f"({', '.join(label(part, depth + 1) for part in point)})"
    if not isinstance(point, str) or not point.strip() or LOST.fullmatch(point):
        raise InputError(f"{described(point)} cannot be the name of a point")
    if point.isdigit():
        return point
    if whole := re.fullmatch(r"(-?[0-9]+)(?:\.0*|,00?)", point):
        return whole[1]
    if "e+" in point.lower() and NUMBER.fullmatch(point):  # as numpy.savetxt writes integers
        return str(integer(point))
    return " ".join(point.split())


def as_field(item: Any) -> str:
    """An item of a list as the field of a table."""
    if type(item) is str:
        return item
    if isinstance(item, list):
        return label(item)
    return "null" if item is None else str(item)


def sizes(words: Sequence[str]) -> list[int]:
    """The words as small numbers; none unless they all are."""
    return list(map(int, words)) if all(map(SIZE.fullmatch, words)) else []


def counts(words: Sequence[str]) -> bool:
    """Whether the words are 0, 1, 2, … or 1, 2, 3, …"""
    plain = [re.sub(r"(?:\.0+|[eE]\+00)$", "", word) for word in words]
    return bool(plain) and all(w == str(i) for i, w in enumerate(plain, int(plain[0] == "1")))


def stem(name: str) -> str:
    """What B1, B2, … have in common."""
    return name.rstrip("0123456789_ ").lower()


def natural_order(name: str) -> list[tuple[int, str]]:
    """A key that puts p2 before p10, and numbers before words."""
    parts = re.split(r"([0-9]+)", name)
    return [(len(part) if i % 2 else 0, part) for i, part in enumerate(parts)]


def are_parameters(numbers: list[int]) -> bool:
    """Whether a design could have these as v, k, λ or 2, v, k, λ or v, b, r, k, λ or 2, k, v."""
    match numbers:
        case [2, k, v]:
            return are_parameters([v, k, 1])
        case [v, k, index] | [2, v, k, index] | [v, _, _, k, index] if v > k > 1 and k >= index > 0:
            return index * (v - 1) % (k - 1) == 0 and index * v * (v - 1) % (k * (k - 1)) == 0
    return False
