"""The induction for every n. It is decided on the coefficients of progressions, not on samples."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass
from math import gcd

from sbc.checker import paper, schema
from sbc.checker.cubes import any_cube
from sbc.checker.designs import lemma_design
from sbc.checker.errors import Rejected, require
from sbc.checker.facts import ListOfExceptions
from sbc.checker.steps import BY_GLUING, Step
from sbc.checker.verdicts import Finding, Part

RULES = [Step.CYCLIC_TD, Step.TRUNCATE_AND_FILL, Step.POINT_DELETION, Step.INDUCTION]
HOSTS = ["K(3,3,3)", "K(4,4,4)", "K(5,5,5)", "K3xK4", "K3xK5", "K3xK6"]  # for point deletion


@dataclass(frozen=True)
class Progression:
    """The values first + step·i for all i ≥ 0. A number is a progression with step 0."""

    first: int
    step: int = 0

    def __add__(self, other: Progression) -> Progression:
        return Progression(self.first + other.first, self.step + other.step)

    def __le__(self, other: Progression) -> bool:
        """Whether the inequality holds for every i."""
        return self.first <= other.first and self.step <= other.step

    def __str__(self) -> str:
        return f"{self.first}, {self.first + self.step}, ..." if self.step else str(self.first)


ZERO, ONE = Progression(0), Progression(1)


def check_induction(file: schema.Induction, max_order: int) -> Finding:
    require(file.rules == RULES, "rules", f"they must be {', '.join(RULES)}")
    require(file.base == sorted(set(file.base)), "base", "the orders do not increase")
    # This comes first, since check_row loops up to the threshold. Too low a threshold fails below.
    too_high = f"its threshold is {paper.THRESHOLD}, not {file.threshold}"
    require(file.threshold <= paper.THRESHOLD, "Lemma 2.2", too_high)
    good = {0, 1, *file.base}

    for row in file.rows:
        numbers = map(Progression, (row.v, row.m, row.a, row.b, row.e))
        check_row(list(numbers), good, file.threshold)
    orders = []
    for f in file.families:
        entries = [Progression(s * f.first + t, s) for s, t in (f.v, f.m, f.a, f.b, f.e)]
        check_row(entries, good, file.threshold)
        orders.append(entries[0])
    check_none_left_out(orders, file.base + [row.v for row in file.rows], file.threshold)

    sporadic = [v for v in file.base if v < file.threshold]
    is_lemma = (sporadic, file.threshold) == (paper.SPORADIC, paper.THRESHOLD)
    require(is_lemma, "Lemma 2.2", f"{sporadic} and all from {file.threshold} are not its orders")
    direct = [n for n in range(2, file.threshold - 1) if n <= 5 or n + 1 not in good]
    require(file.direct == direct, "direct", f"point deletion leaves {direct}, not {file.direct}")

    return Finding(
        "SBC(n) exists for every n >= 2, relative to the four rules",
        statement=Step.INDUCTION,
        serves=(Step.CUBES, Step.GOOD_ORDERS),
        routes=(
            (Step.CUBES, Step.INDUCTION, Step.POINT_DELETION, *BY_GLUING),
            (Step.INDUCTION, Step.TRUNCATE_AND_FILL),
            (Step.INDUCTION, Step.CYCLIC_TD),
            (Step.INDUCTION, Step.GOOD_ORDERS),
        ),
        trusts=(*RULES, Step.GLUING),  # point deletion ends in a gluing
        needs=(
            *map(lemma_design, file.base),
            *map(any_cube, direct),
            *(Part(f"a gadget on {host}") for host in HOSTS),
        ),
    )


def check_row(entries: list[Progression], good: set[int], threshold: int) -> None:
    """Truncate and fill applies to (v, m, a, b, e) for every i, and needs only smaller orders.

    Those below the threshold must be in `good`. The others are good by the induction hypothesis.
    """
    v, m, a, b, e = entries
    where = f"row for v = {v}"
    require(ZERO <= b <= a <= m, where, f"0 <= b <= a <= m fails: b = {b}; a = {a}; m = {m}")
    require(e in (ZERO, ONE), where, f"e = {e} is not 0 or 1")
    for part in (m + e, a + e, b + e):
        require(part + ONE <= v, where, f"it rests on {part}, which is not smaller")
        for u in range(part.first, threshold, part.step or max(1, threshold)):
            require(u in good, where, f"it rests on {u}, which is not known to be good")
    for i in range(6):  # m mod 6 has period 6 in i
        value = m.first + m.step * i
        require(gcd(value, 6) == 1, where, f"m = {value} shares a factor with 6")
    require(v == m + m + m + m + a + b + e, where, "v is not 4m + a + b + e")
    require(v.first >= threshold, where, f"v is below the threshold {threshold}")


def check_none_left_out(families: list[Progression], listed: list[int], threshold: int) -> None:
    """Each v ≥ threshold is listed once, or else is in exactly one family."""
    require(len({f.step for f in families}) == 1, "families", "v must have one slope in all")
    modulus = families[0].step
    require(modulus > 0, "families", "v must grow with q")
    first_with: dict[int, int] = {}
    for family in families:
        residue = family.first % modulus
        require(residue not in first_with, "families", f"two hold v = {residue} mod {modulus}")
        first_with[residue] = family.first
    for residue in range(modulus):
        require(residue in first_with, "families", f"none holds v = {residue} mod {modulus}")

    times = Counter(listed)
    for v, count in times.items():
        if count > 1 or v >= first_with[v % modulus]:
            raise Rejected("coverage", f"v = {v} is covered twice")
    for least in range(threshold, threshold + modulus):
        for v in range(least, first_with[least % modulus], modulus):
            require(v in times, "coverage", f"v = {v} is left out")


def check_exceptions(file: schema.Exceptions, max_order: int) -> Finding:
    recomputed = [n for n in range(3, paper.THRESHOLD - 1) if n + 1 not in paper.SPORADIC]
    omitted = [n for n in recomputed if n not in paper.EXCEPTIONS]
    for name, given, true in (
        ("printed", file.printed, paper.EXCEPTIONS),
        ("recomputed", file.recomputed, recomputed),
        ("omitted", file.omitted, omitted),
    ):
        require(given == true, name, f"the list is {true}, not {given}")
    claim = f"the printed list of exceptions omits {{{','.join(map(str, omitted))}}}"
    return Finding(claim, shown=(ListOfExceptions(),), statement=Step.EXCEPTIONS)
