"""The book as a PDF, with page numbers in its contents.

A style sheet cannot ask Chromium for the page of a link's target. So, as with TeX, the book is
printed twice: the first printing shows where each section falls, and the second says so.
"""

import re
from collections.abc import Iterator, Mapping

from sbc.report.book.browser import find_browser, print_page

# Chromium leaves these parts of a PDF uncompressed.
ROOT_OF_PAGES = re.compile(rb"/Type /Catalog\s+/Pages (\d+) 0 R")
BRANCH = re.compile(rb"\n(\d+) 0 obj\s+<</Type /Pages\s+/Count \d+\s+/Kids \[([^\]]*)\]")
DESTINATION = re.compile(rb"/([\w.-]+) \[(\d+) 0 R /XYZ")
DATE = re.compile(rb"/(CreationDate|ModDate) \(D:[^)]*\)")


def print_book(html: str) -> bytes:
    """The PDF of a book. Raises NotPrinted if there is no browser, or if it fails."""
    browser = find_browser()
    draft = print_page(browser, for_paper(html, {}))
    return undated(print_page(browser, for_paper(html, page_numbers(draft))))


def for_paper(html: str, pages: Mapping[str, int]) -> str:
    """The book on A4, with a page number for each entry of the contents that is in `pages`."""
    rules = ["@page { size: A4; }"]
    for name, page in pages.items():
        rules.append(f'#contents a[href="#{name}"] {{ --page: "{page}"; --leader: dotted; }}')
    return html.replace("</head>", f"<style>{' '.join(rules)}</style></head>", 1)


def page_numbers(pdf: bytes) -> dict[str, int]:
    """The page of each link's target, by its id. Empty for a PDF that is laid out otherwise."""
    branches = {number: re.findall(rb"(\d+) 0 R", kids) for number, kids in BRANCH.findall(pdf)}

    def pages_under(node: bytes) -> Iterator[bytes]:
        if node in branches:
            for kid in branches[node]:
                yield from pages_under(kid)
        else:
            yield node

    root = ROOT_OF_PAGES.search(pdf)
    if not root or root[1] not in branches:
        return {}
    number = {page: i for i, page in enumerate(pages_under(root[1]), start=1)}
    targets = DESTINATION.findall(pdf)
    return {name.decode(): number[page] for name, page in targets if page in number}


def undated(pdf: bytes) -> bytes:
    """The PDF with its two dates blanked. A PDF indexes its bytes, so none may move."""
    return DATE.sub(lambda date: b" " * len(date[0]), pdf, count=2)
