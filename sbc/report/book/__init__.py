"""The proof as one HTML file, which `pdf.py` can print."""

from sbc.report.book.matter import Correction, Matter, Opening, Part
from sbc.report.book.own_book import render_own_book
from sbc.report.book.page import render_book

__all__ = ["Correction", "Matter", "Opening", "Part", "render_book", "render_own_book"]
