"""A bundle that a release wrote opens, whole, in every later one.

format-1.tar.xz is `git archive 6b29f6c certificates | xz`. release-1.1.0.tar.xz has that release's
`sbc certify 100`, the same for triple systems, and `sbc certify 30` for hypercubes. For
open-cells.tar.xz see conftest.py.
"""

import json
import shutil
import tarfile
from pathlib import Path

import pytest

import sbc
from sbc.checker import standalone

BUNDLES = {
    "certificates": ("cubes", 100, 253),
    "cubes": ("cubes", 100, 295),
    "triple-systems": ("triple-systems", 100, 219),
    "hypercubes": ("hypercubes", 30, 47),
}
each_bundle = pytest.mark.parametrize("name", BUNDLES)


@pytest.fixture(scope="module")
def released(tmp_path_factory):
    folder = tmp_path_factory.mktemp("release")
    for name in ("format-1.tar.xz", "release-1.1.0.tar.xz"):
        with tarfile.open(Path(__file__).parent / name) as archive:
            archive.extraction_filter = getattr(tarfile, "data_filter", None)
            archive.extractall(folder)
    return folder


@each_bundle
def test_both_verifiers_accept_all_of_it(released, name):
    theorem, last, count = BUNDLES[name]
    report = sbc.check(released / name)
    assert (report.ok, report.every_n, len(report.claims)) == (True, last == 100, count)
    assert (report.theorem, report.rows[-1].n) == (theorem, last)
    assert standalone.main([str(released / name)]) == 0


@each_bundle
def test_it_gives_its_table_an_audit_and_a_supplement(cli, released, name, tmp_path):
    table = cli("coverage", released / name, "--format", "markdown").out
    assert table == (released / name / "coverage.md").read_text()
    assert cli("audit", released / name).status == 0
    assert cli("supplement", released / name, "-o", tmp_path / "s.zip").status == 0


@each_bundle
def test_a_new_run_keeps_the_bytes_of_its_certificates(cli, released, name, tmp_path):
    theorem, last, count = BUNDLES[name]
    copy = shutil.copytree(released / name, tmp_path / "copy")
    status, _, err = cli("certify", last, "--theorem", theorem, "--out", copy)
    assert (status, f"{count} kept" in err, "removed" in err) == (0, True, False)


def test_the_json_of_a_check_keeps_its_keys(cli, released):
    result = json.loads(cli("check", "--json", released / "cubes").out)
    [report] = result["reports"]
    assert result.keys() >= {"ok", "exit_status", "every_n", "reports"}
    assert report.keys() >= {"path", "is_bundle", "verdicts", "faults", "rows", "theorem"}
    findings = {verdict["path"]: verdict["finding"] for verdict in report["verdicts"]}
    assert all(finding["facts"] for finding in findings.values())
    assert findings["cubes/sbc-012.json"].keys() >= {
        *("claim", "statement", "serves", "steps", "provides", "needs"),
        *("case", "reference", "ingredients", "facts", "routes"),
    }
