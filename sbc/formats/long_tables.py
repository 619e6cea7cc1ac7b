"""A quick way through millions of rows of plain numbers: NumPy reads them all at once."""

import io
import re
from collections.abc import Callable, Iterator
from dataclasses import replace
from typing import Any

import numpy as np
from numpy.typing import NDArray

from sbc.formats.decision import Request
from sbc.formats.header_and_index import framings
from sbc.formats.rows import opening
from sbc.formats.source import Source
from sbc.formats.tables import Table

DIGITS_TO_ZERO = bytes.maketrans(b"123456789", b"0" * 9)


def tables(
    source: Source, request: Request, table_of: Callable[[Source], Table]
) -> Iterator[tuple[Table, NDArray[Any]]]:
    """Each framing of the top of a long table, with all its numbers. Nothing if it is short."""
    head = replace(source, body=opening(source.body))
    framed = [] if head.body == source.body else list(framings(table_of(head), head, request))
    if framed and len((first := framed[0]).rows) > (first.width + 3) ** 2:
        body = source.body.split("\n", first.rows[0].line - 1)[-1]
        if (numbers := numbers_in(body, first.width + any(first.labels))) is not None:
            for table in framed:
                yield table, numbers[len(first.rows) - len(table.rows) :, -table.width :]


def numbers_in(body: str, width: int) -> Any:
    """The table, or None unless every row has this many fields of plain digits."""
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
            (line for line in io.BytesIO(data) if not line.isspace()),
            np.int64 if small else object,
            delimiter=signs[:1].decode() or None,
            converters=None if small else int,
            ndmin=2,
        )
    except ValueError:
        return None
    return table if table.shape[1] == width else None
