"""Valleys and doublings, written out from docs/format.md and not by the producer's code."""

from itertools import accumulate, product

import numpy as np


def heights(valley):
    """For each tile, its heights."""
    tiles, d = valley["tiles"], sum(valley["tiles"])

    def delta(k, column):
        before = column["ordering"][: column["ordering"].index(k)]
        centre = -(d // 2) + sum(tiles[i] for i in before) + (tiles[k] == 3)
        return d * column["level"] + centre

    return [
        [0, *accumulate(delta(k, column) for column in valley["columns"][:-1])]
        for k in range(len(tiles))
    ]


def number(digits, n):
    total = 0
    for digit in digits:
        total = total * n + digit
    return total


def valley_array(valley):
    """The whole array, made one slab at a time to save memory."""
    n, d = len(valley["columns"]), sum(valley["tiles"])
    array, axes = np.zeros((n,) * d, np.int32), np.indices((n,) * (d - 2), np.int32, sparse=True)
    for slab in np.ndindex(n, n):
        array[slab] = valley_entries(valley, [*slab, *axes])
    return array


def valley_entries(valley, x):
    """A coordinate may be a numpy axis, so that each formula covers many cells."""
    tiles, d, n = valley["tiles"], sum(valley["tiles"]), len(valley["columns"])
    owned = [x[end - width : end] for width, end in zip(tiles, accumulate(tiles), strict=True)]
    wide = [tile for tile in owned if len(tile) == 3]
    cube = np.zeros((n, n, n), np.int32)
    for *cell, w in valley["cube"]:
        cube[tuple(cell)] = w

    y = [sum(tile) % n for tile in owned]
    height = sum(np.array(h, np.int32)[y_k] for h, y_k in zip(heights(valley), y, strict=True))
    first, second = sum(tile[0] for tile in wide), sum(tile[1] for tile in wide)
    fine = cube[first % n, second % n, sum(tile[-1] for tile in owned) % n]
    copy, copies = number([v for tile in wide[1:] for v in tile[:2]], n), n ** (2 * len(wide) - 2)
    z = [1, 1, -2] + [1, -1] * len(tiles)
    orbit = number([(y[k] - z[k] * y[0]) % n for k in range(1, len(tiles) - 1)], n)
    base = np.where(orbit == 0, copies + (n - 1) * copy, n * (orbit * copies + copy))
    base = np.where(sum(y) == 0, copy - (n - 1), base)
    b, total = n // 2 * d - d // 2 + 1, sum(y) % n
    coarse = (total == 0) * ((base + n - 1) * d - height) + (total == 1) * (height - b)
    return n * n * coarse + fine


def labelling_of(doubling):
    """The keys of a labelling."""
    steps = doubling["steps"]
    f, g = (
        [
            sum(u[e - 1] * step[i] * 2**e // 4 for e, step in enumerate(steps, 1))
            for u in product((0, 1), repeat=len(steps))
        ]
        for i in (0, 1)
    )
    shifts = [[1] * i + [0] * (len(steps) - i) for i in range(len(steps) + 1)]
    return {"group": [2] * len(steps), "shifts": shifts, "f": f, "g": g}


def is_hypercube(array):
    """Whether no entry is negative and the sums along all the axes are 0, 1, 2, ..."""
    occurs = np.zeros(array.ndim * array.size // len(array), bool)  # one place for each line
    for axis in range(array.ndim):
        occurs[sum(np.moveaxis(array, axis, 0))] = True
    return array.min() >= 0 and occurs.all()
