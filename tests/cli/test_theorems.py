"""`--theorem`: each command follows the plan of each theorem."""

import json
import shutil
import subprocess

import pytest
from naive import files_in

import proofs
import sbc
from sbc.checker import standalone
from sbc.checker.theorems import THEOREMS
from sbc.report import tables

TRIPLES = (100, "--theorem", "triple-systems")
GRID = (100, "--theorem", "hypercubes", "--dimensions", "2-9")
ELEVEN = (30, "--dimensions", "11,12")


def rows_of(cli, folder):
    status, out, _ = cli("coverage", folder, "--format", "json")
    assert status == 0
    return json.loads(out)["rows"]


def words(text):
    return " ".join(text.split())


def test_the_producer_and_the_checker_know_the_same_theorems():
    assert tuple(THEOREMS) == (*proofs.THEOREMS, "statements")


def test_triple_systems(cli, certified):
    folder = certified(*TRIPLES)
    rows = rows_of(cli, folder)
    assert [(row["n"], row["status"]) for row in rows] == [(v, "verified") for v in range(5, 101)]
    by_case = {case: [row["n"] for row in rows if row["case"] == case] for case in ("table", "fan")}
    assert by_case == {
        "table": [*range(7, 13), 14, 15, 18, 19, 23],
        "fan": [13, 16, 37, 40, 49, 52],
    }
    assert sbc.check(folder / rows[-1]["certificate"]).claims == [
        "SBTS(100) exists, with pair sums 0..4949"
    ]
    assert "an SBTS(v) exists for every v >= 5" in words(cli("check", folder).out)
    assert standalone.main([str(folder)]) == 0


def test_a_short_run_of_triple_systems_claims_only_its_range(cli, certified):
    out = words(cli("check", certified(9, "--theorem", "triple-systems")).out)
    assert "exists for v = 5..9" in out and "Only this finite range" in out


def test_the_grid_is_settled_up_to_dimension_9(cli, certified):
    rows = rows_of(cli, certified(*GRID))
    assert {(row["d"], row["n"]): row["status"] for row in rows} == {
        (d, n): "impossible" if d % 2 == 0 and n % 2 else "verified"
        for d in range(2, 10)
        for n in range(2, 101)
    }
    for row in (row for row in rows if row["certificate"] and row["n"] < 30):
        assert row["certificate"] in sbc.explain(row["n"], dimension=row["d"])


def test_valleys_fill_the_grid_and_impossible_cells_are_not_counted(cli, certified):
    status, out, _ = cli("check", certified(*ELEVEN))
    assert status == 0
    assert "d = 11  ..DVDVDVDV DWDVDVDVDV DZDZDZDZDZ D........." in out
    assert "exists in 44 of the 58 cells" in words(out)
    assert "Not counted as verified: 14 cells impossible." in words(out)
    assert "Each verified cell rests on lifting or valley, proved in prose." in words(out)


def test_an_old_bundle_keeps_its_cells_that_are_not_known(cli, with_open_cells):
    status, out, _ = cli("check", with_open_cells)
    assert status == 0
    assert "d = 11  ..D?D?D?D? DWD?D?D?D? DZDZDZDZDZ D........." in out
    assert "exists in 36 of the 58 cells" in words(out)
    assert "Not counted as verified: 14 cells impossible and 8 cells not known." in words(out)


def test_certifying_over_an_old_bundle_keeps_its_labellings(cli, with_open_cells, tmp_path):
    folder = shutil.copytree(with_open_cells, tmp_path / "bundle")
    assert cli("certify", *ELEVEN, "--out", folder).status == 0
    assert files_in(folder / "labellings") == files_in(with_open_cells / "labellings")
    assert json.loads((folder / "manifest.json").read_bytes())["not_known"] == []


def test_large_dimensions_have_small_certificates(cli, certified):
    folder = certified("--only", "2-5", "--dimensions", "100,101")
    assert {row["certificate"] for row in rows_of(cli, folder)} - {""} == {
        *("doublings/d100.json", "doublings/d101.json"),
        *("valleys/d101-n003.json", "valleys/d101-n005.json"),
    }
    assert max(path.stat().st_size for path in folder.glob("*/*")) < 3000


def test_the_default_run_fits_one_screen_and_4_mb(cli, hundred):
    lines = cli("check", hundred).out.splitlines()
    assert len(lines) <= 22 and max(map(len, lines)) < 80
    assert sum(path.stat().st_size for path in hundred.rglob("*.*")) < 4_000_000


def test_one_theorem_replaces_another_in_a_folder(cli, certified, tmp_path):
    folder = shutil.copytree(certified(*ELEVEN), tmp_path / "bundle")
    assert cli("certify", "--only", 7, "--theorem", "triple-systems", "--out", folder).status == 0
    assert [path.name for path in folder.glob("*/*")] == ["sbts-007.json"]


@pytest.mark.parametrize(
    ("arguments", "status", "message"),
    [
        ("4 --theorem triple-systems", 1, "no SBTS(4) exists"),
        ("--only 3-9 --theorem triple-systems", 1, "no SBTS(3) exists"),
        ("9 --theorem squares", 2, "'squares' is not one of"),
        ("9 --theorem cubes --dimensions 4", 2, "no dimension to choose"),
        ("9 --dimensions 1-4", 2, "a dimension must be from 2"),
        ("9 --dimensions 5-4", 2, "the range 5-4 is empty"),
        ("9 --dimensions four", 2, "--dimensions takes numbers"),
        ("--only 5003 --dimensions 5003", 2, "the limit is 10,000,000 sums"),
        ("--only 1001 --dimensions 1009", 2, "the limit is n = 1,000"),
        ("999 --dimensions 1009", 2, "too large for one bundle"),
        ("9999 --dimensions 2-13", 2, "a grid of 119,976 cells"),
        ("1 --theorem hypercubes", 1, "no SBH(d, 1) exists"),
        ("--only 3 --dimensions 4", 1, "no SBH(4, 3) exists"),
    ],
)
def test_what_cannot_be_certified_is_refused_before_anything_is_written(
    cli, tmp_path, arguments, status, message
):
    result = cli("certify", *arguments.split(), "--out", tmp_path / "bundle")
    assert result.status == status and message in result.err
    assert not (tmp_path / "bundle").exists()


@pytest.mark.parametrize(
    ("arguments", "first", "flags"),
    [
        ("24 --theorem triple-systems", "SBTS(24)", "--only 24 --theorem triple-systems --out"),
        ("7 --dimension 9", "SBH(9, 7)", "--only 7 --theorem hypercubes --dimensions 9 --out"),
        ("7 --theorem hypercubes", "SBH(3, 7)", "--dimensions 3 --out"),
    ],
)
def test_explain(cli, arguments, first, flags):
    status, out, _ = cli("explain", *arguments.split())
    assert status == 0 and out.startswith(first) and flags in out


@pytest.mark.parametrize(("n", "d"), [(2, 40), (3, 101), (11, 343), (4, 10_000)])
def test_the_command_that_explain_recommends_works(cli, tmp_path, n, d):
    out = cli("explain", n, "--dimension", d).out
    command = out.partition("To check it: sbc ")[2].replace("DIR", "").split()
    assert cli(*command, tmp_path).status == 0
    [written] = tmp_path.glob("*/*")
    assert written.relative_to(tmp_path).as_posix() in out


@pytest.mark.parametrize(("n", "d"), [(1001, 1009), (5003, 5003)])
def test_explain_recommends_nothing_that_would_be_refused(cli, n, d):
    status, out, _ = cli("explain", n, "--dimension", d)
    assert status == 0 and "sbc certify" not in out


def test_which_cells_rest_on_a_statement(cli, certified):
    out = cli("coverage", certified(*ELEVEN), "--uses", "whole-group").out
    assert out.endswith("1 of 58 cells rest on whole-group: d = 11, n = 11\n")


@pytest.mark.parametrize("arguments", [TRIPLES, ELEVEN])
def test_the_latex_compiles_and_fits_the_page(arguments, certified, program, tmp_path):
    table = tables.coverage(sbc.check(certified(*arguments)).rows, "latex")
    preamble = r"\documentclass{amsart}\usepackage{longtable,booktabs}\begin{document}"
    (tmp_path / "paper.tex").write_text(f"{preamble}\n{table}\\end{{document}}\n")
    command = [program("pdflatex"), "-interaction=batchmode", "-halt-on-error", "paper.tex"]
    assert subprocess.run(command, cwd=tmp_path, capture_output=True).returncode == 0
    assert "Overfull \\hbox" not in (tmp_path / "paper.log").read_text(errors="replace")
