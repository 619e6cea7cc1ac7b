"""The verified facts that each statement needs. No check names a statement.

A check says what it showed, as facts. A fact *belongs* to the first statement here that lists it.
"""

from collections.abc import Iterable
from itertools import pairwise
from typing import NamedTuple

from msgspec.structs import replace

from sbc.checker.verdicts import Finding


class Needs(NamedTuple):
    """With no evidence of any sort, a statement can only be cited."""

    settled_by: tuple[str, ...] = ()  # all of these together
    instances: tuple[str, ...] = ()  # each is one case of a general statement
    hypotheses: tuple[str, ...] = ()  # each is a use of a rule, whose conclusion is not recomputed
    argument: str = ""  # how finitely many facts settle a general statement

    @property
    def facts(self) -> tuple[str, ...]:
        return *self.settled_by, *self.instances, *self.hypotheses


def finite(pattern: str, *values: object) -> Needs:
    return Needs(tuple(map(pattern.format, values)) or (pattern,))


def general(*instances: str) -> Needs:
    return Needs(instances=instances)


def marked(n: int) -> Needs:
    return Needs((f"an SBC({n})", f"marks on the paper's design on {n} points"))


BY_INDUCTION = "by induction, relative to the four rules"
PRINTED = "K(2,2,2)", "K(3,3,3)", "K(5,5,5)", "K3xK4", "K3xK5", "K3xK6", "J3", "J4"
PIECES = tuple(
    f"a piece on {host} from {start} with lambda = {fold}"
    for host, fold, *starts in [("K4", 2, 1, 2), ("K5", 3, 0), ("2K5", 3, 1), ("K6", 2, 0, 1)]
    for start in starts
)
FAN = "a piece on fan from 0 with lambda = 0"
TABLES = tuple(f"a table for v = {v}" for v in (7, 8, 9, 10, 11, 12, 14, 15, 18, 19, 23))
FOUND = (5, 3), (5, 7), (7, 3), (7, 5), (7, 11)

NEEDS = {
    # Cubes
    "square": general("a square"),
    "parity": Needs(("no square of odd order",), argument="a polynomial identity"),
    "latin-squares": general("a Latin square"),
    "shift": general("a shifted gadget"),
    "lemma-2.1": general("a product"),
    "order-6": finite("a gadget on K(6,6,6) from the SBC(2)"),
    "finite-fields": general("a field"),
    "planes": general("a plane"),
    "steiner-triple-systems": general("a Steiner triple system"),
    "wilson": Needs(),
    "transversal-designs": general("a TD whose order has large prime powers"),
    "cyclic-td": general("a cyclic TD"),
    "truncate-and-fill": general("a truncated and filled TD"),
    "base-designs": finite("a PBD({}, {{4,5,6}})", *range(32, 49), 50, 51, 55, 67),
    "lemma-2.2": Needs(("a design of every good order",), ("a good order",), argument=BY_INDUCTION),
    "sbts": finite("a member of Delta_0(K5)"),
    "multigraphs": general("a cube as a multigraph"),
    "latin-decomposition": general("the triangles of a Latin square"),
    "idempotent": general("an idempotent square"),
    "example-3.1": marked(7),
    "construction-3.2": general("a gluing"),
    "marked-designs": general("a cube on a design"),
    "point-deletion": general("a cube on a design less a point"),
    "order-11": marked(11),
    "order-13": marked(13),
    "order-17": marked(17),
    "strong-induction": general("an induction"),
    "theorem-4.1": Needs(("a cube of every order",), ("a cube",), argument=BY_INDUCTION),
    "gadgets": finite("the paper's gadget on {}", *PRINTED),
    "k444": finite("a gadget on K(4,4,4) from the SBC(2)"),
    "refutations": finite("no member of Delta_0({})", "K3xK3", "K(1,1,1)", "K4"),
    "exceptions": finite("the list of exceptions"),
    # Triple systems
    "covers": Needs(instances=("a shifted piece",), hypotheses=("a cover",)),
    "pieces": Needs(PIECES, argument="six members, shifted by their covers"),
    "fan": general(FAN, "a fan in a design"),
    "triple-tables": Needs(TABLES),
    "sbts-all": Needs(
        ("a design of every good order", *PIECES, FAN, *TABLES),
        ("a triple system",),
        argument="by Lemma 2.2, relative to rules proved in prose",
    ),
    # Hypercubes
    "obstruction": general("no square of odd order"),
    "lifting": Needs(hypotheses=("a labelling",)),
    "doubling": general("a labelling of the case doubling"),
    "whole-group": general("a labelling of the case whole-group"),
    "labelling-product": general("a labelling of the case product"),
    "zigzag": general("a labelling of the case zigzag"),
    "found-labellings": finite("a labelling of dimension {0[0]} and period {0[1]}", *FOUND),
    "hypercubes": general("hypercubes from a labelling"),
}

BELONGS_TO = {fact: name for name in reversed(NEEDS) for fact in NEEDS[name].facts}


def statements_of(facts: Iterable[str]) -> list[str]:
    """Each at its last mention, so that the most special stays last."""
    names = [BELONGS_TO[fact] for fact in facts if fact in BELONGS_TO]
    return [name for i, name in enumerate(names, 1) if name not in names[i:]]


def credited(finding: Finding) -> Finding:
    """The finding, with the statements that its facts and routes belong to."""
    *serves, statement = statements_of(finding.facts) or [""]
    steps = (step for route in finding.routes for step in pairwise(statements_of(route)))
    return replace(
        finding, statement=statement, serves=tuple(serves), steps=tuple(dict.fromkeys(steps))
    )
