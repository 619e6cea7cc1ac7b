"""The standalone verifier on doublings and valleys, alone and in bundles."""

import json

import by_the_page
import pytest
from standalone_kit import (
    MUST_FAIL,
    MUST_PASS,
    SQUARE,
    doubling,
    expect,
    hypercubes,
    main,
    short_doubling,
    write,
)

from sbc.checker import standalone


def load(path):
    return json.loads(path.read_bytes())


def of_these_kinds(folder):
    return sorted([*folder.glob("doubling-*"), *folder.glob("valley-*")])


VALLEY = load(MUST_PASS / "valley-9-3.json")
LARGE_VALLEY = load(MUST_PASS / "valley-11-3.json")


def is_too_large(content):
    if content["kind"] == "doubling":
        d, n = len(content["steps"]) + 1, 2
    else:
        d, n = sum(content["tiles"]), len(content["columns"])
    return d * n ** (d - 1) > 100_000


@pytest.mark.parametrize("path", of_these_kinds(MUST_PASS), ids=lambda path: path.stem)
def test_what_must_pass_is_verified_or_too_large(path):
    if is_too_large(load(path)):
        expect(2, "nothing verified: no hypercube is small enough", path)
    else:
        expect(0, "verified: 1 hypercube(s)", path)


@pytest.mark.parametrize("path", of_these_kinds(MUST_FAIL), ids=lambda path: path.stem)
def test_what_must_fail_is_accepted_only_if_the_hypercube_is_true(path, capsys):
    status, said = main([str(path)]), capsys.readouterr().err
    if status == 0:
        assert by_the_page.is_hypercube(by_the_page.valley_array(load(path)))
    elif "small enough" in said:
        assert is_too_large(load(path))
    else:
        rows = MUST_FAIL.with_suffix(".txt").read_text(encoding="utf-8").splitlines()
        [listed] = [row.split("|")[1] for row in rows if row.startswith(f"{path.name} ")]
        assert status == int(listed), said


def test_the_worked_examples():
    labelling = standalone.doubling_labelling([[4, 2], [5, 3]])
    assert (labelling.f, labelling.g) == ([0, 5, 2, 7], [0, 3, 1, 4])
    assert standalone.heights(VALLEY, 9) == [[0, 9, 6], [0, 12, 12], [0, 6, 9]]
    assert standalone.valley_hypercube(VALLEY, 9, 3)[1, 0, 0, 0, 1, 1, 2, 0, 1] == 23311


def test_a_doubling_describes_the_labelling_of_that_case():
    labelling = standalone.doubling_labelling(short_doubling(6)["steps"])
    assert vars(labelling) == {key: doubling(6)[key] for key in ("group", "shifts", "f", "g")}


def test_a_valley_with_narrow_tiles(tmp_path, monkeypatch):
    """The least one is over the size, so this is the only test of zₖ beyond k = 2."""
    monkeypatch.setattr(standalone, "MAX_LINES", 11 * 3**10)
    assert len(LARGE_VALLEY["tiles"]) > 3
    assert standalone.main([str(write(tmp_path / "c.json", LARGE_VALLEY))]) == 0


def test_right_sums_do_not_excuse_a_negative_entry():
    rows = {(0, 0): -1, (0, 1): 1, (1, 0): 2, (1, 1): 1}
    assert sorted(standalone.hypercube_line_sums(rows, 2, 2)) == [0, 1, 2, 3]
    with pytest.raises(standalone.Fault, match="-1 is negative"):
        standalone.verify_hypercube(2, 2, lambda: rows, 2, standalone.Budget(2))


@pytest.mark.parametrize(
    ("steps", "reason"),
    [([[5, 2]], "even"), ([[4, 3]], "even"), ([[4, 2], *[[5, -3]] * 30], "-3 is negative")],
)
def test_steps_that_give_no_labelling(tmp_path, steps, reason):
    content = short_doubling(len(steps) + 1) | {"steps": steps}
    expect(1, reason, write(tmp_path / "c.json", content))


def test_the_largest_doubling_that_is_expanded(tmp_path):
    paths = [write(tmp_path / f"{d}.json", short_doubling(d)) for d in (13, 14)]
    assert expect(0, "", *paths).splitlines()[:2] == [
        "verified: 1 hypercube(s); SBH(d, n) exists for every (d, n) in the list [(13, 2)].",
        "left out: 1 hypercube(s), too large to expand: (d, n) in the list [(14, 2)].",
    ]


def test_a_doubling_covers_its_multiples_and_a_valley_one_cell(tmp_path):
    contents, orders = [short_doubling(9), VALLEY], [[2, 4], [9, 9]]
    folder = hypercubes(tmp_path / "a", contents, [[9, 9]], orders, [[9, 9]])
    expect(0, "(d, n) in the list [(9, 2), (9, 3)].", folder)
    folder = hypercubes(tmp_path / "b", contents, [[9, 9]], orders)
    expect(1, "no certificate covers [(9, 9)]", folder)


def test_a_large_valley_covers_its_cell_but_is_not_verified(tmp_path):
    folder = hypercubes(tmp_path, [SQUARE, LARGE_VALLEY], [[11, 11]], [[3, 3]])
    said = expect(0, "too large to expand: (d, n) in the list [(11, 3)].", folder)
    assert "exists for every (d, n) in the list [(2, 2)]." in said
