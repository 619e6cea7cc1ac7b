"""Tables in each format. Cells are escaped, so that none is read as markup or as a formula."""

import csv
import io
import re
from collections.abc import Sequence

import msgspec
from tabulate import tabulate

from sbc.checker import Row
from sbc.checker.coverage import cells, columns
from sbc.report.map import coverage_svg

FORMATS = ("text", "markdown", "csv", "json", "latex", "svg")
Cells = Sequence[Sequence[object]]
WIDTHS = (0.065, 0.18, 0.165, 0.28, 0.095, 0.215)  # of the LaTeX columns, as parts of a line
WIDTHS_WITH_D = (0.055, 0.065, 0.15, 0.15, 0.13, 0.14, 0.31)

LATEX = {
    **{c: "\\" + c for c in "&%$#_"},
    **{c: f"$\\{c}$" for c in "{}"},
    **{c: f"${c}$" for c in "<>|"},
    **{c: f"{{{c}}}" for c in "[]*"},  # after a line break these would be read as its options
    "\\": r"\textbackslash{}",
    "~": r"\textasciitilde{}",
    "^": r"\textasciicircum{}",
}
HOSTS_IN_LATEX = (
    (r"(\d+) K\((\d+,\d+,\d+)\)", r"\1~$K_{\2}$"),
    (r"(\d+) K3xK(\d+)", r"\1~$K_3{\\times}K_{\2}$"),
    (r"(\d+) K(\d+)", r"\1~$K_{\2}$"),
    (r"(\d+) 2K5", r"\1~$(2K_5)$"),
    (r"Z(\d+)\\textasciicircum\{\}(\d+)", r"$\\mathbf{Z}_{\1}^{\2}$"),
    (r"\bZ(\d+)\b", r"$\\mathbf{Z}_{\1}$"),
    (r"\$ x \$", r" \\times "),
    (r"(\d+) J(\d+)", r"\1~$J_{\2}$"),
    (r"\(n = (\d+)\)", r"($n=\1$)"),
    (r"(Lemma|Theorem|Example|Section|erratum) (\d)", r"\1~\2"),
)


def coverage(rows: Sequence[Row], form: str, theorem: str = "cubes") -> str:
    """The coverage table in one of the FORMATS."""
    if form == "svg":
        return coverage_svg(rows, theorem)
    keys = columns(rows)
    if form == "json":
        return as_json("coverage", [{key: getattr(row, key) for key in keys} for row in rows])
    lines = [cells(row, keys) for row in rows]
    if form == "latex":  # the errata go with the statement, so that the table fits a page
        at = keys.index("statement")
        for line in lines:
            line[at] = "; see ".join(filter(None, [line[at], line.pop()]))
        widths = WIDTHS_WITH_D if "d" in keys else WIDTHS
        return as_latex(keys[:-1], lines, widths)
    title = "# Coverage table\n\n" if form == "markdown" else ""
    return title + table(keys, lines, form)


def table(headers: Sequence[str], lines: Cells, form: str) -> str:
    match form:
        case "json":
            return as_json("table", [dict(zip(headers, row, strict=True)) for row in lines])
        case "csv":
            return as_csv(headers, lines)
        case "latex":
            return as_latex(headers, lines, [1 / len(headers)] * len(headers))
        case "markdown":
            escaped = [[markdown(str(cell)) for cell in row] for row in lines]
            return tabulate(escaped, headers, "github", disable_numparse=True) + "\n"
    return tabulate(lines, headers, disable_numparse=True) + "\n"


def as_json(kind: str, rows: Sequence[object], summary: str = "") -> str:
    lines = [msgspec.json.format(msgspec.json.encode(row), indent=0).decode() for row in rows]
    head = f'  "format": "sarvate-beam",\n  "version": 1,\n  "kind": "{kind}",\n'
    if summary:
        head += f'  "summary": {msgspec.json.encode(summary).decode()},\n'
    return f'{{\n{head}  "rows": [\n' + ",\n".join(f"    {line}" for line in lines) + "\n  ]\n}\n"


def markdown(text: str) -> str:
    """The text on one line, with Markdown's special characters escaped."""
    return re.sub(r"[\\`*_\[\]<>|&~$]", r"\\\g<0>", " ".join(text.split()))


def as_csv(headers: Sequence[str], lines: Cells) -> str:
    text = io.StringIO()
    # A spreadsheet would take a cell that starts with one of these for a formula.
    safe = ([re.sub(r"^\s*[=+@-]", r"'\g<0>", str(cell)) for cell in row] for row in lines)
    csv.writer(text, lineterminator="\n").writerows([headers, *safe])
    return text.getvalue()


def latex(text: str) -> str:
    """The text escaped for LaTeX, with the names of hosts and groups set as mathematics."""
    text = "".join(LATEX.get(c, c) for c in text)
    for pattern, replacement in HOSTS_IN_LATEX:
        text = re.sub(pattern, replacement, text)
    return text


def as_latex(headers: Sequence[str], lines: Cells, widths: Sequence[float]) -> str:
    columns = "".join(rf"p{{\dimexpr{w:.3f}\linewidth-2\tabcolsep\relax}}" for w in widths)
    head, *body = (
        " & ".join(rf"\raggedright {cell}" for cell in row) + r"\tabularnewline"
        for row in (
            [f"${header}$" if header in ("d", "n") else header for header in headers],
            *([latex(str(cell)) for cell in row] for row in lines),
        )
    )
    text = [
        r"% Needs \usepackage{longtable} and \usepackage{booktabs}.",
        r"\begingroup\footnotesize\setlength{\tabcolsep}{3pt}",
        rf"\begin{{longtable}}{{{columns}}}",
        *(r"\toprule", head, r"\midrule", r"\endhead", r"\bottomrule", r"\endfoot"),
        *(line + r"\addlinespace[3pt]" for line in body),
        r"\end{longtable}",
        r"\endgroup",
    ]
    return "\n".join(text) + "\n"
