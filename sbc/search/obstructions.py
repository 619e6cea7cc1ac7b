"""Short arguments that there is nothing to find. No kind of certificate records them."""

from __future__ import annotations

from collections import Counter
from itertools import chain

from sbc.objects import Edge, Host
from sbc.search.problem import Problem


def obstruction(problem: Problem) -> str | None:
    """Why no weights have the wanted sums, if the reason is a simple one.

    >>> obstruction(Problem(Host.complete(5), start=1))
    'the sums 1..10 total 55, but each triangle adds a multiple of 3'
    """
    sums = problem.sums
    first_in: dict[tuple[int, ...], Edge] = {}
    for edge, triangles in zip(problem.host.edges, problem.triangles_on, strict=True):
        if not triangles and 0 not in sums:
            return f"the edge {edge} lies in no triangle, so its sum is 0"
        if (twin := first_in.setdefault(tuple(triangles), edge)) != edge:
            where = "the same triangles" if triangles else "no triangle"
            return f"the edges {twin} and {edge} lie in {where}, so their sums are equal"
    if sum(sums) % 3:
        return (
            f"the sums {sums[0]}..{sums[-1]} total {sum(sums)}, "
            "but each triangle adds a multiple of 3"
        )
    return None


def may_decompose(host: Host) -> bool:
    """Whether all degrees are even and 3 divides |E|, as a triangle decomposition needs."""
    degrees = Counter(chain.from_iterable(host.edges))
    return len(host.edges) % 3 == 0 and all(degree % 2 == 0 for degree in degrees.values())
