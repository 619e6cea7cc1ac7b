"""Pointing the user to `sbc check-triple-system` when another command is given a triple system."""

import re
from collections.abc import Iterator
from contextlib import contextmanager

from sbc.errors import Impossible, InputError
from sbc.formats.decision import NEAR
from sbc.formats.triples.reader import find_triple_system

LONG = 10**6


def refuse_triple_system(data: bytes, encoding: str | None) -> None:
    """Raise `InputError` if a file that failed as something else is nearly a triple system."""
    if len(data) > LONG and not re.search(rb"SBTS|weight", data[:1000]):
        return  # it is not worth reading again
    try:
        system = find_triple_system(data, encoding).content
    except InputError:
        return
    if len(system.labels) > 3 and system.misfit <= NEAR:
        raise InputError("these are weighted triples; `sbc check-triple-system` reads them")


@contextmanager
def pointing_out_triple_systems(data: bytes, encoding: str | None) -> Iterator[None]:
    """If a triple system is what fails in here, say that instead."""
    try:
        yield
    except (InputError, Impossible):
        refuse_triple_system(data, encoding)
        raise
