"""What rests on what, and what was only made from what, read off the checked certificates.

A design that was made from a field does not rest on it, since the checker counts its pairs.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable

import networkx as nx

from sbc.checker import Finding, Report, Row
from sbc.checker.facts import EveryTripleSystem, GadgetExists
from sbc.checker.steps import Step

FOR_EVERY_TRIPLE_SYSTEM = Step.GOOD_ORDERS, Step.PIECES, Step.FAN, Step.TRIPLE_TABLES


def findings(report: Report) -> dict[str, Finding]:
    return {verdict.path: verdict.finding for verdict in report.verdicts if verdict.finding}


def citation_graph(report: Report) -> nx.DiGraph[str]:
    """An arrow from each certificate to each that it cites."""
    graph: nx.DiGraph[str] = nx.DiGraph()
    graph.add_nodes_from(verdict.path for verdict in report.verdicts)
    graph.add_edges_from((v.path, p) for v in report.verdicts for p, _ in v.uses if p in graph)
    return graph


def statement_graph(report: Report) -> nx.DiGraph[str]:
    """An arrow from each statement to each that it rests on in some certificate."""
    found = findings(report)
    graph: nx.DiGraph[str] = nx.DiGraph()
    for finding in found.values():
        graph.add_edges_from(finding.steps)
    for path, cited in citation_graph(report).edges:
        if path in found and cited in found:
            user, used = found[path].statement, top(found[cited])
            if user and used not in ("", user, *found[path].serves):
                graph.add_edge(user, used)
    if EveryTripleSystem() in report.for_all:
        graph.add_edges_from((Step.TRIPLE_SYSTEMS, used) for used in FOR_EVERY_TRIPLE_SYSTEM)
    return graph


def made_from_graph(report: Report) -> nx.DiGraph[str]:
    """An arrow from each statement to each that helped to make one of its certificates."""
    graph: nx.DiGraph[str] = nx.DiGraph()
    for finding in findings(report).values():
        graph.add_edges_from(finding.made_from)
    return graph


def top(finding: Finding) -> str:
    """The statement at which a certificate's routes begin, or else its most general one."""
    return finding.steps[0][0] if finding.steps else (*finding.serves, finding.statement)[0]


def gadget_hosts(report: Report) -> dict[str, str]:
    """The name of the host of each gadget certificate that has one, by path."""
    return {
        path: fact.graph
        for path, finding in findings(report).items()
        for fact in finding.shown
        if isinstance(fact, GadgetExists) and isinstance(fact.graph, str)
    }


def resting_on(report: Report) -> dict[str, list[Row]]:
    """For each statement, gadget and certificate, the rows that rest on it."""
    found, hosts = findings(report), gadget_hosts(report)

    def names(path: str) -> list[str]:
        if not (finding := found.get(path)):
            return [path]
        steps = (name for step in finding.steps for name in step)
        return [path, hosts.get(path, ""), finding.statement, top(finding), *steps]

    return rows_by_name(report, names)


def made_with(report: Report) -> dict[str, list[Row]]:
    """For each statement, the rows with a certificate that was made from it."""
    found = findings(report)

    def names(path: str) -> list[str]:
        return [source for _, source in found[path].made_from] if path in found else []

    return rows_by_name(report, names)


def rows_by_name(report: Report, names: Callable[[str], Iterable[str]]) -> dict[str, list[Row]]:
    """For each name, the rows that rest on a certificate with that name.

    `names` gives the names of a certificate. A row rests on its own certificate, and on all that
    this cites, however indirectly.
    """
    graph = citation_graph(report)
    own = {path: set(names(path)) - {""} for path in graph}
    rows: dict[str, list[Row]] = {name: [] for some in own.values() for name in some}
    for row in report.rows:
        if row.certificate:
            below = {row.certificate, *nx.descendants(graph, row.certificate)}
            for name in set().union(*(own[path] for path in below)):
                rows[name].append(row)
    return rows
