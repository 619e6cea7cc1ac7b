"""Saying what a cube is, or why it is no Sarvate-Beam cube."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from sbc.formats.cubes.entries import Entries
from sbc.formats.cubes.line_sums import LineSums
from sbc.formats.notes import some

MOST_SHOWN = 12


@dataclass(frozen=True)
class Verdict:
    ok: bool
    summary: str
    details: list[str]


def judge(entries: Entries, start: int | None = None) -> Verdict:
    """With `start` the sums must begin there. Without it they may begin at any a ≥ 0."""
    lines, base = entries.lines, entries.base
    if not (count := len(lines.ordered)):
        return Verdict(False, "not a Sarvate-Beam cube: every cell is a hole", [])
    a = lines.likeliest_start() if start is None else start
    faults = list(negative_entries(entries))
    if not lines.run_from(a):
        faults += wrong_sums(lines, a, base)
    slips = list(wrong_margins(entries, lines))
    axes = "(layer, row, column)" if entries.d == 3 else f"{entries.d} indices"
    legend = [f"Positions are {axes}, from {base}; * runs along a line."]
    name, host = identify(lines.is_edge, a, base)
    if faults:
        why = f"its {count} line sums should be {a}..{a + count - 1}, from nonnegative entries"
        never = list(obstruction(entries.d, entries.n))
        return Verdict(False, f"not {name}: {why}", faults + slips + never + host + legend)
    summary = f"{name}, with line sums {a}..{a + count - 1}"
    if slips:
        return Verdict(False, f"wrong margins, on entries that form {summary}", slips + legend)
    if len(entries.holes) and lines.is_edge.all():
        host.append("Every line has a filled cell, so the holes count as 0.")
    if entries.margins:
        host.append(
            f"The {len(entries.margins) + len(entries.totals)} sums in the margins are right."
        )
    return Verdict(True, f"verified: {summary}", host)


def obstruction(d: int, n: int) -> Iterator[str]:
    if (d, n) == (3, 1):
        yield "No SBC(1) exists: its three lines are the same cell."
    elif d % 2 == 0 and n % 2 == 1:
        yield f"No SBH({d}, {n}) exists: the {d} directions cannot share the total equally."


def identify(is_edge: NDArray[np.bool_], a: int, base: int) -> tuple[str, list[str]]:
    """A name for the cube, and notes on its host."""
    (d, n), start = is_edge.shape[:2], f"_{a}" if a else ""
    if is_edge.all():
        return f"an SBC{start}({n})" if d == 3 else f"an SBH{start}({d}, {n})", []
    host, notes = host_name(is_edge, base)
    return f"a holey cube in Delta_{a}({host})", notes


def host_name(is_edge: NDArray[np.bool_], base: int) -> tuple[str, list[str]]:
    """K3×Kn is K(n,n,n) less n disjoint triangles, and Jn is K(n,n,n) less n − 1 of them."""
    n = is_edge.shape[1]
    triangles = absent_triangles(~is_edge)
    if len(triangles) < n - 1 or not triangles:
        jk, ik, ij = is_edge
        used = (ij.any(1) | ik.any(1), ij.any(0) | jk.any(1), ik.any(0) | jk.any(0))
        absent = np.argwhere(~is_edge)
        shown = listing((line_name(line, base) for line in absent), len(absent))
        note = f"The host is K({n},{n},{n}) less the lines that are all holes: {shown}."
        return f"G[{np.sum(used)} vertices, {is_edge.sum()} edges]", [note]
    diagonal = all(i == j == k for i, j, k in triangles)
    notes = [] if diagonal else ["The host has that name once rows and columns are reordered."]
    if len(triangles) == n:
        return f"K3xK{n}", notes
    mark = tuple(base + sum(range(n)) - sum(taken) for taken in zip(*triangles, strict=True))
    return f"J{n}", [*notes, f"The marked point is {mark[0] if diagonal else mark}."]


def absent_triangles(absent: NDArray[np.bool_]) -> list[tuple[int, int, int]]:
    """The absent edges as disjoint triangles (i, j, k); none if they are anything else."""
    if absent.sum(axis=1).max() > 1 or absent.sum(axis=2).max() > 1:
        return []
    jk, ik, ij = absent
    paths = [(int(i), int(j), int(jk[j].argmax())) for i, j in np.argwhere(ij)]
    closed = all(jk[j, k] and ik[i, k] for i, j, k in paths)
    return paths if closed and absent.sum() == 3 * len(paths) else []


def negative_entries(entries: Entries) -> Iterator[str]:
    if len(places := np.flatnonzero(entries.values < 0)):
        shown = (
            f"{entries.values[at]} at {tuple((entries.cells[at] + entries.base).tolist())}"
            for at in places
        )
        yield f"negative entries: {listing(shown, len(places))}"


def wrong_sums(lines: LineSums, a: int, base: int) -> Iterator[str]:
    for label, totals in (("repeated", lines.repeated()), ("out of range", lines.outside(a))):
        for total in totals[:MOST_SHOWN]:
            where = lines.lines_with(total)
            shown = listing((line_name(line, base) for line in where), len(where))
            yield f"{label}: {total}, on {shown}"
        if len(totals) > MOST_SHOWN:
            yield f"{label}: {len(totals) - MOST_SHOWN} more sums"
    missing = lines.missing(a)
    yield f"missing: {listing((str(a + int(step)) for step in missing), len(missing))}"


def wrong_margins(entries: Entries, lines: LineSums) -> Iterator[str]:
    """A line of holes may have a hole or 0 in its margin."""
    wrong = [
        f"wrong margin: {line_name(line, 0)} sums to {lines.sums[line]}, "
        f"but is printed as {'.' if printed is None else printed}"
        for line, printed in entries.margins.items()
        if (lines.is_edge[line] if printed is None else printed != int(lines.sums[line]))
    ] + [
        f"wrong margin: layer {i} sums to {total}, but is printed as {printed}"
        for i, printed in enumerate(entries.totals)
        if (printed or 0) != (total := sum(lines.sums[2, i].tolist()))
    ]
    yield from wrong[:MOST_SHOWN]
    if len(wrong) > MOST_SHOWN:
        yield f"wrong margin: {len(wrong) - MOST_SHOWN} more"


def line_name(line: Sequence[int] | NDArray[Any], base: int) -> str:
    """
    >>> line_name((1, 4, 5), base=0)
    '(4, *, 5)'
    """
    axis, *fixed = line
    indices = [str(index + base) for index in fixed]
    indices.insert(axis, "*")
    return f"({', '.join(indices)})"


def listing(items: Iterable[str], count: int) -> str:
    return some(items, count, MOST_SHOWN)
