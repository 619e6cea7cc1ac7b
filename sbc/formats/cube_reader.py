"""Telling which form a cube file has, and reading it."""

from __future__ import annotations

import re
from itertools import islice
from typing import Any

from sbc.errors import InputError
from sbc.formats import brackets, latex, npy
from sbc.formats.entries import Entries, from_layers
from sbc.formats.layers import paragraphs, read_layers, words
from sbc.formats.rows import refuse_ellipsis, stated, without_comments
from sbc.formats.sparse import named_columns, opening, read_sparse
from sbc.formats.text import decode, excerpt, line_of

SHAPES = ("layers", "sparse")
LONG_TABLE = 40
"""More lines than four layers have. A shorter sparse cube has no index above 6."""


def read_cube(
    data: bytes, *, shape: str | None = None, encoding: str | None = None, max_order: int = 10_000
) -> Entries:
    """The entries in a file's bytes. `shape` says how to take a table with four columns."""
    if data.startswith(npy.MAGIC):
        return npy.read_npy(data)
    text = decode(data, encoding)
    if (content := brackets.json_value(text)) is not None:
        return from_value(content)
    text = without_comments(latex.plain(text) if latex.is_latex(text) else text)
    if not text.strip():
        raise InputError("there is no cube: the file is empty, or all comments")
    refuse_ellipsis(text)
    refuse_thousands(text)
    if (content := nested_lists(text)) is not None:
        return from_value(content)
    if (shape or shape_of(text)) == "sparse":
        return read_sparse(text, max_order)
    return read_layers(text)


def refuse_thousands(text: str) -> None:
    """1.000 is 1 where even 0 is written 0.000. Elsewhere it may be a thousand."""
    if ".000" not in text or re.search(r"\b0\.000\b", text):
        return
    if doubtful := re.search(r"(?<![\d.])[1-9]\d{0,2}\.000\b", text):
        raise InputError(
            f"line {line_of(text, doubtful.start())}: {doubtful[0]} has two readings; "
            "save numbers without decimals or thousands separators"
        )


def nested_lists(text: str) -> Any:
    """The one list of lists of lists in the text, or the one record; None if there is none."""
    if not any(bracket in text for bracket in brackets.CLOSER):
        return None
    found = [group for group in brackets.groups(text) if holds_cube(group.value)]
    if len(found) > 1:
        raise InputError(f"lines {found[0].line} and {found[1].line} each begin a cube; keep one")
    if found:
        brackets.refuse_loose_numbers(text)
    return found[0].alone() if found else None


def holds_cube(content: Any) -> bool:
    if isinstance(content, dict):
        return "cube" in content or "blocks" in content
    return any(
        isinstance(row, list) for layer in content if isinstance(layer, list) for row in layer
    )


def from_value(content: Any) -> Entries:
    if not isinstance(content, dict):
        return from_layers(content)
    if content.get("format") == "sarvate-beam":
        raise InputError("this is a certificate; `sbc check` reads it")
    if not isinstance(content.get("cube"), list):
        other = "; `sbc build` reads designs" if "blocks" in content else ""
        raise InputError(f'the record has no list under the key "cube"{other}')
    entries = from_layers(content["cube"])
    if stated(content, "n") not in (None, entries.n):
        raise InputError(f"n is given as {excerpt(content['n'])}, but there are {entries.n} layers")
    return entries


def shape_of(text: str) -> str:
    """Only a table with four columns can be either; then its length and entries decide."""
    names, first = opening(text)
    if named_columns(names):
        return "sparse"
    if first is None or len(first.fields) != 4:
        return "layers"
    if len(list(islice(re.finditer(r"\d.*", text), LONG_TABLE))) == LONG_TABLE:
        return "sparse"
    runs = paragraphs(words(text))
    table = [row.fields for run in runs for row in run]
    if len(table) == 2:  # two layers side by side
        return "layers"
    if not all(re.fullmatch(r"[0-6]([.,]0*)?", word) for row in table for word in row[:3]):
        return "layers" if len(runs) > 1 or len(table) == 16 else "sparse"
    if len(table) == 16:
        raise InputError(
            "16 rows of 4 small numbers can be layers or rows i,j,k,value; "
            "--shape layers or --shape sparse says which"
        )
    return "sparse"
