r"""Transversal designs from fields

A *transversal design* TD$(k, m)$ has $k$ disjoint *groups* of $m$ points. Each of its $m^2$ blocks
takes one point from each group, and two points of different groups lie in exactly one block. Below,
a block is a list of $k$ numbers from $0, \dots, m-1$.

**Statement.** A field with $q \ge k - 1$ elements gives a TD$(k, q)$. A TD$(k, m)$ and a
TD$(k, m')$ give a TD$(k, mm')$.

**Proof.** Choose distinct $c_1, \dots, c_{k-1}$ in $\mathrm{GF}(q)$. For each $x$ and $y$ take the
block $(x + c_1 y, \dots, x + c_{k-1} y, y)$. Any two of its entries determine $y$, and then $x$, so
this is a TD$(k, q)$.

A TD$(k, m)$ and a TD$(k, m')$ give a TD$(k, mm')$, as MacNeish observed: pair each block of the one
with each block of the other, entry by entry. Two entries of the pair determine both of its members.

>>> transversal_design(4, 3).tolist()[:5]
[[0, 0, 0, 0], [0, 1, 2, 1], [0, 2, 1, 2], [1, 1, 1, 0], [1, 2, 0, 1]]
>>> has_transversal_design(4, 12), has_transversal_design(5, 12)
(True, False)
"""

import numpy as np

from proofs.finite_fields import factors, field
from sbc.certificate import Entry
from sbc.chapter import Part, Statement
from sbc.errors import HypothesisError
from sbc.objects import Design, Ints

STATEMENT = Statement(
    "transversal-designs",
    "for Lemma 2.2",
    made_from=("finite-fields",),
    parts=[
        Part("from a field", coq=["transversal_design_over_field"]),
        Part("products", coq=["transversal_product"]),
    ],
)


def has_transversal_design(k: int, m: int) -> bool:
    """Whether this construction gives a TD(k, m). Others may exist."""
    return all(p**e >= k - 1 for p, e in factors(m).items())


def transversal_design(k: int, m: int) -> Ints:
    if not has_transversal_design(k, m):
        raise HypothesisError(f"a TD({k}, {m}) from fields needs prime powers of at least {k - 1}")
    blocks = np.zeros((1, k), dtype=np.int64)
    for p, e in factors(m).items():
        blocks = (blocks[:, None] * p**e + over_field(k, p**e)).reshape(-1, k)
    return blocks


def over_field(k: int, q: int) -> Ints:
    add, multiply = field(q)
    x, y = np.indices((q, q)).reshape(2, -1)
    return np.column_stack([*(add[x, multiply[c, y]] for c in range(k - 1)), y])


def as_design(blocks: Ints) -> Design:
    """The PBD whose blocks are the groups and the blocks of a transversal design."""
    k, m = blocks.shape[1], int(blocks.max()) + 1
    groups = np.arange(k * m).reshape(k, m)
    arrays = [groups, blocks + groups[:, 0]]
    return Design.from_arrays(k * m, arrays, "transversal-design", k=k, m=m)


def design(k: int, m: int) -> Design:
    return as_design(transversal_design(k, m))


def entries() -> list[Entry]:
    return [
        Entry(f"designs/td-{k}-{m}.json", STATEMENT.name, design, (k, m))
        for k, m in ((5, 4), (6, 8), (4, 12))
    ]
