import os
import shutil
import sys
import tarfile
from functools import cache
from importlib.util import find_spec
from pathlib import Path
from typing import NamedTuple

import pytest
from hypothesis import settings

import sbc
from sbc.cli import main

settings.register_profile("seeded", derandomize=True, deadline=None, database=None, max_examples=40)
settings.load_profile("seeded")

COMMITTED = Path(__file__).parents[1] / "certificates"


SLOW = (
    "tests/certificate/test_nothing_lost.py",
    "tests/checker/test_checker_changes.py",
    "tests/checker/test_checker_every_n.py",
    "tests/checker/test_checker_unusual.py",
    "tests/cli/test_theorems.py",
    "tests/cluster/*",
    "tests/formats/test_laws.py",
    "tests/formats/test_round_trips.py",
    "tests/proofs/*",
    "tests/prove/test_prove_installations.py",
    "tests/releases/test_releases.py",
    "tests/report/test_book.py",
    "tests/report/test_coq_run.py",
    "tests/report/test_supplement_with_coq.py",
    "tests/standalone/test_standalone_hypercubes.py",
)
"""What `--quick` leaves out, besides the tests that need Coq, Chromium or TeX."""


def pytest_addoption(parser):
    parser.addoption("--quick", action="store_true", help="leave out the slow tests")


def pytest_ignore_collect(collection_path, config):
    return (config.getoption("--quick") and any(map(collection_path.match, SLOW))) or None


class WithoutOrTools:
    """Skips whichever test comes to import OR-Tools, on a Python for which it has no wheel."""

    @staticmethod
    def find_spec(name, path=None, target=None):
        if name == "ortools":
            pytest.skip("OR-Tools is not installed", allow_module_level=True)


if not find_spec("ortools"):
    sys.meta_path.append(WithoutOrTools)


class Result(NamedTuple):
    status: int
    out: str
    err: str


@pytest.fixture
def cli(capfd):
    """Run `sbc ARGUMENTS` in this process."""

    def run(*arguments):
        capfd.readouterr()
        return Result(main(list(map(str, arguments))), *capfd.readouterr())

    return run


@pytest.fixture(scope="session")
def hundred():
    """The committed bundle. Do not change it."""
    return COMMITTED


@pytest.fixture(scope="session")
def hundred_report(hundred):
    return sbc.check(hundred)


@pytest.fixture
def hundred_copy(hundred, tmp_path):
    return shutil.copytree(hundred, tmp_path / "copy")


@pytest.fixture(scope="session")
def certified(tmp_path_factory):
    """The bundle of `sbc certify ARGUMENTS`, written once. Do not change it."""

    @cache
    def write(*arguments):
        folder = tmp_path_factory.mktemp("bundle")
        assert main(["certify", *map(str, arguments), "--out", str(folder)]) == 0
        return folder

    return write


@pytest.fixture(scope="session")
def with_open_cells(tmp_path_factory):
    """Release 1.1.0's `sbc certify 30 --dimensions 11,12`, which has cells that are not known."""
    folder = tmp_path_factory.mktemp("release")
    with tarfile.open(Path(__file__).parent / "releases" / "open-cells.tar.xz") as archive:
        archive.extraction_filter = getattr(tarfile, "data_filter", None)
        archive.extractall(folder)
    return folder / "open-cells"


@pytest.fixture(scope="session")
def program(pytestconfig):
    """The path of an outside program. Without it a test is skipped, except in CI."""

    def find(*names):
        if pytestconfig.getoption("--quick") and names != ("make",):
            pytest.skip(f"--quick does not run {names[0]}")
        path = next(filter(None, map(shutil.which, names)), None)
        if not path:
            (pytest.fail if os.environ.get("CI") else pytest.skip)(f"{names[0]} is not on PATH")
        return path

    return find
