"""Import paths that a release had. Each still gives the module, which now lives elsewhere."""

import sys
from importlib import import_module
from importlib.abc import Loader, MetaPathFinder
from importlib.machinery import ModuleSpec
from types import ModuleType

ALIASES = {
    "proofs.bundle": "proofs.old_paths.bundle",
    "proofs.census": "proofs.cubes.census",
    "proofs.derivation": "proofs.cubes.derivation",
    "proofs.errata": "proofs.paper.errata",
    "proofs.marking": "proofs.cubes.marking",
    "proofs.own_designs": "proofs.cubes.own_designs",
    "proofs.sbts_all": "proofs.triple_systems.theorem",
    "proofs.statement": "sbc.chapter",
}


class AliasImporter(MetaPathFinder, Loader):
    """Gives the very same module under its old name, and only when that name is imported."""

    def find_spec(self, name: str, path: object = None, target: object = None) -> ModuleSpec | None:
        return ModuleSpec(name, self) if name in ALIASES else None

    def exec_module(self, module: ModuleType) -> None:
        sys.modules[module.__name__] = import_module(ALIASES[module.__name__])


def install() -> None:
    sys.meta_path.append(AliasImporter())
