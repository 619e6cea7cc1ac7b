"""The calls that only wrap or shape their arguments, such as `np.array(…)` and R's `c(…)`.

Each takes the plain and the keyed arguments, and returns the value, or None if it cannot tell.
"""

from __future__ import annotations

import re
from collections.abc import Callable
from math import prod
from typing import Any

from sbc.errors import InputError
from sbc.formats.words import MOST_DEPTH, sizes

Keyed = dict[str, Any]

LONGEST_RUN = 1000
R_INTEGER = re.compile(r"-?\d+L")
R_RUN = re.compile(r"(\d{1,9}):(\d{1,9})")


def shaped(flat: list[Any], shape: list[int], by_columns: bool = False) -> list[Any]:
    """
    >>> shaped(list("abcdef"), [2, 3], by_columns=True)
    [['a', 'c', 'e'], ['b', 'd', 'f']]
    """
    if not flat or not 0 < len(shape) <= MOST_DEPTH or prod(shape) != len(flat):
        size = " x ".join(map(str, shape[:MOST_DEPTH]))
        raise InputError(f"the size is given as {size}, but there are {len(flat)} entries")
    if len(shape) == 1:
        return flat
    count, step = shape[0], len(flat) // shape[0]
    parts = (
        flat[i::count] if by_columns else flat[i * step : (i + 1) * step] for i in range(count)
    )
    return [shaped(part, shape[1:], by_columns) for part in parts]


def numbers(items: Any) -> list[int]:
    words = items if isinstance(items, list) else [items]
    return sizes([word.removesuffix("L") if isinstance(word, str) else "" for word in words])


def wrapper(plain: list[Any], keyed: Keyed) -> Any:
    """The ring in `matrix(ZZ, […])` says nothing about the entries."""
    lists = [item for item in plain if isinstance(item, list | dict)] or plain
    return lists[0] if len(lists) == 1 else None


def vector(plain: list[Any], keyed: Keyed) -> Any:
    """R's `c(1L, 3:5)`."""
    items: list[Any] = []
    for item in [*plain, *keyed.values()]:
        entries = r_value(item)
        items += entries if isinstance(entries, list) else [entries]
    return items


def r_value(item: Any) -> Any:
    if not isinstance(item, str):
        return item
    if (run := R_RUN.fullmatch(item)) and 0 < int(run[2]) - int(run[1]) < LONGEST_RUN:
        return list(map(str, range(int(run[1]), int(run[2]) + 1)))
    return item[:-1] if R_INTEGER.fullmatch(item) else item


def listing(plain: list[Any], keyed: Keyed) -> Any:
    """Python's `list` has one argument, and R's has one for each item."""
    if keyed and not plain:
        return {key: r_value(item) for key, item in keyed.items()}
    return wrapper(plain, keyed) if len(plain) == 1 else stack(plain, keyed)


def stack(plain: list[Any], keyed: Keyed) -> Any:
    return [r_value(item) for item in [*plain, *keyed.values()]]


def columns(plain: list[Any], keyed: Keyed) -> Any:
    lists = stack(plain, keyed)
    is_table = all(isinstance(item, list) and len(item) == len(lists[0]) for item in lists)
    return list(map(list, zip(*lists, strict=True))) if is_table else None


def concatenation(plain: list[Any], keyed: Keyed) -> Any:
    """Matlab's `cat(3, A, B, C)`."""
    return plain[1:] if plain[:1] == ["3"] else None


def array(plain: list[Any], keyed: Keyed) -> Any:
    """R's `array`, `structure` and Matlab's `reshape` fill the first index first."""
    data = keyed.get("data", plain[0] if plain else None)
    shape = numbers(
        keyed.get("dim") or keyed.get(".Dim") or (plain[1] if len(plain) == 2 else plain[1:])
    )
    if shape and isinstance(data, list):
        return shaped(data, shape, by_columns=True)
    return wrapper(plain, keyed)


def matrix(plain: list[Any], keyed: Keyed) -> Any:
    """R puts its data first and fills columns. Sage and Magma put it last and fill rows."""
    data = wrapper(plain, keyed)
    if not isinstance(data, list) or not data or isinstance(data[0], list):
        return data
    given = [size for item in plain if isinstance(item, str) for size in numbers(item)]
    height = numbers(keyed.get("nrow")) or given[:1]
    width = numbers(keyed.get("ncol")) or given[1:2]
    if not any(height + width):
        return data
    shape = (height or [len(data) // width[0]]) + (width or [len(data) // height[0]])
    return shaped(data, shape, plain[0] is data and keyed.get("byrow") not in ("TRUE", "T"))


def record(plain: list[Any], keyed: Keyed) -> Any:
    return wrapper(plain, keyed) if plain and not keyed else None if plain else keyed


def design(plain: list[Any], keyed: Keyed) -> Any:
    """`IncidenceStructure(blocks)`, or with the points first. GAP's third argument is a group."""
    named = dict(zip(("blocks", "points"), plain[1::-1], strict=False))
    if len(plain) > 2 and isinstance(plain[2], str):
        named["under"] = plain[2]
    return None if named.keys() & keyed.keys() else named | keyed


def graph(plain: list[Any], keyed: Keyed) -> Any:
    """`Graph(edges)`, or with the vertices first."""
    if (
        len(plain) == 1
        and len(plain[0]) == 2
        and isinstance(plain[0], list)
        and len(plain[0][0]) > 3
    ):
        plain = plain[0]
    if len(plain) == 2 and isinstance(plain[1], list):
        return {"vertices": plain[0], "edges": plain[1]}
    return wrapper(plain, keyed)


def element_type(name: str) -> bool:
    """Julia prints it before the brackets of a list: `Any[1, 2]`."""
    return name in ("any", "bool", *INTEGERS)


INTEGERS = [f"{sign}int{bits}" for sign in ("", "u") for bits in ("", 8, 16, 32, 64)]
NAMES: dict[Callable[[list[Any], Keyed], Any], str] = {
    wrapper: "asarray vector tuple set frozenset print integer float32 float64 any bool "
    "tensor edgeview edgedataview sparsearray " + " ".join(INTEGERS),
    vector: "c",
    listing: "list",
    stack: "rbind",
    columns: "cbind",
    concatenation: "cat",
    array: "array structure reshape",
    matrix: "matrix",
    record: "rec dict",
    design: "blockdesign incidencestructure hypergraph pairwisebalanceddesign "
    "balancedincompleteblockdesign",
    graph: "graph",
}
KNOWN = {name: call for call, names in NAMES.items() for name in names.split()}
