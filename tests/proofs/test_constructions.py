"""Lemma 2.2 and the other designs, squares and fields, against the definitions."""

import pytest
from naive import is_design, is_transversal

import sbc
from proofs import (
    base_designs,
    finite_fields,
    idempotent,
    latin_decomposition,
    latin_squares,
    pbd,
    square,
    transversal_designs,
)
from sbc.objects import Host

EXCLUDED = [2, 3, *range(7, 13), 14, 15, 18, 19, 23]


def test_lemma_2_2_gives_every_admissible_order():
    for v in sorted(set(range(2, 250)) - set(EXCLUDED)):
        design = sbc.build_design(v)
        assert sbc.check(sbc.certify(design)).ok, v
        assert v > 130 or is_design(v, design.blocks, {4, 5, 6}), v


@pytest.mark.parametrize("v", EXCLUDED)
def test_an_excluded_order_is_called_excluded(v):
    with pytest.raises(sbc.Impossible, match=f"Lemma 2.2 excludes v = {v}"):
        sbc.build_design(v)


def test_the_base_designs_are_just_the_orders_with_no_row():
    without = [v for v in range(7, 400) if pbd.is_good(v) and not pbd.row_for(v)]
    assert without == [*range(32, 49), 50, 51, 55, 67] == sorted(base_designs.base_blocks())


@pytest.mark.parametrize("q", [2, 3, 4, 5, 7, 8, 9, 16, 25, 27, 32, 49, 64, 81])
def test_fields(q):
    assert sbc.check(finite_fields.certificate(q)).claims == [f"GF({q}) exists"]


@pytest.mark.parametrize("q", [2, 3, 4, 5, 7, 8, 9, 16])
def test_planes(q):
    for kind, v, k in (("affine-plane", q * q, q), ("projective-plane", q * q + q + 1, q + 1)):
        design = sbc.build_design(v, kind)
        assert is_design(v, design.blocks, {k})
        assert sbc.check(sbc.certify(design)).ok


@pytest.mark.parametrize(
    ("v", "kind", "reason"),
    [
        (36, "affine-plane", "not a prime power"),
        (10, "affine-plane", "no affine plane has 10 points"),
        (14, "projective-plane", "no projective plane has 14 points"),
        (11, "steiner-triple-system", "1 or 3 mod 6"),
    ],
)
def test_designs_that_are_out_of_reach(v, kind, reason):
    with pytest.raises(sbc.Impossible, match=reason):
        sbc.build_design(v, kind)


@pytest.mark.parametrize("v", [v for v in range(3, 100) if v % 6 in (1, 3)])
def test_steiner_triple_systems(v):
    assert is_design(v, sbc.build_design(v, "steiner-triple-system").blocks, {3})


@pytest.mark.parametrize(("k", "m"), [(4, 3), (5, 4), (6, 5), (4, 12), (5, 20), (6, 40), (9, 8)])
def test_transversal_designs(k, m):
    blocks = transversal_designs.transversal_design(k, m)
    assert blocks.shape == (m * m, k)
    assert is_transversal(blocks, m)


@pytest.mark.parametrize("n", [1, *range(3, 21)])
def test_idempotent_squares_and_their_decompositions(n):
    rows = idempotent.idempotent_square(n)
    assert rows.diagonal().tolist() == list(range(n))
    assert is_transversal(latin_squares.cells(rows), n)
    for host in [Host.tripartite(n), Host.holey(n)][: 1 + (n > 1)]:
        assert sbc.check(latin_decomposition.certificate(host, rows)).ok
        back = latin_decomposition.square_of(host, latin_decomposition.triangles(host, rows))
        assert back == rows.tolist()


def test_there_is_no_idempotent_square_of_order_2():
    with pytest.raises(sbc.Impossible):
        idempotent.idempotent_square(2)


@pytest.mark.parametrize("n", range(2, 30, 2))
def test_squares_exist_for_even_orders_only(n):
    cells = square.square(n)
    sums = [sum(c[2] for c in cells if c[axis] == i) for axis in (0, 1) for i in range(n)]
    assert sorted(sums) == list(range(2 * n))
    with pytest.raises(sbc.Impossible, match="must be even"):
        square.square(n + 1)
