"""The standalone verifier on triple systems, labellings and their bundles."""

import json
import random
from collections import Counter
from itertools import combinations, product

import pytest
from standalone_kit import (
    FIVE,
    SQUARE,
    TRIPLES,
    TWO,
    bundle_of,
    doubling,
    expect,
    hypercubes,
    labelling,
    main,
    make_bundle,
    piece,
    system,
    whole_group,
    write,
)

BLOCK = [0, 1, 2, 3, 4]
FAN = [[0, 1, 2, 3], [0, 4, 5, 6], [1, 4, 7, 8], [2, 4, 9, 10], [3, 4, 11, 12]]
# FIVE with 0 and 2 swapped, and with two triangles moved into a cover that is taken twice.
SWAPPED = piece(
    "K5",
    [[2, 0, 4, 1], [1, 0, 4, 3], [1, 3, 4, 5], [0, 3, 4, 2]],
    [[2, 3, 4, 1], [1, 0, 3, 1]],
    start=7,
)


def five(*pieces, **keys):
    return FIVE | {"pieces": list(pieces)} | keys


def filled(v, first, blocks):
    """One site on these blocks, then one K2 for each pair that is left, and terms enough."""
    used = {pair for block in blocks for pair in combinations(sorted(block), 2)}
    rest = [list(pair) for pair in combinations(range(v), 2) if pair not in used]
    placement = [0] + [1] * len(rest)
    return system(v, [first, piece("K2", TRIPLES)], blocks + rest, placement, [0] * len(placement))


@pytest.mark.parametrize(
    "content",
    [
        FIVE,
        FIVE | {"blocks": [[4, 2, 0, 1, 3]], "case": "anything"},
        five(piece("K5", [[z, x, y, w] for x, y, z, w in TRIPLES])),
        five(piece("K5", TRIPLES, start=3), offsets=[3]),
        five(SWAPPED, offsets=[9]),
    ],
)
def test_true_system(tmp_path, content):
    opening = "verified: 1 triple system(s); SBTS(v) exists for every v in 5..5."
    expect(0, opening, write(tmp_path / "c.json", content))


BAD_SYSTEMS = [
    (1, five(piece("K5", TRIPLES[1:])), "pair sums are not 0..9"),
    (1, five(SWAPPED, offsets=[8]), "pair sums are not 0..9"),
    (1, five(SWAPPED, offsets=[6]), "site 0: bad offset 6"),
    (1, five(piece("K5", TRIPLES, [[0, 1, 2, 2]]), offsets=[1]), "bad offset 1"),
    (1, FIVE | {"offsets": [1]}, "bad offset 1"),
    (1, five(piece("K5", [*TRIPLES, [0, 1, 2, -1]])), "negative"),
    (1, five(piece("K5", TRIPLES, [[0, 1, 2, -1]])), "negative"),
    (1, five(piece("K5", TRIPLES, start=-1), offsets=[-1]), "negative"),
    (1, five(piece("K5", [*TRIPLES, [4, 2, 0, 0]])), "a triangle is repeated"),
    (1, five(piece("K5", TRIPLES, [[0, 1, 2, 0], [2, 1, 0, 0]])), "a triangle is repeated"),
    (1, five(piece("K5", [*TRIPLES, [0, 1, 1, 0]])), "no edge 1, 1"),
    (1, five(piece("K5", [*TRIPLES, [0, 1, 5, 0]])), "no edge 0, 5"),
    (1, filled(9, piece("2K5", [[3, 4, 5, 0]]), [BLOCK, [4, 5, 6, 7, 8]]), "no edge 3, 5"),
    (1, filled(13, piece("fan", [[0, 1, 5, 1]]), FAN), "no edge 1, 5"),
    (1, filled(13, piece("fan"), [*FAN[:4], [3, 5, 11, 12]]), "site 0 does not fit"),
    (1, filled(13, piece("fan"), FAN[:4]), "site 0 does not fit"),
    (1, FIVE | {"blocks": [[0, 1, 2, 3, 3]]}, "bad points in block 0"),
    (1, FIVE | {"blocks": [[*BLOCK, 4]]}, "bad points in block 0"),
    (1, FIVE | {"blocks": [[0, 1, 2, 3, 5]]}, "bad points in block 0"),
    (1, FIVE | {"blocks": [BLOCK] * 2}, "20 pairs in blocks, not C(5, 2)"),
    (1, system(6, FIVE["pieces"], [BLOCK, *([x, 5] for x in BLOCK)]), "left over"),
    (1, five(piece("K5", TRIPLES[:2])), "2 terms cannot make 9 positive sums"),
    (1, FIVE | {"placement": [1]}, "a placement is out of range"),
    (1, FIVE | {"offsets": []}, "unequal"),
    (1, five(piece("K" + "9" * 999, TRIPLES)), "site 0 does not fit"),
    (1, FIVE | {"claim": "SBTS(5) exists"}, "wrong claim"),
    (1, system(2, [piece("K2")], [[0, 1]]), "wrong claim"),
    (1, system(6, FIVE["pieces"], [BLOCK]), "10 pairs in blocks, not C(6, 2)"),
    *((2, five(piece(host)), "host may not be") for host in ("K1", "K05", "K0", "J3", "3K5")),
    (2, five(piece("K5", [[0, 1, 2]])), "bad length"),
    (2, FIVE | {"n": 5}, "must have the keys"),
    (2, system(10_001, FIVE["pieces"], [BLOCK]), "over the limit"),
]
LARGE = whole_group(11)  # Its least hypercube has 11^11 lines.
# Its sums f + g are right, but the shifts reach only half of the group.
HALF = labelling([2, 2], [[0, 0], [0, 1]], [0, 2, 4, 6], [0, 1, 0, 1])
BAD_LABELLINGS = [
    (1, SQUARE | {"f": [0, 3]}, "g(u + a) are not 0..3"),
    (1, SQUARE | {"f": [1, 3], "g": [-1, 0]}, "negative"),
    (1, SQUARE | {"f": [0, 2, 4]}, "bad U, f, g"),
    (1, SQUARE | {"g": [0]}, "bad U, f, g"),
    (1, labelling([], [[], []], [0], [0]), "bad U, f, g"),
    (1, labelling([1, 2], [[0, 0], [0, 1]], [0, 2], [0, 1]), "bad U, f, g"),
    (1, SQUARE | {"shifts": [[0], [3]]}, "points of U"),
    (1, SQUARE | {"shifts": [[0], [1, 0]]}, "points of U"),
    (1, labelling([2], [[0]], [0, 1], [0, 0]), "not 2 or more"),
    (1, SQUARE | {"claim": SQUARE["claim"].replace("of 2", "of 1")}, "wrong claim"),
    (1, HALF, "do not generate U"),
    (1, LARGE | {"g": [1, *LARGE["g"][1:]]}, "g(u + a) are not 0..120"),
    (1, LARGE | {"claim": SQUARE["claim"]}, "wrong claim"),
    (2, SQUARE | {"f": [0, 2.0]}, "bad value"),
    (2, SQUARE | {"d": 2}, "must have the keys"),
]


@pytest.mark.parametrize(
    ("status", "content", "reason"),
    [pytest.param(*case, id=case[2]) for case in BAD_SYSTEMS + BAD_LABELLINGS],
)
def test_bad_certificate_alone_and_in_a_bundle_of_cubes(tmp_path, status, content, reason):
    expect(status, reason, write(tmp_path / "c.json", content))
    expect(status, reason, make_bundle(tmp_path / "bundle", {"c.json": content}))


@pytest.mark.parametrize(
    ("content", "said"),
    [
        (SQUARE, "in the list [(2, 2)]."),
        (doubling(6), "in the list [(6, 2)]."),
        (whole_group(3), "in the list [(3, 3)]."),
        (whole_group(2, 2), "in the list [(4, 2)]."),
    ],
)
def test_true_labelling(tmp_path, content, said):
    assert "not verified" not in expect(0, said, write(tmp_path / "c.json", content))


def test_only_what_was_expanded_is_verified(tmp_path):
    # The hypercubes of doubling(13) and doubling(14) have 53,248 and 114,688 lines.
    paths = [write(tmp_path / f"{d}.json", doubling(d)) for d in (13, 14)]
    for argv in (paths, paths[::-1]):
        assert expect(0, "", "--max-order", 2, *argv).splitlines()[:2] == [
            "verified: 1 hypercube(s); SBH(d, n) exists for every (d, n) in the list [(13, 2)].",
            "left out: 1 hypercube(s), too large to expand: (d, n) in the list [(14, 2)].",
        ]


def test_a_labelling_too_large_to_expand(tmp_path):
    expect(2, "nothing verified", write(tmp_path / "large.json", LARGE))
    expect(2, "small enough", hypercubes(tmp_path / "only", [LARGE], [[11, 11]], [[11, 11]]))
    said = expect(0, "verified: 2 cube", make_bundle(tmp_path / "cubes", {"c.json": LARGE}))
    assert "too large to expand: (d, n) in the list [(11, 11)]" in said
    assert "SBH(d, n) exists" not in said


def test_the_expansion_does_not_rest_on_the_quick_test(tmp_path):
    false = doubling(7) | {"f": [1, *doubling(7)["f"][1:]]}  # It has 448 sums f + g.
    expect(1, "g(u + a) are not", "--max-order", 5, write(tmp_path / "c.json", false))
    expect(1, "line sums are not 0..447", "--max-order", 4, tmp_path / "c.json")


def test_a_long_list_is_cut_short(tmp_path):
    contents = [SQUARE, *map(whole_group, range(7, 37))]
    said = expect(0, "left out: 30 hyp", hypercubes(tmp_path, contents, [[2, 2]], [[2, 2]]))
    assert "(25, 25), (26, 26)] and more." in said
    assert len(said.splitlines()) == 5


def test_other_kinds_claim_no_order(tmp_path):
    folder = make_bundle(tmp_path, {"a.json": FIVE, "b.json": FIVE, "c.json": SQUARE})
    said = expect(0, "verified: 2 triple system(s)", folder)
    assert said.startswith("verified: 2 cube(s); SBC(n) exists for every n in the list [2, 4].\n")
    assert "SBH(d, n) exists for every (d, n) in the list [(2, 2)]." in said


@pytest.mark.parametrize(
    ("contents", "orders", "status", "reason"),
    [
        ([FIVE, TWO, TWO], [[5, 5]], 0, "SBTS(v) exists for every v in 5..5"),
        ([FIVE], [[5, 6]], 1, "unmatched: [6]"),
        ([FIVE], [[6, 6]], 1, "unmatched: [5, 6]"),
        ([FIVE, FIVE], [[5, 5]], 1, "doubled"),
        ([TWO], [[2, 2]], 1, "unmatched: [2]"),
    ],
)
def test_bundle_of_triple_systems(tmp_path, contents, orders, status, reason):
    expect(status, reason, bundle_of(tmp_path, contents, theorem="triple-systems", orders=orders))


THREE = [SQUARE, whole_group(3), doubling(3)]


@pytest.mark.parametrize(
    ("contents", "dimensions", "not_known", "status", "reason"),
    [
        (THREE, [[2, 3]], [[3, 5]], 0, "not expanded; 2 are impossible, 1 not known"),
        ([*THREE, LARGE, TWO], [[2, 2]], [], 0, "2 are impossible, 0 not known"),
        (THREE, [[2, 3]], [], 1, "wrong not_known"),
        (THREE[:2], [[2, 3]], [[3, 5]], 1, "wrong not_known"),
        (THREE, [[2, 3]], [[3, 5], [3, 6]], 1, "wrong not_known"),
        (THREE, [[2, 3]], [[2, 3], [3, 5]], 1, "wrong not_known"),
        (THREE, [[2, 3]], [[3, 5], [3, 7]], 1, "wrong not_known"),
        (THREE, [[4, 4]], [[4, 2], [4, 4], [4, 6]], 1, "no cell is covered"),
        (THREE, [[2, 3]], [[3, 5], [3, 5]], 2, "does not increase"),
        (THREE, [[2, 3]], [[3]], 2, "bad length"),
        (THREE, [[1, 3]], [], 2, "not increasing ranges"),
        (THREE, [], [], 2, "not increasing ranges"),
        (THREE, [[2, 10**15]], [], 2, "not increasing ranges"),
        (THREE, [[2, 20_002]], [], 2, "too many cells"),
    ],
)
def test_bundle_of_hypercubes(tmp_path, contents, dimensions, not_known, status, reason):
    expect(status, reason, hypercubes(tmp_path, contents, dimensions, [[2, 6]], not_known))


def test_the_committed_bundle(hundred):
    said = expect(0, "triple system(s)", hundred)
    assert said.startswith("verified: 99 cube(s); SBC(n) exists for every n in 2..100.\n")


def test_systems_agree_with_the_definition(tmp_path):
    """Move one unit of weight, and compare with pair sums taken from the whole system."""
    verdicts, rng = set(), random.Random(0)
    for _ in range(200):
        weights = Counter({(x, y, z): w for x, y, z, w in TRIPLES})
        weights[rng.choice(sorted(weights))] -= 1
        weights[rng.choice(list(combinations(BLOCK, 3)))] += 1
        sums = [sum(w for t, w in weights.items() if {*e} < {*t}) for e in combinations(BLOCK, 2)]
        content = five(piece("K5", [[*t, w] for t, w in weights.items()]))
        status = main([str(write(tmp_path / "c.json", content))])
        assert status == (sorted(sums) != list(range(10))), json.dumps(content)
        verdicts.add(status)
    assert verdicts == {0, 1}


def test_small_labellings_agree_with_their_sums(tmp_path):
    verdicts = set()
    for f0, f1, g0, g1 in product(range(3), repeat=4):
        status = main([str(write(tmp_path / "c.json", SQUARE | {"f": [f0, f1], "g": [g0, g1]}))])
        rows_and_columns = [f0 + g1, g0 + f1, f0 + g0, g1 + f1]
        assert status == (sorted(rows_and_columns) != [0, 1, 2, 3])
        verdicts.add(status)
    assert verdicts == {0, 1}
