"""What Coq's kernel accepted in a run on the very bundle that is being reported."""

from collections.abc import Mapping
from dataclasses import dataclass, field


@dataclass(frozen=True)
class Kernel:
    """If `not_run` or `failure` gives a reason, nothing was accepted."""

    not_run: str = ""
    failure: str = ""
    exit_status: int = 0
    version: str = ""
    theorems: frozenset[str] = frozenset()
    not_proved: Mapping[str, str] = field(default_factory=dict)  # for want of data
    statements: frozenset[str] = frozenset()  # those all of whose theorems were accepted
    certificates: frozenset[str] = frozenset()


NOT_ASKED = Kernel(not_run="it was not asked for")
