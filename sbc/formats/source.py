"""A file as the forms see it: its text, its values in brackets, and its rows."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from functools import cached_property
from typing import Any

from sbc.errors import InputError
from sbc.formats import arrays, bands, brackets, latex, notes
from sbc.formats.arrays import Array
from sbc.formats.brackets import Group
from sbc.formats.rows import Row, rows
from sbc.formats.surroundings import account
from sbc.formats.text import decode, line_of
from sbc.formats.words import counts

# A spreadsheet's #REF! or #N/A stands for a lost entry, so it does not begin a comment.
COMMENT = re.compile(r'(?m)(?:(?<![^\s,;\])}])(?:#(?!N/A|[A-Z/0]+[!?])|%|//)|^"#).*')
ELLIPSIS = re.compile(r"(?m)(?<![^\s,;\[({])(?:\.\.\.|…)(?= *+(?:$|[,;\])}])| +\d)|[⋮⋱]|^\.\. ")
ITEM_NUMBER = re.compile(r"(?m)^([ \t]*)(?:\(?(\d+|[a-z]|[ivx]+)\)|(\d+)\.(?= ))(?=[ \t]+[^\s,;])")
BULLET = re.compile(r"(?m)^ *[-*•] +(?=\w+[ ,]+\w)")
CONTINUED = re.compile(r"(?<=[,;\[])[ \t]*\.\.\.[ \t]*$(?=\n\s*[\d\[])", re.MULTILINE)


class Source:
    def __init__(self, text: str, array: Array | None = None) -> None:
        self.text, self._binary = text, array

    @classmethod
    def of(cls, data: bytes, encoding: str | None = None) -> Source:
        array = arrays.from_bytes(data)
        return cls("", array) if array else cls(decode(data, encoding))

    @cached_property
    def array(self) -> Array | None:
        """The one value that the whole file is, if it is JSON or some program's saved array."""
        return self._binary or arrays.from_text(self.text)

    @cached_property
    def is_latex(self) -> bool:
        return latex.is_latex(self.text)

    @cached_property
    def comments(self) -> list[tuple[int, str]]:
        if self.array or not (self.is_latex or any(sign in self.text for sign in "#%/")):
            return []
        found, line, position = [], 1, 0
        for comment in latex.asides(self.text) if self.is_latex else COMMENT.finditer(self.text):
            line += self.text.count("\n", position, position := comment.start())
            found.append((line, comment[0]))
        return found

    @cached_property
    def body(self) -> str:
        """The text without markup and comments. Bullets go, and `1)` becomes a label."""
        text = latex.plain(self.text) if self.is_latex else self.text
        if self.comments or self.is_latex:
            text = COMMENT.sub("", text)
        text = bands.joined(text).replace("\\\n", "")  # GAP breaks long words with a backslash
        if "..." in text and ";" in text:
            text = CONTINUED.sub("", text)  # Matlab's way to go on to the next line
        if BULLET.search(text[:1000]) and not re.search(r"\S +[-*•](?:\s|$)|(?m:^ *\d+ +\d)", text):
            text = BULLET.sub("", text)
        if ")" in text or ". " in text:
            items = [found[1] or found[2] for found in ITEM_NUMBER.findall(text)]
            lines = len(re.findall(r"\S.*", text))
            is_list = 2 * len(items) > lines or (len(items) > 1 and counts(items))
            if is_list and len(set(items)) == len(items):
                text = ITEM_NUMBER.sub(r"\1\2\3:", text)
        return text

    @cached_property
    def groups(self) -> list[Group]:
        if self.array:
            return [Group(self.array.value)]
        return brackets.groups(self.body) if any(sign in self.body for sign in "([{") else []

    @cached_property
    def rows(self) -> list[Row]:
        return list(rows(self.body))

    @property
    def remarks(self) -> list[str]:
        """What every reading passes over."""
        if self.array:
            return [f"The file is {self.array.origin}.", *self.array.notes]
        markup = ["Passed over the LaTeX markup."] * self.is_latex
        return markup + notes.on_comments([line for line, _ in self.comments])

    def around(
        self, used: Sequence[Group], are_sizes: Callable[[list[int]], bool] = lambda _: False
    ) -> list[str]:
        """Notes on all the text round these groups. Raises `InputError` if some of it is data."""
        return [] if self.array else account(self.body, used, are_sizes)

    def rewritten(self, body: str) -> Source:
        """The same file, once a part of its body is accounted for."""
        other = Source(self.text)
        known: dict[str, Any] = {"body": body, "array": None, "comments": self.comments}
        other.__dict__.update(known)
        return other

    def require_content(self, what: str) -> None:
        if not self.array and not self.body.strip():
            raise InputError(f"there is no {what}: the file is empty, or all comments")

    def refuse_ellipsis(self) -> None:
        text = "" if self.array else self.body
        if any(dots in text for dots in ("..", "…", "⋮")) and (dots := ELLIPSIS.search(text)):
            line = line_of(text, dots.start())
            raise InputError(
                f"line {line}: dots stand for entries that are left out; write them all"
            )
