"""Which certificates make up a bundle of hypercubes."""

import re
from itertools import product

from proofs import instances, parity
from proofs.hypercubes import CHAPTERS, theorem
from proofs.hypercubes.derivation import explanation
from sbc.certificate import Entry
from sbc.chapter import Plan, Scope
from sbc.errors import Impossible
from sbc.ranges import runs


def entries(scope: Scope) -> list[Entry]:
    """A run up to N also has the chapters' instances. The obstruction's is the one for squares."""
    cells = product(scope.dimensions, scope.orders)
    labellings = [entry for d, n in cells if (entry := theorem.labelling_entry(d, n))]
    if not labellings:  # a bundle must verify something, so say why the first cell has none
        theorem.required_recipe(scope.dimensions[0], scope.orders[0])
    return [*labellings, *instances([PLAN]), *parity.entries()] if scope.is_whole else labellings


def claims(scope: Scope) -> dict[str, object]:
    cells = product(scope.dimensions, scope.orders)
    not_known = [cell for cell in cells if theorem.case(*cell) == "not known"]
    return {"dimensions": runs(scope.dimensions), "not_known": not_known}


def require_order(n: int) -> None:
    if theorem.case(3, n) == "impossible":
        raise Impossible("no SBH(d, 1) exists: its lines are one cell, so their sums are equal")


def meant_for(path: str) -> tuple[str, ...]:
    if match := re.fullmatch(r"labellings/d([0-9]{1,9})-m([0-9]{1,9})\.json", path):
        return theorem.statement_for(*map(int, match.groups())).name, theorem.STATEMENT.name
    return ()


PLAN = Plan(
    title="Beyond the paper: every dimension",
    preface="These chapters are ours. The paper neither states nor uses them.",
    headline=r"**[Theorem](#hypercubes)** (beyond the paper). An SBH$(d, n)$ is an array of "
    r"side $n$ in $d$ dimensions with the line sums $0, 1, 2, \dots$. There is one for every even "
    r"$n$. For odd $n$ there is none if $d$ is even, and one if $d$ is odd and $n \ge 2d-1$.",
    chapters=tuple(f"proofs.hypercubes.{name}" for name in CHAPTERS),
    first_order=2,
    require_order=require_order,
    entries=entries,
    meant_for=meant_for,
    explanation=lambda n, d=3: explanation(d, n),
    dimensions=range(2, 10),
    claims=claims,
)
