"""The matching that places marks, against trying every marking."""

from itertools import combinations

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from naive import is_cube

import sbc
from proofs.cubes.marking import place_marks
from proofs.marked_designs import marked_cube

ALLOWED = {2: [2], 3: [1, 3], 4: [0, 1, 4], 5: [0, 5], 6: [0]}


def can_be_marked(free, blocks):
    if not blocks:
        return not free
    block, *rest = blocks
    choices = (c for k in ALLOWED[len(block)] for c in combinations(free & set(block), k))
    return any(can_be_marked(free - set(choice), rest) for choice in choices)


@settings(max_examples=400)
@given(
    st.lists(
        st.lists(st.integers(0, 6), min_size=2, max_size=5, unique=True), min_size=1, max_size=8
    )
)
def test_marks_are_found_exactly_when_they_exist(blocks):
    if can_be_marked(set(range(7)), blocks):
        marked = place_marks(7, blocks)
        assert sorted(point for m in marked for point in m.marks) == list(range(7))
        assert all(len(m.marks) in ALLOWED[len(m.block)] for m in marked)
        assert all(set(m.marks) <= set(m.block) for m in marked)
    else:
        with pytest.raises(sbc.HypothesisError):
            place_marks(7, blocks)


@pytest.mark.parametrize(
    ("v", "kind"),
    [(7, "projective-plane"), (25, "affine-plane"), (17, "lemma-2.2"), (40, "lemma-2.2")],
)
def test_marks_give_a_cube(v, kind):
    cube = marked_cube(v, place_marks(v, sbc.build_design(v, kind).blocks))
    assert is_cube(cube.to_numpy())
    assert sbc.check(sbc.certify(cube)).ok
