"""One zip for a journal. The same bundle gives the same bytes."""

from pathlib import Path
from typing import BinaryIO

from sbc.checker import MAX_ORDER, Report
from sbc.checker.bundle import MANIFEST, TABLES
from sbc.ranges import ranges
from sbc.report import tables
from sbc.report.archive import write_zip

PACKAGE = Path(__file__).parents[1]

NOTE = """\
Certificates that a Sarvate-Beam cube SBC(n) exists for n = {orders}, after Dukes and Niezen.
To check them, with Python 3.11 or later and nothing else, run here: python3 -I -S standalone.py {flags}certificates
Exit status 0 means that it built each cube cell by cell and found the line sums 0..3n^2-1. It does not check the proof for other n.
format.md specifies the certificates, so that you can write a checker of your own.
book.html is the proof, to read in a browser; coverage.md and coverage.tex say which case covers each n.
"""  # noqa: E501


def format_page() -> Path:
    """A wheel carries its own copy; a checkout has the page in docs/."""
    packaged = PACKAGE / "report" / "format.md"
    return packaged if packaged.exists() else PACKAGE.parent / "docs" / "format.md"


def write_supplement(report: Report, book: str, file: BinaryIO) -> None:
    orders = [row.n for row in report.rows]
    flags = f"--max-order {orders[-1]} " * (orders[-1] > MAX_ORDER)
    names = [MANIFEST, *TABLES, *(verdict.path for verdict in report.verdicts)]
    write_zip(
        file,
        {
            "README.txt": NOTE.format(orders=ranges(orders, ".."), flags=flags),
            "standalone.py": (PACKAGE / "checker" / "standalone.py").read_text("utf-8"),
            "format.md": format_page().read_text("utf-8"),
            "book.html": book,
            "coverage.md": tables.coverage(report.rows, "markdown"),
            "coverage.tex": tables.coverage(report.rows, "latex"),
            **{f"certificates/{name}": Path(report.path, name) for name in sorted(names)},
        },
    )
