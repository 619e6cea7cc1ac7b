r"""Labellings found by search

**Statement.** There are labellings of dimension $5$ with the periods $3$ and $7$, and of dimension
$7$ with the periods $3$, $5$ and $11$.

**Proof.** They are given outright, in `proofs/hypercubes/data/labellings.json`. Their groups are
$\mathbb{Z}_3^2$ and $\mathbb{Z}_7$, and then $\mathbb{Z}_3^4$, $\mathbb{Z}_5^2$ and
$\mathbb{Z}_{11}^2$. The checker adds up their sums, at most $847$ for each, and finds that the
differences of the shifts generate the group.

**How they were found.** All five come from computer searches for this project, and the proof does
not depend on how. For dimension $7$ we split the search into two small ones, each on a group $V$ of
order $c$ with three shifts $a_0, a_1, a_2$.

- Find a labelling $f', g'$ of dimension $3$, and a shift $b$ for which the numbers
  $f'(u) + g'(u + b)$ are $c, \dots, 2c - 1$.
- Find $f, g$ such that the numbers $f(u) + g(u + a_1) + 1$, together with the runs of three that
  start at $f(u) + g(u + a_0)$ and at $f(u) + g(u + a_2)$, are $0, \dots, 7c - 1$.

Combine these on $V \times V$ as in the product, $cf + f'$ and $cg + g'$, but with only seven
shifts: each $(a_0, a_j)$, each $(a_2, a_j)$, and $(a_1, b)$. Each number of the second search then
stands for $c$ consecutive sums. The solver CP-SAT does both searches, and
`python -m proofs.hypercubes.search 11` repeats them for the period $11$.

>>> found()[5, 7].f, found()[5, 7].g
((7, 5, 0, 12, 2, 14, 9), (10, 0, 1, 18, 2, 19, 20))
>>> sorted(found()[5, 7].sums().flat) == list(range(35))
True
"""

import json
from functools import cache
from importlib.resources import files

from proofs.hypercubes.lifting import entry
from sbc.certificate import Entry
from sbc.chapter import Part, Statement, own_facts
from sbc.objects import Labelling

STATEMENT = Statement(
    "found-labellings",
    "new here",
    uses=("lifting",),
    parts=[
        Part(
            "dimension 5",
            facts=[own_facts.labelling(5, m) for m in (3, 7)],
            coq=["found_in_dimension_5"],
        ),
        Part(
            "dimension 7",
            facts=[own_facts.labelling(7, m) for m in (3, 5, 11)],
            coq=["found_in_dimension_7"],
        ),
    ],
)


@cache
def found() -> dict[tuple[int, int], Labelling]:
    """The labellings, by dimension and period."""
    records = json.loads((files("proofs.hypercubes") / "data" / "labellings.json").read_bytes())
    labellings = (
        Labelling(
            "search",
            group=tuple(record["group"]),
            shifts=tuple(map(tuple, record["shifts"])),
            f=tuple(record["f"]),
            g=tuple(record["g"]),
        )
        for record in records
    )
    return {(labelling.d, labelling.period): labelling for labelling in labellings}


def entries() -> list[Entry]:
    return [entry(STATEMENT, labelling) for labelling in found().values()]
