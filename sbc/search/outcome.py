"""How a search is going, and how it ended."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from typing import Literal, NamedTuple

from sbc.objects import Multigraph, Refutation

Progress = Callable[[str], None]
"""A function that the search calls, perhaps very often, with a few words on what it is doing."""


class Answer(NamedTuple):
    """What one method found. With no weights, it gave up, unless it reports `infeasible`."""

    weights: list[int] | None = None
    infeasible: bool = False


@dataclass(frozen=True)
class Outcome:
    """One of four answers. Only the first two have a `witness`, and so a certificate.

    found        the witness is a member
    refuted      the witness shows that there is none
    infeasible   the search reports that there is none, and nothing checks that
    unknown      the search gave up

    `reason` says why there is no witness, or why a member of Δ_0 is not a gadget.
    """

    status: Literal["found", "refuted", "infeasible", "unknown"]
    witness: Multigraph | Refutation | None = None
    reason: str = ""
