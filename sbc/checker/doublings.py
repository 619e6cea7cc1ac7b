"""Doublings: the hypothesis of each step, for a labelling that is too long to list."""

from sbc.checker import schema
from sbc.checker.errors import require
from sbc.checker.facts import Doubling, HypercubesExist
from sbc.checker.reading import check_limit
from sbc.checker.steps import Step
from sbc.checker.verdicts import Finding


def check_doubling(file: schema.Doubling, max_order: int) -> Finding:
    d = len(file.steps) + 1
    check_limit(d, max_order, "dimension")
    require(file.steps, "steps", "there must be at least one")
    for e, (p, q) in enumerate(file.steps, 1):
        check_step(e, p, q)
    return Finding(
        f"SBH({d}, n) exists for every multiple n of 2",
        shown=(HypercubesExist(d, 2), Doubling(d)),
        statement=Step.DOUBLING,
        serves=(Step.HYPERCUBES, Step.LIFTING),
        routes=((Step.HYPERCUBES, Step.DOUBLING, Step.LIFTING),),
        trusts=(Step.DOUBLING, Step.LIFTING),
        case="doubling",
        reference="Lifting",
        ingredients=f"Z2^{d - 1}" if d > 2 else "Z2",
        cell=(d, 2),
    )


def check_step(e: int, p: int, q: int) -> None:
    """Step e keeps the sums consecutive, and gives the middle ones to the new last shift.

    The step goes from e shifts to e + 1. We measure in units of half the order of the old group.
    Then the old sums run from 0 up to 2e, and those of the old last shift from e − 1 up to e + 1.
    """
    lesser, greater = sorted((p, q))
    # The old shifts give the old sums, and the same raised by p + q. The new shift gives those of
    # the old last shift, raised by p and by q: two runs of length 2, which must start at 2e and
    # 2e + 2. Then p + q = 2e + 4, so the raised old sums start just where those two runs end.
    for start, end in (e - 1 + lesser, 2 * e), (e - 1 + greater, 2 * e + 2):
        witness = f"in step {e}, a run of sums starts at {start}, not at {end}"
        require(start == end, "steps", witness)
