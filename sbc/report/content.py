"""Reading a certificate again, for a report on it."""

from pathlib import Path
from typing import Any

from sbc.checker import MAX_ORDER, Report, Verdict
from sbc.checker.errors import Rejected
from sbc.checker.files import ANY_KIND
from sbc.checker.reading import decode, read
from sbc.errors import InputError


def content(report: Report, verdict: Verdict) -> Any:
    """The typed content of the file, which must still be the one that was judged."""
    try:
        file, sha256 = decode(read(Path(report.path, verdict.path), MAX_ORDER), ANY_KIND)
        if sha256 == verdict.sha256:
            return file
    except Rejected:
        pass
    raise InputError(f"{Path(report.path, verdict.path)} changed while the report was being made")
