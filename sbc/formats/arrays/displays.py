"""Arrays and lists as R, Matlab, Octave and Julia show them: in pages, and wide ones in bands.

, , 1                A(:,:,1) =                 [[1]]
     [,1] [,2]        Columns 1 through 2:      [1] 0 1 3
[1,]    0    2          0   2
[2,]    0    1          0   1
"""

import re
from collections.abc import Container
from dataclasses import dataclass, field
from typing import Any

from sbc.errors import InputError
from sbc.formats.calls import shaped
from sbc.formats.rows import filled_lines
from sbc.formats.text import excerpt
from sbc.formats.words import BITS, NUMBER, sizes

SLICE = r"(?:, , |\w*[(\[]:, ?:, ?)(?P<at>\d{1,9}(?:, ?\d{1,9})*)(?:[)\]] =)?"
ITEM = r"\[\[\d+\]\]|\$\S+|\[\d+,\d+\] =|\w+\{\d+(?:,\d+)?\} ="
PAGE = re.compile(f"{SLICE}|{ITEM}")
BAND = re.compile(r"\[,(\d{1,9})\](?: +\[,\d+\])*|Columns? (\d{1,9})(?: (?:through|and|to) \d+)?:?")
R_ROW = re.compile(r"\[(\d{1,9})(,?)\] +([^\[\]{}]*)")
JULIA = re.compile(r"(\d{1,9}(?:×\d{1,9})+) (?:Array|Matrix|BitMatrix|Sparse|adjoint|transpose).*:")
SIGN = re.compile(
    rf"(?m)^ *(?:{SLICE}|{ITEM}|\[1,\] .*|\[1\] [^\[\]\n]*|Columns 1 .*|{JULIA.pattern}) *$"
)


@dataclass
class Page:
    """`at` is its place along the further axes. `done` rows have their part of the present band.

    Each method returns whether its line goes on from the lines above.
    """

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


def read(text: str, headings: Container[int]) -> tuple[list[Any], list[str]] | None:
    """The nested lists and the names of their columns. `headings` are lines to pass over."""
    if not SIGN.search(text[:2000]):
        return None
    pages, header, shape = [Page()], list[str](), list[int]()
    for number, line in filled_lines(text):
        line, fits = line.strip(), True
        if page := PAGE.fullmatch(line):
            pages.append(Page(sizes(re.findall(r"\d+", page["at"] or ""))))
        elif band := BAND.fullmatch(line):
            fits, header = pages[-1].begin_band(int(band[1] or band[2])), []
        elif "max.print" in line or re.search("[⋮…]", line):
            raise InputError(f"line {number}: entries are left out; print them all")
        elif size := JULIA.fullmatch(line):
            shape = sizes(size[1].split("×"))
        elif row := R_ROW.fullmatch(line):
            fits = pages[-1].add_numbered(
                int(row[1]), bool(row[2]), row[3].replace('"', "").split()
            )
        elif number in headings:
            header = header if pages[-1].rows else line.split()
        elif all(NUMBER.fullmatch(word) or word in BITS for word in line.split()):
            is_scale = re.fullmatch(r"\S+e\S+ +\*", line)
            fits = not is_scale and pages[-1].add(line.split())
        elif line not in ("{", "}"):
            return None
        if not fits:
            shown = excerpt(line)
            raise InputError(f"line {number}: {shown!r} does not go on from the lines above")
    pages = pages[1:] if not pages[0].rows else pages
    if not pages or not all(page.rows for page in pages):
        return None
    found = [len(pages[0].rows), len(pages[0].rows[0]), *pages[-1].at]
    if shape and shape != found:
        said, seen = (" x ".join(map(str, size)) for size in (shape, found))
        raise InputError(f"the size is given as {said}, but the entries make {seen}")
    return nested(pages), header if len(header) == found[1] else []


def nested(pages: list[Page]) -> list[Any]:
    """The pages as lists, with the page's index first. A page of one row is a vector."""
    if not (last := pages[-1].at):
        lists = [page.rows[0] if len(page.rows) == 1 else page.rows for page in pages]
        return lists if len(pages) > 1 else list(pages[0].rows)
    items = [page.rows for page in pages]
    if len({tuple(page.at) for page in pages}) < len(pages):
        raise InputError("a page of the array is shown twice")
    return shaped(items, last[::-1]) if len(last) > 1 else items
