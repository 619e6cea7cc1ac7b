"""The files of `numpy.save("A.npy", A)` and `numpy.savez("A.npz", A)`.

The header is checked against the data before any memory is taken.
"""

import io
import warnings
import zipfile
import zlib
from contextlib import suppress
from math import prod
from tokenize import TokenError
from typing import Any

import numpy as np
from numpy.lib import format as npy
from numpy.typing import NDArray

from sbc.errors import InputError
from sbc.formats.notes import some
from sbc.formats.text import MOST_BYTES, excerpt

MAGIC = b"\x93NUMPY"
MOST_AXES = 32


def read(data: bytes) -> NDArray[Any] | None:
    """The one array that the file holds, or None if it is no such file."""
    if data.startswith(b"PK\x03\x04"):
        damage = (zipfile.BadZipFile, zlib.error, OSError, ValueError, EOFError, RuntimeError)
        names = []
        with suppress(*damage), zipfile.ZipFile(io.BytesIO(data)) as archive:
            names = [name for name in archive.namelist() if name.endswith(".npy")]
            data = archive.open(names[0]).read(MOST_BYTES) if names else data
        if len(names) > 1:
            shown = some(map(excerpt, names), len(names))
            raise InputError(f"this .npz file holds {shown}; write one dense array with numpy.save")
    return exact(loaded(data)) if data.startswith(MAGIC) else None


def loaded(data: bytes) -> NDArray[Any]:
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
    if dtype.kind not in "biuf":
        raise InputError(f"the array holds {excerpt(dtype)}, not integers")
    if not 0 < len(shape) <= MOST_AXES or min(shape) < 1 or bool in map(type, shape):
        raise InputError(f"the array has shape {excerpt(shape)}, which holds no table")
    if (size := len(data) - file.tell()) != prod(shape) * dtype.itemsize:
        raise InputError(f"the header says {excerpt(shape)} of {dtype}, but {size} bytes follow it")
    flat = np.frombuffer(data, dtype, offset=file.tell())
    return flat.reshape(shape, order="F" if fortran_order else "C")


def exact(array: NDArray[Any]) -> NDArray[Any]:
    """Floats as integers. Past its mantissa, a float may be the rounding of some other integer."""
    if array.dtype.kind != "f":
        return array
    bits = min(np.finfo(array.dtype).nmant + 1, 62)
    with np.errstate(invalid="ignore"):
        whole = (np.abs(array) < 2.0**bits) & (array == np.floor(array))
    if not whole.all():
        cell = tuple(map(int, np.unravel_index(whole.argmin(), array.shape)))
        fault = f"which is not a whole number that {array.dtype} keeps exactly"
        raise InputError(f"the cell {cell} holds {array[cell]}, {fault}")
    return array.astype(np.int64)
