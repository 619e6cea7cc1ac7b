"""Sarvate–Beam cubes: build them, certify them, and check the certificates.

>>> import sbc
>>> sbc.check(sbc.certify(sbc.build_cube(47))).claims
['SBC(47) exists, with line sums 0..6626']
"""

from importlib import import_module
from typing import TYPE_CHECKING

from sbc.errors import HypothesisError, Impossible, InputError, NotKnown, SbcError

if TYPE_CHECKING:
    from sbc.api import (
        build_cube,
        build_design,
        build_hypercube,
        build_triple_system,
        certify,
        check,
        explain,
        find_multigraph,
        glue,
    )

__version__ = "1.2.0"

__all__ = [
    "HypothesisError",
    "Impossible",
    "InputError",
    "NotKnown",
    "SbcError",
    "build_cube",
    "build_design",
    "build_hypercube",
    "build_triple_system",
    "certify",
    "check",
    "explain",
    "find_multigraph",
    "glue",
]

if not TYPE_CHECKING:
    # Loaded on first use, so that importing the checker imports nothing of the producer.

    def __getattr__(name: str) -> object:
        if name in __all__:
            import_module("sbc.sources").require_own_proofs()
            return getattr(import_module("sbc.api"), name)
        raise AttributeError(f"module 'sbc' has no attribute {name!r}")

    def __dir__() -> list[str]:
        return sorted({*globals(), *__all__})
