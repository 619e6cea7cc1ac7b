r"""Three things that do not exist

**Statement.** $\Delta_0(G)$ is empty for $G = K_3 \times K_3$, for $G = K_{1,1,1}$ and for
$G = K_4$. So there is no gadget on $K_3 \times K_3$, no SBC$(1)$ and no SBTS$(4)$.

**Proof.** In a member of $\Delta_0(G)$ some edge $e$ has the sum $0$, so each triangle on $e$ has
weight $0$. Set those triangles aside. If two edges now lie in exactly the same triangles, their
sums are equal, which is not allowed. The certificate names two such edges for each choice of $e$.

In $K_3 \times K_3$ and $K_{1,1,1}$ each edge lies in just one triangle, so any two sides of a
triangle serve. In $K_4$ with $e = 01$, the edges $02$ and $03$ are both left with the triangle
$023$ alone.

>>> refute(Host.complete(4)).witnesses[0]
((0, 1), (0, 2), (0, 3))
>>> print(refute(Host.complete(5)))
None
"""

from sbc.certificate import Entry
from sbc.chapter import Part, Statement, facts
from sbc.errors import HypothesisError
from sbc.objects import Edge, Host, Refutation, Triple

STATEMENT = Statement(
    "refutations",
    "Errata 1 and 4",
    parts=[
        Part(
            facts=[facts.no_member(graph) for graph in ("K3xK3", "K(1,1,1)", "K4")],
            coq=["refutations", "no_gadget_on_K3xK3", "no_order_1", "no_triple_system_4"],
        )
    ],
)


def refute(host: Host) -> Refutation | None:
    """A refutation of this kind, if there is one. None does not mean that Δ_0 has a member."""
    on: dict[Edge, set[Triple]] = {edge: set() for edge in host.edges}
    for triangle in host.triangles:
        for edge in host.sides(triangle):
            on[edge].add(triangle)

    witnesses = []
    for zero in host.edges:
        first_with: dict[frozenset[Triple], Edge] = {}
        for edge in host.edges:
            if (twin := first_with.setdefault(frozenset(on[edge] - on[zero]), edge)) != edge:
                witnesses.append((zero, twin, edge))
                break
        else:
            return None
    return Refutation(host, tuple(witnesses))


def refutation(name: str) -> Refutation:
    if not (found := refute(Host.named(name))):
        raise HypothesisError(f"{name} has no refutation of this kind")
    return found


def entries() -> list[Entry]:
    return [
        Entry(f"errata/no-{name}.json", STATEMENT.name, refutation, (host,))
        for name, host in (("k3xk3", "K3xK3"), ("sbc-1", "K(1,1,1)"), ("sbts-4", "K4"))
    ]
