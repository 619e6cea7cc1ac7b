"""The proof as one HTML file."""

from sbc.report.book.page import Correction, Matter, Part, render_book

__all__ = ["Correction", "Matter", "Part", "render_book"]
