"""Check that Sarvate-Beam cubes exist by expanding them cell by cell; see docs/format.md."""

import argparse
import hashlib
import json
import os
import re
import sys
from collections import Counter
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any

FALSE, MALFORMED, FAILED = 1, 2, 3  # Exit statuses.
# A shape is a type, a pattern, [the items of a list], (the items of a row) or {an object's keys}.
HEADER = {"format": str, "version": int, "kind": str}
CITATION = {"path": r"[\w-][\w.-]*(/[\w-][\w.-]*)*", "sha256": str}
HOST = r"K\(([1-9]\d*),\1,\1\)|(K3xK|J)[1-9]\d*"
GADGET = {"host": HOST, "source": str, "weights": [(int,) * 4], "decomposition": [(int,) * 3]}
CUBE = HEADER | {"claim": str, "uses": [CITATION], "n": int, "case": str, "gadgets": [GADGET]}
KINDS = {"cube", "gadget", "design", "induction", "gluing", "multigraph", "shift", "refutation"}
KINDS |= {"latin-square", "triangulation", "field", "square", "parity", "exceptions"}
IGNORED = r"\..*|.*~|Thumbs\.db|desktop\.ini|__MACOSX"
SUCCESS = """verified: {} cube(s); least order {}, greatest order {}.
Checked: format, claim, entries >= 0, line sums 0..3n^2-1; in a bundle, orders, files and hashes.
Not checked: the proof (cases, gadgets, designs, citations, coverage), claims of other kinds."""


def need(condition: object, status: int, reason: str) -> None:
    if not condition:
        raise SystemExit(status, reason)  # Caught by recording(), so other files are still checked.


@contextmanager
def recording(path: Path, faults: list[tuple[int, str]]) -> Any:
    try:
        yield
    except SystemExit as refusal:
        faults.append((refusal.args[0], f"{path}: {refusal.args[1]}"))
    except (OSError, ValueError, RecursionError) as error:
        faults.append((MALFORMED, f"{path}: unreadable: {error}"))
    except Exception as error:
        faults.append((FAILED, f"{path}: the checker failed: {error!r}"))


def unique_keys(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    for key, count in Counter(key for key, _ in pairs).items():
        need(count == 1, MALFORMED, f"{key!a:.200} is repeated")
    return dict(pairs)


def check_values(value: Any, depth: int) -> None:
    if isinstance(value, dict | list):
        need(depth <= 5, MALFORMED, "nested more than 5 deep")
        for item in [*value, *value.values()] if isinstance(value, dict) else value:
            check_values(item, depth + 1)
    elif isinstance(value, str):
        need(re.fullmatch(r'(?!.*["\\:])[ -~]{1,1000}', value), MALFORMED, f"bad string {value!a}")
    else:
        need(type(value) is int and abs(value) < 2**53, MALFORMED, f"bad integer {value}")


def check_shape(value: Any, shape: Any, where: str) -> None:
    expected: Any = {type: shape, tuple: list}.get(type(shape), type(shape))
    need(type(value) is expected, MALFORMED, f"{where} is not of type {expected.__name__}")
    if isinstance(shape, str):
        need(re.fullmatch(shape, value), MALFORMED, f"{where} may not be {value}")
    elif isinstance(shape, dict):
        odd = sorted(value.keys() ^ shape.keys())
        need(not odd, MALFORMED, f"{where} has unknown or missing keys {odd}")
        for key in shape:
            check_shape(value[key], shape[key], f"{where}.{key}")
    elif isinstance(shape, list | tuple):
        items = shape * len(value) if isinstance(shape, list) else shape
        need(len(value) == len(items), MALFORMED, f"{where} must have {len(items)} entries")
        for i, item in enumerate(items):
            check_shape(value[i], item, f"{where}[{i}]")


def load(path: Path, kinds: set[str], max_order: int) -> Any:
    need(path.is_file(), MALFORMED, "no such regular file")
    need(path.stat().st_size <= max(10**9, 10 * max_order**2), MALFORMED, "over the size limit")
    content = json.loads(path.read_bytes(), object_pairs_hook=unique_keys)  # Detects the encoding.
    check_values(content, 1)
    need(type(content) is dict, MALFORMED, "not a JSON object")
    for key, allowed in (("format", ["sarvate-beam"]), ("version", [1]), ("kind", list(kinds))):
        need(content.get(key) in allowed, MALFORMED, f"unsupported {key} {content.get(key)!r}")
    return content


def expand(cube: Any) -> Counter[tuple[int, int, int]]:
    orders = [int(re.findall(r"\d+", gadget["host"])[-1]) for gadget in cube["gadgets"]]
    for gadget, g in zip(cube["gadgets"], orders, strict=True):
        for cell in gadget["weights"] + gadget["decomposition"]:
            need(all(0 <= x < g for x in cell[:3]), FALSE, f"cell {cell[:3]} is not in 0..{g - 1}")
    n, rows = cube["n"], cube.get("latin_square", cube.get("blocks"))
    m, sites = len(rows), (len(rows) if "blocks" in cube else len(rows) ** 2)
    for key in ("placement", "offsets"):
        need(len(cube[key]) == sites, FALSE, f"{key}: {len(cube[key])} entries for {sites} sites")
    cells: Counter[tuple[int, int, int]] = Counter()
    for s, index in enumerate(cube["placement"]):
        need(0 <= index < len(orders), FALSE, f"site {s}: there is no gadget {index}")
        g, gadget = orders[index], cube["gadgets"][index]
        if "blocks" in cube:
            xs = ys = zs = rows[s]
            need(len(xs) == g, FALSE, f"block {s} has {len(xs)} points, not {g}")
        else:
            r, c = divmod(s, m)
            need(n == m * g, FALSE, f"site {s}: n = {n} is not m * g = {m} * {g}")
            need(len(rows[r]) == m, FALSE, f"row {r} of the square does not have {m} symbols")
            xs, ys, zs = (range(k * g, k * g + g) for k in (r, c, rows[r][c]))
        need(all(0 <= z < n for z in zs), FALSE, f"site {s}: points {[*zs]} are not in 0..{n - 1}")
        for x, y, z, w in gadget["weights"]:
            cells[xs[x], ys[y], zs[z]] += w
        for x, y, z in gadget["decomposition"]:
            cells[xs[x], ys[y], zs[z]] += cube["offsets"][s]
    return cells


def check_cube(cube: Any, max_order: int) -> int:
    sites = "latin_square" if "latin_square" in cube else "blocks"
    check_shape(cube, CUBE | {sites: [[int]], "placement": [int], "offsets": [int]}, "cube")
    n, top = cube["n"], 3 * cube["n"] ** 2 - 1
    need(n <= max_order, MALFORMED, f"order {n} is over the limit {max_order}; see --max-order")
    need(n >= 2, FALSE, f"order {n} is less than 2")
    claim = f"SBC({n}) exists, with line sums 0..{top}"
    need(cube["claim"] == claim, FALSE, f"the claim is {cube['claim']!r}, not {claim!r}")
    sums: Counter[str] = Counter()
    for (x, y, z), w in expand(cube).items():
        need(w >= 0, FALSE, f"cell ({x}, {y}, {z}) has the negative entry {w}")
        for line in (f"(*, {y}, {z})", f"({x}, *, {z})", f"({x}, {y}, *)"):
            sums[line] += w
    seen: dict[int, str] = {}  # 3n^2 distinct sums within 0..3n^2-1 are exactly those numbers.
    for a, b in (divmod(i, n) for i in range(n * n)):
        for line in (f"(*, {a}, {b})", f"({a}, *, {b})", f"({a}, {b}, *)"):
            need((total := sums[line]) <= top, FALSE, f"line {line} has sum {total}, above {top}")
            need(total not in seen, FALSE, f"lines {seen.get(total)} and {line} have sum {total}")
            seen[total] = line
    return int(n)


def list_files(folder: Path) -> set[Path]:
    entries = {path for path in folder.iterdir() if not re.fullmatch(IGNORED, path.name)}
    folders = {path for path in entries if path.is_dir() and not path.is_symlink()}
    return (entries - folders).union(*map(list_files, folders))


def check_bundle(folder: Path, max_order: int, faults: list[tuple[int, str]]) -> list[int]:
    manifest = load(folder / "manifest.json", {"bundle"}, max_order)
    check_shape(manifest, HEADER | {"orders": [(int, int)], "files": [CITATION]}, "manifest")
    claimed: list[int] = []
    for first, last in manifest["orders"]:
        need(max(claimed, default=1) < first <= last, MALFORMED, f"bad range {first}..{last}")
        need(last <= max_order, MALFORMED, f"order {last} is over the limit {max_order}")
        claimed += range(first, last + 1)
    need(claimed, MALFORMED, "no order is claimed")
    listed = unique_keys([(entry["path"], entry["sha256"]) for entry in manifest["files"]])
    expected = {folder / p for p in [*listed, "manifest.json", "coverage.json", "coverage.md"]}
    present, orders = list_files(folder), []
    for path in sorted(present | expected):
        with recording(path, faults):
            need(path.name != "INCOMPLETE", FALSE, "left by a run that has not finished")
            need(not path.is_symlink(), FALSE, "is a symbolic link")
            need(path in present, FALSE, "missing, or behind a symbolic link")
            need(path in expected, FALSE, "stray file, not in the manifest")
            if wanted := listed.get(path.relative_to(folder).as_posix()):
                content = load(path, KINDS, max_order)
                orders += [check_cube(content, max_order)] if content["kind"] == "cube" else []
                text = json.dumps(content, sort_keys=True, separators=(",", ":"))
                digest = hashlib.sha256(text.encode()).hexdigest()
                need(digest == wanted, FALSE, f"the hash is {digest}, not the listed {wanted}")
    missing, extra = Counter(claimed) - Counter(orders), Counter(orders) - Counter(claimed)
    need(not missing, FALSE, f"no verified cube for the orders {sorted(missing)}")
    need(not extra, FALSE, f"doubled or unclaimed orders {sorted(extra)}")
    return orders


def main(argv: list[str]) -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--max-order", type=int, default=10_000, metavar="M")
    parser.add_argument("paths", nargs="+", metavar="PATH", help="a bundle or a cube certificate")
    args = parser.parse_args(argv)
    faults: list[tuple[int, str]] = []
    orders: list[int] = []
    for name in args.paths:
        path, limit = Path(name), args.max_order
        with recording(path / "manifest.json" if os.path.isdir(name) else path, faults):
            if os.path.isdir(name):
                orders += check_bundle(path, limit, faults)
            else:
                orders.append(check_cube(load(path, {"cube"}, limit), limit))
    errors = "\n".join(message for _, message in faults)
    report = errors or SUCCESS.format(len(orders), min(orders), max(orders))
    with suppress(OSError):  # A closed pipe does not change the verdict.
        print(report, file=sys.stderr if faults else sys.stdout, flush=True)
    return max((status for status, _ in faults), default=0)


if __name__ == "__main__":
    os._exit(main(sys.argv[1:]))  # Unlike sys.exit, this does not flush into a closed pipe again.
