"""The tree that `sbc explain` prints for a cube. No large design is built, so n may be huge."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from proofs import theorem
from proofs.cubes.census import census
from proofs.finite_fields import factors
from proofs.k444 import gadget, gadget_entry
from proofs.pbd import FIRST_BY_RULE, is_good, pbd_entry, row_for
from proofs.truncate_and_fill import Row
from sbc.errors import InputError
from sbc.objects.design import pbd_name

MOST_DIGITS = 1000  # the text grows as the square of this


class Step(NamedTuple):
    """One line of the tree, and the steps that it rests on."""

    text: str
    children: Sequence[Step] = ()


def explanation(n: int) -> str:
    """The derivation of the SBC(n) as a tree, and the other cases of the proof that cover n."""
    if n >= 10**MOST_DIGITS:
        raise InputError(f"the order has more than {MOST_DIGITS} digits, the limit")
    tree = cube_step(n)
    others = [f"Also covered by {other}." for other in other_cases(n)]
    ending = others or ["No other case of the paper's proof covers this order."]
    return "\n".join([tree.text, *branches(tree, ""), "", *ending])


def branches(step: Step, indent: str) -> Iterator[str]:
    """The lines that draw the tree below a step."""
    for i, child in enumerate(step.children, 1):
        last = i == len(step.children)
        yield f"{indent}{'`' if last else '|'}-- {child.text}"
        yield from branches(child, indent + ("    " if last else "|   "))


def cube_step(n: int) -> Step:
    case, reference = theorem.case(n), "Theorem 4.1"
    frame = []
    if case == "point-deletion":
        for v in reversed(by_rule(n + 1)):  # smallest first, so that the recursion stays shallow
            census(v)
        frame, reference = [design_step(n + 1)], "Theorem 4.1, Construction 3.2"
    elif case == "product":
        square = f"the cyclic Latin square of order {n // theorem.divisor(n)} [Section 2.1]"
        frame, reference = [Step(square)], "Theorem 4.1, Lemma 2.1"
    elif case == "marked-design":
        module = theorem.MARKED[n]
        marks = "marks moved [erratum 1]" if n == 11 else f"marks [{module.STATEMENT.reference}]"
        frame = [
            Step(f"{module.design()}: the paper's, with its {marks}  {module.entries()[0].path}")
        ]
        reference = "Theorem 4.1, Construction 3.2"
    gadgets = [gadget_step(host, count) for host, count in sorted(theorem.gadget_counts(n).items())]
    path = f"  {theorem.cube_entry(n).path}" if n < 10**6 else ""
    return Step(f"SBC({n}): {case} [{reference}]{path}", frame + gadgets)


def gadget_step(host: str, count: int) -> Step:
    source, path = gadget(host).source, gadget_entry(host).path
    if source == "lemma-2.1":
        text = f"{count} x gadget {host}: product [Lemma 2.1, erratum 3]  {path}"
        return Step(text, [gadget_step("K(2,2,2)", 4)])
    place = "Appendix" if source == "appendix" else "Section 1"
    return Step(f"{count} x gadget {host}: printed table [{place}]  {path}")


def by_rule(v: int) -> list[int]:
    """The orders v, the m of its row, and so on down, while the rule for large orders applies."""
    orders = []
    while v >= FIRST_BY_RULE and (row := row_for(v)):
        orders.append(v)
        v = row.m
    return orders


def design_step(v: int) -> Step:
    name = pbd_name(v, census(v).blocks)
    path = f"  {pbd_entry(v).path}" if v <= 10**6 else ""
    if not (row := row_for(v)):
        return Step(f"{name}: {'one block' if v <= 6 else 'base design'} [Lemma 2.2]{path}")

    # A long descent is listed, not nested, and each small design that it meets is shown once.
    descent = by_rule(v) or [v]
    rows = [r for u in descent if (r := row_for(u))]
    children = [Step(transversal(row))]
    children += [Step(f"then PBD({r.v}): {equation(r)}, on {transversal(r)}") for r in rows[1:]]
    small = {part for r in rows for part in r.parts}.difference(descent)
    children += map(design_step, sorted(small, reverse=True))
    return Step(f"{name}: truncate and fill, {equation(row)} [Lemma 2.2]{path}", children)


def equation(row: Row) -> str:
    """The row's order as a sum, such as 4*5 + 3 + 1."""
    return " + ".join([f"4*{row.m}", *(str(term) for term in row[1:] if term)])


def transversal(row: Row) -> str:
    """The name of the transversal design that the row truncates."""
    if row.is_cyclic:
        return f"the cyclic TD({len(row.groups)}, {row.m})"
    fields = " x ".join(f"GF({p**e})" for p, e in factors(row.m).items())
    return f"a TD({len(row.groups)}, {row.m}) from {fields}"


def other_cases(n: int) -> Iterator[str]:
    """A phrase for each case of the paper's proof that covers n, besides the one that we use."""
    from sympy import isprime

    if theorem.case(n) != "product" and not isprime(n):
        if p := next((p for p in range(2, 10**4) if n % p == 0), None):
            yield f"product [Lemma 2.1], from an SBC({p}) and m = {n // p}"
        else:
            yield "product [Lemma 2.1], since the order is composite"
    if theorem.case(n) != "point-deletion" and is_good(n + 1):
        yield "point-deletion, but only in a circle: the design is one block [erratum 3]"
