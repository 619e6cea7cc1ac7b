"""What a chapter declares about its statement. None of it is believed: it only asks."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from sbc.chapter.facts import Fact


@dataclass(frozen=True)
class Part:
    """One assertion of a statement, and the evidence that would settle it.

    `text` says which assertion, if the statement has several. The `facts` together settle it. If
    it is general, the `instances` are cases of it, which do not.

    Our own chapters also name the `coq` theorems that together prove it. Where their facts
    settle a general assertion, `for_all` is its variable and `argument` says how. If they give
    neither facts nor instances, the instances are the certificates made by their construction.
    """

    text: str = ""
    facts: Sequence[Fact] = ()
    instances: Sequence[Fact] = ()
    coq: Sequence[str] = ()
    for_all: str = ""
    argument: str = ""


@dataclass(frozen=True)
class Statement:
    """`reference` is its place in the literature. A `cited` statement is not proved here.

    It rests on the statements in `uses`. Those in `made_from` only help to find its objects.
    """

    name: str
    reference: str = ""
    uses: tuple[str, ...] = ()
    cited: bool = False
    parts: Sequence[Part] = field(default=(), hash=False)
    made_from: tuple[str, ...] = ()
