"""What the book is given besides the verdicts. Nothing here can make a statement count."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from sbc.checker import Finding
from sbc.report.audit import Audit


class Opening(NamedTuple):
    """The top of the book. `byline` and `headline`, which states the result, are Markdown.

    `template` is a file in assets/openings/. Each extends frame.html, and fills in its blocks.
    """

    title: str
    byline: str
    headline: str
    template: str


class Part(NamedTuple):
    """The chapters of one theorem, by the names of their statements."""

    theorem: str
    title: str
    preface: str
    names: Sequence[str]


class Correction(NamedTuple):
    """An erratum, with the usual path and the finding of each certificate that bears it out."""

    title: str
    text: str
    evidence: Mapping[str, Finding]


class Matter(NamedTuple):
    """The book's text. Its chapters are numbered in the order of `parts`."""

    opening: Opening
    parts: Sequence[Part]
    words: str  # the glossary, in Markdown
    definitions: Mapping[str, str]  # the Coq files that a reader must agree with
    errata: Sequence[Correction]
    printed_11: bytes  # a certificate with the paper's own placement for n = 11
    audit: Audit | None  # in the book of the paper's own theorem
