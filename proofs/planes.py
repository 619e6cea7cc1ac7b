r"""Affine and projective planes

**Statement.** A field with $q$ elements gives a PBD$(q^2, \{q\})$, the affine plane, and a
PBD$(q^2+q+1, \{q+1\})$, the projective plane. In particular both exist for each prime $q$.

**Proof.** Take the points $(x, y)$ over the field, and as blocks the lines $y = sx + c$ and
$x = c$. Two points with equal $x$ lie on one vertical line and no other. Two with different $x$
determine $s$, and then $c$.

The lines fall into $q+1$ parallel classes, each a partition of the points. Give each class a new
point, add it to the lines of that class, and make the new points one more block. An old and a new
point then share exactly one line, and two new points share the last block only.

>>> projective_plane(2).blocks
[[0, 2, 4], [1, 3, 4], [0, 3, 5], [1, 2, 5], [0, 1, 6], [2, 3, 6], [4, 5, 6]]
>>> affine_plane(9)
<PBD(81, {9}) with 90 blocks>
"""

import numpy as np

from proofs.finite_fields import field
from sbc.certificate import Entry
from sbc.chapter import Part, Statement
from sbc.objects import Design, Ints

STATEMENT = Statement(
    "planes",
    "Section 2.2",
    made_from=("finite-fields",),
    parts=[
        Part("affine planes", coq=["affine_plane_over_field", "affine_plane"]),
        Part("projective planes", coq=["projective_plane_over_field", "projective_plane"]),
    ],
)


def parallel_classes(q: int) -> list[Ints]:
    """The point (x, y) is numbered qx + y."""
    add, multiply = field(q)
    x = np.arange(q)
    sloping = [q * x + add[:, multiply[s]] for s in range(q)]
    return [*sloping, np.arange(q * q).reshape(q, q)]


def affine_plane(q: int) -> Design:
    return Design.from_arrays(q * q, parallel_classes(q), "affine-plane", q=q)


def projective_plane(q: int) -> Design:
    classes = parallel_classes(q)
    new_points = q * q + np.arange(q + 1)
    extended = [
        np.column_stack([lines, np.full(q, point)])
        for lines, point in zip(classes, new_points, strict=True)
    ]
    return Design.from_arrays(q * q + q + 1, [*extended, new_points[None]], "projective-plane", q=q)


def entries() -> list[Entry]:
    return [
        Entry(f"designs/{name}-plane-{q}.json", STATEMENT.name, plane, (q,))
        for name, plane in (("affine", affine_plane), ("projective", projective_plane))
        for q in (2, 3, 4)
    ]
