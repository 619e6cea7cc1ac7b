"""A bundle that a release wrote opens, whole, in every later one.

format-1.tar.xz is `git archive 6b29f6c certificates | xz`. For open-cells.tar.xz see conftest.py.
"""

import shutil
import tarfile
from pathlib import Path

import pytest

import sbc
from sbc.checker import standalone


@pytest.fixture(scope="module")
def first(tmp_path_factory):
    folder = tmp_path_factory.mktemp("release")
    with tarfile.open(Path(__file__).parent / "format-1.tar.xz") as archive:
        archive.extraction_filter = getattr(tarfile, "data_filter", None)
        archive.extractall(folder)
    return folder / "certificates"


def test_both_verifiers_accept_all_of_it(first):
    report = sbc.check(first)
    assert (report.every_n, len(report.claims), len(report.rows)) == (True, 253, 99)
    assert standalone.main([str(first)]) == 0


def test_it_gives_its_table_and_a_supplement(cli, first, tmp_path):
    assert cli("coverage", first, "--format", "markdown").out == (first / "coverage.md").read_text()
    assert cli("supplement", first, "-o", tmp_path / "s.zip").status == 0


def test_its_certificates_keep_their_bytes(first, hundred):
    paths = [path.relative_to(first) for path in first.rglob("*.*")]
    changed = [p for p in paths if (first / p).read_bytes() != (hundred / p).read_bytes()]
    assert changed == [Path("manifest.json")]


def test_a_new_run_takes_over_its_folder(cli, first, tmp_path):
    status, _, err = cli("certify", 100, "--out", shutil.copytree(first, tmp_path / "copy"))
    assert status == 0 and "253 kept" in err
