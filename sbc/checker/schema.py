"""The keys and types of each kind of file. The decoder refuses anything else."""

from typing import Literal

from msgspec import UNSET, Struct, UnsetType, field

from sbc.checker.facts import PublicFact
from sbc.checker.values import Int, Pair, Text, TextOrEmpty

Triple = tuple[Int, Int, Int]
Weight = tuple[Int, Int, Int, Int]
HostName = Text | list[Pair]


class Strict(Struct, forbid_unknown_fields=True):
    pass


class Citation(Strict):
    path: Text
    sha256: Text


class Gadget(Strict):
    host: HostName
    source: Text
    weights: list[Weight]
    decomposition: list[Triple]


class Piece(Strict):
    host: Text
    start: Int
    weights: list[Weight]
    cover: list[Weight]


class Method(Strict, tag_field="name"):
    pass


class SingleBlock(Method, tag="single-block"):
    pass


class BaseDesign(Method, tag="base-design"):
    cycles: list[Int]


class TruncateAndFill(Method, tag="truncate-and-fill"):
    m: Int
    a: Int
    b: Int
    e: Int


class TransversalDesign(Method, tag="transversal-design"):
    k: Int
    m: Int


class AffinePlane(Method, tag="affine-plane"):
    q: Int


class ProjectivePlane(Method, tag="projective-plane"):
    q: Int


class SteinerSystem(Method, tag="steiner-triple-system"):
    pass


class Printed(Method, tag="printed"):
    pass


class Supplied(Method, tag="supplied"):
    pass


class InductionRow(Strict):
    v: Int
    m: Int
    a: Int
    b: Int
    e: Int


class Family(Strict):
    v: Pair
    m: Pair
    a: Pair
    b: Pair
    e: Pair
    first: Int = field(name="from")


class File(Strict, tag_field="kind"):
    format: Text
    version: Int


class Certificate(File):
    claim: Text
    uses: list[Citation]

    @property
    def order(self) -> int | None:
        """The n of a cube or the v of a triple system; None for any other kind."""
        return None


class Cube(Certificate, tag="cube"):
    n: Int
    case: Text
    gadgets: list[Gadget]
    placement: list[Int]
    offsets: list[Int]
    blocks: list[list[Int]] | UnsetType = UNSET
    latin_square: list[list[Int]] | UnsetType = UNSET

    @property
    def order(self) -> int:
        return self.n


class GadgetFile(Certificate, tag="gadget"):
    gadget: Gadget


class Design(Certificate, tag="design"):
    v: Int
    sizes: list[Int]
    blocks: list[list[Int]]
    method: (
        SingleBlock
        | BaseDesign
        | TruncateAndFill
        | TransversalDesign
        | AffinePlane
        | ProjectivePlane
        | SteinerSystem
        | Printed
        | Supplied
    )


class Induction(Certificate, tag="induction"):
    rules: list[Text]
    threshold: Int
    base: list[Int]
    rows: list[InductionRow]
    families: list[Family]
    direct: list[Int]


class Gluing(Certificate, tag="gluing"):
    host: HostName
    gadgets: list[Gadget]
    blocks: list[list[Int]]
    placement: list[Int]
    offsets: list[Int]


class Multigraph(Certificate, tag="multigraph"):
    host: HostName
    start: Int
    source: Text
    multiplicities: list[Triple]
    weights: list[Weight]


class Shift(Certificate, tag="shift"):
    gadget: Gadget
    start: Int
    weights: list[Weight]


class Refutation(Certificate, tag="refutation"):
    host: HostName
    witnesses: list[tuple[Pair, Pair, Pair]]


class LatinSquare(Certificate, tag="latin-square"):
    n: Int
    variety: Text
    rows: list[list[Int]]


class Triangulation(Certificate, tag="triangulation"):
    host: Text
    rows: list[list[Int]]
    triangles: list[Triple]


class Field(Certificate, tag="field"):
    q: Int
    addition: list[list[Int]]
    multiplication: list[list[Int]]


class Square(Certificate, tag="square"):
    n: Int
    cells: list[Triple]


class Parity(Certificate, tag="parity"):
    n: Pair
    total: Triple


class Exceptions(Certificate, tag="exceptions"):
    printed: list[Int]
    recomputed: list[Int]
    omitted: list[Int]


class PieceFile(Certificate, tag="piece"):
    piece: Piece


class TripleSystem(Certificate, tag="triple-system"):
    v: Int
    case: Text
    pieces: list[Piece]
    blocks: list[list[Int]]
    placement: list[Int]
    offsets: list[Int]

    @property
    def order(self) -> int:
        return self.v


class Labelling(Certificate, tag="labelling"):
    case: Text
    group: list[Int]
    shifts: list[list[Int]]
    f: list[Int]
    g: list[Int]


class Doubling(Certificate, tag="doubling"):
    steps: list[Pair]


class Column(Strict):
    level: Int
    ordering: list[Int]


class Valley(Certificate, tag="valley"):
    tiles: list[Int]
    columns: list[Column]
    cube: list[Weight]


class StatementPart(Strict):
    text: list[Text]
    facts: list[Int]
    instances: list[Int]


class Statement(Certificate, tag="statement"):
    name: Text
    role: Literal["result", "citation"]
    title: list[Text]
    reference: list[Text]
    text: list[Text]
    source: Text
    rests_on: list[Text]
    parts: list[StatementPart]
    facts: list[PublicFact]


class Manifest(File, tag="bundle"):
    orders: list[Pair]
    files: list[Citation]
    theorem: Literal["triple-systems", "hypercubes", "statements"] | UnsetType = UNSET
    dimensions: list[Pair] | UnsetType = UNSET
    not_known: list[Pair] | UnsetType = UNSET


class CoverageRow(Strict):
    n: Int
    case: Text
    statement: Text
    ingredients: Text
    status: Text
    certificate: Text
    errata: list[Int]


class Coverage(File, tag="coverage"):
    rows: list[CoverageRow]


class GridRow(Strict):
    d: Int
    n: Int
    case: TextOrEmpty
    statement: TextOrEmpty
    ingredients: TextOrEmpty
    status: Text
    certificate: TextOrEmpty
    errata: list[Int]


class Grid(File, tag="coverage"):
    rows: list[GridRow]
