"""A triple system as text, JSON, CSV or LaTeX."""

from collections.abc import Iterator
from typing import Any

from sbc.formats.layout import END, PREAMBLE, Format, aligned, listed, rule_under, tabular
from sbc.objects.triple_system import TripleSystem

LARGEST_TABLE = 30
"""Up to this order, text and LaTeX end with a table of the pair sums. A larger one is too wide."""


def last_sum(system: TripleSystem) -> int:
    return system.v * (system.v - 1) // 2 - 1


def title(system: TripleSystem) -> str:
    return f"SBTS({system.v}), with pair sums 0..{last_sum(system)}"


def pair_table(system: TripleSystem) -> list[list[Any]]:
    """The sum of the pair x < y, in the row for y and the column for x, with headings."""
    v, sums = system.v, system.pair_sums().tolist()
    return [["", *range(v - 1)], *([y, *sums[y][:y], *[""] * (v - 1 - y)] for y in range(1, v))]


def as_text(system: TripleSystem) -> Iterator[str]:
    point, weight = len(str(system.v - 1)), len(str(last_sum(system)))
    yield f"# {title(system)}\n\ntriples and their weights; the others have weight 0\n"
    yield from listed([system.weights], f"%{point}d %{point}d %{point}d : %{weight}d\n", "")
    if system.v <= LARGEST_TABLE:
        barred = [[f"{y} |", *sums] for y, *sums in pair_table(system)]
        head, *rows = aligned(barred, " ", weight)
        yield "\n".join(["", "pair sums", head, rule_under(head), *rows, ""])


def as_latex(system: TripleSystem) -> Iterator[str]:
    v = system.v
    yield f"{PREAMBLE}An SBTS$({v})$, with the pair sums from 0 to {last_sum(system)}.\n"
    yield "Each triple is followed by its weight. The others have weight 0.\n"
    yield f"\\begin{{multicols}}{{{5 if v <= 100 else 3}}}\n"
    yield from listed([system.weights], r"\triple{%d}{%d}{%d}{%d}")
    yield "\n\\end{multicols}\n"
    if v <= LARGEST_TABLE:
        yield tabular("pair sums", pair_table(system), rule=1)
    yield END


def as_json(system: TripleSystem) -> Iterator[str]:
    yield f'{{"v": {system.v}, "weights": [\n'
    yield from listed([system.weights], " [%s]", ",\n")
    yield "\n]}\n"


def as_csv(system: TripleSystem) -> Iterator[str]:
    yield "x,y,z,weight\n"
    yield from listed([system.weights], "%d,%d,%d,%d\n", "")


FORMATS = {
    "text": Format(as_text, ".txt"),
    "json": Format(as_json, ".json"),
    "csv": Format(as_csv, ".csv"),
    "latex": Format(as_latex, ".tex"),
}
