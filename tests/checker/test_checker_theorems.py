"""Bundles of triple systems and of hypercubes, written from the format's page."""

import pytest
from checker_kit import COLUMNS, Bundle, check, cite, edit, real, seal, valid

from sbc import checker
from sbc.checker import standalone

STALE = "coverage table: it is stale: its rows are not the claimed orders"


def row(*values, **more):
    return dict(zip(COLUMNS, [*values, []], strict=True)) | more


def problems(folder, status, **options):
    report = checker.check_bundle(folder, **options)
    assert report.exit_status == status
    return report.problems


class Triples:
    def __init__(self):
        parts = [f"pieces/{name}.json" for name in ("fan-from-0", "k4-from-2")]
        self.files = Bundle([], also=[*parts, "designs/pbd-013.json"]).files
        fan = valid("triple-system-13-fan") | {
            "uses": cite(self.files, *parts, "designs/pbd-013.json")
        }
        self.files |= {
            "seven.json": valid("triple-system-7-table"),
            "triple-systems/sbts-013.json": fan,
        }
        self.claims = {"theorem": "triple-systems", "orders": [[7, 7], [13, 13]]}
        ingredients = "PBD(13, {4}); 1 fan from 0, 8 K4 from 2"
        self.rows = [
            row(7, "table", "Tables", "one table", "verified", "seven.json"),
            row(
                13,
                "fan",
                "Pieces, Lemma 2.2",
                ingredients,
                "verified",
                "triple-systems/sbts-013.json",
            ),
        ]

    def write(self, folder):
        return seal(folder, self.files, self.claims, self.rows)


class Grid(Triples):
    """Dimensions 3 and 4, and orders 2 to 6 but for 5 in dimension 3."""

    TWO, THREE, FOUR = "labellings/d03-m002.json", "three.json", "labellings/d04-m002.json"

    def __init__(self):
        self.files = {self.THREE: valid("labelling-whole-group")}
        self.files |= {path: real(path) for path in (self.TWO, self.FOUR)}
        self.claims = {"theorem": "hypercubes", "orders": [[2, 6]], "dimensions": [[3, 4]]}
        self.claims["not_known"] = [[3, 5]]
        by_parity = {
            (3, 0): ("doubling", "Lifting", "Z2^2", "verified", self.TWO),
            (3, 1): ("whole-group", "Lifting", "Z3", "verified", self.THREE),
            (4, 0): ("doubling", "Lifting", "Z2^3", "verified", self.FOUR),
            (4, 1): ("obstruction", "Obstruction", "", "impossible", ""),
        }
        self.rows = [row(n, *by_parity[d, n % 2], d=d) for d in (3, 4) for n in range(2, 7)]
        self.rows[3] = row(5, "", "", "", "not known", "", d=3)


@pytest.mark.parametrize("make", [Triples, Grid])
def test_both_verifiers_accept(make, tmp_path):
    report = checker.check_bundle(make().write(tmp_path))
    assert (report.problems, report.theorem) == ([], make().claims["theorem"])
    assert standalone.main([str(tmp_path)]) == 0


def test_a_cube_covers_no_triple_system_nor_the_reverse(tmp_path):
    bundle = Triples()
    bundle.files = Bundle([7]).files | bundle.files
    assert problems(bundle.write(tmp_path / "both"), 0) == []
    del bundle.files["seven.json"]
    assert problems(bundle.write(tmp_path / "one"), 1) == [
        "manifest.json: orders: no certificate for n = 7"
    ]
    assert standalone.main([str(tmp_path / "one")]) == 1


def test_a_triple_system_cites_its_very_pieces(tmp_path):
    bundle = Triples()
    bundle.files["pieces/k4-from-2.json"]["piece"]["cover"] = []
    bundle.files["pieces/k4-from-2.json"]["claim"] = (
        "K4 has a piece, with edge sums 2..7 and no cover"
    )
    system = bundle.files["triple-systems/sbts-013.json"]
    system["uses"] = cite(bundle.files, *(citation["path"] for citation in system["uses"]))
    [problem] = problems(bundle.write(tmp_path), 1)
    assert problem.endswith("no cited certificate holds the piece on K4 from 2")


def test_an_unreadable_file_is_shown_in_the_rows_that_its_name_suggests(tmp_path):
    (Triples().write(tmp_path / "a") / "triple-systems/sbts-013.json").write_text("")
    assert [r.status for r in checker.check_bundle(tmp_path / "a").rows] == [
        "verified",
        "malformed",
    ]
    (Grid().write(tmp_path / "b") / Grid.FOUR).unlink()
    report = checker.check_bundle(tmp_path / "b")
    assert report.problems == [f"{Grid.FOUR}: bundle: the file is missing"]
    assert [(r.d, r.n) for r in report.rows if r.status == "missing"] == [(4, 2), (4, 4), (4, 6)]


def test_an_unreadable_file_of_another_name_is_shown_in_no_cell(tmp_path):
    bundle, name = Grid(), "labellings/d03-m005.json.old"
    bundle.files[name] = {}
    [problem] = problems(bundle.write(tmp_path), 2)
    assert problem.startswith(name)


def test_a_cell_that_loses_its_labelling_does_not_become_not_known(tmp_path):
    bundle = Grid()
    del bundle.files[Grid.THREE]
    assert problems(bundle.write(tmp_path), 1) == [
        "manifest.json: orders: no certificate for (d, n) = (3, 3)"
    ]
    assert standalone.main([str(tmp_path)]) == 1


def test_a_changed_labelling_fails_its_cells(tmp_path):
    edit(
        Grid().write(tmp_path) / Grid.THREE,
        lambda file: file["uses"].append(cite({"a": 1}, "a")[0]),
    )
    report = checker.check_bundle(tmp_path)
    assert [(r.d, r.n, r.status) for r in report.rows if r.certificate == Grid.THREE] == [
        (3, 3, "rejected")
    ]


def test_the_first_labelling_of_least_period_covers_a_cell(tmp_path):
    bundle = Grid()
    bundle.files["again.json"] = valid("labelling-whole-group-with-f-and-g-exchanged")
    bundle.files["other-dimension.json"] = valid("labelling-search")
    assert problems(bundle.write(tmp_path), 0) == []


@pytest.mark.parametrize("cell", [[3, 4], [4, 5], [5, 5]])
def test_only_an_open_cell_is_not_known(cell, tmp_path):
    bundle = Grid()
    bundle.claims["not_known"] = sorted([[3, 5], cell])
    witness = f"not_known has cells that are settled or not claimed: {tuple(cell)}"
    assert problems(bundle.write(tmp_path), 1) == [f"manifest.json: orders: {witness}"]
    assert standalone.main([str(tmp_path)]) == 1


def test_a_grid_with_nothing_to_verify_is_not_verified(tmp_path):
    bundle = Grid()
    bundle.claims["orders"], bundle.rows = [[5, 5]], [r for r in bundle.rows if r["n"] == 5]
    [problem] = problems(bundle.write(tmp_path / "a"), 1)
    assert problem.endswith("so there is nothing to verify")
    assert standalone.main([str(tmp_path / "a")]) == 1
    bundle.claims["not_known"] = []
    [problem] = problems(bundle.write(tmp_path / "b"), 1)
    assert problem.endswith("no certificate for (d, n) = (3, 5)")


@pytest.mark.parametrize("at", [3, 6])
def test_the_table_may_not_call_an_open_or_impossible_cell_verified(at, tmp_path):
    bundle = Grid()
    wrong = bundle.rows[at]
    wrong["status"] = "verified"
    witness = f"coverage table: the row for d = {wrong['d']}, n = {wrong['n']} should read"
    assert [witness in problem for problem in problems(bundle.write(tmp_path), 1)] == [True, True]


def test_a_table_of_other_dimensions_is_stale(tmp_path):
    bundle = Grid()
    bundle.rows[0]["d"] = 2
    assert problems(bundle.write(tmp_path), 1) == [f"coverage.{x}: {STALE}" for x in ("json", "md")]


TOGETHER = "format: `dimensions` and `not_known` go together, with hypercubes"


@pytest.mark.parametrize(
    ("change", "witness"),
    [
        ({"theorem": "cubes"}, "format: Invalid enum value 'cubes' - at `$.theorem`"),
        ({"theorem": None}, TOGETHER),
        ({"theorem": "triple-systems"}, TOGETHER),
        ({"dimensions": None}, TOGETHER),
        ({"not_known": None}, TOGETHER),
        ({"not_known": None, "dimensions": None}, TOGETHER),
        ({"dimensions": []}, "nothing to check: no dimension is claimed"),
        ({"dimensions": [[1, 4]]}, "dimensions: [1, 4] is not a range of new dimensions from 2 up"),
        ({"dimensions": [[3, 10**9]]}, "limit: dimension 1000000000 is over the limit of 10000"),
        ({"dimensions": [[2, 12]], "orders": [[2, 9092]]}, "limit: over 100000 cells are claimed"),
        ({"not_known": [[3, 5], [3, 5]]}, "not_known: the cells do not increase"),
        ({"not_known": [[3, 5], [3, 5], [4, 5]]}, "not_known: the cells do not increase"),
    ],
)
def test_a_manifest_of_the_wrong_shape(change, witness, tmp_path):
    bundle = Grid()
    bundle.claims = {k: v for k, v in (bundle.claims | change).items() if v is not None}
    [problem] = problems(bundle.write(tmp_path), 2)
    assert problem.startswith(f"manifest.json: {witness}")
    assert standalone.main([str(tmp_path)]) == 2


def test_the_limit_on_cells_is_ten_times_that_on_orders(tmp_path):
    bundle = Grid()
    bundle.claims |= {"dimensions": [[2, 13]], "orders": [[2, 16]]}
    assert "limit" not in problems(bundle.write(tmp_path), 1, max_order=18)[0]
    assert "over 170 cells" in problems(tmp_path, 2, max_order=17)[0]


def test_the_limit_on_a_labellings_sums():
    def whole_group(d):
        claim = f"SBH({d}, n) exists for every multiple n of {d}"
        content = {"group": [d], "shifts": [[a] for a in range(d)], "g": list(range(d))}
        content |= {"f": list(range(0, d * d, d)), "claim": claim}
        return valid("labelling-whole-group") | content

    assert check(whole_group(100), max_order=10).ok
    report = check(whole_group(101), max_order=10)
    assert (report.exit_status, report.faults[0].witness) == (
        2,
        "the labelling has over 10000 sums; see --max-order",
    )


def test_the_ingredients_of_a_product():
    finding = check(valid("labelling-product-of-rank-3")).verdicts[0].finding
    assert (finding.ingredients, finding.cell) == ("Z2^2 x Z3", (9, 6))


def test_a_cited_piece_is_recognised_however_it_is_written(tmp_path):
    bundle = Triples()
    piece = bundle.files["triple-systems/sbts-013.json"]["pieces"][1]
    piece["weights"].reverse()
    piece["cover"].reverse()
    assert problems(bundle.write(tmp_path), 0) == []
