"""Each file in must-pass/ and must-fail/ gets the verdict that its table records."""

import json
import re
from itertools import pairwise

import pytest
from checker_kit import (
    HERE,
    MUST_FAIL,
    MUST_PASS,
    ROOT,
    check,
    complaints,
    is_cube,
    real,
    table,
    valid,
)

import sbc
from proofs import order_11
from sbc import checker
from sbc.checker import paper
from sbc.cli import main

REASONS, FINDINGS = table("must-fail.txt"), table("must-pass.txt")
PAGE = (ROOT / "docs" / "format.md").read_text(encoding="utf-8")


def name_of(path):
    return path.stem


def test_the_tables_list_exactly_the_files():
    assert sorted(REASONS) == sorted(path.name for path in MUST_FAIL)
    assert sorted(FINDINGS) == sorted(path.name for path in MUST_PASS)


def test_every_kind_has_cases():
    kinds = {kind.__struct_config__.tag for kind in checker.files.CHECKS}
    passed = {valid(path.stem)["kind"] for path in MUST_PASS}
    verdicts = [checker.check_file(path).verdicts[0] for path in MUST_FAIL]
    assert passed == kinds - {"induction", "statement"}  # which pass only in a bundle
    assert {verdict.kind for verdict in verdicts if verdict.status == "rejected"} == kinds


@pytest.mark.parametrize("path", MUST_FAIL, ids=name_of)
def test_must_fail(path, capsys):
    status, reason = REASONS[path.name]
    assert main(["check", str(path)]) == int(status)
    out, err = capsys.readouterr()
    assert out == f"{path}: NOT VERIFIED\n"
    [complaint] = complaints(err)
    assert re.fullmatch(re.escape(f"{path}: {reason}").replace("…", ".*"), complaint), complaint


@pytest.mark.parametrize("path", MUST_PASS, ids=name_of)
def test_must_pass(path, capsys):
    claim, statements, steps, needs = FINDINGS[path.name]
    assert main(["check", str(path)]) == 0
    assert capsys.readouterr() == (f"{path}: verified: {claim}\n", "")
    report = checker.check_file(path)
    finding = report.verdicts[0].finding
    assert report.claims == [claim.partition(", where ")[0]]
    assert (", ".join([*finding.serves, finding.statement]) or "-") == statements
    assert finding.steps == tuple(
        s for chain in steps.split("; ") for s in pairwise(chain.split(" > "))
    )
    assert (", ".join(part.name for part in finding.needs) or "-") == needs


@pytest.mark.parametrize("path", [p for p in MUST_PASS if p.name.startswith("cube")], ids=name_of)
def test_the_cubes_that_pass_meet_the_definition(path):
    assert is_cube(valid(path.stem))


@pytest.mark.parametrize(
    ("name", "reference", "ingredients"),
    [
        ("cube-7-on-another-design", "Construction 3.2", "PBD(7, {3}); 7 J3"),
        ("cube-13-marked", "Theorem 4.1 (n = 13)", "PBD(13, {4}); 13 J4"),
        ("cube-14-other-design", "Construction 3.2", "PBD(14, {2,4}); 7 K(2,2,2), 14 K3xK4"),
    ],
)
def test_a_cube_is_credited_by_its_content(name, reference, ingredients):
    finding = check(valid(name)).verdicts[0].finding
    assert (finding.reference, finding.ingredients) == (reference, ingredients)


@pytest.mark.parametrize(
    ("name", "status", "exit_status"),
    [
        ("cube-missing-block", "rejected", 1),
        ("cut-off", "malformed", 2),
        ("induction-without-its-bundle", "not established", 1),
    ],
)
def test_the_report_on_a_failure_claims_nothing(name, status, exit_status):
    report = checker.check_file(HERE / "must-fail" / f"{name}.json")
    assert (report.verdicts[0].status, report.exit_status) == (status, exit_status)
    assert (report.ok, bool(report), report.every_n, report.is_bundle) == (False,) * 4
    assert report.claims == []
    assert "NOT ok, 0 verified, 1 problems" in repr(report)


def test_a_report_on_nothing_is_not_ok():
    assert checker.Report("nothing", True, (), ()).exit_status == 1


def test_the_negative_weights_do_keep_every_sum():
    path = HERE / "must-fail" / "number-negative-weights-with-right-sums.json"
    weights = json.loads(path.read_bytes())["gadgets"][0]["weights"]
    sums = [
        sum(entry[3] for entry in weights if (entry[p], entry[q]) == (i, j))
        for p, q in ((0, 1), (0, 2), (1, 2))
        for i in (0, 1)
        for j in (0, 1)
    ]
    assert sorted(sums) == list(range(12))


def test_order_11_is_the_papers_placement_beside_its_repair():
    printed = json.loads((HERE / "must-fail" / "cube-11-as-printed.json").read_bytes())
    produced = json.loads(sbc.certify(order_11.as_printed()).to_bytes())
    repaired = valid("cube-11-repaired")
    assert printed == produced | {"uses": []}
    assert repaired == real("cubes/sbc-011.json") | {"uses": []}
    assert sorted(map(sorted, printed["blocks"])) == sorted(map(sorted, repaired["blocks"]))
    assert not is_cube(printed)


def test_the_worked_example_passes_with_its_variant():
    example = json.loads(re.search(r"```json\n(.*?)```", PAGE, re.DOTALL)[1])
    assert check(example).claims == ["SBC(4) exists, with line sums 0..47"]
    del example["latin_square"]
    example |= {"n": 2, "case": "explicit", "blocks": [[0, 1]], "placement": [0], "offsets": [0]}
    claim = "SBC(2) exists, with line sums 0..11"
    assert check(example | {"claim": claim}).claims == [claim]


def test_the_other_examples_on_the_page_pass():
    _, *examples = map(json.loads, re.findall(r"```json\n(.*?)```", PAGE, re.DOTALL))
    assert [(e["kind"], check(e).ok) for e in examples] == [
        ("triple-system", True),
        ("labelling", True),
        ("doubling", True),
        ("valley", True),
    ]


def test_the_page_has_the_digests():
    rows = re.findall(r"^\| (.*) \| `(\w+)` \| `([0-9a-f]{64})` \|$", PAGE, re.MULTILINE)
    assert rows == [
        *((f"`{host}`", source, digest) for (host, source), digest in paper.TABLES.items()),
        *((f"the design on {v} points", "printed", d) for v, d in paper.DESIGNS.items()),
    ]
    assert len(rows) == 14


def test_one_bad_file_does_not_stop_the_others(capsys):
    names = ["must-fail/cut-off", "must-pass/cube-2-explicit", "must-fail/cube-missing-block"]
    paths = [str(HERE / f"{name}.json") for name in names]
    assert main(["check", *paths]) == 2
    out, err = capsys.readouterr()
    assert [line.split(": ")[1] for line in out.splitlines()] == [
        "NOT VERIFIED",
        "verified",
        "NOT VERIFIED",
    ]
    assert [line.split(": ")[0] for line in complaints(err)] == [paths[0], paths[2]]
