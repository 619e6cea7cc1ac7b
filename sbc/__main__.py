"""`python -m sbc`, or `python -P sbc/__main__.py`.

Either way `sbc` and `proofs` are the ones beside this file, whatever other copy is installed, and
nothing else is taken from their folder or from the working one.
"""

import os
import sys

if __name__ == "__main__" and not sys.flags.safe_path:
    del sys.path[0]

from importlib.machinery import ModuleSpec, PathFinder

ROOT = os.path.dirname(os.path.dirname(os.path.abspath(__file__)))


class ThisCopy:
    @staticmethod
    def find_spec(name: str, path: object = None, target: object = None) -> ModuleSpec | None:
        return PathFinder.find_spec(name, [ROOT]) if name in ("sbc", "proofs") else None


if __name__ in ("__main__", "__mp_main__"):  # the second is a process of our pool
    sys.meta_path.insert(0, ThisCopy)

if __name__ == "__main__":
    from sbc.cli import main

    globals()["__spec__"] = None  # as for a script, so that a pool's processes run this file too
    sys.exit(main())
