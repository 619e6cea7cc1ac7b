"""Reading a triple system: triples with their weights, or a list in which triples are repeated.

x,y,z,weight        2 3 4 : 2        2{2,3,4}, {1,3,5}        block   {2,3,4}  {1,3,5}
2,3,4,2             1 3 5 : 1        234 234 135              weight     2        1
1,3,5,1
"""

import re
from dataclasses import replace
from functools import partial
from itertools import chain
from typing import Any
from unicodedata import normalize

import numpy as np

from sbc.errors import InputError
from sbc.formats import long_tables
from sbc.formats.decision import Basis, Offers, Reading, Request, Undecided, find, guarded
from sbc.formats.designs import reader as designs
from sbc.formats.designs.block_list import BlockList
from sbc.formats.designs.parameters import claims_in, order_in
from sbc.formats.header_and_index import framings
from sbc.formats.rows import Row, opening
from sbc.formats.sets import as_columns
from sbc.formats.source import Source, numbered
from sbc.formats.tables import Table
from sbc.formats.text import excerpt, line_of
from sbc.formats.triples.pair_sums import HEADING, printed_sums
from sbc.formats.triples.weights import Weights
from sbc.formats.values import Data, data_groups, unwrapped
from sbc.formats.words import counts, require_stated, words_in

WEIGHT = re.compile(r"(?i)weights?|multiplicit(?:y|ies)|mult\.?|count|freq\w*|times|value|[wmf]")
TRIPLE = re.compile(r"[{(\[] *(?:[\w∞.\"']+[ ,]+){2}[\w∞.\"']+ *[})\]]")
OTHER_SET = re.compile(r"\{[\w∞ ]+(?:,[\w∞ ]+)*\}")
NUMBER = r"(?:(?<![\w.])|(?<=\Wx))(-?\d+(?:\.\d+)?)(?![^\Wx])"
MARK = "\0"  # stands for a triple
BEFORE = re.compile(rf"(?:{NUMBER} *[×x*·⋅]? *)?{MARK}")
AFTER = re.compile(rf"{MARK}(?:[ ^:=×x*(]*(-?\d[\d.]*)(?! *,? *\d))?")
QUOTED_KEY = re.compile(r'"(\w+(?:[ ,]+\w+){2})" *:')
PACKED_WITH_WEIGHT = re.compile(r'\b\w{3}\^\d|\b\d{3}(?:\(|" *: *)\d')  # 234^2, 234(2), "234": 2
IN_WORDS = re.compile(r"[})\]][ (:]*(twice|thrice|[a-z]+ (?:times|copies))")
RAISED = re.compile(r"(?<=[})\]])[⁰¹²³⁴-⁹]+")
V_KEY = re.compile(r'"v" *: *\d+')
KEYS = ("weights", "blocks")


def find_triple_system(data: bytes, encoding: str | None = None, **flags: Any) -> Reading[Weights]:
    """The weighted triples in a file's bytes, and how they were read."""
    return find(readings, Source.of(data, encoding, "triples"), Request(**flags))


def readings(source: Source, request: Request) -> Offers[Weights]:
    source.refuse_ellipsis()
    said, source, told = claims_in(source)
    if source.array and isinstance(record := source.array.content, dict):
        said = unwrapped(record, KEYS)[1]
    first = line_of(source.body, len(source.body) - len(source.body.lstrip()))
    for row in source.headings:
        if row.line > first and "{" in row.text and TRIPLE.search(row.text):
            raise InputError(f"line {row.line}: {excerpt(row.text)!r} has a triple in a sentence")
    below = ""
    for title in (row for row in source.headings if HEADING.fullmatch(row.text)):
        *above, below = source.body.split("\n", title.line)
        source = replace(source, body="\n".join(above))
    found = list(guarded(with_weights, source, request))
    is_weighted = any(reading.basis > Basis.GUESSED for reading in found)
    for reading in chain(found, with_repeats(source, request, is_weighted)):
        yield reading.noting(told).then(partial(as_stated, order_in(said), below))


def as_stated(v: int | None, below: str, system: Weights) -> Weights:
    require_stated({"v": v}, v=len(system.labels))
    return replace(system, printed=printed_sums(below, system.labels))


def with_repeats(source: Source, request: Request, is_guess: bool) -> Offers[Weights]:
    """Each reading of the file as a list of blocks, which must all be triples."""
    for blocks in guarded(designs.listed, source, request):
        basis = Basis.GUESSED if is_guess else blocks.basis
        flags = {name: value for name, value in blocks.flags.items() if name != "form"}
        form = f"{blocks.form}, in which triples may repeat"
        yield Reading(form, basis, partial(repeated, blocks), flags, blocks.remarks, blocks.unread)


def repeated(blocks: Reading[BlockList]) -> Weights:
    triples = enumerate(blocks.content.named(), 1)
    return Weights.of(Table([Row(i, [*triple, "1"]) for i, triple in triples], "block"))


def with_weights(source: Source, request: Request) -> Offers[Weights]:
    text = QUOTED_KEY.sub(r"{\1}:", V_KEY.sub("", source.body or source.text))
    if PACKED_WITH_WEIGHT.search(opening(text)):
        text = re.sub(r'(?<![\w^(])"?([^\W_])([^\W_])([^\W_])\b"?', r"{\1,\2,\3}", text)
    if TRIPLE.search(opening(text)):
        yield beside_sets(text)
    elif quick := list(in_long_table(source, request)):
        yield from quick
    else:
        groups = data_groups(source)
        table = Data.of(source, groups, *KEYS).table() if groups else Table.of_body(source)
        has_order = table.width == 4 and len(table.rows[0].cells) == 1
        for framed in framings(table, source, request, Basis.PLAIN if has_order else None):
            yield from in_table(framed)


def beside_sets(text: str) -> Reading[Weights]:
    """The reading of triples in brackets, with a number for each or beside only some."""
    if spelled := IN_WORDS.search(text):
        raise Undecided(f"line {line_of(text, spelled.start())}: write {spelled[1]!r} as a number")
    text = RAISED.sub(lambda digits: f"^{normalize('NFKC', digits[0])}", text)
    outline = TRIPLE.sub(MARK, text)
    if other := OTHER_SET.search(outline):
        line = line_of(outline, other.start())
        raise InputError(f"line {line}: {excerpt(other[0])} is no triple of points")
    weights, numbers = weights_in(outline), re.findall(NUMBER, outline)
    are_numbered = len(numbers) == len(weights) and counts(weights)
    basis = Basis.GUESSED if are_numbered or not numbers else Basis.PLAIN
    pairs = zip(numbered(text, TRIPLE.finditer(text)), weights, strict=True)
    rows = [Row(line, [*words_in(triple.replace("'", "")), w]) for (line, triple), w in pairs]
    return Reading("triples with their weights", basis, partial(Weights.of, Table(rows)))


def weights_in(outline: str) -> list[str]:
    """The weight of each triple, in a text that has a `MARK` in its place."""
    items = re.findall(f"{MARK}|{NUMBER}", outline)
    numbers = list(filter(None, items))
    pattern = "".join("n" if number else "t" for number in items)
    runs = list(map(len, re.findall("t+|n+", pattern)))
    if re.fullmatch("(?:ntn)+", pattern) and counts(numbers[::2]):  # the rows are numbered
        return numbers[1::2]
    if runs[::2] == runs[1::2]:  # each run of triples has a run of numbers
        return numbers
    for beside in (BEFORE, AFTER):
        rest = beside.sub(" ", outline)
        if not (loose := [line for line, _ in numbered(rest, re.finditer(NUMBER, rest))]):
            return [number or "1" for number in beside.findall(outline)]
    raise InputError(f"line {loose[0]}: a number belongs to no triple")


def in_table(table: Table) -> Offers[Weights]:
    """The readings of a table that has a triple and its weight in each row, or in each column."""
    names, top = [name for name in (table.corner, *table.header) if name], table.rows[0]
    has_data_labels = len(top.fields) == 1 or (top.text and top.label.isdigit() and table.width < 4)
    cells = table
    if has_data_labels:
        cells = replace(table, rows=[Row(row.line, row.cells) for row in table.rows])
    if len(cells.rows) in (2, 4) and (turned := as_columns(cells)) and all(map(all, turned.lists)):
        cells, names = turned, table.labels
        if any(map(WEIGHT.fullmatch, cells.lists[0])):
            cells, names = replace(cells, rows=cells.rows[1:]), cells.lists[0]
    cells = cells.with_fields(lambda row: words_in(" ".join(row)) or [""])
    if any(map(WEIGHT.fullmatch, names[-1:])):
        places = [-1]
    elif named := [i for i, name in enumerate(names[-4:]) if WEIGHT.fullmatch(name)]:
        places = named[:1]
    else:
        places = [] if {2, 4}.isdisjoint(map(len, cells.lists)) else [-1, 0]
    for place in places:
        form = "a table of weights and triples" if place == 0 else "a table of triples and weights"
        basis = Basis.PLAIN if place == places[0] else Basis.GUESSED
        read = partial(Weights.of, cells.with_fields(partial(weight_last, place)))
        yield cells.reading(form, basis, read)


def weight_last(place: int, row: list[str]) -> list[str]:
    """The row with the field at this place moved to its end, and `234` as three points."""
    points = list(row)
    weight = points.pop(min(place, len(row) - 1))
    return [*(points[0].replace("-", "") if len(points) == 1 else points), weight]


def in_long_table(source: Source, request: Request) -> Offers[Weights]:
    """The readings of very many rows x, y, z, w of plain numbers."""
    source = replace(source, body=source.body.replace(" :", " "))
    for table, numbers in long_tables.tables(source, request, Table.of_body):
        if table.width == 4 and not any(map(WEIGHT.fullmatch, table.header[:-1])):
            points, triples = np.unique(numbers[:, :3], return_inverse=True)
            read = partial(Weights, list(map(str, points)), triples.reshape(-1, 3), numbers[:, 3])
            basis = Basis.PLAIN if table.flags else Basis.STATED
            yield table.reading("a table of triples and weights", basis, read)
