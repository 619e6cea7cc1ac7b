"""One zip for a journal.

The same bundle gives the same bytes, under the same Pygments, latex2mathml and zlib. With Coq's
verdicts and the PDF, they depend on Coq's version, the browser and its fonts too.
"""

from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path
from textwrap import fill
from typing import BinaryIO, NamedTuple

from sbc import __version__
from sbc.checker import MAX_ORDER, Report
from sbc.checker.bundle import MANIFEST, TABLES
from sbc.report import tables, travelling
from sbc.report.archive import write_zip
from sbc.report.audit import Audit, rendered
from sbc.report.coq_run import Kernel
from sbc.report.statements import Formal
from sbc.report.summary import counted, existence

PACKAGE = Path(__file__).parents[1]

CUBE_VERIFIER = """\
To check the cubes, read verify_cube.py, which has about a page, and run here:

    python3 -I -S verify_cube.py certificates
"""
STANDALONE = """\
standalone.py builds the objects entry by entry, adds up their sums, tests that no file is missing
or changed, and says what it left out. It does not check the proof for other orders:

    python3 -I -S standalone.py {flags}certificates

You need Python 3.9 or later, and nothing else.
"""
OWN_STATEMENTS = """\
Certificates for these statements:

{statements}
They are checked by the Python program sarvate-beam, version {version} or later, which is not in
this zip; ask the author for it. Once it is installed, run here:

    sbc check certificates
"""
COQ_PROJECT = """\
coq/ is a Coq project that needs no Python. Audit.v states what is proved, and prints the axioms.
Either coqc (8.16 or later) or Rocq 9's rocq will do. Under Rocq 9, write "rocq makefile" for
coq_makefile:

    cd coq && coq_makefile -f _CoqProject -o Makefile && make
"""


class Book(NamedTuple):
    """`why_no_pdf` is the reason, if there is one, that a PDF was wanted and is missing."""

    html: str
    pdf: bytes = b""
    why_no_pdf: str = ""


class CoqProof(NamedTuple):
    """The text of each file of the Coq project, its theorems, and what a run of Coq accepted."""

    files: Mapping[str, str]
    theorems: Sequence[Formal]
    kernel: Kernel


def format_page() -> Path:
    """The path of format.md. A wheel carries its own copy; a checkout has it in docs/."""
    packaged = PACKAGE / "report" / "format.md"
    return packaged if packaged.exists() else PACKAGE.parent / "docs" / "format.md"


def write_supplement(
    report: Report, book: Book, coq: CoqProof, audit: Audit | None, file: BinaryIO
) -> None:
    members: dict[str, str | bytes | Path] = {
        "README.txt": note(report, book, coq.kernel, audit),
        "format.md": format_page().read_text("utf-8"),
        "book.html": book.html,
    }
    if audit:
        members["verify_cube.py"] = (PACKAGE / "checker" / "verify_cube.py").read_text("utf-8")
        members["audit.md"] = rendered(audit, "markdown")
        members["audit.tex"] = rendered(audit, "latex")
    if report.rows:
        members["standalone.py"] = (PACKAGE / "checker" / "standalone.py").read_text("utf-8")
        members["coverage.md"] = tables.coverage(report.rows, "markdown")
        members["coverage.tex"] = tables.coverage(report.rows, "latex")
    if book.pdf:
        members["book.pdf"] = book.pdf
    if coq.kernel.version:
        members["coq-verdicts.txt"] = coq_verdicts(report, coq)
    members |= {f"coq/{name}": text for name, text in coq.files.items()}
    names = [MANIFEST, *TABLES, *(verdict.path for verdict in report.verdicts)]
    members |= {f"certificates/{name}": Path(report.path, name) for name in sorted(names)}
    write_zip(file, members)


def note(report: Report, book: Book, kernel: Kernel, audit: Audit | None) -> str:
    """The text of README.txt."""
    if kernel.version:
        coq = f"coq-verdicts.txt has the verdicts of Coq {kernel.version} on these certificates."
    elif kernel.not_run:
        coq = f"Coq was not run for this supplement: {kernel.not_run}."
    else:
        coq = "Coq gave no verdict for this supplement: it could not finish."
    if book.pdf:
        pdf = "book.pdf is the same on paper."
    elif book.why_no_pdf:
        pdf = "There is no book.pdf, since no browser could print it; choose Print in yours."
    else:
        pdf = "For a PDF, choose Print there."
    paragraphs = [
        *opening(report, kernel, audit),
        COQ_PROJECT,
        coq,
        f"book.html is the proof, to read in a browser. {pdf}",
        "format.md specifies the certificates, so that you can write a checker of your own.",
    ]
    return "\n\n".join(paragraph.strip() for paragraph in paragraphs) + "\n"


def opening(report: Report, kernel: Kernel, audit: Audit | None) -> Iterator[str]:
    """The paragraphs that say what the bundle shows, and how to check it."""
    if not report.rows:
        statements = travelling.table(report, kernel, "text")
        yield OWN_STATEMENTS.format(statements=statements, version=__version__)
        return
    subject = "Certificates on arrays with consecutive line sums, after Dukes and Niezen"
    yield fill(f"{subject}: {existence(report)}.", 100)
    if audit:
        yield CUBE_VERIFIER
    largest = max(row.n for row in report.rows)
    yield STANDALONE.format(flags=f"--max-order {largest} " * (largest > MAX_ORDER))
    if audit:
        yield fill(f"audit.md and audit.tex judge the paper claim by claim. {audit.sentence}", 100)
    yield "coverage.md and coverage.tex say which case covers each order."


def coq_verdicts(report: Report, coq: CoqProof) -> str:
    """The theorems and certificates that Coq accepted, and those that it did not, as text."""
    kernel = coq.kernel
    accepted = [theorem for theorem in coq.theorems if theorem.name in kernel.theorems]
    sections = {
        "Theorems accepted, with no axioms": [f"{theorem.text}\n" for theorem in accepted],
        "Theorems not proved from this bundle": [
            f"{name}: {reason}" for name, reason in kernel.not_proved.items() if report.rows
        ],
        "Certificates accepted, each with its hash in the manifest": [
            f"{v.sha256}  {v.path}" for v in report.verdicts if v.path in kernel.certificates
        ],
        "Certificates not put to Coq": [
            v.path
            for v in report.verdicts
            if v.path not in kernel.certificates and v.kind != "statement"
        ],
    }
    lines = [
        f"Coq {kernel.version} accepted {counted(len(accepted), 'theorem')} and "
        f"{counted(len(kernel.certificates), 'certificate')} when this supplement was made.",
        "This is a record of that run, and no proof. README.txt says how to repeat it.",
    ]
    for title, entries in sections.items():
        if entries:
            lines += ["", title, "-" * len(title), "\n".join(entries).rstrip()]
    return "\n".join(lines) + "\n"
