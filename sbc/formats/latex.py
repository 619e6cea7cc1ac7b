r"""LaTeX reduced to plain text: tables become rows of fields, and sets keep their braces.

0 & 2 & \textbf{2} \\                   0 ; 2 ; 2
$\{\infty, 0, 4\} \pmod{8}$             {∞, 0, 4} mod 8
"""

import re
from collections.abc import Callable, Iterator

LATEX = re.compile(
    r"\\(?:begin|left|[lb]brace|[pb]?mod|infty|underline|uline)(?![A-Za-z])|\\\{|&.{0,400}\\\\"
)
LOW_LINE = "\u0332"  # how plain text underlines the sign before it
TABLES = r"(?:tabular|array|longtable|[pbvBV]?matrix|smallmatrix)"
ARGUMENT = r"\{(?:[^{}]|\{[^{}]*\})*+\}"
OPTION = r"(?:\[[^\[\]\n]*\])?"
FONT = r"(?:text|math)(?:bf|it|rm|sf|tt|bb|cal|scr)?|boldsymbol|bm|bf|it|rm|cal"
SIGNS = {"in": "∈", "mid": "|", "times": "×", "cup": "∪", "le": "≤", "leq": "≤", "lambda": "λ"}
SIGNS |= {"Z": "Z", "bullet": "•", "checkmark": "✓", "ast": "*", "dagger": "†", "infty": "∞"}
SIGNS |= {"mod": " mod ", "bmod": " mod ", "cdot": ".", "lbrace": r"\{", "rbrace": r"\}"}

# Each is a pattern and what stands for it. They apply in this order.
REDUCTIONS: tuple[tuple[str, str | Callable[[re.Match[str]], str]], ...] = (
    (r"\\triple\{(\d+)\}\{(\d+)\}\{(\d+)\}\{(\d+)\}", r"\1 \2 \3 : \4"),  # as we write them
    (r"\\(?:tabcolsep|arraycolsep) *=? *[\d.]+[a-z]{2}", " "),
    (rf"\\(?:setlength|renewcommand|resizebox){ARGUMENT}{ARGUMENT}", " "),
    (r"\\(?:(?:small|med|big)skip|small|(?:normal|footnote|script)size|tiny|[lL]arge)\b", " "),
    (rf"\\begin\{{(?:tabular|array|longtable|multicols)\}}{OPTION}\s*{ARGUMENT}", " "),
    (rf"\\(?:begin|end)\{{\w+\*?\}}{OPTION}", " "),
    (rf"\\multicolumn{ARGUMENT}{ARGUMENT}", ""),
    (rf"\\(?:c(?:line|midrule)|[hv]space\*?|h?phantom|label|caption|color){ARGUMENT}", " "),
    (r"\\(?:hline|(?:top|mid|bottom)rule|q?quad|par|noindent|centering|item|hfill)\b", " "),
    (r"\\(?:left|right|[bB]igg?[lr]?|allowbreak)(?![A-Za-z])\.?", ""),
    (rf"\\(?:{FONT}|emph|mbox|underline|uline|operatorname|layer)(?![A-Za-z])", ""),
    (rf"\\pmod\s*({ARGUMENT}|\d+)", r" mod \1 "),
    (rf"\\({'|'.join(SIGNS)})(?![A-Za-z])", lambda command: SIGNS[command[1]]),
    (r"\\[lc]?dots[bc]?\b", "..."),
    (r"\\[,;:! \[\]()]|[$~]", " "),
    (r"\\([{}])|[{}]", r"\1"),  # only an escaped brace is printed
    (r"&", ";"),
)


def is_latex(text: str) -> bool:
    return "\\" in text and LATEX.search(text) is not None


def asides(text: str) -> Iterator[re.Match[str]]:
    """The comments and captions, which `plain` leaves out."""
    return re.finditer(rf"(?<!\\)%[ \t]*\S.*|\\caption{ARGUMENT}", text)


def plain(text: str) -> str:
    r"""The body of a document, or a fragment, without its markup.

    >>> plain(r"$\{\infty_{1}, 0, \mathbf{2}\}$").strip()
    '{∞_1, 0, 2}'
    """
    text = re.sub(r"(?<!\\)%.*", "", text).partition(r"\end{document}")[0]
    preamble, _, body = text.rpartition(r"\begin{document}")
    pieces = re.split(rf"(\\(?:begin|end)\{{{TABLES}\}})", "\n" * preamble.count("\n") + body)
    for i in range(2, len(pieces), 2):
        if pieces[i - 1].startswith(r"\begin"):  # in a table only \\ ends a row
            pieces[i] = re.sub(r"&[ \t]*\n\s*|\n[ \t]*+&", "&", pieces[i])
    text = re.sub(rf"\\\\\*?{OPTION}[ \t]*\n?", "\n", "".join(pieces))
    text = re.sub(rf"\\left[(\[|]\s*(?=\\begin\{{{TABLES})", "", text)
    text = re.sub(rf"(\\end\{{{TABLES}\}})\s*\\right[)\]|]", r"\1", text)
    text = re.sub(rf"(?<=\S)[ \t]*+(?=\\(?:begin|end)\{{{TABLES}\}})", "\n", text)
    for pattern, replacement in REDUCTIONS:
        text = re.sub(pattern, replacement, text)
    return text
