"""A cube as square layers: one under another or side by side, with or without their sums.

    3  6 5 | 14      16 . 0 | 16      1 11 . | 12      20 17 5
    2  . 1 |  3       . . . |         8  . . |  8      10    1
    2 13 . | 15       2 . . |  2      .  . . |          4 13
    7 19 6           18   0           9 11

This is how the paper prints a cube. The last square has the sums through the layers, and a line of
holes has a blank for its sum. Layers that stand side by side form a band.
"""

from collections import Counter, deque
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from itertools import chain, count, product

from sbc.errors import InputError
from sbc.formats.cubes.entries import EMPTY, Entries, entry, from_lists
from sbc.formats.decision import Basis, Flags, Offers, Request, refusal
from sbc.formats.notes import plural
from sbc.formats.sums import Place
from sbc.formats.tables import Table
from sbc.formats.words import HOLES, TOTAL

MARGINS = ["right under through", "right under", "right under corner through", "right under corner"]
MARGINS += ["right through", "right", "through", "right under corner through border"]
"""Sums may stand to the right of each layer, under it and in its corner. The sums through the
layers come last, and may have a border of sums themselves."""


class DoesNotFit(Exception):
    """The table has another layout."""


@dataclass
class Squares:
    """The words of a table, sorted into n layers and these `margins`.

    With `blanks`, a line of holes has no sum. If `is_wrapped`, the lines may break anywhere.
    `tops` are the lines at which the bands begin. `ends` pairs sums with their printed values.
    """

    n: int
    is_wrapped: bool
    margins: str = ""
    blanks: bool = False
    layers: list[list[list[str]]] = field(default_factory=list)
    sums: dict[Place, str] = field(default_factory=dict)
    ends: list[tuple[int, int]] = field(default_factory=list)
    border: list[list[str]] = field(default_factory=list)
    tops: set[int] = field(default_factory=set)

    def read(self, table: Table) -> None:
        """Use up every word of the table, or raise `DoesNotFit`."""
        n, lines = self.n, list(map(deque, table.lists))
        if self.is_wrapped:  # one band, whose lines all draw on the same words
            lines = [deque(chain(*lines))] * (n + 1)
        lines += [deque()] * (n + 2)  # a table that ends too soon runs out of words here
        top, height = 0, n + 1 if "under" in self.margins else n
        self.tops = {row.line for row in table.rows[::height]}
        for i in range(n + 1 if "through" in self.margins else n):
            if not any(map(any, lines[top : top + n])):  # no more squares in this band
                top += height
            read_square = self.read_layer if i < n else self.read_through
            read_square(lines[top : top + n], lines[top + n])
        if any(map(any, lines)):
            raise DoesNotFit

    def read_layer(self, band: list[deque[str]], under: deque[str]) -> None:
        i, layer = len(self.layers), []
        for j, line in enumerate(band):
            layer.append(take(line, self.n))
            if "right" in self.margins:
                self.read_sum(line, (2, i, j), layer[j])
        if "under" in self.margins:
            for k, column in enumerate(zip(*layer, strict=True)):
                self.read_sum(under, (1, i, k), column)
        if "corner" in self.margins:
            self.sums[2, i] = take(under, 1)[0]
        self.layers.append(layer)

    def read_through(self, band: list[deque[str]], under: deque[str]) -> None:
        for j, line in enumerate(band):
            for k in range(self.n):
                self.read_sum(line, (0, j, k), [layer[j][k] for layer in self.layers])
            if "border" in self.margins:
                row = [self.sums.get((0, j, k), "0") for k in range(self.n)]
                self.border.append(row + take(line, 1))
        if "border" in self.margins:
            self.border.append(take(under, self.n + 1))

    def read_sum(self, words: deque[str], line: Place, cells: Sequence[str]) -> None:
        if not (self.blanks and HOLES.issuperset(cells)):
            self.sums[line] = take(words, 1)[0]
            if line[0] == 2 or self.margins == "through":
                self.ends.append((sum(map(number, cells)), number(self.sums[line])))

    def is_plausible(self, starts: set[int]) -> bool:
        """Whether any paragraphs are bands, and most of the `ends` are right."""
        ends = [pair for pair in self.ends if any(pair)]
        are_sums = 2 * sum(total == printed for total, printed in ends) >= len(ends)
        return are_sums and (self.is_wrapped or starts >= self.tops or starts <= self.tops)

    def entries(self) -> Entries:
        square = [list(map(number, row)) for row in self.border]
        if any(sum(line[:-1]) != line[-1] for line in [*square, *zip(*square, strict=True)]):
            raise InputError("the sums through the layers do not add up to their margins")
        sums = {line: entry(word) for line, word in self.sums.items()}
        cube = replace(from_lists(self.layers), printed=sums)
        if self.is_wrapped and cube.misprinted:
            raise InputError("the rows are broken over several lines, and may be mixed up")
        return cube


def take(words: deque[str], length: int) -> list[str]:
    """The next words of a line. Empty cells may come before them, but not among them."""
    while words and not words[0]:
        words.popleft()
    taken = [words.popleft() if words else "" for _ in range(length)]
    if "" in taken:
        raise DoesNotFit
    return taken


def number(word: str) -> int:
    return 0 if word == "0" else entry(word) or 0


def fitting(table: Table, is_wrapped: bool) -> Iterator[Squares]:
    """The table in each layout that it fits. With all margins it has at most (n + 1)³ words."""
    words = sum(len(row) - row.count("") for row in table.lists)
    side = next(side for side in count(1) if side**3 >= words)
    has_holes = not all(map(HOLES.isdisjoint, table.lists))
    layouts = [] if is_wrapped else [Squares(side, is_wrapped)]
    for margins, blanks in product(MARGINS, {False, has_holes}):
        if side > 2 and ("under" in margins or not is_wrapped):
            layouts.append(Squares(side - 1, is_wrapped, margins, blanks))
    for squares in layouts:
        with suppress(DoesNotFit):
            squares.read(table)
            if squares.is_plausible({rows[0].line for rows in table.paragraphs}):
                yield squares


def layers(table: Table, request: Request) -> Offers[Entries]:
    if not request.admits(3):
        return
    fault = entry_fault(table)
    found = [] if fault else list(fitting(table, False)) or list(fitting(table, True))[:1]
    if any(map(TOTAL.fullmatch, [*table.labels, *table.header])):
        found = [one for one in found if one.margins]
    for one in found:
        beside = " side by side" if len(one.tops) < one.n and not one.is_wrapped else ""
        form = plural(one.n, "layer") + beside + (" with their sums" if one.margins else "")
        is_unusual = one.is_wrapped or (1 < len(one.tops) < one.n and not one.margins)
        basis = Basis.PLAIN if one is found[0] and not is_unusual else Basis.GUESSED
        flags: Flags = {"shape": "layers"} if one is found[0] else {}
        yield table.reading(form, basis, one.entries, **flags)
    if not found:
        flags = {"shape": "layers", **table.flags}
        yield refusal(Basis.GUESSED, fault or shape_fault(table), flags)


def entry_fault(table: Table) -> str:
    """The first word that is neither a number nor a hole, with its line."""
    for word in dict.fromkeys(filter(None, chain(*table.lists))):
        try:
            entry(word)
        except InputError as error:
            return f"line {next(row.line for row in table.rows if word in row.fields)}: {error}"
    return ""


def shape_fault(table: Table) -> str:
    """The likeliest reason why the table has none of the layouts."""
    lengths = Counter(map(len, table.lists))
    usual = lengths.most_common(1)[0][0]
    if all(map(HOLES.isdisjoint, table.lists)):  # beside holes, sums may be blank
        for row in table.rows:
            if "" in row.fields:
                return f"line {row.line}: {EMPTY}"
            if lengths[len(row.fields)] == 1 < lengths[usual]:
                return f"line {row.line} has {len(row.fields)} entries, not {usual}"
    first, *others = table.paragraphs
    for rows in others:
        if len(rows) != len(first):
            fault = f"the layer at line {rows[0].line} has {plural(len(rows), 'row')}"
            return f"{fault}, but the one at line {first[0].line} has {len(first)}"
    return (
        f"this is no cube: {plural(len(others) + 1, 'layer')} of {plural(len(first), 'row')}, the "
        f"first of length {len(first[0].fields)}; a cube has n layers of n rows of length n, "
        "with at most their sums beside them"
    )
