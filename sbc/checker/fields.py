"""Finite fields, from their two tables."""

import numpy as np

from sbc.checker import schema
from sbc.checker.errors import Malformed, require
from sbc.checker.facts import FieldExists
from sbc.checker.latin import as_table
from sbc.checker.steps import Step
from sbc.checker.verdicts import Finding

MOST_ELEMENTS = 256  # the laws take q³ steps


def check_field(file: schema.Field, max_order: int) -> Finding:
    q = file.q
    if q > MOST_ELEMENTS:
        raise Malformed("limit", f"a field of order {q} is over the limit of {MOST_ELEMENTS}")
    require(q >= 2, "field", f"there is no field of order {q}")
    add = as_table(file.addition, q, "addition")
    times = as_table(file.multiplication, q, "multiplication")

    for a in range(q):  # in each law, b and c run over all elements at once
        laws = {
            "0 + a = a": add[0, a] == a,
            "1 a = a": times[1, a] == a,
            "a has a negative": 0 in add[a],
            "a has an inverse": a == 0 or 1 in times[a],
            "a + b = b + a": np.array_equal(add[a], add[:, a]),
            "a b = b a": np.array_equal(times[a], times[:, a]),
            "(a + b) + c = a + (b + c)": np.array_equal(add[add[a]], add[a][add]),
            "(a b) c = a (b c)": np.array_equal(times[times[a]], times[a][times]),
            "a (b + c) = a b + a c": np.array_equal(times[a][add], add[np.ix_(times[a], times[a])]),
        }
        for law, holds in laws.items():
            require(holds, "field", f"the law '{law}' fails for a = {a}")
    return Finding(f"GF({q}) exists", shown=(FieldExists(q),), statement=Step.FINITE_FIELDS)
