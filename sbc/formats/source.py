"""A file, split once for all its readers.

    A plane of order 2 (mod 7)      the preamble: titles, dates and a header
    0 1 3   # the base block        the body, here with a comment
    1 2 4
    Found on 2025-06-11             the tail

Every form reads the body alone, as lists in brackets or as a table. The other lines are blanked
out of it, so that its lines keep their numbers.
"""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Self

from sbc.errors import InputError
from sbc.formats import arrays, brackets, latex, notes, wide_tables
from sbc.formats.arrays import Array, numpy_files
from sbc.formats.brackets import Group
from sbc.formats.comments import comments
from sbc.formats.headings import headings
from sbc.formats.rows import Row, filled_lines
from sbc.formats.text import decode, line_of
from sbc.formats.words import counts

LEFT_OUT = "stands for entries that are left out; write them all"
LONGEST_TYPED = 2_000_000
ELLIPSIS = re.compile(r"(?m)(?<![^\s,;\[({])(?:\.\.\.|…)(?= *+(?:$|[,;\])}])| +\d)|[⋮⋱]|^\.\. ")
AND_SO_ON = re.compile(r'(?mi)^[ \t,;.…"(]*+(?:etc|and so on|and so forth)[ \t,;.…")]*$')
PDF_DOTS = re.compile(r"(?<=,) ?(?:[.·] [.·] [.·]|⋯)(?= ?,)|(?<== \d) \. \. \.(?= \d)")
CONTINUED = re.compile(r"(?m)(?<=[,;\[])[ \t]*\.\.\.[ \t]*$(?=\n\s*[\d\[])")  # Matlab's way
BULLET = re.compile(r"(?m)^ *[-*•] +(?=\w+[ ,]+\w)")
ITEM_NUMBER = re.compile(  # 1)   1.   [1]   <1>   B1 -   1 ->
    r"(?m)^[ \t]*(?:\(?(\d+|[a-z]|[ivx]+)\)|(\d+)\.(?= )|[\[<](\d+)[\]>]:?"
    r"|(\w*\d) +(?:->?|<-|–)(?= +[^\s,]+[ ,]+[^\s,])(?!.*[-–>]))(?=[ \t]+[^\s,;])"
)
PAGE_NUMBER = re.compile(r"(?m)(?<=\n\n)\d{1,3}(?=\n\n *(?:[A-Z.]+ ){3})")  # above a running head
UNDER_TITLE = re.compile(r"(?m)(?<=[a-z)]\n)(?:===+|---+)$")


@dataclass(frozen=True)
class Source:
    """`plain` is the text without markup and comments, and `body` also lacks the `headings`.

    `data` says what the file should hold, such as "edges". Only "entries" cannot be words.
    While the file `is_titled`, its headings and comments may say how to read the body.
    """

    text: str
    data: str
    plain: str = ""
    body: str = ""
    headings: Sequence[Row] = ()
    comments: Sequence[tuple[int, str]] = ()
    array: Array | None = None
    is_titled: bool = True

    @classmethod
    def of(cls, file: bytes, encoding: str | None = None, data: str = "edges") -> Self:
        """The file, split up."""
        if (array := numpy_files.read(file)) is not None:
            return cls("", data, array=Array("a NumPy array", array))
        return cls.of_text(decode(file, encoding), data)

    @classmethod
    def of_text(cls, text: str, data: str = "edges") -> Self:
        if array := arrays.from_json(text):
            return cls(text, data, array=array)
        plain, said = text.replace(latex.LOW_LINE, ""), []
        if latex.is_latex(text):
            plain, said = latex.plain(plain), list(numbered(text, latex.asides(text)))
        for remarks in (comments, AND_SO_ON.finditer):
            found = list(remarks(plain))
            said += numbered(plain, found)
            plain = blanked(plain, (remark.span() for remark in found))
        plain = tidied(plain)
        if not plain.strip():
            raise InputError(f"there are no {data}: the file is empty, or all comments")
        titles = headings(plain, data)
        body = blanked(plain, ((start, start + len(row.text)) for start, row in titles.items()))
        array = arrays.from_text(plain, body, {row.line for row in titles.values()}, said)
        return cls(text, data, plain, body, list(titles.values()), sorted(said), array)

    @property
    def titles(self) -> str:
        """What the headings and comments say, unless they are to be ignored."""
        lines = [*(row.text for row in self.headings), *(text for _, text in self.comments)]
        return "\n".join(lines) if self.is_titled else ""

    @property
    def remarks(self) -> list[str]:
        """Notes on all that is not in the body."""
        told = []
        if self.array:
            told = [f"The file is {self.array.origin}."]
            told += notes.on_labels(self.array.header, "the names of columns")
        if self.plain and latex.is_latex(self.text):
            told.append("Passed over the LaTeX markup.")
        told += notes.on_headings([(row.line, str(row)) for row in self.headings])
        return told + notes.on_comments([line for line, _ in self.comments])

    @cached_property
    def groups(self) -> list[Group]:
        """The outermost lists and records of the body."""
        if self.array:
            return [Group(self.array.value)]
        return brackets.groups(self.body) if any(sign in self.body for sign in "([{") else []

    def without(self, spans: Iterable[tuple[int, int]]) -> Self:
        """The same file, once these parts of its body are accounted for."""
        return replace(self, body=blanked(self.body, spans))

    def refuse_and_so_on(self) -> None:
        """Raise `InputError` if a line says that there is more. Only a whole object is let off."""
        for line, text in self.comments:
            if AND_SO_ON.match(text):
                raise InputError(f"line {line}: {text.strip()!r} {LEFT_OUT}")

    def refuse_ellipsis(self) -> None:
        text = "" if self.array else self.body
        if any(dots in text for dots in ("..", "…", "⋮")) and (dots := ELLIPSIS.search(text)):
            raise InputError(f"line {line_of(text, dots.start())}: {dots[0].strip()!r} {LEFT_OUT}")


def numbered(text: str, found: Iterable[re.Match[str]]) -> Iterator[tuple[int, str]]:
    """The text of each match, with the number of its line."""
    line, done = 1, 0
    for match in found:
        line, done = line + text.count("\n", done, match.start()), match.start()
        yield line, match[0]


def blanked(text: str, spans: Iterable[tuple[int, int]]) -> str:
    """The text with spaces in place of these spans, which are in order."""
    pieces, done = [], 0
    for start, end in spans:
        pieces += [text[done:start], re.sub(".", " ", text[max(start, done) : end])]
        done = max(end, done)
    return "".join([*pieces, text[done:]])


def tidied(text: str) -> str:
    """The text without the ways of programs and lists to break or begin a line."""
    if len(text) < LONGEST_TYPED:
        text = wide_tables.joined(text)
        text = UNDER_TITLE.sub("", PAGE_NUMBER.sub("", PDF_DOTS.sub(" ...", text)))
    text = text.replace("\\\n", "")  # GAP breaks long words with a backslash
    if "..." in text and ";" in text:
        text = CONTINUED.sub("", text)
    if BULLET.search(text[:1000]) and not re.search(r"\S +[-*•](?:\s|$)|(?m:^ *\d+ +\d)", text):
        text = BULLET.sub("", text)
    if any(sign in text for sign in (")", ". ", "] ", "]:", ">", "- ", "–")):
        items = ["".join(found) for found in ITEM_NUMBER.findall(text)]
        is_most = "[1]" not in text and 2 * len(items) > len(filled_lines(text))
        if len(set(items)) == len(items) > 1 and (counts(items) or is_most):
            text = ITEM_NUMBER.sub(r"\1\2\3\4:", text)
    return text
