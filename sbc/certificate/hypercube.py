"""The certificates of a hypercube: a labelling, a doubling or a valley."""

from sbc.certificate.document import Certificate
from sbc.objects import Doubling, Labelling, Valley


def labelling_certificate(labelling: Labelling) -> Certificate:
    body = {
        "case": labelling.case,
        "group": labelling.group,
        "shifts": labelling.shifts,
        "f": labelling.f,
        "g": labelling.g,
    }
    return Certificate("labelling", every_multiple(labelling), body)


def doubling_certificate(doubling: Doubling) -> Certificate:
    return Certificate("doubling", every_multiple(doubling), {"steps": doubling.steps})


def every_multiple(labelling: Labelling | Doubling) -> str:
    return f"SBH({labelling.d}, n) exists for every multiple n of {labelling.period}"


def valley_certificate(valley: Valley) -> Certificate:
    body = {
        "tiles": valley.tiles,
        "columns": [column._asdict() for column in valley.columns],
        "cube": valley.cube.tolist(),
    }
    return Certificate("valley", f"SBH({valley.d}, {valley.n}) exists", body)
