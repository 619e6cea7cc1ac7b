r"""The small cubes

**Statement.** There are gadgets on $K_{m,m,m}$ for $m = 2, 3, 5$, on $K_3 \times K_m$ for
$m = 4, 5, 6$, and on $J_3$ and $J_4$. In particular there are cubes of orders $2$, $3$ and $5$.

**Proof.** The weights are those of Dukes and Niezen: the figure in their introduction, and the
seven tables of their appendix. The checker adds up the sums.

A Latin square decomposes $K_{m,m,m}$. An idempotent one decomposes $K_3 \times K_m$ when its whole
diagonal is left out, and $J_m$ when the first cell of the diagonal is kept.

>>> j3 = table("J3")
>>> sorted(j3.edge_sums().values()) == list(range(21))
True
>>> j3.decomposition
((0, 0, 0), (0, 1, 2), (0, 2, 1), (1, 0, 2), (1, 2, 0), (2, 0, 1), (2, 1, 0))
"""

import re
from functools import cache
from importlib.resources import files

from proofs.idempotent import idempotent_square
from proofs.latin_squares import cells, cyclic_square
from sbc.certificate import Entry
from sbc.chapter import Part, Statement, facts, own_facts
from sbc.objects import Cube, Gadget, Host, Triple, frozen
from sbc.objects.gadget import as_weights

HOSTS = ("K(2,2,2)", "K(3,3,3)", "K(5,5,5)", "K3xK4", "K3xK5", "K3xK6", "J3", "J4")

STATEMENT = Statement(
    "gadgets",
    "Section 1, Appendix",
    uses=("idempotent", "latin-decomposition"),
    parts=[
        Part(
            facts=[
                fact(host) for host in HOSTS for fact in (own_facts.printed_table, facts.gadget)
            ],
            coq=["gadgets", "small_cubes"],
        )
    ],
)


@cache
def printed_tables() -> dict[str, dict[Triple, int]]:
    """For each host, the entry in each (layer, row, column) that is not a hole."""
    text = (files("proofs") / "data" / "tables.txt").read_text(encoding="utf-8")
    return {
        host: {
            (x, y, z): int(entry)
            for y, line in enumerate(lines)
            for x, row in enumerate(line.split("|"))
            for z, entry in enumerate(row.split())
            if entry != "."
        }
        for host, *lines in map(str.splitlines, text.split("\n\n")[1:])
    }


@cache
def table(name: str) -> Gadget:
    host = Host.named(name)
    m = host.order or 0
    square = cyclic_square(m) if host == Host.tripartite(m) else idempotent_square(m)
    return Gadget(
        host,
        as_weights(printed_tables()[name]),
        source="introduction" if m == 2 else "appendix",
        decomposition=tuple(cell for cell in cells(square) if cell in host.triangles),
    )


def table_cube(n: int) -> Cube:
    """The printed SBC(n), for n = 2, 3 or 5: one gadget on one block."""
    return Cube(n, "explicit", ((table(f"K({n},{n},{n})"), frozen([range(n)])),))


def table_entry(name: str) -> Entry:
    stem = re.sub(r"\W", "", name).lower()
    return Entry(f"gadgets/{stem}.json", STATEMENT.name, table, (name,))


def entries() -> list[Entry]:
    return [table_entry(name) for name in printed_tables()]
