"""Arrays and lists as R, Matlab, Octave and Julia show them: in pages, and wide ones in bands.

, , 1                A(:,:,1) =                 [[1]]
     [,1] [,2]        Columns 1 through 2:      [1] 0 1 3
[1,]    0    2          0   2
[2,]    0    1          0   1
"""

import re
from collections.abc import Container
from typing import Any

from sbc.errors import InputError
from sbc.formats.calls import shaped
from sbc.formats.rows import filled_lines
from sbc.formats.words import BITS, NUMBER, sizes

SLICE = r"(?:, , |\w*[(\[]:, ?:, ?)(?P<at>\d{1,9}(?:, ?\d{1,9})*)(?:[)\]] =)?"
ITEM = r"\[\[\d+\]\]|\$\S+|\[\d+,\d+\] =|\w+\{\d+(?:,\d+)?\} ="
PAGE = re.compile(f"{SLICE}|{ITEM}")
BAND = re.compile(r"\[,(\d{1,9})\](?: +\[,\d+\])*|Columns? (\d{1,9})(?: (?:through|and|to) \d+)?:?")
R_ROW = re.compile(r"\[(\d{1,9})(,?)\] +([^\[\]{}]*)")
JULIA = re.compile(r"(\d{1,9}(?:×\d{1,9})+) (?:Array|Matrix|BitMatrix|Sparse|adjoint|transpose).*:")
SIGN = re.compile(
    rf"(?m)^ *(?:{SLICE}|{ITEM}|\[1,\] .*|\[1\] [^\[\],\n]*|Columns 1 .*|{JULIA.pattern}) *$"
)


def read(text: str, headings: Container[int]) -> tuple[list[Any], list[str]] | None:
    """The nested lists and the names of their columns. `headings` are lines to pass over."""
    if not SIGN.search(text[:2000]):
        return None
    pages: list[list[list[str]]] = [[]]
    header, shape, last_page, next_row = list[str](), list[int](), list[int](), 0
    for number, line in filled_lines(text):
        rows, line = pages[-1], line.strip()
        row = R_ROW.fullmatch(line)
        words = row[3].replace('"', "").split() if row else line.split()
        if page := PAGE.fullmatch(line):
            pages.append([])
            last_page, next_row = sizes(re.findall(r"\d+", page["at"] or "")), 0
        elif band := BAND.fullmatch(line):
            if int(band[1] or band[2]) != 1 + max(map(len, rows), default=0):
                raise InputError(f"line {number} does not go on from the columns above")
            header, next_row = [], 0
        elif "max.print" in line or re.search(r"[⋮…]|\de\S+ +\*$", line):
            raise InputError(f"line {number}: entries are left out or scaled; print them in full")
        elif size := JULIA.fullmatch(line):
            shape = sizes(size[1].split("×"))
        elif number in headings and not row:
            header = header if rows else words
        elif row or all(NUMBER.fullmatch(word) or word in BITS for word in words):
            if row:  # R numbers a matrix's rows, and a vector's entries
                next_row = int(row[1]) - 1 if row[2] else 0
            if not 0 <= next_row <= len(rows):
                raise InputError(f"line {number} does not go on from the lines above")
            if next_row == len(rows):
                rows.append([])
            rows[next_row] += words
            next_row += 1
        elif line not in ("{", "}"):
            return None
    if not (pages := pages if pages[0] else pages[1:]) or not all(pages):
        return None
    if shape and shape != (found := [len(pages[0]), len(pages[0][0]), *last_page]):
        said, seen = (" x ".join(map(str, size)) for size in (shape, found))
        raise InputError(f"the size is given as {said}, but the entries make {seen}")
    if last_page:
        return shaped(pages, last_page[::-1]) if last_page[1:] else pages, []
    lists = pages[0] if len(pages) == 1 else [rows if rows[1:] else rows[0] for rows in pages]
    return lists, header if len(header) == len(pages[0][0]) and "[1,]" in text else []
