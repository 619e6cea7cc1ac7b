"""Which certificates make up a bundle of hypercubes."""

import re
from itertools import product

from proofs import instances, parity
from proofs.hypercubes import CHAPTERS, doubling, theorem, valley
from proofs.hypercubes.derivation import explanation
from sbc.certificate import Entry
from sbc.chapter import Plan, Scope
from sbc.errors import Impossible, InputError
from sbc.ranges import runs

MOST_NUMBERS = 5 * 10**7
"""In all the valleys and doublings of one bundle. This many take about 250 MB."""


def entries(scope: Scope) -> list[Entry]:
    """A run up to N also has the chapters' instances. The obstruction's is the one for squares."""
    covering: dict[str, Entry] = {}
    numbers = 0
    for d, n in product(scope.dimensions, scope.orders):
        if (entry := theorem.entry_for(d, n)) and entry.path not in covering:
            covering[entry.path] = entry
            numbers += numbers_in(entry, d, n)
        if numbers > MOST_NUMBERS:
            raise InputError(
                f"the grid is too large for one bundle: at d = {d} its valleys and doublings pass "
                f"the limit of {MOST_NUMBERS:,} numbers; take fewer dimensions or orders at a time"
            )
    if not covering:  # a bundle must verify something, so say why the first cell has nothing
        theorem.require_possible(scope.dimensions[0], scope.orders[0])
    examples = [*instances([PLAN]), *parity.entries()] if scope.is_whole else []
    return [*covering.values(), *examples]


def numbers_in(entry: Entry, d: int, n: int) -> int:
    """Roughly, for a valley or a doubling. Labellings have a limit of their own."""
    if entry.make is valley.valley:
        return n * d // 3 + 12 * n * n  # the orderings, and four numbers for each cell of the cube
    return 2 * d if entry.make is doubling.by_steps else 0


def claims(scope: Scope) -> dict[str, object]:
    return {"dimensions": runs(scope.dimensions), "not_known": []}


def require_order(n: int) -> None:
    if theorem.case(3, n) == "impossible":
        raise Impossible("no SBH(d, 1) exists: its lines are one cell, so their sums are equal")


def meant_for(path: str) -> tuple[str, ...]:
    if match := re.fullmatch(r"labellings/d([0-9]{1,9})-m([0-9]{1,9})\.json", path):
        return theorem.statement_for(*map(int, match.groups())).name, theorem.STATEMENT.name
    if re.fullmatch(r"doublings/d[0-9]{1,9}\.json", path):
        return doubling.STATEMENT.name, theorem.STATEMENT.name
    if re.fullmatch(r"valleys/d[0-9]{1,9}-n[0-9]{1,9}\.json", path):
        return valley.STATEMENT.name, theorem.STATEMENT.name
    return ()


PLAN = Plan(
    title="Beyond the paper: every dimension",
    preface="These chapters are ours. The paper neither states nor uses them.",
    headline=r"**[Theorem](#hypercubes)** (beyond the paper). An SBH$(d, n)$ is an array of "
    r"side $n$ in $d$ dimensions with the line sums $0, 1, 2, \dots$. For $d, n \ge 2$ there "
    r"is one exactly when $d$ is odd or $n$ is even.",
    chapters=tuple(f"proofs.hypercubes.{name}" for name in CHAPTERS),
    first_order=2,
    require_order=require_order,
    entries=entries,
    meant_for=meant_for,
    explanation=lambda n, d=3: explanation(d, n),
    dimensions=range(2, 10),
    claims=claims,
)
