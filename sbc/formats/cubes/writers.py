"""A cube as text, JSON, CSV, `.npy` or LaTeX.

In three dimensions text and LaTeX show the line sums. In any other they show the bare slices.
"""

import io
from collections.abc import Iterator
from typing import Any

import numpy as np
from numpy.typing import NDArray

from sbc.errors import InputError
from sbc.formats.cubes.entries import cube_name
from sbc.formats.layout import END, PREAMBLE, Format, aligned, listed, rule_under, tabular
from sbc.objects import Cube
from sbc.objects.hypercube import Hypercube, amount


def dimension(cube: Cube | Hypercube) -> int:
    return cube.d if isinstance(cube, Hypercube) else 3


def last_sum(d: int, n: int, start: int) -> int:
    return int(start + d * n ** (d - 1) - 1)


def title(cube: Cube | Hypercube) -> str:
    d, n, a = dimension(cube), cube.n, cube.start
    return f"{cube_name(d, n, a)}, with line sums {a}..{last_sum(d, n, a)}"


def squares(dense: NDArray[Any]) -> Iterator[tuple[str, list[list[Any]]]]:
    """The tables to print, with their headings. A layer has its sums beside it and under it."""
    if dense.ndim != 3:
        for index in np.ndindex(dense.shape[:-2]):
            fixed = ", ".join(f"x{axis}={value}" for axis, value in enumerate(index, 1))
            yield f"slice {fixed}".rstrip(), dense[index].tolist()
        return
    for i, layer in enumerate(dense):
        rows = [[*row, sum(row)] for row in layer.tolist()]
        yield f"layer {i}", [*rows, [*layer.sum(axis=0).tolist(), ""]]
    yield "sums through the layers", dense.sum(axis=0).tolist()


def as_text(cube: Cube | Hypercube) -> Iterator[str]:
    dense = cube.to_numpy()
    width = 0 if dense.ndim == 3 else len(str(dense.max()))
    yield f"# {title(cube)}\n"
    for heading, rows in squares(dense):
        if len(rows) > cube.n:
            *lines, under = aligned([[*row[:-1], "|", row[-1]] for row in rows])
            lines += [rule_under(lines[0]), under.rstrip(" |")]
        else:
            lines = aligned(rows, least=width)
        yield "\n".join(["", heading, *lines, ""])


def as_latex(cube: Cube | Hypercube) -> Iterator[str]:
    dense, d, n, a = cube.to_numpy(), dimension(cube), cube.n, cube.start
    name = cube_name(d, n, a).replace(f"_{a}", f"$_{{{a}}}$")
    yield f"{PREAMBLE}An {name}, with the line sums from {a} to {last_sum(d, n, a)}.\n\n"
    yield "\\setlength{\\parskip}{2ex}\n"
    for heading, rows in squares(dense):
        yield tabular(heading, rows, rule=n if len(rows) > n else 0)
        if dense.size > 8**3:  # so much in one paragraph would exhaust TeX's memory
            yield "\n"
    yield END


def nested(entries: list[Any], depth: int) -> str:
    """Nested lists with an innermost one on each line."""
    if not isinstance(entries[0], list):
        return str(entries)
    return "[" + (",\n" + " " * (depth + 1)).join(nested(e, depth + 1) for e in entries) + "]"


def as_json(cube: Cube | Hypercube) -> Iterator[str]:
    d = "" if dimension(cube) == 3 else f'"d": {dimension(cube)}, '
    yield f'{{"n": {cube.n}, {d}"cube": [\n'
    for i, layer in enumerate(cube.to_numpy(), 1):
        yield f" {nested(layer.tolist(), 1)}{',' * (i < cube.n)}\n"
    yield "]}\n"


def as_csv(cube: Cube | Hypercube) -> Iterator[str]:
    d = dimension(cube)
    axes = "ijk" if d == 3 else [f"x{i}" for i in range(1, d + 1)]
    yield f"{','.join(axes)},value\n"
    yield from listed(map(np.column_stack, cube.chunks()), "%s\n", "", within=",")


def as_npy(cube: Cube | Hypercube) -> Iterator[bytes]:
    file = io.BytesIO()
    np.save(file, cube.to_numpy(), allow_pickle=False)
    yield file.getvalue()


FORMATS = {
    "text": Format(as_text, ".txt", 100),
    "json": Format(as_json, ".json", 300),
    "csv": Format(as_csv, ".csv"),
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
