"""A cube as all its entries in order: in one run, or in rows that begin with their indices.

0 2 0 1 6 5 4 4              0 0   0 2
                               1   0 1
                             1 0   6 5
                               1   4 4
"""

from functools import partial
from itertools import product
from string import ascii_uppercase

from sbc.formats.cubes.entries import MOST_AXES, Entries, choosing, root
from sbc.formats.cubes.layers import read_array
from sbc.formats.decision import Basis, Offers, Request
from sbc.formats.tables import Table


def in_one_run(table: Table, request: Request) -> Offers[Entries]:
    """The entries on one line, one to a line, or wrapped. 64 of them fit three dimensions."""
    *full, last = map(len, table.lists)
    if len(set(full)) > 1 or last > table.width or 1 < len(table.paragraphs) < len(table.rows):
        return
    words = [word for row in table.lists for word in row]
    for d in range(2, min(len(words).bit_length(), MOST_AXES)):
        n = root(len(words), d)
        is_layers = n and table.width in (n, n * n) and full and request.shape != "flat"
        if n and request.admits(d) and not is_layers:
            form = f"the {len(words)} entries of an array of {d} dimensions, one after another"
            read = partial(read_array, table, words, n, d)
            yield table.reading(form, Basis.GUESSED, read, **choosing("flat", d))


def after_indices(table: Table, request: Request) -> Offers[Entries]:
    """A row or an entry on each line. pandas and R leave out an index that has not changed."""
    first = table.lists[0]
    for levels in range(2, min(len(first), MOST_AXES)) if first[0] in ("0", "1", "A") else ():
        n, tail = root(len(table.rows), levels), len(first) - levels
        d = levels + (tail > 1)
        if not n or tail not in (1, n) or not request.admits(d):
            continue
        names = ascii_uppercase if first[0] == "A" else range(int(first[0]), n + 1)
        written = [tuple(filter(None, row[:-tail])) for row in table.lists]
        places = zip(written, product(map(str, names[:n]), repeat=levels), strict=False)
        is_sparse = tail == 1 and all(len(indices) == levels for indices in written)
        are_in_order = all(indices and indices == at[-len(indices) :] for indices, at in places)
        if len(names) >= n and are_in_order and not is_sparse:
            words = [word for row in table.lists for word in row[-tail:]]
            read = partial(read_array, table, words, n, d)
            yield table.reading("rows that begin with their indices", Basis.PLAIN, read)
