"""The placement and the offset table, for cubes, gluings and triple systems alike."""

from collections.abc import Sequence

import numpy as np

from sbc.checker import schema
from sbc.checker.blocks import Ints, first, ints
from sbc.checker.errors import Rejected, require
from sbc.checker.hosts import Host


def check_sites(
    file: schema.Cube | schema.Gluing | schema.TripleSystem,
    hosts: Sequence[Host],
    count: int,
    noun: str = "gadget",
) -> tuple[Ints, Ints]:
    """The file's placement and offsets, as arrays with an entry for each of `count` sites.

    A site is a place for one gadget or piece, and its placement is an index into `hosts`. Each host
    must be used, and each offset must be the number of edges at the sites before it.
    """
    for name, table in (("placement", file.placement), ("offsets", file.offsets)):
        require(len(table) == count, name, f"{len(table)} entries for {count} sites")
    placement, offsets = ints(file.placement, count), ints(file.offsets, count)

    if (s := first((placement < 0) | (placement >= len(hosts)))) is not None:
        raise Rejected("placement", f"site {s} has the unknown {noun} {placement[s]}")
    if (unused := first(np.bincount(placement, minlength=len(hosts)) == 0)) is not None:
        raise Rejected("placement", f"{noun} {unused} is never placed")

    # No overflow: the numbers of sites and of a host's edges are limited by the file's length.
    edges = np.array([host.edge_count for host in hosts])[placement]
    before = np.cumsum(edges) - edges
    if (s := first(offsets != before)) is not None:
        witness = f"site {s} starts at {offsets[s]}, but {before[s]} edges come before it"
        raise Rejected("offsets", witness)
    return placement, offsets
