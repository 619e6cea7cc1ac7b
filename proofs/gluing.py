r"""Gluing gadgets

**Statement.** Let the edges of a simple graph $G$ be partitioned into subgraphs $G_0, G_1, \dots$,
each of which has a triangle decomposition and has $\Delta_0(G_i) \ne \emptyset$. Then
$\Delta_0(G) \ne \emptyset$.

**Proof.** The hypothesis is that each $G_i$ carries a gadget. Let $a_i$, its *offset*, be the
number of edges in the parts before it. Shift the gadget on $G_i$ by adding $a_i$ to the weight of
each triangle of its decomposition. Each edge lies in one such triangle, so the edge sums become
$a_i, \dots, a_{i+1} - 1$. Now take all these weights together. An edge of $G$ lies in one part
only, and so do the weighted triangles on it. Hence it keeps the sum that it had there. The
intervals abut, and together they are $0, \dots, |E(G)| - 1$.

The graph need not be $K_{n,n,n}$. Here are three octahedra $K_{2,2,2}$ with one common vertex.

>>> glued = octahedra(3)
>>> glued.host, glued.offsets()
(<Host G[16 vertices, 36 edges]>, [0, 12, 24])
>>> sorted(glued.multigraph().edge_sums().values()) == list(range(36))
True
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Sequence
from typing import TYPE_CHECKING, Any

from proofs.k444 import gadget, gadget_entry, gadget_hosts
from sbc.certificate import Entry
from sbc.chapter import Part, Statement
from sbc.errors import HypothesisError
from sbc.objects import Edge, Gadget, Gluing, Host, Multigraph

if TYPE_CHECKING:
    import networkx as nx

STATEMENT = Statement(
    "construction-3.2",
    "Construction 3.2",
    uses=("shift", "gadgets"),
    parts=[Part(coq=["construction_3_2"])],
)


def glue(
    graph: nx.Graph[Any], parts: Iterable[nx.Graph[Any]], gadgets: Sequence[Multigraph] = ()
) -> Gluing:
    """Each part takes the first gadget on an isomorphic host: one of `gadgets`, or of the nine."""
    host, labels = Host.from_graph(graph)
    number = {label: vertex for vertex, label in enumerate(labels)}
    stock = [*map(valid, gadgets), *map(gadget, gadget_hosts())]

    owner: dict[Edge, int] = {}
    sites = []
    for i, part in enumerate(parts):
        edges = []
        for u, v in part.edges():
            if not graph.has_edge(u, v):
                raise not_a_decomposition(f"{{{u}, {v}}} of part {i} is not an edge of the graph")
            edge = min(number[u], number[v]), max(number[u], number[v])
            if edge in owner:
                raise not_a_decomposition(f"edge {{{u}, {v}}} lies in parts {owner[edge]} and {i}")
            owner[edge] = i
            edges.append(edge)
        sites.append(site(i, sorted(edges), stock))
    for u, v in host.edges:
        if (u, v) not in owner:
            raise not_a_decomposition(f"edge {{{labels[u]}, {labels[v]}}} lies in no part")
    return Gluing(host, tuple(sites), labels)


def not_a_decomposition(witness: str) -> HypothesisError:
    return HypothesisError(f"the parts are not an edge decomposition: {witness}")


def valid(given: Multigraph) -> Gadget:
    host, triangles = given.host, set(given.host.triangles)
    on_triangles = all(w >= 0 and (x, y, z) in triangles for x, y, z, w in given.weights)
    if not on_triangles or sorted(given.edge_sums().values()) != list(range(len(host.edges))):
        raise HypothesisError(f"the weights given on {host} are not a member of Delta_0({host})")
    if not isinstance(given, Gadget):
        raise HypothesisError(f"the weights given on {host} come with no triangle decomposition")
    if Counter(e for t in given.decomposition for e in host.sides(t)) != Counter(host.edges):
        raise HypothesisError(f"the triangles given on {host} are not a triangle decomposition")
    return given


def site(i: int, edges: list[Edge], stock: list[Gadget]) -> tuple[Gadget, tuple[int, ...]]:
    """A gadget for part i, and where its vertices go."""
    import networkx as nx

    part: nx.Graph[int] = nx.Graph(edges)
    for candidate in stock:
        if len(candidate.host.edges) == len(edges) and (
            image := nx.vf2pp_isomorphism(candidate.host.graph(), part)
        ):
            return candidate, tuple(image[u] for u in sorted(image))
    if len(edges) % 3 or any(degree % 2 for _, degree in part.degree):
        raise HypothesisError(
            f"part {i} has no triangle decomposition: that needs even degrees, "
            f"and a multiple of 3 edges (it has {len(edges)})"
        )
    raise HypothesisError(
        f"no member of Delta_0 is at hand for part {i} ({len(part)} vertices, {len(edges)} edges): "
        f"it is isomorphic to none of {', '.join(str(g.host) for g in stock)}"
    )


def on_blocks(*sites: tuple[str, Sequence[int]]) -> Gluing:
    """The union of copies of the nine hosts, each given by the images of its vertices."""
    placed = tuple((gadget(name), tuple(block)) for name, block in sites)
    host = Host.listed((block[u], block[v]) for g, block in placed for u, v in g.host.edges)
    return Gluing(host, placed, tuple(range(host.vertex_count)))


def octahedra(count: int) -> Gluing:
    return on_blocks(*(("K(2,2,2)", [0, *range(5 * i + 1, 5 * i + 6)]) for i in range(count)))


def entries() -> list[Entry]:
    unlike = (("J3", range(9)), ("K3xK4", range(8, 20)))
    uses = gadget_entry("J3"), gadget_entry("K3xK4")
    return [
        Entry(
            "gluings/octahedra.json", STATEMENT.name, octahedra, (3,), (gadget_entry("K(2,2,2)"),)
        ),
        Entry("gluings/j3-and-k3xk4.json", STATEMENT.name, on_blocks, unlike, uses),
    ]
