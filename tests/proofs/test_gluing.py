"""Construction 3.2 on graphs of the user's own."""

from dataclasses import replace

import networkx as nx
import pytest
from hypothesis import given
from hypothesis import strategies as st

import sbc
from proofs.k444 import gadget, gadget_hosts
from proofs.sbts import sbts5

OCTAHEDRON = nx.octahedral_graph()


@given(st.lists(st.sampled_from(gadget_hosts()), min_size=1, max_size=4), st.randoms())
def test_any_union_of_hosts(hosts, random):
    parts = []
    for i, host in enumerate(hosts):
        graph = gadget(host).host.graph()
        names = ["hub", *((i, u) for u in range(1, len(graph)))]
        random.shuffle(names)
        parts.append(nx.relabel_nodes(graph, dict(enumerate(names))))
    whole = nx.compose_all(parts)
    glued = sbc.glue(whole, parts)

    sums = glued.multigraph().edge_sums()
    assert sorted(sums.values()) == list(range(whole.number_of_edges()))
    assert all(whole.has_edge(glued.labels[u], glued.labels[v]) for u, v in sums)
    assert sbc.check(sbc.certify(glued)).ok


def test_a_part_may_be_a_graph_or_vertices_or_edges():
    parts = OCTAHEDRON, list(OCTAHEDRON), list(OCTAHEDRON.edges)
    assert len({sbc.glue(OCTAHEDRON, [part]).multigraph() for part in parts}) == 1


def test_a_named_graph_keeps_its_name():
    glued = sbc.glue(nx.complete_multipartite_graph(3, 3, 3), [range(9)])
    assert sbc.check(sbc.certify(glued)).claims == ["Delta_0(K(3,3,3)) is not empty"]


@pytest.mark.parametrize(
    ("graph", "parts", "gadgets", "hypothesis"),
    [
        (OCTAHEDRON, [], [], r"edge decomposition: edge \{0, 1\} lies in no part"),
        (OCTAHEDRON, [OCTAHEDRON] * 2, [], r"edge \{0, 1\} lies in parts 0 and 1"),
        (OCTAHEDRON, [[(0, 5)]], [], r"\{0, 5\} of part 0 is not an edge"),
        ("K4", [range(4)], [], "part 0 has no triangle decomposition"),
        ("K3xK3", [range(9)], [], "no member of Delta_0 is at hand for part 0"),
        ("K5", [range(5)], [sbts5()], "no triangle decomposition"),
        ("J3", [range(9)], [replace(gadget("J3"), weights=())], "not a member of Delta_0"),
        ("J3", [range(9)], [replace(gadget("J3"), decomposition=())], "not a triangle dec"),
        (nx.DiGraph(OCTAHEDRON), [], [], "must be simple"),
        (nx.Graph([(0, 0)]), [], [], "must be simple"),
        (nx.empty_graph(3), [], [], "no edges"),
    ],
)
def test_a_failed_hypothesis_is_named(graph, parts, gadgets, hypothesis):
    with pytest.raises(sbc.HypothesisError, match=hypothesis):
        sbc.glue(graph, parts, gadgets)
