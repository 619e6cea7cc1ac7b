"""What the checker accepts on finite hypotheses is true when it is written out."""

import pytest
from by_the_page import heights, is_hypercube, labelling_of, valley_array
from checker_kit import MUST_PASS, check, valid

VALLEYS = {path.stem: valid(path.stem) for path in MUST_PASS if path.stem.startswith("valley")}
SMALL = [name for name, v in VALLEYS.items() if len(v["columns"]) ** sum(v["tiles"]) < 2 * 10**6]


@pytest.mark.parametrize("name", SMALL)
def test_a_valley_that_passes_is_a_hypercube(name):
    assert is_hypercube(valley_array(VALLEYS[name]))


def test_the_numbers_in_the_example_of_a_valley():
    assert heights(VALLEYS["valley-9-3"]) == [[0, 9, 6], [0, 12, 12], [0, 6, 9]]
    assert valley_array(VALLEYS["valley-9-3"])[1, 0, 0, 0, 1, 1, 2, 0, 1] == 23311


@pytest.mark.parametrize(
    ("name", "case"),
    [
        ("doubling-2", "doubling"),
        ("doubling-3", "doubling"),
        ("doubling-with-a-pair-exchanged", "search"),
    ],
)
def test_a_doubling_that_passes_is_a_labelling(name, case):
    content = valid(name) | labelling_of(valid(name)) | {"kind": "labelling", "case": case}
    del content["steps"]
    assert check(content).problems == []


def test_the_numbers_in_the_example_of_a_doubling():
    labelling = labelling_of(valid("doubling-3"))
    assert (labelling["f"], labelling["g"]) == ([0, 5, 2, 7], [0, 3, 1, 4])
