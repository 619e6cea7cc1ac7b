"""The points at which this version of the paper needs a correction, with the evidence for each."""

from typing import NamedTuple

from proofs import exceptions, k444, order_11, refutations
from proofs.theorem import cube_entry
from proofs.triple_systems import theorem as triple_systems
from sbc.certificate import Entry

PAPER = (
    "P. J. Dukes and J. Niezen, Number cubes with consecutive line sums, version of 9 January 2021"
)
PREFACE = "Theorem 4.1 stands: each point has a short repair. The published version may differ."


class Erratum(NamedTuple):
    """`holds` lists certificates that the checker must accept, and `fails` any it must reject."""

    title: str
    text: str
    holds: tuple[Entry, ...] = ()
    fails: tuple[Entry, ...] = ()


def errata() -> list[Erratum]:
    """In the order of their numbers, from 1."""
    no_k3xk3, no_sbc1, no_sbts4 = refutations.entries()
    return [
        Erratum(
            "The marks for n = 11 need to be moved",
            "The proof of Theorem 4.1 puts K3xK3 on three unmarked triples. That graph has no "
            "gadget: each edge lies in one triangle, so the three sides of a triangle have equal "
            "sums. The design can stay. A matching gives a mark to each of the six triples and to "
            "three blocks of size four, and the pair keeps both of its own.",
            holds=(no_k3xk3, cube_entry(11)),
            fails=(
                Entry(
                    "the printed marks, with trial weights of ours", "order-11", order_11.as_printed
                ),
            ),
        ),
        Erratum(
            "n = 6 belongs in the list of exceptions",
            "There is no PBD(7, {4,5,6}), so deleting a point does not reach n = 6. Lemma 2.1 "
            "covers it, as the paper's own illustration shows. The list also leaves out n = 2, "
            "which the figure in Section 1 settles.",
            holds=(*exceptions.entries(), cube_entry(6)),
        ),
        Erratum(
            "K(4,4,4) is not in the appendix",
            "The proof of Theorem 4.1 takes this gadget from the appendix; Lemma 2.1 supplies it "
            "instead. Also, for n = 3, 4, 5 the design is a single block, so deleting a point "
            "presupposes the cube. Those orders come from the tables and from Lemma 2.1.",
            holds=(*k444.entries(), cube_entry(4)),
        ),
        Erratum(
            "There is no SBTS(4) with sums from 0",
            "Section 2.2 cites a construction for each v >= 4. With the definition given there, "
            "the range begins at 5. With sums from 1, the weights 0, 1, 2, 4 do give an SBTS(4). "
            "The same kind of witness shows that Theorem 4.1 is right to leave out n = 1.",
            holds=(no_sbts4, *triple_systems.entries(), no_sbc1),
        ),
        Erratum(
            "The intervals in Construction 3.2 are off by one index",
            "The proof lets a(i) be the number of edges in the parts before the i-th, and shifts "
            "that part to start there. So the part holds a(i) to a(i+1) - 1, where the text gives "
            "it a(i-1) to a(i) - 1.",
        ),
        Erratum(
            "A letter in the proof of Lemma 2.1",
            'Where the proof speaks of "size-m cubes", it means the cubes of size n.',
        ),
        Erratum(
            "A remark in Example 3.1 is meant the other way round",
            "The example needs that adding a to each multiplicity takes Delta_0(Jk) into "
            "Delta_a(Jk), and that is true. Read literally, it says that each graph in Delta_a(Jk) "
            "arises so. That fails for k = 3 and a = 1, where taking 1 from each multiplicity can "
            "call for a negative weight on the extra triangle, but nothing uses it.",
        ),
    ]
