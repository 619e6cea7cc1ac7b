"""Which certificates make up a bundle of triple systems."""

import re

from proofs.cubes.plan import induction_for
from proofs.triple_systems import CHAPTERS, fan, pieces, theorem
from proofs.triple_systems.derivation import explanation
from sbc.certificate import Entry
from sbc.chapter import Plan, Scope


def entries(scope: Scope) -> list[Entry]:
    """A system for each order. A run up to N adds the pieces, and for large N the induction."""
    systems = [theorem.system_entry(v) for v in scope.orders]
    if not scope.is_whole:
        return systems
    return [*systems, *pieces.entries(), *fan.entries(), *induction_for(scope)]


def meant_for(path: str) -> tuple[str, ...]:
    """The statements that a system's file is an instance of, to judge by its path alone."""
    if match := re.fullmatch(r"triple-systems/sbts-0*([5-9]|[1-9][0-9]{1,8})\.json", path):
        return theorem.statement_for(int(match[1])).name, theorem.STATEMENT.name
    return ()


PLAN = Plan(
    title="Triple systems",
    preface="The paper cites this theorem from Dukes and Short-Gershman. The proof here is ours.",
    headline=r"**[Theorem](#sbts-all)** (Dukes and Short-Gershman). For every $v \ge 5$ the "
    r"triples of $v$ points have nonnegative integer weights, an SBTS$(v)$, under which the pairs "
    r"have exactly the sums $0, 1, \dots, v(v-1)/2 - 1$.",
    chapters=tuple(f"proofs.triple_systems.{name}" for name in CHAPTERS),
    first_order=5,
    require_order=theorem.case,
    entries=entries,
    meant_for=meant_for,
    explanation=explanation,
)
