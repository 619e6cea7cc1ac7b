"""Somebody else's Markdown as HTML: emphasis, lists and formulas, but no link, image or markup."""

import re
from xml.etree.ElementTree import Element, tostring

from defusedxml.ElementTree import fromstring
from markdown_it import MarkdownIt
from markupsafe import Markup, escape
from mdit_py_plugins.dollarmath import dollarmath_plugin

from sbc.report.book.prose import mathml, typeset

ELEMENTS = {
    *("math", "mi", "mn", "mo", "mtext", "mspace", "mrow", "mstyle", "mfrac", "msqrt", "mroot"),
    *("msub", "msup", "msubsup", "munder", "mover", "munderover", "mtable", "mtr", "mtd"),
}
ATTRIBUTES = {"display", "mathvariant", "stretchy", "fence", "form", "accent", "linethickness"}


def formula(tex: str, is_displayed: bool) -> str:
    """Plain MathML, or the TeX itself as text if that cannot be had."""
    try:
        root: Element = fromstring(mathml(tex, is_displayed))
    except Exception:  # the converter has no common base for its errors
        return escape(f"${tex}$")
    for element in root.iter():
        if element.tag not in ELEMENTS:
            return escape(f"${tex}$")
        element.attrib = {key: value for key, value in element.items() if key in ATTRIBUTES}
    return tostring(root, encoding="unicode", short_empty_elements=False)


MARKDOWN = MarkdownIt("zero").enable(["emphasis", "backticks", "list", "escape", "newline", "code"])
MARKDOWN.use(
    dollarmath_plugin,
    allow_labels=False,
    double_inline=True,
    renderer=lambda tex, how: formula(tex, how["display_mode"]),
)


def text(markdown: str) -> Markup:
    printable = "".join(c if c.isprintable() or c == "\n" else " " for c in markdown)
    return Markup(MARKDOWN.render(printable))


def phrase(markdown: str) -> Markup:
    """The same for a few words, which get no paragraph of their own."""
    return Markup(MARKDOWN.renderInline(markdown))


def fact(shown: object) -> Markup:
    """A fact in the checker's words, with no line break inside an edge."""
    html = re.sub(r"\b\d+-\d+\b", r'<span class="unbroken">\g<0></span>', typeset(str(shown)))
    return Markup(html)
