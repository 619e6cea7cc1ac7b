"""The two verifiers against each other, and both against the definition.

The standalone one ignores the proof, so it may accept a true cube that the checker refuses. It may
never refuse what the checker accepts, nor accept what is not a cube.
"""

import json
import random
from collections import Counter

import pytest
from checker_kit import MUST_FAIL, MUST_PASS, Bundle, edit, is_cube, leaves, valid

from sbc import checker
from sbc.checker import standalone

CUBES = ["cube-2-explicit", "cube-3-supplied-table", "cube-4-product", "cube-6-product"]
CUBES += ["cube-7-marked", "cube-11-repaired", "cube-12-point-deletion"]


def compare(path):
    """The two exit statuses, once they are seen to be compatible."""
    ours, theirs = checker.check_file(path).exit_status, standalone.main([str(path)])
    if theirs == 0:
        assert ours in (0, 1), path.read_bytes()
        assert is_cube(json.loads(path.read_bytes())), path.read_bytes()
    else:
        assert ours == theirs, path.read_bytes()
    return ours, theirs


def test_on_the_cubes_that_must_pass():
    assert {compare(path) for path in MUST_PASS if path.name.startswith("cube")} == {(0, 0)}


def test_on_the_files_that_must_fail():
    within_remit = [p for p in MUST_FAIL if checker.check_file(p).verdicts[0].kind in ("cube", "")]
    assert [path.stem for path in within_remit if compare(path)[1] == 0] == [
        # True cubes with a false proof or a false label.
        "cube-offsets-out-of-order",
        "cube-two-gadgets-on-one-host",
        "cube-unused-first-gadget",
        "cube-unused-gadget",
        "empty-decomposition",
        "label-explicit-as-product",
        "label-made-up-gadget-in-a-cube",
        "label-marked-as-point-deletion",
        "label-other-as-point-deletion",
        "label-point-deletion-as-other",
        "label-product-as-explicit",
        "label-supplied-as-explicit",
    ]


def change_a_number(content, rng):
    container, key = rng.choice([(c, k) for c, k in leaves(content) if isinstance(c[k], int)])
    container[key] += rng.choice([-2, -1, 1, 2, 2**32, 2**64])


def sites(content):
    return content.get("blocks") or content["latin_square"]


def reorient_a_site(content, rng):
    rng.shuffle(rng.choice(sites(content)))


def permute_the_sites(content, rng):
    rng.shuffle(sites(content))


def swap_two_entries(content, rng):
    table = content[rng.choice(["placement", "offsets"])]
    i, j = rng.randrange(len(table)), rng.randrange(len(table))
    table[i], table[j] = table[j], table[i]


def transpose_a_gadget(content, rng):
    gadget = rng.choice(content["gadgets"])
    gadget["source"] = "supplied"
    for cell in gadget[rng.choice(["weights", "decomposition"])]:
        cell[0], cell[1] = cell[1], cell[0]


def drop_or_repeat_a_cell(content, rng):
    cells = rng.choice(content["gadgets"])[rng.choice(["weights", "decomposition"])]
    i = rng.randrange(len(cells))
    cells[i : i + 1] *= rng.choice([0, 2])


CHANGES = [reorient_a_site, permute_the_sites, swap_two_entries, transpose_a_gadget]
CHANGES += [change_a_number, drop_or_repeat_a_cell]


def test_on_changed_cubes(tmp_path):
    rng, path, outcomes = random.Random(1), tmp_path / "cube.json", Counter()
    for _ in range(500):
        content = valid(rng.choice(CUBES))
        for change in rng.choices(CHANGES, k=rng.randint(1, 2)):
            change(content, rng)
        path.write_text(json.dumps(content))
        outcomes[compare(path)] += 1
    assert min(outcomes[pair] for pair in [(0, 0), (1, 0), (1, 1), (2, 2)]) >= 10, outcomes


def in_manifest(change):
    return lambda folder: edit(folder / "manifest.json", change)


SEVEN = "cubes/sbc-007.json"
BUNDLES = {
    "untouched": (0, lambda folder: None),
    "litter": (0, lambda folder: (folder / ".DS_Store").touch()),
    "incomplete": (1, lambda folder: (folder / "INCOMPLETE").touch()),
    "a folder named INCOMPLETE": (1, lambda folder: (folder / "INCOMPLETE").mkdir()),
    "a stray INCOMPLETE further down": (1, lambda folder: (folder / "cubes/INCOMPLETE").touch()),
    "a folder INCOMPLETE further down": (0, lambda folder: (folder / "cubes/INCOMPLETE").mkdir()),
    "downloaded on Windows": (0, lambda folder: (folder / f"{SEVEN}:Zone.Identifier").touch()),
    "copied out of WSL": (0, lambda folder: (folder / f"{SEVEN}\uf03aZone.Identifier").touch()),
    "stray file": (1, lambda folder: (folder / "cubes" / "x.json").touch()),
    "link": (1, lambda folder: (folder / "link").symlink_to("cubes")),
    "missing cube": (1, lambda folder: (folder / SEVEN).unlink()),
    "missing gadget": (1, lambda folder: (folder / "gadgets/j3.json").unlink()),
    "missing table": (1, lambda folder: (folder / "coverage.md").unlink()),
    "changed": (1, lambda folder: edit(folder / SEVEN, lambda cube: cube["uses"].reverse())),
    "emptied": (2, lambda folder: (folder / SEVEN).write_text("")),
    "no manifest": (2, lambda folder: (folder / "manifest.json").unlink()),
    "one more order": (1, in_manifest(lambda m: m["orders"].append([13, 13]))),
    "one order fewer": (1, in_manifest(lambda m: m["orders"].pop())),
    "no orders": (2, in_manifest(lambda m: m["orders"].clear())),
    "no kind": (2, in_manifest(lambda m: m.pop("kind"))),
    "listed twice": (2, in_manifest(lambda m: m["files"].append(m["files"][0]))),
    "outside": (2, in_manifest(lambda m: m["files"][0].update(path="../x"))),
}


@pytest.mark.parametrize("name", BUNDLES)
def test_on_bundles(tmp_path, name):
    status, change = BUNDLES[name]
    change(Bundle().write(tmp_path))
    assert checker.check_bundle(tmp_path).exit_status == status
    assert standalone.main([str(tmp_path)]) == status


@pytest.mark.parametrize(
    ("path", "status"),
    [("x/INCOMPLETE", 0), ("INCOMPLETE", 1), ("Thumbs.db", 1), ("__MACOSX/a.json", 1), ("a~", 2)],
)
def test_on_listed_files_with_special_names(tmp_path, path, status):
    bundle = Bundle([2])
    bundle.files[path] = valid("parity")
    assert checker.check_bundle(bundle.write(tmp_path)).exit_status == status
    assert standalone.main([str(tmp_path)]) == status


OTHER_KINDS = ("triple-system", "labelling")
TOO_LARGE = {"labelling-product-of-rank-3"}


def test_on_the_triple_systems_and_labellings_that_must_pass():
    paths = [path for path in MUST_PASS if path.name.startswith(OTHER_KINDS)]
    # The least hypercubes of these have more lines than the standalone verifier expands.
    assert {path.stem for path in paths if standalone.main([str(path)])} <= TOO_LARGE


def test_on_the_triple_systems_and_labellings_that_must_fail():
    paths = [path for path in MUST_FAIL if path.name.startswith(OTHER_KINDS)]
    statuses = {
        p.stem: (checker.check_file(p).exit_status, standalone.main([str(p)])) for p in paths
    }
    assert all(theirs in (0, ours) for ours, theirs in statuses.values()), statuses
    assert [name for name, (_, theirs) in statuses.items() if theirs == 0] == [
        # True objects with a false proof or a false label.
        "labelling-doubling-as-whole-group",
        "labelling-product-as-search",
        "labelling-search-as-zigzag",
        "labelling-zigzag-as-search",
        "triple-system-block-of-7",
        "triple-system-design-as-table",
        "triple-system-fan-as-design",
        "triple-system-offsets-exchanged",
        "triple-system-piece-listed-twice",
        "triple-system-unknown-case",
        "triple-system-unused-piece",
    ]


@pytest.mark.parametrize(
    "name",
    [
        "triple-system-13-fan",
        "triple-system-17-design",
        "labelling-zigzag-7",
        "labelling-product-of-equals",
    ],
)
def test_on_changed_triple_systems_and_labellings(tmp_path, name):
    rng, path, refused = random.Random(1), tmp_path / "file.json", 0
    for _ in range(100):
        content = valid(name)
        change_a_number(content, rng)
        path.write_text(json.dumps(content))
        theirs = standalone.main([str(path)])
        assert theirs == 0 or checker.check_file(path).exit_status in (1, 2), content
        refused += theirs != 0
    assert refused >= 70
