"""NumPy's `.npy` files. The header is checked against the data before any array is made."""

from __future__ import annotations

import io
import warnings
from math import prod
from tokenize import TokenError
from typing import Any

import numpy as np
from numpy.lib import format as npy
from numpy.typing import NDArray

from sbc.errors import InputError
from sbc.formats.entries import Entries, as_cells
from sbc.formats.text import excerpt

MAGIC = b"\x93NUMPY"


def read_npy(data: bytes) -> Entries:
    array = cubic_array(data)
    cells = np.argwhere(array)
    values = array[tuple(cells.T)]
    if values.dtype.kind == "f":
        refuse_inexact(cells, values)
        values = values.astype(np.int64)
    return Entries(len(array), cells, values, as_cells([]))


def cubic_array(data: bytes) -> NDArray[Any]:
    file = io.BytesIO(data)
    try:
        first_version = npy.read_magic(file) == (1, 0)
        read_header = npy.read_array_header_1_0 if first_version else npy.read_array_header_2_0
        with warnings.catch_warnings(action="ignore"):
            shape, fortran_order, dtype = read_header(file)
    except (ValueError, TypeError, LookupError, SyntaxError, RecursionError, TokenError) as error:
        raise InputError("the header of this .npy file is damaged") from error
    if dtype.hasobject:
        raise InputError("the array holds pickled objects, which are never loaded; save it as JSON")
    if dtype.kind not in "iuf":
        raise InputError(f"the array holds {excerpt(dtype)}, not integers")
    if len(shape) != 3 or len(set(shape)) != 1 or shape[0] < 1 or bool in map(type, shape):
        raise InputError(f"the array has shape {excerpt(shape)}, not (n, n, n)")
    if (size := len(data) - file.tell()) != prod(shape) * dtype.itemsize:
        raise InputError(f"the header says {excerpt(shape)} of {dtype}, but {size} bytes follow it")
    flat = np.frombuffer(data, dtype, offset=file.tell())
    return flat.reshape(shape, order="F" if fortran_order else "C")


def refuse_inexact(cells: NDArray[Any], values: NDArray[Any]) -> None:
    """Past its mantissa, a float may be the rounding of some other integer."""
    bits = min(np.finfo(values.dtype).nmant + 1, 62)
    with np.errstate(invalid="ignore"):
        exact = (np.abs(values) < 2.0**bits) & (values == np.floor(values))
    for at in np.flatnonzero(~exact)[:1]:
        raise InputError(
            f"the cell {tuple(cells[at].tolist())} holds {values[at]}, "
            f"which is not a whole number that {values.dtype} keeps exactly"
        )
