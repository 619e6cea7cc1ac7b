"""The coverage map as a picture: a cell for each n, with its case as a colour and as a letter."""

from collections.abc import Sequence

from sbc.checker import Row
from sbc.report.summary import FAILED, PER_LINE, legend, letter

COLOURS = {
    "E": "#f3d58c",
    "P": "#a9cdee",
    "M": "#eab4cb",
    "D": "#d5e6d4",
    "O": "#d3c8ee",
    FAILED: "#f08a7e",
}
CELL = 40


def coverage_svg(rows: Sequence[Row]) -> str:
    """Nothing in it is text from a certificate, so nothing needs escaping."""
    line_of = {line: i for i, line in enumerate(sorted({(r.n - 1) // PER_LINE for r in rows}))}
    shapes = []
    for row in rows:
        line, column = divmod(row.n - 1, PER_LINE)
        x, y = CELL * column + 8, CELL * line_of[line] + 8
        shapes.append(
            f'<rect x="{x}" y="{y}" width="37" height="37" rx="3" fill="{COLOURS[letter(row)]}"/>'
            f'<text x="{x + 18}" y="{y + 18}" font-size="13">{row.n}</text>'
            f'<text x="{x + 18}" y="{y + 31}" font-size="10">{letter(row)}</text>'
        )
    width, y = CELL * PER_LINE + 13, CELL * len(line_of) + 16
    cases = legend(rows)
    for i, (sign, case, orders) in enumerate(cases):
        x = 8 + i * (width // len(cases))
        shapes.append(
            f'<rect x="{x}" y="{y}" width="18" height="18" rx="3" fill="{COLOURS[sign]}"/>'
            f'<text x="{x + 9}" y="{y + 13}" font-size="11">{sign}</text>'
            f'<text x="{x + 24}" y="{y + 14}" font-size="13" text-anchor="start">'
            f"{case} ({len(orders)})</text>"
        )
    head = (
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {width} {y + 28}" width="{width}" '
        'role="img" font-family="sans-serif" text-anchor="middle" fill="#1d1d1b">'
        "<title>The case of the proof that covers each order</title>"
        '<rect width="100%" height="100%" rx="6" fill="#fff"/>'
    )
    return "\n".join([head, *shapes, "</svg>", ""])
