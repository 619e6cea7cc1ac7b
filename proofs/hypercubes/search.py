"""The search that found the labellings of dimension 7. It needs the extra `search`.

    python -m proofs.hypercubes.search 3     (or 5, or 11)

prints one as it stands in `data/labellings.json`; another version of OR-Tools may find another.
`found.py` explains the method. Nothing else imports this module.
"""

import argparse
import json
from collections.abc import Mapping, Sequence
from dataclasses import replace
from itertools import product

from proofs.hypercubes.lifting import require_labelling
from sbc.errors import NotKnown
from sbc.objects import Labelling

# For each period: the group V, the shifts a₀, a₁, a₂, and the shift b.
FRAMES = {
    3: ((3, 3), ((0, 1), (0, 0), (1, 0)), (1, 1)),
    5: ((5,), ((0,), (1,), (2,)), (1,)),
    11: ((11,), ((0,), (1,), (2,)), (1,)),
}

Tiling = tuple[range, Mapping[tuple[int, ...], Sequence[int]]]
"""An interval, and for some shifts a the tile T. The sets f(u) + g(u + a) + T must fill it."""


def solve(frame: Labelling, *tilings: Tiling) -> Labelling:
    from ortools.sat.python import cp_model

    model = cp_model.CpModel()
    largest = max(interval[-1] for interval, _ in tilings)
    f, g = ([model.new_int_var(0, largest, "") for _ in range(frame.size)] for _ in "fg")
    model.add(f[0] == 0)  # translating a solution gives another
    for interval, tiles in tilings:
        places = []
        for a, tile in tiles.items():
            for (u, v), offset in product(enumerate(frame.translation(a)), tile):
                places.append(model.new_int_var(interval[0], interval[-1], ""))
                model.add(places[-1] == f[u] + g[v] + offset)
        model.add_all_different(places)

    solver = cp_model.CpSolver()
    solver.parameters.num_workers = 1  # so that a run can be repeated
    if solver.solve(model) != cp_model.OPTIMAL:
        raise NotKnown(f"the search found nothing on the group {frame.group}")
    return replace(frame, f=tuple(map(solver.value, f)), g=tuple(map(solver.value, g)))


def dimension_seven(period: int) -> Labelling:
    group, a, b = FRAMES[period]
    frame = Labelling("search", group, a, f=(), g=())
    c = frame.size
    fine = solve(frame, (range(3 * c), dict.fromkeys(a, (0,))), (range(c, 2 * c), {b: (0,)}))
    coarse = solve(frame, (range(7 * c), {a[1]: (1,), a[0]: (0, 1, 2), a[2]: (0, 1, 2)}))
    return Labelling(
        "search",
        group=group * 2,
        shifts=(*(x + y for x in (a[0], a[2]) for y in a), a[1] + b),
        f=tuple(c * x + y for x in coarse.f for y in fine.f),
        g=tuple(c * x + y for x in coarse.g for y in fine.g),
    )


def main() -> None:
    parser = argparse.ArgumentParser(description="Find a labelling of dimension 7.")
    parser.add_argument("period", type=int, choices=FRAMES)
    period = parser.parse_args().period
    found = dimension_seven(period)
    require_labelling(found)
    print(json.dumps({"group": found.group, "shifts": found.shifts, "f": found.f, "g": found.g}))


if __name__ == "__main__":
    main()
