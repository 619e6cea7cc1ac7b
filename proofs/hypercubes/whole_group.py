r"""The whole group as shifts

**Statement.** A group $\mathbb{Z}_{m_1} \times \dots \times \mathbb{Z}_{m_r}$ of order $d \ge 2$
has a labelling of dimension $d$. So there is an SBH$(d, n)$ whenever each prime factor of $d$
divides $n$.

**Proof.** Let every element be a shift; then every element is a difference too. Let $g$ number the
elements $0, \dots, d-1$, and put $f = dg$. For each $u$, the element $v = u + a$ runs through the
group as the shift $a$ does. So the sums are the numbers $d \cdot g(u) + g(v)$ for all pairs $u, v$.
These are the numbers of two digits in base $d$, which are $0, \dots, d^2 - 1$.

Now write $d = p_1 \cdots p_r$ as a product of primes, and take the group
$\mathbb{Z}_{p_1} \times \dots \times \mathbb{Z}_{p_r}$. Its period is the product of the distinct
primes among them.

>>> whole_group(3).sums().tolist()
[[0, 4, 8], [1, 5, 6], [2, 3, 7]]
>>> whole_group(45).group, whole_group(45).period
((3, 3, 5), 15)
"""

from itertools import product

from proofs.finite_fields import factors
from proofs.hypercubes.lifting import entry
from sbc.certificate import Entry
from sbc.chapter import Part, Statement
from sbc.objects import Labelling

STATEMENT = Statement(
    "whole-group",
    "new here",
    uses=("lifting",),
    parts=[Part("the labelling", coq=["whole_group"]), Part("the orders", coq=["shared_primes"])],
)


def primes_of(d: int) -> tuple[int, ...]:
    """The prime factors, each as often as it divides d."""
    return tuple(p for p, exponent in sorted(factors(d).items()) for _ in range(exponent))


def whole_group(d: int) -> Labelling:
    group = primes_of(d)
    elements = tuple(product(*map(range, group)))
    return Labelling("whole-group", group, elements, f=tuple(range(0, d * d, d)), g=tuple(range(d)))


def entries() -> list[Entry]:
    return [entry(STATEMENT, whole_group(d)) for d in (3, 5, 7, 9)]
