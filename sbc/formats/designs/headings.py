"""Which lines of a design's text are headings. Being words is not enough: so may the points be."""

from __future__ import annotations

import re
from collections import Counter

from sbc.formats.rows import Row
from sbc.formats.tables import is_index_name
from sbc.formats.words import NUMBER, TOTAL, sizes

PART = r"(?i:(?:parallel |resolution )?class|day|round|week|design|system|orbit|solution)"
PART_TITLE = re.compile(rf"{PART}(?: (?:no\. )?(?:\d+|[IVX]+|[A-Z]))?[:.]?|[^\W\d][^:]*:|[a-z]*>+")
BARE_BITS = {"0", "1", "."}
NO_LETTERS = re.compile(r"[\d\W]{3,}")
NEARBY = 100


def heading_lines(filled: list[Row]) -> set[int]:
    """Titles above the blocks, remarks under them, and the names of classes between them."""
    worded = [row for row in filled if not "".join(row.fields).isdigit()]
    if not worded:
        return set()
    lines_with = Counter(word for row in filled for word in set(row.fields))
    is_numeric = 2 * len(worded) < len(filled)
    found = {row.line for row in worded if not row.label and PART_TITLE.fullmatch(str(row))}
    if is_numeric and 2 * sum(len(row.fields) > 1 for row in filled) > len(filled):
        found |= {row.line for row in worded if is_lone_word(row, lines_with)}
    rest = [row for row in filled if row.line not in found]
    titles = title_count(rest, lines_with)
    for row in reversed(rest[titles + 3 :] if is_numeric else []):
        if not (is_prose(row.fields) and is_title(row, lines_with)):
            break
        found.add(row.line)
    return found | {row.line for row in rest[:titles]}


def title_count(rows: list[Row], lines_with: Counter[str]) -> int:
    """If only one row of names would be left, the others are titles only if they are prose."""
    for i, row in enumerate(rows[:-1]):
        if not is_title(row, lines_with) or is_packed(row, rows[max(0, i - NEARBY) : i + NEARBY]):
            return i
    is_clear = all(is_prose(row.fields) for row in rows[:-1])
    return max(len(rows) - 1, 0) if is_clear or all(map(NUMBER.fullmatch, rows[-1].fields)) else 0


def is_title(row: Row, lines_with: Counter[str]) -> bool:
    """With two blocks or more each point is on two, so words that never recur are no points."""
    words = [word for word in row.fields if word]
    if TOTAL.fullmatch(words[0]) and len(sizes(words[1:])) > 1:
        return False
    unique = [w for w in words if lines_with[w] == 1 and not BARE_BITS.issuperset(w)]
    strangers = [w for w in unique if not NUMBER.fullmatch(w) and not NO_LETTERS.fullmatch(w)]
    return 2 * len(strangers) >= len(words) and (unique == words or is_prose(words))


def is_lone_word(row: Row, lines_with: Counter[str]) -> bool:
    """Such as `Monday` or `2-(7,3,1)`, among rows of numbers."""
    word = row.fields[0]
    is_alone = len(row.fields) == lines_with[word] == 1 and not is_index_name(row.fields)
    return is_alone and bool(re.search(r"[^\W\d]{3}|\(", word))


def is_packed(row: Row, nearby: list[Row]) -> bool:
    """Whether a row is blocks run together, as `01a` is: the others have such words and signs."""
    others = [word for other in nearby if other is not row for word in other.fields]
    lengths, signs = set(map(len, row.fields)), set("".join(others))
    if min(lengths) < 3 or not lengths <= set(map(len, others)) or is_prose(others):
        return False
    known = [sign in signs for word in row.fields for sign in word]
    return any(map(str.isdigit, signs)) and 2 * sum(known) > len(known)


def is_prose(words: list[str]) -> bool:
    return any(re.search(r"[^\W\d]{4}|=", word) for word in words)
