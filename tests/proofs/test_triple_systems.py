"""Triple systems: their sums added up naively, their data, and `sbc triple-system`."""

import csv
import io
import json
import re
import subprocess
from collections import Counter
from importlib.resources import files
from itertools import combinations

import pytest
from click.testing import CliRunner

from proofs.triple_systems import covers, fan, pieces, tables, theorem
from proofs.triple_systems.derivation import explanation
from sbc.errors import HypothesisError, InputError
from sbc.search import pieces as finder
from sbc.search.problem import Problem


def pair_sums(v, weights):
    sums = dict.fromkeys(combinations(range(v), 2), 0)
    for x, y, z, w in weights:
        assert w >= 0
        for pair in combinations((x, y, z), 2):
            sums[pair] += w
    return sums


def is_system(v, weights):
    return sorted(pair_sums(v, weights).values()) == list(range(v * (v - 1) // 2))


def weights_in(file):
    """The system that a certificate describes, by the format's page."""
    hosts = {"2K5": [range(5), range(5, 10)]}
    hosts["fan"] = [[0, 1, 2, 3], [0, 4, 5, 6], [1, 4, 7, 8], [2, 4, 9, 10], [3, 4, 11, 12]]
    blocks, total = iter(file["blocks"]), Counter()
    for index, offset in zip(file["placement"], file["offsets"], strict=True):
        piece, image = file["pieces"][index], {}
        for own in hosts.get(piece["host"]) or [range(int(piece["host"][1:]))]:
            for vertex, point in zip(own, next(blocks), strict=True):
                assert image.setdefault(vertex, point) == point
        fold = sum(w for x, y, _, w in piece["cover"] if (x, y) == (0, 1))
        k = (offset - piece["start"]) // fold if fold else 0
        assert k >= 0
        assert offset == piece["start"] + k * fold
        for times, rows in ((1, piece["weights"]), (k, piece["cover"])):
            for *triangle, w in rows:
                total[tuple(sorted(image[u] for u in triangle))] += times * w
    assert next(blocks, None) is None
    return sorted([*triple, w] for triple, w in total.items() if w)


@pytest.mark.parametrize("v", [*range(5, 101), 101, 102, 219, 220, 347, 500])
def test_naive_sums(v):
    weights = theorem.triple_system(v).weights.tolist()
    assert is_system(v, weights)
    triples = [tuple(row[:3]) for row in weights]
    assert triples == sorted(set(triples))
    assert all(row[3] > 0 for row in weights)


@pytest.mark.parametrize("v", [5, 6, 7, 13, 16, 17, 21, 23, 25, 31, 47, 52, 103])
def test_the_certificate_describes_the_system(v):
    entry, system = theorem.system_entry(v), theorem.triple_system(v)
    file = entry.build().to_dict()
    assert weights_in(file) == system.weights.tolist()
    placed = {system.pieces[i]: count for i, count in Counter(file["placement"]).items()}
    cited = [use.build().to_dict().get("piece") for use in entry.uses]
    if file["case"] == "table":
        assert cited == []
    else:
        assert cited == [*file["pieces"], None]
        assert placed == theorem.piece_counts(v)


def test_pair_sums():
    system = theorem.triple_system(26)
    sums = system.pair_sums()
    for (x, y), total in pair_sums(26, system.weights.tolist()).items():
        assert sums[x, y] == sums[y, x] == total


def test_the_cases():
    by_case = {name: [] for name in ("table", "fan", "design")}
    for v in range(5, 400):
        by_case[theorem.case(v)].append(v)
    assert by_case["table"] == [7, 8, 9, 10, 11, 12, 14, 15, 18, 19, 23] == list(tables.ORDERS)
    assert by_case["fan"] == [13, 16, 37, 40, 49, 52]
    assert [theorem.statement_for(v).name for v in (5, 7, 13)] == [
        "sbts-all",
        "triple-tables",
        "fan",
    ]


@pytest.mark.parametrize(
    ("name", "starts"),
    [("K4", range(1, 12)), ("K6", range(12)), ("K5", range(0, 12, 3)), ("2K5", range(1, 12, 3))],
)
def test_the_pieces_start_just_where_the_chapter_says(name, starts):
    for a in range(12):
        if a in starts:
            sums = covers.shift(pieces.piece_for(name, a), a).edge_sums().values()
            assert sorted(sums) == list(range(a, a + len(sums)))
        else:
            with pytest.raises(HypothesisError):
                pieces.piece_for(name, a)


def test_a_shift_needs_a_multiple_of_a_cover():
    for piece, a in ((pieces.piece("K4", 2), 0), (pieces.piece("K4", 2), 3), (fan.fan(), 1)):
        with pytest.raises(HypothesisError, match="no multiple"):
            covers.shift(piece, a)


def test_the_search_finds_the_tables_again():
    stored = (files("proofs.triple_systems") / "data" / "tables.txt").read_text()
    assert CliRunner().invoke(finder.main, ["tables"]).output == stored


@pytest.mark.parametrize(("name", "start"), [("K4", 2), ("K6", 1)])
def test_the_search_finds_pieces(name, start):
    """Not always the stored ones: these depend on NumPy's random numbers."""
    problem = Problem(pieces.piece(name, start).host, start)
    assert problem.is_solved_by(finder.find(problem, "pieces"))


def test_an_enormous_order_is_explained():
    v = 10**200 + 57
    counts = re.findall(r"-- (\d+) x piece (\w+) from", explanation(v))
    edges = {"K4": 6, "K5": 10, "2K5": 20, "K6": 15}
    assert sum(int(count) * edges[name] for count, name in counts) == v * (v - 1) // 2
    assert "table" in explanation(23)
    with pytest.raises(InputError, match="digits"):
        explanation(10**1000)


READERS = {
    "json": lambda text: json.loads(text)["weights"],
    "csv": lambda text: list(csv.reader(io.StringIO(text)))[1:],
    "text": lambda text: re.findall(r"(?m)^ *(\d+) +(\d+) +(\d+) : +(\d+)$", text),
    "latex": lambda text: re.findall(r"\\triple" + r"\{(\d+)\}" * 4, text),
}


@pytest.mark.parametrize("form", READERS)
@pytest.mark.parametrize("v", [5, 37])
def test_each_format_holds_a_system(cli, monkeypatch, form, v):
    monkeypatch.setattr("sbc.formats.layout.ROWS_AT_ONCE", 100)
    status, out, err = cli("triple-system", v, "--format", form)
    assert (status, err) == (0, "")
    assert is_system(v, [list(map(int, row)) for row in READERS[form](out)])


def test_the_printed_pair_sums_are_those_of_the_printed_weights(cli):
    out = cli("triple-system", 12).out
    rows = re.findall(r"(?m)^ *(\d+) \|(.*)$", out)
    printed = {(x, int(y)): int(s) for y, sums in rows for x, s in enumerate(sums.split())}
    assert printed == pair_sums(12, [list(map(int, row)) for row in READERS["text"](out)])


def test_the_suffix_chooses_the_format(cli, tmp_path):
    status, out, err = cli("triple-system", 7, "-o", path := tmp_path / "s.json")
    assert (status, out) == (0, "")
    assert "SBTS(7), with pair sums 0..20" in err
    assert json.loads(path.read_text())["v"] == 7


@pytest.mark.parametrize("v", [30, 31])
def test_latex_compiles_and_fits_the_page(cli, program, tmp_path, v):
    command = [program("pdflatex"), "-interaction=nonstopmode", "-halt-on-error", "s.tex"]
    assert cli("triple-system", v, "-o", tmp_path / "s.tex").status == 0
    log = subprocess.run(command, cwd=tmp_path, check=True, capture_output=True).stdout
    assert b"Overfull" not in log


@pytest.mark.parametrize(
    ("v", "status", "words"),
    [
        (4, 1, "no SBTS(4) exists: if the pair ab has the sum 0"),
        (3, 1, "no SBTS(3) exists: its three pairs"),
        (2, 2, "no triple"),
        (-5, 2, "at least 5"),
        ("7.0", 2, "whole number"),
        (10**6, 2, "--max-order"),
    ],
)
def test_a_refusal_says_why_and_leaves_the_file_alone(cli, tmp_path, v, status, words):
    (earlier := tmp_path / "s.txt").write_text("earlier")
    result = cli("triple-system", v, "-o", earlier)
    assert (result.status, result.out, earlier.read_text()) == (status, "", "earlier")
    assert words in result.err
