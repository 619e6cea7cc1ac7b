"""The proof as one HTML file."""

from sbc.report.book.page import Correction, render_book

__all__ = ["Correction", "render_book"]
