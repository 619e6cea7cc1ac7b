"""Coverage of hypercubes: each cell (d, n) is covered by a labelling, impossible or not known."""

import re
from collections.abc import Sequence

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
        wrong.append(f"no labelling for (d, n) = {listed(absent)}")
    if known := claims.not_known - {(row.d, row.n) for row in rows if row.status == "not known"}:
        wrong.append(
            f"not_known has cells that are settled or not claimed: {listed(sorted(known))}"
        )
    if not any(row.status == "missing" or row.certificate for row in rows):
        wrong.append("every cell is impossible or not known, so there is nothing to verify")
    return rows, wrong


def is_impossible(d: int, n: int) -> bool:
    """Whether twice each direction's total, n^(d−1)(d·n^(d−1) − 1), is odd."""
    return d % 2 == 0 and n % 2 == 1


def covered_cells(claims: Claims, verdicts: Sequence[Verdict]) -> dict[Cell, Verdict]:
    """For each cell, the first labelling of least period among those whose period divides n."""
    least: dict[Cell, Verdict] = {}
    for verdict in verdicts:
        if cell := least_cell(verdict):
            least.setdefault(cell, verdict)
    covering: dict[Cell, Verdict] = {}
    for d, period in sorted(least):
        for n in range(period, claims.orders[-1] + 1, period):
            covering.setdefault((d, n), least[d, period])
    return covering


def least_cell(verdict: Verdict) -> Cell | None:
    if verdict.finding:
        return verdict.finding.cell
    # A file that has failed is shown in the cells that its name suggests.
    name = re.fullmatch(r"labellings/d([0-9]{1,9})-m0*([1-9][0-9]{0,8})\.json", verdict.path)
    return (int(name[1]), int(name[2])) if name else None
