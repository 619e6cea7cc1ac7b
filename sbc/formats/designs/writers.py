"""A design as text, JSON, GAP, Sage or LaTeX. Each writer yields the file piece by piece."""

from collections.abc import Callable, Iterator
from typing import NamedTuple

import numpy as np

from sbc.objects import Design

BLOCKS_AT_ONCE = 1000


def title(design: Design, base: int = 0) -> str:
    count = sum(map(len, design.arrays))
    points = f"{base}..{design.v - 1 + base}"
    return f"{design}, with {count} block{'s' * (count > 1)} on the points {points}"


def blocks(design: Design, pattern: str, within: str, between: str, base: int = 0) -> Iterator[str]:
    """Each block with its points increasing, as GAP requires, set in `pattern`."""
    lead = ""
    for array in design.arrays:
        template = pattern % within.join(["%d"] * array.shape[1])
        for first in range(0, len(array), BLOCKS_AT_ONCE):
            some = np.sort(array[first : first + BLOCKS_AT_ONCE]) + base
            yield lead + between.join(template % tuple(block) for block in some.tolist())
            lead = between


def as_text(design: Design) -> Iterator[str]:
    yield f"# {title(design)}\n"
    yield from blocks(design, "%s\n", " ", "")


def as_json(design: Design) -> Iterator[str]:
    yield f'{{"v": {design.v}, "blocks": [\n'
    yield from blocks(design, "  [%s]", ", ", ",\n")
    yield "\n]}\n"


def as_gap(design: Design) -> Iterator[str]:
    yield f'# {title(design, 1)}\nLoadPackage("design");;\nD := BlockDesign({design.v}, [\n'
    yield from blocks(design, "  [%s]", ", ", ",\n", base=1)
    yield "\n]);;\n"


def as_sage(design: Design) -> Iterator[str]:
    yield f"# {title(design)}\n"
    yield "from sage.combinat.designs.incidence_structures import IncidenceStructure\n"
    yield f"D = IncidenceStructure({design.v}, [\n"
    yield from blocks(design, "  [%s]", ", ", ",\n")
    yield "\n])\n"


def as_latex(design: Design) -> Iterator[str]:
    sizes = ",".join(map(str, design.sizes))
    yield "\\documentclass{article}\n\\begin{document}\n\\raggedright\n"
    yield f"A PBD$({design.v}, \\{{{sizes}\\}})$ on the points from 0 to {design.v - 1}:\n\n"
    for piece in blocks(design, r"\mbox{$\{%s\}$}", ", ", ",\n"):
        # Each later piece begins a paragraph, since TeX keeps a whole paragraph in memory.
        yield ",\n" + piece[1:] if piece.startswith(",") else piece
    yield ".\n\\end{document}\n"


class Format(NamedTuple):
    write: Callable[[Design], Iterator[str]]
    suffix: str


FORMATS = {
    "text": Format(as_text, ".txt"),
    "json": Format(as_json, ".json"),
    "gap": Format(as_gap, ".g"),
    "sage": Format(as_sage, ".sage"),
    "latex": Format(as_latex, ".tex"),
}
