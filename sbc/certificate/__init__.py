"""Writing certificates and bundles, in the format of docs/format.md."""

from sbc.certificate.document import Certificate
from sbc.certificate.entry import Entry
from sbc.certificate.kinds import Certifiable, certificate

__all__ = ["Certifiable", "Certificate", "Entry", "certificate"]
