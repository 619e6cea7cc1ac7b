"""One zip for a journal.

The same bundle gives the same bytes, under the same Pygments, latex2mathml and zlib.
"""

from collections.abc import Mapping
from pathlib import Path
from typing import BinaryIO

from sbc.checker import MAX_ORDER, Report
from sbc.checker.bundle import MANIFEST, TABLES
from sbc.report import tables
from sbc.report.archive import write_zip
from sbc.report.summary import existence

PACKAGE = Path(__file__).parents[1]

NOTE = """\
Certificates on number cubes with consecutive line sums, after Dukes and Niezen: {existence}.
To check them, with Python 3.11 or later and nothing else, run here: python3 -I -S standalone.py {flags}certificates
It builds the objects entry by entry, adds up their sums, and says what it left out. It does not check the proof for other orders.
coq/ is the proof, as a Coq project that needs no Python: cd coq && coq_makefile -f _CoqProject -o Makefile && make. Read Statement.v, then Theorems.v; Audit.v prints the axioms.
format.md specifies the certificates, so that you can write a checker of your own.
book.html is the proof, to read in a browser; coverage.md and coverage.tex say which case covers each order.
"""  # noqa: E501


def format_page() -> Path:
    """A wheel carries its own copy; a checkout has the page in docs/."""
    packaged = PACKAGE / "report" / "format.md"
    return packaged if packaged.exists() else PACKAGE.parent / "docs" / "format.md"


def write_supplement(report: Report, book: str, coq: Mapping[str, str], file: BinaryIO) -> None:
    largest = max(row.n for row in report.rows)
    flags = f"--max-order {largest} " * (largest > MAX_ORDER)
    names = [MANIFEST, *TABLES, *(verdict.path for verdict in report.verdicts)]
    write_zip(
        file,
        {
            "README.txt": NOTE.format(existence=existence(report), flags=flags),
            "standalone.py": (PACKAGE / "checker" / "standalone.py").read_text("utf-8"),
            "format.md": format_page().read_text("utf-8"),
            "book.html": book,
            "coverage.md": tables.coverage(report.rows, "markdown"),
            "coverage.tex": tables.coverage(report.rows, "latex"),
            **{f"coq/{name}": text for name, text in coq.items()},
            **{f"certificates/{name}": Path(report.path, name) for name in sorted(names)},
        },
    )
