"""Cube certificates: the six obligations, and the case of the proof that they fall under."""

from typing import NamedTuple

import numpy as np

from sbc.checker import paper, schema
from sbc.checker.blocks import check_design, design_part, first, pbd_name
from sbc.checker.designs import is_printed
from sbc.checker.errors import Malformed, Rejected, require
from sbc.checker.gadgets import Gadget, check_gadget
from sbc.checker.hosts import ThreePart, named
from sbc.checker.latin import check_latin
from sbc.checker.lines import Batch, check_lines
from sbc.checker.reading import check_limit
from sbc.checker.sites import check_sites
from sbc.checker.verdicts import Finding, Part, chain

SHIFT = ("shift", "latin-squares")
GLUING = ("construction-3.2", *SHIFT)


class Case(NamedTuple):
    name: str
    statements: tuple[str, ...]
    reference: str
    frame: str  # what the gadgets are placed on
    designs: tuple[Part, ...] = ()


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
        case = Case("product", ("lemma-2.1", *SHIFT), "Lemma 2.1", frame)
    require(file.case == case.name, "case", f"this is the case {case.name}, not {file.case}")

    counts = ", ".join(f"{len(batch.offsets)} {batch.gadget.host.name}" for batch in batches)
    return Finding(
        f"SBC({n}) exists, with line sums 0..{3 * n * n - 1}",
        case.statements[0],
        serves=("theorem-4.1", *(s for s in case.statements[1:] if s == "marked-designs")),
        steps=chain("theorem-4.1", *case.statements),
        provides=(any_cube(n),),
        needs=(*(gadget.part for gadget in gadgets), *case.designs),
        case=case.name,
        reference=case.reference,
        ingredients=f"{case.frame}; {counts}",
    )


def any_cube(n: int) -> Part:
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
    return gadget.host.vertex_count // 3


def on_blocks(file: schema.Cube, lists: list[list[int]], gadgets: list[Gadget]) -> list[Batch]:
    blocks = check_design(file.n, lists)
    placement, offsets = check_sites(file, gadgets, len(lists))
    if (s := first(np.array([order(g) for g in gadgets])[placement] != blocks.sizes)) is not None:
        host = gadgets[placement[s]].host.name
        raise Rejected("placement", f"block {s} has {blocks.sizes[s]} points, but carries {host}")
    sites = [np.flatnonzero(placement == i) for i in range(len(gadgets))]
    return [
        Batch(gadget, blocks.columns(own), offsets[own])
        for gadget, own in zip(gadgets, sites, strict=True)
    ]


def on_square(file: schema.Cube, rows: list[list[int]], gadgets: list[Gadget]) -> list[Batch]:
    symbols = check_latin(rows).ravel()
    m = len(rows)
    placement, offsets = check_sites(file, gadgets, m * m)
    batches = []
    for i, gadget in enumerate(gadgets):
        g, own = order(gadget), np.flatnonzero(placement == i)
        require(m * g == file.n, "placement", f"{m} boxes of order {g} do not make order {file.n}")
        images = [box * g + x for box in (own // m, own % m, symbols[own]) for x in range(g)]
        batches.append(Batch(gadget, np.array(images), offsets[own]))
    return batches


def design_case(n: int, lists: list[list[int]], batches: list[Batch]) -> Case:
    gadgets = [batch.gadget for batch in batches]
    if len(lists) == 1 and gadgets[0].source in ("introduction", "appendix"):
        reference = "Appendix" if gadgets[0].source == "appendix" else "Section 1"
        return Case("explicit", ("gadgets",), reference, "one table")

    own = [batch.images for batch in batches]
    has_mark = any(gadget.host.name.startswith("J") for gadget in gadgets)
    if not has_mark and len(lists) > 1:
        # Each line (x, x, *) has one owner, so the blocks with a whole cube partition the points,
        # and a new point added to them meets each old one once. Only the sizes are in question.
        restored = [
            np.pad(columns, ((0, int(g.host.name.startswith("K("))), (0, 0)), constant_values=n)
            for g, columns in zip(gadgets, own, strict=True)
        ]
        if (sizes := set(map(len, restored))) <= paper.BLOCK_SIZES:
            frame, design = f"{pbd_name(n + 1, sizes)} less a point", design_part(n + 1, restored)
            reference = "Theorem 4.1, Lemma 2.2"
            return Case("point-deletion", ("point-deletion", *GLUING), reference, frame, (design,))

    statements: tuple[str, ...] = ("marked-designs", *GLUING)
    reference = "Construction 3.2"
    if has_mark and is_printed(n, lists):
        statements = ("example-3.1" if n == 7 else f"order-{n}", *statements)
        reference = "Example 3.1" if n == 7 else f"Theorem 4.1 (n = {n})"
    name = "marked-design" if has_mark else "other-design"
    return Case(name, statements, reference, pbd_name(n, map(len, own)), (design_part(n, own),))
