"""The proof of Dukes and Niezen, one module for each statement.

P. J. Dukes and J. Niezen, *Number cubes with consecutive line sums*, version of 9 January 2021.

A module's docstring is its chapter of the book, in Markdown. `STATEMENT` says what it uses, and
`entries()` lists the certificates that it adds to a bundle. Start with `words.py`. None of this
code is trusted.
"""

from __future__ import annotations

from importlib import import_module
from types import ModuleType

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
    "planes",
    "steiner_triple_systems",
    "wilson",
    "transversal_designs",
    "cyclic_td",
    "truncate_and_fill",
    "base_designs",
    "pbd",
    "sbts",
    "sbts_all",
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


def chapters() -> list[ModuleType]:
    """The modules, in the paper's order."""
    return [import_module(f"proofs.{name}") for name in CHAPTERS]
