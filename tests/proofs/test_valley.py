"""The centred cube, the three orderings and the valley; and single entries of vast hypercubes."""

import random
from itertools import product

import numpy as np
import pytest
from by_the_page import is_hypercube, valley_array
from naive import is_cube

import sbc
from proofs.hypercubes import valley
from proofs.hypercubes.centred_cube import centred_cube
from proofs.hypercubes.three_orderings import three_orderings


@pytest.mark.parametrize("n", [*range(3, 24, 2), 51])
def test_the_cube_is_centred(n):
    cells, dense = centred_cube(n), np.zeros((n, n, n), int)
    dense[*cells.T[:3]] = cells[:, 3]
    assert is_cube(dense)
    assert sorted(dense.sum(axis=2).flat) == list(range(n * n, 2 * n * n))
    assert cells[:, :3].tolist() == np.argwhere(dense).tolist()


@pytest.mark.parametrize("d", range(9, 60, 2))
def test_the_orderings_are_as_stated(d):
    three = three_orderings(d)
    tiles, covered = three.tiles, np.zeros(len(three.tiles), int)
    for ordering in three.first, three.second, three.third:
        places = iter(range(-(d // 2), d // 2 + 1))
        for k in ordering:
            covered[k] += sum(next(places) for _ in range(tiles[k]))
        assert sorted(ordering) == list(range(len(tiles))) and next(places, None) is None
    assert not covered.any() and tiles[three.third[0]] == 3
    assert tiles.count(1) <= 7 and tiles.count(3) >= (2 if d in (11, 13) else 3)


@pytest.mark.parametrize(
    ("build", "arguments"),
    [
        *((centred_cube, [n]) for n in (1, 4)),
        *((three_orderings, [d]) for d in (7, 10)),
        *((valley.valley, cell) for cell in [(7, 3), (10, 3), (9, 1), (9, 4)]),
    ],
)
def test_each_chapter_needs_its_hypothesis(build, arguments):
    with pytest.raises(sbc.HypothesisError, match=r"needs? .*odd"):
        build(*arguments)


@pytest.mark.parametrize(("d", "n"), [(9, 3), (9, 5), (11, 3), (11, 5), (13, 3)])
def test_naive_sums_confirm_the_valley(d, n):
    """The array is written out from the certificate, and the producer has the same entries."""
    cube = valley.hypercube(d, n)
    array = valley_array(sbc.certify(cube).to_dict())
    assert array.shape == (n,) * d and is_hypercube(array)
    if array.size < 2 * 10**6:
        assert np.array_equal(cube.to_numpy(), array)
    for cell in np.random.default_rng(1).integers(n, size=(100, d)):
        assert cube.entry(cell) == array[*cell]


def test_the_checker_accepts_every_valley():
    for d, n in [*product(range(9, 28, 2), range(3, 12, 2)), (101, 51), (9999, 3)]:
        assert sbc.check(sbc.certify(valley.hypercube(d, n))).claims == [f"SBH({d}, {n}) exists"]


@pytest.mark.parametrize("start", [1, 2**63 - 9 * 3**8, 2**63 - 9 * 3**8 + 1])
def test_a_valley_with_any_start(start):
    cube = valley.hypercube(9, 3, start)
    assert cube.to_numpy().min() >= 0
    assert sorted(cube.line_sums().ravel().tolist()) == list(range(start, start + 9 * 3**8))


def digits(number, n, count):
    return [number // n**place % n for place in reversed(range(count))]


class Tracer:
    """The proof read backwards: from a sum to the line that has it."""

    def __init__(self, content):
        self.tiles, self.n = content["tiles"], len(content["columns"])
        self.columns = {c["level"]: (j, c["ordering"]) for j, c in enumerate(content["columns"])}
        self.wide = [k for k, width in enumerate(self.tiles) if width == 3]
        self.copies = self.n ** (2 * len(self.wide) - 2)
        cube = np.zeros((self.n,) * 3, int)
        for *cell, w in content["cube"]:
            cube[*cell] = w
        self.lines = {t: (a, at) for a in range(3) for at, t in np.ndenumerate(cube.sum(a))}

    def stretch(self, s):
        """The orbit, the copy and the level that fill it."""
        n, copies = self.n, self.copies
        if s < copies:
            return 0, s, n // 2
        base, step = divmod(s - copies, n - 1) if s < n * copies else divmod(s, n)
        return *divmod(base, copies), step - n // 2

    def line(self, total):
        n, tiles = self.n, self.tiles
        coarse, fine = divmod(total, n * n)
        s, place = divmod(coarse, sum(tiles))
        orbit, copy, level = self.stretch(s)
        j, ordering = self.columns[level]
        k, direction = [(k, i) for k in ordering for i in range(tiles[k])][place]

        z = [1, 1, -2] + [1, -1] * len(tiles)
        y = [0, *digits(orbit, n, len(tiles) - 2)]
        y.append(-sum(y))
        shift = (j - y[k]) * pow(z[k], -1, n)
        y = [y_k + shift * z_k for y_k, z_k in zip(y, z, strict=False)]

        along, fixed = self.lines[(direction if tiles[k] == 3 else 1) * n * n + fine]
        xyz = [*fixed[:along], -sum(fixed), *fixed[along:]]
        free = digits(copy, n, 2 * len(self.wide) - 2)
        free = iter([xyz[0] - sum(free[::2]), xyz[1] - sum(free[1::2]), *free])
        cell = []
        for width, y_k in zip(tiles, y, strict=True):
            own = [next(free) for _ in range(width - 1)]
            cell += [*own, y_k - sum(own)]
        return sum(tiles[:k]) + (along if tiles[k] == 3 else 0), [x % n for x in cell]


@pytest.mark.parametrize(("d", "n"), [(13, 7), (19, 5), (23, 11), (101, 3), (101, 99), (999, 7)])
def test_random_sums_of_a_vast_valley_are_on_the_lines_that_the_proof_names(d, n):
    cube, rng = valley.hypercube(d, n), random.Random(d * n)
    tracer, count = Tracer(sbc.certify(cube).to_dict()), d * n ** (d - 1)
    # Where the floor ends, where its orbit ends, and where all the sums end.
    ends = [tracer.copies * d * n**2, tracer.copies * d * n**3, count]
    near = [0, *(end - 1 for end in ends), *ends[:2]]
    for total in near + [rng.randrange(end) for end in ends for _ in range(10)]:
        axis, cell = tracer.line(total)
        assert cube.line_sum(axis, cell) == total
        upper = [*cell[:axis], (cell[axis] + 1) % n, *cell[axis + 1 :]]
        assert cube.entry(cell) >= 0 and cube.entry(upper) >= 0


VAST = {
    "valley": (101, 3),
    "doubling": (101, 6),
    "whole-group": (101, 101),
    "zigzag": (101, 211),
    "product": (105, 5),
    "search": (7, 5**8),
}


@pytest.mark.parametrize("case", VAST)
def test_random_lines_of_a_vast_hypercube_have_distinct_sums_in_range(case):
    (d, n), rng, sums = VAST[case], random.Random(1), []
    cube = sbc.build_hypercube(d, n, start=7)
    assert cube.case == case
    for _ in range(3):
        cell = [rng.randrange(n) for _ in range(d - 1)]
        cell.append(-sum(cell) % n)
        # The lines through one lower cell have the closest sums, so a clash would show here.
        sums += [cube.line_sum(axis, cell) for axis in range(d)]
    assert len(set(sums)) == 3 * d and min(sums) >= 7 and max(sums) < 7 + d * n ** (d - 1)
    if n < 1000:
        assert sums[-1] == sum(cube.entry([*cell[:-1], x]) for x in range(n))


@pytest.mark.parametrize(("d", "n"), [(2, 6), (3, 7), (5, 3), (11, 3)])
def test_single_entries_and_line_sums_are_those_of_the_array(d, n):
    cube, rng = sbc.build_hypercube(d, n, start=5), np.random.default_rng(1)
    array = cube.to_numpy()
    for cell, axis in zip(rng.integers(n, size=(50, d)), rng.integers(d, size=50), strict=True):
        assert cube.entry(cell) == array[*cell]
        assert cube.line_sum(axis, cell) == array[*cell[:axis], :, *cell[axis + 1 :]].sum()


@pytest.mark.parametrize(
    ("axis", "cell", "message"),
    [
        (0, [0, 0], "a cell has 3 coordinates, not 2"),
        (0, 5, "a cell is a list of 3 coordinates"),
        *((0, [0, 0, x], "a coordinate must be .* from 0 to 4") for x in (5, -1, 1.0, True, "1")),
        *((axis, [0, 0, 0], "the axis must be .* from 0 to 2") for axis in (3, -1, None)),
    ],
)
def test_a_line_that_is_not_there(axis, cell, message):
    with pytest.raises(sbc.InputError, match=message):
        sbc.build_hypercube(3, 5).line_sum(axis, cell)
