"""The fingerprints by which a citation is matched to a part: equal just when the objects are."""

import random
from itertools import combinations

import numpy as np
from checker_kit import check, valid

from sbc.checker import blocks, hosts


def provided(content):
    return check(content).verdicts[0].finding.provides


def test_a_listed_host_in_any_order():
    content, rng = valid("gadget-on-listed-edges"), random.Random(1)
    before = provided(content)
    for _ in range(10):
        rng.shuffle(content["gadget"]["host"])
        assert provided(content) == before
    edges = list(combinations(range(20), 2))  # enough to collide in a hash table
    assert hosts.host_of(edges, 20).key == hosts.host_of(edges[::-1], 20).key


def test_blocks_of_two_points_in_any_order():
    content = valid("design-affine-plane-2")
    assert provided(content | {"blocks": content["blocks"][::-1]}) == provided(content)


def test_block_sizes_in_any_order():
    short, long = np.array([[0], [10]]), np.arange(10)[:, None]
    assert blocks.design_part(11, [short, long]) == blocks.design_part(11, [long, short])


def test_the_same_points_cut_into_other_blocks():
    pairs, triples = np.arange(6).reshape(2, 3), np.arange(6).reshape(3, 2)
    assert blocks.design_part(6, [pairs]) != blocks.design_part(6, [triples])
