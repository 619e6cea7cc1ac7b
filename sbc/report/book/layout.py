"""A layered drawing of the dependency graph: each statement above those that it uses."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import pairwise
from statistics import fmean
from typing import NamedTuple

import networkx as nx

BOX_WIDTH, BOX_HEIGHT, GAP, ROW = 132, 62, 14, 94
PER_ROW = 6

Node = str | tuple[str, str, int]  # a statement, or a bend of a long arrow on some level


class Layout(NamedTuple):
    centres: dict[str, tuple[float, float]]
    arrows: list[str]
    width: int
    height: int


def lay_out(uses: nx.DiGraph[str], names: Sequence[str]) -> Layout:
    """Arrows that follow from others are left out. Statements with no arrows go at the foot."""
    graph: nx.DiGraph[str] = nx.DiGraph(sorted(uses.subgraph(names).edges))
    while not nx.is_directed_acyclic_graph(graph):  # an unusual bundle can use a lemma twice over
        graph.remove_edge(*nx.find_cycle(graph)[-1][:2])
    graph = nx.DiGraph(sorted(nx.transitive_reduction(graph).edges))

    generations = list(nx.topological_generations(graph))
    depth = {name: i for i, generation in enumerate(generations) for name in generation}
    for name in (name for name, used_by in graph.in_degree if not used_by):
        depth[name] = min(depth[used] for used in graph[name]) - 1  # just above what it uses
    levels: list[list[Node]] = [
        [name for name in names if depth.get(name) == i] for i in range(len(generations))
    ]
    routes: list[list[Node]] = []
    for a, b in graph.edges:
        bends = [(a, b, i) for i in range(depth[a] + 1, depth[b])]
        routes.append([a, *bends, b])
        for bend in bends:
            levels[bend[2]].append(bend)
    x = spread(levels, nx.Graph(step for route in routes for step in pairwise(route)))

    alone = [name for name in names if name not in depth]
    for first in range(0, len(alone), PER_ROW):
        levels.append(list(alone[first : first + PER_ROW]))
        x |= packed(levels[-1], dict.fromkeys(levels[-1], fmean(x.values()) if x else 0.0))
    left = min(x.values()) - BOX_WIDTH / 2 - 2
    at = {
        node: (round(x[node] - left, 1), ROW * i + BOX_HEIGHT / 2 + 2)
        for i, level in enumerate(levels)
        for node in level
    }
    return Layout(
        {name: at[name] for name in names},
        [curve([at[node] for node in route]) for route in routes],
        round(max(x.values()) - left + BOX_WIDTH / 2 + 2),
        ROW * (len(levels) - 1) + BOX_HEIGHT + 4,
    )


def spread(levels: list[list[Node]], joined: nx.Graph[Node]) -> dict[Node, float]:
    """Sweep up and down, moving each node towards the mean of its neighbours."""
    x: dict[Node, float] = {node: 0 for level in levels for node in level}
    for level in 20 * [*levels, *reversed(levels)]:
        x |= packed(level, {node: fmean(x[other] for other in joined[node]) for node in level})
    return x


def packed(level: list[Node], wanted: dict[Node, float]) -> dict[Node, float]:
    """Places near those wanted, with no overlap: push right, push left, and take the mean."""
    order = sorted(level, key=lambda node: round(wanted[node], 3))
    half = {node: (BOX_WIDTH if isinstance(node, str) else 0) / 2 + GAP / 2 for node in level}
    right, left = dict(wanted), dict(wanted)
    for a, b in pairwise(order):
        right[b] = max(right[b], right[a] + half[a] + half[b])
    for a, b in pairwise(reversed(order)):
        left[b] = min(left[b], left[a] - half[a] - half[b])
    return {node: (right[node] + left[node]) / 2 for node in level}


def curve(points: list[tuple[float, float]]) -> str:
    """Straight down through each level, and a smooth bend between levels."""
    half = BOX_HEIGHT / 2
    path = [f"M{points[0][0]},{points[0][1]}"]
    for (x0, y0), (x1, y1) in pairwise(points):
        middle = (y0 + y1) / 2
        path.append(f"V{y0 + half} C{x0},{middle} {x1},{middle - 6} {x1},{y1 - half - 6}")
    return " ".join([*path, "v5"])
