"""The geometry of the pictures, worked out from certificates. `figures.html` draws them."""

from itertools import product
from math import cos, hypot, pi, sin
from typing import NamedTuple

from sbc.checker import MAX_ORDER, schema
from sbc.checker.hosts import host_of, sides

Point = tuple[float, float]
Grid = list[list[int | None]]


class Layers(NamedTuple):
    """A gadget's weights, layer by layer. None stands for a cell that the host lacks.

    Each layer has its sums in a last row and column. `through` has the sums across the layers.
    """

    host: str
    layers: list[Grid]
    through: Grid


def layers(gadget: schema.Gadget) -> Layers:
    host = host_of(gadget.host, MAX_ORDER)
    span = range(host.vertex_count // 3)
    weights = {(x, y, z): w for x, y, z, w in gadget.weights}
    entry = {
        cell: weights.get(cell, 0)
        if all(host.has_edge(*e) for e in sides(host.vertices(*cell)))
        else None
        for cell in product(span, span, span)
    }

    def total(entries: list[int | None]) -> int | None:
        filled = [w for w in entries if w is not None]
        return sum(filled) if filled else None

    def with_margins(rows: Grid) -> Grid:
        return [*([*row, total(row)] for row in rows), [total([r[z] for r in rows]) for z in span]]

    return Layers(
        host.name,
        [with_margins([[entry[x, y, z] for z in span] for y in span]) for x in span],
        [[total([entry[x, y, z] for x in span]) for z in span] for y in span],
    )


class Drawing(NamedTuple):
    """A host: its vertices with their labels, and its edges. The marked ones are flagged."""

    host: str
    vertices: list[tuple[Point, str, bool]]
    edges: list[tuple[Point, Point, bool]]


def on_circle(turns: float, radius: float) -> Point:
    """The point at this fraction of a turn, clockwise from the top."""
    return round(radius * sin(2 * pi * turns), 1), round(-radius * cos(2 * pi * turns), 1)


def drawing(gadget: schema.Gadget) -> Drawing:
    """The gadget's host, with its three parts on three arcs of one circle."""
    host = host_of(gadget.host, MAX_ORDER)
    g = host.vertex_count // 3
    at = [on_circle((p + (x - (g - 1) / 2) / (g + 1)) / 3, 100) for p in range(3) for x in range(g)]
    return Drawing(
        host.name,
        [(at[u], str(u % g), u % g == 0) for u in range(3 * g)],
        [(at[u], at[v], u % g == v % g) for u, v in host.edges()],
    )


class Line(NamedTuple):
    """A block of the Fano plane: its whole path, and the stretch around its marked point."""

    block: list[int]
    path: str
    mark: str


def fano(blocks: list[list[int]]) -> tuple[dict[int, Point], list[Line]]:
    """The points and lines of the usual picture of the Fano plane.

    The first block is drawn as the circle. The marked point of a block is its first.
    """
    circle = blocks[0]
    centre = min(set(range(7)) - set(circle))
    at: dict[int, Point] = {centre: (0, 0)}
    for i, middle in enumerate(circle):
        [median] = [set(block) for block in blocks if {centre, middle} <= set(block)]
        [corner] = median - {centre, middle}
        at[corner], at[middle] = on_circle(i / 3, 120), on_circle(i / 3 + 1 / 2, 60)

    before, after = (on_circle(1 / 2 + turn, 60) for turn in (-0.085, 0.085))
    ring = "M0,60 A60,60 0 1 1 0,-60 A60,60 0 1 1 0,60"
    lines = [Line(circle, ring, f"M{before[0]},{before[1]} A60,60 0 0 1 {after[0]},{after[1]}")]
    for block in blocks[1:]:
        x, y = at[block[0]]
        steps = [(at[p][0] - x, at[p][1] - y) for p in block[1:]]
        path, mark = (
            " ".join(f"M{x},{y} l{dx * share:.1f},{dy * share:.1f}" for (dx, dy), share in scaled)
            for scaled in ([(s, 1.0) for s in steps], [(s, 30 / hypot(*s)) for s in steps])
        )
        lines.append(Line(block, path, mark))
    return at, lines


class MarkedBlock(NamedTuple):
    """A block of a marked design: its points, the marked ones, and the host that they call for."""

    points: list[int]
    marks: list[int]
    host: str


def marked_blocks(cube: schema.Cube) -> list[MarkedBlock]:
    """The blocks in an order that does not depend on their marks."""
    blocks = []
    for block, index in zip(cube.blocks or [], cube.placement, strict=True):
        host = str(cube.gadgets[index].host)
        marks = block if host.startswith("K(") else block[:1] if host.startswith("J") else []
        blocks.append(MarkedBlock(sorted(block), marks, host))
    return sorted(blocks, key=lambda block: (-len(block.points), block.points[::-1]))
