"""What each reader of an array returns."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from sbc.errors import InputError

MOST_CELLS = 10**7
"""Of an array that is turned into lists, and may be far larger than its file."""


@dataclass(frozen=True, eq=False)
class Array:
    """`content` is a value as in `brackets`, or a NumPy array. `header` names a table's columns."""

    origin: str
    content: Any
    header: Sequence[str] = ()
    notes: Sequence[str] = ()

    @cached_property
    def value(self) -> Any:
        if not isinstance(self.content, np.ndarray):
            return self.content
        require_small(self.content.size)
        return self.content.astype(str).tolist()


def require_small(cells: int) -> None:
    if cells > MOST_CELLS:
        raise InputError(f"the matrix has more than {MOST_CELLS} cells, the limit; give a list")
