"""A coverage-guided fuzz target for the readers of users' cubes, designs and graphs.

The first byte of an input chooses the reader. It is a crash if a reader raises anything but a
refusal with status 1 or 2. The arguments are libFuzzer's; see `make fuzz`.
"""

import sys
from collections.abc import Callable
from functools import partial
from importlib import import_module
from pathlib import Path

import atheris  # type: ignore[import-not-found, import-untyped, unused-ignore]

with atheris.instrument_imports(include=["sbc"]):
    from sbc.cli import main
    from sbc.errors import Impossible, InputError
    from sbc.formats import graphs, text
    from sbc.formats.cubes import reader as cube_reader
    from sbc.formats.cubes import verdict
    from sbc.formats.designs import block_list
    from sbc.formats.designs import reader as design_reader

    import_module("sbc.formats.designs.extrep")  # or it would load on first use, uninstrumented

WORK = Path(__file__).resolve().parents[1] / "build" / "fuzz" / "user-files"
CORPUS = WORK / "corpus"
MAX_ORDER = 200


def cube(data: bytes, shape: str | None = None) -> None:
    entries = cube_reader.read_cube(data, shape=shape, max_order=MAX_ORDER)
    if entries.n <= MAX_ORDER:
        verdict.judge(entries)


def design(data: bytes, rows: str | None = None) -> None:
    block_list.require_pbd(design_reader.read_design(data, rows=rows))


def graph(data: bytes) -> None:
    graphs.parse_graph(text.decode(data))


READERS: list[Callable[[bytes], None]] = [cube, design, graph]
READERS += [partial(cube, shape=shape) for shape in cube_reader.SHAPES]
READERS += [partial(design, rows=rows) for rows in design_reader.ROWS]

# Forms that `sbc cube` and `sbc design` do not write, by the number of their reader.
TYPED = [
    (0, "0 2\n0 1\n\n6 5\n4 4\n"),
    (0, "cube := [[[., 2], [0, 1]], [[6, 5], [4, .]]];  # holes"),
    (1, "1 1 0\n1 0 1\n0 1 1\n"),
    (1, "{a, b, c}, {a, d}, {b, d}, {c, d}"),
    (
        1,
        '<list_of_designs><block_design v="2" b="1"><blocks><block><z>0</z><z>1</z></block>'
        "</blocks></block_design></list_of_designs>",
    ),
    (2, "from,to\n0,1\n0,2\n1,2\n"),
    (2, "Graph([(0, 1, None), (0, 2, None), (1, 2, None)])"),
    (2, ">>graph6<<E}lw"),
]


def test_one(data: bytes) -> None:
    try:
        READERS[sum(data[:1]) % len(READERS)](data[1:])
    except (InputError, Impossible):
        return


def seed_corpus() -> None:
    CORPUS.mkdir(parents=True, exist_ok=True)
    seeds = [(reader, typed.encode()) for reader, typed in TYPED]
    for reader, command, forms in (
        (0, ["cube", "2"], ["text", "json", "csv", "npy", "latex"]),
        (1, ["design", "13"], ["text", "json", "gap", "sage", "latex"]),
    ):
        for form in forms:
            main([*command, "--format", form, "-o", str(WORK / "written")])
            seeds.append((reader, (WORK / "written").read_bytes()))
            (WORK / "written").unlink()
    for i, (reader, data) in enumerate(seeds):
        (CORPUS / f"seed-{i}").write_bytes(bytes([reader]) + data)


if __name__ == "__main__":
    seed_corpus()
    limits = ["-max_len=4096", "-timeout=10", "-rss_limit_mb=1000", f"-artifact_prefix={WORK}/"]
    corpus = [str(CORPUS)] * all(word.startswith("-") for word in sys.argv[1:])
    atheris.Setup([sys.argv[0], *limits, *sys.argv[1:], *corpus], test_one)
    atheris.Fuzz()
