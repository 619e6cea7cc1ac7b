"""Arrays and lists as R, Matlab, Octave and Julia show them.

They come in pages, each under a line such as `, , 2` or `A(:,:,2) =`. A page that is too wide is
shown in bands of columns.
"""

from __future__ import annotations

import re
from dataclasses import dataclass, field
from typing import Any

from sbc.errors import InputError
from sbc.formats import notes
from sbc.formats.arrays.array import Array
from sbc.formats.calls import shaped
from sbc.formats.text import excerpt
from sbc.formats.words import BITS, NUMBER, sizes

SLICE = r"(?:, , |\w*[(\[]:, ?:, ?)(?P<at>\d{1,9}(?:, ?\d{1,9})*)(?:[)\]] =)?"
ITEM = r"\[\[\d+\]\]|\$\S+|\[\d+,\d+\] =|\w+\{\d+(?:,\d+)?\} ="
PAGE = re.compile(f"{SLICE}|{ITEM}")
BAND = re.compile(r"\[,(\d{1,9})\](?: +\[,\d+\])*|Columns? (\d{1,9})(?: (?:through|and|to) \d+)?:?")
R_ROW = re.compile(r"\[(\d{1,9})(,?)\] +([^\[\]]*)")
JULIA = re.compile(r"(\d{1,9}(?:×\d{1,9})+) (?:Array|Matrix|BitMatrix|Sparse|adjoint|transpose).*:")
SIGN = re.compile(
    rf"(?m)^ *(?:{SLICE}|{ITEM}|\[1,\] .*|\[1\] [^\[\]\n]*|Columns 1 .*|{JULIA.pattern}) *$"
)


@dataclass
class Page:
    """`at` is its place along the further axes. `done` rows have their part of the present band."""

    at: list[int] = field(default_factory=list)
    rows: list[list[str]] = field(default_factory=list)
    done: int = 0

    def begin_band(self, column: int) -> bool:
        self.done = 0
        return all(len(row) == column - 1 for row in self.rows or [[]])

    def add(self, words: list[str]) -> bool:
        if self.done == len(self.rows):
            self.rows.append([])
        self.rows[self.done] += words
        self.done += 1
        return True

    def add_numbered(self, number: int, is_row: bool, words: list[str]) -> bool:
        """R numbers a matrix's rows, and a vector's entries."""
        if is_row:
            self.done *= number > 1
            return number == self.done + 1 and self.add(words)
        return len(self.rows) < 2 and self.begin_band(number) and self.add(words)


def read(text: str) -> Array | None:
    if not SIGN.search(text[:2000]):
        return None
    pages, headings = [Page()], []
    header: list[str] = []
    shape: list[int] = []
    for number, line in enumerate(text.split("\n"), 1):
        line, fits = line.strip(), True
        if not line or line in ("{", "}"):
            continue
        if page := PAGE.fullmatch(line):
            pages.append(Page(sizes(re.findall(r"\d+", page["at"] or ""))))
        elif band := BAND.fullmatch(line):
            fits = pages[-1].begin_band(int(band[1] or band[2]))
        elif row := R_ROW.fullmatch(line):
            words = [word.strip('"') for word in row[3].split()]
            fits = pages[-1].add_numbered(int(row[1]), bool(row[2]), words)
        elif all(NUMBER.fullmatch(word) or word in BITS for word in set(line.split()) - {"*"}):
            fits = not re.fullmatch(r"\S+e\S+ +\*", line) and pages[-1].add(line.split())
        elif "max.print" in line or re.search("[⋮…]", line):
            raise InputError(f"line {number}: entries are left out; print them all")
        elif is_heading(line):
            headings.append((number, line))
            header = header if pages[-1].rows else line.split()
            shape = sizes(size[1].split("×")) if (size := JULIA.fullmatch(line)) else shape
        else:
            return None
        if not fits:
            raise InputError(
                f"line {number}: {excerpt(line)!r} does not go on from the lines above"
            )
    pages = pages[1:] if not pages[0].rows else pages
    if not pages or not all(page.rows for page in pages):
        return None
    require_shape(pages, shape)
    header = header if len(header) == len(pages[0].rows[0]) else []
    told = ["Passed over the numbers of its rows, columns and pages.", *notes.on_headings(headings)]
    return Array("an array as R, Matlab or Julia shows it", nested(pages), header, told)


def is_heading(line: str) -> bool:
    """A prompt, a name or a type, and not a row with a name or a mistyped entry."""
    words = line.split()
    numeric = sum(bool(NUMBER.fullmatch(word)) for word in words)
    is_title = len(words) == 2 and re.fullmatch("[A-Za-z]{4,}", words[0]) is not None
    return line[0] in ">#%" or is_title or (2 * numeric < len(words) and line[0] != "[")


def require_shape(pages: list[Page], shape: list[int]) -> None:
    found = [len(pages[0].rows), len(pages[0].rows[0]), *pages[-1].at]
    if shape and shape != found:
        said, seen = (" x ".join(map(str, size)) for size in (shape, found))
        raise InputError(f"the size is given as {said}, but the entries make {seen}")


def nested(pages: list[Page]) -> list[Any]:
    """The pages come first, as they do on the screen. A page of one row is a vector."""
    if not (last := pages[-1].at):
        lists = [page.rows[0] if len(page.rows) == 1 else page.rows for page in pages]
        return lists if len(pages) > 1 else list(pages[0].rows)
    items = [page.rows for page in pages]
    if len({tuple(page.at) for page in pages}) < len(pages):
        raise InputError("a page of the array is shown twice")
    return shaped(items, last[::-1]) if len(last) > 1 else items
