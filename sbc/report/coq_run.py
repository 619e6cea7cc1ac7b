"""What Coq's kernel accepted in a run on the very bundle that is being reported."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from sbc.checker import Report
from sbc.checker.facts import (
    AnyFact,
    CubeExists,
    DesignExists,
    FieldExists,
    GadgetExists,
    HypercubesExist,
    Member,
    NoMember,
    SystemExists,
)

# For each kind of certificate, the facts that Coq's theorem about it states.
STATED: dict[str, tuple[type[AnyFact], ...]] = {
    "cube": (CubeExists,),
    "design": (DesignExists,),
    "field": (FieldExists,),
    "gadget": (GadgetExists, Member),
    "gluing": (Member,),
    "labelling": (HypercubesExist,),
    "multigraph": (Member,),
    "refutation": (NoMember,),
    "triple-system": (SystemExists,),
}


@dataclass(frozen=True)
class Kernel:
    """If `not_run` or `failure` gives a reason, nothing was accepted."""

    not_run: str = ""
    failure: str = ""
    exit_status: int = 0
    version: str = ""
    theorems: frozenset[str] = frozenset()
    not_proved: Mapping[str, str] = field(default_factory=dict)  # for want of data
    certificates: Mapping[str, str] = field(default_factory=dict)  # by path, the theorem about it

    def facts_in(self, report: Report) -> set[AnyFact]:
        """The facts that Coq proved from single certificates of the bundle."""
        return {
            fact
            for verdict in report.verdicts
            if verdict.finding and verdict.path in self.certificates
            for fact in verdict.finding.shown
            if isinstance(fact, STATED.get(verdict.kind, ()))
        }


NOT_ASKED = Kernel(not_run="it was not asked for")
