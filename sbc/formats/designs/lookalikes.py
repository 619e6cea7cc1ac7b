"""Short lists of numbers that are more likely something else than the blocks of a design."""

from __future__ import annotations

import re
from itertools import permutations

from sbc.formats.words import NUMBER, sizes

FIXED_POINT = re.compile(r"[^\W\d]|∞|inf\w*")
MOST_DIFFERENCES = 100_000


def family_modulus(labels: list[str], blocks: list[list[int]]) -> int | None:
    """The v for which the blocks are a difference family in Z_v, perhaps but for a short orbit."""
    count = sum(len(block) * (len(block) - 1) for block in blocks)
    if count > MOST_DIFFERENCES or not (points := sizes(labels)):
        return None
    for v in (count + 1, count + len(blocks[0])):
        differences = {(points[x] - points[y]) % v for b in blocks for x, y in permutations(b, 2)}
        if len(differences - {0}) == count > 2 and max(points) <= v:
            return v
    return None


def are_parameters(numbers: list[int]) -> bool:
    """Whether they are admissible as v, k, λ or 2, v, k, λ or v, b, r, k, λ or 2, k, v."""
    match numbers:
        case [2, k, v]:
            return are_parameters([v, k, 1])
        case [v, k, index] | [2, v, k, index] | [v, _, _, k, index] if v > k > 1 and k >= index > 0:
            return index * (v - 1) % (k - 1) == 0 and index * v * (v - 1) % (k * (k - 1)) == 0
    return False


def lone_block_objection(labels: list[str], block: list[int]) -> str:
    """Why a file that comes out as one block should not be taken so."""
    names = [labels[x] for x in block]
    numbers = sizes(names)
    if numbers and max(numbers) - min(numbers) < len(numbers):
        return ""
    if are_parameters(numbers):
        return "these could be the parameters of a design; give its blocks"
    if v := family_modulus(labels, [block]):
        return f"this could be a base block; if it is, write mod {v} after it"
    if numbers and any(len(name) > 1 and name[0] == "0" for name in names):
        return "these could be blocks with their points run together"
    words = [name for name in names if not NUMBER.fullmatch(name)]
    is_mixed = len(words) < len(names) and not all(map(FIXED_POINT.fullmatch, words))
    if is_mixed or any(word[0].isdigit() and " " in word for word in words):
        return "its points are not all numbers, nor all names"
    return ""
