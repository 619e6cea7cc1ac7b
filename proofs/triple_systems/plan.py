"""Which certificates make up a bundle of triple systems."""

import re

from proofs import sbts_all
from proofs.cubes.plan import induction_for
from proofs.statement import Plan, Scope
from proofs.triple_systems import fan, pieces
from proofs.triple_systems.derivation import explanation
from sbc.certificate import Entry


def entries(scope: Scope) -> list[Entry]:
    """The proof for every v needs all the pieces, and Lemma 2.2 from the induction."""
    systems = [sbts_all.system_entry(v) for v in scope.orders]
    if not scope.is_whole:
        return systems
    return [*systems, *pieces.entries(), *fan.entries(), *induction_for(scope)]


def meant_for(path: str) -> tuple[str, ...]:
    if match := re.fullmatch(r"triple-systems/sbts-0*([5-9]|[1-9][0-9]{1,8})\.json", path):
        return sbts_all.statement_for(int(match[1])).name, sbts_all.STATEMENT.name
    return ()


PLAN = Plan(
    title="Triple systems",
    preface="The paper cites this theorem from Dukes and Short-Gershman. The proof here is ours.",
    headline=r"**[Theorem](#sbts-all)** (Dukes and Short-Gershman). For every $v \ge 5$ the "
    r"triples of $v$ points have nonnegative integer weights, an SBTS$(v)$, under which the pairs "
    r"have exactly the sums $0, 1, \dots, v(v-1)/2 - 1$.",
    chapters=(
        *(f"proofs.triple_systems.{name}" for name in ("covers", "pieces", "fan", "tables")),
        "proofs.sbts_all",
    ),
    first_order=5,
    require_order=sbts_all.case,
    entries=entries,
    meant_for=meant_for,
    explanation=explanation,
)
