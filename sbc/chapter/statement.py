"""What a chapter declares about its statement. None of it is believed: it only asks."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from sbc.chapter.facts import Fact


@dataclass(frozen=True)
class Part:
    """One assertion of a statement, and the evidence that would settle it.

    `text` says which assertion, if the statement has several. The `facts` together settle it.
    For a general assertion, `instances` are special cases: they support it, but do not settle it.

    The other fields are for the project's own chapters. The `coq` theorems together prove the
    assertion. If the facts settle a general one, `for_all` is its variable and `argument` says
    how. If the part lists no facts and no instances, then each certificate that the checker finds
    to be built by the chapter's construction counts as an instance.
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
