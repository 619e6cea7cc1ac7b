"""`sbc coverage`: the tables, the statements and what rests on them."""

import csv
import io
import json
import re
import subprocess

import networkx as nx
import pytest
from markdown_it import MarkdownIt

import sbc
from proofs import chapters
from proofs.cubes import plan
from sbc.certificate.entry import closure
from sbc.chapter import Scope
from sbc.checker import Row
from sbc.cli.chapters import standings_in
from sbc.cli.coverage import print_uses
from sbc.report import dependencies, letter_grid, tables

NASTY = r"=1+1 <b>|*x*_ & $ % # \input{x} [a](b) ~^"


def test_the_formats_agree(cli, hundred):
    rows = json.loads(cli("coverage", hundred, "--format", "json").out)["rows"]
    assert [row["n"] for row in rows] == list(range(2, 101))
    assert {row["n"]: row["errata"] for row in rows if row["errata"]} == {4: [3], 6: [2], 11: [1]}
    assert all((hundred / row["certificate"]).is_file() for row in rows)
    as_csv = csv.DictReader(io.StringIO(cli("coverage", hundred, "--format", "csv").out))
    assert [row["ingredients"] for row in as_csv] == [row["ingredients"] for row in rows]
    assert (
        cli("coverage", hundred, "--format", "markdown").out
        == (hundred / "coverage.md").read_text()
    )


def test_a_failed_bundle_gives_its_table_and_a_nonzero_status(cli, hundred_copy):
    (hundred_copy / "designs/pbd-048.json").unlink()
    (hundred_copy / "cubes/sbc-050.json").unlink()
    status, out, _ = cli("coverage", hundred_copy, "--format", "json")
    failed = {
        row["n"]: row["status"] for row in json.loads(out)["rows"] if row["status"] != "verified"
    }
    assert (status, failed) == (1, {47: "not established", 50: "missing"})

    status_of = {s.chapter.name: s.status for s in standings_in(sbc.check(hundred_copy))}
    assert status_of["base-designs"] == status_of["theorem-4.1"] == "failed"
    assert status_of["strong-induction"] == "not established"
    assert status_of["planes"] == "checked on instances"


def test_a_small_bundle_claims_no_more_than_it_holds(cli, tmp_path):
    cli("certify", "--only", 47, "--out", tmp_path)
    rows = json.loads(cli("coverage", tmp_path, "--statements", "--format", "json").out)["rows"]
    status = {row["statement"]: row["status"] for row in rows}
    assert status["theorem-4.1"] == status["lemma-2.2"] == "checked on instances"
    assert status["parity"] == status["strong-induction"] == "not in this bundle"


def test_the_modules_declare_what_the_checker_finds(hundred_report):
    declared = {(c.STATEMENT.name, used) for c in chapters() for used in c.STATEMENT.uses}
    graph = dependencies.statement_graph(hundred_report)
    # No certificate goes through the obstruction, and a labelling reaches lifting by its case.
    assert set(graph.edges) == declared - {("hypercubes", "obstruction"), ("hypercubes", "lifting")}
    assert nx.is_directed_acyclic_graph(graph)
    entries = closure(plan.entries(Scope(range(2, 101), is_whole=True)))
    for path, finding in dependencies.findings(hundred_report).items():
        # The paper's designs prove nothing until they are marked.
        is_unmarked = re.fullmatch(r"designs/printed-1.\.json", path)
        assert finding.statement == ("" if is_unmarked else entries[path].statement), path


@pytest.mark.parametrize(
    ("wanted", "orders"),
    [
        ("J3", {7, 11}),
        ("j4", {11, 13, 17}),
        ("Example 3.1", {7}),
        ("pbd-48", {47}),
        ("designs/pbd-048.json", {47}),
        ("Lemma 2.2", {12, 15, 16, 19, 20, 21, *range(23, 101)}),
        ("4.1", set(range(2, 101))),
        ("wilson", set()),
        ("Wilson's theorem", set()),
        ("finite-fields", set()),
        ("Example 3.1", {7}),
        ("Theorem 4.1, n = 11", {11}),
        ("Thm. 4.1 (n=13)", {13}),
        ("SBHC(3,1^2)", {7, 11}),
    ],
)
def test_which_orders_rest_on_what(hundred_report, capsys, wanted, orders):
    print_uses(hundred_report, wanted, "json")
    assert {row["n"] for row in json.loads(capsys.readouterr().out)["rows"]} == orders


def test_what_was_only_made_from_a_field_does_not_rest_on_it(hundred_report, capsys):
    print_uses(hundred_report, "finite-fields", "text")
    *_, rests, made = capsys.readouterr().out.splitlines()
    assert rests == "0 of 99 orders rest on finite-fields"
    assert made.startswith("54 were made from it, and are checked without it: 12, 15, 16,")


def test_lemma_2_1_is_also_used_through_a_gadget(cli, hundred, hundred_report):
    rows = json.loads(cli("coverage", hundred, "--uses", "lemma-2.1", "--format", "json").out)[
        "rows"
    ]
    expected = [
        r.n for r in hundred_report.rows if r.case == "product" or "K(4,4,4)" in r.ingredients
    ]
    assert [row["n"] for row in rows] == expected
    status, _, err = cli("coverage", hundred, "--uses", "truncate")
    assert status == 2 and "truncate-and-fill" in err


def test_text_stays_text():
    rows = [Row(2, NASTY, "", "", "rejected", NASTY, ())]
    assert next(csv.DictReader(io.StringIO(tables.coverage(rows, "csv"))))["case"] == f"'{NASTY}"
    html = MarkdownIt("commonmark").enable("table").render(tables.coverage(rows, "markdown"))
    assert f"<td>{NASTY.replace('&', '&amp;').replace('<b>', '&lt;b&gt;')}</td>" in html


def test_the_latex_compiles_and_fits_the_page(hundred_report, program, tmp_path):
    table = tables.coverage(hundred_report.rows, "latex")
    nasty = tables.coverage([Row(2, "", "", NASTY, "rejected", "", ())], "latex")
    preamble = r"\documentclass{amsart}\usepackage{longtable,booktabs}\begin{document}"
    (tmp_path / "paper.tex").write_text(f"{preamble}\n{table}\n{nasty}\\end{{document}}\n")
    command = [program("pdflatex"), "-interaction=batchmode", "-halt-on-error", "paper.tex"]
    assert subprocess.run(command, cwd=tmp_path, capture_output=True).returncode == 0
    assert "Overfull \\hbox" not in (tmp_path / "paper.log").read_text(errors="replace")


def test_a_long_grid_still_fits_the_screen():
    rows = [
        Row(n, "point-deletion", "", "", "missing" if n == 500 else "verified", "", ())
        for n in range(2, 1001)
    ]
    lines = list(letter_grid.grid(rows, "cubes"))
    assert [line.split()[0] for line in lines] == ["n", "0", "20-499", "500", "520-999", "1000"]
    assert lines[3].split()[1] == "!"
