"""Which certificate covers a cell of the grid, and what it costs to find out."""

import tracemalloc

import pytest
from checker_kit import COLUMNS, check, edit, real, seal, valid

from sbc import checker

DOUBLING, VALLEY = "doublings/d03.json", "valleys/d09-n003.json"
BY_VALLEY = "valley", "Valley", "3 wide and 0 narrow tiles"


def grid(folder, files, d, orders, *rows):
    """A bundle of one dimension. Each row is an order, its credit and its certificate."""
    claims = {"theorem": "hypercubes", "dimensions": [[d, d]], "not_known": []}
    claims["orders"] = [[n, n] for n in orders]
    table = [
        dict(zip(["d", *COLUMNS], [d, n, *credit, "verified", path, []], strict=True))
        for n, credit, path in rows
    ]
    return seal(folder, files, claims, table)


def covering(folder):
    return [(row.n, row.status, row.certificate) for row in checker.check_bundle(folder).rows]


@pytest.mark.parametrize(("d", "group"), [(2, "Z2"), (3, "Z2^2"), (60, "Z2^59")])
def test_a_doubling_covers_every_even_order(d, group, tmp_path):
    rows = [(n, ("doubling", "Lifting", group), "a.json") for n in (2, 4, 10)]
    grid(tmp_path, {"a.json": valid(f"doubling-{d}")}, d, [2, 4, 10], *rows)
    assert checker.check_bundle(tmp_path).problems == []


def test_of_a_doubling_and_a_labelling_of_period_2_the_first_listed_covers(tmp_path):
    files = {"a.json": valid("doubling-3"), "b.json": real("labellings/d03-m002.json")}
    assert covering(grid(tmp_path / "a", files, 3, [6])) == [(6, "verified", "a.json")]
    files = dict(reversed(files.items()))
    assert covering(grid(tmp_path / "b", files, 3, [6])) == [(6, "verified", "b.json")]


def test_the_least_period_covers_wherever_it_is_listed(tmp_path):
    files = {f"{m}.json": real(f"labellings/d03-m00{m}.json") for m in (7, 5, 3)}
    assert covering(grid(tmp_path, files, 3, [7, 25, 35, 105])) == [
        (7, "verified", "7.json"),
        (25, "verified", "5.json"),
        (35, "verified", "5.json"),
        (105, "verified", "3.json"),
    ]


def test_a_valley_covers_its_own_cell_and_no_multiple(tmp_path):
    files = {"a.json": valid("valley-9-3"), "b.json": valid("valley-with-a-zero-cell")}
    grid(tmp_path / "one", files, 9, [3], (3, BY_VALLEY, "a.json"))
    assert checker.check_bundle(tmp_path / "one").problems == []
    grid(tmp_path / "two", files, 9, [3, 9], (3, BY_VALLEY, "a.json"), (9, BY_VALLEY, "a.json"))
    assert checker.check_bundle(tmp_path / "two").problems == [
        "manifest.json: orders: no certificate for (d, n) = (9, 9)"
    ]


def test_a_valley_counts_its_narrow_tiles(tmp_path):
    credit = "valley", "Valley", "2 wide and 5 narrow tiles"
    grid(tmp_path, {"a.json": valid("valley-11-3")}, 11, [3], (3, credit, "a.json"))
    assert checker.check_bundle(tmp_path).problems == []


def test_a_labelling_covers_before_a_valley(tmp_path):
    files = {"a.json": valid("valley-9-3"), "b.json": real("labellings/d09-m003.json")}
    assert covering(grid(tmp_path, files, 9, [3])) == [(3, "verified", "b.json")]


def test_a_cell_with_a_valley_is_not_open(tmp_path):
    grid(tmp_path, {VALLEY: valid("valley-9-3")}, 9, [3], (3, BY_VALLEY, VALLEY))
    edit(tmp_path / "manifest.json", lambda manifest: manifest.update(not_known=[[9, 3]]))
    assert checker.check_bundle(tmp_path).problems == [
        "manifest.json: orders: not_known has cells that are settled or not claimed: (9, 3)"
    ]


def test_a_broken_file_is_shown_in_the_cells_that_its_name_suggests(tmp_path):
    files = {DOUBLING: {}, VALLEY: {}, f"{DOUBLING}.old": {}, "doublings/d09.json.old": {}}
    assert covering(grid(tmp_path / "a", files, 3, [2, 3, 4])) == [
        (2, "malformed", DOUBLING),
        (3, "missing", ""),
        (4, "malformed", DOUBLING),
    ]
    assert covering(grid(tmp_path / "b", files, 9, [2, 3, 9])) == [
        (2, "missing", ""),
        (3, "malformed", VALLEY),
        (9, "missing", ""),
    ]


@pytest.mark.parametrize(
    ("name", "limit", "witness"),
    [
        ("doubling-60", 60, "dimension 60 is over the limit of 59"),
        ("valley-11-3", 11, "dimension 11 is over the limit of 10"),
    ],
)
def test_the_limit_on_the_dimension(name, limit, witness):
    assert check(valid(name), max_order=limit).ok
    report = check(valid(name), max_order=limit - 1)
    assert (report.exit_status, report.faults[0].witness) == (2, f"{witness}; see --max-order")


def test_the_limit_on_the_order_of_a_valley():
    content = valid("valley-9-3")
    content["columns"] *= 5
    assert check(content, max_order=14).faults[0].witness.startswith("order 15 is over the limit")


def test_the_names_of_missing_files_cost_no_more_than_the_claimed_cells(tmp_path):
    listed = [{"path": f"labellings/d{d}-m1.json", "sha256": "0" * 64} for d in range(2, 102)]
    grid(tmp_path, {}, 3, [10_000])
    edit(tmp_path / "manifest.json", lambda manifest: manifest.update(files=listed))
    tracemalloc.start()
    try:
        assert covering(tmp_path) == [(10_000, "missing", "labellings/d3-m1.json")]
        _, peak = tracemalloc.get_traced_memory()
    finally:
        tracemalloc.stop()
    assert peak < 10**7  # a million cells, one for each name and order, would take ten times this


def test_the_divisors_increase():
    for n in range(1, 200):
        assert checker.grid.divisors(n) == [m for m in range(1, n + 1) if n % m == 0]


def test_the_facts_that_each_kind_shows():
    facts = checker.facts
    assert check(valid("doubling-60")).shown == {facts.HypercubesExist(60, 2), facts.Doubling(60)}
    assert check(valid("valley-11-3")).shown == {facts.Valley(11, 3)}
