"""A cube as all its entries in order: in one run, or in rows that begin with their indices.

0 2 0 1 6 5 4 4              0 0   0 2
                               1   0 1
                             1 0   6 5
                               1   4 4
"""

from functools import partial
from itertools import product
from string import ascii_uppercase

from sbc.errors import InputError
from sbc.formats.calls import shaped
from sbc.formats.cubes.entries import MOST_AXES, Entries, choosing, from_lists, root
from sbc.formats.cubes.layers import entry_fault
from sbc.formats.decision import Basis, Offers, Request
from sbc.formats.tables import Table


def in_order(table: Table, request: Request) -> Offers[Entries]:
    """The entries row after row in d ≠ 3 dimensions, or else on lines of any one length.

    Both are guesses, since a cube that has lost layers looks alike.
    """
    full = set(map(len, table.lists[:-1]))
    words = [word for row in table.lists for word in row]
    is_run = len(table.paragraphs) in (1, len(table.rows))
    for d in range(2, min(len(words).bit_length(), MOST_AXES)):
        if not (n := root(len(words), d)) or not request.admits(d) or full - {table.width}:
            continue
        read, array = partial(read_array, table, words, n, d), f"an array of {d} dimensions"
        if d != 3 and table.width == n and (request.dimension or not table.is_guessed):
            is_whole = d == 2 and not table.is_text  # its brackets show that nothing is lost
            basis = Basis.PLAIN if request.dimension or is_whole else Basis.GUESSED
            yield table.reading(f"{array}, row after row", basis, read, **choosing("layers", d))
        if is_run and (table.width not in (n, n * n) or not full or request.shape == "flat"):
            form = f"the {len(words)} entries of {array}, one after another"
            yield table.reading(form, Basis.GUESSED, read, **choosing("flat", d))


def after_indices(table: Table, request: Request) -> Offers[Entries]:
    """A row or an entry on each line. pandas and R leave out an index that has not changed."""
    first = table.lists[0]
    if first[0] not in ("0", "1", "A"):
        return
    for levels in range(2, min(len(first), MOST_AXES)):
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


def read_array(table: Table, words: list[str], n: int, d: int) -> Entries:
    """The array with these entries of the table, in order."""
    try:
        return from_lists(shaped(words, [n] * d), d)
    except InputError as error:
        raise InputError(entry_fault(table) or str(error)) from error
