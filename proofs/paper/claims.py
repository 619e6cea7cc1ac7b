"""Each mathematical claim of the paper, in its order, with what would establish it.

The wording is ours. No verdict is stored here: `sbc audit` computes each from a bundle.
"""

from collections.abc import Sequence
from types import ModuleType
from typing import NamedTuple

from proofs import (
    exceptions,
    finite_fields,
    gadgets,
    gluing,
    idempotent,
    k444,
    latin_decomposition,
    latin_squares,
    multigraphs,
    order_6,
    order_7,
    order_11,
    order_13,
    order_17,
    parity,
    pbd,
    planes,
    point_deletion,
    product,
    sbts,
    shift,
    square,
    steiner_triple_systems,
    theorem,
    wilson,
    wilson_congruences,
)
from proofs.triple_systems import theorem as triple_systems
from sbc.chapter import Part, facts, own_facts


class Claim(NamedTuple):
    """A claim is settled by the parts of its chapter's statement, unless it lists its own."""

    place: str
    words: str
    chapter: ModuleType
    variable: str = ""  # what it is claimed for all of, unless it is finite
    errata: tuple[int, ...] = ()
    needs_repair: bool = False  # whether it, or its argument, fails as printed
    parts: Sequence[Part] = ()


def table(name: str, host: str, coq: str) -> Claim:
    printed = [own_facts.printed_table(host), own_facts.printed_sums(host)]
    words = f"the table on {host} and its bold sums are right"
    return Claim(f"Appendix, {name}", words, gadgets, parts=[Part(facts=printed, coq=[coq])])


SECTION_1 = [
    Claim(
        "Section 1",
        "the figure shows an SBC(2)",
        gadgets,
        parts=[Part(facts=[own_facts.printed_table("K(2,2,2)")], coq=["printed_cube_2"])],
    ),
    Claim("Section 1", "no square of odd order has consecutive sums", parity, "n"),
    Claim(
        "Section 1",
        "the diagonal array solves each even order",
        square,
        "n",
        parts=[Part(coq=["printed_square"])],
    ),
]

SECTION_2_1 = [
    Claim(
        "Section 2.1",
        "circulants are Latin; each line sum of L-hat is 1",
        latin_squares,
        "n",
        parts=[
            *latin_squares.STATEMENT.parts,
            Part(coq=["circulant_squares", "printed_latin_square"]),
        ],
    ),
    Claim(
        "Section 2.1",
        "an SBC(n) gives an SBC_a(n) for each a >= 0",
        shift,
        "a",
        parts=shift.STATEMENT.parts[:1],
    ),
    Claim(
        "Lemma 2.1",
        "an SBC(n) gives an SBC(mn), so prime n are enough",
        product,
        "n",
        errata=(6,),
        parts=[Part(coq=["lemma_2_1", "primes_suffice"])],
    ),
    Claim("Section 2.1", "nine shifted copies of SBC(2) make an SBC(6)", order_6),
]

SECTION_2_2 = [
    Claim("Section 2.2", "a field F_q exists for each prime power q", finite_fields, "q"),
    Claim("Section 2.2", "F_q gives an affine and a projective plane", planes, "q"),
    Claim("Section 2.2", "a PBD(v,{3}) exists for v = 1, 3 mod 6", steiner_triple_systems, "v"),
    Claim(
        "Section 2.2",
        "{0,1,3} mod 7 and the 3x3 grid are triple systems",
        steiner_triple_systems,
        parts=[
            Part(
                facts=[own_facts.printed_design(7), own_facts.printed_design(9)],
                coq=["printed_steiner_systems"],
            )
        ],
    ),
    Claim("Section 2.2", "Wilson: a PBD(v,K) for large admissible v", wilson, "v"),
    Claim("Section 2.2", "three consecutive sizes make all v admissible", wilson_congruences, "K"),
    Claim("Lemma 2.2", "a PBD(v,{4,5,6}) for v >= 24 and nine smaller v", pbd, "v"),
    Claim(
        "Section 2.2",
        "the six weighted blocks are an SBTS(5)",
        sbts,
        parts=[Part(facts=[own_facts.printed_table("K5")], coq=["printed_triple_system_5"])],
    ),
    Claim(
        "Section 2.2",
        "an SBTS(v) for v >= 4; true only from v = 5",
        triple_systems,
        "v",
        errata=(4,),
        needs_repair=True,
        parts=[
            *triple_systems.STATEMENT.parts,
            Part(facts=[facts.no_member("K4")], coq=["no_triple_system_4"]),
        ],
    ),
]

SECTION_2_3 = [
    Claim(
        "Section 2.3",
        "a PBD(v,{3}) is a triangle decomposition of K_v",
        steiner_triple_systems,
        "v",
        parts=[Part(coq=["steiner_as_decomposition"])],
    ),
    Claim(
        "Section 2.3",
        "an SBTS(v) exists iff Delta_0(K_v) is nonempty",
        sbts,
        "v",
        parts=[Part(coq=["triple_systems_as_multigraphs"])],
    ),
    Claim("Section 2.3", "a Latin square is a decomposition of K(n,n,n)", latin_decomposition, "n"),
    Claim(
        "Section 2.3",
        "an SBC(n) exists iff Delta_0(K(n,n,n)) is nonempty",
        multigraphs,
        "n",
        parts=multigraphs.STATEMENT.parts[:1],
    ),
    Claim("Section 2.3", "for n != 2, an idempotent square decomposes K3xKn", idempotent, "n"),
    Claim(
        "Section 2.3",
        "likewise an SBHC, for Delta_0 of K3xKn and of Jn",
        multigraphs,
        "n",
        parts=multigraphs.STATEMENT.parts[1:],
    ),
]

SECTION_3 = [
    Claim("Example 3.1", "seven copies of J3 give an SBC(7)", order_7),
    Claim(
        "Example 3.1",
        "adding a takes Delta_0(Jk) into Delta_a, k = 3, 4",
        shift,
        "a",
        errata=(7,),
        parts=[
            *shift.STATEMENT.parts[1:],
            Part(facts=[facts.gadget("J3"), facts.gadget("J4")], coq=["gadgets"]),
        ],
    ),
    Claim(
        "Construction 3.2",
        "Delta_0(G) from Delta_0 of decomposable parts G_i",
        gluing,
        "G",
        errata=(5,),
    ),
]

SECTION_4 = [
    Claim("Theorem 4.1", "an SBC(n) exists for every n >= 2", theorem, "n", errata=(1, 2, 3)),
    Claim(
        "Theorem 4.1, main case",
        "PBD(n+1,{4,5,6}) gives SBC(n); needs an SBC(4) too",
        point_deletion,
        "n",
        errata=(3,),
        needs_repair=True,
    ),
    Claim(
        "Theorem 4.1, exceptions",
        "Lemma 2.2 leaves ten n >= 3; n = 6 is an eleventh",
        exceptions,
        errata=(2,),
        needs_repair=True,
        parts=exceptions.STATEMENT.parts[:1],
    ),
    Claim(
        "Theorem 4.1, products",
        "Lemma 2.1 settles n = 6, 8, 9, 10, 14, 18, 22",
        exceptions,
        parts=exceptions.STATEMENT.parts[1:],
    ),
    Claim(
        "Theorem 4.1, n = 11",
        "the printed underlining fails; another works",
        order_11,
        errata=(1,),
        needs_repair=True,
    ),
    Claim("Theorem 4.1, n = 13", "the underlined plane gives an SBC(13)", order_13),
    Claim("Theorem 4.1, n = 17", "the underlined PBD gives an SBC(17)", order_17),
]

APPENDIX = [
    Claim(
        "Appendix",
        "the nine building blocks exist, and decompose",
        gadgets,
        errata=(3,),
        parts=[*gadgets.STATEMENT.parts, *k444.STATEMENT.parts],
    ),
    table("SBC(3)", "K(3,3,3)", "printed_cube_3"),
    table("SBC(5)", "K(5,5,5)", "printed_cube_5"),
    table("SBHC(4,1^4)", "K3xK4", "printed_holey_4"),
    table("SBHC(5,1^5)", "K3xK5", "printed_holey_5"),
    table("SBHC(6,1^6)", "K3xK6", "printed_holey_6"),
    table("SBHC(3,1^2)", "J3", "printed_j_3"),
    table("SBHC(4,1^3)", "J4", "printed_j_4"),
]

CLAIMS = [*SECTION_1, *SECTION_2_1, *SECTION_2_2, *SECTION_2_3, *SECTION_3, *SECTION_4, *APPENDIX]
