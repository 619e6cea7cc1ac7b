"""The public functions: their signatures are a promise, and their errors are ours."""

import inspect
import subprocess
import sys

import pytest

import sbc
from sbc.cli.program import COMMANDS


def test_the_released_parameters_are_kept():
    released = {
        "build_cube": ["n", "start"],
        "build_design": ["v", "kind"],
        "certify": ["thing"],
        "check": ["what", "max_order"],
        "explain": ["n"],
        "find_multigraph": ["graph", "start", "seed", "time_limit"],
        "glue": ["graph", "parts", "gadgets"],
    }
    for name, parameters in released.items():
        assert name in sbc.__all__
        assert (
            list(inspect.signature(getattr(sbc, name)).parameters)[: len(parameters)] == parameters
        )
    assert all(getattr(sbc, name).__doc__ for name in sbc.__all__)


@pytest.mark.parametrize(
    ("call", "error"),
    [
        (lambda: sbc.build_cube(1), sbc.Impossible),
        (lambda: sbc.build_cube(0), sbc.InputError),
        (lambda: sbc.build_cube(3.0), sbc.InputError),
        (lambda: sbc.build_cube(True), sbc.InputError),
        (lambda: sbc.build_cube(10**9), sbc.InputError),
        (lambda: sbc.build_cube(3, -1), sbc.Impossible),
        (lambda: sbc.build_cube(501).to_numpy(), sbc.InputError),
        (lambda: sbc.build_design("13"), sbc.InputError),
        (lambda: sbc.build_design(13, "plane"), sbc.InputError),
        (lambda: sbc.certify([[0]]), sbc.InputError),
        (lambda: sbc.certify(sbc.build_cube(3, 1)), sbc.InputError),
        (lambda: sbc.check(sbc.build_cube(3)), sbc.InputError),
        (lambda: sbc.explain(-2), sbc.InputError),
        (lambda: sbc.glue(7, []), sbc.InputError),
        (lambda: sbc.glue("K7", [5]), sbc.InputError),
        (lambda: sbc.glue("K7", [range(7)], [None]), sbc.InputError),
        (lambda: sbc.find_multigraph("Petersen"), sbc.InputError),
        (lambda: sbc.find_multigraph("K1000"), sbc.InputError),
    ],
)
def test_invalid_input_raises_our_own_errors(call, error):
    with pytest.raises(error):
        call()


def test_a_certificate_is_saved_and_checked(tmp_path):
    certificate = sbc.certify(sbc.build_cube(12))
    certificate.save(tmp_path / "é 12.json")
    report = sbc.check(tmp_path / "é 12.json")
    assert report and report.claims == [certificate.claim]
    assert report.verdicts[0].sha256 == certificate.sha256()
    assert not sbc.check(tmp_path / "absent.json")
    with pytest.raises(sbc.InputError, match="cannot write"):
        certificate.save(tmp_path / "no" / "folder.json")


def test_shared_arrays_cannot_be_changed():
    with pytest.raises(ValueError, match="read-only"):
        sbc.build_design(37).arrays[0][0, 0] = 5


@pytest.mark.parametrize("command", COMMANDS)
def test_each_command_has_an_example_in_its_help(cli, command):
    status, out, _ = cli(command, "--help")
    assert status == 0
    assert f"sbc {command}" in out.split("Example")[1]


def test_help_and_version_load_nothing_slow():
    code = "import sys; from sbc.cli import main; main(['-h']); main(['--version'])"
    out = subprocess.check_output([sys.executable, "-c", f"{code}; print(*sys.modules)"], text=True)
    assert f"sarvate-beam {sbc.__version__}" in out
    assert not {"numpy", "sympy", "networkx", "proofs"} & set(out.split())
