"""Cubes from a design that the user brings: by deleting a point, or by placing marks."""

from collections.abc import Sequence

from proofs.cubes.marking import Blocks, place_marks
from proofs.marked_designs import marked_cube
from proofs.point_deletion import delete_point
from sbc.errors import HypothesisError
from sbc.objects import Cube, Design


def by_marks(blocks: Blocks, labels: Sequence[object]) -> Cube:
    """An SBC(v) from a PBD on 0…v−1, whose points the user calls `labels`."""
    return marked_cube(len(labels), place_marks(len(labels), blocks, labels))


def by_deletion(blocks: Blocks, labels: Sequence[object]) -> tuple[Cube, int]:
    """An SBC(v − 1), and the point that was deleted. Later points move down by one.

    A triple has a gadget only once it is shortened, so the point must lie on every triple.

    >>> by_deletion([[0, 1, 2]], "xyz")
    (<SBC(2), case explicit>, 2)
    """
    v = len(labels)
    for block in blocks:
        if not 3 <= len(block) <= 6:
            shown = ", ".join(str(labels[point]) for point in block)
            raise HypothesisError(
                f"block {{{shown}}} has size {len(block)}, and after deleting a point there are "
                "gadgets for sizes 3 to 6 only"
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
