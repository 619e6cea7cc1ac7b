"""A quick way through millions of sparse rows: the first show the frame, and NumPy reads all."""

from __future__ import annotations

import io
import re
from functools import partial
from typing import Any

import numpy as np
from numpy.typing import NDArray

from sbc.formats.cubes import grid, sparse
from sbc.formats.cubes.entries import Entries
from sbc.formats.cubes.request import Request, root
from sbc.formats.decision import Reading

HEAD = 1000
DIGITS_TO_ZERO = bytes.maketrans(b"123456789", b"0" * 9)


def readings(text: str, request: Request) -> list[Reading[Entries]]:
    """None unless the text is too long for its width to be anything else."""
    *head, rest = text.split("\n", HEAD)
    if len(head) < HEAD or request.flags.get("shape") not in (None, "sparse"):
        return []
    tables = list(grid.framings("\n".join(head), request.flags))
    if not tables or len((first := tables[0]).rows) <= (first.width + 3) ** 2:
        return []
    width = first.width + any(first.labels)
    numbers = plain_table("\n".join([*head[first.rows[0].line - 1 :], rest]), width)
    if numbers is None:
        return []
    may_be_dense = root(numbers.size, 3) or any(width**k == len(numbers) for k in range(64))
    if may_be_dense and not sparse.named_columns(first):
        return []
    found: list[Reading[Entries]] = []
    for table in tables:
        part = numbers[
            sum(row.line < table.rows[0].line for row in first.rows[:2]) :, -table.width :
        ]
        found += sparse.offered(table, request, partial(columns_of, part), True)
    return found


def columns_of(numbers: NDArray[Any], columns: list[int]) -> NDArray[Any]:
    return numbers[:, columns]


def plain_table(body: str, width: int) -> NDArray[Any] | None:
    """None unless the rows all hold plain digits."""
    data = body.replace('"', " ").encode()
    if b"." in data:
        data = re.sub(rb"\.(?<=\d\.)0+\b(?!\.)", b"", data)
    signs = data.translate(None, b"0123456789 \n")
    zeros = data.translate(DIGITS_TO_ZERO)  # shows how long the numbers are
    if signs[:1] not in b",;\t" or signs.strip(signs[:1]) or b"0" * 1000 in zeros:
        return None
    small = b"0" * 19 not in zeros
    try:
        table = np.loadtxt(
            io.BytesIO(data),
            np.int64 if small else object,
            delimiter=signs[:1].decode() or None,
            converters=None if small else int,
            ndmin=2,
        )
    except ValueError:
        return None
    return table if table.shape[1] == width else None
