"""A layered drawing of a dependency graph.

A statement stands above those that it rests on. What it was only made from bears no weight, and
so is never below it: that arrow points up.
"""

from __future__ import annotations

from collections.abc import Sequence
from itertools import pairwise
from statistics import fmean
from typing import NamedTuple

import networkx as nx

BOX_WIDTH, GAP = 132, 14  # the gap is between two boxes on one level
PER_ROW = 7

Node = str | tuple[str, str, int]  # a statement, or a bend of a long arrow on some level
Pair = tuple[str, str]


class Scale(NamedTuple):
    """The height of a box, and the distance from one level to the next."""

    box_height: int
    row: int


ROOMY, COMPACT = Scale(62, 94), Scale(50, 72)  # a compact box has no line for the reference


class Layout(NamedTuple):
    """The centre of each statement's box, and the arrows of each sort as SVG paths."""

    centres: dict[str, tuple[float, float]]
    rests_on: list[str]
    made_from: list[str]
    width: int
    height: int
    box_height: int


def lay_out(
    names: Sequence[str], rests_on: Sequence[Pair], made_from: Sequence[Pair], scale: Scale
) -> Layout:
    """The drawing of these statements. Those with no arrows go in rows at the foot."""
    solid = without_shortcuts(rests_on)
    dashed = without_shortcuts(made_from)
    above = with_sources_above(solid, dashed)
    depth = depths(above, solid)
    levels: list[list[Node]] = [
        [name for name in names if depth.get(name) == i]
        for i in range(max(depth.values(), default=-1) + 1)
    ]
    routes: dict[Pair, list[Node]] = {}
    upward = [edge for edge in dashed.reverse().edges if edge in above.edges]
    for upper, lower in [*solid.edges, *upward]:
        bends = [(upper, lower, i) for i in range(depth[upper] + 1, depth[lower])]
        routes[upper, lower] = [upper, *bends, lower]
        for bend in bends:
            levels[bend[2]].append(bend)
    x = spread(levels, nx.Graph(step for route in routes.values() for step in pairwise(route)))

    alone = [name for name in names if name not in depth]
    for first in range(0, len(alone), PER_ROW):
        levels.append(list(alone[first : first + PER_ROW]))
        x |= packed(levels[-1], dict.fromkeys(levels[-1], fmean(x.values()) if x else 0.0))
    left = min(x.values()) - BOX_WIDTH / 2 - 2
    at = {
        node: (round(x[node] - left, 1), scale.row * i + scale.box_height / 2 + 2)
        for i, level in enumerate(levels)
        for node in level
    }
    points = {edge: [at[node] for node in route] for edge, route in routes.items()}
    return Layout(
        {name: at[name] for name in names},
        [curve(points[edge], scale) for edge in solid.edges],
        [curve(upward_aside(points[edge]), scale) for edge in upward],
        round(max(x.values()) - left + BOX_WIDTH / 2 + 2),
        scale.row * (len(levels) - 1) + scale.box_height + 4,
        scale.box_height,
    )


def without_shortcuts(arrows: Sequence[Pair]) -> nx.DiGraph[str]:
    """The graph of these arrows, less those that follow from others."""
    graph: nx.DiGraph[str] = nx.DiGraph(arrows)
    while not nx.is_directed_acyclic_graph(graph):  # an unusual bundle can use a lemma twice over
        graph.remove_edge(*nx.find_cycle(graph)[-1][:2])
    return nx.DiGraph(sorted(nx.transitive_reduction(graph).edges))


def with_sources_above(rests_on: nx.DiGraph[str], made_from: nx.DiGraph[str]) -> nx.DiGraph[str]:
    """An edge from each statement to those that must stand lower.

    A source, and all that it rests on, stands above what was made from it, unless other arrows
    already put it below.
    """
    above = rests_on.copy()
    above.add_nodes_from(made_from)
    supports = {source: sorted(nx.descendants(above, source)) for source in made_from}
    pairs = list(made_from.edges)
    pairs += [(product, each) for product, source in made_from.edges for each in supports[source]]
    for product, source in pairs:
        if not nx.has_path(above, product, source):
            above.add_edge(source, product)
    above.remove_nodes_from(list(nx.isolates(above)))
    return above


def depths(above: nx.DiGraph[str], rests_on: nx.DiGraph[str]) -> dict[str, int]:
    """The level of each statement, from 0 at the top. Every edge of `above` goes down."""
    generations = nx.topological_generations(above)
    depth = {name: i for i, generation in enumerate(generations) for name in generation}
    supporting = {lower for _, lower in rests_on.edges}
    for name in reversed(depth):  # the others sink as far as they can, to keep their arrows short
        if name not in supporting and above[name]:
            depth[name] = min(depth[lower] for lower in above[name]) - 1
    return depth


def spread(levels: list[list[Node]], joined: nx.Graph[Node]) -> dict[Node, float]:
    """The x of each node, by sweeps that move each towards the mean of its neighbours."""
    x: dict[Node, float] = {node: 0 for level in levels for node in level}
    for level in 20 * [*levels, *reversed(levels)]:
        x |= packed(level, {node: fmean(x[other] for other in joined[node]) for node in level})
    return x


def packed(level: list[Node], wanted: dict[Node, float]) -> dict[Node, float]:
    """The x of each node of one level, near the one wanted and with no two boxes overlapping.

    It is the mean of two ways to part them: by pushing right, and by pushing left.
    """
    order = sorted(level, key=lambda node: round(wanted[node], 3))
    half = {node: (BOX_WIDTH if isinstance(node, str) else 0) / 2 + GAP / 2 for node in level}
    right, left = dict(wanted), dict(wanted)
    for a, b in pairwise(order):
        right[b] = max(right[b], right[a] + half[a] + half[b])
    for a, b in pairwise(reversed(order)):
        left[b] = min(left[b], left[a] - half[a] - half[b])
    return {node: (right[node] + left[node]) / 2 for node in level}


def upward_aside(points: list[tuple[float, float]]) -> list[tuple[float, float]]:
    """The route reversed, with its ends off the middle of their boxes, where solid arrows meet."""
    top, *bends, bottom = points
    shift = BOX_WIDTH / 4 if top[0] > bottom[0] else -BOX_WIDTH / 4
    return [(bottom[0] + shift, bottom[1]), *reversed(bends), (top[0] + shift, top[1])]


def curve(points: list[tuple[float, float]], scale: Scale) -> str:
    """The SVG path of an arrow: upright through each level, with a smooth bend between levels."""
    sign = 1 if points[0][1] < points[-1][1] else -1
    half, tip = sign * scale.box_height / 2, sign * 6
    path = [f"M{points[0][0]},{points[0][1]}"]
    for (x0, y0), (x1, y1) in pairwise(points):
        middle = (y0 + y1) / 2
        path.append(f"V{y0 + half} C{x0},{middle} {x1},{middle - tip} {x1},{y1 - half - tip}")
    return " ".join([*path, f"v{sign * 5}"])
