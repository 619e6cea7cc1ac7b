"""The facts that a certificate can show.

A statement asks for facts, and a check returns those that it has recomputed. They are matched by
equality, so a fact must say exactly which graph or order it is about.
"""

from typing import ClassVar

from msgspec import Struct
from msgspec.structs import asdict

from sbc.checker.values import Int, Pair, Text, digest

Graph = Text | tuple[Pair, ...]
"""The name of a graph, or its sorted edges if it has no name."""

MOST_SHOWN = 40  # the most edges that a message lists in full


def edges_in_words(edges: tuple[tuple[int, int], ...]) -> str:
    """The clause "G has the edges …". Of a long list it gives the first five and the hash."""
    shown = [f"{u}-{v}" for u, v in edges[: MOST_SHOWN + 1]]
    if len(shown) > MOST_SHOWN:
        shown[5:] = [f"... (their sorted list has the hash {digest(edges)})"]
    return f"G has the edges {' '.join(shown)}"


class Fact(Struct, frozen=True, forbid_unknown_fields=True, tag_field="fact"):
    words: ClassVar[str]

    def __str__(self) -> str:
        return self.words.format_map(asdict(self))


class OnGraph(Fact, frozen=True):
    graph: Graph

    def __str__(self) -> str:
        if isinstance(self.graph, str):
            return super().__str__()
        words = self.words.format_map(asdict(self) | {"graph": "G"})
        return f"{words}, where {edges_in_words(self.graph)}"


# Objects that exist, or do not. Anyone's statement may ask for these.


class Member(OnGraph, frozen=True, tag="member"):
    words = "Delta_{start}({graph}) is not empty"
    start: Int


class NoMember(OnGraph, frozen=True, tag="no-member"):
    words = "Delta_0({graph}) is empty"


class GadgetExists(OnGraph, frozen=True, tag="gadget"):
    words = "{graph} has a gadget"


class CubeExists(Fact, frozen=True, tag="cube"):
    words = "an SBC({n}) exists"
    n: Int


class SystemExists(Fact, frozen=True, tag="triple-system"):
    words = "an SBTS({v}) exists"
    v: Int


class HypercubesExist(Fact, frozen=True, tag="hypercubes"):
    words = "an SBH({d}, n) exists for every multiple n of {period}"
    d: Int
    period: Int


class DesignExists(Fact, frozen=True, tag="design"):
    """A design on v points exists whose block sizes are exactly these."""

    v: Int
    sizes: tuple[Int, ...]

    def __str__(self) -> str:
        return f"a PBD({self.v}, {{{','.join(map(str, self.sizes))}}}) exists"


class FieldExists(Fact, frozen=True, tag="field"):
    words = "GF({q}) exists"
    q: Int


PublicFact = (
    Member
    | NoMember
    | GadgetExists
    | CubeExists
    | SystemExists
    | HypercubesExist
    | DesignExists
    | FieldExists
)

# What the paper prints.


class PrintedTable(OnGraph, frozen=True, tag="printed-table"):
    words = "the paper's weights on {graph} have consecutive sums from 0"


class PrintedSums(OnGraph, frozen=True, tag="printed-sums"):
    words = "the paper's weights on {graph} have the sums that it prints"


class PrintedDesign(Fact, frozen=True, tag="printed-design"):
    words = "the paper's blocks on {v} points form a design"
    v: int


class CubeOnPrintedDesign(Fact, frozen=True, tag="cube-on-printed-design"):
    words = "some marks on the paper's design give an SBC({n})"
    n: int


class PrintedMarks(Fact, frozen=True, tag="printed-marks"):
    words = "the paper's own marks give an SBC({n})"
    n: int


class ListOfExceptions(Fact, frozen=True, tag="exceptions"):
    words = "the list of exceptions is the printed one with 6"


# The steps of our three theorems.


class Inflated(OnGraph, frozen=True, tag="inflated"):
    words = "Lemma 2.1 makes a gadget on {graph} from the SBC(2)"


class ProductCube(Fact, frozen=True, tag="product-cube"):
    words = "Lemma 2.1 gives an SBC({n})"
    n: int


class GoodOrder(Fact, frozen=True, tag="good-order"):
    words = "a PBD({v}, {{4,5,6}}) exists"
    v: int


class PieceExists(Fact, frozen=True, tag="piece"):
    words = "{host} has a piece from {start} with lambda = {fold}"
    host: str
    start: int
    fold: int


class LabellingExists(Fact, frozen=True, tag="labelling"):
    words = "a labelling of dimension {d} and period {period} exists"
    d: int
    period: int


class Doubling(Fact, frozen=True, tag="doubling"):
    words = "doubling applies in dimension {d}"
    d: int


class Valley(Fact, frozen=True, tag="valley"):
    words = "the hypotheses of the valley hold for (d, n) = ({d}, {n})"
    d: int
    n: int


class NoOddSquare(Fact, frozen=True, tag="no-odd-square"):
    words = "no square of odd order has consecutive line sums from 0"


class EveryGoodOrder(Fact, frozen=True, tag="every-good-order"):
    words = "a PBD(v, {{4,5,6}}) exists for each v of Lemma 2.2"


class EveryCube(Fact, frozen=True, tag="every-cube"):
    words = "an SBC(n) exists for every n >= 2"


class EveryTripleSystem(Fact, frozen=True, tag="every-triple-system"):
    words = "an SBTS(v) exists for every v >= 5"


AnyFact = (
    PublicFact
    | PrintedTable
    | PrintedSums
    | PrintedDesign
    | CubeOnPrintedDesign
    | PrintedMarks
    | ListOfExceptions
    | Inflated
    | ProductCube
    | GoodOrder
    | PieceExists
    | LabellingExists
    | Doubling
    | Valley
    | NoOddSquare
    | EveryGoodOrder
    | EveryCube
    | EveryTripleSystem
)
