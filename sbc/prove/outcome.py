"""What a run of Coq came to."""

from __future__ import annotations

from dataclasses import dataclass, field

from sbc.errors import SbcError
from sbc.prove.sources import Theorem


class Failure(SbcError):
    """`where` is a certificate, or a file of the proof.

    Status 1: false or not established. 2: unreadable. 3: Coq could not finish, which says
    nothing about the mathematics.
    """

    def __init__(self, where: str, reason: str, status: int = 1) -> None:
        super().__init__(f"{where}: {reason}")
        self.where, self.reason, self.status = where, reason, status


class Unfinished(Failure):
    """Coq ran out of time, memory or room, or was stopped."""


@dataclass(frozen=True)
class Accepted:
    """The theorem `name : type` about one certificate, whose canonical hash is `sha256`."""

    sha256: str
    kind: str
    order: int
    name: str
    type: str


@dataclass(frozen=True)
class Proof:
    """After a failure nothing counts as accepted, so all but `version` and `failure` is empty.

    `not_proved` gives the reason for each theorem whose data the bundle lacks, and `left_out`
    for each certificate that was not put to Coq. `over_limit` has, for each kind, the orders
    that were left out for their size.
    """

    version: str
    theorems: tuple[Theorem, ...] = ()
    not_proved: dict[str, str] = field(default_factory=dict)
    certificates: dict[str, Accepted] = field(default_factory=dict)
    left_out: dict[str, str] = field(default_factory=dict)
    over_limit: dict[str, list[int]] = field(default_factory=dict)
    failure: Failure | None = None

    @property
    def ok(self) -> bool:
        return self.failure is None

    @property
    def exit_status(self) -> int:
        return self.failure.status if self.failure else 0
