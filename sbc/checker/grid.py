"""Coverage of hypercubes: each cell (d, n) is covered by a certificate, impossible or not known."""

import re
from collections.abc import Sequence
from math import isqrt

from sbc.checker.errors import listed
from sbc.checker.manifest import Claims
from sbc.checker.verdicts import Row, Verdict

Cell = tuple[int, int]


def by_cell(claims: Claims, verdicts: Sequence[Verdict]) -> tuple[list[Row], list[str]]:
    """A row for each claimed cell, and what is wrong with the claims."""
    covering = covered_cells(claims, verdicts)
    rows = []
    for d in claims.dimensions:
        for n in claims.orders:
            if is_impossible(d, n):
                rows.append(Row(n, "obstruction", "Obstruction", "", "impossible", "", (), d))
            elif verdict := covering.get((d, n)):
                rows.append(Row(n, *verdict.credit, verdict.status, verdict.path, (), d))
            elif (d, n) in claims.not_known:
                rows.append(Row(n, "", "", "", "not known", "", (), d))
            else:
                rows.append(Row(n, "", "", "", "missing", "", (), d))

    wrong = []
    if absent := [
        (row.d, row.n) for row in rows if row.status == "missing" and not row.certificate
    ]:
        wrong.append(f"no certificate for (d, n) = {listed(absent)}")
    if known := claims.not_known - {(row.d, row.n) for row in rows if row.status == "not known"}:
        wrong.append(
            f"not_known has cells that are settled or not claimed: {listed(sorted(known))}"
        )
    if not any(row.status == "missing" or row.certificate for row in rows):
        wrong.append("every cell is impossible or not known, so there is nothing to verify")
    return rows, wrong


def is_impossible(d: int, n: int) -> bool:
    """Whether parity rules out an SBH(d, n).

    The lines in each direction add up to the total of all entries. So twice that total would be
    n^(d−1)(d·n^(d−1) − 1), which is odd when d is even and n is odd.
    """
    return d % 2 == 0 and n % 2 == 1


def covered_cells(claims: Claims, verdicts: Sequence[Verdict]) -> dict[Cell, Verdict]:
    """The certificate that covers each claimed cell (d, n), where there is one.

    It is the first labelling of least period that divides n, or else a valley. We loop over the
    claimed cells, whose number is limited, and not over the cells of each listed file.
    """
    labellings: dict[Cell, Verdict] = {}
    valleys: dict[Cell, Verdict] = {}
    for verdict in verdicts:
        if verdict.finding:
            is_valley, cell = verdict.kind == "valley", verdict.finding.cell
        else:  # A file that has failed is shown in the cells that its name suggests.
            is_valley, cell = verdict.path.startswith("valleys/"), cell_in(verdict.path)
        if cell:
            (valleys if is_valley else labellings).setdefault(cell, verdict)

    covering = {}
    for n in claims.orders:
        periods = divisors(n)
        for d in claims.dimensions:
            lifted = (labellings[d, m] for m in periods if (d, m) in labellings)
            if first := next(lifted, valleys.get((d, n))):
                covering[d, n] = first
    return covering


def divisors(n: int) -> list[int]:
    """The divisors of n, in increasing order."""
    return sorted({m for k in range(1, isqrt(n) + 1) if n % k == 0 for m in (k, n // k)})


def cell_in(path: str) -> Cell | None:
    """The cell that a file's name suggests, as (5, 3) for labellings/d05-m003.json, or None."""
    if name := re.fullmatch(r"doublings/d([0-9]{1,9})\.json", path):
        return int(name[1]), 2
    name = re.fullmatch(r"(?:labellings|valleys)/d([0-9]{1,9})-[mn]([0-9]{1,9})\.json", path)
    return (int(name[1]), int(name[2])) if name else None
