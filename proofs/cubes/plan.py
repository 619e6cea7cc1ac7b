"""Which certificates make up a bundle."""

import re
from collections.abc import Iterable
from functools import cache

from proofs import chapters, pbd, theorem
from proofs.induction import induction_entry
from proofs.pbd import LAST_EXPLICIT
from proofs.theorem import cube_entry
from sbc.certificate.entry import Entry, closure


def chosen(orders: Iterable[int]) -> dict[str, Entry]:
    """These cubes and what they rest on, and nothing else."""
    return closure(map(cube_entry, orders))


def instances() -> list[Entry]:
    return [entry for chapter in chapters() for entry in chapter.entries()]


def up_to(last: int) -> dict[str, Entry]:
    """Orders 2…last, and the instances of the other statements.

    The induction joins them once the cubes have brought in all of its base designs.
    """
    entries = [cube_entry(n) for n in range(2, last + 1)]
    entries += instances()
    if last + 1 >= LAST_EXPLICIT:
        entries.append(induction_entry())
    return closure(entries)


def meant_for(path: str) -> tuple[str, ...]:
    """The statements that a file of this name is written for: whom to blame when it fails."""
    if match := re.fullmatch(r"cubes/sbc-0*([2-9]|[1-9][0-9]{1,8})\.json", path):
        return theorem.statement_for(int(match[1])).name, theorem.STATEMENT.name
    if match := re.fullmatch(r"designs/pbd-([0-9]{1,9})\.json", path):
        return pbd.statement_for(int(match[1])).name, pbd.STATEMENT.name
    entry = standard_entries().get(path)
    return (entry.statement,) if entry else ()


@cache
def standard_entries() -> dict[str, Entry]:
    return closure([induction_entry(), *instances()])
