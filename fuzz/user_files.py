"""A coverage-guided fuzz target for the readers of users' cubes, designs, triples and graphs.

The first byte of an input chooses the reader and its flags. It is a crash if a reader raises
anything but a refusal with status 1 or 2, or accepts an object that fails the definition.
The arguments are libFuzzer's; see `make fuzz`.
"""

import sys
from collections import Counter
from collections.abc import Callable, Iterator
from functools import partial
from importlib import import_module
from itertools import combinations, product
from pathlib import Path
from typing import Any

import atheris  # type: ignore[import-not-found, import-untyped, unused-ignore]
import networkx as nx

with atheris.instrument_imports(include=["sbc.formats"]):
    import sbc
    from sbc.cli import main
    from sbc.errors import Impossible, InputError
    from sbc.formats.cubes.reader import SHAPES, find_cube
    from sbc.formats.cubes.verdict import judge
    from sbc.formats.designs.reader import FORMS, ROWS, find_design
    from sbc.formats.graphs.reader import find_graph
    from sbc.formats.source import Source
    from sbc.formats.triples import weights
    from sbc.formats.triples.reader import find_triple_system

ROOT = Path(__file__).resolve().parents[1]
WORK = ROOT / "build" / "fuzz" / "user-files"
CORPUS = WORK / "corpus"
MAX_ORDER = 200
MOST_BYTES = 4096


def cube(data: bytes, **flags: Any) -> None:
    entries = find_cube(data, max_order=MAX_ORDER, **flags).content
    if entries.n > MAX_ORDER or not judge(entries).ok or len(entries.holes):
        return
    lines = list(product(range(entries.d), product(range(entries.n), repeat=entries.d - 1)))
    sums = dict.fromkeys(lines, 0)
    for cell, value in zip(entries.cells.tolist(), entries.values.tolist(), strict=True):
        for axis in range(entries.d):
            sums[axis, (*cell[:axis], *cell[axis + 1 :])] += value
    least = min(sums.values())
    if sorted(sums.values()) != list(range(least, least + len(lines))) or entries.values.min() < 0:
        raise RuntimeError("a false cube was verified")


def design(data: bytes, **flags: Any) -> None:
    found = find_design(data, max_order=MAX_ORDER, **flags).content
    pairs = Counter(pair for block in found.blocks for pair in combinations(sorted(block), 2))
    if not found.fault and pairs != Counter(combinations(range(len(found.labels)), 2)):
        raise RuntimeError("a false design was accepted")


def graph(data: bytes, **flags: Any) -> None:
    if nx.number_of_selfloops(find_graph(Source.of(data), **flags).graph):
        raise RuntimeError("a loop was accepted")


def triples(data: bytes, **flags: Any) -> None:
    system = find_triple_system(data, max_order=MAX_ORDER, **flags).content
    if len(system.labels) > MAX_ORDER or not weights.judge(system).ok:
        return
    sums = dict.fromkeys(combinations(range(len(system.labels)), 2), 0)
    for triple, weight in zip(system.triples.tolist(), system.values.tolist(), strict=True):
        for pair in combinations(sorted(triple), 2):
            sums[pair] += weight
    least = min(sums.values())
    if sorted(sums.values()) != list(range(least, least + len(sums))) or system.values.min() < 0:
        raise RuntimeError("a false triple system was verified")


PLAIN: list[Callable[..., None]] = [cube, design, graph, triples]
READERS: list[Callable[[bytes], None]] = [
    *PLAIN,
    *(partial(cube, shape=shape) for shape in SHAPES),
    *(partial(cube, dimension=d) for d in (2, 4)),
    *(partial(design, rows=rows) for rows in ROWS),
    *(partial(design, form=form) for form in FORMS),
    partial(design, pick=2),
    *(partial(read, header=told) for read in PLAIN for told in (True, False)),
    *(partial(read, index=told) for read in PLAIN for told in (True, False)),
]


def test_one(data: bytes) -> None:
    try:
        READERS[sum(data[:1]) % len(READERS)](data[1:])
    except (InputError, Impossible):
        return


def seeds() -> Iterator[tuple[int, bytes]]:
    """Every form that the commands or the tests write, by the number of its reader."""
    sys.path.append(str(ROOT / "tests" / "formats"))
    spellings, typed = import_module("spellings"), import_module("typed_files")
    for reader, thing, writers in (
        (0, sbc.build_cube(2).to_numpy(), spellings.CUBES),
        (0, sbc.build_hypercube(4, 2).to_numpy(), spellings.ANY_DIMENSION),
        (
            1,
            sbc.build_design(7, "projective-plane").blocks,
            spellings.ONE_SIZE | spellings.ANY_SIZES,
        ),
        (2, nx.complete_graph(4), spellings.GRAPHS),
        (3, sbc.build_triple_system(5).weights.tolist(), spellings.TRIPLE_SYSTEMS),
    ):
        yield from ((reader, spellings.as_bytes(write(thing))) for write in writers.values())
    for reader, texts in enumerate(typed.ALL):
        yield from ((reader, text.encode()) for text in texts)
    for reader, command, forms in (
        (0, ["cube", "2"], ["text", "json", "csv", "npy", "latex"]),
        (1, ["design", "13"], ["text", "json", "gap", "sage", "latex"]),
        (3, ["triple-system", "6"], ["text", "json", "csv", "latex"]),
    ):
        for form in forms:
            main([*command, "--format", form, "-o", str(WORK / "written")])
            yield reader, (WORK / "written").read_bytes()
            (WORK / "written").unlink()


if __name__ == "__main__":
    CORPUS.mkdir(parents=True, exist_ok=True)
    for i, (reader, data) in enumerate(seeds()):
        (CORPUS / f"seed-{i}").write_bytes(bytes([reader]) + data)
    limits = [f"-max_len={MOST_BYTES}", "-timeout=10", "-rss_limit_mb=1000"]
    corpus = [str(CORPUS)] * all(word.startswith("-") for word in sys.argv[1:])
    arguments = [*limits, f"-artifact_prefix={WORK}/", *sys.argv[1:], *corpus]
    atheris.Setup([sys.argv[0], *arguments], test_one)
    atheris.Fuzz()
