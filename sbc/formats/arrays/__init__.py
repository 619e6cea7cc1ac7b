"""Arrays as other programs save or print them. Each becomes a nested list, whatever it holds."""

from __future__ import annotations

from sbc.formats.arrays import coordinates, json_tables, npy, octave, printed
from sbc.formats.arrays.array import Array

__all__ = ["Array", "from_bytes", "from_text"]

TEXT_FORMS = (
    json_tables.read,
    coordinates.matrix_market,
    octave.read,
    coordinates.displayed,
    printed.read,
)

from_bytes = npy.read


def from_text(text: str) -> Array | None:
    return next(filter(None, (form(text) for form in TEXT_FORMS)), None)
