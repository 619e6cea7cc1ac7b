"""What the writers of cubes, designs and triple systems share. Each yields its file in pieces."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import Any, NamedTuple

from numpy.typing import NDArray

ROWS_AT_ONCE = 1000

PREAMBLE = r"""\documentclass{article}
\usepackage[margin=2cm]{geometry}
\usepackage{graphicx,multicol}
% A table under its heading, shrunk if it is wider than the page.
\newcommand{\layer}[2]{%
  \resizebox{\ifdim\width>\linewidth\linewidth\else\width\fi}{!}{%
    \begin{tabular}[t]{l}\emph{#1}\\#2\end{tabular}}\hskip 1em\relax}
% A triple and its weight.
\newcommand{\triple}[4]{\makebox[\linewidth]{$\{#1,#2,#3\}$\dotfill#4}\par}
\raggedright
\setlength{\lineskip}{3ex}
\setlength{\columnsep}{2em}
\begin{document}
"""
END = "\\end{document}\n"


class Format(NamedTuple):
    pieces: Callable[[Any], Iterable[str | bytes]]
    suffix: str
    largest_order: int | None = None

    def write(self, thing: Any) -> Iterator[bytes]:
        return (piece.encode() if isinstance(piece, str) else piece for piece in self.pieces(thing))


def listed(
    arrays: Iterable[NDArray[Any]], pattern: str, between: str = "\n", within: str = ", "
) -> Iterator[str]:
    """Each row of the arrays, set in the pattern. In that, `%s` stands for the whole row."""
    lead = ""
    for array in arrays:
        template = pattern.replace("%s", within.join(["%d"] * array.shape[1]))
        for first in range(0, len(array), ROWS_AT_ONCE):
            rows = array[first : first + ROWS_AT_ONCE]
            yield lead + between.join([template] * len(rows)) % tuple(rows.ravel().tolist())
            lead = between


def aligned(rows: Sequence[Sequence[Any]], gap: str = "  ", least: int = 0) -> list[str]:
    """The lines of a table whose columns are flush right, and have at least this width."""
    cells = [list(map(str, row)) for row in rows]
    widths = [max(least, *map(len, column)) for column in zip(*cells, strict=True)]
    return [gap.join(map(str.rjust, row, widths)).rstrip() for row in cells]


def rule_under(line: str) -> str:
    return "".join("+" if sign == "|" else "-" for sign in line)


def tabular(heading: str, rows: Sequence[Sequence[Any]], rule: int = 0) -> str:
    """A table in LaTeX. Unless `rule` is 0, the row and the column of that index are ruled off."""
    lines, columns = [" & ".join(map(str, row)) + r" \\" for row in rows], "r" * len(rows[0])
    if rule:
        lines[rule] = rf"\hline {lines[rule]}"
        columns = f"{columns[:rule]}|{columns[rule:]}"
    body = "\n".join([rf"\begin{{tabular}}{{{columns}}}", *lines, r"\end{tabular}"])
    return f"\\layer{{{heading}}}{{%\n{body}}}\n"
