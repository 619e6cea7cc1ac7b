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
from sbc.formats.rows import filled_lines, opening
from sbc.formats.source import Source, blanked
from sbc.formats.sums import Place
from sbc.formats.tables import Table
from sbc.formats.text import excerpt, line_of
from sbc.formats.triples.weights import Weights
from sbc.formats.values import Data, data_groups, unwrapped
from sbc.formats.words import counts, integer, label, require_stated, words_in

WEIGHT = re.compile(r"(?i)weights?|multiplicit(?:y|ies)|mult\.?|count|freq\w*|times|value|[wmf]")
TRIPLE = r"[{(\[] *((?:[\w∞.\"']+[ ,]+){2}[\w∞.\"']+) *[})\]]"
OTHER_SET = re.compile(r"\{[\w∞ ]+(?:,[\w∞ ]+)*\}")
NUMBER = r"(?:(?<![\w.])|(?<=\Wx))(-?\d+(?:\.\d+)?)(?![^\Wx])"
ITEM = re.compile(f"{TRIPLE}|{NUMBER}")
BEFORE = re.compile(rf"(?:{NUMBER} *[×x*·⋅]? *)?{TRIPLE}")
AFTER = re.compile(rf"{TRIPLE}(?:[ ^:=×x*(]*(-?\d[\d.]*)(?! *,? *\d))?")
QUOTED_KEY = re.compile(r'"(\w+(?:[ ,]+\w+){2})" *:')
PACKED_WITH_WEIGHT = re.compile(r'\b\w{3}\^\d|\b\d{3}(?:\(|" *: *)\d')  # 234^2, 234(2), "234": 2
IN_WORDS = re.compile(r"[})\]][ (:]*(twice|thrice|[a-z]+ (?:times|copies))")
RAISED = re.compile(r"(?<=[})\]])[⁰¹²³⁴-⁹]+")
KEYS = ("weights", "blocks")
AS_PAIRS = "name the points above it and beside it, or write rows x y sum"
V_KEY = re.compile(r'"v" *: *\d+')
PAIR_SUMS = re.compile(r"(?i)\W*pair sums\W*")


def find_triple_system(data: bytes, encoding: str | None = None, **flags: Any) -> Reading[Weights]:
    """The weighted triples in a file's bytes, and how they were read."""
    return find(readings, Source.of(data, encoding, "triples"), Request(**flags))


def readings(source: Source, request: Request) -> Offers[Weights]:
    source.refuse_ellipsis()
    said, source, told = claims_in(source)
    if source.array and isinstance(record := source.array.content, dict):
        said = unwrapped(record, KEYS)[1]
    below = ""
    for title in (row for row in source.headings if PAIR_SUMS.fullmatch(row.text)):
        *above, below = source.body.split("\n", title.line)
        source = replace(source, body="\n".join(above))
    found = list(guarded(with_weights, source, request))
    is_weighted = any(reading.basis for reading in found)
    for reading in chain(found, with_repeats(source, request, is_weighted)):
        yield reading.noting(told).then(partial(as_stated, order_in(said), below))


def as_stated(v: int | None, below: str, system: Weights) -> Weights:
    require_stated({"v": v}, v=len(system.labels))
    return replace(system, printed=pair_sums(below, system.labels))


def pair_sums(text: str, points: list[str]) -> dict[Place, int]:
    """The sums in rows `x y sum`, or in a table that has the points above it and beside it."""
    rows = [words_in(re.sub("[:=]", " ", line)) for _, line in filled_lines(text)]
    if any(len(row) != 3 for row in rows):
        header, *beside = rows
        if any(len(row) > len(header) + 1 for row in beside):
            raise InputError(f"the table of pair sums has more columns than points; {AS_PAIRS}")
        rows = [[x, y, n] for y, *row in beside for x, n in zip(header, row, strict=False)]
    number = {name: x for x, name in enumerate(points)}
    for name in sorted({label(name) for row in rows for name in row[:2]} - number.keys()):
        raise InputError(f"the table of pair sums has {excerpt(name)!r} for a point; {AS_PAIRS}")
    if len({(x, y) for x, y, _ in rows}) < len(rows):
        raise InputError("the table of pair sums has a pair twice")
    return {(number[label(x)], number[label(y)]): integer(n) for x, y, n in rows if x != y}


def with_repeats(source: Source, request: Request, is_guess: bool) -> Offers[Weights]:
    """Each reading of the file as a list of blocks, which must all be triples."""
    for blocks in guarded(designs.listed, source, request):
        basis = Basis.GUESSED if is_guess else blocks.basis
        flags = {name: value for name, value in blocks.flags.items() if name != "form"}
        form = f"{blocks.form}, in which triples may repeat"
        yield Reading(form, basis, partial(repeated, blocks), flags, blocks.remarks, blocks.unread)


def repeated(blocks: Reading[BlockList]) -> Weights:
    triples = blocks.content.named()
    return Weights.of(triples, ["1"] * len(triples))


def with_weights(source: Source, request: Request) -> Offers[Weights]:
    text = QUOTED_KEY.sub(r"{\1}:", V_KEY.sub("", source.body or source.text))
    if PACKED_WITH_WEIGHT.search(opening(text)):
        text = re.sub(r'(?<![\w^(])"?([^\W_])([^\W_])([^\W_])\b"?', r"{\1,\2,\3}", text)
    if re.search(TRIPLE, opening(text)):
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
    items = ITEM.findall(text)
    triples = [words_in(triple.replace("'", "")) for triple, _ in items if triple]
    numbers = [number for _, number in items if number]
    pattern = "".join("t" if triple else "n" for triple, _ in items)
    runs = [len(run) for run in re.findall("t+|n+", pattern)]
    for other in OTHER_SET.finditer(re.sub(TRIPLE, ":", text)):
        raise InputError(f"{excerpt(other[0])} is no triple of points")
    if re.fullmatch("(?:ntn)+", pattern) and counts(numbers[::2]):  # the rows are numbered
        weights = numbers[1::2]
    elif runs[::2] == runs[1::2]:  # each run of triples has a run of numbers
        weights = numbers
    elif not re.search(NUMBER, BEFORE.sub("", text)):
        weights = [number or "1" for number, _ in BEFORE.findall(text)]
    elif loose := re.search(NUMBER, blanked(text, (one.span() for one in AFTER.finditer(text)))):
        raise InputError(f"line {line_of(text, loose.start())}: a number belongs to no triple")
    else:
        weights = [number or "1" for _, number in AFTER.findall(text)]
    are_numbered = len(numbers) == len(triples) and counts(weights)
    basis = Basis.GUESSED if are_numbered or not numbers else Basis.PLAIN
    return Reading("triples with their weights", basis, partial(Weights.of, triples, weights))


def in_table(table: Table) -> Offers[Weights]:
    """The readings of a table that has a triple and its weight in each row, or in each column."""
    names, top = [name for name in (table.corner, *table.header) if name], table.rows[0]
    has_data_labels = len(top.fields) == 1 or (top.text and top.label.isdigit() and table.width < 4)
    rows = [row.cells if has_data_labels else row.fields for row in table.rows]
    if len(rows) in (2, 4) and len(rows) < table.width == min(map(len, rows)):
        names, rows = table.labels, list(map(list, zip(*rows, strict=True)))
        names = rows.pop(0) if any(map(WEIGHT.fullmatch, rows[0])) else names
    words = [words_in(" ".join(row)) or [""] for row in rows]
    named = [i for i, name in enumerate(names[:-1][-3:]) if WEIGHT.fullmatch(name)]
    places = [-1] if any(map(WEIGHT.fullmatch, names[-1:])) else named[:1] or [-1, 0]
    for place in places if len(places) == 1 or {2, 4} & set(map(len, words)) else ():
        form = "a table of weights and triples" if place == 0 else "a table of triples and weights"
        basis = Basis.PLAIN if place == places[0] else Basis.GUESSED
        triples = [list(row) for row in words]
        weights = [row.pop(min(place, len(row) - 1)) for row in triples]
        triples = [re.findall(r"[^-]", row[0]) if len(row) == 1 else row for row in triples]  # 234
        yield table.reading(form, basis, partial(Weights.of, triples, weights))


def in_long_table(source: Source, request: Request) -> Offers[Weights]:
    """The readings of very many rows x, y, z, w of plain numbers."""
    source = replace(source, body=source.body.replace(" :", " "))
    for table, numbers in long_tables.tables(source, request, Table.of_body):
        if table.width == 4 and not any(map(WEIGHT.fullmatch, table.header[:-1])):
            points, triples = np.unique(numbers[:, :3], return_inverse=True)
            read = partial(Weights, list(map(str, points)), triples.reshape(-1, 3), numbers[:, 3])
            basis = Basis.PLAIN if table.flags else Basis.STATED
            yield table.reading("a table of triples and weights", basis, read)
