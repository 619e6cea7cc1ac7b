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
from dataclasses import replace
from functools import partial
from itertools import product
from typing import Any, NamedTuple

from sbc.errors import InputError
from sbc.formats.calls import shaped
from sbc.formats.cubes.entries import MOST_AXES, Entries, Line, choosing, entry, from_lists
from sbc.formats.decision import Basis, Reading, Request, refusal
from sbc.formats.notes import plural
from sbc.formats.tables import Table
from sbc.formats.words import HOLES, TOTAL

MARGINS = (
    "",
    "right under through",
    "right under",
    "right under corner through",
    "right under corner",
    "right through",
    "right",
    "right under corner through border",
)
"""Sums may stand to the right of each layer, under it and in its corner. The sums through the
layers come last, and may have a border of sums themselves."""


class Layout(NamedTuple):
    """With `blanks`, a line of holes has no sum. If `is_wrapped`, the lines may break anywhere."""

    n: int
    margins: str
    blanks: bool = False
    is_wrapped: bool = False


class DoesNotFit(Exception):
    """The table has another layout."""


class Squares:
    """The words of a table, sorted into layers and margins. Raises `DoesNotFit` otherwise."""

    def __init__(self, table: Table, layout: Layout) -> None:
        self.table, self.layout = table, layout
        self.layers: list[list[list[str]]] = []
        self.margins: dict[Line, str] = {}
        self.totals: list[str] = []
        self.border: list[list[str]] = []
        self.lines: list[deque[str]] = []
        self.tops: list[int] = []  # the rows at which a band begins
        band: list[deque[str]] = []
        while len(self.layers) < layout.n:
            self.require_lines_used()
            band = self.read_band()
        if "through" in layout.margins:
            self.read_through(band if any(map(any, band)) else self.next_band())
        self.require_lines_used()
        if not layout.is_wrapped and len(self.lines) < len(table.rows):
            raise DoesNotFit

    def next_line(self) -> deque[str]:
        if self.layout.is_wrapped:
            words = (word for row in self.table.lists for word in row)
            self.lines = self.lines or [deque(words)]
        elif len(self.lines) < len(self.table.rows):
            self.lines.append(deque(self.table.lists[len(self.lines)]))
        else:
            raise DoesNotFit
        return self.lines[-1]

    def next_band(self) -> list[deque[str]]:
        self.tops.append(len(self.lines))
        return [self.next_line() for _ in range(self.layout.n)]

    def require_lines_used(self) -> None:
        is_last = len(self.layers) == self.layout.n
        if (is_last or not self.layout.is_wrapped) and any(map(any, self.lines)):
            raise DoesNotFit

    def read_band(self) -> list[deque[str]]:
        """Read the layers that stand side by side, and return what is left of their lines."""
        n, margins, first = self.layout.n, self.layout.margins, len(self.layers)
        band = self.next_band()
        while len(self.layers) < n and any(band[0]):
            self.layers.append([])
            for j, line in enumerate(band):
                self.layers[-1].append(row := take(line, n))
                if "right" in margins:
                    self.read_sum(line, (2, len(self.layers) - 1, j), row)
            if self.layout.is_wrapped:
                break
        if len(self.layers) == first:
            raise DoesNotFit
        if "under" in margins:
            line = self.next_line()
            for i in range(first, len(self.layers)):
                for k, column in enumerate(zip(*self.layers[i], strict=True)):
                    self.read_sum(line, (1, i, k), column)
                self.totals += take(line, 1) if "corner" in margins else []
        return band

    def read_through(self, band: list[deque[str]]) -> None:
        n, has_border = self.layout.n, "border" in self.layout.margins
        for j, line in enumerate(band):
            for k in range(n):
                self.read_sum(line, (0, j, k), [layer[j][k] for layer in self.layers])
            if has_border:
                self.border.append(
                    [self.margins.get((0, j, k), "0") for k in range(n)] + take(line, 1)
                )
        if has_border:
            self.border.append(take(self.next_line(), n + 1))

    def read_sum(self, words: deque[str], line: Line, cells: Sequence[str]) -> None:
        if not (self.layout.blanks and HOLES.issuperset(cells)):
            self.margins[line] = take(words, 1)[0]

    def is_plausible(self) -> bool:
        """Whether any blank lines fall between the bands, and most rows end in their sums."""
        rows, starts = self.table.rows, self.table.starts
        tops = {rows[top].line for top in self.tops if top < len(rows)}
        if not (self.layout.is_wrapped or tops <= starts or starts <= tops):
            return False
        ends = [
            (sum(map(number, self.layers[i][j])), number(word))
            for (axis, i, j), word in self.margins.items()
            if axis == 2
        ]
        ends = [pair for pair in ends if any(pair)] or ends
        return 2 * sum(total == printed for total, printed in ends) >= len(ends)

    def entries(self) -> Entries:
        square = [list(map(number, row)) for row in self.border]
        if any(2 * line[-1] != sum(line) for line in [*square, *zip(*square, strict=True)]):
            raise InputError("the sums through the layers do not add up to their margins")
        margins = {line: entry(word) for line, word in self.margins.items()}
        totals = list(map(entry, self.totals))
        return replace(from_lists(self.layers), margins=margins, totals=totals)


def take(words: deque[str], count: int) -> list[str]:
    """The next words of a line. Empty cells may come before them, but not among them."""
    while words and not words[0]:
        words.popleft()
    taken = [words.popleft() for _ in range(min(count, len(words)))]
    if len(taken) < count or "" in taken:
        raise DoesNotFit
    return taken


def number(word: str) -> int:
    return 0 if word == "0" else entry(word) or 0


def fitting(table: Table) -> Iterator[Squares]:
    """The table in each layout that it fits. With all margins it has at most (n + 1)³ words."""
    count = sum(len(row) - row.count("") for row in table.lists)
    n = round(count ** (1 / 3))
    has_holes = not all(map(HOLES.isdisjoint, table.lists))
    options = product([False, True], MARGINS, [False, True][: 1 + has_holes], [n, n - 1])
    for is_wrapped, margins, blanks, order in options:
        is_sized = order**3 < count <= (order + 1) ** 3 and order > 1
        if is_sized if margins else order**3 == count and not blanks:
            with suppress(DoesNotFit):
                if "under" in margins or not is_wrapped:
                    yield Squares(table, Layout(order, margins, blanks, is_wrapped))


def layers(table: Table, request: Request) -> Iterator[Reading[Entries]]:
    if not request.admits(3):
        return
    fault = entry_fault(table)
    found = [] if fault else [one for one in fitting(table) if one.is_plausible()]
    found = [one for one in found if not one.layout.is_wrapped] or found[:1]
    if any(map(TOTAL.fullmatch, [*table.labels, *table.header])):
        found = [one for one in found if one.margins]
    for one in found:
        n, bands = one.layout.n, len(one.tops)
        form = (
            plural(n, "layer")
            + " side by side" * (bands < n)
            + " with their sums" * bool(one.margins)
        )
        is_odd = one.layout.is_wrapped or (1 < bands < n and not one.margins)
        basis = Basis.PLAIN if one is found[0] and not is_odd else Basis.GUESSED
        flags = choosing("layers", 3) if one is found[0] else {}
        yield table.reading(form, basis, one.entries, **flags)
    if not found:
        yield refusal(
            Basis.GUESSED, fault or shape_fault(table), {"shape": "layers", **table.flags}
        )


def slices(table: Table, request: Request) -> Iterator[Reading[Entries]]:
    """Rows of an array of another dimension. A cube that lost or gained layers looks the same."""
    n = table.width
    if n < 2 or min(map(len, table.lists)) < n or (table.is_guessed and not request.dimension):
        return
    for d in range(2, MOST_AXES):
        if d != 3 and n ** (d - 1) == len(table.rows) and request.admits(d):
            is_whole = d == 2 and not table.is_text  # its brackets show that nothing is lost
            basis = Basis.PLAIN if request.dimension or is_whole else Basis.GUESSED
            read = partial(read_array, table, [word for row in table.lists for word in row], n, d)
            form = f"an array of {d} dimensions, row after row"
            yield table.reading(form, basis, read, **choosing("layers", d))


def read_array(table: Table, words: list[Any], n: int, d: int) -> Entries:
    """The array with these entries of the table, in order."""
    try:
        return from_lists(shaped(words, [n] * d), d)
    except InputError as error:
        raise InputError(entry_fault(table) or str(error)) from error


def entry_fault(table: Table) -> str:
    """The first word that is neither a number nor a hole, with its line."""
    for word in dict.fromkeys(word for row in table.lists for word in row if word):
        try:
            entry(word)
        except InputError as error:
            return f"line {next(row.line for row in table.rows if word in row.fields)}: {error}"
    return ""


def shape_fault(table: Table) -> str:
    """The likeliest reason why the table has none of the layouts."""
    lengths = Counter(map(len, table.lists))
    usual = max(lengths, key=lengths.__getitem__)
    for row in table.rows if all(map(HOLES.isdisjoint, table.lists)) else ():
        if "" in row.fields:
            return f"line {row.line}: an entry is empty; write 0, or . for a hole"
        if lengths[len(row.fields)] == 1 < lengths[usual]:
            return f"line {row.line} has {len(row.fields)} entries, not {usual}"
    first, *others = table.paragraphs
    for rows in others:
        if len(rows) != len(first):
            return (
                f"the layer at line {rows[0].line} has {plural(len(rows), 'row')}, "
                f"but the one at line {first[0].line} has {len(first)}"
            )
    return (
        f"this is no cube: {plural(len(others) + 1, 'layer')} of {plural(len(first), 'row')}, the "
        f"first of length {len(first[0].fields)}; a cube has n layers of n rows of length n, "
        "with at most their sums beside them"
    )
