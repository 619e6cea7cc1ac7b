r"""Latin squares as triangles

**Statement.** The Latin squares of order $n$ correspond one to one with the triangle decompositions
of $K_{n,n,n}$.

**Proof.** Call the three parts rows, columns and symbols. A set of triangles is then a set of
triples (row, column, symbol). It covers each edge between a row and a column once exactly when each
cell holds one symbol. It covers the other two kinds of edge once exactly when each symbol occurs
once in each row and once in each column.

>>> host = Host.tripartite(2)
>>> triangles(host, cyclic_square(2))
[(0, 2, 4), (0, 3, 5), (1, 2, 5), (1, 3, 4)]
>>> square_of(host, triangles(host, cyclic_square(2)))
[[0, 1], [1, 0]]
"""

from proofs.latin_squares import cells, cyclic_square
from sbc.certificate import Certificate, Entry
from sbc.chapter import Part, Statement
from sbc.objects import Host, Ints, Triple

STATEMENT = Statement(
    "latin-decomposition",
    "Section 2.3",
    uses=("latin-squares",),
    parts=[Part(coq=["latin_decomposition"])],
)


def triangles(host: Host, square: Ints) -> list[Triple]:
    """The cells of the square that are triangles of the host, as triples of vertices."""
    present = set(host.triangles)
    return [host.vertices(cell) for cell in cells(square) if cell in present]


def square_of(host: Host, decomposition: list[Triple]) -> list[list[int]]:
    """The way back. A diagonal cell (i, i) that no triangle fills gets the symbol i."""
    n = host.order or 0
    symbol = {(i, j): k for i, j, k in map(host.triple, decomposition)}
    return [[symbol.get((i, j), i) for j in range(n)] for i in range(n)]


def certificate(host: Host, square: Ints) -> Certificate:
    claim = f"{host} has a triangle decomposition, read off a Latin square"
    body = {"host": host.name, "rows": square.tolist(), "triangles": triangles(host, square)}
    return Certificate("triangulation", claim, body)


def entries() -> list[Entry]:
    return [
        Entry(
            f"latin/triangles-k{n}{n}{n}.json",
            STATEMENT.name,
            certificate,
            (Host.tripartite(n), cyclic_square(n)),
        )
        for n in (2, 3, 4)
    ]
