"""A cube as all its entries in order: in one run, or in rows that begin with their indices."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial
from itertools import product

from sbc.formats.calls import shaped
from sbc.formats.cubes.entries import MOST_AXES, Entries
from sbc.formats.cubes.layers import read_checked
from sbc.formats.cubes.request import Request, choosing, root
from sbc.formats.decision import Basis, Reading
from sbc.formats.tables import Table

LETTERS = "ABCDEFGHIJKLMNOPQRSTUVWXYZ"


def in_one_run(table: Table, request: Request) -> Iterator[Reading[Entries]]:
    """On one line, one to a line, or wrapped. 64 entries make arrays of three dimensions."""
    *full, last = map(len, table.lists)
    if len(set(full)) > 1 or last > table.width or len(table.paragraphs) > 1:
        return
    count = sum(full) + last
    for d in range(2, min(count.bit_length(), MOST_AXES)):
        n = root(count, d)
        is_layers = table.width in (n, (n or 0) ** 2) and full and request.flags["shape"] != "flat"
        if n and request.admits(d) and not is_layers:
            form = f"the {count} entries of an array of {d} dimensions, one after another"
            read = partial(read_run, table, 0, n, d)
            yield table.reading(form, Basis.GUESSED, read, **choosing("flat", d))


def after_indices(table: Table, request: Request) -> Iterator[Reading[Entries]]:
    """A row or an entry on each line. pandas and R leave out an index that has not changed."""
    first = table.lists[0]
    base = {"0": 0, "1": 1, "A": -1}.get(first[0])
    for levels in range(2, min(len(first), MOST_AXES) if base is not None else 0):
        n, tail = root(len(table.rows), levels), len(first) - levels
        d = levels + (tail > 1)
        if not n or tail not in (1, n) or not request.admits(d):
            continue
        names = LETTERS[:n] if first[0] == "A" else [str(i + (base or 0)) for i in range(n)]
        written = [[word for word in row[:-tail] if word] for row in table.lists]
        places = zip(written, product(names, repeat=levels), strict=False)
        is_sparse = tail == 1 and all(len(some) == levels for some in written)
        if (
            len(names) == n
            and not is_sparse
            and all(some and tuple(some) == place[-len(some) :] for some, place in places)
        ):
            read = partial(read_run, table, tail, n, d)
            yield table.reading("rows that begin with their indices", Basis.PLAIN, read)


def read_run(table: Table, tail: int, n: int, d: int) -> Entries:
    """From the last `tail` fields of each row, or from all if that is 0."""
    return read_checked(table, shaped([w for row in table.lists for w in row[-tail:]], [n] * d), d)
