r"""Labellings found by search

**Statement.** There are labellings of dimension $5$ with the periods $3$ and $7$.

**Proof.** They are given outright, in `proofs/hypercubes/data/labellings.json`. The first is on
$\mathbb{Z}_3^2$, with the shifts $00, 01, 02, 10, 20$, and the second on $\mathbb{Z}_7$, with the
shifts $0, \pm 1, \pm 2$. In each the shifts include $0$ and the unit vectors, so their differences
generate the group. It remains to add up $45$ and $35$ sums, which the checker does.

Both were found for this project by a computer search.

>>> found()[5, 7].f, found()[5, 7].g
((7, 5, 0, 12, 2, 14, 9), (10, 0, 1, 18, 2, 19, 20))
>>> sorted(found()[5, 7].sums().flat) == list(range(35))
True
"""

import json
from functools import cache
from importlib.resources import files

from proofs.hypercubes.lifting import entry
from proofs.statement import Statement
from sbc.certificate import Entry
from sbc.objects.hypercube import Labelling

STATEMENT = Statement("found-labellings", "new here", uses=("lifting",))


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
