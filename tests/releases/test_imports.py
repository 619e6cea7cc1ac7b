"""Every name that a release defined in `proofs` is still there, with the same arguments.

A line of proofs-names.txt has a module, a name in it, and the arguments if that is a function.
"""

import inspect
import subprocess
import sys
from importlib import import_module
from pathlib import Path

import pytest

from proofs.old_paths import ALIASES

LINES = [line.split() for line in Path(__file__).with_name("proofs-names.txt").open()]


@pytest.mark.parametrize("path", sorted({line[0] for line in LINES}))
def test_a_module_keeps_its_names_and_their_arguments(path):
    module = import_module(path)
    for name, *arguments in (line[1:] for line in LINES if line[0] == path and line[1:]):
        assert hasattr(module, name), name
        if arguments:
            now = list(inspect.signature(getattr(module, name)).parameters)
            assert now[: len(arguments)] == arguments, name


def test_an_alias_is_the_module_itself_however_it_is_imported():
    names = ", ".join(old.removeprefix("proofs.") for old in ALIASES)
    code = f"from proofs import {names}\n"
    code += "".join(f"import {old}, {new}; print({old} is {new})\n" for old, new in ALIASES.items())
    out = subprocess.check_output([sys.executable, "-c", code], text=True)
    assert out.split() == ["True"] * len(ALIASES)


def test_the_first_release_s_plan_of_a_bundle():
    from proofs.bundle import chosen, up_to

    assert list(chosen([4])) == ["cubes/sbc-004.json", "gadgets/k222.json"]
    assert "induction.json" in up_to(100) and "induction.json" not in up_to(99)
