"""What `sbc check-cube` says a cube is, against a naive reading of the definition."""

import json
from itertools import product

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import sbc
from proofs.gadgets import table
from sbc.formats.cubes.reader import find_cube
from sbc.formats.cubes.verdict import judge

TWO = [[[0, 2], [0, 1]], [[6, 5], [4, 4]]]


def verdict_on(cube, start=None):
    return judge(find_cube(json.dumps(np.array(cube, object).tolist()).encode()).content, start)


def holey(host):
    gadget = table(host)
    cube = np.full((gadget.host.order,) * 3, None)
    for x, y, z, w in [(*cell, 0) for cell in gadget.host.triangles] + list(gadget.weights):
        cube[x, y, z] = w
    return cube


def by_definition(cube):
    lines = [line for axis in range(3) for plane in np.moveaxis(cube, axis, 2) for line in plane]
    filled = [[x for x in line if x is not None] for line in lines]
    sums = sorted(sum(line) for line in filled if line)
    consecutive = bool(sums) and sums == list(range(sums[0], sums[0] + len(sums)))
    return consecutive and all(x >= 0 for line in filled for x in line)


@settings(derandomize=True, deadline=None, max_examples=200, database=None)
@given(
    st.sampled_from(["K(2,2,2)", "K(3,3,3)", "J3", "K3xK4"]),
    st.lists(st.tuples(st.integers(0, 63), st.none() | st.integers(-1, 3)), max_size=2),
)
def test_agrees_with_the_definition(host, changes):
    cube = holey(host)
    for place, entry in changes:
        cube.flat[place % cube.size] = entry
    assert verdict_on(cube).ok == by_definition(cube)


@pytest.mark.parametrize("host", ["K3xK4", "K3xK5", "K3xK6", "J3", "J4"])
def test_hosts_are_named_in_every_form(host):
    cube = holey(host)
    cells = product(range(len(cube)), repeat=3)
    for text in (
        str(cube.tolist()),
        "\n\n".join("\n".join(" ".join(map(str, row)) for row in layer) for layer in cube),
        "i,j,k,value\n" + "\n".join(f"{i},{j},{k},{cube[i, j, k]}" for i, j, k in cells),
    ):
        verdict = judge(find_cube(text.replace("None", ".").encode()).content)
        assert verdict.ok
        assert f"Delta_0({host})" in verdict.summary


def test_the_marked_point_may_be_any():
    assert verdict_on(np.roll(holey("J4"), 2, (0, 1, 2))).details == ["The marked point is 2."]
    assert verdict_on(np.roll(holey("J4"), 1, 2)).details[-1] == "The marked point is (0, 0, 1)."


def test_a_general_host():
    cube = np.full((3, 3, 3), None)
    cube[:2, :2, :2] = TWO
    assert "Delta_0(G[6 vertices, 12 edges])" in verdict_on(cube).summary


def test_holes_that_empty_no_line_are_zeros():
    assert "verified: an SBC(2)" in verdict_on([[[None, 2], [0, 1]], TWO[1]]).summary


def test_a_line_of_holes_is_no_edge_but_a_line_of_zeros_is():
    assert (
        "Delta_1(G[6 vertices, 11 edges])" in verdict_on([[[None, 2], [None, 1]], TWO[1]]).summary
    )
    cube = holey("K3xK4")
    cube[0, 0, 1] = 0
    assert not verdict_on(cube).ok


def test_repeated_and_missing_sums_are_named_with_their_lines():
    verdict = verdict_on([TWO[0], [[6, 5], [4, 5]]])
    assert not verdict.ok
    assert verdict.details[:2] == [
        "repeated: 6, on (*, 0, 0), (*, 1, 1)",
        "repeated: 10, on (1, *, 0), (1, *, 1)",
    ]
    assert "missing: 5, 8" in verdict.details


def test_negative_entries_are_rejected_though_the_sums_are_right():
    trade = np.fromfunction(lambda i, j, k: (-1) ** (i + j + k), (2, 2, 2), dtype=int)
    verdict = verdict_on(TWO + trade)
    assert not verdict.ok
    assert verdict.details[0] == "negative entries: -1 at (0, 1, 0)"


@pytest.mark.parametrize("entry", [0, 1, None])
def test_order_one_is_never_accepted(entry):
    assert not verdict_on([[[entry]]]).ok


@pytest.mark.parametrize("excess", [2**62, 2**63, 2**64])
def test_sums_do_not_wrap_around(excess):
    cube = sbc.build_cube(4).to_numpy().astype(object)
    assert f"SBC_{4 * excess}(4)" in verdict_on(cube + excess).summary
    assert not verdict_on(cube + excess, start=0).ok
    cube[0, 0, 0] += excess
    assert not verdict_on(cube).ok
    assert not verdict_on(TWO, start=excess).ok
