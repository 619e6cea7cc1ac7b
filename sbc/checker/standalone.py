"""Check that Sarvate-Beam cubes exist, given certificates as in docs/format.md. Ignore the proof,
expand each cube cell by cell, and test the definition: entries >= 0, line sums 0..3n^2-1."""

import argparse
import hashlib
import json
import os
import re
import sys
from contextlib import contextmanager
from pathlib import Path
from typing import Any

FALSE, MALFORMED, FAILED = 1, 2, 3  # Exit statuses.
TEXT = r'(?!.*["\\:])[ -~]{1,1000}'
HOST = r"K\(([1-9]\d*),\1,\1\)|(K3xK|J)[1-9]\d*"
HEADER = {"format": "sarvate-beam", "version": int, "kind": "cube"}
CITATION = {"path": r"[\w-][\w.-]*(/[\w-][\w.-]*)*", "sha256": TEXT}
GADGET = {"host": HOST, "source": TEXT, "weights": [(int,) * 4], "decomposition": [(int,) * 3]}
CUBE = HEADER | {"claim": TEXT, "uses": [CITATION], "n": int, "case": TEXT, "gadgets": [GADGET]}
MANIFEST = HEADER | {"kind": "bundle", "orders": [(int, int)], "files": [CITATION]}
IGNORED = r"\..*|.*~|Thumbs\.db|desktop\.ini|__MACOSX"
SUCCESS = """verified: {} cube(s); SBC(n) exists for every n in {}.
Checked: each cube's format, claim, entries >= 0, line sums; a bundle's orders, files and hashes.
Not checked: the proof (cases, gadgets, designs, citations), coverage, what other kinds contain."""


class Refusal(Exception):
    """The input is not verified. The arguments are the exit status and the reason."""


def need(condition: object, status: int, reason: str) -> None:
    if not condition:
        raise Refusal(status, reason)


@contextmanager
def recording(path: Path, faults: list[tuple[int, str]]) -> Any:
    """Turn any exception into a (status, message) in faults, so that other files are checked."""
    try:
        yield
    except Refusal as refusal:
        faults.append((refusal.args[0], f"{path}: {refusal.args[1]}"))
    except (OSError, ValueError, RecursionError) as error:
        faults.append((MALFORMED, f"{path}: unreadable: {error}"))
    except Exception as error:
        faults.append((FAILED, f"{path}: the checker failed: {error!r}"))


def unique_keys(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    need(len(dict(pairs)) == len(pairs), MALFORMED, "a key or a listed path is repeated")
    return dict(pairs)


def load(path: Path, max_order: int) -> Any:
    need(path.is_file(), MALFORMED, "no such regular file")
    need(path.stat().st_size <= max(10**9, 10 * max_order**2), MALFORMED, "over the size limit")
    content = json.loads(path.read_bytes(), object_pairs_hook=unique_keys)  # Detects the encoding.
    need(type(content) is dict and content.get("version") == 1, MALFORMED, "not of version 1")
    return content


def check_shape(value: Any, shape: Any, where: str) -> None:
    """A shape is int, a string's pattern, {key: shape}, [shape] for a list, or (int, ..., int)."""
    if shape is int and type(value) is int and abs(value) < 2**53:
        return
    if type(shape) is str and type(value) is str and re.fullmatch(TEXT, value):
        need(re.fullmatch(shape, value), MALFORMED, f"{where} may not be {value}")
    elif type(shape) is dict and type(value) is dict:
        need(value.keys() == shape.keys(), MALFORMED, f"{where} must have the keys {[*shape]}")
        for key in shape:
            check_shape(value[key], shape[key], key)
    elif type(shape) in (list, tuple) and type(value) is list:
        need(type(shape) is list or len(value) == len(shape), MALFORMED, f"bad length in {where}")
        for item in value:
            check_shape(item, shape[0], where)
    else:
        raise Refusal(MALFORMED, f"bad value in {where}: {value!a:.200}")


def list_sites(cube: Any) -> list[Any]:
    """Give (gadget, offset, xs, ys, zs) for each site: (x, y, z) goes to (xs[x], ys[y], zs[z])."""
    orders = [int(re.findall(r"\d+", gadget["host"])[-1]) for gadget in cube["gadgets"]]
    for gadget, g in zip(cube["gadgets"], orders, strict=True):
        cells = [(x, y, z) for x, y, z, w in gadget["weights"]]
        need(len(set(cells)) == len(cells), FALSE, "a cell is listed twice in weights")
        need(all(w >= 0 for x, y, z, w in gadget["weights"]), FALSE, "a weight is negative")
        for cell in cells + gadget["decomposition"]:
            need(all(0 <= x < g for x in cell), FALSE, f"cell {[*cell]} is not in 0..{g - 1}")
    n, rows = cube["n"], cube.get("latin_square", cube.get("blocks"))
    m, count = len(rows), (len(rows) if "blocks" in cube else len(rows) ** 2)
    need(len(cube["placement"]) == len(cube["offsets"]) == count, FALSE, "unequal site tables")
    need(all(offset >= 0 for offset in cube["offsets"]), FALSE, "an offset is negative")
    sites = []
    for s, index in enumerate(cube["placement"]):
        need(0 <= index < len(orders), FALSE, f"site {s}: there is no gadget {index}")
        g = orders[index]
        if "blocks" in cube:
            xs = ys = zs = rows[s]
            need(len(xs) == g, FALSE, f"block {s} has {len(xs)} points, not {g}")
            need(all(0 <= x < n for x in xs), FALSE, f"block {s} is not within 0..{n - 1}")
        else:
            r, c = divmod(s, m)
            need(n == m * g, FALSE, f"site {s}: n = {n} is not m * g = {m} * {g}")
            need(len(rows[r]) == m and 0 <= rows[r][c] < m, FALSE, f"bad row {r} of the square")
            xs, ys, zs = (range(k * g, k * g + g) for k in (r, c, rows[r][c]))
        sites.append((cube["gadgets"][index], cube["offsets"][s], xs, ys, zs))
    return sites


def check_cube(cube: Any, max_order: int) -> int:
    """Refuse the certificate unless it expands to an SBC(n). Return n."""
    table = "latin_square" if "latin_square" in cube else "blocks"
    check_shape(cube, CUBE | {table: [[int]], "placement": [int], "offsets": [int]}, "a cube")
    n, top = cube["n"], 3 * cube["n"] ** 2 - 1
    need(n <= max_order, MALFORMED, f"order {n} is over the limit {max_order}; see --max-order")
    need(n >= 2, FALSE, f"order {n} is less than 2")
    need(cube["claim"] == f"SBC({n}) exists, with line sums 0..{top}", FALSE, "wrong claim")
    sites = list_sites(cube)  # Weights and offsets are now >= 0, so entries, their sums, are too.
    terms = sum(len(gadget["weights"]) + len(gadget["decomposition"]) for gadget, *_ in sites)
    need(3 * terms >= top, FALSE, f"the sites cannot touch {top} lines")  # Before allocating.
    xy, xz, yz = ([[0] * n for _ in range(n)] for _ in range(3))  # xy[i][j] sums line (i, j, *).
    for gadget, offset, xs, ys, zs in sites:
        shifts = [(x, y, z, offset) for x, y, z in gadget["decomposition"]]
        for x, y, z, w in gadget["weights"] + shifts:
            i, j, k = xs[x], ys[y], zs[z]  # Adding w to this cell adds w to its three lines.
            xy[i][j] += w
            xz[i][k] += w
            yz[j][k] += w
    for i, total in enumerate(sorted(total for row in xy + xz + yz for total in row)):
        if total != i:
            raise Refusal(FALSE, f"line sums are not 0..{top}: sorted, place {i} holds {total}")
    return int(n)


def list_files(folder: Path) -> set[Path]:
    entries = {path for path in folder.iterdir() if not re.fullmatch(IGNORED, path.name)}
    folders = {path for path in entries if path.is_dir() and not path.is_symlink()}
    return (entries - folders).union(*map(list_files, folders))


def check_bundle(folder: Path, max_order: int, faults: list[tuple[int, str]]) -> list[int]:
    """Check rules 1 to 4 of a bundle, recording each bad file. Return the orders of its cubes."""
    present, orders = list_files(folder), []
    is_begun = folder / "INCOMPLETE" in present and folder / "manifest.json" not in present
    need(not is_begun, FALSE, "incomplete: the run has not finished")
    manifest = load(folder / "manifest.json", max_order)
    check_shape(manifest, MANIFEST, "a manifest")
    need(manifest["orders"], MALFORMED, "no order is claimed")
    claimed: list[int] = []
    for first, last in manifest["orders"]:
        need(max(claimed, default=1) < first <= last, MALFORMED, f"bad range {first}..{last}")
        need(last <= max_order, MALFORMED, f"order {last} is over the limit {max_order}")
        claimed += range(first, last + 1)
    hashes = unique_keys([(entry["path"], entry["sha256"]) for entry in manifest["files"]])
    expected = {folder / p for p in [*hashes, "manifest.json", "coverage.json", "coverage.md"]}
    for path in sorted(present | expected):
        with recording(path, faults):
            need(path.name != "INCOMPLETE", FALSE, "incomplete: the run has not finished")
            need(path in present and not path.is_symlink(), FALSE, "missing, or a symbolic link")
            need(path in expected, FALSE, "stray file, not in the manifest")
            if listed := hashes.get(path.relative_to(folder).as_posix()):
                content = load(path, max_order)
                orders += [check_cube(content, max_order)] if content.get("kind") == "cube" else []
                text = json.dumps(content, sort_keys=True, separators=(",", ":"))
                need(hashlib.sha256(text.encode()).hexdigest() == listed, FALSE, "wrong hash")
    odd = sorted(n for n in {*claimed, *orders} if orders.count(n) != claimed.count(n))
    need(not odd, FALSE, f"unverified, doubled or unclaimed orders {odd}")
    return orders


def main(argv: list[str]) -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--max-order", type=int, default=10_000, metavar="M")
    parser.add_argument("paths", nargs="+", metavar="PATH", help="a bundle or a cube certificate")
    args = parser.parse_args(argv)
    faults, orders = list[tuple[int, str]](), list[int]()
    for name in args.paths:
        with recording(Path(name), faults):
            need(sys.stdout, FAILED, "cannot write the verdict: there is no standard output")
            if os.path.isdir(name):
                orders += check_bundle(Path(name), args.max_order, faults)
            else:
                orders.append(check_cube(load(Path(name), args.max_order), args.max_order))
    ns = sorted(set(orders))
    span = f"{ns[0]}..{ns[-1]}" if ns and ns[-1] - ns[0] == len(ns) - 1 else f"the list {ns}"
    report = "\n".join(text for _, text in faults) if faults else SUCCESS.format(len(orders), span)
    stream = sys.stderr if faults else sys.stdout
    try:
        print(report, file=stream, flush=True)
    except OSError as error:
        os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())  # Python flushes again at exit.
        if not isinstance(error, BrokenPipeError):  # A closed pipe does not change the verdict.
            print(f"cannot write the verdict: {error}", file=sys.stderr)
            return FAILED
    return max((status for status, _ in faults), default=0)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
