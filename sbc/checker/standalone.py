"""Check that Sarvate-Beam cubes, triple systems and hypercubes exist, given certificates as in
docs/format.md. Ignore the proof: build the entries, add them up, and compare with 0, 1, 2, ..."""

import argparse
import hashlib
import json
import os
import re
import sys
from contextlib import contextmanager
from itertools import chain, combinations, count, pairwise, product
from math import comb, lcm, prod
from pathlib import Path
from typing import Any as Json  # What a file holds. Its shape is checked before it is used.

Finding = tuple[str, Json]  # A sentence of the verdict, and the n or (d, n) that it is about.
FALSE, MALFORMED, FAILED = 1, 2, 3  # Exit statuses.
FAN = [[0, 1, 2, 3], [0, 4, 5, 6], [1, 4, 7, 8], [2, 4, 9, 10], [3, 4, 11, 12]]
HOSTS: Json = {"fan": FAN, "2K5": [[0, 1, 2, 3, 4], [5, 6, 7, 8, 9]]}
TEXT = r'(?!.*["\\:])[ -~]{1,1000}'
HOST = r"K\(([1-9]\d*),\1,\1\)|(K3xK|J)[1-9]\d*"
CITATION = {"path": r"[\w-][\w.-]*(/[\w-][\w.-]*)*", "sha256": TEXT}
WEIGHTS = [(int, int, int, int)]
GADGET = {"host": HOST, "source": TEXT, "weights": WEIGHTS, "decomposition": [(int, int, int)]}
PIECE = {"host": r"K(?!1$)[1-9]\d*|2K5|fan", "start": int, "weights": WEIGHTS, "cover": WEIGHTS}
HEADER = {"format": "sarvate-beam", "version": int, "kind": TEXT}
COMMON = HEADER | {"claim": TEXT, "uses": [CITATION], "case": TEXT}
CUBE = COMMON | {"n": int, "gadgets": [GADGET], "placement": [int], "offsets": [int]}
SYSTEM = COMMON | {"v": int, "pieces": [PIECE], "placement": [int], "offsets": [int]}
LABELLING = COMMON | {"group": [int], "shifts": [[int]], "f": [int], "g": [int]}
MANIFEST = HEADER | {"kind": "bundle", "orders": [(int, int)], "files": [CITATION]}
CELLS = {"theorem": "hypercubes", "dimensions": [(int, int)], "not_known": [(int, int)]}
IGNORED = r"(?s)\..*|.*~|Thumbs\.db|desktop\.ini|__MACOSX|.*[:\uf03a]Zone\.Identifier"


class Refusal(Exception):
    """The input is not verified. The arguments are the exit status and the reason."""


def need(condition: object, reason: str, status: int = FALSE) -> None:
    """Refuse the input unless the condition holds."""
    if not condition:
        raise Refusal(status, reason)


def check_consecutive(sums: list[int], name: str) -> None:
    """The definition, for all three kinds: the sums, once sorted, are 0, 1, 2, ..."""
    for i, total in enumerate(sorted(sums)):
        if total != i:
            raise Refusal(FALSE, f"{name} are not 0..{len(sums) - 1}: place {i} holds {total}")


def check_counts(content: Json, n: int, top: int, parts: Json, key: str, max_order: int) -> None:
    """Refuse what counting shows to be false or too large. The parts are gadgets or pieces."""
    need(n <= max_order, f"order {n} is over the limit {max_order}; see --max-order", MALFORMED)
    for b, block in enumerate(content.get("blocks", [])):
        need(2 <= len(block) == len(set(block)) and max(block) < n, f"bad points in block {b}")
    pairs = sum(comb(len(block), 2) for block in content.get("blocks", []))
    need("blocks" not in content or pairs == comb(n, 2), f"{pairs} pairs in blocks, not C({n}, 2)")
    need(len(content["placement"]) == len(content["offsets"]), "unequal site tables")
    need(all(p < len(parts) for p in content["placement"]), "a placement is out of range")
    terms = sum(len(parts[p]["weights"]) + len(parts[p][key]) for p in content["placement"])
    need(3 * terms >= top, f"{terms} terms cannot make {top} positive sums")
    limit = 1000 * max_order + 20 * len(json.dumps(content))
    need(terms <= limit, f"{terms} terms are over the limit {limit}; see --max-order", MALFORMED)


def cube_entries(cube: Json) -> Json:
    """Yield (cell, weight >= 0). A site sends its gadget's (x, y, z) to (xs[x], ys[y], zs[z])."""
    orders = [int(re.findall(r"\d+", gadget["host"])[-1]) for gadget in cube["gadgets"]]
    for gadget, g in zip(cube["gadgets"], orders, strict=True):
        for cells in ([entry[:3] for entry in gadget["weights"]], gadget["decomposition"]):
            need(len(set(map(tuple, cells))) == len(cells), "a cell is listed twice")
            need(all(max(cell) < g for cell in cells), f"a cell is not within 0..{g - 1}")
    sites = [(block, block, block) for block in cube.get("blocks", [])]
    if square := cube.get("latin_square"):
        m, g = len(square), cube["n"] // len(square)
        need(cube["n"] == m * g and all(len(row) == m > max(row) for row in square), "bad square")
        runs = [range(r * g, r * g + g) for r in range(m)]
        sites = [(runs[r], runs[c], runs[square[r][c]]) for r in range(m) for c in range(m)]
    need(len(sites) == len(cube["placement"]), "unequal site tables")
    for s, (xs, ys, zs) in enumerate(sites):
        gadget, g = cube["gadgets"][cube["placement"][s]], orders[cube["placement"][s]]
        need(len(xs) == g, f"site {s} has {len(xs)} points, not {g}")
        shifts = [[x, y, z, cube["offsets"][s]] for x, y, z in gadget["decomposition"]]
        for x, y, z, w in gadget["weights"] + shifts:
            yield (xs[x], ys[y], zs[z]), w


def check_cube(cube: Json, max_order: int) -> Finding:
    """Refuse the certificate unless it expands to an SBC(n)."""
    table = "latin_square" if "latin_square" in cube else "blocks"
    need((least := check_shape(cube, CUBE | {table: [[int]]})) >= 0, f"{least} is negative")
    n, top = cube["n"], 3 * cube["n"] ** 2 - 1
    check_counts(cube, n, top, cube["gadgets"], "decomposition", max_order)
    need(n >= 2 and cube["claim"] == f"SBC({n}) exists, with line sums 0..{top}", "wrong claim")
    xy, xz, yz = ([[0] * n for _ in range(n)] for _ in range(3))  # xy[x][y] sums line (x, y, *).
    for (x, y, z), w in cube_entries(cube):
        xy[x][y] += w
        xz[x][z] += w
        yz[y][z] += w
    check_consecutive(list(chain(*xy, *xz, *yz)), "line sums")
    return "verified: {} cube(s); SBC(n) exists for every n in {}.", n


def check_system(system: Json, max_order: int) -> Finding:
    """Refuse unless this expands to an SBTS(v). Each site adds weights + k * cover of its piece."""
    need((least := check_shape(system, SYSTEM | {"blocks": [[int]]})) >= 0, f"{least} is negative")
    v, top = system["v"], comb(system["v"], 2) - 1
    check_counts(system, v, top, system["pieces"], "cover", max_order)
    need(v >= 5 and system["claim"] == f"SBTS({v}) exists, with pair sums 0..{top}", "wrong claim")
    sums = [[0] * v for _ in range(v)]  # The pair {x, y} has the sum sums[x][y] + sums[y][x].
    blocks = iter(system["blocks"])
    for s, offset in enumerate(system["offsets"]):
        piece = system["pieces"][system["placement"][s]]
        host = HOSTS.get(piece["host"]) or [range(min(int(piece["host"][1:]), v + 1))]
        own: Json = [next(blocks, []) for _ in host]  # The site takes as many as its host has.
        image = dict(zip(chain(*host), chain(*own), strict=False))
        need(own == [[image.get(x) for x in block] for block in host], f"site {s} does not fit")
        fold = sum(w for *triangle, w in piece["cover"] if {0, 1} <= set(triangle))  # Its lambda.
        k = (offset - piece["start"]) // fold if fold else 0
        need(k >= 0 and offset == piece["start"] + k * fold, f"site {s}: bad offset {offset}")
        for entries, times in ((piece["weights"], 1), (piece["cover"], k)):
            need(len({frozenset(e[:3]) for e in entries}) == len(entries), "a triangle is repeated")
            for *triangle, w in entries:
                for x, y in combinations(triangle, 2):
                    need(x != y and any(x in b and y in b for b in host), f"no edge {x}, {y}")
                    sums[image[x]][image[y]] += times * w
    need(next(blocks, None) is None, "a block is left over")
    check_consecutive([sums[x][y] + sums[y][x] for x, y in combinations(range(v), 2)], "pair sums")
    return "verified: {} triple system(s); SBTS(v) exists for every v in {}.", v


def check_labelling(labelling: Json, max_order: int) -> Finding:
    """Refuse the certificate unless it expands to an SBH(d, period), or is too large to expand."""
    need((least := check_shape(labelling, LABELLING)) >= 0, f"{least} is negative")
    group, shifts, f, g = (labelling[key] for key in ("group", "shifts", "f", "g"))
    need(0 < len(group) < 64 and min(group) >= 2 and len(f) == len(g) == prod(group), "bad U, f, g")
    f, g = (dict(zip(product(*map(range, group)), values, strict=True)) for values in (f, g))
    d, n, moduli = len(shifts), lcm(*group), list(enumerate(group))
    need(d >= 2 and all(tuple(a) in f for a in shifts), "the shifts are not 2 or more points of U")
    need(labelling["claim"] == f"SBH({d}, n) exists for every multiple n of {n}", "wrong claim")
    if d * len(f) <= 100 * max_order:  # A quick test, which can only refuse.
        sums = [f[u] + g[tuple((u[j] + a[j]) % m for j, m in moduli)] for u in f for a in shifts]
        check_consecutive(sums, "the sums f(u) + g(u + a)")
    if d * n ** (d - 1) > 100_000:  # Its number of lines.
        return "left out: {} hypercube(s), too large to expand: (d, n) in {}.", (d, n)
    raised = {u: count(f[u], d * len(f)) for u in f}  # f(u) + k d |U| for k = 0, 1, ...
    lines = {(i, rest): 0 for i in range(d) for rest in product(range(n), repeat=d - 1)}
    for head, residue in product(product(range(n), repeat=d - 1), (0, 1)):  # Other cells hold 0.
        x = (*head, (residue - sum(head)) % n)
        phi = tuple(sum(x[i] * shifts[i][j] for i in range(d)) % m for j, m in moduli)
        w = g[phi] if residue else next(raised[phi])
        for i in range(d):
            lines[i, x[:i] + x[i + 1 :]] += w  # The line through x along coordinate i.
    need(all(next(raised[u]) > f[u] for u in f), "the shifts' differences do not generate U")
    check_consecutive(list(lines.values()), "line sums")
    return "verified: {} hypercube(s); SBH(d, n) exists for every (d, n) in {}.", (d, n)


def check_shape(value: Json, shape: Json, where: str = "the file") -> int:
    """A shape is int, a pattern, {key: shape}, [shape] or a tuple. Return min(0, each number)."""
    if shape is int and type(value) is int and abs(value) < 2**53:
        return min(0, value)
    if type(shape) is str and type(value) is str and re.fullmatch(TEXT, value):
        need(re.fullmatch(shape, value), f"{where} may not be {value}", MALFORMED)
        return 0
    if type(shape) is dict and type(value) is dict:
        need(value.keys() == shape.keys(), f"{where} must have the keys {[*shape]}", MALFORMED)
        return min(check_shape(value[key], shape[key], key) for key in shape)
    if type(shape) in (list, tuple) and type(value) is list:
        need(type(shape) is list or len(value) == len(shape), f"bad length in {where}", MALFORMED)
        return min([check_shape(item, shape[0], where) for item in value], default=0)
    raise Refusal(MALFORMED, f"bad value in {where}: {value!a:.200}")


def unique_keys(pairs: list[tuple[str, Json]]) -> dict[str, Json]:
    """Make a dictionary, refusing a repeated key."""
    need(len(dict(pairs)) == len(pairs), "a key or a listed path is repeated", MALFORMED)
    return dict(pairs)


def load(path: Path, max_order: int) -> Json:
    """Read one JSON object of version 1."""
    need(path.is_file(), "no such regular file", MALFORMED)
    need(path.stat().st_size <= max(10**9, 10 * max_order**2), "over the size limit", MALFORMED)
    content = json.loads(path.read_bytes(), object_pairs_hook=unique_keys)  # Detects the encoding.
    need(type(content) is dict and content.get("version") == 1, "not of version 1", MALFORMED)
    return content


def check_file(path: Path, max_order: int, sha256: str = "") -> list[Finding]:
    """Check a certificate, and its hash if one is given. Other kinds are only hashed."""
    content = load(path, max_order)
    checks = {"cube": check_cube, "triple-system": check_system, "labelling": check_labelling}
    need(sha256 or content.get("kind") in [*checks], f"kind not in {[*checks]}", MALFORMED)
    text = json.dumps(content, sort_keys=True, separators=(",", ":"))
    need(sha256 in ("", hashlib.sha256(text.encode()).hexdigest()), "wrong hash")
    return [checks[kind](content, max_order) for kind in checks if kind == content.get("kind")]


@contextmanager
def recording(path: Path | str, faults: list[tuple[int, str]]) -> Json:
    """Turn any exception into a (status, message) in faults, so that other files are checked."""
    try:
        yield
    except Refusal as refusal:
        faults.append((refusal.args[0], f"{path}: {refusal.args[1]}"))
    except (OSError, ValueError, RecursionError) as error:
        faults.append((MALFORMED, f"{path}: unreadable: {error}"))
    except Exception as error:
        faults.append((FAILED, f"{path}: the checker failed: {error!r}"))


def list_files(folder: Path) -> set[Path]:
    """List the files and links at any depth, except those that are ignored."""
    entries = {path for path in folder.iterdir() if not re.fullmatch(IGNORED, path.name)}
    folders = {path for path in entries if path.is_dir() and not path.is_symlink()}
    return (entries - folders).union(*map(list_files, folders))


def read_ranges(ranges: Json, top: int) -> list[int]:
    """List the numbers in a manifest's ranges [first, last]."""
    increasing = all(a[1] < b[0] <= b[1] <= top for a, b in pairwise([[1, 1], *ranges]))
    need(ranges and increasing, f"not increasing ranges in 2..{top}", MALFORMED)
    return [n for first, last in ranges for n in range(first, last + 1)]


def check_bundle(folder: Path, max_order: int, faults: list[tuple[int, str]]) -> list[Finding]:
    """Check rules 1 to 4 of a bundle, recording each bad file."""
    if "INCOMPLETE" in os.listdir(folder):
        faults.append((FALSE, f"{folder}: incomplete: the run has not finished"))
        need((folder / "manifest.json").exists(), "there is no manifest yet")
    manifest, present, findings = load(folder / "manifest.json", max_order), list_files(folder), []
    more = {"theorem": "triple-systems"} if "theorem" in manifest else {}
    check_shape(manifest, MANIFEST | (CELLS if "not_known" in manifest else more))
    orders = read_ranges(manifest["orders"], max_order)
    hashes = unique_keys([(entry["path"], entry["sha256"]) for entry in manifest["files"]])
    expected = {folder / p for p in [*hashes, "manifest.json", "coverage.json", "coverage.md"]}
    for path in sorted(present | expected):
        with recording(path, faults):
            need(path in present and not path.is_symlink(), "missing, or a symbolic link")
            need(path in expected, "stray file, not in the manifest")
            if sha256 := hashes.get(path.relative_to(folder).as_posix()):
                findings += check_file(path, max_order, sha256)
    if "not_known" not in manifest:  # Rule 3 for cubes or triple systems; then for hypercubes.
        found = sorted(n for sentence, n in findings if ("SBTS" if more else "SBC") in sentence)
        need(found == orders, f"orders doubled, or unmatched: {sorted({*found} ^ {*orders})}")
        return findings
    ds, unknown = read_ranges(manifest["dimensions"], 10 * max_order), manifest["not_known"]
    need(len(ds) * len(orders) <= 10 * max_order, "too many cells; see --max-order", MALFORMED)
    need(all(a < b for a, b in pairwise(unknown)), "not_known does not increase", MALFORMED)
    periods = {pair for sentence, pair in findings if "hypercube" in sentence}  # (d, period)
    possible = [[d, n] for d, n in product(ds, orders) if d % 2 == 1 or n % 2 == 0]
    uncovered = [[d, n] for d, n in possible if all(n % p for e, p in periods if e == d)]
    need(unknown == uncovered and uncovered != possible, "wrong not_known, or no cell is covered")
    counts = f"{len(ds) * len(orders) - len(possible)} are impossible, {len(unknown)} not known"
    return [*findings, (f"left out: the cells that were not expanded; {counts}.", 0)]


def verdict(findings: list[Finding]) -> Json:
    """Yield each sentence once, with its count and its orders."""
    for sentence in sorted(dict(findings), key=lambda text: (text.startswith("left"), text)):
        found = [n for text, n in findings if text == sentence]
        ns = sorted(set(found))
        is_run = type(ns[0]) is int and ns[-1] - ns[0] == len(ns) - 1
        listed = f"the list {ns}" if type(ns[0]) is int or len(ns) <= 20 else f"{ns[:20]} and more"
        yield sentence.format(len(found), f"{ns[0]}..{ns[-1]}" if is_run else listed)
    yield "Checked: the format, claim, entries >= 0, sums; a bundle's orders, files and hashes."
    yield "Not checked: the proof (cases, gadgets, designs, citations), coverage, other kinds."


def main(argv: list[str]) -> int:
    """Check each path, print the faults or else the verdict, and return the exit status."""
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--max-order", type=int, default=10_000, metavar="M")
    parser.add_argument("paths", nargs="+", metavar="PATH", help="a bundle or a certificate")
    args, faults, findings = parser.parse_args(argv), list[tuple[int, str]](), list[Finding]()
    for name in args.paths:
        with recording(name, faults):
            need(sys.stdout, "cannot write the verdict: there is no standard output", FAILED)
            if os.path.isdir(name):
                findings += check_bundle(Path(name), args.max_order, faults)
            else:
                findings += check_file(Path(name), args.max_order)
    if not faults and not any(sentence.startswith("verified") for sentence, _ in findings):
        faults.append((MALFORMED, "nothing verified: no hypercube is small enough to expand"))
    stream = sys.stderr if faults else sys.stdout
    try:
        print("\n".join([text for _, text in faults] or verdict(findings)), file=stream, flush=True)
    except OSError as error:
        os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())  # Python flushes again at exit.
        if not isinstance(error, BrokenPipeError):  # A closed pipe does not change the verdict.
            print(f"cannot write the verdict: {error}", file=sys.stderr)
            return FAILED
    return max((status for status, _ in faults), default=0)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
