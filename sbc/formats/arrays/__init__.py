"""Arrays as other programs save or print them. Each becomes a nested list, whatever it holds."""

from collections.abc import Container, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from sbc.formats.arrays import displays, json_tables, matrix_market, octave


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


def from_json(text: str) -> Array | None:
    if (content := json_tables.parsed(text)) is None:
        return None
    table = json_tables.as_table(content)
    return Array("a table in JSON", *table) if table else Array("JSON", content)


def from_text(
    plain: str, body: str, headings: Container[int], comments: Sequence[tuple[int, str]]
) -> Array | None:
    """The one value that the body is, if it is JSON or some program's saved or displayed array."""
    if matrix := matrix_market.read(body, comments):
        return Array("a Matrix Market matrix", matrix)
    if saved := octave.read(body, comments):
        return Array("saved by Octave", saved)
    if matrix := matrix_market.as_matlab_shows(body, plain):
        return Array("a sparse matrix as Matlab shows it", matrix)
    if shown := displays.read(plain, headings):
        return Array("an array as R, Matlab or Julia shows it", *shown)
    return from_json(body)
