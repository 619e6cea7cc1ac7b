"""The proof of Dukes and Niezen and two further theorems, one module for each statement.

P. J. Dukes and J. Niezen, *Number cubes with consecutive line sums*, version of 9 January 2021.

A module's docstring is its chapter of the book, in Markdown. `STATEMENT` says what it uses, and
`entries()` lists the certificates that it adds to a bundle. Start with `words.py`. The paper's
chapters are here, and each theorem has a folder with its `plan.py`. None of this code is trusted.
"""

from __future__ import annotations

from collections.abc import Iterable
from functools import cache
from importlib import import_module
from types import ModuleType

from proofs import old_paths
from sbc.certificate.entry import Entry, closure
from sbc.chapter import Plan
from sbc.errors import InputError

old_paths.install()

THEOREMS = ("cubes", "triple-systems", "hypercubes")

CHAPTERS = (
    # Section 1
    "square",
    "parity",
    # Section 2.1
    "latin_squares",
    "shift",
    "product",
    "order_6",
    # Section 2.2
    "finite_fields",
    "small_fields",
    "planes",
    "steiner_triple_systems",
    "wilson",
    "wilson_congruences",
    "transversal_designs",
    "cyclic_td",
    "truncate_and_fill",
    "base_designs",
    "pbd",
    "sbts",
    # Section 2.3
    "multigraphs",
    "latin_decomposition",
    "idempotent",
    # Section 3
    "order_7",
    "gluing",
    "marked_designs",
    # Section 4
    "point_deletion",
    "order_11",
    "order_13",
    "order_17",
    "induction",
    "theorem",
    # The appendix, and the errata
    "gadgets",
    "k444",
    "refutations",
    "exceptions",
)


def plan_of(theorem: str) -> Plan:
    plan: Plan = import_module(f"proofs.{theorem.replace('-', '_')}.plan").PLAN
    return plan


def plans() -> dict[str, Plan]:
    return {theorem: plan_of(theorem) for theorem in THEOREMS}


def choose(theorem: str | None, has_dimension: bool) -> tuple[str, Plan]:
    """The first theorem is the default. To give a dimension is to choose one that has them."""
    if theorem not in (None, *THEOREMS):
        raise InputError(f"unknown theorem {theorem!r}; the theorems are {', '.join(THEOREMS)}")
    for name in [theorem] if theorem else THEOREMS:
        if not has_dimension or plan_of(name).dimensions:
            return name, plan_of(name)
    raise InputError(f"the theorem on {theorem} has no dimension to choose")


def chapters(parts: Iterable[Plan] = ()) -> list[ModuleType]:
    """The modules of these theorems, or of all, in the order of the book."""
    return [import_module(name) for plan in parts or plans().values() for name in plan.chapters]


def instances(parts: Iterable[Plan] = ()) -> list[Entry]:
    return [entry for chapter in chapters(parts) for entry in chapter.entries()]


def meant_for(path: str) -> tuple[str, ...]:
    """The statements that a file of this name is written for: whom to blame when it fails."""
    for plan in plans().values():
        if statements := plan.meant_for(path):
            return statements
    return (entry.statement,) if (entry := instances_by_path().get(path)) else ()


@cache
def instances_by_path() -> dict[str, Entry]:
    return closure(instances())
