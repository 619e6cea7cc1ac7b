"""No single changed value of a valid certificate gets past the checker."""

import json

import pytest
from checker_kit import MUST_PASS, check, leaves, real, valid
from hypothesis import given, settings
from hypothesis import strategies as st

from sbc import checker

SEEDED = settings(derandomize=True, database=None, deadline=None)
SMALL = ["cube-2-explicit", "cube-4-product", "cube-6-product", "cube-7-marked"]
SMALL += ["cube-11-repaired", "cube-12-point-deletion", "gluing-octahedra"]
SMALL += ["triple-system-13-fan"]
WRAPS = (2**8, 2**16, 2**32, -(2**32), 2**64)

# In these a changed value can be true too: a cell that holds 0 may move, a refutation has other
# witnesses, and a square and a piece have neighbours.
# Citations are followed only in a bundle.
LOOSE = ("cube-2-with-", "shift-by-zero", "refutation-", "square-", "piece-", "triple-system-")
LOOSE += ("valley-with-a-zero-",)
RIGID = [path.stem for path in MUST_PASS if not path.stem.startswith(LOOSE)]


def verdict_with(content, place, value):
    container, key = place
    old, container[key] = container[key], value
    try:
        return check(content).verdicts[0]
    finally:
        container[key] = old


def is_refused(verdict):
    return verdict.status in ("rejected", "malformed") and verdict.fault.witness


@pytest.mark.parametrize("name", SMALL)
def test_every_place_in_blocks_placement_and_offsets(name):
    """Each takes every other value in range, those just outside, and those that would wrap."""
    content = valid(name)
    points = content.get("n", content.get("v", 16))
    kinds = len(content.get("gadgets") or content["pieces"])
    for table in content.keys() & {"blocks", "latin_square", "placement", "offsets"}:
        for container, key in leaves(content[table]):
            old = container[key]
            values = {
                "offsets": [*content["offsets"], old - 1, old + 1, -old],
                "placement": range(-kinds, kinds + 1),
            }.get(table, [*range(-1, points + 1), old - points])
            for value in {*values, *(old + wrap for wrap in WRAPS)} - {old}:
                assert is_refused(verdict_with(content, (container, key), value)), (table, value)


@pytest.mark.parametrize("name", [name for name in RIGID if len(str(valid(name))) < 1000])
def test_every_number_off_by_one(name):
    content = valid(name)
    for container, key in leaves(content):
        if isinstance(old := container[key], int):
            for value in (old - 1, old + 1):
                assert is_refused(verdict_with(content, (container, key), value)), (key, value)


def other_than(old):
    others = [st.none(), st.booleans(), st.floats(), st.text(max_size=5), st.just([old])]
    if isinstance(old, int):
        others = [st.integers(-3, 40), st.integers(), st.just(str(old)), st.one_of(others)]
        others.append(st.integers(-3, 3).map(lambda step: old + step))
    return st.one_of(others).filter(lambda new: json.dumps(new) != json.dumps(old))


@settings(SEEDED, max_examples=500)
@given(st.sampled_from(RIGID), st.data())
def test_any_value_of_any_kind(name, data):
    content = valid(name)
    places = list(leaves(content))
    container, key = places[data.draw(st.integers(0, len(places) - 1))]
    assert is_refused(
        verdict_with(content, (container, key), data.draw(other_than(container[key])))
    )


@settings(SEEDED, max_examples=100)
@given(st.integers(2, 100), st.data())
def test_any_value_of_a_real_cube(n, data):
    content = real(f"cubes/sbc-{n:03}.json")
    table = data.draw(st.sampled_from(sorted(content.keys() - {"uses"})))
    places = (
        list(leaves(content[table])) if isinstance(content[table], list) else [(content, table)]
    )
    container, key = places[data.draw(st.integers(0, len(places) - 1))]
    assert is_refused(
        verdict_with(content, (container, key), data.draw(other_than(container[key])))
    )


@settings(SEEDED, max_examples=150)
@given(st.sampled_from(["threshold", "base", "rows", "families", "direct", "rules"]), st.data())
def test_any_value_of_the_induction(table, data):
    """Alone it is never verified, so the test is that its arithmetic is refused."""
    content = real("induction.json")
    places = [(content, table)] if table == "threshold" else list(leaves(content[table]))
    container, key = places[data.draw(st.integers(0, len(places) - 1))]
    assert is_refused(
        verdict_with(content, (container, key), data.draw(other_than(container[key])))
    )


def test_a_file_cut_off_anywhere():
    raw = json.dumps(valid("cube-4-product")).encode()
    assert {checker.check_bytes("file", raw[:end]).exit_status for end in range(len(raw))} == {2}
