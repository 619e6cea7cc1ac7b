"""What rests on what, read off the checked certificates."""

from __future__ import annotations

import networkx as nx

from sbc.checker import Finding, Report


def findings(report: Report) -> dict[str, Finding]:
    return {verdict.path: verdict.finding for verdict in report.verdicts if verdict.finding}


def citation_graph(report: Report) -> nx.DiGraph[str]:
    """An arrow from each certificate to each that it cites."""
    graph: nx.DiGraph[str] = nx.DiGraph()
    graph.add_nodes_from(verdict.path for verdict in report.verdicts)
    graph.add_edges_from((v.path, p) for v in report.verdicts for p, _ in v.uses if p in graph)
    return graph


def statement_graph(report: Report) -> nx.DiGraph[str]:
    """An arrow from each statement to each that it uses in some certificate."""
    found = findings(report)
    graph: nx.DiGraph[str] = nx.DiGraph()
    for finding in found.values():
        graph.add_edges_from(finding.steps)
    for path, cited in citation_graph(report).edges:
        if path in found and cited in found:
            user, used = found[path], (*found[cited].serves, found[cited].statement)[0]
            if user.statement and used not in ("", user.statement, *user.serves):
                graph.add_edge(user.statement, used)
    return graph


def gadget_hosts(report: Report) -> dict[str, str]:
    """The host of each gadget certificate, by path. Its claim begins with that."""
    gadgets = (v for v in report.verdicts if v.kind == "gadget")
    return {v.path: v.finding.claim.split(" has ")[0] for v in gadgets if v.finding}


def names(finding: Finding) -> set[str]:
    """The statements that a certificate goes through."""
    steps = (name for step in finding.steps for name in step)
    return {finding.statement, *finding.serves, *steps} - {""}


def resting_on(report: Report) -> dict[str, list[int]]:
    """For each statement, gadget and certificate, the orders whose cubes rest on it."""
    found, graph = findings(report), citation_graph(report)
    own = {path: {path, *(names(found[path]) if path in found else ())} for path in graph}
    for path, host in gadget_hosts(report).items():
        own[path].add(host)
    orders: dict[str, list[int]] = {name: [] for some in own.values() for name in some}
    for row in report.rows:
        if row.certificate:
            below = {row.certificate, *nx.descendants(graph, row.certificate)}
            for name in set().union(*(own[path] for path in below)):
                orders[name].append(row.n)
    return orders
