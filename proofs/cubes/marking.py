"""Placing the marks of a design so that the nine gadgets suffice.

A block of size 2 needs both its marks, and one of size 3 needs one or three. One of size 4 may take
none, one or all; one of size 5 none or all; one of size 6 none. Once the fully marked blocks are
chosen, the other marks are a matching of points to blocks that leaves out no point and no triple.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Sequence

from proofs.marked_designs import Marked
from sbc.errors import HypothesisError

MOST_TRIES = 2000

Blocks = Sequence[Sequence[int]]


def place_marks(v: int, blocks: Blocks, labels: Sequence[object] | None = None) -> list[Marked]:
    """Marks for a design on 0…v−1. An error gives its reason in terms of `labels`.

    >>> place_marks(4, [[0, 1, 2, 3]])
    [Marked(block=[0, 1, 2, 3], marks=[0, 1, 2, 3])]
    """
    names = labels or range(v)
    pairs = frozenset(i for i, block in enumerate(blocks) if len(block) == 2)
    refuse_at_sight(v, blocks, pairs, names)

    waiting, tried = [pairs], set[frozenset[int]]()
    while waiting and len(tried) < MOST_TRIES:
        if (full := waiting.pop()) in tried:
            continue
        tried.add(full)
        free = set(range(v)).difference(*(blocks[i] for i in full))
        triples = [i for i, block in enumerate(blocks) if len(block) == 3 and i not in full]
        quads = [i for i, block in enumerate(blocks) if len(block) == 4 and i not in full]
        for_triples = matching(free, triples, blocks)
        if len(for_triples) < len(triples):
            continue  # marking more blocks in full would only take points away
        for_points = matching(free, triples + quads, blocks)
        if len(for_points) == len(free):
            mark = {i: [point] for i, point in merged(for_points, for_triples).items()}
            return [Marked(b, b if i in full else mark.get(i, [])) for i, b in enumerate(blocks)]
        crowd = crowded(free, for_points, blocks)
        waiting += [
            full | {i}
            for i, block in reversed(list(enumerate(blocks)))
            if len(block) <= 5 and free.issuperset(block) and not crowd.isdisjoint(block)
        ]
    if waiting:
        raise HypothesisError(f"no marking was found in {MOST_TRIES} tries; one may still exist")
    raise HypothesisError(
        "no marking fits the gadgets: each point needs one mark, and a block of size 2 takes 2, "
        "size 3 takes 1 or 3, size 4 takes 0, 1 or 4, size 5 takes 0 or 5, and size 6 takes none"
    )


def refuse_at_sight(v: int, blocks: Blocks, pairs: frozenset[int], names: Sequence[object]) -> None:
    if (largest := max(map(len, blocks))) > 6:
        raise HypothesisError(f"there is no gadget for a block of size {largest}; the most is 6")
    for point, count in Counter(point for i in sorted(pairs) for point in blocks[i]).items():
        if count > 1:
            raise HypothesisError(
                f"point {names[point]} lies in {count} blocks of size 2 but has one mark, "
                "and K(2,2,2), the only gadget for such a block, takes both its marks"
            )
    triples, marks = sum(len(block) == 3 for block in blocks), v - 2 * len(pairs)
    if triples > marks:
        raise HypothesisError(
            f"the design has {triples} triples but {marks} marks for them, "
            "and an unmarked triple would need K3xK3, which has no gadget"
        )


def matching(points: set[int], chosen: Iterable[int], blocks: Blocks) -> dict[int, int]:
    """A largest matching, as a point for each of some of the chosen blocks."""
    import networkx as nx

    # Block i is the node ~i. Integer nodes keep the result the same on every run.
    graph: nx.Graph[int] = nx.Graph()
    graph.add_nodes_from(sorted(points))
    graph.add_edges_from((point, ~i) for i in chosen for point in blocks[i] if point in points)
    pairs = nx.bipartite.hopcroft_karp_matching(graph, sorted(points))
    return {~node: point for node, point in pairs.items() if node < 0}


def merged(for_points: dict[int, int], for_triples: dict[int, int]) -> dict[int, int]:
    """One matching with the points of the first and the blocks of the second.

    This is the Mendelsohn–Dulmage argument: a triple without a mark takes its own point from the
    block that holds it, which does the same if it is a triple too.
    """
    holder = {point: i for i, point in for_points.items()}
    for i in sorted(for_triples.keys() - for_points.keys()):
        while i in for_triples:
            point = for_triples[i]
            holder[point], i = i, holder[point]
    return {i: point for point, i in holder.items()}


def crowded(free: set[int], largest: dict[int, int], blocks: Blocks) -> set[int]:
    """Points with too few blocks among them (Hall), so that one must be in a fully marked block."""
    rivals: dict[int, list[int]] = {}
    for i, holder in largest.items():
        for point in blocks[i]:
            rivals.setdefault(point, []).append(holder)
    crowd, waiting = set[int](), [min(free - set(largest.values()))]
    while waiting:
        if (point := waiting.pop()) not in crowd:
            crowd.add(point)
            waiting += rivals.get(point, [])
    return crowd
