"""The files of `numpy.save("A.npy", A)` and `numpy.savez("A.npz", A)`."""

import io
import warnings
import zipfile
import zlib
from contextlib import suppress
from typing import Any

import numpy as np
from numpy.typing import NDArray

from sbc.errors import InputError
from sbc.formats.notes import some
from sbc.formats.text import MOST_BYTES, excerpt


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
    return exact(loaded(data)) if data.startswith(b"\x93NUMPY") else None


def loaded(data: bytes) -> NDArray[Any]:
    file = io.BytesIO(data)
    try:
        with warnings.catch_warnings(action="ignore"):
            array: NDArray[Any] = np.load(file, allow_pickle=False)
    except Exception as error:  # NumPy raises all kinds on a malformed header
        if "allow_pickle" in str(error):
            raise InputError("pickled objects are never loaded; save the array as JSON") from error
        raise InputError("this .npy file is damaged or cut short") from error
    if file.read(1):
        raise InputError("more bytes follow the array; save one array to a file")
    if array.dtype.kind not in "biuf" or not array.ndim or not array.size:
        raise InputError(f"the array has shape {array.shape} and holds {excerpt(array.dtype)}")
    return array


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
