r"""Twenty-one base designs

**Statement.** The orders $32, \dots, 48$, $50$, $51$, $55$ and $67$ are good.

**Proof.** Truncating and filling our transversal designs reaches none of these, so each is given
outright. Split the points $0, \dots, v-1$ into consecutive runs, and let $\sigma$ move each point
one step round its run. The blocks are the distinct images of a few base blocks under the powers of
$\sigma$; some orbits are short. The certificate lists them all, and the checker counts the pairs.

The base blocks, in `proofs/data/base-designs.json`, were found for this project by a Kramer–Mesner
exact-cover search.

>>> base_blocks()[37]
{'v': 37, 'cycles': [37], 'base_blocks': [[0, 1, 8, 21], [0, 2, 5, 28], [0, 4, 10, 22]]}
>>> base_design(37)
<PBD(37, {4}) with 111 blocks>
"""

import json
from functools import cache
from importlib.resources import files
from typing import Any

from sbc.certificate import Entry
from sbc.chapter import Part, Statement, own_facts
from sbc.objects import Design

STATEMENT = Statement(
    "base-designs",
    "for Lemma 2.2",
    parts=[
        Part(
            facts=[own_facts.good_order(v) for v in (*range(32, 49), 50, 51, 55, 67)],
            coq=["base_designs"],
        )
    ],
)


@cache
def base_blocks() -> dict[int, dict[str, Any]]:
    records = json.loads((files("proofs") / "data" / "base-designs.json").read_bytes())
    return {record["v"]: record for record in records}


@cache
def base_design(v: int) -> Design:
    record = base_blocks()[v]
    sigma: list[int] = []
    for length in record["cycles"]:
        sigma += [len(sigma) + (step + 1) % length for step in range(length)]

    blocks: set[tuple[int, ...]] = set()
    for base_block in record["base_blocks"]:
        block = tuple(sorted(base_block))
        while block not in blocks:
            blocks.add(block)
            block = tuple(sorted(sigma[point] for point in block))
    return Design.from_blocks(v, sorted(blocks), "base-design", cycles=tuple(record["cycles"]))


def entries() -> list[Entry]:
    """The designs enter a bundle through Lemma 2.2."""
    return []
