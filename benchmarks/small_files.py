"""Small files that invite much work, and the same at ten times the size, for both verifiers."""

import json
import subprocess
import sys
from collections.abc import Callable
from functools import partial
from hashlib import sha256
from pathlib import Path
from tempfile import TemporaryDirectory
from time import perf_counter
from typing import Any

from tabulate import tabulate

from sbc.checker import standalone

HEADER = {"format": "sarvate-beam", "version": 1}
VERIFIERS = (
    [sys.executable, "-m", "sbc", "check"],
    [sys.executable, "-I", "-S", standalone.__file__],
)


def save(path: Path, kind: str, **body: Any) -> str:
    text = json.dumps({**HEADER, "kind": kind, **body}, sort_keys=True, separators=(",", ":"))
    path.write_text(text)
    return sha256(text.encode()).hexdigest()


def crowded_cube(n: int, count: int, path: Path, scale: int) -> None:
    count *= scale
    gadget = {"host": "K(1,1,1)", "source": "supplied", "weights": []}
    save(
        path,
        "cube",
        claim=f"SBC({n}) exists, with line sums 0..{3 * n * n - 1}",
        uses=[],
        n=n,
        case="other-design",
        gadgets=[{**gadget, "decomposition": [[0, 0, 0]] * count}],
        blocks=[[0]] * count,
        placement=[0] * count,
        offsets=[0] * count,
    )


def circles(path: Path, scale: int) -> None:
    path.mkdir()
    files = []
    for name in (f"{i}.json" for i in range(8000 * scale)):
        claim, uses = "a 2x2 square has line sums 0..3", [{"path": name, "sha256": "0"}]
        cells = [[1, 0, 1], [1, 1, 2]]
        digest = save(path / name, "square", claim=claim, uses=uses, n=2, cells=cells)
        files.append({"path": name, "sha256": digest})
    save(path / "manifest.json", "bundle", orders=[[2, 2]], files=files)


def hubs(path: Path, scale: int) -> None:
    edges = [[0, 1], [1, 2], *([v % 3, v] for v in range(3, 3 + 90_000 * scale))]
    claim = f"Delta_0(G[{len(edges) + 1} vertices, {len(edges)} edges]) is empty"
    witnesses = [[edge, [0, 1], [1, 2]] for edge in edges]
    save(path, "refutation", claim=claim, uses=[], host=edges, witnesses=witnesses)


FILES: dict[str, Callable[[Path, int], None]] = {
    "a cube of order 2, with 30,000 blocks and as many cells": partial(crowded_cube, 2, 30_000),
    "the same with 10,000, claiming order 10,000": partial(crowded_cube, 10_000, 10_000),
    "a bundle of 8,000 files that each cite themselves": circles,
    "a refutation on a path with 90,000 pendant edges": hubs,
}


def verdict(command: list[str], path: Path) -> str:
    start = perf_counter()
    status = subprocess.run([*command, path], capture_output=True).returncode
    return f"{perf_counter() - start:.1f} s ({status})"


def main() -> None:
    rows = []
    for name, write in FILES.items():
        with TemporaryDirectory() as scratch:
            paths = [Path(scratch, str(scale)) for scale in (1, 10)]
            for path in paths:
                write(path, int(path.name))
            rows.append(
                [name, *(verdict(command, path) for command in VERIFIERS for path in paths)]
            )
    print(tabulate(rows, ("file", "checker", "× 10", "standalone", "× 10"), "github"))


if __name__ == "__main__":
    main()
