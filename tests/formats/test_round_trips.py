"""Any object, in any form, reads back as itself. With one entry damaged it never does."""

import random
from contextlib import suppress
from math import gcd

import networkx as nx
import numpy as np
import pytest
import spellings
from spellings import as_bytes
from typed_files import develop, named

import sbc
from sbc.errors import Impossible, InputError
from sbc.formats.cubes.reader import find_cube
from sbc.formats.cubes.verdict import judge
from sbc.formats.designs.reader import find_design
from sbc.formats.graphs.reader import find_graph
from sbc.formats.source import Source


def shuffled_cube(rng, n, d=3):
    start = rng.choice([0, 0, 7])
    cube = (sbc.build_cube(n, start) if d == 3 else sbc.build_hypercube(d, n, start)).to_numpy()
    orders = (rng.sample(range(n), n) for _ in range(d))
    return cube[np.ix_(*orders)].transpose(rng.sample(range(d), d)).astype(np.int64)


def dense(entries):
    array = np.zeros((entries.n,) * entries.d, np.int64)
    array[tuple(entries.cells.T)] = entries.values
    return array


def try_cube(write, cube, rng):
    assert np.array_equal(dense(find_cube(as_bytes(write(cube))).content), cube)
    damaged = cube.copy()
    damaged.flat[rng.randrange(cube.size)] += rng.choice([1, 2, 10])
    with suppress(InputError):
        found = find_cube(as_bytes(write(damaged)))
        assert not judge(found.content).ok
        assert np.array_equal(dense(found.content), damaged), "it is false as it was written"


@pytest.mark.parametrize("form", spellings.CUBES)
def test_cubes(form):
    rng = random.Random(form)
    for n in (2, 3, 4, 5):
        try_cube(spellings.CUBES[form], shuffled_cube(rng, n), rng)


@pytest.mark.parametrize("form", spellings.ANY_DIMENSION)
def test_cubes_of_any_dimension(form):
    rng = random.Random(form)
    for d, n in ((2, 4), (2, 6), (3, 2), (3, 4), (4, 2), (4, 4), (5, 2), (6, 2)):
        try_cube(spellings.ANY_DIMENSION[form], shuffled_cube(rng, n, d), rng)


def shuffled_design(rng, v, kind):
    name = rng.sample(range(v), v)
    blocks = [[name[x] for x in block] for block in sbc.build_design(v, kind).blocks]
    return [rng.choice([sorted, list])(block) for block in rng.sample(blocks, len(blocks))]


def up_to_order(blocks):
    return sorted(map(sorted, blocks))


def try_design(form, write, blocks, rng):
    design = find_design(as_bytes(write(blocks))).content
    expected = blocks
    if "by blocks" in form and len(blocks) == len(design.labels):  # nothing tells it from its dual
        expected = [[j for j, block in enumerate(blocks) if x in block] for x in range(len(blocks))]
    assert not design.fault
    assert up_to_order(design.blocks) == up_to_order(expected)
    damaged = list(map(list, blocks))
    block = rng.choice(damaged)
    block[rng.randrange(len(block))] = rng.choice(
        [x for x in range(len(design.labels)) if x not in block]
    )
    with suppress(InputError, Impossible):
        found = find_design(as_bytes(write(damaged))).content
        assert found.fault
        assert len(found.blocks) == len(blocks), "it is false as it was written"


UNIFORM = [
    (7, "projective-plane"),
    (9, "affine-plane"),
    (13, "projective-plane"),
    (15, "steiner-triple-system"),
]


@pytest.mark.parametrize("form", spellings.ONE_SIZE)
def test_designs_with_one_block_size(form):
    rng = random.Random(form)
    for v, kind in UNIFORM:
        try_design(form, spellings.ONE_SIZE[form], shuffled_design(rng, v, kind), rng)


@pytest.mark.parametrize("form", spellings.ANY_SIZES)
def test_designs(form):
    rng = random.Random(form)
    for v, kind in [*UNIFORM[:2], (4, "affine-plane"), (17, "lemma-2.2")]:
        try_design(form, spellings.ANY_SIZES[form], shuffled_design(rng, v, kind), rng)


FAMILIES = {
    13: [[0, 1, 3, 9]],
    15: [[0, 1, 4], [0, 2, 8], [0, 5, 10]],
    21: [[0, 1, 4, 14, 16]],
    41: [[0, 1, 4, 11, 29], [0, 2, 8, 17, 22]],
    8: [["∞", 0, 4], [0, 1, 3]],
}
NOTATIONS = {
    "braces": lambda base, m: f"{spellings.braces(base)} mod {m}",
    "bare": lambda base, m: f"{spellings.lines(base)}\n(mod {m})",
    "before": lambda base, m: f"mod {m}: {spellings.lines(base, ',', '(%s)', ' ')}",
    "latex": lambda base, m: spellings.lines(base, ",", rf"$\{{%s\}} \pmod{{{m}}}$"),
    "translates": lambda base, m: spellings.lines(base, ",", "x+{%s}, ") + f"x = 0,1,...,{m - 1}",
}


@pytest.mark.parametrize("notation", NOTATIONS)
@pytest.mark.parametrize("m", FAMILIES)
def test_base_blocks(notation, m):
    """A unit times a translate of a base block is as good as the block."""
    rng = random.Random(f"{notation} {m}")
    unit = rng.choice([u for u in range(1, m) if gcd(u, m) == 1])
    shifts = [rng.randrange(m) for _ in FAMILIES[m]]
    base = [
        [x if x == "∞" else (unit * x + g) % m for x in block]
        for block, g in zip(FAMILIES[m], shifts, strict=True)
    ]
    design = find_design(NOTATIONS[notation](base, m).encode()).content
    assert not design.fault
    assert named(design.named()) == develop(m, *base)
    base[-1][-1] = rng.choice([x for x in range(m) if x not in base[-1]])
    damaged = find_design(NOTATIONS[notation](base, m).encode()).content
    assert named(damaged.named()) == develop(m, *base) != named(design.named())


def edges(graph, shift=0):
    return {frozenset(x + shift for x in edge) for edge in graph.edges}


@pytest.mark.parametrize("form", spellings.GRAPHS)
def test_graphs(form):
    """Any graph is valid, so one with an edge less must read back as that other graph."""
    rng = random.Random(form)
    shift = int(form == "dimacs" or form in ("matrix, r csv", "matrix, r table"))
    for n in (4, 5, 7, 12):
        graph = nx.complete_graph(n)
        graph.remove_edges_from(rng.sample(list(graph.edges), n - 4))
        for _ in range(2):
            found = find_graph(Source.of(as_bytes(spellings.GRAPHS[form](graph)))).graph
            assert edges(found) == edges(graph, shift)
            graph.remove_edge(*rng.choice(list(graph.edges)))
