r"""A cube of every order

**Statement.** There is an SBC$(n)$ for each $n \ge 2$.

**Proof.** There are four cases.

- *Explicit.* The cubes of orders $2$, $3$ and $5$ are printed tables.
- *Point deletion.* If $n \ge 6$ and Lemma 2.2 gives a design on $n+1$ points, delete a point. This
  covers $12$, $15$, $16$, $19$, $20$, $21$ and each $n \ge 23$.
- *Product.* Of the orders that remain, $4$, $6$, $8$, $9$, $10$, $14$, $18$ and $22$ are multiples
  of $2$ or $3$, so Lemma 2.1 applies.
- *Marked design.* This leaves $7$, $11$, $13$ and $17$, each of which has a design of its own.

>>> [case(n) for n in (5, 6, 7, 47)]
['explicit', 'product', 'marked-design', 'point-deletion']
>>> sorted(cube(47).line_sums().flat) == list(range(3 * 47**2))
True
"""

from collections import Counter

from proofs import gadgets, order_7, order_11, order_13, order_17, point_deletion, product
from proofs.k444 import gadget_entry
from proofs.pbd import is_good, pbd, pbd_entry
from sbc.certificate import Entry
from sbc.chapter import Part, Statement, own_facts
from sbc.errors import Impossible, InputError
from sbc.objects import Cube

STATEMENT = Statement(
    "theorem-4.1",
    "Theorem 4.1",
    uses=(
        "gadgets",
        "lemma-2.1",
        "point-deletion",
        "example-3.1",
        "order-11",
        "order-13",
        "order-17",
        "strong-induction",
    ),
    parts=[
        Part(
            facts=[own_facts.EVERY_CUBE],
            coq=["theorem_4_1"],
            for_all="n",
            argument="by induction, relative to the four rules",
        )
    ],
)

EXPLICIT = (2, 3, 5)
MARKED = {7: order_7, 11: order_11, 13: order_13, 17: order_17}


def case(n: int) -> str:
    if n == 1:
        raise Impossible("no SBC(1) exists: its three lines are one cell, so their sums are equal")
    if n < 1:
        raise InputError(f"the order must be at least 2, not {n}")
    if n in EXPLICIT:
        return "explicit"
    if n >= 6 and is_good(n + 1):
        return "point-deletion"
    return "marked-design" if n in MARKED else "product"


def cube(n: int) -> Cube:
    match case(n):
        case "explicit":
            return gadgets.table_cube(n)
        case "point-deletion":
            return point_deletion.delete_point(pbd(n + 1))
        case "product":
            return product.product(gadgets.table(host_dividing(n)), n // divisor(n))
    built: Cube = MARKED[n].cube()
    return built


def divisor(n: int) -> int:
    return next(p for p in EXPLICIT if n % p == 0)


def host_dividing(n: int) -> str:
    return "K({0},{0},{0})".format(divisor(n))


def gadget_counts(n: int) -> Counter[str]:
    """How often `cube(n)` places each gadget."""
    if case(n) == "point-deletion":
        return point_deletion.gadget_counts(n)
    if n in MARKED:
        return Counter(block.host for block in MARKED[n].marked())
    return Counter({host_dividing(n): (n // divisor(n)) ** 2})


def statement_for(n: int) -> Statement:
    by_case = {"explicit": gadgets, "product": product, "point-deletion": point_deletion}
    statement: Statement = (MARKED.get(n) or by_case[case(n)]).STATEMENT
    return statement


def cube_entry(n: int) -> Entry:
    uses = [gadget_entry(host) for host in gadget_counts(n)]
    if case(n) == "point-deletion":
        uses.append(pbd_entry(n + 1))
    elif n in MARKED:
        uses += MARKED[n].entries()
    return Entry(f"cubes/sbc-{n:03}.json", statement_for(n).name, cube, (n,), tuple(uses), order=n)


def entries() -> list[Entry]:
    """The cubes depend on the orders asked for; see `proofs.cubes.plan`."""
    return []
