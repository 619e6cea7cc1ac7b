r"""The product of two labellings

**Statement.** Labellings of dimensions $d, d' \ge 1$, on the groups $U$ and $U'$, give one of
dimension $dd'$ on $U \times U'$. Its period is the least common multiple of theirs.

**Proof.** Let the first have the maps $f, g$ and the shifts $a_i$, and the second $f', g'$ and
$a'_j$. Take all $dd'$ pairs $(a_i, a'_j)$ as shifts. Their differences include each
$(a_i - a_k, 0)$ and each $(0, a'_j - a'_k)$, so they generate $U \times U'$. With $c = d'|U'|$, put

$$F(u, u') = c f(u) + f'(u'), \qquad G(u, u') = c g(u) + g'(u').$$

The sum at the element $(u, u')$ and the shift $(a_i, a'_j)$ is $cs + s'$, where
$s = f(u) + g(u + a_i)$ and $s' = f'(u') + g'(u' + a'_j)$. Here $s$ takes each value below $d|U|$
once, and independently $s'$ takes each value below $c$ once. So $cs + s'$ takes each value below
$cd|U| = dd'|U \times U'|$ once.

>>> nine = product(zigzag(3, 5), zigzag(3, 5))
>>> nine
<labelling of dimension 9 and period 5, case product>
>>> sorted(nine.sums().flat) == list(range(9 * 25))
True
"""

from proofs.hypercubes.lifting import entry
from proofs.hypercubes.whole_group import whole_group
from proofs.hypercubes.zigzag import zigzag
from sbc.certificate import Entry
from sbc.chapter import Part, Statement
from sbc.objects import Labelling

STATEMENT = Statement(
    "labelling-product", "new here", uses=("lifting",), parts=[Part(coq=["labelling_product"])]
)


def product(first: Labelling, second: Labelling) -> Labelling:
    c = second.d * second.size
    return Labelling(
        "product",
        group=first.group + second.group,
        shifts=tuple(a + b for a in first.shifts for b in second.shifts),
        f=tuple(c * x + y for x in first.f for y in second.f),
        g=tuple(c * x + y for x in first.g for y in second.g),
    )


def entries() -> list[Entry]:
    """All that dimension 9 needs, and one with unlike factors."""
    pairs = [(zigzag(3, n), zigzag(3, n)) for n in (5, 7, 11, 13)]
    pairs.append((zigzag(3, 5), whole_group(5)))
    return [entry(STATEMENT, product(*pair)) for pair in pairs]
