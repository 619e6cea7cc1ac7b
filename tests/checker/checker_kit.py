"""Reading, editing and resealing certificates, by docs/format.md and not by the producer's code."""

import json
from functools import cache
from hashlib import sha256
from itertools import product
from pathlib import Path

from sbc import checker

HERE = Path(__file__).parent
ROOT = HERE.parents[1]
CERTIFICATES = ROOT / "certificates"
MUST_PASS = sorted((HERE / "must-pass").iterdir())
MUST_FAIL = sorted((HERE / "must-fail").iterdir())
HEADER = {"format": "sarvate-beam", "version": 1}
COLUMNS = ["n", "case", "statement", "ingredients", "status", "certificate", "errata"]


def table(name):
    """The rows of one of the tables in this folder, by their first cell."""
    lines = (HERE / name).read_text(encoding="utf-8").splitlines()
    rows = [line.split(" | ") for line in lines if line and not line.startswith("#")]
    by_name = {row[0].strip(): [cell.strip() for cell in row[1:]] for row in rows}
    assert len(by_name) == len(rows)
    return by_name


def complaints(stderr):
    """The lines that name a fault, without the command's pointer to `sbc check-cube`."""
    return [line for line in stderr.splitlines() if not line.endswith("use sbc check-cube.")]


def valid(name):
    return json.loads((HERE / "must-pass" / f"{name}.json").read_bytes())


def real(path):
    return json.loads((CERTIFICATES / path).read_bytes())


def check(content, **options):
    return checker.check_bytes("file", json.dumps(content).encode(), **options)


def content_hash(content):
    return sha256(json.dumps(content, sort_keys=True, separators=(",", ":")).encode()).hexdigest()


def leaves(value):
    """Each number and string in a document, as its container and its key there."""
    for key, item in value.items() if isinstance(value, dict) else enumerate(value):
        if isinstance(item, dict | list):
            yield from leaves(item)
        else:
            yield value, key


def is_cube(content):
    """Whether a cube certificate describes an SBC(n), by writing out every cell."""
    n = content["n"]
    cells = dict.fromkeys(product(range(n), repeat=3), 0)
    for s, (index, offset) in enumerate(zip(content["placement"], content["offsets"], strict=True)):
        gadget = content["gadgets"][index]
        if "blocks" in content:
            xs = ys = zs = content["blocks"][s]
        else:
            square = content["latin_square"]
            (r, c), g = divmod(s, len(square)), n // len(square)
            xs, ys, zs = (range(k * g, k * g + g) for k in (r, c, square[r][c]))
        for x, y, z, w in gadget["weights"] + [[*t, offset] for t in gadget["decomposition"]]:
            cells[xs[x], ys[y], zs[z]] += w
    sums = [
        sum(cells[(*fixed[:axis], i, *fixed[axis:])] for i in range(n))
        for axis in range(3)
        for fixed in product(range(n), repeat=2)
    ]
    return min(cells.values()) >= 0 and sorted(sums) == list(range(3 * n * n))


@cache
def real_rows():
    return {row["n"]: row for row in real("coverage.json")["rows"]}


class Bundle:
    """Some cubes of the real bundle with all that they cite, to edit and then write out."""

    def __init__(self, orders=(2, 3, 4, 7, 12), also=()):
        self.orders = [[n, n] for n in orders]
        self.rows = [dict(real_rows()[n]) for n in orders]
        self.files = {}
        for path in [*(row["certificate"] for row in self.rows), *also]:
            self.add(path)

    def add(self, path):
        if path not in self.files:
            self.files[path] = real(path)
            for citation in self.files[path]["uses"]:
                self.add(citation["path"])

    def cite(self, path, *cited):
        self.files[path]["uses"] = cite(dict.fromkeys(cited) | self.files, *cited)

    def write(self, folder):
        return seal(folder, self.files, {"orders": self.orders}, self.rows)


def seal(folder, files, claims, rows):
    """Write a bundle with a manifest that is true to the files, so that deeper faults show."""
    listed = [{"path": p, "sha256": content_hash(c)} for p, c in files.items()]
    for path, content in {
        **files,
        "manifest.json": HEADER | {"kind": "bundle", **claims, "files": listed},
        "coverage.json": HEADER | {"kind": "coverage", "rows": rows},
    }.items():
        (folder / path).parent.mkdir(parents=True, exist_ok=True)
        (folder / path).write_text(json.dumps(content))
    columns = ["d"] * ("dimensions" in claims) + COLUMNS
    lines = [columns, ["---"] * len(columns)] + [
        [*(str(row[key]) for key in columns[:-1]), *map("erratum {}".format, row["errata"])]
        + [""] * (not row["errata"])
        for row in rows
    ]
    text = "".join(f"| {' | '.join(line)} |\n" for line in lines)
    (folder / "coverage.md").write_text(f"# Coverage table\n\n{text}")
    return folder


def cite(files, *paths):
    return [{"path": path, "sha256": content_hash(files[path])} for path in paths]


def edit(path, change):
    """Change a JSON file in place, and reseal nothing."""
    content = json.loads(path.read_bytes())
    change(content)
    path.write_text(json.dumps(content))
