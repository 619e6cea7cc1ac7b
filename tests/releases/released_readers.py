"""Reads files with the readers of whichever `sbc` is in the current folder.

Standard input has a JSON list of pairs (kind, text). Standard output gets what each was read as.
"""

import json
import sys
from collections import Counter
from importlib.util import find_spec
from itertools import chain, combinations


def of_cells(cells, values):
    """The sums of the lines that have a listed cell, which no order of the axes changes."""
    sums = Counter()
    for cell, value in zip(cells, values, strict=True):
        for axis in range(len(cell)):
            sums[axis, *cell[:axis], *cell[axis + 1 :]] += int(value)
    return sorted(filter(None, sums.values()))


def of_sets(sets):
    """The sizes, the degrees and the number of pairs covered, which no naming changes."""
    pairs = {frozenset(pair) for one in sets for pair in combinations(one, 2)}
    return [sorted(map(len, sets)), sorted(Counter(chain(*sets)).values()), len(pairs)]


def readers():
    """A function for each kind. The modules moved between the releases."""
    from sbc.formats.graphs import parse_graph

    if find_spec("sbc.formats.cube_reader"):
        from sbc.formats.cube_reader import read_cube
        from sbc.formats.design_reader import read_design
    else:
        from sbc.formats.cubes.reader import find_cube
        from sbc.formats.designs.reader import find_design

        def read_cube(data):
            return beyond_doubt(find_cube(data))

        def read_design(data):
            return beyond_doubt(find_design(data))

    def cube(text):
        entries = read_cube(text.encode())
        return of_cells(entries.cells.tolist(), entries.values.tolist())

    return {
        "cube": cube,
        "design": lambda text: of_sets(read_design(text.encode()).blocks),
        "graph": lambda text: of_sets(parse_graph(text).graph.edges),
    }


def beyond_doubt(found):
    from sbc.errors import InputError

    if found.doubt and found.content.fault:
        raise InputError(found.doubt)
    return found.content


def results(files):
    """What each file is read as, or the message that refuses it."""
    from sbc.errors import SbcError

    read = readers()
    for kind, text in files:
        try:
            yield read[kind](text)
        except SbcError as error:
            yield str(error)


if __name__ == "__main__":
    sys.path.insert(0, "")
    json.dump(list(results(json.load(sys.stdin))), sys.stdout)
