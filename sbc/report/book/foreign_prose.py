"""Somebody else's Markdown as HTML: emphasis, lists and formulas, but no link, image or markup."""

from xml.etree.ElementTree import Element, tostring

from defusedxml.ElementTree import fromstring
from markdown_it import MarkdownIt
from markupsafe import Markup, escape
from mdit_py_plugins.dollarmath import dollarmath_plugin

from sbc.report.book.prose import mathml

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
    renderer=lambda tex, how: formula(tex, how["display_mode"]),
)


def text(markdown: str) -> Markup:
    printable = "".join(c if c.isprintable() or c == "\n" else " " for c in markdown)
    return Markup(MARKDOWN.render(printable))
