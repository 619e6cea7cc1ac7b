"""A quick way through millions of rows of plain numbers: NumPy reads them all at once."""

import io
import re
from typing import Any

import numpy as np
from numpy.typing import NDArray

DIGITS_TO_ZERO = bytes.maketrans(b"123456789", b"0" * 9)


def numbers_in(body: str, width: int) -> NDArray[Any] | None:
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
