"""Reading a design: every form offers its readings, and one is chosen."""

import re
from dataclasses import replace
from functools import partial
from typing import Any

from sbc.errors import InputError
from sbc.formats.brackets import Group, depth
from sbc.formats.decision import Basis, Offers, Reading, Request, find, guarded
from sbc.formats.designs import base_blocks, block_tables, records
from sbc.formats.designs.block_list import BlockList, family_modulus, picked, require_size
from sbc.formats.designs.moduli import MOD
from sbc.formats.designs.parameters import claims_in, order_in, size_line, titled_order, with_claims
from sbc.formats.designs.underlines import has_underlines, marks_of
from sbc.formats.header_and_index import framings
from sbc.formats.headings import PART
from sbc.formats.rows import filled_lines, separators_in
from sbc.formats.source import Source
from sbc.formats.tables import Table
from sbc.formats.text import excerpt
from sbc.formats.values import Data, data_groups
from sbc.formats.words import NUMBER, are_parameters, sizes

LISTS = ("blocks", "base-blocks", "columns", "run-together", "classes", "pairs", "padded")
FORMS = (*LISTS, "incidence")
ROWS = ("points", "blocks")

SUMMARY = re.compile(
    r"Incidence structure with \d|Balanced Incomplete Block|Pairwise Balanced Design on \d"
    r"|\d x \d+ (?:sparse|dense) matrix|Design with \d+ blocks|on \d+ points with|Plane [AP]G"
)
XML = re.compile(r"\s*<[?!A-Za-z]")
ONLY_A_SUMMARY = "this is Sage's or Magma's summary; print D.blocks() or Blocks(D) instead"
BLOCK_NAME = re.compile(rf"(?m)^([ \t]*(?i:{PART}|block|line) #?\d+)(?=[ \t]+[^\s:=,;|]+[ \t]+\S)")
ALL_BLOCKS = re.compile(r"(?m)^[ \t]*(?i:(?:the )?(?:blocks|lines|triples)(?: are)?) *[:=]")


def find_design(data: bytes, encoding: str | None = None, **flags: Any) -> Reading[BlockList]:
    """The blocks in a file's bytes, and how they were read. The flags are those of `Request`."""
    source, request = Source.of(data, encoding, "blocks"), Request(**flags)
    found = find(readings, source, request)
    design, form = found.content, found.flags.get("form")
    picked(range(design.among), request)
    if form == "incidence" and len(design.labels) < len(design.blocks):
        source.refuse_and_so_on()  # more points may be meant, and a design less a point holds
    if request.rows == "points" and form != "incidence":
        raise InputError("--rows points is for a matrix of zeros and ones, and this is not one")
    if design.fault:
        if design.blocks and not found.doubt and not request.form:
            found.unread = doubt_from_titles(design, form, source)
        return found
    if has_underlines(source.text):
        found.content = replace(design, marks=marks_of(design, source.text))
        if not found.content.marks:
            found.noting(["Warning: the underlined points were not understood as marks."])
    return found.noting(warnings(found, titled_order(source)))


def readings(source: Source, request: Request) -> Offers[BlockList]:
    """All readings. Where the text speaks of a modulus, it is a guess that it lists every block."""
    if xml := next(filter(XML.match, (source.text, source.body)), None):
        yield records.in_xml(xml, request)
    said, source, told = claims_in(source)
    request = replace(request, v=order_in(said) or titled_order(source))
    found = list(guarded(listed, source, request))
    is_incidence = any(reading.flags.get("form") == "incidence" for reading in found)
    developed = [] if is_incidence else list(guarded(base_blocks.readings, source, request))
    if any(reading.basis > Basis.GUESSED for reading in developed):
        found = [replace(reading, basis=Basis.GUESSED) for reading in found]
    for reading in developed + found:
        yield reading.noting(told).then(partial(checked, said, request))


def checked(said: dict[str, Any], request: Request, design: BlockList) -> BlockList:
    require_size(len(design.labels), request)
    return with_claims(said, design)


def listed(source: Source, request: Request) -> Offers[BlockList]:
    """The readings of a body that has every block."""
    source.refuse_ellipsis()
    if found := list(records.in_brackets(source, request)):
        yield from found
    elif groups := data_groups(source):
        yield from in_table(Data.of(source, groups, "blocks").table(), source, request)
        if others := outside_sentences(groups, source):
            for reading in in_table(Data.of(source, others, "blocks").table(), source, request):
                yield replace(reading, basis=Basis.GUESSED, flags={**reading.flags, "header": True})
    else:
        yield from in_table(table_of(source), source, request)


def in_table(table: Table, source: Source, request: Request) -> Offers[BlockList]:
    basis = size_line(table) if table.is_text and request.header is None else None
    v, points = table.said.get("v"), table.said.get("points")
    claims = {"v": None if depth(v) else v, "points": points if depth(points) else None}
    for framed in framings(table, source, request, basis):
        if framed.said or not drops_a_block(framed):
            for reading in block_tables.readings(framed, request):
                yield reading.then(partial(with_claims, claims))


def outside_sentences(groups: list[Group], source: Source) -> list[Group]:
    """The groups without those in a sentence above or below. None unless they are a few."""
    lines, ends = source.body.split("\n"), {groups[0].line, groups[-1].line}
    sentences = {line for line in ends if re.search("[A-Za-z]{3}.* [a-z]{2}", lines[line - 1])}
    others = [group for group in groups if group.line not in sentences]
    return others if max(3, len(groups) - 2) <= len(others) < len(groups) else []


def table_of(source: Source) -> Table:
    """The body, in which a block may have a name like `Block 1` before it."""
    body = ALL_BLOCKS.sub("", source.body, count=1)
    if len(BLOCK_NAME.findall(body[:10_000])) > 1:
        body = BLOCK_NAME.sub(r"\1:", body)
    if SUMMARY.search(source.text[:2000]) and not filled_lines(body):
        raise InputError(ONLY_A_SUMMARY)
    return Table.of_body(replace(source, body=body))


def drops_a_block(table: Table) -> bool:
    """Whether the guessed header is a block, as `1 2 3` is. Only pandas' `0,1,2` may be either."""
    if not table.flags.get("header"):
        return False
    top = table.top[0]
    is_pandas = top.fields[0].startswith("0") and separators_in(top.text)
    if len(table.header) >= table.width and (any(table.labels) or is_pandas):
        return False
    return set(top.fields) <= {point for row in table.lists for point in row}


def doubt_from_titles(design: BlockList, form: object, source: Source) -> str:
    """A doubt about a false design, if a title leaves it open whether to develop the blocks."""
    lines = [*((row.line, row.text) for row in source.headings), *source.comments]
    titles = [f"line {line}, {excerpt(text)!r}," for line, text in lines]
    if titles and form != "base-blocks" and design.coverage < 3 / 4:
        unused = f"many pairs are missing, and {titles[0]} is unused"
        return f"{unused}; if these are base blocks, write mod and a number after them"
    if form == "base-blocks" and design.coverage >= 2:
        for row, title in zip(source.headings, titles, strict=False):
            if MOD.search(row.text):
                return f"there are far too many pairs, so {title} may only name the points"
    return ""


def warnings(found: Reading[BlockList], titled: int | None) -> list[str]:
    """Notes on a design that holds, and may still not be the one that is meant."""
    design, mismatch = found.content, ""
    if titled not in (None, v := len(design.labels)) and design.among == 1:
        mismatch = f"the title speaks of {titled} points, and the blocks have {v}"
    if not found.doubt:
        return [f"Warning: {mismatch}."] if mismatch else []
    if objection := mismatch or objection_to_one_block(design):
        raise found.uncertain(f"{found.doubt}, and {objection}")
    return ["Warning: the whole file was taken as one block."]


def objection_to_one_block(design: BlockList) -> str:
    """Why a file that comes out as one block is more likely something else."""
    names = design.named()[0]
    numbers = sizes(names)
    if numbers and max(numbers) - min(numbers) < len(numbers):
        return ""
    if are_parameters(numbers):
        return "these could be the parameters of a design; give its blocks"
    if v := family_modulus(design):
        return f"this could be a base block; if it is, write mod {v} after it"
    if numbers and any(len(name) > 1 and name[0] == "0" for name in names):
        return "these could be blocks with their points run together"
    words = [name for name in names if not NUMBER.fullmatch(name)]
    are_fixed = all(re.fullmatch(r"[^\W\d]|∞|inf\w*", word) for word in words)
    if (len(words) < len(names) and not are_fixed) or any(re.match(r"\d.* ", w) for w in words):
        return "its points are not all numbers, nor all names"
    return ""
