"""Find again the data on which the triple systems rest. Each command prints its file.

python -m sbc.search.pieces pieces > proofs/triple_systems/data/pieces.txt
python -m sbc.search.pieces tables > proofs/triple_systems/data/tables.txt
"""

from __future__ import annotations

import math

import click

from sbc.objects.gadget import as_weights
from sbc.objects.triple_system import piece_host
from sbc.search.problem import Problem
from sbc.search.projections import Projections
from sbc.search.restarts import Restarts

SEED = 0
PER_LINE = 6

WANTED = {
    "pieces": [("K4", 1), ("K4", 2), ("K5", 0), ("2K5", 1), ("K6", 0), ("K6", 1), ("fan", 0)],
    "tables": [(f"K{v}", 0) for v in (7, 8, 9, 10, 11, 12, 14, 15, 18, 19, 23)],
}


def heading(data: str) -> str:
    return (
        f"# Found for this project by: python -m sbc.search.pieces {data}\n"
        "# An entry x y z: w gives the triple {x, y, z} the weight w. The others have weight 0."
    )


def find(problem: Problem, data: str) -> list[int]:
    """Weights that solve the problem: by hill-climbing for a table, by projections for a piece.

    The hosts of some pieces are too sparse for hill-climbing.
    """
    method = Restarts(problem, SEED) if data == "tables" else Projections(problem, SEED)
    while True:
        if weights := method.search(1, math.inf):
            return weights


def paragraph(data: str, name: str, start: int) -> str:
    """Search on one host, and return its paragraph of the data file."""
    host = piece_host(name)
    weight_of = dict(zip(host.triangles, find(Problem(host, start), data), strict=True))
    entries = [f"{x:2} {y:2} {z:2}: {w:3}" for x, y, z, w in as_weights(weight_of)]
    lines = (" | ".join(entries[i : i + PER_LINE]) for i in range(0, len(entries), PER_LINE))
    return "\n ".join([f"{name} from {start}", *lines])


@click.command()
@click.argument("data", type=click.Choice(list(WANTED)))
def main(data: str) -> None:
    """Search for the pieces or the tables of the triple systems, and print them."""
    print(heading(data))
    for name, start in WANTED[data]:
        print(f"\n{paragraph(data, name, start)}", flush=True)


if __name__ == "__main__":
    main()
