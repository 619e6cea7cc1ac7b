"""The cubes of Theorem 4.1, summed naively, and the gadgets against the printed page."""

import json
from collections import Counter
from pathlib import Path

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from naive import dense_cube, is_cube

import sbc
from proofs import gadgets, k444, order_11, product, theorem

PRINTED_SUMS = json.loads((Path(__file__).parent / "printed-sums.json").read_text())


@pytest.mark.parametrize("n", range(2, 101))
def test_each_committed_certificate_describes_a_cube(n, hundred):
    dense = dense_cube(json.loads((hundred / f"cubes/sbc-{n:03}.json").read_text()))
    assert is_cube(dense)
    assert np.array_equal(sbc.build_cube(n).to_numpy(), dense)


def test_each_order_falls_under_the_stated_case(hundred_report):
    orders = {}
    for row in hundred_report.rows:
        assert row.status == "verified"
        orders.setdefault(row.case, []).append(row.n)
    assert orders == {
        "explicit": [2, 3, 5],
        "product": [4, 6, 8, 9, 10, 14, 18, 22],
        "marked-design": [7, 11, 13, 17],
        "point-deletion": [12, 15, 16, 19, 20, 21, *range(23, 101)],
    }


@pytest.mark.parametrize("n", [101, 218, 219, 220, 883, 884])
def test_orders_where_the_method_changes(n):
    cube = sbc.build_cube(n)
    assert np.array_equal(np.sort(cube.line_sums(), axis=None), np.arange(3 * n * n))
    assert sbc.check(sbc.certify(cube)).ok


@pytest.mark.parametrize("host", PRINTED_SUMS)
def test_the_tables_have_the_printed_bold_sums(host):
    entries = gadgets.printed_tables()[host]
    span = range(gadgets.table(host).host.order)

    def sums(cell):
        lines = [[[entries.get(cell(a, b, t)) for t in span] for b in span] for a in span]
        return [[sum(filter(None, w)) if set(w) != {None} else None for w in row] for row in lines]

    assert PRINTED_SUMS[host] == {
        "rows": sums(lambda layer, row, t: (layer, row, t)),
        "columns": sums(lambda layer, column, t: (layer, t, column)),
        "pillars": sums(lambda row, column, t: (t, row, column)),
    }
    assert set(entries) == set(gadgets.table(host).host.triangles)


@pytest.mark.parametrize("host", k444.gadget_hosts())
def test_each_gadget_has_consecutive_sums_and_a_decomposition(host):
    gadget = k444.gadget(host)
    edges = gadget.host.edges
    assert sorted(gadget.edge_sums().values()) == list(range(len(edges)))
    assert sorted(e for t in gadget.decomposition for e in gadget.host.sides(t)) == list(edges)


@given(st.integers(2, 13), st.integers(1, 5))
def test_lemma_2_1_for_any_m_and_n(n, m):
    cube = product.product(sbc.build_cube(n), m)
    assert is_cube(cube.to_numpy())
    assert sbc.check(sbc.certify(cube)).claims == [
        f"SBC({m * n}) exists, with line sums 0..{3 * (m * n) ** 2 - 1}"
    ]


def test_lemma_2_1_needs_a_whole_cube_from_zero():
    with pytest.raises(sbc.HypothesisError, match="whole cube"):
        product.product(gadgets.table("J3"), 2)
    with pytest.raises(sbc.HypothesisError, match="start at 0"):
        product.product(sbc.build_cube(2, start=1), 2)


@given(st.integers(2, 14), st.integers(0, 10**30) | st.integers(2**63 - 700, 2**63 + 10))
def test_a_cube_can_start_anywhere(n, start):
    assert is_cube(sbc.build_cube(n, start).to_numpy(), start)


def test_the_repair_keeps_the_design_and_moves_only_marks():
    repaired = order_11.marked()
    assert [m.block for m in repaired] == [m.block for m in order_11.PRINTED]
    assert Counter(m.host for m in repaired) == {"J3": 6, "J4": 3, "K3xK4": 3, "K(2,2,2)": 1}
    assert "K3xK3 both have sum" in sbc.check(sbc.certify(order_11.as_printed())).problems[0]


@pytest.mark.parametrize("n", [*range(2, 130), 219, 220, 500, 1000])
def test_gadgets_are_counted_right_without_building(n):
    built = {gadget.host.name: len(sites) for gadget, sites in theorem.cube(n).batches}
    assert theorem.gadget_counts(n) == built
