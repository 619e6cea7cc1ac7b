"""What rests on what, read off the checked certificates."""

from __future__ import annotations

import networkx as nx

from sbc.checker import Finding, Report, Row
from sbc.checker.statements import NEEDS, statements_of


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
            user, used = found[path].statement, top(found[cited])
            if user and used not in ("", user, *found[path].serves):
                graph.add_edge(user, used)
    facts = {fact for finding in found.values() for fact in finding.facts}
    for name, needs in NEEDS.items():
        others = statements_of(fact for fact in needs.settled_by if fact in facts)
        graph.add_edges_from((name, other) for other in others if other != name)
    return graph


def top(finding: Finding) -> str:
    """The statement at which a certificate's route begins."""
    return finding.steps[0][0] if finding.steps else (*finding.serves, finding.statement)[0]


def gadget_hosts(report: Report) -> dict[str, str]:
    """The host of each gadget certificate, by path. Its claim begins with that."""
    gadgets = (v for v in report.verdicts if v.kind == "gadget")
    return {v.path: v.finding.claim.split(" has ")[0] for v in gadgets if v.finding}


def names(finding: Finding) -> set[str]:
    """The statements that a certificate goes through."""
    steps = (name for step in finding.steps for name in step)
    return {finding.statement, top(finding), *steps} - {""}


def resting_on(report: Report) -> dict[str, list[Row]]:
    """For each statement, gadget and certificate, the rows that rest on it."""
    found, graph = findings(report), citation_graph(report)
    own = {path: {path, *(names(found[path]) if path in found else ())} for path in graph}
    for path, host in gadget_hosts(report).items():
        own[path].add(host)
    rows: dict[str, list[Row]] = {name: [] for some in own.values() for name in some}
    for row in report.rows:
        if row.certificate:
            below = {row.certificate, *nx.descendants(graph, row.certificate)}
            for name in set().union(*(own[path] for path in below)):
                rows[name].append(row)
    return rows
