r"""Cubes as multigraphs

Give the edges of a simple graph $G$ the multiplicities $a, a+1, \dots, a+|E(G)|-1$, in some order.
Such a multigraph may decompose into triangles, some of them repeated. The number of times that each
is used is its weight, and these weights are a member of $\Delta_a(G)$.

**Statement.** An SBC$_a(n)$ is the same thing as a member of
$\Delta_a(K_{n,n,n})$. In the same way a *holey cube* SBHC$(n, 1^n)$ is a member of
$\Delta_0(K_3 \times K_n)$, and an SBHC$(n, 1^{n-1})$ is a member of $\Delta_0(J_n)$.

**Proof.** Let the three parts stand for the three coordinates. A triangle takes one vertex from
each part, so it is a cell, and the cell's entry says how often the triangle is used. An edge fixes
two coordinates, so it is a line, and the triangles on it are the cells of that line. The
multiplicity of the edge is therefore the sum of the line.

>>> from proofs.theorem import cube
>>> as_multigraph(cube(2)).edge_sums()  # doctest: +NORMALIZE_WHITESPACE
{(0, 2): 2, (0, 3): 1, (0, 4): 0, (0, 5): 3, (1, 2): 11, (1, 3): 8,
 (1, 4): 10, (1, 5): 9, (2, 4): 6, (2, 5): 7, (3, 4): 4, (3, 5): 5}
"""

from proofs.gadgets import table, table_cube
from proofs.latin_squares import cells, cyclic_square
from proofs.shift import shift_cube
from sbc.certificate import Entry
from sbc.chapter import Part, Statement
from sbc.errors import HypothesisError
from sbc.objects import Cube, Gadget, Host, Multigraph
from sbc.objects.gadget import as_weights

STATEMENT = Statement(
    "multigraphs",
    "Section 2.3",
    parts=[
        Part("whole cubes", coq=["multigraphs", "cubes_as_multigraphs"]),
        Part("holey cubes", coq=["holey_cubes", "holey_lines"]),
    ],
)


def as_multigraph(cube: Cube) -> Multigraph:
    weights = as_weights({(i, j, k): w for i, j, k, w in cube.cells()})
    return Multigraph(Host.tripartite(cube.n), weights, cube.start)


def as_gadget(cube: Cube) -> Gadget:
    """Any SBC(n), with any Latin square of its order, is a gadget on K(n,n,n)."""
    if cube.start:
        raise HypothesisError(f"a gadget's sums start at 0, not at {cube.start}")
    whole = as_multigraph(cube)
    return Gadget(whole.host, whole.weights, decomposition=cells(cyclic_square(cube.n)))


def whole_cube(n: int, a: int) -> Multigraph:
    return as_multigraph(shift_cube(table_cube(n), a))


def holey_cube(host: str) -> Multigraph:
    return Multigraph(table(host).host, table(host).weights)


def entries() -> list[Entry]:
    return [
        Entry("multigraphs/k222.json", STATEMENT.name, whole_cube, (2, 0)),
        Entry("multigraphs/k333-from-5.json", STATEMENT.name, whole_cube, (3, 5)),
        Entry("multigraphs/k3xk4.json", STATEMENT.name, holey_cube, ("K3xK4",)),
    ]
