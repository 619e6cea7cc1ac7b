"""A cube as text, JSON, CSV, `.npy` or LaTeX. Each writer yields the file piece by piece.

In three dimensions text and LaTeX show the line sums. In any other they show the bare slices.
"""

import io
from collections.abc import Callable, Iterator
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from sbc.errors import InputError
from sbc.objects import Cube
from sbc.objects.hypercube import Hypercube, amount

THROUGH = "sums through the layers"

PREAMBLE = r"""\documentclass{article}
\usepackage[margin=2cm]{geometry}
\usepackage{graphicx}
% A table under its heading, shrunk if it is wider than the page.
\newcommand{\layer}[2]{%
  \resizebox{\ifdim\width>\linewidth\linewidth\else\width\fi}{!}{%
    \begin{tabular}[t]{l}\emph{#1}\\#2\end{tabular}}\hskip 1em\relax}
\raggedright
\setlength{\lineskip}{3ex}
\setlength{\parskip}{2ex}
\begin{document}
"""


def dimension(cube: Cube | Hypercube) -> int:
    return cube.d if isinstance(cube, Hypercube) else 3


def name_of(d: int, n: int) -> tuple[str, str]:
    return ("SBC", f"({n})") if d == 3 else ("SBH", f"({d}, {n})")


def last_sum(d: int, n: int, start: int) -> int:
    return int(start + d * n ** (d - 1) - 1)


def title(cube: Cube | Hypercube) -> str:
    d, n, a = dimension(cube), cube.n, cube.start
    name = (f"_{a}" if a else "").join(name_of(d, n))
    return f"{name}, with line sums {a}..{last_sum(d, n, a)}"


def slices(dense: NDArray[Any]) -> Iterator[tuple[str, list[list[str]]]]:
    """The squares in which only the last two coordinates vary, each with its heading."""
    for index in np.ndindex(dense.shape[:-2]):
        fixed = ", ".join(f"x{axis}={value}" for axis, value in enumerate(index, 1))
        yield f"slice {fixed}".rstrip(), [list(map(str, row)) for row in dense[index].tolist()]


def bordered(layer: NDArray[Any]) -> list[list[str]]:
    """A layer with each row's sum to its right, and the sums of the columns as a last row."""
    rows = [[*row, sum(row)] for row in layer.tolist()] + [layer.sum(axis=0).tolist()]
    return [list(map(str, row)) for row in rows]


def as_text(cube: Cube | Hypercube) -> Iterator[bytes]:
    dense = cube.to_numpy()
    yield f"# {title(cube)}\n".encode()
    if dense.ndim == 3:
        yield from text_layers(dense)
        return
    width = len(str(dense.max()))
    for heading, rows in slices(dense):
        lines = ("  ".join(entry.rjust(width) for entry in row) for row in rows)
        yield "\n".join(["", heading, *lines, ""]).encode()


def text_layers(dense: NDArray[Any]) -> Iterator[bytes]:
    from tabulate import tabulate

    def table(rows: list[list[str]]) -> str:
        return tabulate(rows, tablefmt="plain", stralign="right", disable_numparse=True)

    for i, layer in enumerate(dense):
        *rows, under = bordered(layer)
        barred = [[*row[:-1], "|", row[-1]] for row in rows]
        *lines, last = table([*barred, [*under, "", ""]]).split("\n")
        rule = "".join("+" if sign == "|" else "-" for sign in lines[0])
        yield "\n".join(["", f"layer {i}", *lines, rule, last.rstrip(), ""]).encode()
    through = [list(map(str, row)) for row in dense.sum(axis=0).tolist()]
    yield f"\n{THROUGH}\n{table(through)}\n".encode()


def as_latex(cube: Cube | Hypercube) -> Iterator[bytes]:
    def table(heading: str, columns: str, rows: list[str]) -> bytes:
        body = "\n".join(rows)
        end = "\n" * (dense.size > 8**3)  # so much in one paragraph would exhaust TeX's memory
        tabular = f"\\begin{{tabular}}{{{columns}}}\n{body}\n\\end{{tabular}}"
        return f"\\layer{{{heading}}}{{%\n{tabular}}}\n{end}".encode()

    dense, d, n, a = cube.to_numpy(), dimension(cube), cube.n, cube.start
    letters, sizes = name_of(d, n)
    name = f"{letters}$_{{{a}}}{sizes}$" if a else f"{letters}${sizes}$"
    yield PREAMBLE.encode()
    yield f"An {name}, with the line sums from {a} to {last_sum(d, n, a)}.\n\n".encode()
    if d == 3:
        for i, layer in enumerate(dense):
            *rows, under = (" & ".join(row) + r" \\" for row in bordered(layer))
            yield table(f"layer {i}", "r" * n + "|r", [*rows, rf"\cline{{1-{n}}} {under}"])
        through = [" & ".join(map(str, row)) + r" \\" for row in dense.sum(axis=0).tolist()]
        yield table(THROUGH, "r" * n, through)
    else:
        for heading, square in slices(dense):
            yield table(heading, "r" * n, [" & ".join(row) + r" \\" for row in square])
    yield b"\\end{document}\n"


def nested(entries: list[Any], depth: int) -> str:
    """Nested lists with an innermost one on each line."""
    if not isinstance(entries[0], list):
        return str(entries)
    return "[" + (",\n" + " " * (depth + 1)).join(nested(e, depth + 1) for e in entries) + "]"


def as_json(cube: Cube | Hypercube) -> Iterator[bytes]:
    d = dimension(cube)
    yield b'{"n": %d, %b"cube": [\n' % (cube.n, b"" if d == 3 else b'"d": %d, ' % d)
    for i, layer in enumerate(cube.to_numpy(), 1):
        yield f" {nested(layer.tolist(), 1)}{',' * (i < cube.n)}\n".encode()
    yield b"]}\n"


def as_csv(cube: Cube | Hypercube) -> Iterator[bytes]:
    d = dimension(cube)
    axes = "ijk" if d == 3 else [f"x{i}" for i in range(1, d + 1)]
    yield f"{','.join(axes)},value\n".encode()
    row = b"%d," * d + b"%d\n"
    for chunk in cube.chunks():
        cells = zip(*(array.tolist() for array in chunk), strict=True)
        yield b"".join(row % cell for cell in cells)


def as_npy(cube: Cube | Hypercube) -> Iterator[bytes]:
    file = io.BytesIO()
    np.save(file, cube.to_numpy(), allow_pickle=False)
    yield file.getvalue()


class Format(NamedTuple):
    write: Callable[[Cube | Hypercube], Iterator[bytes]]
    suffix: str
    largest_order: int | None


FORMATS = {
    "text": Format(as_text, ".txt", 100),
    "json": Format(as_json, ".json", 300),
    "csv": Format(as_csv, ".csv", None),
    "npy": Format(as_npy, ".npy", 300),
    "latex": Format(as_latex, ".tex", 100),
}


def refuse_too_large(form: str, n: int, start: int, d: int = 3) -> None:
    """A dense format takes no more cells than its largest cube has."""
    if (limit := FORMATS[form].largest_order) and n > limit:
        raise InputError(
            f"order {n} is too large for {form}, which writes every cell (the limit is {limit}); "
            "--format csv is sparse"
        )
    if limit and d > 3 and n**d > limit**3:
        raise InputError(
            f"an SBH({d}, {n}) is too large for {form}, which writes every cell: it has "
            f"{amount(n**d)}, and the limit is {amount(limit**3)}; --format csv is sparse"
        )
    if form == "npy" and last_sum(d, n, start) >= 2**63:
        raise InputError("the line sums do not fit in npy's 64-bit integers; use json or csv")
