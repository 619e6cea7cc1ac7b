"""Searching for a member of Δ_a(G). Nothing here is trusted: the checker reads what is found.

- outcome: the four answers.
- problem: the definition, and the limits.
- obstructions: short arguments that there is nothing to find.
- host_shape: which hosts suit hill-climbing.
- target_sums, climbing, restarts: hill-climbing, for dense hosts with more than three parts.
- projections: the heuristic for three-part, small and sparse hosts.
- cp_sat: the exact models, which need OR-Tools.
- strategy: the order in which these are tried.
- pieces: the command that finds the data of the triple systems again.
"""

from __future__ import annotations

import time
from importlib import import_module

from sbc.errors import InputError
from sbc.objects import Host
from sbc.search.outcome import Outcome, Progress
from sbc.search.problem import Problem, require_searchable

__all__ = ["Outcome", "require_searchable", "solve"]


def solve(
    host: Host, start: int, seed: int, time_limit: float, progress: Progress | None = None
) -> Outcome:
    """Search for a member of Δ_start(host), for `time_limit` seconds at most.

    The status is never "refuted": `sbc.find_multigraph` looks for a refutation first.

    >>> solve(Host.complete(7), start=0, seed=0, time_limit=60).witness
    Gadget(host=<Host K7>, start=0, source='supplied')
    """
    deadline = time.monotonic() + time_limit
    require_searchable(host, start)
    try:
        import_module("ortools")
    except ImportError as error:
        raise InputError(
            "searching needs OR-Tools; in a checkout of sarvate-beam, "
            'run: pip install -e ".[search]"'
        ) from error
    from sbc.search.strategy import Search

    return Search(seed % 2**64, deadline, progress or (lambda _: None)).run(Problem(host, start))
