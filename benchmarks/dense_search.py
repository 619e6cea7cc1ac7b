"""The search on dense graphs, beside plain CP-SAT: `python -m benchmarks.dense_search`.

Our time is that of the whole command `sbc search`, which starts Python, searches, checks the
certificate and writes it. CP-SAT's is only that of building and solving its model, with one worker.
"""

from __future__ import annotations

import math
import os
import subprocess
import sys
import time
from collections.abc import Iterator
from itertools import count, islice
from pathlib import Path
from random import Random
from tempfile import TemporaryDirectory
from typing import NamedTuple

import click
import networkx as nx
from tabulate import tabulate

from sbc.objects import Host
from sbc.search import cp_sat
from sbc.search.problem import Problem

SECONDS_WITHOUT_TARGET = 30


class Case(NamedTuple):
    name: str
    host: Host
    target: float | None = None
    solver_cap: float = 2


class Row(NamedTuple):
    """The seconds are those of the slowest seed, and infinite if a seed found nothing."""

    case: Case
    seconds: float
    cpu_seconds: float
    solver_seconds: float

    @property
    def met(self) -> bool:
        return self.seconds <= (self.case.target or SECONDS_WITHOUT_TARGET)


def cases() -> Iterator[Case]:
    for v in range(5, 46):
        yield Case(f"K{v}", Host.complete(v), 2 if v <= 30 else 10, 10 if v == 45 else 2)
    yield Case("K100", Host.complete(100), 300, 10)
    for p in (0.5, 0.7, 0.9):
        for seed, host in islice(random_graphs(30, p), 2):
            yield Case(f"G(30, {p}), graph {seed}", host)
    for parts in ((6,) * 4, (6,) * 5):
        graph = nx.complete_multipartite_graph(*parts)
        yield Case(f"K({','.join(map(str, parts))})", Host.listed(graph.edges))
    yield Case("K30 less a 30-cycle", Host.listed(nx.complement(nx.cycle_graph(30)).edges))
    for name in ("K(5,5,5)", "K3xK6", "J4"):
        yield Case(name, Host.named(name))


def random_graphs(n: int, p: float) -> Iterator[tuple[int, Host]]:
    """Those with 2 mod 3 edges are passed over, since their sums do not total a multiple of 3."""
    for seed in count():
        if len(edges := nx.gnp_random_graph(n, p, Random(seed)).edges) % 3 != 2:
            yield seed, Host.listed(edges)


def ours(case: Case, seed: int, folder: Path) -> tuple[float, float]:
    """Seconds on the clock, and of CPU."""
    (file := folder / "graph.txt").write_text("".join(f"{x} {y}\n" for x, y in case.host.edges))
    limit = case.target or SECONDS_WITHOUT_TARGET
    arguments = [
        case.host.name or file,
        "--seed",
        seed,
        "--time-limit",
        limit,
        "-o",
        folder / "c.json",
    ]
    cpu, began = sum(os.times()[2:4]), time.perf_counter()
    command = [sys.executable, "-m", "sbc", "search", *map(str, arguments)]
    if subprocess.run(command, stdout=subprocess.DEVNULL, check=False).returncode:
        return math.inf, math.inf
    return time.perf_counter() - began, sum(os.times()[2:4]) - cpu


def plain_solver(case: Case) -> float:
    began = time.monotonic()
    answer = cp_sat.member(Problem(case.host, 0), 0, began + case.solver_cap, math.inf)
    return time.monotonic() - began if answer.weights else math.inf


def measure(seeds: int = 3) -> Iterator[Row]:
    with TemporaryDirectory() as folder:
        for case in cases():
            clock, cpu = zip(*(ours(case, s, Path(folder)) for s in range(seeds)), strict=True)
            yield Row(case, max(clock), max(cpu), plain_solver(case))


def cells(row: Row) -> list[object]:
    def shown(seconds: float, otherwise: str) -> str:
        return f"{seconds:.2f}" if seconds < math.inf else otherwise

    case = row.case
    return [
        case.name,
        len(case.host.edges),
        shown(row.seconds, "not found"),
        shown(row.cpu_seconds, ""),
        f"{case.target or ''}{'' if row.met else ' MISSED'}",
        shown(row.solver_seconds, f"none in {case.solver_cap}"),
    ]


@click.command()
@click.option("--seeds", type=click.IntRange(min=1), default=3, help="Seeds for each graph.")
def main(seeds: int) -> None:
    """Print the seconds for each graph. The exit status is 1 if a target is missed."""
    rows = list(measure(seeds))
    headers = ("graph", "edges", f"slowest of {seeds}", "most CPU", "target", "plain CP-SAT")
    print(tabulate(map(cells, rows), headers, disable_numparse=True))
    sys.exit(not all(row.met for row in rows))


if __name__ == "__main__":
    main()
