r"""Doubling

**Statement.** For each $d \ge 2$ the group $\mathbb{Z}_2^{d-1}$ has a labelling of dimension $d$.
So there is an SBH$(d, n)$ for every even $n$.

**Proof.** We show more, by induction on $d \ge 1$. With $V = 2^{d-1}$ elements and $E = dV$ sums,
there is a labelling whose last shift $s$ gives the middle $V$ sums. These are $B - V, \dots, B - 1$
for the integer $B = (E + V)/2$. For $d = 1$ take the trivial group, and $f = g = 0$.

Given such a labelling of $U$, define one of $U \times \mathbb{Z}_2$. For $t = 0, 1$ put

$$f'(u, t) = f(u) + t(B + V), \qquad g'(u, t) = g(u) + tB.$$

The shifts are $(a, 0)$ for each old shift $a$, and last $(s, 1)$. Their differences generate
$U \times \{0\}$ and include $(0, 1)$, so they generate the group.

- A shift $(a, 0)$ keeps $t$. For $t = 0$ these shifts give the old sums $0, \dots, E - 1$. For
  $t = 1$ they give the old sums raised by $2B + V = E + 2V$.
- The shift $(s, 1)$ changes $t$. It gives the old middle sums, raised by $B$ for $t = 0$ and by
  $B + V$ for $t = 1$. As $2B - V = E$, these are $E, \dots, E + 2V - 1$.

So the old shifts give the first $E$ and the last $E$ of $2E + 2V = (d + 1) \cdot 2V$ consecutive
sums, and the new shift gives the middle $2V$.

**Without tables.** In units of $V/2$, the step from dimension $d$ raises $f$ by $d + 3$ and $g$ by
$d + 1$. These pairs describe the labelling in a few lines. From $d = 20$ on its tables are too long
to write, and its certificate holds just the pairs.

>>> doubling(3).sums().tolist()
[[0, 8, 3, 11], [1, 9, 2, 10], [4, 6, 5, 7]]
>>> by_steps(4).steps
((4, 2), (5, 3), (6, 4))
"""

from proofs.hypercubes.lifting import entry
from sbc.certificate import Entry
from sbc.chapter import Part, Statement
from sbc.objects import Doubling, Labelling

STATEMENT = Statement(
    "doubling",
    "new here",
    uses=("lifting",),
    parts=[Part("the labelling", coq=["doubling"]), Part("even orders", coq=["hypercubes"])],
)


def doubled(old: Labelling) -> Labelling:
    v = old.size
    b = (old.d * v + v) // 2
    return Labelling(
        "doubling",
        group=(*old.group, 2),
        shifts=(*((*a, 0) for a in old.shifts), (*old.shifts[-1], 1)),
        f=tuple(value + t * (b + v) for value in old.f for t in (0, 1)),
        g=tuple(value + t * b for value in old.g for t in (0, 1)),
    )


def doubling(d: int) -> Labelling:
    labelling = Labelling("doubling", group=(), shifts=((),), f=(0,), g=(0,))
    while labelling.d < d:
        labelling = doubled(labelling)
    return labelling


def by_steps(d: int) -> Doubling:
    """The same labelling as `doubling(d)`, with no tables."""
    return Doubling(tuple((e + 3, e + 1) for e in range(1, d)))


def entry_of_steps(d: int) -> Entry:
    return Entry(f"doublings/d{d:02}.json", STATEMENT.name, by_steps, (d,))


def entries() -> list[Entry]:
    return [*(entry(STATEMENT, doubling(d)) for d in (2, 3, 4, 5)), entry_of_steps(20)]
