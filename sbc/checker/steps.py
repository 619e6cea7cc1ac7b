"""The names of the book's statements, which a certificate can be an instance of or rest on.

These names only say how an object was made. What its certificate proves is in `facts.py`.
"""

from enum import StrEnum


class Step(StrEnum):
    # Cubes
    SQUARE = "square"
    PARITY = "parity"
    LATIN_SQUARES = "latin-squares"
    SHIFT = "shift"
    PRODUCT = "lemma-2.1"
    ORDER_6 = "order-6"
    FINITE_FIELDS = "finite-fields"
    PLANES = "planes"
    STEINER_SYSTEMS = "steiner-triple-systems"
    TRANSVERSAL_DESIGNS = "transversal-designs"
    CYCLIC_TD = "cyclic-td"
    TRUNCATE_AND_FILL = "truncate-and-fill"
    BASE_DESIGNS = "base-designs"
    GOOD_ORDERS = "lemma-2.2"
    SBTS_5 = "sbts"
    MULTIGRAPHS = "multigraphs"
    LATIN_DECOMPOSITION = "latin-decomposition"
    IDEMPOTENT = "idempotent"
    ORDER_7 = "example-3.1"
    GLUING = "construction-3.2"
    MARKED_DESIGNS = "marked-designs"
    POINT_DELETION = "point-deletion"
    ORDER_11 = "order-11"
    ORDER_13 = "order-13"
    ORDER_17 = "order-17"
    INDUCTION = "strong-induction"
    CUBES = "theorem-4.1"
    GADGETS = "gadgets"
    K444 = "k444"
    REFUTATIONS = "refutations"
    EXCEPTIONS = "exceptions"

    # Triple systems
    COVERS = "covers"
    PIECES = "pieces"
    FAN = "fan"
    TRIPLE_TABLES = "triple-tables"
    TRIPLE_SYSTEMS = "sbts-all"

    # Hypercubes
    LIFTING = "lifting"
    DOUBLING = "doubling"
    WHOLE_GROUP = "whole-group"
    LABELLING_PRODUCT = "labelling-product"
    ZIGZAG = "zigzag"
    FOUND_LABELLINGS = "found-labellings"
    CENTRED_CUBE = "centred-cube"
    THREE_ORDERINGS = "three-orderings"
    VALLEY = "valley"
    HYPERCUBES = "hypercubes"


Route = tuple[Step, ...]
"""A chain of statements, each resting on the next."""

BY_SHIFTING: Route = (Step.SHIFT, Step.LATIN_SQUARES)
BY_GLUING: Route = (Step.GLUING, *BY_SHIFTING)
