"""Reading a triple system: triples with their weights, or a list in which triples are repeated.

x,y,z,weight        2 3 4 : 2        2{2,3,4}, {1,3,5}        block   {2,3,4}  {1,3,5}
2,3,4,2             1 3 5 : 1        234 234 135              weight     2        1
1,3,5,1
"""

import re
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from functools import partial
from typing import Any

import numpy as np

from sbc.errors import Impossible, InputError
from sbc.formats import long_tables
from sbc.formats.brackets import depth
from sbc.formats.decision import NEAR, Basis, Found, Reading, Request, find, guarded
from sbc.formats.designs import reader as designs
from sbc.formats.designs.block_list import BlockList
from sbc.formats.header_and_index import framings, list_framings
from sbc.formats.outside_brackets import with_rest_of_body
from sbc.formats.rows import filled_lines, opening
from sbc.formats.source import Source
from sbc.formats.tables import Table
from sbc.formats.text import excerpt, line_of
from sbc.formats.triples.weights import Weights
from sbc.formats.words import as_field, counts, integer, label, stated

WEIGHT = re.compile(r"(?i)weights?|multiplicit(?:y|ies)|mult\.?|count|freq\w*|times|value|[wmf]")
POINT = re.compile(r"[\w∞.]+")
FIELD = re.compile(r"[^\s,(){}\[\]]+")
TRIPLE = rf"[{{(\[] *({POINT.pattern}(?:[ ,]+{POINT.pattern}){{2}}) *[}})\]]"
NUMBER = r"(?<![\w.])(-?\d[\d.]*)"
ITEM = re.compile(rf"{TRIPLE}|{NUMBER}(?!\w)")
BEFORE = re.compile(rf"(?:{NUMBER} *[×x*·⋅]? *)?{TRIPLE}")
AFTER = re.compile(rf"{TRIPLE}(?:[ ^:=×x*(]*(-?\d[\d.]*)(?! *,? *\d))?")
PAIR_SUMS = re.compile(r"(?i)\W*pair sums\W*")

Offers = Iterator[Reading[Weights]]


def find_triple_system(data: bytes, encoding: str | None = None, **flags: Any) -> Found[Weights]:
    """The weighted triples in a file's bytes, and how they were read."""
    source = Source.of(data, encoding)
    source.require_content("triple system")
    source.refuse_ellipsis()
    return find(readings, source, Request(**flags))


def refuse_triple_system(data: bytes, encoding: str | None) -> None:
    """Raise `InputError` if a file that failed as a cube or design is nearly a triple system."""
    try:
        system = find_triple_system(data, encoding).content
    except InputError:
        return
    if len(system.labels) > 3 and system.misfit <= NEAR:
        raise InputError("these are weighted triples; `sbc check-triple-system` reads them")


@contextmanager
def pointing_out_triple_systems(data: bytes, encoding: str | None) -> Iterator[None]:
    """If a triple system is what fails in here, say that instead."""
    try:
        yield
    except (InputError, Impossible):
        refuse_triple_system(data, encoding)
        raise


def readings(source: Source, request: Request) -> Offers:
    printed: dict[tuple[str, str], int] = {}
    for title in (row for row in source.headings if PAIR_SUMS.fullmatch(row.text)):
        *above, below = source.body.split("\n", title.line)
        source, printed = replace(source, body="\n".join(above)), pair_sums(below)
    weighted = list(guarded(with_weights, source, request))
    for reading in weighted:
        yield reading.then(partial(replace, printed=printed))
    for blocks in guarded(designs.listed, source, request):
        basis = Basis.GUESSED if any(one.basis for one in weighted) else blocks.basis
        form, flags = f"{blocks.form}, in which triples may repeat", dict(blocks.flags)
        flags.pop("form", None)  # this command has no such flag
        yield Reading(form, basis, partial(repeated, blocks), flags, blocks.notes, blocks.doubt)


def repeated(blocks: Reading[BlockList]) -> Weights:
    triples = blocks.read().named()
    return Weights.of(triples, ["1"] * len(triples))


def pair_sums(text: str) -> dict[tuple[str, str], int]:
    """The sums in a table that has the points above it and beside it."""
    header, *rows = [re.findall(r"[^\s|;,]+", line) for _, line in filled_lines(text)] or [[]]
    if any(len(row) > len(header) + 1 for row in rows):
        raise InputError("the table of pair sums has more columns than points")
    sums = ((x, y, total) for y, *row in rows for x, total in zip(header, row, strict=False))
    return {(label(x), label(y)): integer(total) for x, y, total in sums if x != y}


def with_weights(source: Source, request: Request) -> Offers:
    if source.array or any(type(g.value) is dict or depth(g.value) > 2 for g in source.groups):
        yield from with_rest_of_body(of_value(source, request), source, source.groups[:1])
    elif re.search(TRIPLE, opening(source.body)):
        yield from beside_sets(source.body)
    elif source.data_groups:
        yield from with_rest_of_body(of_value(source, request), source, source.data_groups)
    else:
        for table in framings(
            Table.of_body(replace(source, body=opening(source.body))), source, request
        ):
            if quick := in_long_table(table, source.body):
                yield quick
                return
        for table in framings(Table.of_body(source), source, request):
            yield from in_table(table)


def of_value(source: Source, request: Request) -> Offers:
    """The readings of rows in brackets, of a record that holds them, or of a map from triples."""
    values = [group.value for group in source.data_groups or source.groups]
    content, v = values[0] if len(values) == 1 else values, None
    if isinstance(content, dict):
        if content.get("format") == "sarvate-beam":
            raise InputError("this is a certificate; `sbc check` reads it")
        lists, v = [item for item in content.values() if depth(item) > 1], stated(content, "v")
        weights = [
            item for key, item in content.items() if WEIGHT.fullmatch(key) and depth(item) == 1
        ]
        if len(lists) == len(weights) == 1 and len(lists[0]) == len(weights[0]):
            lists = [list(zip(lists[0], weights[0], strict=True))]
        content = lists[0] if len(lists) == 1 else list(content.items())
    if all(isinstance(row, dict) for row in content):
        content = [sorted(row.values(), key=depth, reverse=True) for row in content]
    if all(isinstance(row, list | tuple) for row in content):
        for table in list_framings([list(map(as_field, row)) for row in content], source, request):
            yield from (reading.then(partial(of_order, v)) for reading in in_table(table))


def of_order(v: int | None, system: Weights) -> Weights:
    if v not in (None, len(system.labels)):
        raise InputError(f"v is given as {excerpt(v)}, but there are {len(system.labels)} points")
    return system


def beside_sets(text: str) -> Offers:
    """The reading of triples in brackets, with a number for each or beside only some."""
    items = ITEM.findall(text)
    triples = [POINT.findall(triple) for triple, _ in items if triple]
    numbers = [number for _, number in items if number]
    pattern = "".join("t" if triple else "n" for triple, _ in items)
    runs = [len(run) for run in re.findall("t+|n+", pattern)]
    if re.fullmatch("(?:ntn)+", pattern) and counts(numbers[::2]):  # the rows are numbered
        weights = numbers[1::2]
    elif runs[::2] == runs[1::2]:  # each run of triples has a run of numbers
        weights = [number.rstrip(".") for number in numbers]
    elif not re.search(r"\b\d", BEFORE.sub("", text)):
        weights = [number or "1" for number, _ in BEFORE.findall(text)]
    elif not (loose := re.search(r"\b\d", AFTER.sub(lambda found: " " * len(found[0]), text))):
        weights = [number or "1" for _, number in AFTER.findall(text)]
    else:
        raise InputError(f"line {line_of(text, loose.start())}: a number belongs to no triple")
    are_counts = len(numbers) == len(triples) and counts(weights)
    basis = Basis.GUESSED if are_counts or not numbers else Basis.PLAIN
    if re.search(r"[{(\[][^{(\[\])}]*\w[^{(\[\])}]*[})\]]", re.sub(rf"{TRIPLE}|\(\d+\)", "", text)):
        raise InputError("some brackets hold no triple of points")
    yield Reading("triples with their weights", basis, partial(Weights.of, triples, weights))


def in_table(table: Table) -> Offers:
    """The readings of a table that has a triple and its weight in each row, or in each column."""
    names = [name for name in (table.corner, *table.header) if name]
    rows = [
        [row.label] * (row.label.replace(" ", "").isdigit() and bool(row.text)) + row.fields
        for row in table.rows
    ]
    if len(rows) in (2, 4) and len(rows) < table.width == min(map(len, rows)):
        names, rows = table.labels, list(map(list, zip(*rows, strict=True)))
    first_is_weight = (
        len(names) > 1 and WEIGHT.fullmatch(names[0]) and not WEIGHT.fullmatch(names[-1])
    )
    lengths = {len(FIELD.findall(" ".join(row))) for row in rows}
    if not lengths & {2, 4} or (table.width == 2 and table.top and table.is_guessed):
        return
    for is_first in (bool(first_is_weight), not first_is_weight):
        named = any(map(WEIGHT.fullmatch, names))
        basis = Basis.PLAIN if is_first == bool(first_is_weight) else Basis.GUESSED
        form = "a table of weights and triples" if is_first else "a table of triples and weights"
        if basis is Basis.PLAIN or not named:
            yield table.reading(form, basis, partial(of_rows, rows, is_first))


def of_rows(rows: list[list[str]], weight_is_first: bool) -> Weights:
    """The system of rows that each have a weight, and a triple that may be run together."""
    triples, weights = [], []
    for words in (FIELD.findall(" ".join(row)) or [""] for row in rows):
        weights.append(words.pop(0 if weight_is_first else -1))
        triples.append(list(words[0]) if len(words) == 1 else words)
    return Weights.of(triples, weights)


def in_long_table(top: Table, body: str) -> Reading[Weights] | None:
    """The reading of very many rows x, y, z, w of plain numbers, of which `top` has the first."""
    if len(body) < 100_000 or top.flags or any(map(WEIGHT.fullmatch, top.header[:1])):
        return None
    if (numbers := long_tables.numbers_in(body.replace(" :", " "), 4)) is None:
        return None
    points, triples = np.unique(numbers[:, :3], return_inverse=True)
    read = partial(Weights, list(map(str, points)), triples.reshape(-1, 3), numbers[:, 3])
    return Reading("a table of triples and weights", Basis.STATED, read)
