"""Saying what a cube is, or why it is no Sarvate-Beam cube."""

import numpy as np
from numpy.typing import NDArray

from sbc.formats.cubes.entries import Entries, cube_name
from sbc.formats.sums import Verdict, listing


def judge(cube: Entries, start: int | None = None) -> Verdict:
    """The verdict. With `start` the sums must begin there, and without it at any a ≥ 0."""
    if not cube.count:
        return Verdict(False, "not a Sarvate-Beam cube: every cell is a hole", [])
    d, n, a = cube.d, cube.n, cube.best_run[0] if start is None else start
    name, notes = f"an {cube_name(d, n, a)}", list[str]()
    if cube.is_absent.any():
        host, notes = host_of(cube)
        name = f"a holey cube in Delta_{a}({host})"
    elif len(cube.holes):
        notes.append("Every line has a filled cell, so the holes count as 0.")
    verdict = cube.verdict(name, a)
    if not verdict.ok:
        if (d, n) == (3, 1):
            notes.append("No SBC(1) exists: its three lines are the same cell.")
        elif d % 2 == 0 and n % 2 == 1:
            why = f"the {d} directions cannot share the total equally"
            notes.append(f"No SBH({d}, {n}) exists: {why}.")
        axes = "(layer, row, column)" if d == 3 else f"{d} indices"
        notes.append(f"Positions are {axes}, from {cube.base}; * runs along a line.")
    elif cube.printed:
        notes.append(f"The {len(cube.printed)} sums in the margins are right.")
    return verdict._replace(details=verdict.details + notes)


def host_of(cube: Entries) -> tuple[str, list[str]]:
    """The host's name, and notes. K(n,n,n) less n disjoint triangles is K3×Kn; less n − 1, Jn."""
    n, triangles = cube.n, absent_triangles(cube.is_absent)
    if len(triangles) < n - 1:
        jk, ik, ij = ~cube.is_absent
        used = (ij.any(1) | ik.any(1), ij.any(0) | jk.any(1), ik.any(0) | jk.any(0))
        shown = listing(cube.place_name, np.argwhere(cube.is_absent))
        note = f"The host is K({n},{n},{n}) less the lines that are all holes: {shown}."
        return f"G[{np.sum(used)} vertices, {cube.count} edges]", [note]
    diagonal = all(i == j == k for i, j, k in triangles)
    notes = [] if diagonal else ["The host has that name once rows and columns are reordered."]
    if len(triangles) == n:
        return f"K3xK{n}", notes
    mark = tuple(cube.base + sum(range(n)) - sum(taken) for taken in zip(*triangles, strict=True))
    return f"J{n}", [*notes, f"The marked point is {mark[0] if diagonal else mark}."]


def absent_triangles(absent: NDArray[np.bool_]) -> list[tuple[int, int, int]]:
    """The absent edges as disjoint triangles (i, j, k); none if they are anything else."""
    jk, ik, ij = absent
    paths = [(int(i), int(j), int(jk[j].argmax())) for i, j in np.argwhere(ij)]
    closed = all(jk[j, k] and ik[i, k] for i, j, k in paths)
    disjoint = all(len(set(points)) == len(paths) for points in zip(*paths, strict=True))
    return paths if closed and disjoint and absent.sum() == 3 * len(paths) else []
