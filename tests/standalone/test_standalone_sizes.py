"""Small files that ask the standalone verifier for much work. Each must get its verdict."""

import re
from itertools import combinations, islice, product

import pytest
from standalone_kit import (
    FOUR,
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
    short_doubling,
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


def heavy_system(q):
    """The affine plane of prime order q, with every triangle of every block weighted."""
    blocks = [[x * q + (a * x + b) % q for x in range(q)] for a in range(q) for b in range(q)]
    blocks += [[x * q + y for y in range(q)] for x in range(q)]
    weights = [[*t, 1] for t in combinations(range(q), 3)]
    return system(q * q, [piece(f"K{q}", weights)], blocks, [0] * len(blocks), [0] * len(blocks))


def variants(content, count):
    """Certificates of one object, no two with the same hash."""
    return [content | {"uses": [{"path": f"{i}", "sha256": "0"}]} for i in range(count)]


FILES = {
    "heavy system": (2, "terms are over", lambda: heavy_system(31)),
    "one huge block": (1, "cannot make", lambda: piled_system(10_000, 10_000, 10, 1)),
    "many steps": (2, "small enough", lambda: short_doubling(30_000)),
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
    expect(1, "line sums", "--max-order", 5000, path)


def test_copies_are_verified_once(tmp_path):
    """The limit pays for one copy and not for two."""
    folder = hypercubes(tmp_path, [short_doubling(9)] * 181, [[9, 9]], [[2, 2]])
    assert "over the limit" not in expect(0, "verified: 181 hyp", "--max-order", 20, folder)


def test_copies_of_a_false_file_get_the_same_verdict(tmp_path):
    folder = bundle_of(tmp_path, [flat_product(10, 10)] * 20, orders=[[100, 100]])
    assert expect(1, "", "--max-order", 100, folder).count("line sums are not") == 20


def test_a_bundle_shares_one_limit_among_its_hypercubes(tmp_path):
    folder = hypercubes(tmp_path, variants(short_doubling(9), 10), [[9, 9]], [[2, 2]])
    said = expect(0, "hypercube(s), over the limit on terms (see", "--max-order", 20, folder)
    verified, left_out = map(int, re.findall(r"(\d+) hypercube", said))
    assert verified + left_out == 10
    assert "over the limit" not in expect(0, "verified: 10 hyp", "--max-order", 300, folder)


def test_a_bundle_shares_one_limit_among_its_cubes(tmp_path):
    heavy = variants(flat_product(15, 15), 20)
    expect(1, "line sums", "--max-order", 225, write(tmp_path / "c.json", heavy[-1]))
    folder = bundle_of(tmp_path / "bundle", heavy, orders=[[225, 225]])
    expect(2, "terms are over the limit", "--max-order", 225, folder)


def test_a_hypercube_over_the_limit_is_not_verified(tmp_path):
    path = write(tmp_path / "c.json", short_doubling(11))
    expect(2, "nothing verified: a hypercube is over the limit on terms", "--max-order", 2, path)
    expect(0, "[(11, 2)]", "--max-order", 200, path)


def test_hypercubes_leave_an_ordinary_cube_its_terms(tmp_path):
    folder = bundle_of(tmp_path, [*variants(short_doubling(9), 10), FOUR], orders=[[4, 4]])
    assert "over the limit" in expect(0, "verified: 1 cube", "--max-order", 4, folder)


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
