"""The theorems that a bundle can be about: how each is covered, and the words to report it in."""

from collections.abc import Callable, Mapping, Sequence
from typing import NamedTuple

from sbc.checker import paper
from sbc.checker.facts import AnyFact, EveryCube, EveryTripleSystem
from sbc.checker.grid import by_cell
from sbc.checker.manifest import Claims
from sbc.checker.orders import ByOrder
from sbc.checker.statements import by_statement
from sbc.checker.verdicts import Row, Verdict


class Theorem(NamedTuple):
    """`cover` returns the rows of the coverage table, and what is wrong with the claims."""

    cover: Callable[[Claims, Sequence[Verdict]], tuple[list[Row], list[str]]]
    statement: str  # its name in `steps.py`
    symbol: str  # what its objects are called, such as SBC
    order: str  # the letter for its order
    cases: Mapping[str, str]  # the letter of each case on the coverage map
    rules: tuple[str, ...]  # the statements that the checker takes on trust
    sums: tuple[str, Callable[[int], int]] | None = (
        None  # their name, and their number for an order
    )
    for_all: str = ""  # what may be said once the fact `every` is shown
    every: AnyFact | None = None


THEOREMS = {
    "cubes": Theorem(
        ByOrder("cube", "cubes/sbc-", paper.ERRATA),
        "theorem-4.1",
        "SBC",
        "n",
        {
            "explicit": "E",
            "product": "P",
            "marked-design": "M",
            "point-deletion": "D",
            "other-design": "O",
        },
        (
            "cyclic-td",
            "truncate-and-fill",
            "point-deletion",
            "construction-3.2",
            "strong-induction",
        ),
        ("line sums", lambda n: 3 * n * n),
        "Theorem 4.1 holds for every n >= 2, relative to four rules proved in prose",
        EveryCube(),
    ),
    "triple-systems": Theorem(
        ByOrder("triple-system", "triple-systems/sbts-", {}),
        "sbts-all",
        "SBTS",
        "v",
        {"table": "T", "fan": "F", "design": "D"},
        ("cyclic-td", "truncate-and-fill", "strong-induction", "covers", "fan", "sbts-all"),
        ("pair sums", lambda v: v * (v - 1) // 2),
        "an SBTS(v) exists for every v >= 5, relative to rules proved in prose",
        EveryTripleSystem(),
    ),
    "hypercubes": Theorem(
        by_cell,
        "hypercubes",
        "SBH",
        "n",
        {
            "doubling": "D",
            "whole-group": "W",
            "zigzag": "Z",
            "product": "P",
            "search": "S",
            "valley": "V",
        },
        ("lifting", "doubling", "valley"),
    ),
    "statements": Theorem(by_statement, statement="", symbol="", order="", cases={}, rules=()),
}
