"""Weights on the triangles of a host, and gadgets. All arithmetic here is on Python integers."""

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import product

import msgspec
from msgspec.structs import replace

from sbc.checker import paper, schema
from sbc.checker.errors import Rejected, braces, require
from sbc.checker.facts import AnyFact, GadgetExists, Inflated, Member, PrintedSums, PrintedTable
from sbc.checker.hosts import Edge, Host, ThreePart, Triangle, host_of, sides
from sbc.checker.steps import Step
from sbc.checker.values import digest
from sbc.checker.verdicts import Finding, Part

Weights = Mapping[Triangle, int]

INFLATED = {"K(4,4,4)": Step.K444, "K(6,6,6)": Step.ORDER_6}


@dataclass(frozen=True)
class Gadget:
    """A gadget that has been verified. `weights` has the nonzero ones only."""

    host: Host
    source: str
    weights: Weights
    decomposition: Sequence[Triangle]
    sums: Mapping[Edge, int]

    @property
    def part(self) -> Part:
        content = self.host.key, self.source, sorted(self.weights.items()), self.decomposition
        return Part(f"the gadget on {self.host.name}", digest(content))


def weights_on(host: Host, entries: Iterable[schema.Weight]) -> Weights:
    """The nonzero weights, by triangle. None may be negative, and no triangle may have two."""
    weights: dict[Triangle, int] = {}
    for x, y, z, w in entries:
        triangle = host.triangle(x, y, z)
        if w < 0:
            raise Rejected("weights", f"{[x, y, z]} of {host.name} has the negative weight {w}")
        if triangle in weights:
            raise Rejected("weights", f"{[x, y, z]} of {host.name} is given two weights")
        weights[triangle] = w
    return {triangle: w for triangle, w in weights.items() if w}


def edge_sums(weights: Weights) -> Counter[Edge]:
    sums: Counter[Edge] = Counter()
    for triangle, w in weights.items():
        for edge in sides(triangle):
            sums[edge] += w
    return sums


def check_sums(host: Host, weights: Weights, start: int) -> dict[Edge, int]:
    """The sum of each edge. The sums must be start, start + 1, … in some order."""
    require(start >= 0, "edge sums", f"they cannot start at {start}")
    sums, last = edge_sums(weights), start + host.edge_count - 1
    edge_with: dict[int, Edge] = {}
    for edge in host.edges():
        total = sums[edge]
        if not start <= total <= last:
            witness = f"edge {braces(edge)} of {host.name} has sum {total}, outside {start}..{last}"
            raise Rejected("edge sums", witness)
        if total in edge_with:
            both = f"{braces(edge_with[total])} and {braces(edge)}"
            raise Rejected("edge sums", f"edges {both} of {host.name} both have sum {total}")
        edge_with[total] = edge
    return {edge: total for total, edge in edge_with.items()}


def check_partition(host: Host, edges: Iterable[Edge], obligation: str) -> None:
    """The given edges are those of the host, once each."""
    seen: set[Edge] = set()
    for edge in edges:
        if not host.has_edge(*edge):
            raise Rejected(obligation, f"{braces(edge)} is not an edge of {host.name}")
        if edge in seen:
            raise Rejected(obligation, f"edge {braces(edge)} of {host.name} is covered twice")
        seen.add(edge)
    if missed := next((edge for edge in host.edges() if edge not in seen), None):
        raise Rejected(obligation, f"edge {braces(missed)} of {host.name} is not covered")


def check_printed(host: Host, source: str, entries: Iterable[Sequence[int]]) -> None:
    """The nonzero weights are those that the paper prints for this host."""
    table = digest(sorted(list(entry) for entry in entries if entry[3]))
    witness = f"the weights on {host.name} are not the paper's, as the source {source} says"
    require(paper.TABLES.get((host.name, source)) == table, "source", witness)


def check_gadget(given: schema.Gadget, max_order: int) -> Gadget:
    """The verified gadget. It is passed on as JSON text, which can be the key of a cache."""
    return check_gadget_text(msgspec.json.encode(given), max_order)


@lru_cache(maxsize=16)  # each cube carries its own copies of the same few gadgets
def check_gadget_text(text: bytes, max_order: int) -> Gadget:
    given = msgspec.json.decode(text, type=schema.Gadget)
    host = host_of(given.host, max_order)
    weights = weights_on(host, given.weights)
    decomposition = sorted(host.triangle(*triple) for triple in given.decomposition)
    check_partition(host, (edge for t in decomposition for edge in sides(t)), "decomposition")
    gadget = Gadget(host, given.source, weights, decomposition, check_sums(host, weights, 0))
    if given.source in ("introduction", "appendix"):
        check_printed(host, given.source, given.weights)
    elif given.source == "lemma-2.1":
        check_inflated(gadget, given)
    else:
        require(given.source == "supplied", "source", f"unknown source {given.source}")
    return gadget


def corner(given: schema.Gadget) -> Gadget:
    """The gadget on the cells whose coordinates are all 0 or 1. It must be the paper's SBC(2)."""
    weights = [entry for entry in given.weights if max(entry[:3]) < 2]
    cells = [cell for cell in given.decomposition if max(cell) < 2]
    try:
        return check_gadget(schema.Gadget("K(2,2,2)", "introduction", weights, cells), 2)
    except Rejected as error:
        raise Rejected("source", f"the corner is not the SBC(2): {error.witness}") from error


def check_inflated(gadget: Gadget, given: schema.Gadget) -> None:
    """The weights are those that Lemma 2.1 makes from the SBC(2) and a cyclic Latin square."""
    host = gadget.host
    if not (isinstance(host, ThreePart) and host.marks == host.g >= 4 and host.g % 2 == 0):
        raise Rejected("source", f"Lemma 2.1 does not make {host.name} from the SBC(2)")
    m, two = host.g // 2, corner(given)
    expected = {}
    for site, (r, c) in enumerate(product(range(m), repeat=2)):
        for (u, v, w), weight in shifted(two, 12 * site).items():
            expected[host.vertices(2 * r + u, 2 * c + v - 2, 2 * ((r + c) % m) + w - 4)] = weight
    require(gadget.weights == expected, "source", f"Lemma 2.1 gives other weights on {host.name}")


def shifted(gadget: Gadget, a: int) -> Weights:
    """The gadget's weights, with a added on each triangle of its decomposition."""
    return Counter(gadget.weights) + Counter(dict.fromkeys(gadget.decomposition, a))


def printed_facts(gadget: Gadget) -> tuple[AnyFact, ...]:
    """What a gadget with the paper's weights shows about the paper."""
    name = gadget.host.name
    sums = digest(sorted([*edge, total] for edge, total in gadget.sums.items()))
    if paper.SUMS.get(name) == sums:
        return PrintedTable(name), PrintedSums(name)
    return (PrintedTable(name),)


def check_gadget_file(file: schema.GadgetFile, max_order: int) -> Finding:
    gadget = check_gadget(file.gadget, max_order)
    host = gadget.host
    finding = Finding(
        f"{host.name} has a gadget, with edge sums 0..{host.edge_count - 1}",
        shown=(GadgetExists(host.graph), Member(host.graph, 0)),
        provides=(gadget.part, Part(f"a gadget on {host.name}")),
        where=host.where,
    )
    if gadget.source == "supplied":
        return finding
    if gadget.source == "lemma-2.1":
        special = INFLATED.get(host.name)
        return replace(
            finding,
            shown=(*finding.shown, Inflated(host.name)),
            statement=special or Step.PRODUCT,
            serves=(Step.PRODUCT,) if special else (),
            routes=((special, Step.PRODUCT),) if special else (),
            needs=(corner(file.gadget).part,),
        )
    holes = () if host.name.startswith("K(") else (Step.IDEMPOTENT,)
    return replace(
        finding,
        shown=(*finding.shown, *printed_facts(gadget)),
        statement=Step.GADGETS,
        routes=((Step.GADGETS, *holes, Step.LATIN_DECOMPOSITION),),
    )
