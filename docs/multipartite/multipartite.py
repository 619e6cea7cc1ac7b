r"""Complete multipartite graphs on at most 24 vertices

**Statement.** Let $G$ be complete multipartite, with $u \ge 4$ parts of size $g \ge 2$, and let
$gu \le 24$. Then $\Delta_0(G)$ is not empty.

**Proof.** There are 19 such graphs, and a search finds weights for each. They are small cases of
Dukes and Niezen, *Constructions of Sarvate-Beam group divisible designs*, arXiv:2201.00865.
"""

import sbc
from sbc.chapter import Certifiable, Entry, Part, Statement, facts

SHAPES = [(g, u) for g in range(2, 7) for u in range(4, 24 // g + 1)]


def graph(g: int, u: int) -> str:
    """The name of the graph with u parts of size g, as in K(2,2,2,2)."""
    return f"K({','.join([str(g)] * u)})"


STATEMENT = Statement(
    "multipartite",
    "after Dukes and Niezen, arXiv:2201.00865",
    parts=[Part(facts=[facts.member(graph(g, u)) for g, u in SHAPES])],
)


def weights(g: int, u: int) -> Certifiable | None:
    """A member of Δ_0 for that graph, if the search finds one."""
    return sbc.find_multigraph(graph(g, u)).witness


def entries() -> list[Entry]:
    return [Entry(f"graphs/g{g}-u{u}.json", STATEMENT.name, weights, (g, u)) for g, u in SHAPES]
