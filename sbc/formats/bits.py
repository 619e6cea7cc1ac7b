"""A matrix of zeros and ones, which may be an incidence matrix or an adjacency matrix.

1 1 0          110          x,x,          True True False
1 0 1          101          x,,x          True False True
"""

import re
from collections import Counter
from collections.abc import Sequence
from itertools import chain

from sbc.errors import InputError
from sbc.formats.tables import Table
from sbc.formats.text import excerpt
from sbc.formats.words import BITS, TICKS


def bit(word: str) -> int | None:
    """0 or 1, however a matrix spells it."""
    spelled_out = re.fullmatch(r"([01])(?:[.,]0*)?(?:[eE]\+0+)?", word)
    return int(spelled_out[1]) if spelled_out else BITS.get(word)


def is_matrix(lists: Sequence[Sequence[str]]) -> bool:
    """Whether nearly all are zeros and ones, in rows too long to be the pair {0, 1}."""
    words = Counter(filter(None, chain.from_iterable(lists[:1000])))
    bits = sum(count for word, count in words.items() if bit(word) is not None)
    return max(map(len, lists), default=0) > 2 and 8 * bits > 7 * words.total()


def ones(table: Table, matrix: Sequence[Sequence[str]], width: int) -> list[list[int]]:
    """Where each row of the table's matrix has a 1. Only beside ticks is an empty cell a 0."""
    bits = {word: bit(word) for word in set(chain.from_iterable(matrix)) - {""}}
    if "1" in bits and "•" in bits:  # beside ones, a dot of any size is a zero
        bits["•"] = 0
    wrong, is_ticked = {word for word in bits if bits[word] is None}, TICKS.issuperset(bits)
    for i, row in enumerate(matrix):
        place = f"{table.place(table.rows[i])}: row {i} of the matrix"
        if strays := wrong.intersection(row):
            raise InputError(f"{place} holds {excerpt(min(strays))!r}, not 0 or 1")
        if len(row) > width:
            raise InputError(f"{place} has {len(row)} entries, not {width}")
        if not is_ticked and (count := len(row) - row.count("")) < width:
            raise InputError(f"{place} has {count} entries, not {width}: a cell is empty; write 0")
    return [[j for j, word in enumerate(row) if bits.get(word)] for row in matrix]
