"""Check that Sarvate-Beam cubes, triple systems and hypercubes exist.

    python3 standalone.py [--max-order M] PATH...

Each PATH is a certificate or a bundle of them, as in docs/format.md. A certificate describes an
object, and also proves that the object is what it claims. We ignore the proof. We build the object,
add up its lines, and compare the sums with 0, 1, 2, ... We need only Python 3.9 or later.

The objects, all made of nonnegative integers:

    SBC(n)     an n×n×n array whose 3n² line sums are 0, 1, ..., 3n² − 1
    SBH(d, n)  an n×...×n array in d dimensions whose d·n^(d−1) line sums are 0, 1, 2, ...
    SBTS(v)    a weight for each triple of v points, whose C(v, 2) pair sums are 0, 1, 2, ...

The words, with every index counted from 0:

    cell       a position in an array: (x, y, z) in a cube, x = (x₀, x₁, ...) in a hypercube
    entry      the number that a cell holds
    line       the n cells that agree in all coordinates but one
    pair sum   the total weight of the triples that contain a pair
    gadget     a small weighted cube, of order g, of which a cube is assembled
    piece      the same for a triple system: weighted triangles on a small graph, its host
    site       a place for one gadget or piece, with an offset that raises its sums
    term       (x, y, z, w), which adds w to a cell or to a triple. Entries are sums of terms
    layer      the cells of a hypercube with a given Σ xᵢ mod n. A line has one cell in each
    labelling  a group U, shifts a₀, a₁, ... in U, and maps f and g on U. These give a hypercube
    doubling   a short description of a labelling on the group Z₂^(d−1)
    valley     another description of a hypercube, for odd d and n

The exit status is 0 if all is verified, apart from what is said to be left out; 1 if something is
false or not established; 2 if something is unreadable or over a limit; 3 if this program failed.

The mathematics is in sections 2 to 7. Sections 8 to 11 read the files and print the verdict.
"""

# Python 3.9 has no strict zip and no pairwise, and an older Python must be turned away.
# ruff: noqa: B905, RUF007, UP036

import sys

if sys.version_info < (3, 9):  # Left to itself it would exit with 1, which means "false".
    print("standalone.py needs Python 3.9 or later", file=sys.stderr)
    sys.exit(2)

import argparse
import hashlib
import json
import os
import re
import reprlib
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from copy import copy
from dataclasses import dataclass
from enum import Enum, auto
from itertools import accumulate, chain, combinations, islice, product
from math import comb, lcm, prod
from pathlib import Path
from typing import Any, TextIO

Json = dict[str, Any]
Cell = tuple[int, ...]
Term = tuple[int, int, int, int]
Hypercube = dict[Cell, int]  # A cell that is absent holds 0.


# 1. Results, faults and limits ####################################################################


class Outcome(Enum):
    """What became of an object in which no fault was found."""

    VERIFIED = auto()
    TOO_LARGE = auto()
    OVER_BUDGET = auto()


@dataclass(frozen=True)
class Result:
    """The object of a certificate. For a labelling or a doubling, the order is the period."""

    kind: str
    order: int
    dimension: int = 0  # of a hypercube
    outcome: Outcome = Outcome.VERIFIED


class Fault(Exception):
    """The input was read, but is false or establishes nothing."""

    status = 1


class Refusal(Fault):
    """The input is unreadable, of the wrong shape, or over a limit."""

    status = 2


def require(condition: bool, message: str) -> None:
    if not condition:
        raise Fault(message)


def refuse_if(condition: bool, message: str) -> None:
    if condition:
        raise Refusal(message)


MAX_ORDER = 10_000  # M, unless --max-order gives another
MAX_LINES = 100_000  # of a hypercube that we build


class Budget:
    """The number of terms that this run may still add up.

    A short file can describe a vast object. So a run starts with 200·M terms, and each certificate
    brings 10 more for each of its characters. Time and memory then follow the size of the input.
    """

    def __init__(self, max_order: int) -> None:
        self.max_order = max_order
        self.terms = 200 * max_order

    def earn(self, characters: int) -> None:
        self.terms += 10 * characters

    def spend(self, terms: int) -> bool:
        """Whether so many terms are left. If so, they are now spent."""
        if terms > self.terms:
            return False
        self.terms -= terms
        return True


def limit_order(order: int, budget: Budget) -> None:
    limit = budget.max_order
    refuse_if(order > limit, f"order {order} is over the limit {limit}; see --max-order")


# 2. Tests that every kind of object uses ##########################################################


def require_consecutive(sums: Iterable[int], what: str) -> None:
    """The defining test: the sums are 0, 1, 2, ..., in some order."""
    increasing = sorted(sums)
    for place, value in enumerate(increasing):
        if value != place:
            raise Fault(f"{what} are not 0..{len(increasing) - 1}: place {place} holds {value}")


def require_nonnegative(numbers: Iterable[int], where: str) -> None:
    least = min(numbers, default=0)
    require(least >= 0, f"{least} is negative, in {where}")


def require_indices(numbers: Sequence[int], size: int, message: str) -> None:
    """Each number is in 0...size − 1."""
    for number in numbers:
        if number < 0:
            raise Fault(f"{message}: {number} is negative")
        if number >= size:
            raise Fault(f"{message}: {number} is not below {size}")


def distinct(items: Sequence[object]) -> bool:
    """Whether no item is repeated."""
    return len(set(items)) == len(items)


def require_cells(cells: list[list[int]], size: int) -> None:
    """The lists begin with distinct cells (x, y, z) of a cube of this size."""
    for cell in cells:
        require_indices(cell[:3], size, f"a cell is not within 0..{size - 1}")
    require(distinct([tuple(cell[:3]) for cell in cells]), "a cell is listed twice")


def require_claim(certificate: Json, claim: str) -> None:
    require(certificate["claim"] == claim, f"wrong claim: it should read '{claim}'")


def require_order(order: int, least: int) -> None:
    require_nonnegative([order], "the order")
    require(order >= least, f"wrong claim: the order must be at least {least}")


def require_blocks(blocks: list[list[int]], points: int) -> None:
    """The blocks are sets of points, and hold as many pairs as a design does."""
    for b, block in enumerate(blocks):
        require_indices(block, points, f"bad points in block {b}")
        require(distinct(block), f"bad points in block {b}: one is repeated")
        require(len(block) >= 2, f"bad points in block {b}: there are fewer than two")
    pairs = sum(comb(len(block), 2) for block in blocks)
    require(pairs == comb(points, 2), f"{pairs} pairs in blocks, not C({points}, 2)")


def require_site_tables(certificate: Json, sites: int, choices: int) -> None:
    """Each site has an offset, and one of so many gadgets or pieces."""
    placement, offsets = certificate["placement"], certificate["offsets"]
    require(len(placement) == sites, f"unequal site tables: placement needs {sites} entries")
    require(len(offsets) == sites, f"unequal site tables: offsets needs {sites} entries")
    require_indices(placement, choices, "a placement is out of range")


def pay_for_terms(terms: int, sums: int, budget: Budget) -> None:
    """Stop, before any table of sums is made, if the terms are too few or too many."""
    # A term goes into three sums, and all the sums but one must be positive.
    require(3 * terms >= sums - 1, f"{terms} terms cannot make {sums - 1} positive sums")
    if not budget.spend(terms):
        raise Refusal(f"{terms} terms are over the limit {budget.terms}; see --max-order")


# 3. Cubes #########################################################################################

# A site sends the gadget's cell (x, y, z) to the cube's cell (X[x], Y[y], Z[z]).
Axes = tuple[Sequence[int], Sequence[int], Sequence[int]]


def verify_cube(cube: Json, budget: Budget) -> Result:
    """The result that an SBC(n) exists."""
    n = cube["n"]
    limit_order(n, budget)
    require_order(n, 2)
    require_claim(cube, f"SBC({n}) exists, with line sums 0..{3 * n * n - 1}")

    # Each entry is a sum of weights and offsets, so these two tests make it nonnegative.
    require_nonnegative((w for each in cube["gadgets"] for *_, w in each["weights"]), "weights")
    require_nonnegative(cube["offsets"], "offsets")

    if "blocks" in cube:
        sites = sites_of_blocks(cube["blocks"], n)
    else:
        sites = sites_of_square(cube["latin_square"], n)
    require_site_tables(cube, len(sites), len(cube["gadgets"]))
    require_gadgets_fit(cube, sites)

    sizes = [len(each["weights"]) + len(each["decomposition"]) for each in cube["gadgets"]]
    pay_for_terms(sum(sizes[i] for i in cube["placement"]), 3 * n * n, budget)
    require_consecutive(cube_line_sums(cube_terms(cube, sites), n), "line sums")
    return Result("cube", n)


def sites_of_blocks(blocks: list[list[int]], n: int) -> list[Axes]:
    """The site B × B × B for each block B."""
    require_blocks(blocks, n)
    return [(block, block, block) for block in blocks]


def sites_of_square(square: list[list[int]], n: int) -> list[Axes]:
    """The box (r, c, square[r][c]) for each r and c, when the cube is cut into m³ equal boxes."""
    m = len(square)
    require(m > 0, "bad square: it is empty")
    require(n % m == 0, f"bad square: its order {m} does not divide {n}")
    for row in square:
        require(len(row) == m, f"bad square: a row has {len(row)} symbols, not {m}")
        require_indices(row, m, "bad square")
    g = n // m
    runs = [range(i * g, (i + 1) * g) for i in range(m)]
    return [(runs[r], runs[c], runs[square[r][c]]) for r in range(m) for c in range(m)]


def gadget_order(gadget: Json) -> int:
    """The g of its host K(g,g,g), K3xKg or Jg: the last number in the name."""
    return int(re.findall("[0-9]+", gadget["host"])[-1])


def require_gadgets_fit(cube: Json, sites: list[Axes]) -> None:
    """Each gadget keeps within its order g, and each of its sites has g points a side."""
    orders = [gadget_order(gadget) for gadget in cube["gadgets"]]
    for gadget, g in zip(cube["gadgets"], orders):
        require_cells(gadget["weights"], g)
        require_cells(gadget["decomposition"], g)
    for s, (X, _, _) in enumerate(sites):
        g = orders[cube["placement"][s]]
        require(len(X) == g, f"site {s} has {len(X)} points, not {g}")


def cube_terms(cube: Json, sites: list[Axes]) -> Iterator[Term]:
    """The terms of the cube: at each site, the weights, and the offset on the decomposition."""
    for (X, Y, Z), i, offset in zip(sites, cube["placement"], cube["offsets"]):
        gadget = cube["gadgets"][i]
        for x, y, z, w in gadget["weights"]:
            yield X[x], Y[y], Z[z], w
        for x, y, z in gadget["decomposition"]:
            yield X[x], Y[y], Z[z], offset


def cube_line_sums(terms: Iterable[Term], n: int) -> Iterable[int]:
    """The 3n² line sums of the cube that is the sum of these terms."""
    along_x, along_y, along_z = ([[0] * n for _ in range(n)] for _ in range(3))
    for x, y, z, w in terms:
        along_x[y][z] += w
        along_y[x][z] += w
        along_z[x][y] += w
    return chain(*along_x, *along_y, *along_z)


# 4. Triple systems ################################################################################

# The edges of a host are the pairs within its blocks. The host Kk has one block; these have more.
HOSTS = {
    "2K5": [[0, 1, 2, 3, 4], [5, 6, 7, 8, 9]],
    "fan": [[0, 1, 2, 3], [0, 4, 5, 6], [1, 4, 7, 8], [2, 4, 9, 10], [3, 4, 11, 12]],
}

Image = dict[int, int]  # A site sends the host's vertex x to the point image[x].


def verify_triple_system(system: Json, budget: Budget) -> Result:
    """The result that an SBTS(v) exists."""
    v, pieces = system["v"], system["pieces"]
    limit_order(v, budget)
    require_order(v, 5)
    require_claim(system, f"SBTS({v}) exists, with pair sums 0..{comb(v, 2) - 1}")

    # A triple's weight is a sum of numbers w and k·w. Each w is tested here, and k in cover_count.
    for piece in pieces:
        require_nonnegative((w for *_, w in piece["weights"]), "weights")
        require_nonnegative((w for *_, w in piece["cover"]), "cover")
        require_nonnegative([piece["start"]], "start")

    require_blocks(system["blocks"], v)
    require_site_tables(system, len(system["placement"]), len(pieces))
    images = site_images(system)
    for piece in pieces:
        require_triangles(piece["weights"], piece["host"])
        require_triangles(piece["cover"], piece["host"])

    sizes = [len(piece["weights"]) + len(piece["cover"]) for piece in pieces]
    pay_for_terms(sum(sizes[i] for i in system["placement"]), comb(v, 2), budget)
    require_consecutive(pair_sums(system_terms(system, images), v), "pair sums")
    return Result("triple-system", v)


def host_blocks(host: str) -> Sequence[Sequence[int]]:
    """The blocks of the host with this name."""
    return HOSTS[host] if host in HOSTS else [range(int(host[1:]))]


def host_block_sizes(host: str) -> list[int]:
    """The sizes of those blocks. The k of Kk may be too large for len."""
    return [len(block) for block in HOSTS[host]] if host in HOSTS else [int(host[1:])]


def require_triangles(triangles: list[list[int]], host: str) -> None:
    """The lists begin with distinct triangles {x, y, z} of the host."""
    blocks = host_blocks(host)
    for triangle in triangles:
        for x, y in combinations(triangle[:3], 2):
            is_edge = x != y and any(x in block and y in block for block in blocks)
            require(is_edge, f"no edge {x}, {y} in the host")
    require(distinct([frozenset(each[:3]) for each in triangles]), "a triangle is repeated")


def site_images(system: Json) -> list[Image]:
    """The image of the host at each site. The sites take the blocks in turn."""
    blocks, images = iter(system["blocks"]), []
    for s, i in enumerate(system["placement"]):
        host = system["pieces"][i]["host"]
        sizes = host_block_sizes(host)
        taken = list(islice(blocks, len(sizes)))
        require(len(taken) == len(sizes), f"site {s} does not fit: too few blocks are left")
        require(
            list(map(len, taken)) == sizes, f"site {s} does not fit: a block has the wrong size"
        )
        image: Image = {}
        for x, point in zip(chain(*host_blocks(host)), chain(*taken)):
            require(image.get(x, point) == point, f"site {s} does not fit: {x} goes to two points")
            image[x] = point
        images.append(image)
    require(next(blocks, None) is None, "a block is left over")
    return images


def cover_fold(piece: Json) -> int:
    """λ, the weight that the piece's cover puts on the edge {0, 1}."""
    return sum(w for *triangle, w in piece["cover"] if 0 in triangle and 1 in triangle)


def cover_count(s: int, offset: int, start: int, fold: int) -> int:
    """The k ≥ 0 with offset = start + kλ: how many times site s takes the cover."""
    k = (offset - start) // fold if fold else 0
    require(k >= 0, f"site {s}: bad offset {offset}, below the start {start}")
    require(offset == start + k * fold, f"site {s}: bad offset {offset}, not {start} + {fold}k")
    return k


def system_terms(system: Json, images: list[Image]) -> Iterator[Term]:
    """The terms of the system: at each site, the weights and k times the cover."""
    folds = [cover_fold(piece) for piece in system["pieces"]]
    for s, image in enumerate(images):
        i = system["placement"][s]
        piece = system["pieces"][i]
        k = cover_count(s, system["offsets"][s], piece["start"], folds[i])
        for x, y, z, w in piece["weights"]:
            yield image[x], image[y], image[z], w
        for x, y, z, w in piece["cover"]:
            yield image[x], image[y], image[z], k * w


def pair_sums(terms: Iterable[Term], v: int) -> Iterable[int]:
    """The C(v, 2) pair sums of the system that is the sum of these terms."""
    sums = [[0] * v for _ in range(v)]  # A pair's sum is split between sums[x][y] and sums[y][x].
    for x, y, z, w in terms:
        sums[x][y] += w
        sums[x][z] += w
        sums[y][z] += w
    return (sums[x][y] + sums[y][x] for x, y in combinations(range(v), 2))


# 5. Hypercubes ####################################################################################


def verify_hypercube(
    d: int, n: int, build: Callable[[], Hypercube], layers: int, budget: Budget
) -> Outcome:
    """Whether the SBH(d, n) was built and verified, or why it was left out.

    `build` fills so many layers, and each of its entries counts as one term for each of its lines.
    """
    if d > MAX_LINES.bit_length():  # There are at least 2^d lines, so spare the power.
        return Outcome.TOO_LARGE
    lines = d * n ** (d - 1)
    if lines > MAX_LINES:
        return Outcome.TOO_LARGE
    if not budget.spend(layers * lines):
        return Outcome.OVER_BUDGET
    hypercube = build()
    require_nonnegative(hypercube.values(), "the hypercube")
    require_consecutive(hypercube_line_sums(hypercube, d, n), "line sums")
    return Outcome.VERIFIED


def hypercube_line_sums(hypercube: Hypercube, d: int, n: int) -> Iterator[int]:
    """The d·n^(d−1) line sums. A line along coordinate i is named by the other coordinates."""
    for i in range(d):
        sums = dict.fromkeys(product(range(n), repeat=d - 1), 0)
        for x, entry in hypercube.items():
            sums[x[:i] + x[i + 1 :]] += entry
        yield from sums.values()


def layer(total: int, d: int, n: int) -> Iterator[Cell]:
    """The cells with Σ xᵢ ≡ total (mod n)."""
    for others in product(range(n), repeat=d - 1):
        yield (*others, (total - sum(others)) % n)


# 6. Labellings and doublings ######################################################################


@dataclass(frozen=True)
class Labelling:
    """The elements of U are numbered in lexicographic order, and f and g go by these numbers."""

    group: list[int]  # the moduli
    shifts: list[list[int]]
    f: list[int]
    g: list[int]


def verify_labelling(certificate: Json, budget: Budget) -> Result:
    """The result for the least hypercube of a labelling, whose order is the period."""
    labelling = Labelling(*(certificate[key] for key in ("group", "shifts", "f", "g")))
    require_labelling(labelling)
    d, n = len(labelling.shifts), lcm(*labelling.group)
    require_claim(certificate, f"SBH({d}, n) exists for every multiple n of {n}")

    # Two quick tests find fault even with a labelling too large to expand. They verify nothing.
    sums = d * len(labelling.f)
    if sums <= 100 * budget.max_order and budget.spend(sums):
        require_consecutive(labelling_sums(labelling), "the sums f(u) + g(u + a)")
        require(differences_generate(labelling), "the shifts' differences do not generate U")

    outcome = verify_hypercube(d, n, lambda: labelling_hypercube(labelling, n), 2, budget)
    return Result("labelling", n, d, outcome)


def require_labelling(labelling: Labelling) -> None:
    """U is a group, the shifts lie in it, and f and g are nonnegative maps on it."""
    group, shifts, f, g = labelling.group, labelling.shifts, labelling.f, labelling.g
    require_nonnegative(f, "f")
    require_nonnegative(g, "g")
    require_nonnegative(group, "group")
    require(len(group) >= 1, "bad U, f, g: there is no modulus")
    require(min(group) >= 2, "bad U, f, g: a modulus is below 2")
    # This test comes first because very many moduli are slow to multiply.
    require(2 ** len(group) <= len(f), "bad U, f, g: f is too short for so many moduli")
    require(len(f) == prod(group), "bad U, f, g: f has not one value for each element of U")
    require(len(g) == prod(group), "bad U, f, g: g has not one value for each element of U")

    bad_shifts = "the shifts are not 2 or more points of U"
    require(len(shifts) >= 2, f"{bad_shifts}: there are too few")
    for shift in shifts:
        require(len(shift) == len(group), f"{bad_shifts}: one has the wrong length")
        for residue, modulus in zip(shift, group):
            require_indices([residue], modulus, bad_shifts)


def translation(group: list[int], a: list[int]) -> list[int]:
    """The number of u + a, for each element u in turn."""
    numbers = [0]
    for modulus, step in zip(group, a):
        numbers = [i * modulus + (t + step) % modulus for i in numbers for t in range(modulus)]
    return numbers


def labelling_sums(labelling: Labelling) -> Iterator[int]:
    """The sums f(u) + g(u + a), for each shift a and element u."""
    for a in labelling.shifts:
        for u, u_plus_a in enumerate(translation(labelling.group, a)):
            yield labelling.f[u] + labelling.g[u_plus_a]


def differences_generate(labelling: Labelling) -> bool:
    """Whether steps by the differences aᵢ − a₀ reach all of U from 0."""
    first, *others = labelling.shifts
    steps = [translation(labelling.group, [x - y for x, y in zip(a, first)]) for a in others]
    reached, newest = {0}, {0}
    while newest:
        newest = {step[u] for step in steps for u in newest} - reached
        reached |= newest
    return len(reached) == len(labelling.f)


def labelling_hypercube(labelling: Labelling, n: int) -> Hypercube:
    """The hypercube of order n, with g on the layer 1 and f + k·d·|U| on the layer 0."""
    d, size = len(labelling.shifts), len(labelling.f)
    residues = list(zip(labelling.group, zip(*labelling.shifts)))

    def phi(x: Cell) -> int:
        """The number of the element Σ xᵢaᵢ."""
        u = 0
        for modulus, a in residues:
            u = u * modulus + sum([x[i] * a[i] for i in range(d)]) % modulus
        return u

    hypercube = {x: labelling.g[phi(x)] for x in layer(1, d, n)}
    k = [0] * size  # for each u, the number of cells so far with φ(x) = u
    for x in layer(0, d, n):
        u = phi(x)
        hypercube[x] = labelling.f[u] + k[u] * d * size
        k[u] += 1
    return hypercube


def verify_doubling(doubling: Json, budget: Budget) -> Result:
    """The result for the hypercube of order 2 of a doubling."""
    steps = doubling["steps"]
    require(len(steps) >= 1, "there is no step")
    d = len(steps) + 1
    require_claim(doubling, f"SBH({d}, n) exists for every multiple n of 2")
    require_nonnegative(chain(*steps), "steps")
    require(all(x % 2 == 0 for x in steps[0]), "the first step is not a pair of even numbers")

    def build() -> Hypercube:
        return labelling_hypercube(doubling_labelling(steps), 2)

    return Result("doubling", 2, d, verify_hypercube(d, 2, build, 2, budget))


def doubling_labelling(steps: list[list[int]]) -> Labelling:
    """The labelling with f(u) = Σ uₑ·pₑ·2^(e−2) and g(u) = Σ uₑ·qₑ·2^(e−2), for e = 1, 2, ..."""
    f, g = [0], [0]
    for e, (p, q) in enumerate(steps, start=1):
        f = [value + u_e * p * 2**e // 4 for value in f for u_e in (0, 1)]
        g = [value + u_e * q * 2**e // 4 for value in g for u_e in (0, 1)]
    rank = len(steps)
    shifts = [[1] * i + [0] * (rank - i) for i in range(rank + 1)]
    return Labelling([2] * rank, shifts, f, g)


# 7. Valleys #######################################################################################

NARROW, WIDE = 1, 3  # the widths of a tile


def verify_valley(valley: Json, budget: Budget) -> Result:
    """The result for the one hypercube of a valley."""
    d, n = sum(valley["tiles"]), len(valley["columns"])
    limit_order(n, budget)
    require_tiles(valley["tiles"])
    require_columns(valley["columns"], len(valley["tiles"]))
    require_claim(valley, f"SBH({d}, {n}) exists")
    require_cells(valley["cube"], n)
    require_nonnegative((w for *_, w in valley["cube"]), "cube")
    outcome = verify_hypercube(d, n, lambda: valley_hypercube(valley, d, n), n, budget)
    return Result("valley", n, d, outcome)


def require_tiles(tiles: list[int]) -> None:
    """The tiles are such that d = 2m + 1, and that the copy and the orbit are defined."""
    require(set(tiles) <= {NARROW, WIDE}, "a tile is neither narrow nor wide")
    require(len(tiles) >= 3, "there are fewer than three tiles")
    require(len(tiles) % 2 == 1, "the number of tiles is even")
    require(WIDE in tiles, "no tile is wide")


def require_columns(columns: list[Json], tiles: int) -> None:
    """There are n = 2r + 1 columns, and each puts all the tiles in an order."""
    require(len(columns) >= 3, "there are fewer than three columns")
    require(len(columns) % 2 == 1, "the number of columns is even")
    each_tile = list(range(tiles))
    for j, column in enumerate(columns):
        require(sorted(column["ordering"]) == each_tile, f"column {j} does not list each tile once")


def centres(tiles: list[int], ordering: list[int]) -> dict[int, int]:
    """The centre of each tile, when they are laid side by side on −m...m in this ordering."""
    centre, left = {}, -(sum(tiles) // 2)
    for k in ordering:
        centre[k] = left + tiles[k] // 2
        left += tiles[k]
    return centre


def heights(valley: Json, d: int) -> list[list[int]]:
    """The table h, where h[k][y] = δₖ(0) + ... + δₖ(y − 1)."""
    tiles = valley["tiles"]
    delta: list[list[int]] = [[] for _ in tiles]
    for column in valley["columns"]:
        for k, centre in centres(tiles, column["ordering"]).items():
            delta[k].append(d * column["level"] + centre)
    return [list(accumulate(row[:-1], initial=0)) for row in delta]


def from_digits(digits: Iterable[int], n: int) -> int:
    """The number with these digits in base n, the most significant first."""
    number = 0
    for digit in digits:
        number = number * n + digit
    return number


def z(k: int) -> int:
    """zₖ: the sequence 1, 1, −2, 1, −1, 1, −1, ..."""
    if k < 3:
        return (1, 1, -2)[k]
    return 1 if k % 2 == 1 else -1


def base(y: list[int], wide: list[Cell], n: int) -> int:
    """B, for a cell whose tiles have the sums y, and whose wide tiles have these coordinates."""
    K: int = n ** (2 * len(wide) - 2)
    c = from_digits((digit for tile in wide[1:] for digit in tile[:2]), n)
    orbit = from_digits(((y[k] - z(k) * y[0]) % n for k in range(1, len(y) - 1)), n)
    if not any(y):
        return c - (n - 1)
    if orbit == 0:
        return K + (n - 1) * c
    return n * (orbit * K + c)


def valley_hypercube(valley: Json, d: int, n: int) -> Hypercube:
    """The hypercube: T(X, Y, Z) in every cell, and multiples of n² on the layers 0 and 1."""
    T = {(X, Y, Z): w for X, Y, Z, w in valley["cube"]}
    h = heights(valley, d)
    m, r = d // 2, n // 2
    b = r * d - m + 1
    ends = list(accumulate(valley["tiles"]))

    def entry(x: Cell) -> int:
        """What the cell x holds. Z takes the coordinates that X and Y leave: each tile's last."""
        tiles = [x[end - width : end] for width, end in zip(valley["tiles"], ends)]
        wide = [tile for tile in tiles if len(tile) == WIDE]
        y = [sum(tile) % n for tile in tiles]
        H = sum(h[k][y[k]] for k in range(len(tiles)))
        X = sum(tile[0] for tile in wide) % n
        Y = sum(tile[1] for tile in wide) % n
        Z = sum(tile[-1] for tile in tiles) % n
        value: int = T.get((X, Y, Z), 0)
        if sum(x) % n == 0:
            value += n * n * ((base(y, wide, n) + n - 1) * d - H)
        if sum(x) % n == 1:
            value += n * n * (H - b)
        return value

    return {x: entry(x) for x in product(range(n), repeat=d)}


VERIFIERS = {
    "cube": verify_cube,
    "triple-system": verify_triple_system,
    "labelling": verify_labelling,
    "doubling": verify_doubling,
    "valley": verify_valley,
}


# 8. The shape of a file ###########################################################################

# A shape is `int`, `str`, a pattern for a string, [shape] for a list of any length,
# (shape, shape, ...) for a list of just that length, or {key: shape} for an object with just those
# keys. A shape says nothing of signs or ranges.

STRING = re.compile(r"[ !#-9;-\[\]-~]{1,1000}")  # printable ASCII, less the three characters ":\
PATH = re.compile(r"[\w-][\w.-]*(/[\w-][\w.-]*)*", re.ASCII)
GADGET_HOST = re.compile(r"K\(([1-9][0-9]*),\1,\1\)|(K3xK|J)[1-9][0-9]*")
PIECE_HOST = re.compile(r"K([2-9]|[1-9][0-9]+)|2K5|fan")

PAIRS = [(int, int)]
CELLS = [(int, int, int)]
TERMS = [(int, int, int, int)]
CITATIONS = [{"path": PATH, "sha256": str}]
GADGET = {"host": GADGET_HOST, "source": str, "weights": TERMS, "decomposition": CELLS}
PIECE = {"host": PIECE_HOST, "start": int, "weights": TERMS, "cover": TERMS}
SITES = {"placement": [int], "offsets": [int]}

HEADER: Json = {"format": re.compile("sarvate-beam"), "version": int}
KEYS: dict[str, Json] = {
    "cube": {"case": str, "n": int, "gadgets": [GADGET], **SITES},
    "triple-system": {"case": str, "v": int, "pieces": [PIECE], **SITES, "blocks": [[int]]},
    "labelling": {"case": str, "group": [int], "shifts": [[int]], "f": [int], "g": [int]},
    "doubling": {"steps": PAIRS},
    "valley": {"tiles": [int], "columns": [{"level": int, "ordering": [int]}], "cube": TERMS},
}


def certificate_shape(certificate: Json) -> Json:
    """The shape that a certificate of its kind must have."""
    shape = {**HEADER, "kind": str, "claim": str, "uses": CITATIONS, **KEYS[certificate["kind"]]}
    if certificate["kind"] == "cube":
        shape["latin_square" if "latin_square" in certificate else "blocks"] = [[int]]
    return shape


def manifest_shape(manifest: Json) -> Json:
    """The shape that a manifest for its theorem must have."""
    shape = {**HEADER, "kind": re.compile("bundle"), "orders": PAIRS, "files": CITATIONS}
    if "theorem" in manifest:
        shape["theorem"] = re.compile("triple-systems|hypercubes")
    if manifest.get("theorem") == "hypercubes":
        shape["dimensions"] = shape["not_known"] = PAIRS
    return shape


def check_shape(value: Any, shape: Any, key: str = "the file") -> None:
    """Refuse a value that has not this shape. The key says where the value was found."""
    if shape is int:
        if type(value) is not int or abs(value) >= 2**53:  # True is an instance of int.
            raise bad_value(value, key)
    elif isinstance(shape, (list, tuple)):
        if not isinstance(value, list):
            raise bad_value(value, key)
        shapes = shape * len(value) if isinstance(shape, list) else shape
        refuse_if(len(value) != len(shapes), f"bad length in {key}")
        for item, item_shape in zip(value, shapes):
            check_shape(item, item_shape, key)
    elif isinstance(shape, dict):
        if not isinstance(value, dict) or value.keys() != shape.keys():
            raise Refusal(f"{key} must have the keys {list(shape)}")
        for each in shape:
            check_shape(value[each], shape[each], each)
    else:
        if not isinstance(value, str) or not STRING.fullmatch(value):
            raise bad_value(value, key)
        refuse_if(shape is not str and not shape.fullmatch(value), f"{key} may not be {value}")


def bad_value(value: object, key: str) -> Refusal:
    return Refusal(f"bad value in {key}: {reprlib.repr(value)}")


# 9. Reading a file ################################################################################


@dataclass(frozen=True)
class File:
    """The content of a file, with the hash and the length of its JSON written without spaces."""

    content: Json
    sha256: str
    length: int


def read(path: str, max_order: int) -> File:
    """The file at this path, which holds a JSON object of version 1."""
    refuse_if(not os.path.isfile(path), "no such regular file")
    refuse_if(os.path.getsize(path) > max(10**9, 10 * max_order**2), "over the size limit")
    try:
        content = json.loads(Path(path).read_bytes(), object_pairs_hook=json_object)
        text = json.dumps(content, sort_keys=True, separators=(",", ":"))
    except (ValueError, RecursionError) as error:
        raise Refusal(f"unreadable: {error}") from None
    refuse_if(not isinstance(content, dict) or content.get("version") != 1, "not of version 1")
    return File(content, hashlib.sha256(text.encode()).hexdigest(), len(text))


def json_object(pairs: list[tuple[str, Any]]) -> Json:
    """The object with these keys and values. Python alone would let a key be repeated."""
    refuse_if(not distinct([key for key, _ in pairs]), "a key is repeated")
    return dict(pairs)


def has_known_kind(file: File) -> bool:
    kind = file.content.get("kind")
    return isinstance(kind, str) and kind in VERIFIERS


class Run:
    """What has been found so far, on all the paths that were given."""

    def __init__(self, max_order: int) -> None:
        self.max_order = max_order
        self.budget = Budget(max_order)
        self.results: list[Result] = []
        self.grids: list[Grid] = []
        self.complaints: list[str] = []
        self.status = 0
        self.result_by_hash: dict[str, Result] = {}
        self.fault_by_hash: dict[str, Fault] = {}

    def verify(self, file: File) -> Result:
        """The result of a certificate. The same content is never worked through twice."""
        if file.sha256 in self.fault_by_hash:
            raise copy(self.fault_by_hash[file.sha256])
        if file.sha256 not in self.result_by_hash:
            try:
                check_shape(file.content, certificate_shape(file.content))
                self.budget.earn(file.length)
                verifier = VERIFIERS[file.content["kind"]]
                self.result_by_hash[file.sha256] = verifier(file.content, self.budget)
            except Fault as fault:
                self.fault_by_hash[file.sha256] = copy(fault)  # A copy keeps no tables alive.
                raise
        return self.result_by_hash[file.sha256]

    def complain(self, status: int, complaint: str) -> None:
        self.complaints.append(complaint)
        self.status = max(self.status, status)

    @contextmanager
    def looking_at(self, path: str) -> Iterator[None]:
        """Note whatever goes wrong with this path, and go on to the next."""
        try:
            yield
        except Fault as fault:
            self.complain(fault.status, f"{path}: {fault}")
        except OSError as error:
            self.complain(2, f"{path}: unreadable: {error}")
        except Exception as error:
            self.complain(3, f"{path}: the checker failed: {error!r}")


def verify_file(path: str, run: Run) -> None:
    file = read(path, run.max_order)
    refuse_if(not has_known_kind(file), f"kind not in {list(VERIFIERS)}")
    run.results.append(run.verify(file))


# 10. Bundles ######################################################################################

UNLISTED = {"manifest.json", "coverage.json", "coverage.md"}


def verify_bundle(folder: str, run: Run) -> None:
    """Rules 1 to 4 of a bundle: it is finished, its files are just those listed, and true."""
    if os.path.lexists(os.path.join(folder, "INCOMPLETE")):
        run.complain(1, f"{folder}: incomplete: the run has not finished")
        require(os.path.lexists(os.path.join(folder, "manifest.json")), "there is no manifest yet")
    manifest = read_manifest(folder, run.max_order)
    hashes = {citation["path"]: citation["sha256"] for citation in manifest["files"]}
    files, others = contents(folder)

    results = []
    expected = UNLISTED | set(hashes)
    for name in [*hashes, *sorted((UNLISTED | files | others) - set(hashes))]:
        path = os.path.join(folder, name)
        with run.looking_at(path):
            require(name in files or name not in expected, "missing, or a symbolic link")
            require(name not in others, "a symbolic link, or some other special file")
            require(name in expected, "stray file, not in the manifest")
            if name in hashes:
                file = read(path, run.max_order)
                require(file.sha256 == hashes[name], "wrong hash")
                if has_known_kind(file):
                    results.append(run.verify(file))

    if "theorem" not in manifest:
        require_each_order_once(manifest, "cube", results)
    elif manifest["theorem"] == "triple-systems":
        require_each_order_once(manifest, "triple-system", results)
    else:
        run.grids.append(verify_grid(manifest, results))
    run.results += results


def read_manifest(folder: str, max_order: int) -> Json:
    """The manifest, of the right shape and within the limits."""
    path = os.path.join(folder, "manifest.json")
    refuse_if(not os.path.isfile(path), "no such regular file: manifest.json")
    manifest = read(path, max_order).content
    check_shape(manifest, manifest_shape(manifest))
    paths = [citation["path"] for citation in manifest["files"]]
    refuse_if(not distinct(paths), "a listed path is repeated")
    check_ranges(manifest["orders"], max_order, "orders")
    if "dimensions" in manifest:
        check_ranges(manifest["dimensions"], 10 * max_order, "dimensions")
        cells = len(members(manifest["dimensions"])) * len(members(manifest["orders"]))
        refuse_if(cells > 10 * max_order, "too many cells; see --max-order")
        unknown = manifest["not_known"]
        refuse_if(any(a >= b for a, b in zip(unknown, unknown[1:])), "not_known does not increase")
    return manifest


def check_ranges(ranges: list[list[int]], limit: int, key: str) -> None:
    """Refuse all but one or more increasing, disjoint ranges within 2...limit."""
    bad = f"not increasing ranges in 2..{limit}: {key}"
    refuse_if(not ranges, f"{bad} is empty")
    previous = 1
    for first, last in ranges:
        refuse_if(first <= previous, f"{bad} has a range that starts too low")
        refuse_if(last < first, f"{bad} has a range that runs backwards")
        refuse_if(last > limit, f"{bad} goes over the limit; see --max-order")
        previous = last


def members(ranges: list[list[int]]) -> list[int]:
    """The numbers in these ranges [first, last]."""
    return [number for first, last in ranges for number in range(first, last + 1)]


def is_ignored(name: str) -> bool:
    """Whether the name is one that editors and operating systems leave behind."""
    return (
        name.startswith(".")
        or name.endswith(("~", ":Zone.Identifier", "\uf03aZone.Identifier"))
        or name in ("Thumbs.db", "desktop.ini", "__MACOSX")
    )


def contents(folder: str) -> tuple[set[str], set[str]]:
    """The paths within a folder of its regular files, and of its links and other special files."""
    files, others, prefixes = set(), set(), [""]
    while prefixes:
        prefix = prefixes.pop()
        for entry in list(os.scandir(os.path.join(folder, prefix))):
            if is_ignored(entry.name):
                continue
            if entry.is_dir(follow_symlinks=False):
                prefixes.append(f"{prefix}{entry.name}/")
            elif entry.is_file(follow_symlinks=False):
                files.add(prefix + entry.name)
            else:
                others.add(prefix + entry.name)
    return files, others


def require_each_order_once(manifest: Json, kind: str, results: list[Result]) -> None:
    """Each order claimed has one certificate of this kind, and no other order has any."""
    found = Counter(result.order for result in results if result.kind == kind)
    doubled = sorted(order for order in found if found[order] > 1)
    unmatched = sorted(set(found) ^ set(members(manifest["orders"])))
    require(not doubled, f"orders doubled: {some_of(doubled)}")
    require(not unmatched, f"orders unmatched: {some_of(unmatched)}")


@dataclass(frozen=True)
class Grid:
    """Of the pairs (d, n) that a bundle of hypercubes claims, how many have no certificate."""

    impossible: int
    not_known: int


def verify_grid(manifest: Json, results: list[Result]) -> Grid:
    """The counts for a bundle in which each (d, n) is covered, impossible or said to be unknown."""
    orders = members(manifest["orders"])
    claimed = set(product(members(manifest["dimensions"]), orders))
    covered: set[tuple[int, int]] = set()
    for result in set(results):
        covered |= claimed.intersection(pairs_covered(result, orders[-1]))
    impossible = {(d, n) for d, n in claimed if d % 2 == 0 and n % 2 == 1}
    neither = claimed - covered - impossible
    not_known = {(d, n) for d, n in manifest["not_known"]}

    lacking, needless = sorted(neither - not_known), sorted(not_known - neither)
    require(not lacking, f"wrong not_known: no certificate covers {some_of(lacking)}")
    require(not needless, f"wrong not_known: settled or not claimed are {some_of(needless)}")
    require(len(covered) > 0, "no cell is covered")
    return Grid(len(impossible), len(not_known))


def pairs_covered(result: Result, last: int) -> list[tuple[int, int]]:
    """The (d, n) that a certificate claims, up to n = last, whether or not we expanded it."""
    if result.kind in ("labelling", "doubling"):
        return [(result.dimension, n) for n in range(result.order, last + 1, result.order)]
    if result.kind == "valley":
        return [(result.dimension, result.order)]
    return []


# 11. The verdict ##################################################################################

SHOWN = 20  # items of a long list


def some_of(items: Sequence[object]) -> str:
    """The list, cut short if it is long."""
    return f"{items}" if len(items) <= SHOWN else f"{items[:SHOWN]} and more"


def orders_in_words(results: list[Result]) -> str:
    """Their orders: as a range if there is no gap, and otherwise as a list."""
    orders = sorted({result.order for result in results})
    if len(orders) == orders[-1] - orders[0] + 1:
        return f"{orders[0]}..{orders[-1]}"
    return f"the list {orders}"


def pairs_in_words(results: list[Result]) -> str:
    """Their pairs (d, n), as a list."""
    pairs = sorted({(result.dimension, result.order) for result in results})
    return f"(d, n) in the list {pairs}" if len(pairs) <= SHOWN else f"(d, n) in {some_of(pairs)}"


def verdict(run: Run) -> Iterator[str]:
    """The sentences that say what was verified, and what was not."""
    verified = [result for result in run.results if result.outcome is Outcome.VERIFIED]
    cubes = [result for result in verified if result.kind == "cube"]
    hypercubes = [result for result in verified if result.dimension]
    systems = [result for result in verified if result.kind == "triple-system"]
    if cubes:
        which = f"n in {orders_in_words(cubes)}"
        yield f"verified: {len(cubes)} cube(s); SBC(n) exists for every {which}."
    if hypercubes:
        which = pairs_in_words(hypercubes)
        yield f"verified: {len(hypercubes)} hypercube(s); SBH(d, n) exists for every {which}."
    if systems:
        which = f"v in {orders_in_words(systems)}"
        yield f"verified: {len(systems)} triple system(s); SBTS(v) exists for every {which}."

    for grid in dict.fromkeys(run.grids):
        counts = f"{grid.impossible} are impossible, {grid.not_known} not known"
        yield f"left out: the cells that were not expanded; {counts}."
    for outcome, reason in [
        (Outcome.TOO_LARGE, "too large to expand"),
        (Outcome.OVER_BUDGET, "over the limit on terms (see --max-order)"),
    ]:
        left_out = [result for result in run.results if result.outcome is outcome]
        if left_out:
            yield f"left out: {len(left_out)} hypercube(s), {reason}: {pairs_in_words(left_out)}."

    yield "Checked: the format, claim, entries >= 0, sums; a bundle's orders, files and hashes."
    yield "Not checked: the proof (cases, gadgets, designs, citations), coverage, other kinds."


def require_something_verified(run: Run) -> None:
    outcomes = {result.outcome for result in run.results}
    if Outcome.VERIFIED in outcomes:
        return
    if Outcome.OVER_BUDGET in outcomes:
        run.complain(2, "nothing verified: a hypercube is over the limit on terms; see --max-order")
    else:
        run.complain(2, "nothing verified: no hypercube is small enough to expand")


def say(sentences: Iterable[str], stream: TextIO) -> bool:
    """Whether the sentences were written, or else the reader had stopped listening."""
    if stream is None:  # It was closed before we began.
        return False
    text = "".join(f"{sentence}\n" for sentence in sentences)
    try:
        stream.write(text.encode("ascii", "backslashreplace").decode())
        stream.flush()
    except OSError as error:
        # Python would try again as it exits, and then change the exit status.
        os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())
        return isinstance(error, BrokenPipeError)
    return True


def main(argv: "Sequence[str] | None" = None) -> int:
    """The exit status, once the verdict on the paths in argv is printed."""
    parser = argparse.ArgumentParser(
        description="Check that Sarvate-Beam cubes, triple systems and hypercubes exist, given"
        " certificates as in docs/format.md. Ignore the proof: build the entries, add them up, and"
        " compare with 0, 1, 2, ..."
    )
    parser.add_argument("paths", nargs="+", metavar="PATH", help="a bundle or a certificate")
    parser.add_argument(
        "--max-order",
        type=int,
        default=MAX_ORDER,
        metavar="M",
        help=f"the largest order, which also sets the limit on terms (default: {MAX_ORDER})",
    )
    arguments = parser.parse_args(argv)

    run = Run(arguments.max_order)
    for path in arguments.paths:
        with run.looking_at(path):
            if os.path.isdir(path):
                verify_bundle(path, run)
            else:
                verify_file(path, run)
    if run.status == 0:
        require_something_verified(run)
    if run.status == 0 and not say(verdict(run), sys.stdout):
        run.complain(3, "cannot write the verdict")
    say(run.complaints, sys.stderr)
    return run.status


if __name__ == "__main__":
    sys.exit(main())
