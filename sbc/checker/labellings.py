"""Labellings: the two hypotheses of the lifting rule, and the construction that they come from."""

from collections.abc import Iterator, Sequence
from itertools import groupby, product
from math import lcm, prod
from typing import NamedTuple

import numpy as np

from sbc.checker import schema
from sbc.checker.blocks import Ints, first, ints
from sbc.checker.errors import Malformed, require
from sbc.checker.facts import HypercubesExist, LabellingExists
from sbc.checker.steps import Step
from sbc.checker.verdicts import Finding

STATEMENTS = {
    "doubling": Step.DOUBLING,
    "whole-group": Step.WHOLE_GROUP,
    "zigzag": Step.ZIGZAG,
    "product": Step.LABELLING_PRODUCT,
}
FOUND = (5, 3), (5, 7), (7, 3), (7, 5), (7, 11)  # (d, period) in the chapter on found labellings


class Labelling(NamedTuple):
    """A group U by its moduli, d shifts in U, and the maps f and g from U to the integers.

    `f` and `g` list their values on the elements in lexicographic order.
    """

    group: list[int]
    shifts: list[list[int]]
    f: Ints
    g: Ints


def check_labelling(file: schema.Labelling, max_order: int) -> Finding:
    labelling = well_formed(file, max_order)
    missed = missed_sum(labelling)
    require(missed is None, "sums", f"no f(u) + g(u + a) is {missed}")
    reached, size = generated(labelling), len(file.f)
    witness = f"their differences generate {reached} of the {size} elements"
    require(reached == size, "shifts", witness)
    case = next((name for name, fits in CASES.items() if fits(labelling)), "search")
    require(file.case == case, "case", f"this is the case {case}, not {file.case}")

    d, period = len(file.shifts), lcm(*file.group)
    found = [Step.FOUND_LABELLINGS] if (d, period) in FOUND else []
    construction = [STATEMENTS[case]] if case in STATEMENTS else found
    instance_of = [Step.HYPERCUBES, Step.LIFTING, *construction]
    powers = [(m, len(list(same))) for m, same in groupby(file.group)]
    return Finding(
        f"SBH({d}, n) exists for every multiple n of {period}",
        shown=(HypercubesExist(d, period), LabellingExists(d, period)),
        statement=instance_of[-1],
        serves=tuple(instance_of[:-1]),
        routes=((Step.HYPERCUBES, *construction, Step.LIFTING),),
        trusts=(Step.LIFTING,),
        case=case,
        reference="Lifting",
        ingredients=" x ".join(f"Z{m}" + f"^{k}" * (k > 1) for m, k in powers),
        cell=(d, period),
    )


def well_formed(file: schema.Labelling, max_order: int) -> Labelling:
    """The file's labelling, once its lengths and ranges are checked. Its sums are not yet."""
    group, shifts, size = file.group, file.shifts, len(file.f)
    if len(shifts) * size > (most := 1000 * max_order):
        raise Malformed("limit", f"the labelling has over {most} sums; see --max-order")
    require(min(group, default=0) >= 2, "group", "it needs one or more moduli, each at least 2")
    # The count of moduli comes first, since a long product of large numbers is slow.
    fits = len(group) < size.bit_length() and prod(group) == size == len(file.g)
    require(fits, "group", f"f has {size} values and g {len(file.g)}: not one for each element")
    require(len(shifts) >= 2, "shifts", "there must be at least 2")
    for a in shifts:
        inside = len(a) == len(group) and all(0 <= x < m for x, m in zip(a, group, strict=False))
        require(inside, "shifts", f"{a} is not an element of the group")
    require(min(file.f + file.g) >= 0, "sums", "f or g has a negative value")
    return Labelling(group, shifts, ints(file.f, size), ints(file.g, size))


def translation(group: Sequence[int], a: Sequence[int]) -> Ints:
    """For each element u, the index of u + a in lexicographic order."""
    numbers = np.zeros(1, np.int64)
    for m, x in zip(group, a, strict=True):
        numbers = np.add.outer(m * numbers, (np.arange(m) + x) % m).ravel()
    return numbers


def missed_sum(labelling: Labelling) -> int | None:
    """The least of 0…d|U|−1 that is not a sum f(u) + g(u + a), or None if all are.

    There are d|U| sums, so if no number is missed, none comes twice.
    """
    group, shifts, f, g = labelling
    occurs = np.zeros(len(shifts) * len(f), bool)
    for a in shifts:
        sums = f + g[translation(group, a)]
        occurs[sums[sums < len(occurs)]] = True
    return first(~occurs)


def generated(labelling: Labelling) -> int:
    """The order of the subgroup that the differences of the shifts generate."""
    group, shifts, f, _ = labelling
    reached = np.arange(len(f)) == 0
    for a in shifts:
        step = translation(group, [x - y for x, y in zip(a, shifts[0], strict=True)])
        while (reached[step] != reached).any():  # add the multiples 1, 2, 4, … of the difference
            reached |= reached[step]
            step = step[step]
    return int(reached.sum())


def is_doubling(labelling: Labelling) -> bool:
    """Whether it is exactly what d − 1 doublings make from the trivial group."""
    if labelling.group != [2] * (len(labelling.shifts) - 1):
        return False
    shifts: list[list[int]] = [[]]
    f, g = [0], [0]
    for _ in labelling.group:
        size = len(f)
        middle = (len(shifts) * size + size) // 2
        shifts = [*([*a, 0] for a in shifts), [*shifts[-1], 1]]
        f = [value + t * (middle + size) for value in f for t in (0, 1)]
        g = [value + t * middle for value in g for t in (0, 1)]
    return (shifts, f, g) == (labelling.shifts, labelling.f.tolist(), labelling.g.tolist())


def is_whole_group(labelling: Labelling) -> bool:
    """Whether the shifts are all the elements of the group, and f = d·g.

    It is enough to count the shifts: they are distinct, since the sums are.
    """
    _, shifts, f, g = labelling
    return len(shifts) == len(f) and np.array_equal(f, len(f) * g)


def is_zigzag(labelling: Labelling) -> bool:
    """Whether the shifts are 0…d−1 in Z_n with n ≥ 2d − 1, and g is 0, 2, 4, …, 5, 3, 1."""
    _, shifts, f, g = labelling
    d, n = len(shifts), len(f)
    zigzag = [min(2 * u, 2 * (n - u) - 1) for u in range(n)]
    return shifts == [[i] for i in range(d)] and n >= 2 * d - 1 and g.tolist() == zigzag


def is_product(labelling: Labelling) -> bool:
    """Whether it is the product of two labellings.

    We test the second factor only. If that has the right sums, so has the first, as the whole has.
    """
    return any(missed_sum(second) is None for second in second_factors(labelling))


def second_factors(labelling: Labelling) -> Iterator[Labelling]:
    """The second factor, for each way to split the group and the shifts as a product.

    With c the number of the second factor's sums, f and g must have the forms c·f₁ + f₂ and c·g₁ +
    g₂. The maps f₂ and g₂ are then the remainders mod c.
    """
    group, shifts, f, g = labelling
    divisors = [e for e in range(2, len(shifts)) if len(shifts) % e == 0]
    for r, e in product(range(1, len(group)), divisors):
        left, right = [a[:r] for a in shifts[::e]], [a[r:] for a in shifts[:e]]
        size = prod(group[r:])
        c = e * size
        if shifts == [a + b for a in left for b in right] and all(
            np.array_equal(h, np.add.outer(h[::size] // c * c, h[:size] % c).ravel())
            for h in (f, g)
        ):
            yield Labelling(group[r:], right, f[:size] % c, g[:size] % c)


CASES = {
    "doubling": is_doubling,
    "whole-group": is_whole_group,
    "zigzag": is_zigzag,
    "product": is_product,
}
