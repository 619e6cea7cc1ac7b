"""A module's docstring and code as HTML: Markdown, MathML and highlighted code."""

import re
from functools import cache

from latex2mathml.converter import convert
from markdown_it import MarkdownIt
from markupsafe import Markup, escape
from mdit_py_plugins.dollarmath import dollarmath_plugin
from pygments import highlight
from pygments.formatters import HtmlFormatter
from pygments.lexer import Lexer
from pygments.lexers import PythonConsoleLexer, PythonLexer, get_lexer_by_name

# ( ) / | … ∞ ∅, which browsers would space as if they were operators.
NOT_OPERATORS = re.compile(r"<mo(?=[^>]*>&#x0(0028|0029|002F|007C|2026|221E|2205);)")


@cache
def mathml(tex: str, display: bool = False) -> Markup:
    xml = convert(tex, display="block" if display else "inline")
    xml = xml.replace(' xmlns="http://www.w3.org/1998/Math/MathML"', "")
    xml = xml.replace("<mi>&#x00394;", '<mi mathvariant="normal">&#x00394;')  # an upright Δ
    return Markup(NOT_OPERATORS.sub(r'<mo lspace="0" rspace="0"', xml))


MARKDOWN = MarkdownIt("commonmark", {"html": False, "typographer": True}).enable("smartquotes")
MARKDOWN.use(dollarmath_plugin, renderer=lambda tex, how: mathml(tex, how["display_mode"]))


@cache
def parts_of(docstring: str) -> tuple[Markup, Markup, Markup]:
    """A chapter as three pieces of HTML: its statement, its proof, and its closing doctest."""
    words, prompt, example = docstring.partition("\n>>>")
    session = re.sub(r"  # doctest:.*", "", prompt + example).strip()
    statement, heading, proof = words.partition("**Proof.**")
    return text(statement), text(heading + proof), code(session, PythonConsoleLexer())


def text(markdown: str) -> Markup:
    """Markdown as HTML, with $…$ set as mathematics and each erratum linked."""
    html = re.sub(
        r"erratum\s([1-9])", r'<a href="#erratum-\1">erratum \1</a>', MARKDOWN.render(markdown)
    )
    # A formula keeps the letters before it, as in SBC(n), and the punctuation after it.
    html = re.sub(
        r'[\w(]*<span class="math inline">.*?</span>[-\w).,;:]*',
        r'<span class="unbroken">\g<0></span>',
        html,
    )
    return Markup(html)


@cache
def source(python: str) -> Markup:
    return code(python, PythonLexer())


@cache
def coq(text: str) -> Markup:
    return code(text, get_lexer_by_name("coq"))


def code(text: str, lexer: Lexer) -> Markup:
    return Markup(highlight(text, lexer, HtmlFormatter(nowrap=True)))


def typeset(text: str) -> Markup:
    """Plain text from a verdict, escaped, with its graphs and signs set as mathematics."""
    html = str(escape(text))
    for pattern, replacement in (
        (r"\bK\(((?:\d+,)+\d+|n,n,n)\)", r"<i>K</i><sub>\1</sub>"),
        (r"\bK3xK(\d+|n)", r"<i>K</i><sub>3</sub>×<i>K</i><sub>\1</sub>"),
        (r"(?:\b|(?<=\b2))([JK])(\d+)\b", r"<i>\1</i><sub>\2</sub>"),
        (r"\bZ(\d+)(?:\^(\d+))?", r"ℤ<sub>\1</sub><sup>\2</sup>"),
        (r" x (?=ℤ)", " × "),
        (r"Delta_(\d+|a)", r"Δ<sub>\1</sub>"),
        (r"\b(SBC|F|K)_([aqv])\b", r"\1<sub>\2</sub>"),
        (r"\bJn\b", "<i>J</i><sub>n</sub>"),
        (r"!=", "≠"),
        (r"&gt;=", "≥"),
        (r"(?<=\d)\.\.(?=\d)", "…"),
        (r"(?<=\d) (?=<i>)", "&nbsp;"),
    ):
        html = re.sub(pattern, replacement, html)
    return Markup(html)
