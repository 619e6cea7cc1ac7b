"""The objects of the paper as small immutable values. They hold data and prove nothing."""

from sbc.objects.cube import Cube
from sbc.objects.design import Design, Ints, frozen
from sbc.objects.gadget import Gadget, Multigraph, Refutation, Weights
from sbc.objects.gluing import Gluing
from sbc.objects.host import Edge, Host, Triple
from sbc.objects.hypercube import Hypercube
from sbc.objects.labelling import Doubling, Labelling
from sbc.objects.triple_system import Piece, TripleSystem
from sbc.objects.valley import Valley

__all__ = [
    "Cube",
    "Design",
    "Doubling",
    "Edge",
    "Gadget",
    "Gluing",
    "Host",
    "Hypercube",
    "Ints",
    "Labelling",
    "Multigraph",
    "Piece",
    "Refutation",
    "Triple",
    "TripleSystem",
    "Valley",
    "Weights",
    "frozen",
]
