"""JSON laid out for a person to read and diff: one block to a line, short things side by side."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from hashlib import sha256
from typing import Any

import msgspec
import numpy as np

from sbc.objects import Ints

WIDTH = 100
PER_LINE = 20
LINES_AT_ONCE = 2048  # few enough to stay in the processor's cache


@dataclass(frozen=True)
class Bulk:
    """A long list, already in JSON. It is not indented, which keeps large bundles small.

    Its text is kept in pieces, which are hashed and written one at a time and never joined.
    """

    pieces: Iterable[bytes]

    @classmethod
    def of_lines(cls, pieces: list[bytes]) -> Bulk:
        """The list made of these lines. Each ends with a comma, and the last comma is dropped."""
        return cls((b"[\n", *pieces[:-1], b"".join(pieces[-1:])[:-2], b"\n  ]"))


def rows(arrays: Sequence[Ints]) -> Bulk:
    """The rows of the arrays as one JSON list, a row to a line.

    For speed, the text of each point is looked up in one of three tables, for the first, a middle
    and the last place in a row.
    """
    digits = np.arange(1 + max(int(array.max()) for array in arrays)).astype("S")
    first, middle, last = (
        np.array([pattern % number for number in digits.tolist()], f"S{len(digits[-1]) + 4}")
        for pattern in (b"[%b,", b"%b,", b"%b],\n")
    )
    pieces = []
    for some in slabs(arrays):
        words = middle[some]
        words[:, 0], words[:, -1] = first[some[:, 0]], last[some[:, -1]]
        pieces.append(words.tobytes().translate(None, b"\0"))  # numpy pads with NUL
    return Bulk.of_lines(pieces)


def numbers(values: Ints) -> Bulk:
    """A list of integers, twenty to a line."""
    whole = len(values) - len(values) % PER_LINE
    lines = [values[:whole].reshape(-1, PER_LINE), values[whole:].reshape(1, -1)]
    texts = (msgspec.json.encode(some.tolist()) for some in slabs(lines) if some.size)
    return Bulk.of_lines([text[2:-2].replace(b"],[", b",\n") + b",\n" for text in texts])


def slabs(arrays: Iterable[Ints]) -> Iterator[Ints]:
    """The rows of the arrays, LINES_AT_ONCE at a time."""
    for array in arrays:
        for at in range(0, len(array), LINES_AT_ONCE):
            yield array[at : at + LINES_AT_ONCE]


def canonical_hash(content: Mapping[str, Any]) -> str:
    """The SHA-256 of the content as JSON, with sorted keys and no white space."""
    digest = sha256()
    for i, (key, value) in enumerate(sorted(content.items())):
        digest.update(b"%b%b:" % (b"," if i else b"{", msgspec.json.encode(key)))
        if isinstance(value, Bulk):
            for piece in value.pieces:
                digest.update(piece.translate(None, b" \n"))
        else:
            digest.update(msgspec.json.encode(value, order="sorted"))
    digest.update(b"}")
    return digest.hexdigest()


def file_text(content: Mapping[str, Any]) -> Iterator[bytes]:
    """The text of a whole file, in pieces."""
    for i, (key, value) in enumerate(content.items()):
        yield b'%b\n  "%b": ' % (b"," if i else b"{", key.encode())
        yield from value.pieces if isinstance(value, Bulk) else [readable(value, b"  ")]
    yield b"\n}\n"


def readable(value: Any, indent: bytes = b"") -> bytes:
    """The value as JSON: on one line if it is short or flat, and otherwise on indented lines."""
    if isinstance(value, Bulk):
        return b"".join(value.pieces)
    inner = indent + b"  "
    if isinstance(value, Mapping):
        items = [b'"%b": %b' % (key.encode(), readable(item, inner)) for key, item in value.items()]
        if indent and not any(b"\n" in item or b"[[" in item for item in items):
            return b"{%b}" % b", ".join(items)
        return b"{\n%b%b\n%b}" % (inner, (b",\n" + inner).join(items), indent)
    flat = msgspec.json.encode(value)
    if not isinstance(value, list | tuple) or not value:
        return flat
    if isinstance(value[0], Mapping):
        lines = [readable(item, inner) for item in value]
    elif len(flat) <= WIDTH - 20:
        return flat
    else:
        lines = packed([msgspec.json.encode(item) for item in value], WIDTH - len(inner))
    return b"[\n%b%b\n%b]" % (inner, (b",\n" + inner).join(lines), indent)


def packed(items: list[bytes], width: int) -> list[bytes]:
    """The items, joined into lines that have equally many of them and fit the width."""
    per_line = max(1, width // (2 + max(map(len, items))))
    return [b", ".join(items[at : at + per_line]) for at in range(0, len(items), per_line)]
