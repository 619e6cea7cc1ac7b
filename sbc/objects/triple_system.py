"""Sarvate–Beam triple systems: pieces placed on the blocks of a design."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property
from itertools import chain, combinations

import numpy as np

from sbc.objects.cube import SITES_AT_ONCE
from sbc.objects.design import Ints, frozen
from sbc.objects.gadget import Multigraph, Weights
from sbc.objects.host import Host

Blocks = tuple[tuple[int, ...], ...]

UNIONS: dict[str, Blocks] = {
    "2K5": ((0, 1, 2, 3, 4), (5, 6, 7, 8, 9)),
    "fan": ((0, 1, 2, 3), *((i, 4, 5 + 2 * i, 6 + 2 * i) for i in range(4))),
}
"""The hosts of pieces that have more than one block."""


def blocks_of(name: str) -> Blocks:
    return UNIONS.get(name) or (tuple(range(int(name.removeprefix("K")))),)


def piece_host(name: str) -> Host:
    """The graph of the pairs within the blocks of "K<k>", "2K5" or "fan".

    >>> [len(piece_host(name).edges) for name in ("K4", "2K5", "fan")]
    [6, 20, 30]
    """
    edges = (edge for block in blocks_of(name) for edge in combinations(block, 2))
    return Host(tuple(sorted(edges)), name)


@dataclass(frozen=True)
class Piece:
    """Weights on a named host with the edge sums start, start + 1, …, and perhaps a cover.

    The weights in `cover` give all edges one sum, so adding them moves the start.
    """

    name: str
    start: int
    weights: Weights = field(repr=False)
    cover: Weights = field(default=(), repr=False)

    @cached_property
    def host(self) -> Host:
        return piece_host(self.name)

    @property
    def blocks(self) -> Blocks:
        return blocks_of(self.name)

    @property
    def fold(self) -> int:
        """The λ of the cover, or 0 if there is none."""
        return 3 * sum(w for *_, w in self.cover) // len(self.host.edges)

    def multigraph(self) -> Multigraph:
        return Multigraph(self.host, self.weights, self.start)


@dataclass(frozen=True, eq=False, repr=False)
class TripleSystem:
    """An SBTS(v), held as its construction.

    The rows of `arrays`, read in order, are the blocks. Site s carries `pieces[placement[s]]`, and
    takes as many of the next blocks as that piece has.
    """

    v: int
    case: str
    pieces: tuple[Piece, ...]
    arrays: tuple[Ints, ...]
    placement: Ints

    def __repr__(self) -> str:
        return f"<SBTS({self.v}), case {self.case}>"

    def offsets(self) -> Ints:
        """For each site, the number of host edges at the sites before it."""
        return self._before([len(piece.host.edges) for piece in self.pieces])

    @cached_property
    def weights(self) -> Ints:
        """A row (x, y, z, w) for each triple x < y < z of positive weight, in increasing order."""
        rows = np.concatenate(list(self._chunks()))  # no triple comes twice, since no pair does
        return frozen(rows[np.argsort((rows[:, 0] * self.v + rows[:, 1]) * self.v + rows[:, 2])])

    def pair_sums(self) -> Ints:
        """A symmetric v×v array: the total weight on each pair, and zeros on the diagonal."""
        sums = np.zeros((self.v, self.v), np.int64)
        x, y, z, w = self.weights.T
        for pair in ((x, y), (x, z), (y, z)):
            np.add.at(sums, pair, w)
        return sums + sums.T

    def _chunks(self) -> Iterator[Ints]:
        """The rows of `weights` in no order, a few thousand sites at a time."""
        points, offsets = np.concatenate([array.ravel() for array in self.arrays]), self.offsets()
        firsts = self._before([sum(map(len, piece.blocks)) for piece in self.pieces])
        for index, piece in enumerate(self.pieces):
            vertices = list(chain.from_iterable(piece.blocks))
            places = [vertices.index(u) for u in range(piece.host.vertex_count)]
            sites = np.flatnonzero(self.placement == index)
            for some in np.array_split(sites, 1 + len(sites) // SITES_AT_ONCE):
                rows = images(piece, points[firsts[some, None] + places], offsets[some])
                yield rows[rows[:, 3] != 0]

    def _before(self, sizes: list[int]) -> Ints:
        """For each site, the total size of the pieces on the sites before it."""
        each = np.array(sizes)[self.placement]
        before: Ints = np.cumsum(each) - each
        return before


def images(piece: Piece, points: Ints, offsets: Ints) -> Ints:
    """The rows (x, y, z, w) of a piece on its sites: vertex u of site s goes to points[s, u]."""
    own, cover = ({(x, y, z): w for x, y, z, w in rows} for rows in (piece.weights, piece.cover))
    triangles = sorted(own | cover)
    copies = (offsets - piece.start) // max(piece.fold, 1)
    weights = np.outer(copies, [cover.get(t, 0) for t in triangles])
    weights += [own.get(t, 0) for t in triangles]
    triples = np.sort(points[:, triangles], axis=2)
    return np.column_stack([triples.reshape(-1, 3), weights.ravel()])
