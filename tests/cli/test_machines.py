"""Other people's machines: a Python that has gone, and limits that cannot be read."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

import proclimits
import pytest

from sbc import workers

ROOT = Path(__file__).parents[2]


@pytest.fixture
def make(program, tmp_path):
    """Sets up .venv with no pip and no network, and returns what make has said."""
    for name in ("Makefile", "pyproject.toml"):
        shutil.copy(ROOT / name, tmp_path)
    python = tmp_path / "python"
    python.write_text(f'#!/bin/sh\n[ "$3" = pip ] || exec "{sys.executable}" "$@"\n')
    python.chmod(0o755)
    plain = {name: value for name, value in os.environ.items() if not name.startswith("MAKE")}

    def run():
        command = [program("make"), ".venv/installed", f"PYTHON={python}"]
        done = subprocess.run(command, cwd=tmp_path, env=plain, capture_output=True, text=True)
        assert done.returncode == 0, done.stderr
        return done.stderr

    return run


def remove_python(venv):
    for link in venv.glob("bin/python*"):
        link.unlink()
        link.symlink_to("/no/such/python")


def upgrade_python(venv):
    [libraries] = venv.glob("lib/python*")
    libraries.rename(libraries.with_name("python3.0"))


@pytest.mark.parametrize("mishap", [remove_python, upgrade_python])
def test_make_sets_up_again_when_its_python_has_changed(make, tmp_path, mishap):
    venv = tmp_path / ".venv"
    assert "Setting up" in make()
    (venv / "installed-test").touch()
    assert make() == ""
    mishap(venv)
    assert "Setting up" in make() and not (venv / "installed-test").exists()
    assert make() == "" and (venv / "bin/python").exists()


def fails():
    raise RuntimeError("a cgroup of an unforeseen shape")


@pytest.mark.parametrize("answer", [fails, lambda: "max", lambda: None])
def test_limits_that_cannot_be_read_are_done_without(monkeypatch, answer):
    monkeypatch.setattr(os, "sched_getaffinity", lambda pid: range(8), raising=False)
    for name in ("get_cpu_limit", "get_machine_memory_bytes", "get_memory_budget"):
        monkeypatch.setattr(proclimits, name, answer)
    assert workers.cores() == 8 and workers.free_memory() > 0


def test_so_is_the_library_that_reads_them(cli, certified, monkeypatch):
    monkeypatch.setitem(sys.modules, "proclimits", None)
    monkeypatch.setattr(workers, "WORTH_A_POOL", 0)
    assert cli("check", certified("--only", 7), "--jobs", 2).status == 0
    assert workers.cores() >= 1


SHORT_OF_MEMORY = """
import resource
from sbc.checker.values import digest
pages = int(open("/proc/self/statm").read().split()[0])
most = pages * resource.getpagesize() + 30 * 10**6
resource.setrlimit(resource.RLIMIT_AS, (most, most))
digest([[10**15] * 1000] * 10**4)
"""


@pytest.mark.skipif(sys.platform != "linux", reason="reads its own size in /proc")
def test_hashing_without_enough_memory_is_an_error_and_no_crash():
    done = subprocess.run([sys.executable, "-c", SHORT_OF_MEMORY], capture_output=True, text=True)
    assert done.returncode == 1 and done.stderr.endswith("MemoryError\n")
