r"""The zigzag

**Statement.** Let $d \ge 2$ and $n \ge 2d - 1$, with $d$ odd or $n$ even. Then $\mathbb{Z}_n$ has a
labelling with the shifts $0, 1, \dots, d-1$. So there is an SBH$(d, n)$.

**Proof.** The difference $1$ generates the group. For $0 \le v < n$ let
$g(v) = \min(2v, 2(n - v) - 1)$. This goes round the numbers $0, \dots, n-1$, up by the evens and
down by the odds. The **window** of $u$ is the set $\{g(u), \dots, g(u + d - 1)\}$, and the sums at
$u$ are this window moved by $f(u)$. So we must move the $n$ windows, none of them to the left,
until they fill $0, \dots, dn - 1$.

*The windows.* Each step of $g$ is by $2$, except at the two turns: the bottom one joins $1$ to $0$,
and the top one joins $n - 2$ and $n - 1$. A window over both turns would have at least
$\lfloor n/2 \rfloor + 2 > d$ members, so there are three sorts.

- A window over no turn is a **comb** $C_k = \{k, k + 2, \dots, k + 2d - 2\}$. There is one for each
  $k = 0, \dots, n - 2d + 1$.
- A window over the bottom turn has the first $j$ odd numbers and the first $d - j$ even ones, where
  $0 < j < d$. So it is $L_t$: the run $0, \dots, d - t - 1$, and then the $t$ teeth
  $d - t + 1, d - t + 3, \dots, d + t - 1$. Here $t = d - 2j - 1$ if $2j < d$, and otherwise
  $t = 2j - d$. Each $t = 0, \dots, d - 2$ occurs once.
- The mirror $x \mapsto n - 1 - x$ keeps the steps of $g$ and exchanges the turns. So the windows
  over the top turn are $H_t = n - 1 - L_t$, for the same values of $t$.

*How they interlock.* Let $p$ be the first sum that is still free. It starts at $0$.

1. Take the combs in pairs, $C_k$ with $C_{k+1}$ for even $k$, and move both by $p - k$. They fill
   the $2d$ places from $p$, by turns. There are $n - 2d + 2$ combs, so the last is left over just
   when $n$ is odd.
2. For each $t$ in turn, move $L_t$ by $p$ and $H_t$ by $p + 2d - n$. Counted from $p$, the teeth of
   $H_t$ land on the gaps $d - t, d - t + 2, \dots, d + t - 2$ of $L_t$, and its run on
   $d + t, \dots, 2d - 1$. So these two fill $2d$ places as well.
3. If $n$ is odd then so is $d$, and for $t = (d - 1)/2$ we do this instead. Move $L_t$ by $p$, the
   left-over comb $C_k$ by $p + d - t - k$, and $H_t$ by $p + 3d - n$. Counted from $p$, the two
   runs are $0, \dots, t$ and $5t + 2, \dots, 3d - 1$. Between them the comb takes every other
   place, $t + 1, t + 3, \dots, 5t + 1$. Its gaps are filled by the teeth $t + 2, \dots, 3t$ of
   $L_t$ and the teeth $3t + 2, \dots, 5t$ of $H_t$. So the three fill $3d$ places.

Every window has been used once. No move is negative: in step 1 we have $p = dk$, and after it
$p \ge d(n - 2d + 1) \ge n - 2d + 1$, which is at least every $k$ and more than $n - 2d$.

**A direct construction for primes.** After Lemma 2.1, Dukes and Niezen remark that they did not
find a direct construction of an SBC$(n)$ for prime $n$, and question 162476 on MathOverflow asks
for one. With $d = 3$ the zigzag is one: it gives an SBC$(n)$ for every $n \ge 5$, prime or not. The
primes that it misses are $2$ and $3$, for which the paper prints cubes.

>>> seven = zigzag(3, 7)
>>> seven.g, seven.f
((0, 2, 4, 6, 5, 3, 1), (0, 12, 5, 14, 0, 12, 6))
>>> sorted(map(sorted, seven.sums().T.tolist()))
[[0, 2, 4], [1, 3, 5], [6, 7, 8], [9, 10, 11], [12, 13, 15], [14, 16, 18], [17, 19, 20]]
"""

from proofs.hypercubes.lifting import entry
from sbc.certificate import Entry
from sbc.chapter import Part, Statement
from sbc.errors import HypothesisError
from sbc.objects import Labelling

STATEMENT = Statement(
    "zigzag",
    "new here",
    uses=("lifting",),
    parts=[Part("the labelling", coq=["zigzag"]), Part("the orders", coq=["hypercubes"])],
)


def applies(d: int, n: int) -> bool:
    return d >= 2 and n >= 2 * d - 1 and (d % 2 == 1 or n % 2 == 0)


def moves(d: int, n: int) -> dict[tuple[int, int], int]:
    """How far each window is moved. A window is known by its least and greatest members."""
    combs = [(k, k + 2 * d - 2) for k in range(n - 2 * d + 2)]
    move, p = {}, 0
    for k in range(0, len(combs) - 1, 2):
        move[combs[k]] = move[combs[k + 1]] = p - k
        p += 2 * d
    for t in range(d - 1):
        width = 2 * d
        if n % 2 and d == 2 * t + 1:
            k, width = len(combs) - 1, 3 * d
            move[combs[k]] = p + d - t - k
        low, high = (0, d + t - 1), (n - d - t, n - 1)
        move[low], move[high] = p, p + width - n
        p += width
    return move


def zigzag(d: int, n: int) -> Labelling:
    if not applies(d, n):
        raise HypothesisError(
            f"the zigzag needs n >= 2d - 1 >= 3, with d odd or n even, not d = {d} and n = {n}"
        )
    g = tuple(min(2 * v, 2 * (n - v) - 1) for v in range(n))
    move, twice_round = moves(d, n), g + g
    windows = (twice_round[u : u + d] for u in range(n))
    f = tuple(move[min(window), max(window)] for window in windows)
    return Labelling("zigzag", (n,), tuple((i,) for i in range(d)), f, g)


def entries() -> list[Entry]:
    sizes = (3, 5), (3, 7), (4, 8), (5, 11), (5, 13), (7, 13)
    return [entry(STATEMENT, zigzag(d, n)) for d, n in sizes]
