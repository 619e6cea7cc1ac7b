"""Telling this copy of the program from any other."""

from __future__ import annotations

from hashlib import sha256
from importlib.util import find_spec
from pathlib import Path

ROOT = Path(__file__).parents[1]
PACKAGES = ("sbc", "proofs")
SUFFIXES = (".py", ".json", ".txt", ".csv")  # code and data: what a verdict can depend on


def fingerprints() -> dict[str, str]:
    """The hash of each source file. A checkout and its wheel agree, and so do Unix and Windows."""
    paths = (path for package in PACKAGES for path in (ROOT / package).rglob("[!.]*"))
    return {
        path.relative_to(ROOT).as_posix(): sha256(path.read_text("latin-1").encode()).hexdigest()
        for path in paths
        if path.suffix in SUFFIXES and path.is_file()
    }


def require_own_proofs() -> None:
    """`proofs` is a common name, and Python looks in the user's own folder first."""
    spec, ours = find_spec("proofs"), ROOT / "proofs" / "__init__.py"
    if spec and spec.origin and Path(spec.origin).resolve() != ours.resolve():
        raise ImportError(
            f"{spec.origin} hides the package `proofs` that comes with sarvate-beam; "
            "rename it, or work in another folder",
            name="proofs",
        )
