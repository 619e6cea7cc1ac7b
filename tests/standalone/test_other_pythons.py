"""Both scripts run on Python 3.9, and an older Python does not call a cube false."""

import ast
import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from standalone_kit import FIVE, MUST_PASS, SCRIPT, SQUARE, TWO, make_bundle, short_doubling, write

SCRIPTS = [SCRIPT, SCRIPT.with_name("verify_cube.py")]
both = pytest.mark.parametrize("script", SCRIPTS, ids=lambda script: script.name)


def python(version):
    """That Python, from pyenv or the PATH. Without one the test is skipped."""
    pyenv = Path(os.environ.get("PYENV_ROOT", Path.home() / ".pyenv"))
    for path in [*pyenv.glob(f"versions/{version}.*/bin/python"), shutil.which(f"python{version}")]:
        if path and subprocess.run([path, "-V"], capture_output=True).returncode == 0:
            return path
    pytest.skip(f"needs Python {version}")


def run(interpreter, script, path):
    done = subprocess.run([interpreter, "-I", "-S", script, path], capture_output=True, text=True)
    return done.returncode, done.stdout, done.stderr


@both
def test_python_3_9_gives_the_same_verdicts(script, tmp_path):
    old = python("3.9")
    valley = (MUST_PASS / "valley-9-3.json").read_bytes()
    extra = {"a.json": FIVE, "b.json": SQUARE, "c.json": short_doubling(4)}
    cases = [
        (make_bundle(tmp_path / "bundle", extra), 0),
        (write(tmp_path / "valley.json", valley), 0 if script == SCRIPT else 2),
        (write(tmp_path / "false.json", TWO | {"offsets": [1]}), 1),
        (write(tmp_path / "float.json", TWO | {"offsets": [0.0]}), 2),
    ]
    for path, status in cases:
        verdict = run(old, script, path)
        assert verdict[0] == status
        assert verdict == run(sys.executable, script, path)


@both
@pytest.mark.parametrize("version", ["3.6", "3.8"])
def test_an_older_python_says_so(script, version, tmp_path):
    verdict = run(python(version), script, write(tmp_path / "c.json", TWO))
    assert verdict == (2, "", f"{script.name} needs Python 3.9 or later\n")


@both
def test_the_source(script):
    """Python 3.6 must parse the whole file, or it would never reach the test of its version."""
    nodes = list(ast.walk(ast.parse(script.read_bytes(), feature_version=(3, 6))))
    assert not any(isinstance(node, ast.Assert) for node in nodes)
    modules = {node.module for node in nodes if isinstance(node, ast.ImportFrom)}
    modules |= {each.name for node in nodes if isinstance(node, ast.Import) for each in node.names}
    assert {module.split(".")[0] for module in modules} <= sys.stdlib_module_names - {"__future__"}
