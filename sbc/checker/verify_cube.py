"""Check that Sarvate-Beam cubes exist:  python3 verify_cube.py FILE_OR_FOLDER...

An SBC(n) is an n×n×n array of nonnegative integers whose 3n² line sums are 0, 1, ..., 3n² − 1.
A line is the n cells that agree in two coordinates. Indices count from 0.

A certificate (docs/format.md) describes such an array by gadgets and sites. A gadget is a small
cube of order g, with weights [x, y, z, w] and a list of cells called its decomposition. A site is
three lists X, Y, Z of g points each, and sends the gadget's cell (x, y, z) to (X[x], Y[y], Z[z]).
Each site adds the weights of its gadget to the array, and its offset on the decomposition.

We build the array, add up its lines, and compare. That checks existence only, and not the proof.
The exit status is 0 if each file describes its cube, 1 if one does not, and 2 if one is unreadable.
"""

import json
import os
import re
import sys
from collections import Counter
from pathlib import Path
from typing import Any

if sys.version_info < (3, 9):  # noqa: UP036
    print("verify_cube.py needs Python 3.9 or later", file=sys.stderr)
    sys.exit(2)

Json = dict[str, Any]
Cube = Counter[tuple[int, int, int]]  # A cell that is absent holds 0.


class Untrue(Exception):
    """The certificate does not describe the cube that it claims."""


def require(condition: bool, message: str) -> None:
    if not condition:
        raise Untrue(message)


def natural(x: object) -> int:
    """x, if it is one of 0, 1, 2, ...: not 1.0 or true, nor −1, which would index from the end."""
    if type(x) is not int:
        raise TypeError(f"{x!r:.40} is not an integer")
    require(x >= 0, f"{x} is negative")
    return x


def sites(file: Json, n: int) -> list[tuple[Any, Any, Any]]:
    """(B, B, B) for each block B; or for a square L, the box (r, c, L[r][c]) for each r and c."""
    if "blocks" in file:
        return [(B, B, B) for B in file["blocks"]]
    L, m = file["latin_square"], len(file["latin_square"])
    require(m > 0 and n % m == 0 and all(len(row) == m for row in L), "the square does not fit")
    run = [range(i * n // m, (i + 1) * n // m) for i in range(m)]
    return [(run[r], run[c], run[natural(L[r][c])]) for r in range(m) for c in range(m)]


def build(file: Json, n: int) -> Cube:
    """The array that the file describes. Its entries are sums of natural numbers."""
    cube, places = Cube(), sites(file, n)
    require(len(places) == len(file["placement"]) == len(file["offsets"]), "unequal site tables")
    for s, (X, Y, Z) in enumerate(places):
        gadget, offset = file["gadgets"][natural(file["placement"][s])], file["offsets"][s]
        g = int(re.findall("[0-9]+", gadget["host"])[-1])  # as in K(g,g,g), K3xKg and Jg
        require(len(X) == g, f"site {s} has not {g} points")
        for x, y, z, w in gadget["weights"] + [[*cell, offset] for cell in gadget["decomposition"]]:
            cell = X[natural(x)], Y[natural(y)], Z[natural(z)]
            require(all(natural(i) < n for i in cell), f"site {s} leaves the cube")
            cube[cell] += natural(w)
    return cube


def is_sbc(cube: Cube, n: int) -> bool:
    """Whether 3n² − 1 of the lines have the sums 1, 2, ..., and so the last one has the sum 0."""
    sums: Counter[tuple[object, ...]] = Counter()
    for (x, y, z), entry in cube.items():
        for line in ("*", y, z), (x, "*", z), (x, y, "*"):
            sums[line] += entry
    positive = sorted(total for total in sums.values() if total > 0)
    return len(positive) == 3 * n * n - 1 and positive == list(range(1, 3 * n * n))


# The mathematics ends here. The rest reads the files and prints the verdicts.


def verify(path: Path) -> str:
    """The claim in this file, once it is found true."""
    if path.is_dir():
        raise ValueError("the folder has no cube")
    file = json.loads(path.read_bytes(), object_pairs_hook=without_repeats)
    if (file["format"], file["kind"], repr(file["version"])) != ("sarvate-beam", "cube", "1"):
        raise ValueError("not a certificate of a cube, in version 1")
    if "blocks" in file and "latin_square" in file:
        raise ValueError("both blocks and a square")
    n = natural(file["n"])
    claim = f"SBC({n}) exists, with line sums 0..{3 * n * n - 1}"
    require(file["claim"] == claim, f"the claim should read: {claim}")
    require(is_sbc(build(file, n), n), f"the line sums are not 0..{3 * n * n - 1}")
    return claim


def without_repeats(pairs: list[tuple[str, Any]]) -> Json:
    if len(dict(pairs)) < len(pairs):
        raise ValueError("a key is repeated")
    return dict(pairs)


def verdict(path: Path) -> tuple[int, str]:
    """The exit status for one file, and the reason."""
    try:
        return 0, f"{verify(path)} (existence only: the proof is not checked)"
    except (Untrue, IndexError) as error:
        return 1, f"FALSE: {error}"
    except KeyError as error:
        return 2, f"UNREADABLE: the key {error} is missing"
    except Exception as error:
        return 2, f"UNREADABLE: {str(error) or type(error).__name__}"


def files(name: str) -> list[Path]:
    """The cubes/*.json of a folder, or else its *.json, or else the name itself."""
    found = sorted(Path(name).glob("cubes/[!.]*.json")) or sorted(Path(name).glob("[!.]*.json"))
    return found or [Path(name)]


def main(names: list[str]) -> int:
    """The highest status of any file, after one line is printed for each."""
    if not names or names[0] in ("-h", "--help"):
        print("usage: python3 verify_cube.py FILE_OR_FOLDER...", file=sys.stderr)
        return 2
    worst = 0
    for path in [path for name in names for path in files(name)]:
        status, reason = verdict(path)
        print(f"{path}: {reason}".encode("unicode_escape").decode(), flush=True)  # one ASCII line
        worst = max(worst, status)
    return worst


if __name__ == "__main__":
    try:
        sys.exit(main(sys.argv[1:]))
    except OSError:  # such as a closed pipe, where Python would exit with 1
        os._exit(2)
