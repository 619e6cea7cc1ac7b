"""Members of Δ_a(G), given outright or glued, and proofs that Δ_0(G) is empty.

Each theorem names the graph and the start. Its weights or witnesses are only the proof.
"""

from msgspec import Struct

from sbc.errors import Impossible
from sbc.prove.kind import Kind, LeftOut, Term
from sbc.prove.kinds.gadgets import Gadget, GadgetFile
from sbc.prove.kinds.hosts import Edge, Host, HostName, host_of
from sbc.prove.terms import natural, record, term

Row = tuple[int, int, int, int]

MOST_EDGES = 20_000
MOST_REFUTED_EDGES = 500
"""Coq compares each witness with every edge and every triangle."""


class Multigraph(Struct):
    host: HostName
    start: int
    weights: list[Row]


class Gluing(Struct):
    host: HostName
    gadgets: list[Gadget]
    blocks: list[list[int]]
    placement: list[int]
    offsets: list[int]


class Refutation(Struct):
    host: HostName
    witnesses: list[tuple[Edge, Edge, Edge]]


def order(file: Multigraph | Gluing | Refutation) -> int:
    return host_of(file.host).order


def small_host(given: HostName, most_edges: int) -> Host:
    host = host_of(given)
    if host.edge_count > most_edges:
        raise LeftOut(f"its {host.edge_count} edges are over the limit of {most_edges}")
    return host


def member(kind: str, host: Host, start: int, rows: list[Row]) -> Term:
    """The theorem that Δ_start(host) is not empty, from rows of three vertices and a weight."""
    increasing = [(*sorted(row[:3]), row[3]) for row in rows]
    return Term(
        name=f"{kind}_{host.label}",
        value=record(f"Member {term(start)}", f"({host.graph})%nat", term(increasing)),
        claim=f"exists W, Delta {natural(start)} ({host.graph}) W",
        proof="exact (member_exists _ _ _ ${name}_checked).",
    )


def translate_multigraph(file: Multigraph) -> Term:
    host = small_host(file.host, MOST_EDGES)
    rows = [(*host.vertices(x, y, z), w) for x, y, z, w in file.weights]
    return member("multigraph", host, file.start, rows)


def translate_gluing(file: Gluing) -> Term:
    """The gadgets are put in their places here, and Coq adds up the result."""
    host = small_host(file.host, MOST_EDGES)
    if not len(file.blocks) == len(file.placement) == len(file.offsets):
        raise Impossible("`blocks`, `placement` and `offsets` differ in length")
    if not all(0 <= index < len(file.gadgets) for index in file.placement):
        raise Impossible("`placement` names a gadget that is not listed")
    gadgets = [file.gadgets[index] for index in file.placement]
    if sum(3 * len(gadget.decomposition) for gadget in gadgets) != host.edge_count:
        raise Impossible(f"the gadgets do not cover the {host.edge_count} edges of the host once")
    if (count := sum(len(gadget.weights) for gadget in gadgets)) > (most := 10 * MOST_EDGES):
        raise LeftOut(f"its {count} weights, once placed, are over the limit of {most}")
    rows = []
    for gadget, block, offset in zip(gadgets, file.blocks, file.offsets, strict=True):
        rows += placed(gadget, block, offset)
    return member("gluing", host, 0, rows)


def placed(gadget: Gadget, block: list[int], offset: int) -> list[Row]:
    """The gadget's weights plus `offset` times its decomposition, with vertex t at block[t]."""
    host, rows = host_of(gadget.host), []
    for x, y, z, w in [*gadget.weights, *((*triple, offset) for triple in gadget.decomposition)]:
        a, b, c = host.vertices(x, y, z)
        if min(a, b, c) < 0 or max(a, b, c) >= len(block):
            raise Impossible(f"a block of {len(block)} vertices has no place for {[x, y, z]}")
        rows.append((block[a], block[b], block[c], w))
    return rows


def translate_gadget(file: GadgetFile) -> Term:
    host = small_host(file.gadget.host, MOST_EDGES)
    weights = member("gadget", host, 0, file.gadget.weights)
    triangles = [tuple(sorted(triple)) for triple in file.gadget.decomposition]
    return Term(
        name=weights.name,
        value=record("GraphGadget", f"({weights.value})", term(triangles)),
        claim=f"has_gadget ({host.graph})",
        proof="exact (graph_gadget_exists _ ${name}_checked).",
    )


def translate_refutation(file: Refutation) -> Term:
    host = small_host(file.host, MOST_REFUTED_EDGES)
    return Term(
        name=f"refutation_{host.label}",
        value=record("Refutation", f"({host.graph})%nat", term(file.witnesses)),
        claim=f"~ exists W, Delta 0 ({host.graph}) W",
        proof="exact (check_refutation_sound _ _ ${name}_checked).",
    )


MEMBERS = ("Certificates", "MemberChecker")

GADGET_ON_A_GRAPH = Kind(
    "gadget-on-a-graph",
    GadgetFile,
    MEMBERS,
    "graph_gadget",
    "check_graph_gadget",
    lambda file: host_of(file.gadget.host).order,
    translate_gadget,
)

KINDS = (
    GADGET_ON_A_GRAPH,
    Kind(
        "multigraph", Multigraph, MEMBERS, "member", "check_membership", order, translate_multigraph
    ),
    Kind("gluing", Gluing, MEMBERS, "member", "check_membership", order, translate_gluing),
    Kind(
        "refutation",
        Refutation,
        ("Certificates", "RefutationChecker"),
        "refutation",
        "check_refutation",
        order,
        translate_refutation,
    ),
)
SUPPLIES = ()
