"""JSON laid out for a person to read and diff: one block to a line, short things side by side."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import groupby
from typing import Any

import msgspec
import numpy as np

from sbc.objects import Ints

WIDTH = 100
PER_LINE = 20


@dataclass(frozen=True)
class Bulk:
    """A long list, already in JSON. It is not indented, which keeps large bundles small."""

    text: bytes


def rows(arrays: Sequence[Ints]) -> Bulk:
    """The rows of some arrays of points, one to a line, with no Python object for each."""
    digits = np.arange(1 + max(int(array.max()) for array in arrays)).astype("S")
    first, middle, last = (
        np.array([pattern % number for number in digits.tolist()], f"S{len(digits[-1]) + 4}")
        for pattern in (b"[%b,", b"%b,", b"%b],\n")
    )
    lines = []
    for array in arrays:
        words = middle[array]
        words[:, 0], words[:, -1] = first[array[:, 0]], last[array[:, -1]]
        lines.append(words.tobytes().translate(None, b"\0"))  # numpy pads with NUL
    return Bulk(b"[\n" + b"".join(lines)[:-2] + b"\n  ]")


def numbers(values: Ints) -> Bulk:
    """A list of integers, twenty to a line."""
    whole = len(values) - len(values) % PER_LINE
    lines = values[:whole].reshape(-1, PER_LINE).tolist() + [values[whole:].tolist()] * (
        whole < len(values)
    )
    return Bulk(b"[\n" + msgspec.json.encode(lines)[2:-2].replace(b"],[", b",\n") + b"\n  ]")


def canonical(content: Mapping[str, Any]) -> bytes:
    """The bytes that the hash is taken over: sorted keys and no white space."""
    plain = {
        key: msgspec.Raw(value.text.translate(None, b" \n")) if isinstance(value, Bulk) else value
        for key, value in content.items()
    }
    return msgspec.json.encode(plain, order="sorted")


def readable(value: Any, indent: bytes = b"") -> bytes:
    if isinstance(value, Bulk):
        return value.text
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
    per_line = max(1, width // (2 + max(map(len, items))))
    lines = groupby(enumerate(items), lambda numbered: numbered[0] // per_line)
    return [b", ".join(item for _, item in line) for _, line in lines]
