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
    """From e shifts to e + 1, the sums stay consecutive and the last shift keeps the middle ones.

    The unit is half the order of the old group. So the old sums run from 0 up to 2e, and those of
    the old last shift from e − 1 up to e + 1.
    """
    lesser, greater = sorted((p, q))
    # The old shifts keep their sums, and the new one has two runs of length 2 that must come next.
    # Then p + q = 2e + 4, so the old sums raised by p + q start just where those two end.
    for start, end in (e - 1 + lesser, 2 * e), (e - 1 + greater, 2 * e + 2):
        witness = f"in step {e}, a run of sums starts at {start}, not at {end}"
        require(start == end, "steps", witness)
