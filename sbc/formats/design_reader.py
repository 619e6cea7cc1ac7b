"""Telling which form a design file has, and reading it."""

from __future__ import annotations

import re
from collections import Counter
from typing import Any

from sbc.errors import Impossible, InputError
from sbc.formats import brackets, latex
from sbc.formats.block_list import BlockList
from sbc.formats.brackets import Group
from sbc.formats.design_tables import from_lists, read_table
from sbc.formats.rows import described, integer, refuse_ellipsis, stated, without_comments
from sbc.formats.text import decode, excerpt

ROWS = ("points", "blocks")
SAGE_SUMMARY = re.compile(
    r"Incidence structure with \d+ points|Balanced Incomplete Block Design|"
    r"Pairwise Balanced Design on \d+ points|\d x \d+ (?:sparse|dense) matrix"
)


def read_design(
    data: bytes, *, rows: str | None = None, pick: int | None = None, encoding: str | None = None
) -> BlockList:
    """The blocks in a file's bytes; `require_pbd` tests them.

    `rows` says what the rows of an incidence matrix are. `pick` chooses among designs, from 1.
    """
    text = decode(data, encoding)
    if re.match(r"\s*<[?!A-Za-z]", text):
        from sbc.formats import extrep

        designs = extrep.records(text)
    elif (content := brackets.json_value(text)) is not None:
        designs = designs_in(content) or [content]
    else:
        text = without_comments(latex.plain(text) if latex.is_latex(text) else text)
        if not text.strip():
            raise InputError("there is no design: the file is empty, or all comments")
        refuse_ellipsis(text)
        designs = bracketed(text) or [text]
    design = picked(designs, pick)
    if isinstance(design, dict):
        return from_record(design)
    if isinstance(design, list):
        return from_lists(block_lists(design), rows)
    if SAGE_SUMMARY.search(design) and len(design.strip().splitlines()) < 4:
        raise InputError("this is Sage's summary, which holds no blocks; print D.blocks() instead")
    return read_table(design, rows)


def picked(designs: list[Any], pick: int | None) -> Any:
    if pick is None and len(designs) > 1:
        raise InputError(f"there are {len(designs)} designs; --pick K takes the Kth")
    if not 1 <= (pick or 1) <= len(designs):
        raise InputError(f"--pick {pick} is out of range: the last design is {len(designs)}")
    return designs[(pick or 1) - 1]


def designs_in(content: Any) -> list[Any]:
    """A record with blocks, or a list of such records."""
    items = content if isinstance(content, list) else [content]
    return items if all(isinstance(item, dict) and "blocks" in item for item in items) else []


def bracketed(text: str) -> list[Any]:
    """The records, or else the one list of blocks. Nothing if the text is a plain table."""
    groups = brackets.groups(text)
    designs = [design for g in groups if designs_in(g.value) for design in designs_in(g.alone())]
    if not designs:
        lists = [group for group in groups if isinstance(group.value, list) and group.value]
        designs = lists_of_blocks(lists, lines=len(re.findall(r"\S.*", text))) if lists else []
    if designs:
        brackets.refuse_loose_numbers(text)
    return designs


def lists_of_blocks(groups: list[Group], lines: int) -> list[Any]:
    """Brackets may enclose the whole design, each block, each point, or a remark in a title."""
    nested = [group for group in groups if all(isinstance(item, list) for item in group.value)]
    bare = [group for group in groups if group.bracket != "(" and "=" not in group.before]
    if len(nested) == 1 and all(group is nested[0] for group in bare):
        return [nested[0].alone()]
    bracket = Counter(group.bracket for group in groups for _ in group.value).most_common(1)[0][0]
    groups = [group for group in groups if group.bracket == bracket]
    occupied = len({group.line for group in groups})
    recurring = 2 * len({str(group.value) for group in groups}) <= len(groups)
    if recurring and 2 * occupied <= len(groups):
        return []  # points such as (0, 1), with one block to a line
    if bracket == "(" and 2 * occupied <= lines:
        return []
    if bracket == "[" and len(groups) == 1 < lines:
        return []
    return [[group.value for group in groups]]


def block_lists(blocks: Any) -> list[list[Any]]:
    if not isinstance(blocks, list) or not blocks:
        raise InputError("the blocks must be a list of one or more lists of points")
    for block in blocks:
        if not isinstance(block, list):
            raise InputError(f"each block must be a list of points, not {described(block)}")
    return blocks


def from_record(record: dict[str, Any]) -> BlockList:
    """What a record says of its size is a claim too: an extra point lies in no block."""
    if record.get("format") == "sarvate-beam" and record.get("kind") != "design":
        raise InputError("this certificate is not of a design; `sbc check` reads it")
    if "blocks" not in record:
        other = "; `sbc check-cube` reads cubes" if "cube" in record else ""
        raise InputError(f'the record has no key "blocks"{other}')
    blocks, points = block_lists(record["blocks"]), record.get("points", [])
    design = BlockList.numbered(blocks, points if isinstance(points, list) else ())
    for v in (stated(record, "v"), point_count(points)):
        if v is not None and v != len(design.labels):
            raise Impossible(size_fault(design, v))
    if stated(record, "b") not in (None, len(blocks)):
        raise Impossible(
            f"b is given as {excerpt(record['b'])}, but there are {len(blocks)} blocks"
        )
    return design


def point_count(points: Any) -> int | None:
    """Sage and GAP take the points as a list, as a number, or as `range(v)`."""
    if isinstance(points, list):
        return len(points) or None
    if isinstance(points, str) and (span := re.fullmatch(r"range\((?:(\d+), *)?(\d+)\)", points)):
        return integer(span[2]) - integer(span[1] or "0")
    return integer(points)


def size_fault(design: BlockList, v: int) -> str:
    labels = set(design.labels)
    fault = f"v is given as {excerpt(v)}, but the blocks have {len(labels)} points"
    if v < len(labels) or not labels or not all(map(str.isdigit, labels)):
        return fault
    base = int("0" not in labels)
    absent = next(x for x in range(base, base + v) if str(x) not in labels)
    return f"{fault}: the pair {{{excerpt(design.labels[0])}, {absent}}} lies in no block"
