"""Check that Sarvate-Beam cubes, triple systems and hypercubes exist, given certificates as in
docs/format.md. Ignore the proof, and test the definition: entries >= 0, and sums 0, 1, 2, ..."""

import argparse, hashlib, json, math, operator as op, os, re, sys  # noqa: E401, I001
from collections import defaultdict
from itertools import chain, combinations, count, islice, pairwise, permutations, product
from pathlib import Path
from typing import Any

TEXT = r'(?!.*["\\:])[ -~]{1,1000}'  # From here to CELLS: see check_shape.
CITATION = {"path": r"[\w-][\w.-]*(/[\w-][\w.-]*)*", "sha256": TEXT}
HOST, WEIGHTS = r"K\(([1-9]\d*),\1,\1\)|(K3xK|J)[1-9]\d*", [(int,) * 4]
GADGET = {"host": HOST, "source": TEXT, "weights": WEIGHTS, "decomposition": [(int,) * 3]}
PIECE = {"host": r"K(?!1$)[1-9]\d*|2K5|fan", "start": int, "weights": WEIGHTS, "cover": WEIGHTS}
HEADER = {"format": "sarvate-beam", "version": int, "kind": TEXT}
COMMON = HEADER | {"claim": TEXT, "uses": [CITATION], "case": TEXT}
CUBE = COMMON | {"n": int, "gadgets": [GADGET], "placement": [int], "offsets": [int]}
SYSTEM = COMMON | {"v": int, "pieces": [PIECE], "placement": [int], "offsets": [int]}
LABELLING = {"group": [int], "shifts": [[int]], "f": [int], "g": [int]}
MANIFEST = HEADER | {"kind": "bundle", "orders": [(int, int)], "files": [CITATION]}
CELLS = {"theorem": "hypercubes", "dimensions": [(int, int)], "not_known": [(int, int)]}
FAN = [[0, 1, 2, 3], [0, 4, 5, 6], [1, 4, 7, 8], [2, 4, 9, 10], [3, 4, 11, 12]]
HOSTS: dict[str, Any] = {"fan": FAN, "2K5": [range(5), range(5, 10)]}
IGNORED = r"(?s)\..*|.*~|Thumbs\.db|desktop\.ini|__MACOSX|.*[:\uf03a]Zone\.Identifier"
CUBES = "verified: {} cube(s); SBC(n) exists for every n in {}."
SYSTEMS = "verified: {} triple system(s); SBTS(v) exists for every v in {}."
EXPANDED = "verified: {} hypercube(s); SBH(%d, n) exists for every n in {}; no other n was tested."
LEFT_OUT = "not verified: {} hypercube(s), too large to expand: SBH(%d, n) for n in {}."
APART = "not verified: a bundle's cells, unless expanded above; %d are impossible, %d not known."


def need(condition: object, reason: str, fault: type[Exception] = AssertionError) -> None:
    if not condition:
        raise fault(reason)  # AssertionError for what is false, ValueError for what is malformed.


def check_shape(value: Any, shape: Any, where: str) -> bool:
    """A shape is int, a pattern, {key: shape}, [shape] or a tuple. Say if all numbers are >= 0."""
    if shape is int and type(value) is int and abs(value) < 2**53:
        return value >= 0
    if type(shape) is str and type(value) is str and re.fullmatch(TEXT, value):
        need(re.fullmatch(shape, value), f"{where} may not be {value}", ValueError)
        return True
    if type(shape) is dict and type(value) is dict:
        need(value.keys() == shape.keys(), f"{where} must have the keys {[*shape]}", ValueError)
        return all([check_shape(value[key], shape[key], key) for key in shape])
    if type(shape) in (list, tuple) and type(value) is list:
        need(type(shape) is list or len(value) == len(shape), f"bad length in {where}", ValueError)
        return all([check_shape(item, shape[0], where) for item in value])
    raise ValueError(f"bad value in {where}: {value!a:.200}")


def check_sums(rows: Any, size: int, name: str) -> None:
    """The definition: the rows hold size sums, distinct and in 0..size-1. Stop at any fault."""
    seen: Any = defaultdict(lambda: bytearray(256))  # In pages, so a huge claim takes no memory.
    for total, _ in zip(chain.from_iterable(rows), range(size), strict=True):
        if not 0 <= total < size or (page := seen[total >> 8])[total & 255]:
            raise AssertionError(f"{name} sums are not 0..{size - 1}: {total} is one too many")
        page[total & 255] = 1


def project(weights: Any, cover: Any, axes: Any) -> Any:
    """Total the entries that have x and y on a pair of axes: table[x][y] = [weights, cover]."""
    table: Any = defaultdict(lambda: defaultdict(lambda: [0, 0]))
    for (column, entries), (a, b) in product(enumerate([weights, cover]), axes):
        for entry in entries:
            table[entry[a]][entry[b]][column] += entry[3]
    return table


def add_up(n: int, sites: Any, symmetric: bool = False) -> Any:
    """Yield n rows of n sums. Each site adds weights + k * cover at (xs[x], ys[y])."""
    parts: Any = defaultdict(list)  # For each row, a flat list: terms, k, ys, terms, k, ys, ...
    for table, k, xs, ys in sites:
        for x, terms in table.items():
            parts[xs[x]] += terms, k, ys
    for i in range(n):
        row, part, work = [0] * n, parts[i], [*map(len, parts[i][::3])]
        need(sum(work) <= 10 * (n + len(work)), "the sites overlap too much to add up", ValueError)
        for terms, k, ys in zip(part[::3], part[1::3], part[2::3], strict=True):
            for y, (weights, cover) in terms.items():
                row[ys[y]] += weights + k * cover
        yield row[:i] if symmetric else row


def cube_sites(cube: Any) -> Any:
    """List (xs, ys, zs) for each site, which sends the cell (x, y, z) to (xs[x], ys[y], zs[z])."""
    if "blocks" in cube:
        return [(block, block, block) for block in cube["blocks"]]
    n, square, m = cube["n"], cube["latin_square"], len(cube["latin_square"])
    need(m and n % m == 0 and all(len(row) == m > max(row) for row in square), "bad square")
    runs = [range(first, first + n // m) for first in range(0, n, n // m)]
    return [(runs[r], runs[c], runs[square[r][c]]) for r in range(m) for c in range(m)]


def line_sums(cube: Any) -> Any:
    orders = [int(re.findall(r"\d+", gadget["host"])[-1]) for gadget in cube["gadgets"]]
    lists = [(g["weights"], [[*cell, 1] for cell in g["decomposition"]]) for g in cube["gadgets"]]
    for (weights, cover), g in zip(lists, orders, strict=True):
        need(len({(x, y, z) for x, y, z, _ in weights}) == len(weights), "a cell is listed twice")
        need(all(max(entry[:3]) < g for entry in weights + cover), "a cell is out of range")
    sites, placement = cube_sites(cube), cube["placement"]
    need([len(xs) for xs, _, _ in sites] == [orders[p] for p in placement], "the sites do not fit")
    for a, b in combinations(range(3), 2):  # The lines that fix coordinates a and b.
        tables = [project(weights, cover, [(a, b)]) for weights, cover in lists]
        placed = zip(placement, cube["offsets"], sites, strict=True)
        yield from add_up(cube["n"], ((tables[p], k, site[a], site[b]) for p, k, site in placed))


def read_piece(piece: Any) -> Any:
    host = HOSTS.get(piece["host"]) or [range(min(int(piece["host"][1:]), sys.maxsize))]
    for entries in (piece["weights"], piece["cover"]):
        need(len({frozenset(e[:3]) for e in entries}) == len(entries), "a triangle is listed twice")
        for x, y in (pair for entry in entries for pair in combinations(entry[:3], 2)):
            need(x != y and any(x in b and y in b for b in host), f"the host has no edge {x}, {y}")
    table = project(piece["weights"], piece["cover"], permutations(range(3), 2))
    return host, table, piece["start"], table[0][1][1]  # The last is the cover's fold, lambda.


def system_sites(system: Any) -> Any:
    pieces, blocks = [*map(read_piece, system["pieces"])], iter(system["blocks"])
    for p, offset in zip(system["placement"], system["offsets"], strict=True):
        host, table, start, fold = pieces[p]
        own, k = [*islice(blocks, len(host))], (offset - start) // fold if fold else 0
        need(k >= 0 and offset == start + k * fold, f"offset {offset} is not {start} + k * {fold}")
        need([len(set(block)) for block in own] == [*map(len, host)], "the sites do not fit")
        image = dict(zip(chain(*host), chain(*own), strict=False))
        need([[image[x] for x in block] for block in host] == own, "the blocks are not the host's")
        yield table, k, image, image
    need(next(blocks, None) is None, "a block is left over")


class Verifier:
    def __init__(self, limit: int) -> None:
        self.limit, self.budget = limit, 200 * limit  # M, and how many hypercube lines to add up.
        self.faults, self.findings = list[tuple[int, str]](), list[tuple[str, int]]()
        self.periods = defaultdict[int, set[int]](set)  # Those of the labellings, by dimension.

    def attempt(self, check: Any, path: Any, *more: Any) -> None:
        try:
            check(path, *more)
        except AssertionError as error:
            self.faults.append((1, f"{path}: {error}"))
        except (OSError, ValueError, RecursionError) as error:
            self.faults.append((2, f"{path}: cannot be checked: {error}"))
        except Exception as error:
            self.faults.append((3, f"{path}: the checker failed: {error!r}"))

    def unique(self, pairs: list[tuple[Any, Any]]) -> dict[Any, Any]:
        need(len(dict(pairs)) == len(pairs), "a key or a listed path is repeated", ValueError)
        return dict(pairs)

    def load(self, path: Path) -> Any:
        need(path.is_file(), "no such regular file", ValueError)
        need(path.stat().st_size <= max(10**9, 10 * self.limit**2), "file too large", ValueError)
        content = json.loads(path.read_bytes(), object_pairs_hook=self.unique)  # In any encoding.
        need(type(content) is dict and content.get("version") == 1, "not of version 1", ValueError)
        return content

    def check_tables(self, content: Any, n: int, parts: Any) -> None:
        need(n <= self.limit, f"{n} is over the limit {self.limit}; see --max-order", ValueError)
        need(len(content["placement"]) == len(content["offsets"]), "unequal site tables")
        need(all(p < len(parts) for p in content["placement"]), "a placement is out of range")
        need(all(x < n for x in chain(*content.get("blocks", []))), "a point is out of range")

    def cube(self, cube: Any) -> None:
        table = "latin_square" if "latin_square" in cube else "blocks"
        need(check_shape(cube, CUBE | {table: [[int]]}, "a cube"), "a number is negative")
        n, top = cube["n"], 3 * cube["n"] ** 2 - 1
        self.check_tables(cube, n, cube["gadgets"])
        need(n > 1 and cube["claim"] == f"SBC({n}) exists, with line sums 0..{top}", "wrong claim")
        check_sums(line_sums(cube), top + 1, "line")
        self.findings.append((CUBES, n))

    def system(self, sbts: Any) -> None:
        need(check_shape(sbts, SYSTEM | {"blocks": [[int]]}, "a system"), "a number is negative")
        v, top = sbts["v"], math.comb(sbts["v"], 2) - 1
        self.check_tables(sbts, v, sbts["pieces"])
        need(v > 4 and sbts["claim"] == f"SBTS({v}) exists, with pair sums 0..{top}", "wrong claim")
        check_sums(add_up(v, system_sites(sbts), symmetric=True), top + 1, "pair")
        self.findings.append((SYSTEMS, v))

    def labelling(self, labelling: Any) -> None:
        need(check_shape(labelling, COMMON | LABELLING, "a labelling"), "a number is negative")
        group, shifts, f, g = (labelling[key] for key in LABELLING)
        need(group and min(group) > 1 and len(f) == len(g) == math.prod(group[:64]), "bad U, f, g")
        need(all(len(a) == len(group) and all(map(op.lt, a, group)) for a in shifts), "bad shift")
        d, period = len(shifts), math.lcm(*group)
        claim = f"SBH({d}, n) exists for every multiple n of {period}"
        need(d > 1 and labelling["claim"] == claim, "wrong claim")
        need(d * len(f) <= 1000 * self.limit, "its sums are over the limit", ValueError)
        f, g = (dict(zip(product(*map(range, group)), each, strict=True)) for each in (f, g))
        sums = (f[u] + g[tuple(map(op.mod, map(op.add, u, a), group))] for a in shifts for u in f)
        if d <= 100:  # Beyond this a small file has very many sums, and nothing can be expanded.
            check_sums([sums], d * len(f), "f + g")
        self.periods[d].add(period)
        for n in (period, 2 * period):
            size = d * n ** min(d - 1, 64)  # The number of lines, unless that is out of reach.
            if fits := size <= self.budget // 10:  # So that some is left for later labellings.
                self.budget -= size
                check_sums(self.hypercube_sums(d, n, group, shifts, f, g), size, "line")
            self.findings.append(((EXPANDED if fits else LEFT_OUT) % d, n))

    def hypercube_sums(self, d: int, n: int, group: Any, shifts: Any, f: Any, g: Any) -> Any:
        """Visit each cell x whose coordinates add up to 0 or 1 mod n. The others hold 0."""
        columns, lines = [*zip(*shifts, strict=True)], [defaultdict[Any, int](int) for _ in shifts]
        raised = {u: count(f[u], d * len(f)) for u in f}  # f(u) + k * d * |U| for k = 0, 1, ...
        for head, residue in product(product(range(n), repeat=d - 1), (0, 1)):
            x = (*head, (residue - sum(head)) % n)
            phi = tuple(sum(map(op.mul, x, columns[j])) % m for j, m in enumerate(group))
            entry = g[phi] if residue else next(raised[phi])
            for i in range(d):
                lines[i][x[:i] + x[i + 1 :]] += entry  # The line through x along coordinate i.
        return map(dict.values, lines)

    def check_file(self, path: Path, digest: str = "") -> None:
        content = self.load(path)
        checks = {"cube": self.cube, "triple-system": self.system, "labelling": self.labelling}
        need(digest or content.get("kind") in [*checks], f"kind not in {[*checks]}", ValueError)
        checks.get(str(content.get("kind")), lambda _: None)(content)  # Others are only hashed.
        text = json.dumps(content, sort_keys=True, separators=(",", ":"))
        need(digest in ("", hashlib.sha256(text.encode()).hexdigest()), "wrong hash")

    def ranges(self, ranges: Any, top: int) -> list[int]:
        increasing = all(a[1] < b[0] <= b[1] for a, b in pairwise([[1, 1], *ranges]))
        need(ranges and increasing and ranges[-1][1] <= top, f"not ranges in 2..{top}", ValueError)
        return [n for first, last in ranges for n in range(first, last + 1)]

    def check_cells(self, manifest: Any, orders: list[int]) -> None:
        ds, listed = self.ranges(manifest["dimensions"], 10 * self.limit), manifest["not_known"]
        need(len(ds) * len(orders) <= 10 * self.limit, "too many cells", ValueError)
        need(all(a < b for a, b in pairwise(listed)), "not_known does not increase", ValueError)
        possible = [[d, n] for d, n in product(ds, orders) if d % 2 == 1 or n % 2 == 0]
        uncovered = [[d, n] for d, n in possible if all(n % p for p in self.periods[d])]
        need(listed == uncovered and uncovered != possible, "wrong not_known, or no cell covered")
        self.findings.append((APART % (len(ds) * len(orders) - len(possible), len(listed)), 0))

    def files(self, folder: Path) -> Any:
        for path in (path for path in folder.iterdir() if not re.fullmatch(IGNORED, path.name)):
            yield from self.files(path) if path.is_dir() and not path.is_symlink() else [path]

    def check_bundle(self, folder: Path) -> None:
        if "INCOMPLETE" in os.listdir(folder):
            self.faults.append((1, f"{folder}: incomplete: the run has not finished"))
            need((folder / "manifest.json").exists(), "there is no manifest yet")
        manifest, present = self.load(folder / "manifest.json"), set(self.files(folder))
        more = {"theorem": "triple-systems"} if "theorem" in manifest else {}
        check_shape(manifest, MANIFEST | (CELLS if "not_known" in manifest else more), "a manifest")
        orders = self.ranges(manifest["orders"], self.limit)
        hashes = self.unique([(entry["path"], entry["sha256"]) for entry in manifest["files"]])
        expected = {folder / p for p in [*hashes, "manifest.json", "coverage.json", "coverage.md"]}
        for path in sorted(present | expected):
            if path not in expected or path not in present or path.is_symlink():
                why = "missing, or a symbolic link" if path in expected else "stray file"
                self.faults.append((1, f"{path}: {why}"))
            elif digest := hashes.get(path.relative_to(folder).as_posix()):
                self.attempt(self.check_file, path, digest)
        if "not_known" in manifest:
            return self.check_cells(manifest, orders)
        found = sorted(n for kind, n in self.findings if kind == (SYSTEMS if more else CUBES))
        need(found == orders, f"orders doubled, or unmatched: {sorted({*found} ^ {*orders})}")

    def check_path(self, name: str) -> None:
        need(sys.stdout, "cannot write the verdict: there is no standard output", RuntimeError)
        (self.check_bundle if os.path.isdir(name) else self.check_file)(Path(name))
        verified = any(sentence.startswith("verified") for sentence, _ in self.findings)
        need(verified or self.faults, "no hypercube is small enough to expand", ValueError)


def verdict(findings: list[tuple[str, int]]) -> Any:
    for sentence in sorted(dict(findings), key=lambda text: (text.startswith("not"), text)):
        ns = sorted(set(orders := [n for each, n in findings if each == sentence]))
        span = f"{ns[0]}..{ns[-1]}" if ns[-1] - ns[0] == len(ns) - 1 else f"the list {ns}"
        yield sentence.format(len(orders), span)
    yield "Checked: the format, claim, entries >= 0, sums; a bundle's orders, files and hashes."
    yield "Not checked: the proof (cases, gadgets, designs, citations), coverage, other kinds."


def main(argv: list[str]) -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--max-order", type=int, default=10_000, metavar="M")
    parser.add_argument("paths", nargs="+", metavar="PATH", help="a bundle or a certificate")
    args, faults, findings = parser.parse_args(argv), list[Any](), list[Any]()
    for name in args.paths:
        verifier = Verifier(args.max_order)
        verifier.attempt(verifier.check_path, name)
        faults, findings = faults + verifier.faults, findings + verifier.findings
    stream = sys.stderr if faults else sys.stdout
    try:
        print("\n".join([text for _, text in faults] or verdict(findings)), file=stream, flush=True)
    except OSError as error:
        os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())  # Python flushes again at exit.
        if not isinstance(error, BrokenPipeError):  # A closed pipe does not change the verdict.
            print(f"cannot write the verdict: {error}", file=sys.stderr)
            return 3
    return max((status for status, _ in faults), default=0)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
