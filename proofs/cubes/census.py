"""Counting the blocks of Lemma 2.2's designs from their rows, without building them."""

from collections import Counter
from functools import cache
from typing import NamedTuple

from proofs.pbd import pbd, row_for


class Census(NamedTuple):
    """The number of blocks of each size: in all, and through the last point."""

    blocks: Counter[int]
    through_last: Counter[int]


@cache
def census(v: int) -> Census:
    """The census of Lemma 2.2's design on v points.

    >>> census(24)
    Census(blocks=Counter({5: 24, 4: 6}), through_last=Counter({5: 5, 4: 1}))
    """
    if v < 2:
        return Census(Counter(), Counter())
    if not (row := row_for(v)):
        blocks = pbd(v).blocks
        return Census(Counter(map(len, blocks)), Counter(len(b) for b in blocks if v - 1 in b))

    m, a, b, e = row
    fillings = [census(size + e) for size in row.groups]
    truncated = Counter({4: (m - a) * (m - b), 5: a * (m - b) + b * (m - a), 6: a * b})
    if e:  # the new point lies in every filling, and in no truncated block
        through_last = sum((filling.through_last for filling in fillings), Counter[int]())
    else:  # the last point is in the last group, and so in m truncated blocks and one filling
        across = {6: a, 5: m - a} if b else {len(row.groups): m}
        through_last = Counter(across) + fillings[-1].through_last
    return Census(sum((filling.blocks for filling in fillings), truncated), through_last)
