"""Neither an installed copy nor a stray file may stand in for the code that was asked to run."""

import os
import shutil
import subprocess
import sys
import venv
from pathlib import Path

import click
import pytest

ROOT = Path(__file__).parents[2]
FOREIGN = "raise SystemExit('foreign code ran')"


def run(*command, folder, **variables):
    plain = {k: v for k, v in os.environ.items() if not k.startswith(("PYTHON", "MAKE", "OUT"))}
    return subprocess.run(
        command, cwd=folder, env=plain | variables, capture_output=True, text=True, timeout=300
    )


@pytest.fixture(scope="module")
def checkout(tmp_path_factory):
    """Its .venv has our libraries, and a copy of the package that must never run."""
    folder = tmp_path_factory.mktemp("a checkout")
    for package in ("sbc", "proofs"):
        shutil.copytree(ROOT / package, folder / package)
    for name in ("Makefile", "pyproject.toml"):
        shutil.copy(ROOT / name, folder)
    venv.create(folder / ".venv", symlinks=True)
    [site] = folder.glob(".venv/lib/*/site-packages")
    (site / "libraries.pth").write_text(str(Path(click.__file__).parents[1]))
    for package in ("sbc", "proofs"):
        (site / package).mkdir()
        (site / package / "__init__.py").write_text(FOREIGN)
    for stray in ("numpy.py", "click.py", "pickle.py", "sbc/numpy.py"):
        (folder / stray).write_text(FOREIGN)
    (folder / ".venv/installed").touch()
    return folder


def test_make_runs_the_checkout_and_knows_the_home_folder(checkout, program, tmp_path):
    for target in ("certify", "check"):
        done = run(program("make"), target, "N=3", "OUT=~/a b", folder=checkout, HOME=str(tmp_path))
        assert done.returncode == 0, done.stderr
    assert "SBC(n) exists for every n in 2..3" in done.stdout  # the standalone verifier's words
    assert (tmp_path / "a b/manifest.json").exists() and not (checkout / "~").exists()


def test_the_tools_get_the_checkout_installed_again(checkout, program):
    done = run(program("make"), "editable", "PIP=echo pip install", folder=checkout)
    assert "pip install --editable ." in done.stderr


def test_a_pool_runs_the_same_copy_as_its_parent(checkout, cli, tmp_path):
    cli("certify", "--only", 7, "--out", tmp_path / "bundle")
    workers = checkout / "sbc/workers.py"
    workers.write_text(workers.read_text("utf-8") + "WORTH_A_POOL = 0\n", "utf-8")
    command = ".venv/bin/python", "-m", "sbc", "check", "-j2", tmp_path / "bundle"
    try:
        done = run(*command, folder=checkout)
    finally:
        shutil.copy(ROOT / "sbc/workers.py", workers)
    assert (done.returncode, done.stderr) == (0, "")


@pytest.mark.parametrize("name", ["proofs.py", "proofs/__init__.py"])
def test_a_users_own_proofs(tmp_path, name):
    (tmp_path / name).parent.mkdir(exist_ok=True)
    (tmp_path / name).touch()
    done = run(sys.executable, "-m", "sbc", "explain", "2", folder=tmp_path)
    assert done.returncode == 0 and "SBC(2)" in done.stdout

    for code in ("from sbc import build_cube", "import sbc.cli; sbc.cli.main(['explain', '2'])"):
        done = run(sys.executable, "-c", code, folder=tmp_path)
        assert f"{name} hides the package `proofs`" in done.stderr.splitlines()[-1]


@pytest.mark.parametrize(
    ("status", "said"), [(2, ""), (3, ""), (1, "gave no verdict"), (-9, "was killed")]
)
def test_a_checker_that_gives_no_verdict(cli, tmp_path, monkeypatch, status, said):
    ending = f"exit {status}" if status >= 0 else f"kill {status} $$"
    (python := tmp_path / ".python").write_text(f"#!/bin/sh\n{ending}\n")
    python.chmod(0o755)
    monkeypatch.setattr(sys, "executable", str(python))
    result = cli("certify", "--only", 2, "--out", tmp_path)
    assert result.status == (3 if said else status) and (tmp_path / "INCOMPLETE").exists()
    assert said in result.err and result.err.count("sbc: ") == bool(said)  # or it has spoken itself
