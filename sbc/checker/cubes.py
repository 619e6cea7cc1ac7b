"""Cube certificates: the six obligations, and the case of the proof that they fall under."""

from typing import NamedTuple

import numpy as np

from sbc.checker import paper, schema
from sbc.checker.blocks import check_design, design_part, first, pbd_name
from sbc.checker.designs import is_printed
from sbc.checker.errors import Malformed, Rejected, require
from sbc.checker.facts import AnyFact, CubeExists, CubeOnPrintedDesign, PrintedMarks, ProductCube
from sbc.checker.gadgets import Gadget, check_gadget, printed_facts
from sbc.checker.hosts import ThreePart, named
from sbc.checker.latin import check_latin
from sbc.checker.lines import Batch, check_lines
from sbc.checker.reading import check_limit
from sbc.checker.sites import check_sites
from sbc.checker.steps import BY_GLUING, BY_SHIFTING, Route, Step
from sbc.checker.values import digest
from sbc.checker.verdicts import Finding, Part

MARKED = {7: Step.ORDER_7, 11: Step.ORDER_11, 13: Step.ORDER_13, 17: Step.ORDER_17}


class Case(NamedTuple):
    """The case of the proof that a cube falls under. Its fields go into the `Finding`."""

    name: str
    instance_of: Route  # the most specific statement last
    route: Route
    reference: str
    frame: str  # what the gadgets are placed on
    designs: tuple[Part, ...] = ()
    shown: tuple[AnyFact, ...] = ()


def check_cube(file: schema.Cube, max_order: int) -> Finding:
    n, blocks, square = file.n, file.blocks, file.latin_square
    check_limit(n, max_order)
    if isinstance(blocks, list) == isinstance(square, list):
        raise Malformed("format", "a cube has either `blocks` or `latin_square`")
    require(n >= 2, "order", f"there is no SBC({n})")
    gadgets = check_gadgets(file.gadgets, max_order)

    if isinstance(blocks, list):
        batches = on_blocks(file, blocks, gadgets)
        check_lines(n, batches)
        case = design_case(n, blocks, batches)
    else:
        batches = on_square(file, square or [], gadgets)
        check_lines(n, batches)
        frame = f"Latin square of order {len(square or [])}"
        route = Step.PRODUCT, *BY_SHIFTING
        case = Case("product", route[:1], route, "Lemma 2.1", frame, shown=(ProductCube(n),))
    require(file.case == case.name, "case", f"this is the case {case.name}, not {file.case}")

    counts = ", ".join(f"{len(batch.offsets)} {batch.gadget.host.name}" for batch in batches)
    return Finding(
        f"SBC({n}) exists, with line sums 0..{3 * n * n - 1}",
        shown=(CubeExists(n), *case.shown),
        statement=case.instance_of[-1],
        serves=(Step.CUBES, *case.instance_of[:-1]),
        routes=((Step.CUBES, *case.route),),
        provides=(any_cube(n),),
        needs=(*(gadget.part for gadget in gadgets), *case.designs),
        case=case.name,
        reference=case.reference,
        ingredients=f"{case.frame}; {counts}",
    )


def any_cube(n: int) -> Part:
    """The part that every certificate of an SBC(n) provides, however the cube was made."""
    return Part(f"an SBC({n})")


def check_gadgets(given: list[schema.Gadget], max_order: int) -> list[Gadget]:
    names: set[str] = set()
    for gadget in given:
        host = named(gadget.host, max_order) if isinstance(gadget.host, str) else None
        if not isinstance(host, ThreePart):
            raise Malformed("host", f"a cube cannot use a gadget on {gadget.host}")
        require(host.name not in names, "gadgets", f"there are two gadgets on {host.name}")
        names.add(host.name)
    return [check_gadget(gadget, max_order) for gadget in given]


def order(gadget: Gadget) -> int:
    """The number g of vertices in each of the three parts of the gadget's host."""
    return gadget.host.vertex_count // 3


def on_blocks(file: schema.Cube, lists: list[list[int]], gadgets: list[Gadget]) -> list[Batch]:
    """For each gadget, the blocks that it is placed on. The blocks must form a design."""
    blocks = check_design(file.n, lists)
    placement, offsets = check_sites(file, [g.host for g in gadgets], len(lists))
    if (s := first(np.array([order(g) for g in gadgets])[placement] != blocks.sizes)) is not None:
        host = gadgets[placement[s]].host.name
        raise Rejected("placement", f"block {s} has {blocks.sizes[s]} points, but carries {host}")
    sites = [np.flatnonzero(placement == i) for i in range(len(gadgets))]
    return [
        Batch(gadget, blocks.columns(own), offsets[own])
        for gadget, own in zip(gadgets, sites, strict=True)
    ]


def on_square(file: schema.Cube, rows: list[list[int]], gadgets: list[Gadget]) -> list[Batch]:
    """For each gadget, the boxes that it is placed on. The rows must form a Latin square.

    The cell (r, c) with the symbol s stands for the g×g×g box whose least corner is (rg, cg, sg).
    """
    symbols = check_latin(rows).ravel()
    m = len(rows)
    placement, offsets = check_sites(file, [g.host for g in gadgets], m * m)
    batches = []
    for i, gadget in enumerate(gadgets):
        g, own = order(gadget), np.flatnonzero(placement == i)
        require(m * g == file.n, "placement", f"{m} boxes of order {g} do not make order {file.n}")
        images = [box * g + x for box in (own // m, own % m, symbols[own]) for x in range(g)]
        batches.append(Batch(gadget, np.array(images), offsets[own]))
    return batches


def design_case(n: int, lists: list[list[int]], batches: list[Batch]) -> Case:
    """The case of a cube built on blocks: explicit, point deletion, marked or other design."""
    gadgets = [batch.gadget for batch in batches]
    if len(lists) == 1 and gadgets[0].source in ("introduction", "appendix"):
        reference = "Appendix" if gadgets[0].source == "appendix" else "Section 1"
        route: Route = (Step.GADGETS,)
        shown = printed_facts(gadgets[0])
        return Case("explicit", route, route, reference, "one table", shown=shown)

    own = [batch.images for batch in batches]
    has_mark = any(gadget.host.name.startswith("J") for gadget in gadgets)
    if not has_mark and len(lists) > 1:
        # Each line (x, x, *) belongs to one block, so the blocks that carry a K(g,g,g) partition
        # the points. Adding a new point n to those blocks therefore gives a design on n + 1 points.
        # This is point deletion if that design has the block sizes of Lemma 2.2.
        restored = [
            np.pad(columns, ((0, int(g.host.name.startswith("K("))), (0, 0)), constant_values=n)
            for g, columns in zip(gadgets, own, strict=True)
        ]
        if (sizes := set(map(len, restored))) <= paper.BLOCK_SIZES:
            frame, design = f"{pbd_name(n + 1, sizes)} less a point", design_part(n + 1, restored)
            route, reference = (Step.POINT_DELETION, *BY_GLUING), "Theorem 4.1, Lemma 2.2"
            return Case("point-deletion", route[:1], route, reference, frame, (design,))

    name = "marked-design" if has_mark else "other-design"
    frame, design = pbd_name(n, map(len, own)), design_part(n, own)
    route = Step.MARKED_DESIGNS, *BY_GLUING
    if not (has_mark and n in MARKED and is_printed(n, lists)):
        return Case(name, route[:1], route, "Construction 3.2", frame, (design,))

    reference = "Example 3.1" if n == 7 else f"Theorem 4.1 (n = {n})"
    shown = (CubeOnPrintedDesign(n),)
    if paper.MARKS.get(n) == digest(marked_blocks(batches)):
        shown += (PrintedMarks(n),)
    instance_of = Step.MARKED_DESIGNS, MARKED[n]
    return Case(name, instance_of, (MARKED[n], *route), reference, frame, (design,), shown)


def marked_blocks(batches: list[Batch]) -> list[list[list[int]]]:
    """Each block with its marked points, all in increasing order."""
    return sorted(
        [sorted(block), sorted(x for i, x in enumerate(block) if is_marked(batch.gadget, i))]
        for batch in batches
        for block in batch.images.T.tolist()
    )


def is_marked(gadget: Gadget, x: int) -> bool:
    """Whether the point x is marked: whether the host has the triangle {x, g + x, 2g + x}."""
    return gadget.host.has_edge(x, order(gadget) + x)
