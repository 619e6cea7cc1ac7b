"""Saying what a cube is, or why it is no Sarvate-Beam cube."""

from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from sbc.formats.cubes.entries import Entries
from sbc.formats.sums import Verdict, first_few, listing


def judge(entries: Entries, start: int | None = None) -> Verdict:
    """The verdict. With `start` the sums must begin there, and without it at any a ≥ 0."""
    lines, base = entries.lines, entries.base
    if not (count := len(lines.ordered)):
        return Verdict(False, "not a Sarvate-Beam cube: every cell is a hole", [])
    a = lines.likeliest_start() if start is None else start
    faults = [*negative_entries(entries), *lines.faults(a, lambda line: line_name(line, base))]
    slips = first_few(list(wrong_margins(entries)), "wrong margin")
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
        count = len(entries.margins) + len(entries.totals)
        host.append(f"The {count} sums in the margins are right.")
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
    """The host's name, and notes. K(n,n,n) less n disjoint triangles is K3×Kn; less n − 1, Jn."""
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


def wrong_margins(entries: Entries) -> Iterator[str]:
    sums = entries.lines.sums
    for line in entries.wrong_margins:
        printed = "." if entries.margins[line] is None else entries.margins[line]
        yield f"{line_name(line, 0)} sums to {sums[line]}, but is printed as {printed}"
    for i, corner in enumerate(entries.totals):
        if (corner or 0) != (total := sum(sums[2, i].tolist())):
            yield f"layer {i} sums to {total}, but is printed as {corner}"


def line_name(line: Sequence[int] | NDArray[Any], base: int) -> str:
    """A line, given by its axis and its other coordinates, with a star along the axis.

    >>> line_name((1, 4, 5), base=0)
    '(4, *, 5)'
    """
    axis, *fixed = line
    indices = [str(index + base) for index in fixed]
    indices.insert(axis, "*")
    return f"({', '.join(indices)})"
