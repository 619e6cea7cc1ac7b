"""Arrays as other programs save or print them. Each becomes a nested list, whatever it holds."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING, Any

import numpy as np

from sbc.formats.arrays import displays, json_tables, matrix_market, numpy_files, octave

if TYPE_CHECKING:
    from sbc.formats.source import Source


@dataclass(frozen=True, eq=False)
class Array:
    """`content` is a value as in `brackets`, or a NumPy array. `header` names a table's columns."""

    origin: str
    content: Any
    header: Sequence[str] = ()

    @cached_property
    def value(self) -> Any:
        if not isinstance(self.content, np.ndarray):
            return self.content
        matrix_market.require_small(self.content.size)
        return self.content.astype(str).tolist()


def from_bytes(data: bytes) -> Array | None:
    array = numpy_files.read(data)
    return None if array is None else Array("a NumPy array", array)


def from_json(text: str) -> Array | None:
    if (content := json_tables.parsed(text)) is None:
        return None
    table = json_tables.as_table(content)
    return Array("a table in JSON", *table) if table else Array("JSON", content)


def from_text(source: Source) -> Array | None:
    """The one value that the body is, if it is JSON or some program's saved or displayed array."""
    if matrix := matrix_market.read(source.body, source.comments):
        return Array("a Matrix Market matrix", matrix)
    if saved := octave.read(source.body, source.comments):
        return Array("saved by Octave", saved)
    if matrix := matrix_market.as_matlab_shows(source.body, source.plain):
        return Array("a sparse matrix as Matlab shows it", matrix)
    if shown := displays.read(source.plain, {row.line for row in source.headings}):
        return Array("an array as R, Matlab or Julia shows it", *shown)
    return from_json(source.body) if source.body != source.text else None
