"""The checker: plain, trusted, and written from the definitions in docs/format.md.

It shares no code or data with the producer, and believes nothing that it can recompute.
Read `files.py` first for one certificate, then `bundle.py` for a folder of them.
`facts.py` lists what a certificate can be found to show.

An *obligation* is a named condition that a file must meet, and a *witness* says where it fails. A
check raises `Rejected` with both. If a certificate meets them all, its check returns a `Finding`.
"""

from sbc.checker.bundle import check_bundle
from sbc.checker.files import check_bytes, check_file
from sbc.checker.reading import MAX_ORDER
from sbc.checker.verdicts import Fault, Finding, Report, Row, Verdict

__all__ = [
    "MAX_ORDER",
    "Fault",
    "Finding",
    "Report",
    "Row",
    "Verdict",
    "check_bundle",
    "check_bytes",
    "check_file",
]
