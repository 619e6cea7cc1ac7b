"""Small files that ask the standalone verifier for much work. Each must get its verdict."""

from itertools import combinations, islice, product

import pytest
from standalone_kit import (
    GADGET,
    OTHER,
    SQUARE,
    TWO,
    bundle_of,
    cube,
    doubling,
    expect,
    hypercubes,
    labelling,
    make_bundle,
    piece,
    system,
    whole_group,
    write,
)


def piled_cube(n, g, cells, sites):
    """One block many times over, with a gadget that is all decomposition."""
    gadget = GADGET | {"host": f"K({g},{g},{g})", "weights": [], "decomposition": cells}
    tables = {"blocks": [list(range(g))] * sites, "placement": [0] * sites, "offsets": [1] * sites}
    return TWO | cube(n, gadgets=[gadget], **tables)


def cyclic_cells(g):
    return [[x, y, (x + y) % g] for x, y in product(range(g), repeat=2)]


def flat_product(g, m):
    """A product that touches each of its 3(gm)^2 lines, but has no weights."""
    gadget = GADGET | {"host": f"K({g},{g},{g})", "weights": [], "decomposition": cyclic_cells(g)}
    square = [[(r + c) % m for c in range(m)] for r in range(m)]
    tables = {"latin_square": square, "placement": [0] * m * m, "offsets": [1] * m * m}
    return cube(g * m, case="product", gadgets=[gadget], **tables)


def piled_system(v, k, triangles, sites):
    weights = [[*t, 1] for t in islice(combinations(range(k), 3), triangles)]
    return system(v, [piece(f"K{k}", weights)], [list(range(k))] * sites, [0] * sites, [0] * sites)


FILES = {
    "one-point blocks": (1, "block 0", lambda: piled_cube(2, 1, [[0, 0, 0]] * 30_000, 30_000)),
    "huge order": (1, "block 0", lambda: piled_cube(10_000, 1, [[0, 0, 0]] * 10_000, 10_000)),
    "large gadget": (1, "pairs in", lambda: piled_cube(100, 100, cyclic_cells(100), 1000)),
    "false product": (2, "terms are over", lambda: flat_product(100, 100)),
    "large piece": (1, "pairs in", lambda: piled_system(50, 50, 19_600, 2000)),
    "huge system": (1, "pairs in", lambda: piled_system(10_000, 5, 10, 10_000)),
    "many moduli": (1, "bad U", lambda: SQUARE | {"group": [2**53 - 1] * 30_000}),
    "many shifts": (1, "g(u + a)", lambda: labelling([2], [[0]] * 30_000, [0, 2], [0, 1])),
    "many sums": (2, "small enough", lambda: whole_group(3000)),
}


@pytest.mark.parametrize("name", FILES)
def test_file(tmp_path, name):
    status, reason, make = FILES[name]
    expect(status, reason, write(tmp_path / "c.json", make()))


def test_a_dense_gadget_is_not_refused(tmp_path):
    """The limit is on the terms of all the sites, and leaves room for a gadget with every cell."""
    content = flat_product(40, 2)
    content["gadgets"][0]["weights"] = [[*cell, 0] for cell in product(range(40), repeat=3)]
    expect(1, "line sums", write(tmp_path / "c.json", content))


def test_max_order_raises_the_limit_on_terms(tmp_path):
    content = flat_product(10, 30)
    content["gadgets"][0]["weights"] = [[*cell, 0] for cell in product(range(10), repeat=3)]
    path = write(tmp_path / "c.json", content)
    expect(2, "990000 terms are over the limit", "--max-order", 300, path)
    expect(1, "line sums", "--max-order", 1000, path)


def test_long_lists_in_a_manifest(tmp_path):
    orders = [[n, n] for n in range(2, 10_001)]
    expect(1, "unmatched: [3, 4, 5", bundle_of(tmp_path / "a", [TWO], orders=orders))
    unknown = [[3, n] for n in range(3, 10_001, 2)]
    folder = hypercubes(tmp_path / "b", [doubling(3)], [[3, 3]], orders, unknown)
    expect(0, "0 are impossible, 4999 not known", folder)


def test_many_files(tmp_path):
    expect(1, "doubled", bundle_of(tmp_path, [TWO] * 2000, orders=[[2, 2]]))


def test_deep_folder(tmp_path):
    deep = "a/" * 300
    folder = make_bundle(tmp_path, {deep + "gadget.json": OTHER})
    expect(0, "verified: 2 cube", folder)
    write(folder / deep / "x", b"")
    expect(1, "stray file", folder)
