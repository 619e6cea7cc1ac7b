"""What the shape of a host means for hill-climbing. A host's name plays no part."""

from __future__ import annotations

from functools import lru_cache

from sbc.objects import Edge, Host

FEWEST_EDGES = 20
"""On a smaller host few deals can be met, and the projections are quick."""


def suits_climbing(host: Host) -> bool:
    """Whether each vertex on a triangle has an odd cycle among its neighbours.

    If the neighbours of x fall into two sides, with edges only between the sides, then each
    triangle at x adds as much toward one side as toward the other. Sums that were dealt beforehand
    will seldom be balanced in that way. A three-part host has this fault at every vertex.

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
    """It has one just when an edge joins two vertices at the same distance from a root."""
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
    """A class 0, 1 or 2 for each edge, with a side of each triangle in each, if four colours do."""
    if 8 * len(host.edges) > 3 * host.vertex_count**2:  # Turán's bound for four parts
        return None
    import networkx as nx

    colour = nx.greedy_color(host.graph(), "DSATUR")
    if max(colour.values()) > 3:
        return None
    return {(x, y): (colour[x] ^ colour[y]) - 1 for x, y in host.edges}
