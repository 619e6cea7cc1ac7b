"""A design is checked a few blocks at a time, and none may fall between two slabs."""

import pytest

import sbc
from sbc.checker import blocks
from sbc.checker.errors import Rejected


@pytest.mark.parametrize("at_once", [1, 2, 7])
def test_a_design_is_checked_across_its_slabs(monkeypatch, at_once):
    monkeypatch.setattr(blocks, "BLOCKS_AT_ONCE", at_once)
    design = sorted(sbc.build_design(22).blocks)  # which mixes the sizes
    assert blocks.check_design(22, design).distinct_sizes() == sorted(set(map(len, design)))
    for s in range(len(design)):
        with pytest.raises(Rejected, match="lies in no block"):
            blocks.check_design(22, design[:s] + design[s + 1 :])
        with pytest.raises(Rejected, match="lies in blocks"):
            blocks.check_design(22, [*design, design[s]])
