"""LaTeX reduced to plain text: tables become rows of fields, and sets keep their braces."""

from __future__ import annotations

import re

LATEX = re.compile(r"\\(?:begin|left|[lb]brace)\b|\\\{|&.{0,400}\\\\")
TABLES = r"(?:tabular|array|longtable|[pbvBV]?matrix|smallmatrix)"
ARGUMENT = r"\{(?:[^{}]|\{[^{}]*\})*+\}"
OPTION = r"(?:\[[^\[\]\n]*\])?"

# Each is a pattern and what stands for it. They apply in this order.
REDUCTIONS = (
    (rf"\\begin\{{(?:tabular|array|longtable)\}}{OPTION}\s*{ARGUMENT}", " "),
    (rf"\\(?:begin|end)\{{\w+\*?\}}{OPTION}", " "),
    (rf"\\multicolumn{ARGUMENT}{ARGUMENT}", ""),
    (rf"\\(?:c(?:line|midrule)|[hv]space\*?|h?phantom|label|caption|color){ARGUMENT}", " "),
    (r"\\(?:hline|(?:top|mid|bottom)rule|q?quad|par|noindent|centering|item|hfill)\b", " "),
    (r"\\(?:left|right|[bB]igg?[lr]?|allowbreak)(?![A-Za-z])\.?", ""),
    (r"\\(?:(?:text|math)(?:bf|it|rm|sf|tt)?|boldsymbol|bm|bf|it|rm|emph|mbox)(?![A-Za-z])", ""),
    (r"\\[lc]?dots[bc]?\b", "..."),
    (r"\\(?:cdot|bullet)\b", "."),
    (r"\\infty(?![A-Za-z])", "∞"),
    (r"\\[,;:! \[\]()]|[$~]", " "),
    (r"(?<!\\)[{}]", ""),
    (r"\\\{|\\lbrace\b", "{"),
    (r"\\\}|\\rbrace\b", "}"),
    (r"&", ";"),
)


def is_latex(text: str) -> bool:
    return "\\" in text and LATEX.search(text) is not None


def plain(text: str) -> str:
    r"""The body of a document, or a fragment, without its markup.

    >>> plain(r"$\{\infty_{1}, 0, \mathbf{2}\}$").strip()
    '{∞_1, 0, 2}'
    """
    text = re.sub(r"(?<!\\)%.*", "", text).partition(r"\end{document}")[0]
    preamble, _, body = text.rpartition(r"\begin{document}")
    pieces = re.split(rf"(\\(?:begin|end)\{{{TABLES}\}})", "\n" * preamble.count("\n") + body)
    for i in range(2, len(pieces), 2):
        if pieces[i - 1].startswith(r"\begin"):
            pieces[i] = table(pieces[i])
    text = re.sub(rf"\\\\\*?{OPTION}[ \t]*\n?", "\n", "".join(pieces))
    text = re.sub(rf"\\left[(\[|]\s*(?=\\begin\{{{TABLES})", "", text)
    text = re.sub(rf"(\\end\{{{TABLES}\}})\s*\\right[)\]|]", r"\1", text)
    text = re.sub(rf"(?<=\S)[ \t]*+(?=\\(?:begin|end)\{{{TABLES}\}})", "\n", text)
    for pattern, replacement in REDUCTIONS:
        text = re.sub(pattern, replacement, text)
    return text


def table(body: str) -> str:
    r"""Inside a table only `\\` ends a row, so a row typed over several lines is joined."""
    return re.sub(r"&[ \t]*\n\s*|\n[ \t]*+&", "&", body)
