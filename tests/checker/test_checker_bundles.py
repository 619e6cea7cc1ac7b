"""Faults of a bundle. Most are resealed, so that the hashes are true and the deeper fault shows."""

import json
import os

import pytest
from checker_kit import Bundle, content_hash, edit, real, valid

from sbc import checker
from sbc.cli import main

TWO, THREE, FOUR, SEVEN, TWELVE = (f"cubes/sbc-{n:03}.json" for n in (2, 3, 4, 7, 12))
K222, K333, J3 = "gadgets/k222.json", "gadgets/k333.json", "gadgets/j3.json"
CHANGED = "hash: the file was changed: the manifest has another"
STALE = "coverage table: it is stale: its rows are not the claimed orders"


@pytest.fixture
def bundle():
    return Bundle()


@pytest.fixture
def folder(bundle, tmp_path):
    return bundle.write(tmp_path)


def rejected(folder, status, *problems):
    report = checker.check_bundle(folder)
    assert (sorted(report.problems), report.exit_status) == (sorted(problems), status)
    assert report.is_bundle
    assert not report.every_n
    return report


def rests(path, on):
    return f"{path}: not established: it rests on {on}"


def statuses(report):
    return {row.n: row.status for row in report.rows if row.status != "verified"}


def replace_text(path, old, new):
    text = path.read_text()
    assert old in text
    path.write_text(text.replace(old, new, 1))


def test_the_small_bundle_passes(bundle, folder):
    report = checker.check_bundle(folder)
    assert (report.problems, report.ok, report.every_n) == ([], True, False)
    assert report.claims == [content["claim"] for content in bundle.files.values()]
    assert [v.sha256 for v in report.verdicts] == list(map(content_hash, bundle.files.values()))


# Nothing to check


def test_empty_folder(tmp_path):
    reason = "nothing to check: the folder has no manifest, so it is not a bundle"
    rejected(tmp_path, 2, f"manifest.json: {reason}")
    (tmp_path / "INCOMPLETE").touch()
    stopped = "INCOMPLETE: incomplete: a run into this folder has not finished"
    rejected(tmp_path, 1, stopped, f"manifest.json: {reason}")


def test_no_such_folder(tmp_path):
    gone = tmp_path / "gone"
    rejected(gone, 2, f"manifest.json: reading: {gone}: No such file or directory")


def test_incomplete(folder):
    (folder / "INCOMPLETE").touch()
    rejected(folder, 1, "INCOMPLETE: incomplete: a run into this folder has not finished")


def test_lemmas_with_no_conclusion(tmp_path):
    lemmas = Bundle((), also=[K222, "designs/pbd-013.json"])
    rejected(lemmas.write(tmp_path), 2, "manifest.json: nothing to check: no order is claimed")
    lemmas.orders, lemmas.rows = [[2, 2]], Bundle([2]).rows
    report = rejected(lemmas.write(tmp_path), 1, "manifest.json: orders: no certificate for n = 2")
    assert statuses(report) == {2: "missing"}


# The manifest


@pytest.mark.parametrize(
    ("orders", "reason"),
    [
        ([[1, 4]], "orders: [1, 4] is not a range of new orders from 2 up"),
        ([[4, 2]], "orders: [4, 2] is not a range of new orders from 2 up"),
        ([[2, 4], [4, 4]], "orders: [4, 4] is not a range of new orders from 2 up"),
        ([[7, 7], [2, 4]], "orders: [2, 4] is not a range of new orders from 2 up"),
        ([[2, 10**9]], "limit: order 1000000000 is over the limit of 10000; see --max-order"),
    ],
)
def test_bad_orders(bundle, tmp_path, orders, reason):
    bundle.orders = orders
    rejected(bundle.write(tmp_path), 2, f"manifest.json: {reason}")


@pytest.mark.parametrize("path", ["../outside.json", "/outside.json", "a//b", "a/./b", ".hidden"])
def test_manifest_points_outside(folder, path):
    edit(folder / "manifest.json", lambda m: m["files"][0].update(path=path))
    rejected(folder, 2, f"manifest.json: citation: {path} is not a path inside the bundle")


def test_manifest_lists_a_file_twice(folder):
    edit(folder / "manifest.json", lambda m: m["files"].append(m["files"][0]))
    rejected(folder, 2, f"manifest.json: files: {TWO} is listed twice")


@pytest.mark.parametrize(("name", "kind"), [("manifest", "bundle"), ("coverage", "coverage")])
@pytest.mark.parametrize("instead", ["", '"version": 1, '], ids=["alone", "with a repeated key"])
def test_missing_kind(folder, name, kind, instead):
    replace_text(folder / f"{name}.json", f'"kind": "{kind}", ', instead)
    report = checker.check_bundle(folder)
    assert [(f.file, f.exit_status) for f in report.faults] == [(f"{name}.json", 2)]
    assert "`kind`" in report.problems[0]


def test_coverage_table_as_manifest(folder):
    (folder / "manifest.json").write_bytes((folder / "coverage.json").read_bytes())
    rejected(folder, 2, "manifest.json: format: its kind must be bundle")


def test_manifest_of_a_newer_version(folder):
    edit(folder / "manifest.json", lambda m: m.update(version=2, more=1))
    rejected(folder, 2, "manifest.json: format: version 2 is unknown; this checker reads 1")


# Missing, changed and stray files


def test_missing_cube(folder):
    (folder / SEVEN).unlink()
    report = rejected(folder, 1, f"{SEVEN}: bundle: the file is missing")
    assert statuses(report) == {7: "missing"}


def test_missing_gadget_withdraws_what_rests_on_it(folder):
    (folder / K222).unlink()
    missing = f"{K222}: bundle: the file is missing"
    report = rejected(folder, 1, missing, rests(TWO, K222), rests(FOUR, K222))
    assert statuses(report) == {2: "not established", 4: "not established"}
    assert not {real(TWO)["claim"], real(FOUR)["claim"]} & set(report.claims)


@pytest.mark.parametrize("backwards", [False, True])
def test_withdrawal_runs_along_a_chain(bundle, tmp_path, backwards):
    if backwards:
        bundle.files = dict(reversed(bundle.files.items()))
    small, large = "designs/pbd-004.json", "designs/pbd-013.json"
    bundle.write(tmp_path).joinpath(small).unlink()
    missing = f"{small}: bundle: the file is missing"
    rejected(tmp_path, 1, missing, rests(large, small), rests(TWELVE, large))


@pytest.mark.parametrize("digit", "0f")
def test_other_hash_in_the_manifest(folder, digit):
    edit(folder / "manifest.json", lambda m: m["files"][0].update(sha256=digit * 64))
    rejected(folder, 1, f"{TWO}: {CHANGED}")


def test_changed_file_that_is_still_true(folder):
    edit(folder / J3, lambda c: c["gadget"]["weights"].reverse())
    report = rejected(folder, 1, f"{J3}: {CHANGED}", rests(SEVEN, J3))
    assert statuses(report) == {7: "not established"}


def test_each_bad_file_is_reported_with_its_own_cause(folder, capsys):
    edit(folder / FOUR, lambda c: c["offsets"].pop())
    (folder / THREE).write_text("")
    (folder / K333).unlink()
    (folder / "designs/pbd-013.json").unlink()
    report = rejected(
        folder,
        2,
        f"{FOUR}: offsets: 3 entries for 4 sites",
        f"{THREE}: format: the file is empty",
        f"{K333}: bundle: the file is missing",
        "designs/pbd-013.json: bundle: the file is missing",
        rests(TWELVE, "designs/pbd-013.json and 1 more"),
    )
    assert statuses(report) == {3: "malformed", 4: "rejected", 12: "not established"}
    assert main(["check", str(folder)]) == 2
    out, err = capsys.readouterr()
    assert "NOT VERIFIED" in out
    assert len(err.splitlines()) == 5


@pytest.mark.parametrize("name", ["notes.txt", "cubes/sbc-005.json", "a/b/manifest.json", "x.y~z"])
def test_stray_file(folder, name):
    (folder / name).parent.mkdir(parents=True, exist_ok=True)
    (folder / name).write_text(json.dumps(valid("cube-2-explicit")))
    rejected(folder, 1, f"{name}: bundle: a stray file: the manifest does not list it")


def test_a_file_name_cannot_forge_a_line_of_the_report(folder, capsys):
    (folder / "a\nverified\x1b").touch()
    stray = "a\\nverified\\x1b: bundle: a stray file: the manifest does not list it"
    rejected(folder, 1, stray)
    assert main(["check", "--json", str(folder)]) == 1
    assert json.loads(capsys.readouterr().out)["ok"] is False


def test_linked_file(bundle, tmp_path):
    folder = bundle.write(tmp_path / "bundle")
    (folder / SEVEN).symlink_to((folder / SEVEN).rename(tmp_path / "outside.json"))
    link, missing = "bundle: it is a symbolic link", "bundle: the file is missing"
    rejected(folder, 1, f"{SEVEN}: {link}", f"{SEVEN}: {missing}")


def test_linked_folder(tmp_path):
    folder = Bundle([2]).write(tmp_path / "bundle")
    (folder / "cubes").symlink_to((folder / "cubes").rename(tmp_path / "outside"))
    link, missing = "bundle: it is a symbolic link", "bundle: the file is missing"
    rejected(folder, 1, f"cubes: {link}", f"{TWO}: {missing}")


def test_pipe_in_place_of_a_file(folder):
    (folder / SEVEN).unlink()
    os.mkfifo(folder / SEVEN)
    rejected(folder, 2, f"{SEVEN}: reading: not a regular file")


# Orders


def test_two_certificates_for_one_order(bundle, tmp_path):
    bundle.files["cubes/again.json"] = bundle.files[FOUR]
    twice = f"manifest.json: orders: two certificates for n = 4: {FOUR} and cubes/again.json"
    assert statuses(rejected(bundle.write(tmp_path), 1, twice)) == {4: "rejected"}


def test_unclaimed_order(bundle, tmp_path):
    del bundle.orders[2], bundle.rows[2]
    unclaimed = f"manifest.json: orders: {FOUR} is for n = 4, which is not claimed"
    rejected(bundle.write(tmp_path), 1, unclaimed)


def test_cube_under_the_name_of_another_order(bundle, tmp_path):
    bundle.files[THREE] = bundle.files[TWO]
    twice = f"manifest.json: orders: two certificates for n = 2: {TWO} and {THREE}"
    rejected(bundle.write(tmp_path), 1, twice, "manifest.json: orders: no certificate for n = 3")


def test_an_unreadable_file_spoils_no_row_but_its_own(bundle, tmp_path):
    bundle.files[f"{TWO}.old"] = {}
    report = checker.check_bundle(bundle.write(tmp_path))
    assert (report.exit_status, statuses(report)) == (2, {})


@pytest.mark.parametrize("other", ["square-4", "design-single-block"])
def test_another_kind_under_the_name_of_a_cube(bundle, tmp_path, other):
    bundle.files[FOUR] = valid(other)
    rejected(bundle.write(tmp_path), 1, "manifest.json: orders: no certificate for n = 4")


@pytest.mark.parametrize(("last", "more"), [(22, ""), (23, " and 1 more")])
def test_more_orders_claimed_than_held(bundle, tmp_path, last, more):
    bundle.orders[-1] = [12, last]
    absent = f"no certificate for n = 13, 14, 15, 16, 17, 18, 19, 20, 21, 22{more}"
    stale = f"coverage.json: {STALE}", f"coverage.md: {STALE}"
    rejected(bundle.write(tmp_path), 1, f"manifest.json: orders: {absent}", *stale)


# Citations


def test_a_cites_b_cites_a(bundle, tmp_path):
    bundle.cite(J3, SEVEN)
    report = checker.check_bundle(bundle.write(tmp_path))
    assert sorted(fault.file for fault in report.faults) == [SEVEN, J3]
    for problem in report.problems:
        assert "citation: it is circular: " in problem
        assert f"{SEVEN} cites {J3}" in problem
        assert f"{J3} cites {SEVEN}" in problem
    assert (report.exit_status, statuses(report)) == (1, {7: "rejected"})


def test_a_longer_circle_is_named_in_order(bundle, tmp_path):
    small, large = "designs/pbd-004.json", "designs/pbd-013.json"
    bundle.cite(small, TWELVE)
    problems = checker.check_bundle(bundle.write(tmp_path)).problems
    assert len(problems) == 3
    assert all(f"{TWELVE} cites {large}" in problem for problem in problems)


def test_two_files_cite_themselves(bundle, tmp_path):
    bundle.cite(J3, J3)
    bundle.cite(TWO, TWO)
    circles = [f"{path}: citation: it is circular: {path} cites {path}" for path in (J3, TWO)]
    rejected(bundle.write(tmp_path), 1, *circles, rests(SEVEN, J3))


def test_a_circle_does_not_hide_a_graver_fault(bundle, tmp_path):
    bundle.cite(J3, SEVEN)
    bundle.files[J3]["gadget"]["host"] = "J"
    rejected(bundle.write(tmp_path), 2, f"{J3}: host: unknown host J", rests(SEVEN, J3))


def test_citation_of_a_true_file_outside(bundle, tmp_path):
    (tmp_path / "k222.json").write_text(json.dumps(bundle.files[K222]))
    bundle.files[TWO]["uses"][0]["path"] = "../k222.json"
    outside = f"{TWO}: citation: ../k222.json is not a path inside the bundle"
    rejected(bundle.write(tmp_path / "bundle"), 2, outside)


def test_citation_of_an_unlisted_file(bundle, tmp_path):
    del bundle.files[J3]
    rejected(bundle.write(tmp_path), 1, f"{SEVEN}: citation: {J3} is not in the bundle")


@pytest.mark.parametrize("digit", "0f")
def test_citation_with_another_hash(bundle, tmp_path, digit):
    bundle.files[TWO]["uses"][0]["sha256"] = digit * 64
    rejected(bundle.write(tmp_path), 1, f"{TWO}: citation: {K222} does not have the cited hash")


@pytest.mark.parametrize(
    ("path", "cited", "part"),
    [
        (TWO, [], "the gadget on K(2,2,2)"),
        (TWO, [K333], "the gadget on K(2,2,2)"),
        (FOUR, [TWO], "the gadget on K(2,2,2)"),
        (SEVEN, [J3], "its design on 7 points"),
        (SEVEN, [J3, "designs/projective-plane-2.json"], "its design on 7 points"),
        (
            TWELVE,
            [K333, "gadgets/k3xk4.json", "designs/printed-13.json"],
            "its design on 13 points",
        ),
        ("designs/pbd-024.json", ["designs/pbd-004.json"], "its design on 5 points"),
        ("designs/pbd-016.json", ["designs/affine-plane-2.json"], "its design on 4 points"),
        ("gadgets/k444.json", [], "the gadget on K(2,2,2)"),
        ("gluings/octahedra.json", ["multigraphs/k222.json"], "the gadget on K(2,2,2)"),
        ("shifts/k222-from-12.json", [J3], "the gadget on K(2,2,2)"),
    ],
)
def test_valid_ingredient_of_another_claim(tmp_path, path, cited, part):
    bundle = Bundle(also=[path, *cited])
    bundle.cite(path, *cited)
    rejected(bundle.write(tmp_path), 1, f"{path}: citation: no cited certificate holds {part}")


def other_source(gadget):
    gadget["source"] = "supplied"


def other_weights(gadget):
    gadget["weights"] = [[y, x, z, w] for x, y, z, w in gadget["weights"]]


def other_triangles(gadget):
    gadget["decomposition"] = [[x, y, 1 - z] for x, y, z in gadget["decomposition"]]


@pytest.mark.parametrize("change", [other_source, other_weights, other_triangles])
def test_another_valid_gadget_on_the_same_host(tmp_path, change):
    bundle = Bundle([4])
    if change is other_weights:  # or the source would give it away
        other_source(bundle.files[K222]["gadget"])
        other_source(bundle.files[FOUR]["gadgets"][0])
    change(bundle.files[K222]["gadget"])
    bundle.cite(FOUR, K222)
    other = f"{FOUR}: citation: no cited certificate holds the gadget on K(2,2,2)"
    rejected(bundle.write(tmp_path), 1, other)


def test_the_same_parts_written_differently(bundle, tmp_path):
    gadget, design = bundle.files[J3]["gadget"], bundle.files["designs/printed-07.json"]
    gadget["weights"] = [*reversed(gadget["weights"]), [1, 0, 2, 0]]
    gadget["decomposition"].reverse()
    design["blocks"] = [block[::-1] for block in reversed(design["blocks"])]
    bundle.cite(SEVEN, J3, "designs/printed-07.json")
    assert checker.check_bundle(bundle.write(tmp_path)).problems == []


@pytest.mark.parametrize(("cited", "idle"), [([K222, J3], J3), ([K222, K222], K222)])
def test_idle_citation(bundle, tmp_path, cited, idle):
    bundle.cite(TWO, *cited)
    reason = f"{TWO}: citation: {idle} supplies nothing that this certificate needs"
    rejected(bundle.write(tmp_path), 1, reason)


# Coverage tables


@pytest.mark.parametrize(
    "change",
    [
        {"case": "explicit"},
        {"statement": "Section 1"},
        {"ingredients": "one table; 1 K(4,4,4)"},
        {"status": "missing"},
        {"certificate": TWO},
        {"errata": []},
        {"errata": [1]},
    ],
    ids=str,
)
def test_edited_coverage_row(bundle, tmp_path, change):
    bundle.rows[2] |= change
    row = f"4 | product | Lemma 2.1 | Latin square of order 2; 4 K(2,2,2) | verified | {FOUR}"
    reason = f"coverage table: the row for n = 4 should read: {row} | erratum 3"
    rejected(bundle.write(tmp_path), 1, f"coverage.json: {reason}", f"coverage.md: {reason}")


@pytest.mark.parametrize("orders", [(2, 3, 4, 7), (2, 3, 4, 7, 12, 13), (3, 2, 4, 7, 12), ()])
def test_stale_coverage_table(bundle, tmp_path, orders):
    bundle.rows = Bundle(orders).rows
    rejected(bundle.write(tmp_path), 1, f"coverage.json: {STALE}", f"coverage.md: {STALE}")


@pytest.mark.parametrize("name", ["coverage.json", "coverage.md"])
def test_missing_coverage_table(folder, name):
    (folder / name).unlink()
    rejected(folder, 1, f"{name}: coverage table: the file is missing")


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("# Coverage table", "# All n are covered"),
        ("# Coverage table", "# Every n is covered"),
        ("| status |", "| proof |"),
        ("| status |", "| verdict |"),
        ("| --- |", "| every n |"),
    ],
)
def test_edited_heading(folder, old, new):
    replace_text(folder / "coverage.md", old, new)
    rejected(folder, 1, "coverage.md: coverage table: its heading was changed")


def test_empty_coverage_tables(folder):
    (folder / "coverage.md").write_text("")
    (folder / "coverage.json").write_text("")
    heading = "coverage.md: coverage table: its heading was changed"
    rejected(folder, 2, heading, "coverage.json: coverage table: the file is empty")


def test_sentence_added_under_the_table(folder):
    with (folder / "coverage.md").open("ab") as file:
        file.write(b"\nAll other orders are v\xe9rified too.\n")
    rejected(folder, 1, f"coverage.md: {STALE}")
