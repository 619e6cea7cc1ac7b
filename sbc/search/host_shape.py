"""Whether a host suits hill-climbing. That depends on its structure, never on its name."""

from __future__ import annotations

from functools import lru_cache

from sbc.objects import Edge, Host

FEWEST_EDGES = 20
"""On a smaller host, sums that were chosen beforehand can seldom be reached."""


def suits_climbing(host: Host) -> bool:
    """Whether the host is large enough, and has an odd cycle around each vertex on a triangle.

    If there is no odd cycle among the neighbours of x, they fall into two sides, and each triangle
    at x adds as much toward one side as toward the other. Sums that were chosen beforehand will
    seldom be balanced in that way. A three-part host has this fault at every vertex.

    >>> suits_climbing(Host.complete(9)), suits_climbing(Host.tripartite(9))
    (True, False)
    """
    if len(host.edges) < FEWEST_EDGES:
        return False
    neighbours: list[set[int]] = [set() for _ in range(host.vertex_count)]
    for x, y in host.edges:
        neighbours[x].add(y)
        neighbours[y].add(x)
    on_triangles = [near for near in neighbours if any(near & neighbours[y] for y in near)]
    return bool(on_triangles) and all(has_odd_cycle(near, neighbours) for near in on_triangles)


def has_odd_cycle(among: set[int], neighbours: list[set[int]]) -> bool:
    """Whether the subgraph on these vertices has an odd cycle.

    It has one just when an edge joins two vertices on the same level of a breadth-first search.
    """
    unseen = set(among)
    while unseen:
        level = {unseen.pop()}
        while level:
            reached = set[int]().union(*(neighbours[x] for x in level))
            if reached & level:
                return True
            level = reached & unseen
            unseen -= level
    return False


@lru_cache(maxsize=1)
def edge_classes(host: Host) -> dict[Edge, int] | None:
    """A class 0, 1 or 2 for each edge, such that each triangle has one side in each class.

    They come from a greedy colouring of the vertices. If that needs over four colours, the result
    is None. Two edges are in one class if their pairs of colours are equal or disjoint.
    """
    if 8 * len(host.edges) > 3 * host.vertex_count**2:  # Turán's bound for four parts
        return None
    import networkx as nx

    colour = nx.greedy_color(host.graph(), "DSATUR")
    if max(colour.values()) > 3:
        return None
    return {(x, y): (colour[x] ^ colour[y]) - 1 for x, y in host.edges}
