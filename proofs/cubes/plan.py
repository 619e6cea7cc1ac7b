"""Which certificates make up a bundle of cubes."""

import re

from proofs import CHAPTERS, instances, pbd, theorem
from proofs.cubes.derivation import explanation
from proofs.induction import induction_entry
from sbc.certificate import Entry
from sbc.chapter import Plan, Scope


def entries(scope: Scope) -> list[Entry]:
    """A run up to N also has the instances of every chapter, so that it shows the whole book."""
    cubes = [theorem.cube_entry(n) for n in scope.orders]
    return [*cubes, *instances(), *induction_for(scope)] if scope.is_whole else cubes


def induction_for(scope: Scope) -> list[Entry]:
    """The induction joins a bundle whose orders bring in its base designs anyway."""
    return [induction_entry()] if scope.orders[-1] + 1 >= pbd.LAST_EXPLICIT else []


def meant_for(path: str) -> tuple[str, ...]:
    if match := re.fullmatch(r"cubes/sbc-0*([2-9]|[1-9][0-9]{1,8})\.json", path):
        return theorem.statement_for(int(match[1])).name, theorem.STATEMENT.name
    if match := re.fullmatch(r"designs/pbd-([0-9]{1,9})\.json", path):
        return pbd.statement_for(int(match[1])).name, pbd.STATEMENT.name
    return (induction_entry().statement,) if path == "induction.json" else ()


PLAN = Plan(
    title="Cubes",
    preface="The proof of Dukes and Niezen, in the order of their paper.",
    headline=r"**[Theorem 4.1](#theorem-4.1).** For every $n \ge 2$ there is an "
    r"$n \times n \times n$ cube of nonnegative integers, an SBC$(n)$, whose $3n^2$ line sums are "
    r"exactly $0, 1, \dots, 3n^2-1$.",
    chapters=tuple(f"proofs.{name}" for name in CHAPTERS),
    first_order=2,
    require_order=theorem.case,
    entries=entries,
    meant_for=meant_for,
    explanation=explanation,
)
