"""Find each table of the paper's appendix afresh: `python -m benchmarks.appendix_search`."""

from __future__ import annotations

import sys
import time

from tabulate import tabulate

import sbc

HOSTS = ("K(3,3,3)", "K(5,5,5)", "K3xK4", "K3xK5", "K3xK6", "J3", "J4")


def measure(time_limit: float = 300) -> list[tuple[str, str, float]]:
    """Each host, its status and the seconds of search. The first includes loading OR-Tools.

    The status is "found" only for a gadget whose certificate the checker accepts.
    """
    return [timed_search(host, time_limit) for host in HOSTS]


def timed_search(host: str, time_limit: float) -> tuple[str, str, float]:
    began = time.perf_counter()
    outcome = sbc.find_multigraph(host, time_limit=time_limit)
    seconds = time.perf_counter() - began
    if outcome.witness is None:
        return host, outcome.status, seconds
    certificate = sbc.certify(outcome.witness)
    if not sbc.check(certificate).ok:
        return host, "rejected by the checker", seconds
    if outcome.status == "found" and certificate.kind != "gadget":
        return host, "no decomposition", seconds
    return host, outcome.status, seconds


def main() -> int:
    rows = measure()
    print(tabulate(rows, headers=("host", "status", "seconds"), floatfmt=".2f"))
    return 0 if all(status == "found" for _, status, _ in rows) else 1


if __name__ == "__main__":
    sys.exit(main())
