"""Files for the standalone verifier's tests, built from docs/format.md alone."""

import contextlib
import hashlib
import io
import json
import runpy
import sys
from itertools import product
from math import comb, lcm
from pathlib import Path

SCRIPT = Path(__file__).parents[2] / "sbc" / "checker" / "standalone.py"
COMMAND = [sys.executable, "-I", "-S", str(SCRIPT)]
MUST_PASS, MUST_FAIL = (
    Path(__file__).parents[1] / "checker" / x for x in ("must-pass", "must-fail")
)
main = runpy.run_path(str(SCRIPT))["main"]

HEADER = {"format": "sarvate-beam", "version": 1}
WEIGHTS = [[0, 0, 1, 2], [0, 1, 1, 1], [1, 0, 0, 6], [1, 0, 1, 5], [1, 1, 0, 4], [1, 1, 1, 4]]
GADGET = {
    "host": "K(2,2,2)",
    "source": "introduction",
    "weights": WEIGHTS,
    "decomposition": [[0, 0, 0], [0, 1, 1], [1, 0, 1], [1, 1, 0]],
}
OTHER = HEADER | {
    "kind": "gadget",
    "claim": "K(2,2,2) has a gadget, with edge sums 0..11",
    "uses": [],
    "gadget": GADGET,
}


def cube(n, **keys):
    claim = f"SBC({n}) exists, with line sums 0..{3 * n * n - 1}"
    return HEADER | {"kind": "cube", "claim": claim, "uses": [], "n": n, "gadgets": [GADGET]} | keys


TWO = cube(2, case="explicit", blocks=[[0, 1]], placement=[0], offsets=[0])
FOUR = cube(
    4, case="product", latin_square=[[0, 1], [1, 0]], placement=[0] * 4, offsets=[0, 12, 24, 36]
)


def with_gadget(**keys):
    return TWO | {"gadgets": [GADGET | keys]}


def write(path, content):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(content if isinstance(content, bytes) else json.dumps(content).encode())
    return path


def cite(path, content):
    text = json.dumps(content, sort_keys=True, separators=(",", ":"))
    return {"path": path, "sha256": hashlib.sha256(text.encode()).hexdigest()}


def make_bundle(folder, extra=(), **keys):
    contents = {"cubes/2.json": TWO, "cubes/4.json": FOUR, "gadget.json": OTHER} | dict(extra)
    for name, content in contents.items():
        write(folder / name, content)
    files = [cite(name, content) for name, content in contents.items()]
    manifest = HEADER | {"kind": "bundle", "orders": [[2, 2], [4, 4]], "files": files}
    write(folder / "manifest.json", manifest | keys)
    write(folder / "coverage.json", b"not read")
    write(folder / "coverage.md", b"not read")
    return folder


def expect(status, reason, *argv):
    """Run the verifier, check its status and that it gives this reason, and return all it said."""
    out, err = io.StringIO(), io.StringIO()
    with contextlib.redirect_stdout(out), contextlib.redirect_stderr(err):
        actual = main([str(arg) for arg in argv])
    said, silent = (each.getvalue() for each in ((err, out) if status else (out, err)))
    assert (actual, silent) == (status, ""), said
    assert reason in said, said
    return said


def bundle_of(folder, contents, **keys):
    """A bundle of just these certificates."""
    named = {f"{i:04}.json": content for i, content in enumerate(contents)}
    for name, content in named.items():
        write(folder / name, content)
    files = [cite(name, content) for name, content in named.items()]
    write(folder / "manifest.json", HEADER | {"kind": "bundle", "files": files} | keys)
    write(folder / "coverage.json", b"not read")
    write(folder / "coverage.md", b"not read")
    return folder


def hypercubes(folder, contents, dimensions, orders, not_known=()):
    keys = {"dimensions": dimensions, "orders": orders, "not_known": not_known}
    return bundle_of(folder, contents, theorem="hypercubes", **keys)


def piece(host, weights=(), cover=(), start=0):
    return {"host": host, "start": start, "weights": list(weights), "cover": list(cover)}


def system(v, pieces, blocks, placement=(0,), offsets=(0,)):
    claim = f"SBTS({v}) exists, with pair sums 0..{comb(v, 2) - 1}"
    keys = {"pieces": pieces, "blocks": blocks, "placement": placement, "offsets": offsets}
    return (
        HEADER
        | {"kind": "triple-system", "claim": claim, "uses": [], "case": "table", "v": v}
        | keys
    )


TRIPLES = [[0, 2, 4, 1], [0, 3, 4, 2], [1, 2, 3, 2], [1, 2, 4, 3], [1, 3, 4, 5], [2, 3, 4, 2]]
FIVE = system(5, [piece("K5", TRIPLES)], [[0, 1, 2, 3, 4]])


def labelling(group, shifts, f, g):
    claim = f"SBH({len(shifts)}, n) exists for every multiple n of {lcm(*group)}"
    keys = {"group": group, "shifts": shifts, "f": f, "g": g}
    return HEADER | {"kind": "labelling", "claim": claim, "uses": [], "case": "search"} | keys


def whole_group(*group):
    """The shifts are all the elements, and f = d g."""
    shifts = [list(u) for u in product(*map(range, group))]
    g = list(range(len(shifts)))
    return labelling(list(group), shifts, [len(g) * x for x in g], g)


def doubling(d):
    group, shifts, f, g = [], [[]], [0], [0]
    for e in range(1, d):
        size, half = len(f), (e + 1) * len(f) // 2
        group, shifts = [*group, 2], [*([*a, 0] for a in shifts), [*shifts[-1], 1]]
        f = [x + t * (half + size) for x in f for t in (0, 1)]
        g = [x + t * half for x in g for t in (0, 1)]
    return labelling(group, shifts, f, g)


SQUARE = labelling([2], [[0], [1]], [0, 2], [0, 1])


def short_doubling(d):
    """The certificate of kind `doubling` for the labelling doubling(d)."""
    claim = f"SBH({d}, n) exists for every multiple n of 2"
    steps = [[e + 3, e + 1] for e in range(1, d)]
    return HEADER | {"kind": "doubling", "claim": claim, "uses": [], "steps": steps}
