"""Claims about Δ_a(G): members given outright, shifted or glued, and refutations."""

from collections import defaultdict
from functools import cache

from sbc.checker import schema
from sbc.checker.errors import Malformed, Rejected, braces, require
from sbc.checker.facts import AnyFact, Member, NoMember, PrintedTable
from sbc.checker.gadgets import (
    check_gadget,
    check_partition,
    check_printed,
    check_sums,
    shifted,
    weights_on,
)
from sbc.checker.hosts import Edge, Host, ThreePart, host_of
from sbc.checker.sites import check_sites
from sbc.checker.steps import BY_GLUING, BY_SHIFTING, Step
from sbc.checker.verdicts import Finding

REFUTED = ("K3xK3", "K(1,1,1)", "K4")  # the graphs of the chapter on refutations


def not_empty(host: Host, start: int) -> str:
    return f"Delta_{start}({host.name}) is not empty"


def check_multigraph(file: schema.Multigraph, max_order: int) -> Finding:
    host = host_of(file.host, max_order)
    require(file.weights, "weights", "there are none")
    sums = check_sums(host, weights_on(host, file.weights), file.start)
    check_partition(host, ((u, v) for u, v, _ in file.multiplicities), "multiplicities")
    for u, v, total in file.multiplicities:
        witness = f"edge {braces((u, v))} has sum {sums[u, v]}, not {total}"
        require(total == sums[u, v], "multiplicities", witness)
    shown: tuple[AnyFact, ...] = (Member(host.graph, file.start),)
    if file.source == "printed":
        check_printed(host, file.source, ([*sorted(w[:3]), w[3]] for w in file.weights))
        shown += (PrintedTable(host.name),)
    else:
        require(file.source == "supplied", "source", f"unknown source {file.source}")
    statement = ""
    if isinstance(host, ThreePart):
        statement = Step.MULTIGRAPHS
    elif Member("K5", 0) in shown:
        statement = Step.SBTS_5
    return Finding(not_empty(host, file.start), shown=shown, statement=statement, where=host.where)


def check_shift(file: schema.Shift, max_order: int) -> Finding:
    gadget = check_gadget(file.gadget, max_order)
    weights = weights_on(gadget.host, file.weights)
    check_sums(gadget.host, weights, file.start)
    witness = f"the weights are not the gadget's plus {file.start} times its decomposition"
    require(weights == shifted(gadget, file.start), "shift", witness)
    return Finding(
        not_empty(gadget.host, file.start),
        shown=(Member(gadget.host.graph, file.start),),
        statement=Step.SHIFT,
        routes=(BY_SHIFTING,),
        needs=(gadget.part,),
        where=gadget.host.where,
    )


def check_gluing(file: schema.Gluing, max_order: int) -> Finding:
    """Each edge of the host comes from one placed gadget, and the offsets leave no gap or overlap.

    By linearity the edge sums are then 0, 1, 2, …, so we need not add them up.
    """
    host = host_of(file.host, max_order)
    gadgets = [check_gadget(gadget, max_order) for gadget in file.gadgets]
    parts = tuple(gadget.part for gadget in gadgets)
    require(len(set(parts)) == len(parts), "gadgets", "a gadget is listed twice")
    require(file.blocks, "placement", "there are no blocks")
    check_sites(file, [gadget.host for gadget in gadgets], len(file.blocks))

    sites = [(gadgets[i], block) for i, block in zip(file.placement, file.blocks, strict=True)]
    # Each edge is held in memory, and a short file can place a large gadget many times.
    if sum(gadget.host.edge_count for gadget, _ in sites) > (most := 100 * max_order):
        raise Malformed("limit", f"the gadgets have over {most} edges in all; see --max-order")
    for s, (gadget, block) in enumerate(sites):
        size = gadget.host.vertex_count
        witness = f"block {s} is not {size} distinct vertices, as {gadget.host.name} needs"
        require(len(block) == len(set(block)) == size, "placement", witness)
    images = (ordered(block[u], block[v]) for gadget, block in sites for u, v in gadget.sums)
    check_partition(host, images, "placement")
    return Finding(
        not_empty(host, 0),
        shown=(Member(host.graph, 0),),
        statement=Step.GLUING,
        routes=(BY_GLUING,),
        trusts=(Step.GLUING,),
        needs=parts,
        where=host.where,
    )


def ordered(u: int, v: int) -> Edge:
    return min(u, v), max(u, v)


def check_refutation(file: schema.Refutation, max_order: int) -> Finding:
    """Whichever edge has sum 0, its triangles have weight 0, and two edges get equal sums."""
    host = host_of(file.host, max_order)
    check_partition(host, (zero for zero, _, _ in file.witnesses), "witnesses")
    neighbours: dict[int, set[int]] = defaultdict(set)
    for u, v in host.edges():
        neighbours[u].add(v)
        neighbours[v].add(u)

    @cache  # one edge between two hubs can be in every witness
    def triangles_on(edge: Edge) -> list[frozenset[int]]:
        require(host.has_edge(*edge), "witnesses", f"{braces(edge)} is not an edge of {host.name}")
        return [frozenset((*edge, w)) for w in neighbours[edge[0]] & neighbours[edge[1]]]

    def left_on(edge: Edge, zero: Edge) -> set[frozenset[int]]:
        """The triangles on `edge` that may still have weight if the edge `zero` has sum 0.

        Two edges share one triangle at most, so in a true witness these sets are tiny.
        """
        return set() if edge == zero else {t for t in triangles_on(edge) if not t.issuperset(zero)}

    for zero, one, other in file.witnesses:
        require(one != other, "witnesses", f"the two edges for {braces(zero)} are the same")
        if apart := left_on(one, zero) ^ left_on(other, zero):
            both, triangle = f"{braces(one)} and {braces(other)}", braces(min(map(sorted, apart)))
            witness = f"with sum 0 on {braces(zero)}, the triangle {triangle} tells {both} apart"
            raise Rejected("witnesses", witness)
    return Finding(
        f"Delta_0({host.name}) is empty",
        shown=(NoMember(host.graph),),
        statement=Step.REFUTATIONS if host.name in REFUTED else "",
        where=host.where,
    )
