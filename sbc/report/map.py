"""The coverage map as a picture: a cell for each row, its case a colour and a letter."""

from collections.abc import Sequence

from sbc.checker import Row
from sbc.checker.theorems import THEOREMS
from sbc.report.letter_grid import FAILED, PER_LINE, legend, letter

COMMON, RARE = "#d5e6d4", ("#f3d58c", "#a9cdee", "#eab4cb", "#d3c8ee", "#9fd8cf")
UNVERIFIED = {"x": "#dedcd6", "?": "#ffffff", FAILED: "#f08a7e"}
CELL = 40


def colours(theorem: str) -> dict[str, str]:
    """The colour of each letter. D, the commonest case of each theorem, has the quietest."""
    rare = (sign for sign in THEOREMS[theorem].cases.values() if sign != "D")
    return {"D": COMMON, **dict(zip(rare, RARE, strict=False)), **UNVERIFIED}


def coverage_svg(rows: Sequence[Row], theorem: str) -> str:
    """Twenty orders to a line, and a line for each dimension if there are any.

    Nothing in it is text from a certificate, so nothing needs escaping.
    """
    lines = sorted({((row.n - 1) // PER_LINE, row.d) for row in rows})
    band = {twenty: i for i, twenty in enumerate(sorted({twenty for twenty, _ in lines}))}
    left, gap = (52, 12) if any(row.d for row in rows) else (8, 0)
    top = {line: CELL * i + gap * band[line[0]] + 8 for i, line in enumerate(lines)}
    fill = colours(theorem)

    shapes = [
        f'<text x="26" y="{y + 23}" font-size="13">d = {d}</text>' for (_, d), y in top.items() if d
    ]
    for row in rows:
        twenty, column = divmod(row.n - 1, PER_LINE)
        x, y, sign = CELL * column + left, top[twenty, row.d], letter(row, theorem)
        shapes.append(
            f'<rect x="{x}" y="{y}" width="37" height="37" rx="3" fill="{fill[sign]}"/>'
            f'<text x="{x + 18}" y="{y + 18}" font-size="13">{row.n}</text>'
            f'<text x="{x + 18}" y="{y + 31}" font-size="10">{sign}</text>'
        )

    width, y = CELL * PER_LINE + left + 5, max(top.values(), default=-32) + CELL + 8
    cases = legend(rows, theorem)
    for i, (sign, case, own) in enumerate(cases):
        if i > 0 and i % 4 == 0:  # the legend has four cases to a line
            y += 26
        x = 8 + i % 4 * (width // min(4, len(cases)))
        shapes.append(
            f'<rect x="{x}" y="{y}" width="18" height="18" rx="3" fill="{fill[sign]}"/>'
            f'<text x="{x + 9}" y="{y + 13}" font-size="11">{sign}</text>'
            f'<text x="{x + 24}" y="{y + 14}" font-size="13" text-anchor="start">'
            f"{case} ({len(own)})</text>"
        )
    head = (
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {width} {y + 28}" width="{width}" '
        'role="img" font-family="sans-serif" text-anchor="middle" fill="#1d1d1b">'
        "<title>The case of the proof that covers each order</title>"
        '<rect width="100%" height="100%" rx="6" fill="#fff"/>'
    )
    return "\n".join([head, *shapes, "</svg>", ""])
