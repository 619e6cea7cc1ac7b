"""Design certificates: the pairs, the stated block sizes, and the stated method."""

from itertools import pairwise
from math import gcd
from typing import NamedTuple

import numpy as np

from sbc.checker import paper, schema
from sbc.checker.blocks import Blocks, Ints, check_design, design_part, first, pbd_name
from sbc.checker.errors import Rejected, braces, require
from sbc.checker.facts import AnyFact, DesignExists, GoodOrder, PrintedDesign
from sbc.checker.reading import check_limit
from sbc.checker.steps import Route, Step
from sbc.checker.values import digest
from sbc.checker.verdicts import Finding, Part

FROM_FIELDS = Step.TRANSVERSAL_DESIGNS, Step.FINITE_FIELDS
BASE_ORDERS = {*range(32, 49), 50, 51, 55, 67}


class Method(NamedTuple):
    """What a design's stated method goes through.

    The design rests on the statements of `route`. `made_from` continues that chain with statements
    that only helped to make it: it does not rest on those, since we count its pairs ourselves.
    `needs` has the smaller designs that it must cite.
    """

    route: Route = ()
    made_from: Route = ()
    needs: tuple[Part, ...] = ()


def check_design_file(file: schema.Design, max_order: int) -> Finding:
    check_limit(file.v, max_order)
    blocks = check_design(file.v, file.blocks)
    v, sizes = file.v, blocks.distinct_sizes()
    require(file.sizes == sizes, "block sizes", f"they are {sizes}, not {file.sizes}")
    own = design_part(v, blocks.by_size)

    route, made_from, needs = check_method(file, blocks, own)
    in_lemma, fits_lemma = Step.GOOD_ORDERS in route, set(sizes) <= paper.BLOCK_SIZES
    require(fits_lemma or not in_lemma, "method", f"Lemma 2.2 has no blocks of sizes {sizes}")

    shown: list[AnyFact] = [DesignExists(v, tuple(sizes))]
    if fits_lemma:
        shown.append(GoodOrder(v))
    if is_printed(v, file.blocks):
        shown.append(PrintedDesign(v))
    *serves, statement = route[:2] or [""]
    return Finding(
        f"{pbd_name(v, sizes)} exists",
        shown=tuple(shown),
        statement=statement,
        serves=tuple(serves),
        routes=(route,),
        made_from=tuple(pairwise(route[-1:] + made_from)),
        provides=(own, lemma_design(v)) if fits_lemma else (own,),
        needs=needs,
    )


def lemma_design(v: int) -> Part:
    """The part that every design on v points with block sizes among 4, 5 and 6 provides."""
    return Part(f"a {pbd_name(v, paper.BLOCK_SIZES)}")


def check_method(file: schema.Design, blocks: Blocks, own: Part) -> Method:
    """The statements that the stated method goes through, and the designs that it needs."""
    v, sizes = file.v, file.sizes
    match file.method:
        case schema.SingleBlock():
            require(sizes == [v], "method", "there is more than one block")
            return Method((Step.GOOD_ORDERS,))
        case schema.BaseDesign(cycles):
            check_cycles(blocks, cycles, own)
            base = (Step.BASE_DESIGNS,) if v in BASE_ORDERS else ()
            return Method((Step.GOOD_ORDERS, *base))
        case schema.TruncateAndFill() as row:
            across, fillings = check_truncated(blocks, row)
            route = Step.GOOD_ORDERS, Step.TRUNCATE_AND_FILL
            if is_cyclic(across, row.m, row.a):
                return Method((*route, Step.CYCLIC_TD), needs=fillings)
            return Method(route, FROM_FIELDS, fillings)
        case schema.TransversalDesign(k, m):
            across = check_transversal(blocks, k, m)
            if k == 6 and is_cyclic(across, m, m):
                return Method((Step.CYCLIC_TD,))
            if least_prime_power(m) >= k - 1:
                return Method((Step.TRANSVERSAL_DESIGNS,), (Step.FINITE_FIELDS,))
            return Method()
        case schema.AffinePlane(q):
            require(v == q * q and sizes == [q], "method", f"not an affine plane of order {q}")
            return Method((Step.PLANES,), (Step.FINITE_FIELDS,))
        case schema.ProjectivePlane(q):
            is_plane = q >= 2 and v == q * q + q + 1 and sizes == [q + 1]
            require(is_plane, "method", f"not a projective plane of order {q}")
            return Method((Step.PLANES,), (Step.FINITE_FIELDS,))
        case schema.SteinerSystem():
            require(sizes == [3], "method", "not all blocks are triples")
            return Method((Step.STEINER_SYSTEMS,))
        case schema.Printed():
            require(is_printed(v, file.blocks), "method", f"not the paper's design on {v} points")
            return Method((Step.STEINER_SYSTEMS,) if sizes == [3] else ())
        case schema.Supplied():
            return Method()


def least_prime_power(m: int) -> int:
    """The least factor pᵉ in the prime factorisation of m. For 12 = 4·3 it is 3."""
    return next(q for q in range(2, m + 1) if m % q == 0 and gcd(q, m // q) == 1)


def is_printed(v: int, blocks: list[list[int]]) -> bool:
    """Whether these are the blocks that the paper prints for v points, in any order."""
    return v in paper.DESIGNS and paper.DESIGNS[v] == digest(sorted(map(sorted, blocks)))


def check_cycles(blocks: Blocks, cycles: list[int], own: Part) -> None:
    """The blocks are preserved by the permutation that rotates runs of points of these lengths."""
    runs = sum(cycles) == blocks.v and min(cycles) > 0
    require(runs, "method", f"the cycles {cycles} do not split {blocks.v} points")
    step = np.arange(1, blocks.v + 1)
    step[np.cumsum(cycles) - 1] -= cycles  # the last of each run goes back to its first
    moved = design_part(blocks.v, (step[columns] for columns in blocks.by_size))
    require(moved == own, "method", f"the cycles {cycles} do not permute the blocks")


def check_truncated(
    blocks: Blocks, row: schema.TruncateAndFill
) -> tuple[list[Ints], tuple[Part, ...]]:
    """The blocks that run across the groups, and the designs that fill the groups."""
    m, a, b, e = row.m, row.a, row.b, row.e
    fits = m >= 2 and 0 <= b <= a <= m and e in (0, 1) and blocks.v == 4 * m + a + b + e
    require(fits, "method", f"(m, a, b, e) = {m, a, b, e} is not a row for v = {blocks.v}")
    lengths, new = [m, m, m, m, a, b], 6  # the new point, if e = 1, counts as group 6
    group_of = np.repeat(np.arange(7), [*lengths, e])

    across, within = [], []
    for unsorted in blocks.by_size:
        columns = np.sort(unsorted, axis=0)
        groups = group_of[columns]
        inside = ((groups == groups[0]) | (groups == new)).all(axis=0)
        crossing = (groups[1:] > groups[:-1]).all(axis=0) & (groups[-1] != new)
        crossing &= (groups < 4).sum(axis=0) == 4
        if (s := first(~(inside | crossing))) is not None:
            block = braces(columns[:, s])
            raise Rejected("method", f"block {block} neither fills a group nor crosses the groups")
        across.append(columns[:, crossing])
        within.append(columns[:, inside])

    fillings = []
    for group, length in enumerate(lengths):
        if length + e >= 2:
            own = (columns[:, group_of[columns[0]] == group] for columns in within)
            renumbered = (np.minimum(columns - sum(lengths[:group]), length) for columns in own)
            fillings.append(design_part(length + e, renumbered))
    return across, tuple(dict.fromkeys(fillings))


def check_transversal(blocks: Blocks, k: int, m: int) -> list[Ints]:
    """The blocks that run across the groups. The k groups, runs of m points, must be blocks too."""
    require(k >= 3 and m >= 2 and blocks.v == k * m, "method", f"not the points of a TD({k}, {m})")
    groups, across = 0, []
    for unsorted in blocks.by_size:
        columns = np.sort(unsorted, axis=0)
        is_group = (columns[0] // m == columns[-1] // m) & (len(columns) == m)
        groups += int(is_group.sum())
        require(is_group.all() or len(columns) == k, "method", f"a block has size {len(columns)}")
        across.append(columns[:, ~is_group])
    require(groups == k, "method", f"only {groups} of the {k} runs of {m} points are blocks")
    return across


def is_cyclic(across: list[Ints], m: int, fifth: int) -> bool:
    """Whether these are the blocks (x, x+y, …, x+4y, y), with `fifth` points in the fifth group.

    This only decides which construction the design is credited to. Such blocks form a design only
    if gcd(m, 6) = 1.
    """
    for columns in across:
        x, y = columns[0], columns[1] - columns[0]
        in_sixth = columns >= 4 * m + fifth
        expected = np.where(in_sixth, y + fifth, x + np.arange(len(columns))[:, None] * y)
        if ((columns - expected) % m).any():
            return False
    return True
