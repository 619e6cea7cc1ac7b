"""A triple system as text, JSON, CSV or LaTeX. Each writer yields the file piece by piece."""

from collections.abc import Callable, Iterator
from typing import NamedTuple

from sbc.objects.triple_system import TripleSystem

LARGEST_TABLE = 30
"""Up to this order, text and LaTeX end with a table of the pair sums. A larger one is too wide."""

ROWS_AT_ONCE = 50_000

PREAMBLE = r"""\documentclass{article}
\usepackage[margin=2cm]{geometry}
\usepackage{graphicx,multicol}
% A triple and its weight.
\newcommand{\triple}[4]{$\{#1,#2,#3\}$\dotfill#4\par}
\setlength{\parindent}{0pt}
\setlength{\columnsep}{2em}
\begin{document}
"""


def last_sum(system: TripleSystem) -> int:
    return system.v * (system.v - 1) // 2 - 1


def title(system: TripleSystem) -> str:
    return f"SBTS({system.v}), with pair sums 0..{last_sum(system)}"


def lines(system: TripleSystem, pattern: str, between: str = "\n") -> Iterator[bytes]:
    """Each (x, y, z, w), put into the pattern."""
    for first in range(0, len(system.weights), ROWS_AT_ONCE):
        rows = system.weights[first : first + ROWS_AT_ONCE]
        text = between.join([pattern] * len(rows)) % tuple(rows.ravel().tolist())
        yield (between * (first > 0) + text).encode()
    yield b"\n"


def pair_table(system: TripleSystem) -> list[list[str]]:
    """The sum of the pair x < y, in the row for y and the column for x, with headings."""
    v, sums = system.v, system.pair_sums().tolist()
    rows = [[y, *sums[y][:y], *[""] * (v - 1 - y)] for y in range(1, v)]
    return [list(map(str, row)) for row in [["", *range(v - 1)], *rows]]


def as_text(system: TripleSystem) -> Iterator[bytes]:
    point, weight = len(str(system.v - 1)), len(str(last_sum(system)))
    yield f"# {title(system)}\n\ntriples and their weights; the others have weight 0\n".encode()
    yield from lines(system, f"%{point}d %{point}d %{point}d : %{weight}d")
    if system.v <= LARGEST_TABLE:
        head, *rows = (
            f"{y:>{point}} | {' '.join(total.rjust(weight) for total in sums)}".rstrip()
            for y, *sums in pair_table(system)
        )
        rule = "".join("+" if sign == "|" else "-" for sign in head)
        yield "\n".join(["", "pair sums", head, rule, *rows, ""]).encode()


def as_latex(system: TripleSystem) -> Iterator[bytes]:
    v = system.v
    yield (
        f"{PREAMBLE}An SBTS$({v})$, with the pair sums from 0 to {last_sum(system)}.\n"
        "Each triple is followed by its weight. The others have weight 0.\n"
        f"\\begin{{multicols}}{{{5 if v <= 100 else 3}}}\n"
    ).encode()
    yield from lines(system, r"\triple{%d}{%d}{%d}{%d}")
    yield b"\\end{multicols}\n"
    if v <= LARGEST_TABLE:
        head, *rows = (" & ".join(row) + r" \\" for row in pair_table(system))
        table = [
            r"\resizebox{\ifdim\width>\linewidth\linewidth\else\width\fi}{!}{%",
            rf"\begin{{tabular}}{{r|{'r' * (v - 1)}}}",
            rf"\multicolumn{{{v}}}{{l}}{{\emph{{pair sums}}}} \\",
            rf"{head} \hline",
            *rows,
            "\\end{tabular}}\n",
        ]
        yield "\n".join(table).encode()
    yield b"\\end{document}\n"


def as_json(system: TripleSystem) -> Iterator[bytes]:
    yield b'{"v": %d, "weights": [\n' % system.v
    yield from lines(system, " [%d, %d, %d, %d]", between=",\n")
    yield b"]}\n"


def as_csv(system: TripleSystem) -> Iterator[bytes]:
    yield b"x,y,z,weight\n"
    yield from lines(system, "%d,%d,%d,%d")


class Format(NamedTuple):
    write: Callable[[TripleSystem], Iterator[bytes]]
    suffix: str


FORMATS = {
    "text": Format(as_text, ".txt"),
    "json": Format(as_json, ".json"),
    "csv": Format(as_csv, ".csv"),
    "latex": Format(as_latex, ".tex"),
}
