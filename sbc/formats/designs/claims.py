"""What a file says of its design: `Points: …`, `v = 13`, a line `13 4 1`. It must be true."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import islice
from typing import Any

from sbc.formats import brackets, notes
from sbc.formats.designs.block_list import BlockList
from sbc.formats.rows import fields
from sbc.formats.source import Source
from sbc.formats.text import excerpt, line_of
from sbc.formats.words import sizes

OPENING = 100_000
"""Claims are sought in this many characters."""

MOST_CLAIMS = 100
POINTS = re.compile(
    r"(?m)(?:^|(?<=[;,]))[ \t]*((?i:point[ _-]?set|points|elements|treatments)|[VXPK])"
    r"[ \t]*(?::?=|:|<-)"
    r"[ \t]*([\w.]*[\[({]_*[\])}]|[^\n\[({;]+?(?=[ \t]*(?:;|$)))[,;:.]*"
)
BLOCKS_NEXT = re.compile(r"[^\[({]{0,80}?\b(?:(?i:blocks|lines|triples)|[BLAKV])\s*(?::|=|<-)")
SETTING = r"(?:\b[vbrktn]|λ|\blambda|\b[Bb]locks) *(?::?=|:) *\d{1,9}\b"
SETTINGS = re.compile(rf"(?m)^[ \t]*(?:{SETTING}[ \t,;.]*)+$")
V_IS = re.compile(r"\bv *(?::?=|:) *(\d{1,9})\b")
B_IS = re.compile(r"(?:\bb *:?=|\b[Bb]locks:) *(\d{1,9})\b")
MAGMA = re.compile(r"\b(?:Design|Structure|Space|Plane) *< *(?:\d+, *)?(\d{1,9}) *\|")
TITLE = re.compile(r"(?:\b(?:PBD|STS|KTS|BIBD) ?\(|\b2-\(|\bS ?\(2, ?\d+,|\bv ?=) ?(\d{1,9})\b")
RUN = re.compile(r"[\[({@ ]*(\d{1,4})(?:, *\d+)*,? *(?:\.\.\.?|…),? *(\d{1,4})[\])}@ ]*")


@dataclass(frozen=True)
class Claims:
    """`titled` is the v in a name such as STS(13), which may be that of some other design."""

    points: Sequence[Any] = ()
    v: int | None = None
    b: int | None = None
    titled: int | None = None
    notes: Sequence[str] = ()

    def applied(self, design: BlockList) -> BlockList:
        """An extra point lies in no block."""
        if design.contradiction:
            return design
        if self.points and design.names:
            whole = BlockList.numbered(design.named(), self.points)
            design = replace(whole, among=design.among)
        for v in (self.v, len(self.points) or None):
            if v not in (None, len(design.labels)):
                return replace(design, contradiction=size_fault(design, v))
        if self.b not in (None, len(design.blocks)):
            fault = f"b is given as {excerpt(self.b)}, but there are {len(design.blocks)} blocks"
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


def taken_from(source: Source) -> tuple[Claims, Source]:
    """The claims, and the rest of the file. Where they are repeated it has several designs."""
    text = "" if source.array else source.body
    title = TITLE.search(source.text[:2000]) or TITLE.search(text[:2000])
    claims = Claims(titled=int(title[1]) if title else None)
    if not re.search("[:=<]", text[:OPENING]):
        return claims, source
    mask = brackets.masked(text)[:OPENING] if len(text) < 20 * OPENING else opening_mask(text)
    settings = list(islice(SETTINGS.finditer(mask), MOST_CLAIMS))
    listed = [
        m for m in islice(POINTS.finditer(mask), MOST_CLAIMS) if len(m[1]) > 1 or is_first(m, mask)
    ]
    vs = [int(v) for line in settings for v in V_IS.findall(line[0])]
    vs += map(int, MAGMA.findall(mask))
    bs = [int(b[1]) for line in settings for b in B_IS.finditer(line[0])]
    sets = [point_set(text[m.start(2) : m.end(2)]) for m in listed if m[1] != "K"]
    vs += [int(points[0]) for points in sets if len(points) == 1 and sizes([str(points[0])])]
    sets = [points for points in sets if len(points) > 1]
    told = []
    for m in sorted([*settings, *listed], key=re.Match.start):
        told.append((line_of(text, m.start()), text[m.start() : m.end()]))
        text = text[: m.start()] + re.sub(".", " ", told[-1][1]) + text[m.end() :]
    claims = replace(
        claims,
        points=sets[0] if len(sets) == 1 else (),
        v=vs[0] if len(set(vs)) == 1 else None,
        b=bs[0] if len(bs) == 1 else None,
        notes=notes.on_headings(told),
    )
    return claims, source.rewritten(text) if told else source


def opening_mask(text: str) -> str:
    """Of a long file, the lines before its first bracket."""
    return re.split(r"[\[({]", text[:OPENING], maxsplit=1)[0].rpartition("\n")[0]


def is_first(named: re.Match[str], mask: str) -> bool:
    """`V = {…}` is the point set if the blocks come next. Further on it is a block called V."""
    earlier = POINTS.sub("", mask[: named.start()])
    return not re.search(r"[:=] *[\[({]|: *\d+ \d", earlier) and bool(
        BLOCKS_NEXT.match(mask, named.end())
    )


def point_set(text: str) -> list[Any]:
    if run := RUN.fullmatch(text):
        return list(map(str, range(int(run[1]), int(run[2]) + 1)))
    if isinstance(content := brackets.value(text), list):
        return content
    return [] if "(" in text or "..." in text else [word for word in fields(text) if word]


def are_sizes(numbers: list[int], lists: Sequence[Sequence[str]]) -> bool:
    """Whether the numbers begin with v, and are all among the v, b, r, k, t, λ of these blocks."""
    through = Counter(point for block in lists for point in block)
    known = {len(through), len(lists), *through.values(), *map(len, lists), 1, 2}
    return len(through) in numbers[:2] and known.issuperset(numbers)
