"""Any valid bundle gets a true book, however its certificates were made and named."""

import json
import re
import zipfile

import pytest
from checker_kit import MUST_PASS, check, cite, real, seal, valid
from hypothesis import example, given, settings
from hypothesis import strategies as st

import sbc
from sbc.checker import paper
from sbc.cli import main
from sbc.cli.chapters import standings_in


def one_box(n):
    """A whole cube as one gadget, on the Latin square of order 1."""
    cube = sbc.build_cube(n).to_numpy()
    gadget = {
        "host": f"K({n},{n},{n})",
        "source": "supplied",
        "weights": [[*map(int, x), int(cube[x])] for x in zip(*cube.nonzero(), strict=True)],
        "decomposition": [[x, y, (x + y) % n] for x in range(n) for y in range(n)],
    }
    claim = f"SBC({n}) exists, with line sums 0..{3 * n * n - 1}"
    sites = {"latin_square": [[0]], "placement": [0], "offsets": [0]}
    return valid("cube-4-product") | {"claim": claim, "n": n, "gadgets": [gadget], **sites}


def parts_carried(content):
    """Certificates of the gadgets, pieces and designs that a certificate holds."""
    header = {key: content[key] for key in ("format", "version")} | {"claim": "?", "uses": []}
    held = [{"kind": "gadget", "gadget": gadget} for gadget in content.get("gadgets", [])]
    if blocks := content.get("blocks"):
        v = 1 + max(map(max, blocks))
        sizes = sorted(set(map(len, blocks)))
        held.append(
            {
                "kind": "design",
                "v": v,
                "sizes": sizes,
                "blocks": blocks,
                "method": {"name": "supplied"},
            }
        )
    for part in (header | body for body in held):
        if claim := re.match("it proves '(.*)', not", check(part).faults[0].witness):
            yield part | {"claim": claim[1]}


def finding(content):
    return check(content).verdicts[0].finding


POOL = {path.stem: valid(path.stem) for path in MUST_PASS}
POOL |= {f"one-box-{n}": one_box(n) for n in (7, 11, 13)}
POOL["design-of-one-block-as-a-base"] = valid("design-single-block") | {
    "method": {"name": "base-design", "cycles": [4]}
}
STOCK = [*POOL.values(), *(real(f"designs/pbd-{v:03}.json") for v in (4, 5, 6, 13, 16, 17))]
STOCK += [real(f"pieces/{name}.json") for name in ("k4-from-2", "k5-from-0")]
STOCK += [part for content in POOL.values() for part in parts_carried(content)]
SUPPLIER = {part: content for content in reversed(STOCK) for part in finding(content).provides}
USABLE = sorted(
    name for name, content in POOL.items() if SUPPLIER.keys() >= set(finding(content).needs)
)
CUBES = [name for name in USABLE if POOL[name]["kind"] == "cube"]
OTHERS = [name for name in USABLE if name not in CUBES]
# The usual names, given to whatever comes first.
MISLEADING = [
    "cubes/sbc-011.json",
    "errata/no-k3xk3.json",
    "labellings/d05-m011.json",
    "induction.json",
]


def bundle_of(names, folder):
    files, rows = {}, {}

    def add(content):
        found = finding(content)
        if found.case and content["kind"] == "cube" and content["n"] in rows:
            return None
        uses = [add(SUPPLIER[part]) for part in found.needs]
        path = [*MISLEADING, f"x/{len(files)}.json"][min(len(files), len(MISLEADING))]
        files[path] = content | {"uses": cite(files, *uses)}
        if content["kind"] == "cube":
            n = content["n"]
            rows[n] = {"n": n, "case": found.case, "statement": found.reference}
            rows[n] |= {"ingredients": found.ingredients, "status": "verified", "certificate": path}
            rows[n]["errata"] = list(paper.ERRATA.get(n, ()))
        return path

    for name in names:
        add(POOL[name])
    return seal(
        folder, files, {"orders": [[n, n] for n in sorted(rows)]}, [rows[n] for n in sorted(rows)]
    )


@settings(derandomize=True, database=None, deadline=None, max_examples=12)
@given(
    st.lists(st.sampled_from(CUBES), min_size=1, max_size=3),
    st.lists(st.sampled_from(OTHERS), max_size=8),
)
@example(["one-box-11", "one-box-7"], [])
@example(CUBES, OTHERS)
def test_the_book_shows_only_what_was_verified(tmp_path_factory, cubes, others):
    folder = bundle_of([*others, *cubes], tmp_path_factory.mktemp("bundle"))
    target = tmp_path_factory.mktemp("out") / "s.zip"
    assert main(["supplement", str(folder), "-o", str(target)]) == 0
    book = zipfile.ZipFile(target).read("book.html").decode()

    report = sbc.check(folder)
    rows = {(row.n, row.statement) for row in report.rows}
    assert ("As repaired" in book) == ((11, "Theorem 4.1 (n = 11)") in rows)
    assert ('class="fano"' in book) == ((7, "Example 3.1") in rows)
    assert ('class="windows"' in book) == any(v.finding.case == "zigzag" for v in report.verdicts)
    erratum = book.split('id="erratum-1"')[1].split('id="erratum-2"')[0]
    held = ("Delta_0(K3xK3) is empty" in report.claims) + ("As repaired" in book)
    assert erratum.count(">verified<") == held
    data = json.loads(re.search(r'id="data">(.*?)</script>', book)[1])
    assert sorted(map(int, data["sites"])) == [row.n for row in report.rows]


@pytest.mark.parametrize(
    ("name", "statement", "status"),
    [
        ("multigraph-k4-from-1", "sbts", "not in this bundle"),
        ("refutation-k3xk3", "refutations", "partly checked"),
        ("design-of-one-block-as-a-base", "base-designs", "not in this bundle"),
        ("design-printed-11", "order-11", "not in this bundle"),
        ("one-box-11", "order-11", "not in this bundle"),
        ("cube-11-repaired", "order-11", "partly checked"),  # the printed marks are not refuted
        ("cube-13-marked", "order-13", "checked"),
        ("cube-7-on-another-design", "example-3.1", "not in this bundle"),
        ("cube-3-supplied-table", "k444", "not in this bundle"),
        ("design-td-4-10-not-from-fields", "transversal-designs", "not in this bundle"),
        ("labelling-zigzag-mirrored", "zigzag", "not in this bundle"),
    ],
)
def test_a_likeness_earns_no_status(tmp_path, name, statement, status):
    report = sbc.check(bundle_of([name, "cube-2-explicit"], tmp_path))
    assert report.ok
    assert {s.chapter.name: s.status for s in standings_in(report)}[statement] == status
