"""Labellings, the hypercubes that they lift to, and which of them serves each cell."""

from collections import Counter
from dataclasses import replace
from functools import cache
from importlib import import_module
from itertools import islice, product
from math import lcm

import numpy as np
import pytest

import sbc
from proofs.hypercubes import CHAPTERS, recipes, search, theorem
from proofs.hypercubes.derivation import explanation
from proofs.hypercubes.doubling import by_steps, doubling
from proofs.hypercubes.found import found
from proofs.hypercubes.lifting import generated, lift, path
from proofs.hypercubes.product import product as times
from proofs.hypercubes.whole_group import whole_group
from proofs.hypercubes.zigzag import zigzag
from sbc.errors import HypothesisError, Impossible, InputError, NotKnown
from sbc.objects import Labelling
from sbc.objects import hypercube as objects


def is_hypercube(dense, d, n, start=0):
    sums = sorted(total for axis in range(d) for total in dense.sum(axis).ravel().tolist())
    expected = list(range(start, start + d * n ** (d - 1)))
    return dense.shape == (n,) * d and dense.min() >= 0 and sums == expected


def is_labelling(labelling):
    elements = list(product(*map(range, labelling.group)))
    f, g = (dict(zip(elements, values, strict=True)) for values in (labelling.f, labelling.g))
    sums = [
        f[u] + g[tuple((x + y) % m for x, y, m in zip(u, a, labelling.group, strict=True))]
        for u in elements
        for a in labelling.shifts
    ]
    return min(labelling.f + labelling.g) >= 0 and sorted(sums) == list(range(len(sums)))


CELLS = {
    "doubling": [(2, 2), (2, 10), (3, 4), (4, 6), (5, 4), (6, 4), (8, 2), (9, 4), (12, 2)],
    "whole-group": [(3, 3), (3, 9), (5, 5), (7, 7), (9, 3)],
    "zigzag": [(3, 5), (3, 7), (3, 35), (5, 11), (5, 13)],
    "product": [(9, 5)],
    "search": [(5, 3), (5, 7), (5, 9), (7, 3), (7, 5)],
}


@pytest.mark.parametrize(("case", "d", "n"), [(c, *cell) for c in CELLS for cell in CELLS[c]])
def test_naive_sums_confirm_each_case(case, d, n):
    cube = theorem.hypercube(d, n)
    assert (cube.case, theorem.case(d, n), cube.d, cube.n) == (case, case, d, n)
    assert is_hypercube(cube.to_numpy(), d, n)


@pytest.mark.parametrize(
    ("labelling", "d", "n"),
    [
        (times(doubling(2), doubling(2)), 4, 4),
        (times(doubling(2), whole_group(3)), 6, 6),
        (times(doubling(3), doubling(4)), 12, 2),
        (zigzag(2, 4), 2, 8),
        (zigzag(4, 8), 4, 8),
        (whole_group(4), 4, 2),
        (whole_group(6), 6, 6),
    ],
    ids=repr,
)
def test_naive_sums_confirm_what_the_theorem_passes_over(labelling, d, n):
    assert is_hypercube(lift(labelling, n).to_numpy(), d, n)


def test_the_zigzag_works_exactly_where_it_says():
    for d, n in product(range(1, 13), range(1, 40)):
        if d >= 2 and n >= 2 * d - 1 and (d % 2 or n % 2 == 0):
            assert is_labelling(zigzag(d, n)), (d, n)
        else:
            with pytest.raises(HypothesisError, match="the zigzag needs"):
                zigzag(d, n)


def test_doubling_keeps_the_middle_sums_for_its_last_shift():
    for d in range(2, 9):
        v = 2 ** (d - 1)
        assert sorted(doubling(d).sums()[-1]) == list(range((d - 1) * v // 2, (d + 1) * v // 2))


@pytest.mark.parametrize("start", [1, 2**63 - 5 * 3**4, 2**63 - 5 * 3**4 + 1, 10**30])
def test_any_start(start):
    cube = theorem.hypercube(5, 3, start)
    dense = cube.to_numpy()
    assert is_hypercube(dense, 5, 3, start)
    assert cube.line_sums().tolist() == [dense.sum(axis).tolist() for axis in range(5)]


def test_the_cells_are_the_nonzero_ones_in_order_however_they_are_chunked(monkeypatch):
    cube = theorem.hypercube(4, 6)
    dense = cube.to_numpy()
    monkeypatch.setattr(objects, "COORDINATES_AT_ONCE", 50)
    assert list(cube.cells()) == [(*x, dense[tuple(x)]) for x in np.argwhere(dense).tolist()]


@pytest.mark.parametrize(("d", "n"), [(3, 9), (4, 4), (5, 9), (7, 3), (9, 3)])
def test_the_lower_cells_with_one_image_are_numbered_in_order(d, n):
    cube = theorem.hypercube(d, n)
    labelling, dense, seen = cube.labelling, cube.to_numpy(), Counter()
    f = dict(zip(product(*map(range, labelling.group)), labelling.f, strict=True))
    lower = np.argwhere(np.indices(dense.shape).sum(axis=0) % n == 0)
    for x, u in zip(
        map(tuple, lower), map(tuple, lower @ labelling.shifts % labelling.group), strict=True
    ):
        assert dense[x] == f[u] + seen[u] * d * len(f)
        seen[u] += 1


def test_a_vast_hypercube_streams_but_is_never_dense():
    cube = theorem.hypercube(15, 99)
    assert [sum(cell[:-1]) % 99 in (0, 1) for cell in islice(cube.cells(), 500)] == [True] * 500
    for dense in (cube.to_numpy, cube.line_sums):
        with pytest.raises(InputError, match=r"about 10\^(30 cells|29 line sums)"):
            dense()


@pytest.mark.parametrize(
    ("labelling", "n", "message"),
    [
        (zigzag(3, 5), 7, "7 is not a multiple"),
        (zigzag(3, 5), 0, "0 is not a multiple"),
        (replace(doubling(2), f=(0, 1)), 2, "no sum .* is 3"),
        (replace(doubling(2), f=(-1, 1), g=(1, 2)), 2, "negative"),
        (Labelling("search", (4,), ((0,), (2,)), (0, 4, 2, 6), (0, 0, 1, 1)), 4, "2 of the 4"),
    ],
)
def test_lifting_names_the_hypothesis_that_fails(labelling, n, message):
    with pytest.raises(HypothesisError, match=message):
        lift(labelling, n)


def test_the_subgroup_that_the_differences_generate():
    group = (4, 6)
    for a, b in product(product(*map(range, group)), repeat=2):
        span = {
            ((i * a[0] + j * b[0]) % 4, (i * a[1] + j * b[1]) % 6)
            for i, j in product(range(12), repeat=2)
        }
        shifts = tuple((x + 1, y + 1) for x, y in ((0, 0), a, b))
        assert generated(Labelling("search", group, shifts, (), ())) == len(span)


def test_every_cell_has_a_case_or_is_impossible():
    for d, n in product(range(2, 26), range(1, 101)):
        impossible = n == 1 or (d % 2, n % 2) == (0, 1)
        assert theorem.case(d, n) in (["impossible"] if impossible else theorem.CASES), (d, n)
        assert (theorem.entry_for(d, n) is None) == impossible


def test_the_valley_has_only_the_cells_that_no_labelling_can_be_written_for():
    valleys = [
        cell for cell in product(range(2, 13), range(1, 101)) if theorem.case(*cell) == "valley"
    ]
    assert valleys == [(11, n) for n in (3, 5, 7, 9, 13, 15, 17, 19)]
    assert theorem.recipe_for(343, 11).sums > recipes.MOST_SUMS
    assert theorem.entry_for(343, 11).path == "valleys/d343-n011.json"


@cache
def periods(d):
    """Every odd period below 100 that the constructions give for an odd d, by brute force."""
    reached = {m for e, m in found() if e == d} | set(range(2 * d - 1, 100, 2))
    reached.add(whole_group(d).period)
    for e in range(3, d, 2):
        if d % e == 0:
            reached |= {lcm(a, b) for a in periods(e) for b in periods(d // e)}
    return reached


@pytest.mark.parametrize("d", [*range(3, 46, 2), 55, 99, 105, 121, 165])
def test_the_least_period_is_taken_and_products_are_used_wherever_they_reach(d):
    for n in range(3, 100, 2):
        least = min((m for m in periods(d) if n % m == 0), default=None)
        entry = theorem.labelling_entry(d, n)
        assert (entry and entry.path) == (least and path(d, least)), n
        if entry:
            assert entry.statement == theorem.statement_for(d, least).name


@pytest.mark.parametrize(("d", "n"), [(15, 3), (15, 7), (21, 5), (27, 5), (33, 11), (35, 3)])
def test_products_in_dimensions_too_large_to_expand(d, n):
    labelling = theorem.hypercube(d, n).labelling
    assert (labelling.case, labelling.d, labelling.period) == ("product", d, n)
    assert is_labelling(labelling)


def test_a_path_has_one_content_in_every_bundle():
    chapters = [import_module(f"proofs.hypercubes.{name}") for name in CHAPTERS]
    entries = [entry for chapter in chapters for entry in chapter.entries()]
    assert len({entry.path for entry in entries}) == len(entries) > len(found())
    for entry in (entry for entry in entries if entry.path.startswith("labellings/")):
        [labelling] = entry.arguments
        assert is_labelling(labelling) and generated(labelling) == labelling.size
        planned = theorem.certificate(recipes.with_period(labelling.d, labelling.period))
        assert planned.to_bytes() == entry.build().to_bytes()


@pytest.mark.parametrize("ask", [theorem.hypercube, explanation])
def test_an_impossible_cell_is_refused_with_the_reason(ask):
    with pytest.raises(Impossible, match=r"no SBH\(4, 3\) exists"):
        ask(4, 3)


def test_a_labelling_that_is_not_known_is_not_called_impossible():
    with pytest.raises(NotKnown, match=r"no labelling for an SBH\(11, 3\)") as raised:
        theorem.by_labelling(11, 3)
    assert not isinstance(raised.value, Impossible)


@pytest.mark.parametrize("ask", [theorem.hypercube, theorem.entry_for])
@pytest.mark.parametrize(
    ("d", "n", "message"),
    [(5003, 5003, "25,030,009 sums, and the limit"), (1009, 1001, "the limit is n = 1,000")],
)
def test_what_is_too_large_to_build_is_refused_with_the_limit(ask, d, n, message):
    with pytest.raises(InputError, match=message):
        ask(d, n)
    assert ".json" not in explanation(d, n)


@pytest.mark.parametrize(("d", "n"), [(2, 2), (3, 6), (6, 4), (11, 2)])
def test_a_doubling_held_as_steps_gives_the_same_array(d, n):
    assert np.array_equal(lift(by_steps(d), n).to_numpy(), lift(doubling(d), n).to_numpy())


def test_a_doubling_is_held_as_steps_from_dimension_20_on():
    assert [theorem.entry_for(d, 6).path for d in (19, 20)] == [
        "labellings/d19-m002.json",
        "doublings/d20.json",
    ]
    assert sbc.check(sbc.certify(sbc.build_hypercube(10_000, 2))).claims == [
        "SBH(10000, n) exists for every multiple n of 2"
    ]


def test_enormous_orders_are_explained():
    assert "from the period 3 " in explanation(7, 3**2000)
    assert "Z_2^9998: doubling" in explanation(9999, 10**999)
    prime = 10**30 + 57
    assert f"zigzag, as {prime} >= 2*11 - 1" in explanation(11, prime)
    assert "labellings/" not in explanation(11, prime)


def test_the_search_finds_dimension_7_again():
    labelling = search.dimension_seven(5)
    assert (labelling.d, labelling.period, generated(labelling)) == (7, 5, 25)
    assert is_labelling(labelling)
