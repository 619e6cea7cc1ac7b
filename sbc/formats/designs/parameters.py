"""What a file says of its design beside the blocks. It must be true.

v = 13, b = 13
Points: {1, ..., 13}
13 4 1
"""

import re
from collections import Counter
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from sbc.formats import brackets, notes
from sbc.formats.bits import is_matrix
from sbc.formats.decision import Basis
from sbc.formats.designs.block_list import BlockList
from sbc.formats.rows import fields, opening
from sbc.formats.source import Source
from sbc.formats.tables import Table
from sbc.formats.text import excerpt, line_of
from sbc.formats.words import are_parameters, integer, sizes, stated, words_in

POINTS = re.compile(
    r"(?m)(?:^|(?<=[;,]))[ \t]*((?i:point[ _-]?set|points|elements|treatments)|[VXPK])"
    r"[ \t]*(?::?=|:|<-)[ \t]*([\w.]*[\[({][^\[\]{}]*[\])}]|[^\n\[({;]+?(?=[ \t]*(?:;|$)))[,;:.]*"
)
OTHER_BLOCK = re.compile(r"\b[C-JM-UW-Z] *(?::|=|<-) *[\[({\w]")
SETTING = r"(?:\b[vbrktn]|λ|\blambda|\b[Bb]locks|\b[Pp]oints) *(?::?=|:) *\d{1,9}\b"
SETTINGS = re.compile(rf"\s*(?:{SETTING}[ \t,;.]*)+")
V_IS = re.compile(r"\b(?:v|[Pp]oints) *(?::?=|:) *(\d{1,9})\b")
B_IS = re.compile(r"(?:\bb *:?=|\b[Bb]locks:) *(\d{1,9})\b")
MAGMA = re.compile(r"\b(?:Design|Structure|Space|Plane) *< *(?:\d+, *)?(\d{1,9}) *\|")
TITLE = re.compile(
    r"(?:\b(?:PBD|STS|KTS|BIBD) ?\(|\b2-\(|\bS ?\(2, ?\d+,|\bv ?="
    r"|\((?=\d+, ?\d+, ?1\)[- ]+[A-Za-z])) ?(\d{1,9})\b"
)
RUN = re.compile(r"[\[({@ ]*(\d{1,4})(?:, *\d+)*,? *(?:\.\.\.?|[-–…]),? *(\d{1,4})[\])}@ ]*")


def order_in(said: Mapping[str, Any]) -> int | None:
    """The v that is given, or else the number of the points: a list, a number or a range."""
    if v := stated(said, "v"):
        return v
    if isinstance(points := said.get("points", []), list):
        return len(points) or None
    span = re.fullmatch(r"range\((?:(\d+), *)?(\d+)\)", str(points))
    return integer(span[2]) - integer(span[1] or "0") if span else stated(said, "points")


def with_claims(said: Mapping[str, Any], design: BlockList) -> BlockList:
    """The design with any contradiction noted. An extra point lies in no block."""
    if design.contradiction:
        return design
    if brackets.depth(points := said.get("points", [])) and points and design.names:
        whole = BlockList.numbered(design.named(), points)
        design = replace(design, labels=whole.labels, blocks=whole.blocks)
    for v in (stated(said, "v"), order_in({"points": points})):
        if v not in (None, len(design.labels)):
            return replace(design, contradiction=size_fault(design, v))
    if (b := stated(said, "b")) not in (None, len(design.blocks)):
        fault = f"b is given as {excerpt(b)}, but there are {len(design.blocks)} blocks"
        return replace(design, contradiction=fault)
    return design


def size_fault(design: BlockList, v: Any) -> str:
    labels = set(design.labels)
    fault = f"v is given as {excerpt(v)}, but the blocks have {len(labels)} points"
    if v < len(labels) or not labels or not all(map(str.isdigit, labels)):
        return fault
    base = int("0" not in labels)
    absent = next(x for x in range(base, base + v) if str(x) not in labels)
    return f"{fault}: the pair {{{excerpt(design.labels[0])}, {absent}}} lies in no block"


def claims_in(source: Source) -> tuple[dict[str, Any], Source, list[str]]:
    """The claims, the file without them, and notes. Claims that differ are of several designs."""
    text = "" if source.array else opening(source.body)
    settings = " ".join(row.text for row in source.headings if SETTINGS.fullmatch(row.text))
    listed = [found for found in POINTS.finditer(text) if is_claim(found, text)]
    claims: dict[str, list[Any]] = {
        "v": list({*V_IS.findall(settings), *MAGMA.findall(text)}),
        "b": B_IS.findall(settings),
        "points": [point_set(found[2]) for found in listed if found[1] != "K"],
    }
    said = {key: values[0] for key, values in claims.items() if len(values) == 1}
    told = notes.on_headings([(line_of(text, found.start()), found[0]) for found in listed])
    return said, source.without(found.span() for found in listed) if listed else source, told


def is_claim(found: re.Match[str], text: str) -> bool:
    """Whether it names the points or sizes, and is neither in a record nor a block called V."""
    before = POINTS.sub("", text[: found.start()])
    if len(found[1]) > 1:
        return brackets.balance(before) == 0
    return not re.search(r"[\[({]|\d+ \d", before) and not OTHER_BLOCK.search(POINTS.sub("", text))


def point_set(text: str) -> list[Any]:
    if run := RUN.fullmatch(text):
        return list(map(str, range(int(run[1]), int(run[2]) + 1)))
    if isinstance(content := brackets.value(text), list):
        return content
    return [] if "(" in text or "..." in text else [word for word in fields(text) if word]


def titled_order(source: Source) -> int | None:
    """The v in a name such as STS(13), which may be that of some other design."""
    title = TITLE.search(source.titles + source.body[:2000] * source.is_titled)
    return int(title[1]) if title else None


def size_line(table: Table) -> Basis | None:
    """How surely the first line is `v b`, `v k λ` or the like. None if it cannot be."""
    top, *rest = table.lists
    numbers = sizes(words_in(" ".join(top)))
    if not 0 < len(numbers) <= 5 or len(rest) < 3 or table.rows[0].label or max(numbers) < 3:
        return None
    rows = [list(row[0]) if len(row) == 1 else row for row in rest if row != top]
    if rows and (len(rest[0]) == 1 or is_matrix(rows[:20])):
        has_height = any(size > 2 and len(rows) % size == 0 for size in numbers)
        if has_height and len(rows[0]) in numbers and len(numbers) != len(rest[0]):
            return Basis.PLAIN
    if len(numbers) > 2 and not are_parameters(numbers) and numbers[0] < max(numbers):
        return None
    through = Counter(point for block in rest for point in block)
    known = {v := len(through), len(rest), *through.values(), *map(len, rest), 1, 2}  # v b r k λ t
    if v in numbers[:2] and known.issuperset(numbers):
        is_block = len(set(numbers)) >= max(len(numbers), 2) and through.keys() >= set(top)
        return Basis.GUESSED if is_block else Basis.PLAIN
    return Basis.GUESSED if are_parameters(numbers) and numbers[0] == v else None
