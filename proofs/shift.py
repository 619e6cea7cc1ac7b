r"""Starting at any sum

An SBC$_a(n)$ is a cube of nonnegative integers with the line sums $a, a+1, \dots, a+3n^2-1$.

**Statement.** An SBC$(n)$ gives an SBC$_a(n)$ for each $a \ge 0$. More generally, the edge sums of
any gadget can be made to start at $a$.

**Proof.** Read as a cube of zeros and ones, a Latin square meets each line once. Adding $a$ copies
of it therefore raises each line sum by $a$. In a gadget the plain triangle decomposition plays the
part of the square, since it meets each edge once.

>>> sorted(shift(table("K(2,2,2)"), 12).edge_sums().values())
[12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23]
"""

from collections import Counter
from dataclasses import replace

from proofs.gadgets import table, table_entry
from sbc.certificate import Certificate, Entry
from sbc.certificate.kinds import gadget_json, not_empty
from sbc.chapter import Part, Statement
from sbc.errors import Impossible
from sbc.objects import Cube, Gadget, Multigraph
from sbc.objects.gadget import as_weights

STATEMENT = Statement(
    "shift",
    "Section 2.1",
    uses=("latin-squares", "gadgets"),
    parts=[Part("cubes", coq=["shift_cube"]), Part("gadgets", coq=["shift"])],
)


def shift(gadget: Gadget, a: int) -> Multigraph:
    weights = Counter({(x, y, z): w for x, y, z, w in gadget.weights})
    weights.update(dict.fromkeys(gadget.decomposition, nonnegative(a)))
    return Multigraph(gadget.host, as_weights(weights), start=a)


def shift_cube(cube: Cube, a: int) -> Cube:
    """The decompositions of a cube's gadgets make up a Latin square, so each gadget is shifted."""
    return replace(cube, start=cube.start + nonnegative(a))


def nonnegative(a: int) -> int:
    if a < 0:
        raise Impossible(f"line sums cannot start at {a}: the entries are nonnegative")
    return a


def certificate(host: str, a: int) -> Certificate:
    gadget = table(host)
    body = {"gadget": gadget_json(gadget), "start": a, "weights": shift(gadget, a).weights}
    return Certificate("shift", not_empty(gadget.host, a), body)


def entries() -> list[Entry]:
    return [
        Entry(
            f"shifts/{name}-from-{a}.json", STATEMENT.name, certificate, (h, a), (table_entry(h),)
        )
        for name, h, a in (("k222", "K(2,2,2)", 12), ("k333", "K(3,3,3)", 1), ("j3", "J3", 21))
    ]
