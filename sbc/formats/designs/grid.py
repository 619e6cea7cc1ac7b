"""The rows of a design's text, without its headings. Points too may be words."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import replace

from sbc.errors import InputError
from sbc.formats import tables
from sbc.formats.decision import Basis, Flags
from sbc.formats.designs.claims import are_sizes
from sbc.formats.designs.incidence import is_matrix
from sbc.formats.designs.lookalikes import are_parameters
from sbc.formats.rows import Row, rows
from sbc.formats.tables import Table
from sbc.formats.text import excerpt
from sbc.formats.words import NUMBER, TOTAL, sizes

PART = r"(?i:(?:parallel |resolution )?class|day|round|week|design|system|orbit|solution)"
PART_TITLE = re.compile(rf"{PART}(?: (?:no\. )?(?:\d+|[IVX]+|[A-Z]))?[:.]?|[^\W\d][^:]*:|[a-z]*>+")
BLOCK_NAME = re.compile(
    rf"(?m)^([ \t]*(?:{PART}|(?i:block|line)) \d+)(?=[ \t]+[^\s:=,;|]+[ \t]+\S)"
)
ALL_BLOCKS = re.compile(
    r"(?m)^([ \t]*(?i:(?:the )?(?:blocks|lines|triples)(?: are)?) *[:=])(?=.*\w)"
)
BARE_BITS = {"0", "1", "."}


def framings(text: str, flags: Flags) -> Iterator[Table]:
    if len(BLOCK_NAME.findall(text[:10_000])) > 1:
        text = BLOCK_NAME.sub(r"\1:", text)
    named = ALL_BLOCKS.search(text[:10_000])
    found = list(rows(text.replace(named[1], "", 1) if named else text))
    filled = [row for row in found if row.fields]
    headings = heading_lines(filled)
    table = tables.of_rows(found, lambda row: row.line in headings)
    if not table.rows or (len(table.rows) == 1 and is_prose(table.lists[0])):
        raise InputError(f"no blocks were found; the text begins {excerpt(text)!r}")
    if named:
        table = replace(table, remarks=[f"Passed over the label {named[1].strip()!r}."])
    is_size = size_line(table) if flags.get("header") is None else None
    if is_size is not Basis.PLAIN:
        top = text.split("\n", table.rows[0].line)[table.rows[0].line - 1]
        yield from (one for one in tables.framings(table, flags) if not drops_a_block(one, top))
    if is_size is not None:
        guess = {"header": True} if is_size is Basis.GUESSED else {}
        sized = replace(table.under_first_row(), header=(), flags=guess)
        yield from tables.indices(sized, flags.get("index"))


def drops_a_block(table: Table, top: str) -> bool:
    """`1 2 3` above the blocks is one of them. Only pandas' `0,1,2` may be their header."""
    if not table.flags.get("header"):
        return False
    if len(table.header) >= table.width and (any(table.labels) or re.match(r"0[,;\t]1", top)):
        return False
    return set(table.headings[-1].fields) <= {point for row in table.lists for point in row}


def heading_lines(filled: list[Row]) -> set[int]:
    """Titles above the blocks, remarks under them, and the names of classes between them."""
    worded = [row for row in filled if not "".join(row.fields).isdigit()]
    if not worded:
        return set()
    lines_with = Counter(word for row in filled for word in set(row.fields))
    inner = {row.line for row in worded if not row.label and PART_TITLE.fullmatch(str(row))}
    if 2 * sum(len(row.fields) > 1 for row in filled) > len(filled) > 2 * len(worded):
        inner |= {row.line for row in worded if is_lone_word(row, lines_with)}
    rest = [row for row in filled if row.line not in inner]
    first, last = 0, len(rest)
    while first < last - 1 and is_title(rest[first], lines_with) and not is_packed(rest, first):
        first += 1
    if (
        first == last - 1
        and not all(map(NUMBER.fullmatch, rest[-1].fields))
        and not all(is_prose(row.fields) for row in rest[:first])
    ):
        first = 0
    while (
        last > first + 3
        and is_prose(rest[last - 1].fields)
        and is_title(rest[last - 1], lines_with)
        and 2 * len(worded) < len(filled)
    ):
        last -= 1
    return inner | {row.line for row in rest[:first] + rest[last:]}


def is_title(row: Row, lines_with: Counter[str]) -> bool:
    """With two blocks or more each point is on two, so words that never recur are no points."""
    words = [word for word in row.fields if word]
    unique = [w for w in words if lines_with[w] == 1 and not BARE_BITS.issuperset(w)]
    strangers = [
        w for w in unique if not NUMBER.fullmatch(w) and not re.fullmatch(r"[\d\W]{3,}", w)
    ]
    is_total = bool(TOTAL.fullmatch(words[0])) and len(sizes(words[1:])) > 1
    return (
        2 * len(strangers) >= len(words) and (unique == words or is_prose(words)) and not is_total
    )


def is_lone_word(row: Row, lines_with: Counter[str]) -> bool:
    """Such as `Monday` or `2-(7,3,1)`, among rows of numbers."""
    if tables.is_index_name(row.fields):
        return False
    word = row.fields[0]
    return len(row.fields) == lines_with[word] == 1 and bool(re.search(r"[^\W\d]{3}|\(", word))


def is_packed(filled: list[Row], i: int) -> bool:
    """Whether a row is blocks run together, as `01a` is: the others have such words and signs."""
    words, others = (
        filled[i].fields,
        [w for row in filled[:i][-99:] + filled[i + 1 : i + 99] for w in row.fields],
    )
    signs = "".join(words)
    known = sum(map(set("".join(others)).__contains__, signs))
    return (
        min(map(len, words)) > 2
        and set(map(len, words)) <= set(map(len, others))
        and 2 * known > len(signs)
        and bool(re.search(r"\d", "".join(others)))
        and not is_prose(others)
    )


def is_prose(words: list[str]) -> bool:
    return any(re.search(r"[^\W\d]{4}|=", word) for word in words)


def size_line(table: Table) -> Basis | None:
    """How surely the first line is `v b`, `v k λ` or the like. None if it cannot be."""
    numbers, rest = sizes(" ".join(table.lists[0]).split()), table.lists[1:]
    if not 0 < len(numbers) <= 5 or len(rest) < 3 or table.rows[0].label:
        return None
    if len(rest[0]) == 1 or is_matrix(rest[:20]):
        width = len(rest[0][0]) if len(rest[0]) == 1 else len(rest[0])
        if {len(rest), width} <= set(numbers) and len(numbers) != len(rest[0]) and max(numbers) > 2:
            return Basis.PLAIN
    if max(numbers) < 3 or (
        len(numbers) > 2 and not are_parameters(numbers) and numbers[0] < max(numbers)
    ):
        return None
    points = {point for row in rest for point in row}
    if are_sizes(numbers, rest):
        is_set = len(set(numbers)) >= max(len(numbers), 2)
        return Basis.GUESSED if is_set and points >= set(table.lists[0]) else Basis.PLAIN
    return Basis.GUESSED if are_parameters(numbers) and numbers[0] == len(points) else None
