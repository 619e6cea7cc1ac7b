"""A design as text, JSON, GAP, Sage or LaTeX."""

from collections.abc import Iterator

import numpy as np

from sbc.formats.layout import END, Format, listed
from sbc.formats.notes import plural
from sbc.objects import Design, Ints


def title(design: Design, base: int = 0) -> str:
    count = plural(sum(map(len, design.arrays)), "block")
    return f"{design}, with {count} on the points {base}..{design.v - 1 + base}"


def blocks(design: Design, base: int = 0) -> Iterator[Ints]:
    """The blocks, a few at a time, with their points increasing, as GAP requires."""
    for array in design.arrays:
        for some in np.array_split(array, 1 + array.size // 10**6):
            yield np.sort(some) + base


def as_text(design: Design) -> Iterator[str]:
    yield f"# {title(design)}\n"
    yield from listed(blocks(design), "%s\n", "", within=" ")


def as_json(design: Design) -> Iterator[str]:
    yield f'{{"v": {design.v}, "blocks": [\n'
    yield from listed(blocks(design), "  [%s]", ",\n")
    yield "\n]}\n"


def as_gap(design: Design) -> Iterator[str]:
    yield f'# {title(design, 1)}\nLoadPackage("design");;\nD := BlockDesign({design.v}, [\n'
    yield from listed(blocks(design, 1), "  [%s]", ",\n")
    yield "\n]);;\n"


def as_sage(design: Design) -> Iterator[str]:
    yield f"# {title(design)}\n"
    yield "from sage.combinat.designs.incidence_structures import IncidenceStructure\n"
    yield f"D = IncidenceStructure({design.v}, [\n"
    yield from listed(blocks(design), "  [%s]", ",\n")
    yield "\n])\n"


def as_latex(design: Design) -> Iterator[str]:
    sizes = ",".join(map(str, design.sizes))
    yield "\\documentclass{article}\n\\begin{document}\n\\raggedright\n"
    yield f"A PBD$({design.v}, \\{{{sizes}\\}})$ on the points from 0 to {design.v - 1}:\n\n"
    for piece in listed(blocks(design), r"\mbox{$\{%s\}$}", ",\n"):
        # Each later piece begins a paragraph, since TeX keeps a whole paragraph in memory.
        yield ",\n" + piece[1:] if piece.startswith(",") else piece
    yield f".\n{END}"


FORMATS = {
    "text": Format(as_text, ".txt"),
    "json": Format(as_json, ".json"),
    "gap": Format(as_gap, ".g"),
    "sage": Format(as_sage, ".sage"),
    "latex": Format(as_latex, ".tex"),
}
