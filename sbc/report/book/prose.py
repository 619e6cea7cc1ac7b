"""A module's docstring and code as HTML: Markdown, MathML and highlighted Python."""

import re
from functools import cache

from latex2mathml.converter import convert
from markdown_it import MarkdownIt
from markupsafe import Markup, escape
from mdit_py_plugins.dollarmath import dollarmath_plugin
from pygments import highlight
from pygments.formatters import HtmlFormatter
from pygments.lexers import PythonConsoleLexer, PythonLexer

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


def text_and_example(docstring: str) -> tuple[Markup, Markup]:
    """The prose, and the doctest that ends it."""
    text, prompt, example = docstring.partition("\n>>>")
    session = re.sub(r"  # doctest:.*", "", prompt + example).strip()
    html = re.sub(
        r"erratum\s([1-6])", r'<a href="#erratum-\1">erratum \1</a>', MARKDOWN.render(text)
    )
    # A formula keeps the letters before it, as in SBC(n), and the punctuation after it.
    html = re.sub(
        r'[\w(]*<span class="math inline">.*?</span>[-\w).,;:]*',
        r'<span class="unbroken">\g<0></span>',
        html,
    )
    return Markup(html), code(session, PythonConsoleLexer())


def source(python: str) -> Markup:
    return code(python, PythonLexer())


def code(text: str, lexer: PythonLexer | PythonConsoleLexer) -> Markup:
    return Markup(highlight(text, lexer, HtmlFormatter(nowrap=True)))


def typeset(text: str) -> Markup:
    """Plain text from a verdict, escaped, with its graphs and signs set as mathematics."""
    html = str(escape(text))
    for pattern, replacement in (
        (r"\bK\((\d+,\d+,\d+)\)", r"<i>K</i><sub>\1</sub>"),
        (r"\bK3xK(\d+)", r"<i>K</i><sub>3</sub>×<i>K</i><sub>\1</sub>"),
        (r"\b([JK])(\d+)\b", r"<i>\1</i><sub>\2</sub>"),
        (r"Delta_(\d+)", r"Δ<sub>\1</sub>"),
        (r"&gt;=", "≥"),
        (r"(?<=\d)\.\.(?=\d)", "…"),
        (r"(?<=\d) (?=<i>)", "&nbsp;"),
    ):
        html = re.sub(pattern, replacement, html)
    return Markup(html)
