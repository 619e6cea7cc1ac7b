"""The definitions, as plainly as they can be put. Nothing here comes from the product."""

from collections import Counter
from itertools import combinations

import numpy as np


def is_cube(dense, start=0):
    dense = np.asarray(dense)
    sums = [total for axis in range(3) for total in dense.sum(axis).ravel().tolist()]
    return dense.min() >= 0 and sorted(sums) == list(range(start, start + 3 * len(dense) ** 2))


def is_design(v, blocks, sizes):
    pairs = Counter(pair for block in blocks for pair in combinations(sorted(block), 2))
    return pairs == Counter(combinations(range(v), 2)) and set(map(len, blocks)) <= set(sizes)


def is_transversal(blocks, m):
    every = [(x, y) for x in range(m) for y in range(m)]
    columns = np.asarray(blocks).T.tolist()
    return all(sorted(zip(a, b, strict=True)) == every for a, b in combinations(columns, 2))


def dense_cube(file):
    """The cube that a certificate describes, by the format's page."""
    cube = np.zeros((file["n"],) * 3, dtype=np.int64)
    for s, (index, offset) in enumerate(zip(file["placement"], file["offsets"], strict=True)):
        gadget = file["gadgets"][index]
        if "blocks" in file:
            xs = ys = zs = file["blocks"][s]
        else:
            m = len(file["latin_square"])
            g, (r, c) = file["n"] // m, divmod(s, m)
            xs, ys, zs = (range(k * g, k * g + g) for k in (r, c, file["latin_square"][r][c]))
        for x, y, z, w in gadget["weights"] + [[*t, offset] for t in gadget["decomposition"]]:
            cube[xs[x], ys[y], zs[z]] += w
    return cube


def files_in(folder):
    return {
        p.relative_to(folder).as_posix(): p.read_bytes() for p in folder.rglob("*") if p.is_file()
    }
