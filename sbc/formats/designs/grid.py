"""The rows of a design's text, without its headings and any line of parameters."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import replace

from sbc.errors import InputError
from sbc.formats import frames, tables
from sbc.formats.decision import Basis, Flags
from sbc.formats.designs.claims import are_sizes
from sbc.formats.designs.headings import PART, heading_lines, is_prose
from sbc.formats.designs.incidence import is_matrix
from sbc.formats.designs.lookalikes import are_parameters
from sbc.formats.rows import rows
from sbc.formats.tables import Table
from sbc.formats.text import excerpt
from sbc.formats.words import sizes

BLOCK_NAME = re.compile(
    rf"(?m)^([ \t]*(?:{PART}|(?i:block|line)) \d+)(?=[ \t]+[^\s:=,;|]+[ \t]+\S)"
)
ALL_BLOCKS = re.compile(
    r"(?m)^([ \t]*(?i:(?:the )?(?:blocks|lines|triples)(?: are)?) *[:=])(?=.*\w)"
)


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
        yield from (one for one in frames.framings(table, flags) if not drops_a_block(one, top))
    if is_size is not None:
        guess = {"header": True} if is_size is Basis.GUESSED else {}
        sized = replace(table.under_first_row(), header=(), flags=guess)
        yield from frames.indices(sized, flags.get("index"))


def drops_a_block(table: Table, top: str) -> bool:
    """`1 2 3` above the blocks is one of them. Only pandas' `0,1,2` may be their header."""
    if not table.flags.get("header"):
        return False
    if len(table.header) >= table.width and (any(table.labels) or re.match(r"0[,;\t]1", top)):
        return False
    return set(table.headings[-1].fields) <= {point for row in table.lists for point in row}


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
