"""What the checker reports. Everything shown to a reader is made from these."""

from collections.abc import Iterable
from itertools import pairwise
from typing import Literal

from msgspec import Struct
from msgspec.structs import replace

from sbc.checker.every_order import by_induction
from sbc.checker.facts import AnyFact

Status = Literal["verified", "not established", "missing", "rejected", "malformed", "failed"]
RowStatus = Status | Literal["impossible", "not known"]


class Part(Struct, frozen=True):
    """An object that one certificate provides and another needs.

    The fingerprint is a hash of the object. If it is empty, any object of that name will do.
    """

    name: str
    fingerprint: str = ""


class Assertion(Struct, frozen=True):
    """One part of a statement: the facts that would settle it, and those that are cases of it."""

    text: str
    facts: tuple[AnyFact, ...]
    instances: tuple[AnyFact, ...]


class Declaration(Struct, frozen=True):
    """A user's own statement, read from a bundle. Its words are not checked."""

    name: str
    title: str
    reference: str
    text: str
    cited: bool
    source: str  # identifies its author's file
    rests_on: tuple[str, ...]
    parts: tuple[Assertion, ...]

    @property
    def asks_for(self) -> list[AnyFact]:
        return [fact for part in self.parts for fact in (*part.facts, *part.instances)]


class Finding(Struct, frozen=True, omit_defaults=True):
    """What a certificate was found to prove, worked out from its content and not its labels."""

    claim: str
    statement: str = ""  # the most specific statement of which it is an instance
    serves: tuple[str, ...] = ()  # the others of which it is one, the most general first
    steps: tuple[tuple[str, str], ...] = ()  # each pair of neighbours on its routes
    provides: tuple[Part, ...] = ()
    needs: tuple[Part, ...] = ()
    case: str = ""  # this and the next two fill its row of the coverage table
    reference: str = ""
    ingredients: str = ""
    facts: tuple[str, ...] = ()  # `shown` in words, or else the claim
    routes: tuple[tuple[str, ...], ...] = ()  # chains of statements, each resting on the next
    where: str = ""  # which graph is meant, if the claim does not say
    cell: tuple[int, int] | None = None  # (d, period) of a labelling, or (d, n) of a valley
    shown: tuple[AnyFact, ...] = ()  # the facts that it proves
    made_from: tuple[tuple[str, str], ...] = ()  # pairs (a, b): b helped to make a, not to prove it
    trusts: tuple[str, ...] = ()  # the rules whose conclusions it takes without recomputing them
    declares: Declaration | None = None  # the statement, if the file is one

    def completed(self) -> "Finding":
        """A copy with `steps` and `facts` filled in from `routes` and `shown`."""
        links = dict.fromkeys(link for route in self.routes for link in pairwise(route))
        facts = tuple(map(str, self.shown)) or (self.claim,)
        return replace(self, steps=tuple(links), facts=facts)

    @property
    def instance_of(self) -> tuple[str, ...]:
        """All the statements of which it is an instance, the most general first."""
        return (*self.serves, self.statement) if self.statement else ()

    @property
    def in_full(self) -> str:
        """The claim, followed by the edges of its graph if the graph has no name."""
        return f"{self.claim}, where {self.where}" if self.where else self.claim


class Fault(Struct, frozen=True):
    file: str
    obligation: str
    witness: str
    exit_status: int = 1

    def __str__(self) -> str:
        line = f"{self.file}: {self.obligation}: {self.witness[:1000]}"
        return "".join(c if c.isprintable() else ascii(c)[1:-1] for c in line)


class Verdict(Struct, frozen=True):
    """One file. `kind`, `order` and `uses` are what it says; `finding` is what was verified.

    A `foreign` file is not a certificate of ours at all.
    """

    path: str
    status: Status
    fault: Fault | None = None
    finding: Finding | None = None
    kind: str = ""
    order: int | None = None
    sha256: str = ""
    uses: tuple[tuple[str, str], ...] = ()
    foreign: bool = False

    @property
    def credit(self) -> tuple[str, str, str]:
        """The case, the statement and the ingredients, for a row of the coverage table."""
        finding = self.finding or Finding("")
        return finding.case, finding.reference, finding.ingredients


def verified_facts(verdicts: Iterable[Verdict]) -> set[AnyFact]:
    """The facts shown by the certificates whose status is `verified`."""
    findings = (v.finding for v in verdicts if v.finding and v.status == "verified")
    return {fact for finding in findings for fact in finding.shown}


class Row(Struct, frozen=True, omit_defaults=True):
    """One order in the coverage table. Only hypercubes have a dimension `d`."""

    n: int
    case: str
    statement: str
    ingredients: str
    status: RowStatus
    certificate: str
    errata: tuple[int, ...]
    d: int = 0


class Report(Struct, frozen=True):
    """The verdicts on a bundle, or on one certificate checked alone."""

    path: str
    is_bundle: bool
    verdicts: tuple[Verdict, ...]
    faults: tuple[Fault, ...]
    rows: tuple[Row, ...] = ()
    theorem: str = "cubes"

    @classmethod
    def alone(cls, verdict: Verdict) -> "Report":
        return cls(verdict.path, False, (verdict,), (verdict.fault,) if verdict.fault else ())

    @property
    def exit_status(self) -> int:
        return max((fault.exit_status for fault in self.faults), default=0 if self.claims else 1)

    @property
    def ok(self) -> bool:
        """Whether every claim was verified, and there was at least one."""
        return self.exit_status == 0

    @property
    def claims(self) -> list[str]:
        """The claims of the certificates whose status is `verified`."""
        return [v.finding.claim for v in self.verdicts if v.finding and v.status == "verified"]

    @property
    def shown(self) -> set[AnyFact]:
        """The facts that were verified, and those that follow for every order."""
        return verified_facts(self.verdicts).union(self.for_all)

    @property
    def for_all(self) -> tuple[AnyFact, ...]:
        """The facts that follow for every order. There are none if the bundle has any fault."""
        return by_induction(verified_facts(self.verdicts)) if self.every_n else ()

    @property
    def problems(self) -> list[str]:
        return [str(fault) for fault in self.faults]

    @property
    def every_n(self) -> bool:
        """Whether Theorem 4.1 is established for all n, relative to the four rules."""
        return self.ok and any(verdict.kind == "induction" for verdict in self.verdicts)

    def __bool__(self) -> bool:
        return self.ok

    def __repr__(self) -> str:
        counts = f"{len(self.claims)} verified, {len(self.faults)} problems"
        return f"<Report on {self.path}: {'ok' if self.ok else 'NOT ok'}, {counts}>"
