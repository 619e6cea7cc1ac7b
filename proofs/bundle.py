"""Which certificates make up a bundle."""

from collections.abc import Iterable

from proofs import chapters
from proofs.induction import induction_entry
from proofs.pbd import LAST_EXPLICIT
from proofs.theorem import cube_entry
from sbc.certificate.entry import Entry, closure


def chosen(orders: Iterable[int]) -> dict[str, Entry]:
    """These cubes and what they rest on, and nothing else."""
    return closure(map(cube_entry, orders))


def up_to(last: int) -> dict[str, Entry]:
    """Orders 2…last, and the instances of the other statements.

    The induction joins them once the cubes have brought in all of its base designs.
    """
    entries = [cube_entry(n) for n in range(2, last + 1)]
    entries += [entry for chapter in chapters() for entry in chapter.entries()]
    if last + 1 >= LAST_EXPLICIT:
        entries.append(induction_entry())
    return closure(entries)
