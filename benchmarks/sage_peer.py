"""Sage's side of the comparison. Runs in Sage's Python, and reads a block list as JSON."""

import json
import sys
from importlib import import_module
from timeit import repeat


def main() -> None:
    import_module("sage.all__sagemath_graphs")
    from sage.combinat.designs.bibd import balanced_incomplete_block_design
    from sage.combinat.designs.designs_pyx import is_pairwise_balanced_design

    def build() -> None:
        balanced_incomplete_block_design(1000, 4)  # this checks what it builds

    def check() -> None:
        if not is_pairwise_balanced_design(blocks, 1000, [4, 5, 6]):
            sys.exit("Sage rejects the block list")

    blocks = json.load(sys.stdin)
    print(json.dumps([min(repeat(call, "gc.enable()", number=1)) for call in (build, check)]))


if __name__ == "__main__":
    main()
