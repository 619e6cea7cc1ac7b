r"""Two cubes, glued at a vertex

The *bow tie* is made of two copies of $K_{2,2,2}$ that share one vertex.

**Statement.** $\Delta_0$ of the bow tie is not empty.

**Proof.** The SBC$(2)$ is a gadget on each copy, so Construction 3.2 applies.
"""

import networkx as nx

import sbc
from sbc.chapter import Entry, Part, Statement, facts

LEFT = nx.complete_multipartite_graph([0, 1], [2, 3], [4, 5])
RIGHT = nx.complete_multipartite_graph([5, 6], [7, 8], [9, 10])
BOW_TIE = nx.compose(LEFT, RIGHT)

# Reports print these facts beside the words above, and only the facts are checked.
STATEMENT = Statement("my-result", parts=[Part(facts=[facts.member(BOW_TIE)])])


def entries() -> list[Entry]:
    """For each certificate: its path, its statement, a function that builds it, its arguments."""
    return [Entry("graphs/bow-tie.json", STATEMENT.name, sbc.glue, (BOW_TIE, [LEFT, RIGHT]))]
