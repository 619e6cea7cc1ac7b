"""A cube as text, JSON, CSV, `.npy` or LaTeX. Each writer yields the file piece by piece."""

from __future__ import annotations

import io
from collections.abc import Callable, Iterator
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from sbc.errors import InputError
from sbc.objects import Cube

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


def title(cube: Cube) -> str:
    name = f"SBC_{cube.start}({cube.n})" if cube.start else f"SBC({cube.n})"
    return f"{name}, with line sums {cube.start}..{cube.start + 3 * cube.n**2 - 1}"


def bordered(layer: NDArray[Any]) -> list[list[str]]:
    """A layer with each row's sum to its right, and the sums of the columns as a last row."""
    rows = [[*row, sum(row)] for row in layer.tolist()] + [layer.sum(axis=0).tolist()]
    return [list(map(str, row)) for row in rows]


def as_text(cube: Cube) -> Iterator[bytes]:
    from tabulate import tabulate

    def table(rows: list[list[str]]) -> str:
        return tabulate(rows, tablefmt="plain", stralign="right", disable_numparse=True)

    dense = cube.to_numpy()
    yield f"# {title(cube)}\n".encode()
    for i, layer in enumerate(dense):
        *rows, under = bordered(layer)
        barred = [[*row[:-1], "|", row[-1]] for row in rows]
        *lines, last = table([*barred, [*under, "", ""]]).split("\n")
        rule = "".join("+" if sign == "|" else "-" for sign in lines[0])
        yield "\n".join(["", f"layer {i}", *lines, rule, last.rstrip(), ""]).encode()
    through = [list(map(str, row)) for row in dense.sum(axis=0).tolist()]
    yield f"\n{THROUGH}\n{table(through)}\n".encode()


def as_latex(cube: Cube) -> Iterator[bytes]:
    def table(heading: str, columns: str, rows: list[str]) -> bytes:
        body = "\n".join(rows)
        end = "\n" * (cube.n > 8)  # large tables in one paragraph would exhaust TeX's memory
        tabular = f"\\begin{{tabular}}{{{columns}}}\n{body}\n\\end{{tabular}}"
        return f"\\layer{{{heading}}}{{%\n{tabular}}}\n{end}".encode()

    dense, n, a = cube.to_numpy(), cube.n, cube.start
    name = f"SBC$_{{{a}}}({n})$" if a else f"SBC$({n})$"
    yield PREAMBLE.encode()
    yield f"An {name}, with the line sums from {a} to {a + 3 * n * n - 1}.\n\n".encode()
    for i, layer in enumerate(dense):
        *rows, under = (" & ".join(row) + r" \\" for row in bordered(layer))
        yield table(f"layer {i}", "r" * n + "|r", [*rows, rf"\cline{{1-{n}}} {under}"])
    through = [" & ".join(map(str, row)) + r" \\" for row in dense.sum(axis=0).tolist()]
    yield table(THROUGH, "r" * n, through)
    yield b"\\end{document}\n"


def as_json(cube: Cube) -> Iterator[bytes]:
    yield b'{"n": %d, "cube": [\n' % cube.n
    for i, layer in enumerate(cube.to_numpy(), 1):
        rows = ",\n  ".join(map(str, layer.tolist()))
        yield f" [{rows}]{',' * (i < cube.n)}\n".encode()
    yield b"]}\n"


def as_csv(cube: Cube) -> Iterator[bytes]:
    yield b"i,j,k,value\n"
    for chunk in cube.chunks():
        cells = zip(*(array.tolist() for array in chunk), strict=True)
        yield b"".join(b"%d,%d,%d,%d\n" % cell for cell in cells)


def as_npy(cube: Cube) -> Iterator[bytes]:
    file = io.BytesIO()
    np.save(file, cube.to_numpy(), allow_pickle=False)
    yield file.getvalue()


class Format(NamedTuple):
    write: Callable[[Cube], Iterator[bytes]]
    suffix: str
    largest_order: int | None


FORMATS = {
    "text": Format(as_text, ".txt", 100),
    "json": Format(as_json, ".json", 300),
    "csv": Format(as_csv, ".csv", None),
    "npy": Format(as_npy, ".npy", 300),
    "latex": Format(as_latex, ".tex", 100),
}


def refuse_too_large(form: str, n: int, start: int) -> None:
    if (limit := FORMATS[form].largest_order) and n > limit:
        raise InputError(
            f"order {n} is too large for {form}, which writes every cell (the limit is {limit}); "
            "--format csv is sparse"
        )
    if form == "npy" and start + 3 * n * n > 2**63:
        raise InputError("the line sums do not fit in npy's 64-bit integers; use json or csv")
