"""The picture of the zigzag says what the proof says."""

from xml.etree import ElementTree

import pytest

from proofs.hypercubes.zigzag import zigzag
from sbc.report.book.zigzag import caption, interlocking, picture, windows

SIZES = [(2, 4), (3, 5), (3, 7), (4, 8), (5, 11), (5, 12), (7, 15)]


@pytest.mark.parametrize(("d", "n"), SIZES)
def test_the_windows_and_their_groups_are_those_of_the_proof(d, n):
    def low(t):
        return [*range(d - t), *range(d - t + 1, d + t, 2)]

    expected = {("C", k): list(range(k, k + 2 * d, 2)) for k in range(n - 2 * d + 2)}
    expected |= {("L", t): low(t) for t in range(d - 1)}
    expected |= {("H", t): sorted(n - 1 - x for x in low(t)) for t in range(d - 1)}
    each = list(windows(d, n, zigzag(d, n).f, zigzag(d, n).g))
    assert {(w.sort, w.number): w.values for w in each} == expected

    groups = interlocking(each)
    sorts = ["".join(w.sort for w in group) for group in groups]
    assert set(sorts) <= {"CC", "LH", "LCH"}
    assert sorts.count("LCH") == n % 2 == ("left over" in caption(d, n))
    in_turn = [s for group in groups for s in sorted(x for w in group for x in w.sums)]
    assert in_turn == list(range(d * n))


@pytest.mark.parametrize(("d", "n"), SIZES)
def test_the_last_strip_has_a_box_for_each_sum_and_all_is_in_view(d, n):
    svg = ElementTree.fromstring(picture(d, n, zigzag(d, n).f, zigzag(d, n).g))
    *_, width, height = map(float, svg.get("viewBox").split())
    boxes = [[float(r.get(key)) for key in ("x", "y", "width", "height")] for r in svg.iter("rect")]
    assert all(0 <= x <= width - w and 0 <= y <= height - h for x, y, w, h in boxes)
    bottom = max(y for _, y, _, _ in boxes)
    assert len({x for x, y, _, _ in boxes if y == bottom}) == d * n
