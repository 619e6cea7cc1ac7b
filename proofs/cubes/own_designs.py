"""Cubes from a design that the user brings: by deleting a point, or by marks."""

from collections import Counter
from collections.abc import Sequence

from proofs.cubes.marking import Blocks, place_marks
from proofs.k444 import gadget_hosts
from proofs.marked_designs import Marked, marked_cube
from proofs.point_deletion import delete_point
from sbc.errors import HypothesisError
from sbc.objects import Cube, Design

MOST_SHOWN = 6


def by_marks(blocks: Blocks, labels: Sequence[object]) -> Cube:
    """An SBC(v) from a PBD on 0…v−1, whose points the user calls `labels`."""
    return marked_cube(len(labels), place_marks(len(labels), blocks, labels))


def by_given_marks(blocks: Blocks, marks: Blocks, labels: Sequence[object]) -> Cube:
    """An SBC(v) from a PBD whose block i has the marks `marks[i]`. An error says why they fail.

    >>> by_given_marks([[0, 1, 2]], [[0, 1, 2]], "xyz").n
    3
    """
    times = Counter(point for some in marks for point in some)
    for point, name in enumerate(labels):
        if times[point] != 1:
            raise HypothesisError(
                f"point {name} is marked {times[point]} times, and needs one mark"
            )
    design = list(map(Marked, blocks, marks))
    for block, some in design:
        if len(some) not in (0, 1, len(block)):
            raise HypothesisError(
                f"block {shown(block, labels)} has {len(some)} marks, and needs none, one or all"
            )
    for host in sorted({marked.host for marked in design}.difference(gadget_hosts())):
        needing = [shown(marked.block, labels) for marked in design if marked.host == host]
        listed = ", ".join(needing[:MOST_SHOWN]) + ", ..." * (len(needing) > MOST_SHOWN)
        kind = "unmarked " if host.startswith("K3x") else ""
        raise HypothesisError(f"there is no gadget on {host} for the {kind}blocks {listed}")
    return marked_cube(len(labels), design)


def shown(block: Sequence[int], labels: Sequence[object]) -> str:
    return "{" + ", ".join(str(labels[point]) for point in block) + "}"


def by_deletion(blocks: Blocks, labels: Sequence[object]) -> tuple[Cube, int]:
    """An SBC(v − 1), and the point that was deleted. Later points move down by one.

    A triple has a gadget only once it is shortened, so the point must lie on every triple.

    >>> by_deletion([[0, 1, 2]], "xyz")
    (<SBC(2), case explicit>, 2)
    """
    v = len(labels)
    for block in blocks:
        if not 3 <= len(block) <= 6:
            raise HypothesisError(
                f"block {shown(block, labels)} has size {len(block)}, and after deleting a point "
                "there are gadgets for sizes 3 to 6 only"
            )
    triples = [block for block in blocks if len(block) == 3]
    if not (common := set(range(v)).intersection(*triples)):
        raise HypothesisError(
            f"no point lies on all {len(triples)} triples, and a triple that misses the deleted "
            "point would need K3xK3, which has no gadget"
        )
    deleted = max(common)
    number = [*range(deleted), v - 1, *range(deleted, v - 1)]
    design = Design.from_blocks(v, ([number[point] for point in block] for block in blocks))
    return delete_point(design), deleted
