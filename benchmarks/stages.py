"""Where the time per line sum goes, at orders 500 and 5,000: `python -m benchmarks.stages`."""

import gc
import resource
import time
from collections.abc import Iterator

from tabulate import tabulate

import sbc
from sbc.checker import MAX_ORDER, cubes, files, lines, reading

ROUNDS = 5


def stages(n: int) -> Iterator[str]:
    """Emit and check one order, naming each stage as it ends."""
    cube = sbc.build_cube(n)
    yield "build the design and the cube"
    text = sbc.certify(cube).to_bytes()
    yield "write the JSON"
    file, _ = reading.decode(text, files.ANY_KIND)
    yield "parse and hash it"
    batches = cubes.on_blocks(file, file.blocks, cubes.check_gadgets(file.gadgets, MAX_ORDER))
    yield "check the design and the offsets"
    lines.check_lines(n, batches)
    yield "check the line sums"
    cubes.design_case(n, file.blocks, batches)
    del cube, text, file, batches
    yield "find the case; free the memory"


def profile(n: int) -> dict[str, float]:
    """Mean nanoseconds of processor time for each line sum."""
    spent: dict[str, float] = {}
    kernel = resource.getrusage(resource.RUSAGE_SELF).ru_stime
    for _ in range(ROUNDS):
        start = time.process_time()
        for stage in stages(n):
            spent[stage] = spent.get(stage, 0) + time.process_time() - start
            start = time.process_time()
    spent["all"] = sum(spent.values())
    spent["of which in the kernel"] = resource.getrusage(resource.RUSAGE_SELF).ru_stime - kernel
    return {stage: seconds * 1e9 / (3 * n * n * ROUNDS) for stage, seconds in spent.items()}


def main() -> None:
    gc.disable()  # as the checker does
    profile(500)  # loads the libraries
    small, large = profile(500), profile(5000)
    table = [(stage, small[stage], large[stage]) for stage in small]
    print(tabulate(table, ("ns a line sum", "order 500", "order 5,000"), "github", floatfmt=".1f"))


if __name__ == "__main__":
    main()
