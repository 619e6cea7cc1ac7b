"""The certificate of a labelling."""

from sbc.certificate.document import Certificate
from sbc.objects.hypercube import Labelling


def labelling_certificate(labelling: Labelling) -> Certificate:
    claim = f"SBH({labelling.d}, n) exists for every multiple n of {labelling.period}"
    body = {
        "case": labelling.case,
        "group": labelling.group,
        "shifts": labelling.shifts,
        "f": labelling.f,
        "g": labelling.g,
    }
    return Certificate("labelling", claim, body)
