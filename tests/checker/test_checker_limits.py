"""The limits, and what the checker says when it cannot read a file or fails itself."""

import gc
import json
from pathlib import Path

import numpy as np
import pytest
from checker_kit import HERE, Bundle, check, real, valid

from sbc import checker
from sbc.checker import errors, files, gadgets, lines, reading, schema
from sbc.cli import main


def test_max_order_moves_the_limit(tmp_path, capsys):
    seven = str(HERE / "must-pass" / "cube-7-marked.json")
    assert main(["check", "--max-order", "7", seven]) == 0
    assert main(["check", "--max-order", "6", seven]) == 2
    assert main(["check", "--max-order", "11", str(Bundle().write(tmp_path))]) == 2
    capsys.readouterr()
    over = str(HERE / "must-fail" / "limit-order-10001.json")
    assert main(["check", "--max-order", "10001", over]) == 1
    assert "pair {0, 2} lies in no block" in capsys.readouterr().err


def test_no_flag_lets_the_sums_near_64_bits():
    report = check(valid("cube-2-explicit") | {"n": 10**6 + 1}, max_order=10**30)
    assert "limit: order 1000001 is over the limit of 1000000;" in report.problems[0]


@pytest.mark.parametrize(("max_order", "most"), [(2, 10**9), (20_000, 4 * 10**9)])
def test_a_huge_file_is_refused_unread(tmp_path, monkeypatch, max_order, most):
    monkeypatch.setattr(Path, "read_bytes", lambda path: b"")
    path = tmp_path / "sparse.json"
    for size, witness in (
        (most + 1, f"the file is over {most} bytes"),
        (most, "the file is empty"),
    ):
        with path.open("wb") as file:
            file.truncate(size)
        [fault] = checker.check_file(path, max_order).faults
        assert (fault.exit_status, fault.witness.split(";")[0]) == (2, witness)


def test_the_size_limit_holds_for_standard_input_too(monkeypatch):
    monkeypatch.setattr(reading, "most_bytes", lambda max_order: 100)
    assert "limit: the file is over 100 bytes" in check(valid("cube-2-explicit")).problems[0]


@pytest.mark.parametrize("key", ["extra", "version"])
def test_deep_nesting(key):
    raw = f'{{"{key}": {"[" * 10**6}{"]" * 10**6}, "kind": "cube"}}'.encode()
    report = checker.check_bytes("file", raw)
    assert (report.problems, report.exit_status) == (["file: limit: nested more than 5 deep"], 2)


@pytest.mark.parametrize(
    "number", [*(str(k * 2**64 + 1) for k in (-1, 1, 2, 5, 10**6)), "9" * 100_000], ids=len
)
def test_no_large_number_wraps_round_to_the_right_one(number):
    text = json.dumps(valid("cube-2-explicit")).replace("[[0, 1]]", f"[[0, {number}]]")
    [fault] = checker.check_bytes("file", text.encode()).faults
    assert (fault.obligation, fault.exit_status) == ("format", 2)


def test_a_high_threshold_is_refused_before_any_row_is_walked():
    induction = real("induction.json") | {"threshold": 10**4, "base": list(range(2, 10**4))}
    assert check(induction).problems == ["file: Lemma 2.2: its threshold is 24, not 10000"]


@pytest.mark.parametrize(("sites", "status"), [(25, 1), (26, 2)])
def test_a_gluing_has_at_most_100_edges_for_each_unit_of_max_order(sites, status):
    gluing = valid("gluing-octahedra") | {"blocks": [[0, 1, 2, 3, 4, 5]] * sites}
    gluing |= {"placement": [0] * sites, "offsets": [12 * s for s in range(sites)]}
    [fault] = check(gluing, max_order=3).faults
    assert fault.exit_status == status
    assert ("over 300 edges" if status == 2 else "covered twice") in fault.witness


def test_a_long_witness_is_cut_short():
    [problem] = check(valid("exceptions") | {"omitted": [6] * 10**4}).problems
    assert len(problem.removeprefix("file: omitted: ")) == 1000


@pytest.mark.parametrize(
    ("name", "witness"),
    [("absent", "No such file or directory"), ("a\0b", "not the name of a file")],
)
def test_unreadable(tmp_path, name, witness):
    [fault] = checker.check_file(tmp_path / name).faults
    assert (fault.obligation, fault.witness, fault.exit_status) == ("reading", witness, 2)


@pytest.mark.parametrize(
    ("error", "witness"), [(MemoryError(), "out of memory"), (KeyError(1), "KeyError(1)")]
)
def test_a_failure_of_the_checker_is_status_3(monkeypatch, tmp_path, error, witness):
    def fail(file, max_order):
        raise error

    monkeypatch.setitem(files.CHECKS, schema.GadgetFile, fail)
    report = checker.check_bundle(Bundle([2]).write(tmp_path))
    assert f"gadgets/k222.json: the checker failed: {witness}" in report.problems
    assert (report.exit_status, report.claims) == (3, [])


@pytest.mark.parametrize("collecting", [True, False])
def test_garbage_collection_is_left_as_it_was(collecting):
    (gc.enable if collecting else gc.disable)()
    try:
        assert check(valid("parity")).ok
        assert gc.isenabled() == collecting
    finally:
        gc.enable()


@pytest.mark.parametrize("at_once", [1, 25, 50])
def test_lines_summed_in_small_pieces(monkeypatch, at_once):
    monkeypatch.setattr(lines, "SITES_AT_ONCE", at_once)
    assert check(valid("cube-7-marked")).ok
    report = checker.check_file(HERE / "must-fail" / "cube-point-marked-twice.json")
    assert report.faults[0].witness == "line (*, 1, 1) belongs to 0 placed gadgets, not 1"


def test_the_line_sums_are_checked_though_the_other_obligations_imply_them():
    given = valid("gadget-k222")["gadget"]
    gadget = gadgets.check_gadget(schema.Gadget(**given), 2)
    boxes = np.array([[0, 0, 1, 1], [0, 1, 0, 1], [0, 1, 1, 0]])
    images = np.array([2 * box + x for box in boxes for x in (0, 1)])
    with pytest.raises(errors.Rejected, match="no line has the sum 23"):
        lines.check_lines(4, [lines.Batch(gadget, images, np.array([0, 11, 24, 36]))])


def test_a_design_with_more_blocks_than_are_taken_at_once():
    v = 300
    content = valid("design-on-two-points") | {"v": v, "claim": f"PBD({v}, {{2}}) exists"}
    content["blocks"] = [[x, y] for y in range(v) for x in range(y)]
    assert check(content).ok
    content["blocks"][-1] = content["blocks"][-2]
    assert check(content).exit_status == 1
