"""The calls that only wrap or shape their arguments.

    np.array([[0, 2], [0, 1]])     matrix(c(0, 0, 2, 1), nrow = 2)     BlockDesign(3, [[1, 2, 3]])

Each function takes the plain and the keyed arguments, and returns the value, or None if unsure.
"""

import re
from collections.abc import Callable
from math import prod
from typing import Any

import numpy as np

from sbc.errors import InputError
from sbc.formats.words import MOST_DEPTH, sizes

Keyed = dict[str, Any]

LONGEST_RUN = 1000
R_RUN = re.compile(r"(\d{1,9}):(\d{1,9})")
INTEGERS = [f"{sign}int{bits}" for sign in ("", "u") for bits in ("", 8, 16, 32, 64)]
ELEMENT_TYPES = ["any", "bool", *INTEGERS]  # Julia prints one before a list: `Any[1, 2]`


def shaped(flat: list[Any], shape: list[int], by_columns: bool = False) -> list[Any]:
    """The entries as nested lists.

    >>> shaped(list("abcdef"), [2, 3], by_columns=True)
    [['a', 'c', 'e'], ['b', 'd', 'f']]
    """
    if not flat or not 0 < len(shape) <= MOST_DEPTH or prod(shape) != len(flat):
        size = " x ".join(map(str, shape[:MOST_DEPTH]))
        raise InputError(f"the size is given as {size}, but there are {len(flat)} entries")
    return list(np.fromiter(flat, object).reshape(shape, order="F" if by_columns else "C").tolist())


def numbers(items: Any) -> list[int]:
    return sizes([str(r_value(item)) for item in (items if isinstance(items, list) else [items])])


def r_value(item: Any) -> Any:
    """The item, with R's `3L` as a number and `3:5` as a list."""
    if not isinstance(item, str):
        return item
    if (run := R_RUN.fullmatch(item)) and 0 < int(run[2]) - int(run[1]) < LONGEST_RUN:
        return list(map(str, range(int(run[1]), int(run[2]) + 1)))
    return re.sub(r"^(-?\d+)L$", r"\1", item)


def wrapper(plain: list[Any], keyed: Keyed) -> Any:
    """The one list among the arguments. The ring in `matrix(ZZ, […])` says nothing of it."""
    lists = [item for item in plain if isinstance(item, list | dict)] or plain
    return lists[0] if len(lists) == 1 else None


def stack(plain: list[Any], keyed: Keyed) -> Any:
    return [r_value(item) for item in [*plain, *keyed.values()]]


def vector(plain: list[Any], keyed: Keyed) -> Any:
    return [x for item in stack(plain, keyed) for x in (item if isinstance(item, list) else [item])]


def listing(plain: list[Any], keyed: Keyed) -> Any:
    """The value of `list`, which has one argument in Python and one for each item in R."""
    if keyed and not plain:
        return {key: r_value(item) for key, item in keyed.items()}
    return wrapper(plain, keyed) if len(plain) == 1 else stack(plain, keyed)


def columns(plain: list[Any], keyed: Keyed) -> Any:
    lists = stack(plain, keyed)
    is_table = all(isinstance(item, list) and len(item) == len(lists[0]) for item in lists)
    return list(map(list, zip(*lists, strict=True))) if is_table else None


def array(plain: list[Any], keyed: Keyed) -> Any:
    """The array of R's `array` or Matlab's `reshape`, which fill the first index first."""
    data = keyed.get("data", plain[0] if plain else None)
    size = keyed.get("dim") or keyed.get(".Dim") or (plain[1] if len(plain) == 2 else plain[1:])
    if (shape := numbers(size)) and isinstance(data, list):
        return shaped(data, shape, by_columns=True)
    return wrapper(plain, keyed)


def matrix(plain: list[Any], keyed: Keyed) -> Any:
    """The rows. R puts its data first and fills columns; Sage and Magma fill rows."""
    data = wrapper(plain, keyed)
    given = [size for item in plain if isinstance(item, str) for size in numbers(item)]
    height = numbers(keyed.get("nrow")) or given[:1]
    width = numbers(keyed.get("ncol")) or given[1:2]
    if not (data and isinstance(data, list) and any(height + width)) or isinstance(data[0], list):
        return data
    shape = (height or [len(data) // width[0]]) + (width or [len(data) // height[0]])
    return shaped(data, shape, plain[0] is data and keyed.get("byrow") not in ("TRUE", "T"))


def sets_on_points(plain: list[Any], keyed: Keyed) -> Any:
    """A record of the blocks or edges, any points before them, and GAP's group after them."""
    has_points = len(plain) > 1 and isinstance(plain[1], list | dict)
    keys = ("points", "blocks", "under") if has_points else ("blocks",)
    named = dict(zip(keys, plain, strict=False))
    return None if named.keys() & keyed.keys() else named | keyed


NAMES: dict[Callable[[list[Any], Keyed], Any], str] = {
    wrapper: "asarray vector tuple set frozenset print integer float32 float64 tensor edgeview "
    "edgedataview sparsearray " + " ".join(ELEMENT_TYPES),
    vector: "c",
    listing: "list rec dict",
    stack: "rbind undirectededge",
    columns: "cbind",
    lambda plain, _: plain[1:] if plain[:1] == ["3"] else None: "cat",  # Matlab's cat(3, A, B)
    array: "array structure reshape",
    matrix: "matrix",
    sets_on_points: "blockdesign incidencestructure hypergraph pairwisebalanceddesign graph "
    "balancedincompleteblockdesign",
}
KNOWN = {name: call for call, names in NAMES.items() for name in names.split()}
