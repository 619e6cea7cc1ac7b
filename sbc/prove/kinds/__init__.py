"""One module for each theorem's certificates. Each has `KINDS` and `SUPPLIES`."""

from importlib import import_module

from sbc.prove.kind import Kind, Supply

MODULES = (
    "gadgets",
    "cubes",
    "designs",
    "induction",
    "triple_systems",
    "labellings",
    "graphs",
    "fields",
)

_modules = [import_module(f"{__name__}.{name}") for name in MODULES]
KINDS: dict[str, Kind] = {kind.name: kind for module in _modules for kind in module.KINDS}
SUPPLIES: list[Supply] = [supply for module in _modules for supply in module.SUPPLIES]
