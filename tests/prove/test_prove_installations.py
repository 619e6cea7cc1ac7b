"""Other people's Coq, played by shell scripts: Rocq 9, an old one, a broken one, and none."""

import json
import shutil
import sys

import pytest

from sbc import prove
from sbc.prove import coq, coq_output

SUMMARY = "".join(f"* {heading} <none>\n" for heading in coq_output.CONTEXT)
COMPILES = f"echo '{coq_output.CLOSED}'"
RECHECKS = f"echo '{SUMMARY}'"
NO_LIBRARY = (
    "echo 'File \"./Statement.v\", line 7, characters 0-35:';"
    "echo 'Error: Cannot find a physical path bound to logical path Arith.'; exit 1"
)


@pytest.fixture
def install(tmp_path, monkeypatch):
    """Writes a program into the only folder on PATH."""
    (folder := tmp_path / "bin").mkdir()
    monkeypatch.setenv("PATH", str(folder))

    def write(name, script, version="8.16.1"):
        answer = f'[ "$1" = --version ] && echo "The Prover, version {version}" && exit'
        (folder / name).write_text(f"#!/bin/sh\n{answer}\n{script}\n")
        (folder / name).chmod(0o755)
        return folder / name

    return write


@pytest.fixture
def rocq(install):
    install(
        "rocq", f"case $1 in compile) {COMPILES};; check) {RECHECKS};; *) exit 1;; esac", "9.0.1"
    )


@pytest.fixture
def two(hundred):
    return hundred / "cubes/sbc-002.json"


def test_a_plain_rocq_is_used(cli, two, rocq):
    status, out, _ = cli("prove", two)
    assert status == 0 and "9.0.1" in out


def test_rocq_is_taken_before_a_coq_that_is_too_old(install, rocq):
    install("coqc", "", "8.12.2"), install("coqchk", "")
    assert coq.find().version == "9.0.1"


def test_coqchk_is_the_one_beside_coqc(install, tmp_path, monkeypatch):
    install("coqc", "")
    beside = install("coqchk", "")
    shutil.copy(beside, tmp_path)
    monkeypatch.setenv("PATH", f"{tmp_path}:{beside.parent}")
    assert coq.find().checker == (str(beside),)


def test_the_real_coq_passes_the_trial(program, tmp_path):
    program("coqc", "rocq")
    coq.find().require_sound(tmp_path)
    assert (tmp_path / "Trial.vo").exists()


FAULTS = {
    "8.15.2 is too old": (COMPILES, RECHECKS, "8.15.2"),
    "does not give its version": (COMPILES, RECHECKS, "unknown"),
    "9.0.1 cannot load its standard library": (NO_LIBRARY, RECHECKS, "9.0.1"),
    "8.18.0 cannot load its standard library": ("echo 'no Prelude'; exit 1", RECHECKS, "8.18.0"),
    "8.20.1 cannot recheck": (COMPILES, "echo 'Error: bad version number'; exit 1", "8.20.1"),
}


@pytest.fixture
def fault(request, install):
    compiles, rechecks, version = FAULTS[request.param]
    install("coqc", compiles, version), install("coqchk", rechecks)
    return request.param


@pytest.mark.parametrize("fault", FAULTS, indirect=True)
def test_a_fault_of_the_installation_is_no_disproof(cli, two, fault):
    status, out, err = cli("prove", two)
    assert (status, out) == (2, "")
    assert fault in err and "install Coq 8.16 or later" in err and "rejects" not in err


@pytest.mark.parametrize("fault", ["8.15.2 is too old", "8.20.1 cannot recheck"], indirect=True)
def test_a_report_goes_on_without_a_faulty_coq(cli, certified, fault):
    folder = certified("--only", "7,12")
    status, out, err = cli("coverage", folder, "--statements", "--coq", "--format", "json")
    assert status == 0 and f"Coq was not run: Coq {fault}" in err
    assert "proved in Coq" not in {row["status"] for row in json.loads(out)["rows"]}


def test_the_book_is_written_and_says_why(cli, certified, install, tmp_path):
    install("rocq", NO_LIBRARY, "9.0.1")
    book = tmp_path / "book.html"
    assert cli("book", certified("--only", "7,12"), "--coq", "-o", book).status == 0
    assert "Coq 9.0.1 cannot load its standard library" in book.read_text(encoding="utf-8")


def test_a_program_that_cannot_start_is_named(cli, two, install):
    install("rocq", "").write_text("#!/no/such/interpreter\n")
    status, _, err = cli("prove", two)
    assert status == 2 and "rocq: it cannot be run" in err


@pytest.mark.parametrize(("names", "words"), [([], "not installed"), (["coqc"], "without coqchk")])
def test_without_coq_one_line_says_so(cli, two, install, names, words):
    for name in names:
        install(name, "")
    status, out, err = cli("prove", two)
    assert not prove.installed()
    assert (status, out, err.count("\n")) == (2, "", 1) and words in err


@pytest.mark.parametrize(
    ("platform", "manager", "words"),
    [
        ("linux", "apt-get", "apt-get install coq"),
        ("linux", "dnf", "dnf install"),
        ("linux", "pacman", "pacman -S"),
        ("freebsd14", "pkg", "opam install"),
        ("darwin", "brew", "brew install"),
        ("win32", "winget", "Rocq Platform"),
    ],
)
def test_the_advice_fits_the_platform(install, monkeypatch, platform, manager, words):
    install(manager, "")
    with monkeypatch.context() as patch:
        patch.setattr(sys, "platform", platform)
        advice = coq.advice()
    assert words in advice and ("apt-get" in advice) == (manager == "apt-get")


@pytest.mark.parametrize(("flags", "status"), [([], 0), (["--require-all"], 1)])
def test_a_run_ends_with_the_main_theorems_left(cli, certified, rocq, flags, status):
    result = cli("prove", certified("--only", "7,12"), *flags)
    heading, _, names = result.out.splitlines()[-1].rstrip(".").partition(": ")
    assert (result.status, heading) == (status, "Main theorems left UNPROVED")
    assert "theorem_4_1" in names.split(", ") and "lemma_2_1" not in names


def test_the_committed_bundle_leaves_none(cli, hundred, rocq):
    status, out, _ = cli("prove", hundred, "--require-all")
    assert status == 0 and out.endswith("No main theorem is left unproved.\n")


def test_one_certificate_is_not_all(cli, two, rocq):
    status, out, _ = cli("prove", two, "--require-all")
    assert status == 1 and "theorem_4_1" in out.splitlines()[-1]
