"""The four rules that are taken on trust, each on instances that the bundle does not hold."""

import json
from math import gcd

import pytest
from hypothesis import given
from hypothesis import strategies as st
from naive import is_cube, is_design, is_transversal

import sbc
from proofs.cyclic_td import cyclic_td
from proofs.pbd import is_good, pbd, row_for
from proofs.point_deletion import delete_point
from proofs.truncate_and_fill import Row, truncate_and_fill
from sbc.objects import Design


def prime_to_six(most):
    return [m for m in range(1, most) if gcd(m, 6) == 1]


@given(st.sampled_from(prime_to_six(90)))
def test_the_cyclic_td(m):
    assert is_transversal(cyclic_td(m), m)


@pytest.mark.parametrize("m", [2, 3, 4, 9, 10])
def test_the_cyclic_td_needs_its_hypothesis(m):
    blocks = [[*((x + i * y) % m for i in range(5)), y] for x in range(m) for y in range(m)]
    assert not is_transversal(blocks, m)
    with pytest.raises(sbc.HypothesisError, match="gcd"):
        cyclic_td(m)


@st.composite
def rows(draw):
    e = draw(st.integers(0, 1))
    m = draw(st.sampled_from([m for m in prime_to_six(38) if m > 1 and is_good(m + e)]))
    sizes = st.sampled_from([size for size in range(m + 1) if is_good(size + e)])
    b, a = sorted([draw(sizes), draw(sizes)])
    return Row(m, a, b, e)


@given(rows())
def test_truncate_and_fill(row):
    design = truncate_and_fill(row, pbd)
    assert is_design(row.v, design.blocks, {4, 5, 6})
    assert sbc.check(sbc.certify(design)).ok


@given(st.sampled_from([v for v in range(4, 60) if is_good(v)]), st.randoms(use_true_random=True))
def test_deleting_any_point_of_any_design(v, random):
    name = random.sample(range(v), v)
    blocks = [random.sample([name[p] for p in block], len(block)) for block in pbd(v).blocks]
    cube = delete_point(Design.from_blocks(v, blocks))
    assert cube.n == v - 1
    assert is_cube(cube.to_numpy())
    assert sbc.check(sbc.certify(cube)).ok


@given(v=st.integers(24, 400) | st.integers(24, 10**40))
def test_strong_induction_brings_any_order_down_to_the_base(hundred, v):
    induction = json.loads((hundred / "induction.json").read_text())
    listed = {row["v"]: Row(*(row[key] for key in "mabe")) for row in induction["rows"]}

    def row_of(u):
        for family in induction["families"]:
            q, rest = divmod(u - family["v"][1], family["v"][0])
            if rest == 0 and q >= family["from"]:
                return Row(*(family[key][0] * q + family[key][1] for key in "mabe"))
        return listed[u]

    waiting = {v}
    while waiting := waiting - set(induction["base"]):
        u = waiting.pop()
        row = row_of(u)
        assert row == row_for(u)  # the certificate describes the designs that are really built
        assert row.v == u > max(row.parts) and row.b <= row.a <= row.m and gcd(row.m, 6) == 1
        waiting |= set(row.parts)
