"""Preambles and labels that are easily taken for data do not change the result."""

import numpy as np
import pytest
from spellings import braces, incidence, lines, pandas_csv, r_print
from test_laws import result

import sbc
from sbc.errors import InputError
from sbc.formats.designs.reader import find_design

PLANE = [[(x + g) % 13 for x in (0, 1, 3, 9)] for g in range(13)]
CUBE = sbc.build_cube(3).to_numpy()
EDGES = [[u, v] for v in range(5) for u in range(v)]
PEOPLE = ["Anna", "Bert", "Carl", "Dora", "Emil", "Fred", "Gina"]
NAMED = [[PEOPLE[(x + g) % 7] for x in (0, 1, 3)] for g in range(7)]

MIXED = [["0123456789abcdefg"[x] for x in block] for block in sbc.build_design(17).blocks]

OCTAVE = "# name: A\n# type: matrix\n# rows: 13\n# columns: 4\n"
KEYS = "\n# name: trial\n# type: SBC\n"

BODIES = {
    "cube": ["\n\n".join(map(lines, CUBE)), str(CUBE.tolist()), r_print(np.vstack(CUBE).tolist())],
    "design": [lines(PLANE), braces(PLANE), pandas_csv(incidence(PLANE)), lines(NAMED, ", ")],
    "graph": [lines(EDGES), lines(EDGES, ","), str(EDGES), "D~{"],
}
PREAMBLES = [
    "# name: trial 4\n# type: matrix",
    "Results\n=======",
    "Copied from page 12, lines 3-9",
    "Smith, Jones and Brown (2020)",
    "https://example.org/a/b",
    "See [12] and [3, 4]",
    "sage: print(X)",
    ">>> x",
    '"Results";;;',
    "Time: 0.35 s",
    "2025-06",
    "p. 123 of the notes",
    "(* found by a search *)",
    "row sums total",
]


@pytest.mark.parametrize("preamble", PREAMBLES)
@pytest.mark.parametrize("kind", BODIES)
def test_under_a_preamble(kind, preamble):
    for body in BODIES[kind]:
        assert result(kind, body)[0] == "true"
        assert result(kind, f"{preamble}\n{body}") == result(kind, body)


@pytest.mark.parametrize(
    ("kind", "text", "plain"),
    [
        ("cube", f"(3, 3, 3)\n{CUBE.tolist()}", str(CUBE.tolist())),
        ("cube", lines(np.hstack(CUBE), "\t", "%s;"), str(CUBE.tolist())),
        ("design", "(13, 4, 1)\n" + lines(PLANE), lines(PLANE)),
        ("design", OCTAVE + lines(PLANE).replace("\n", KEYS, 1), lines(PLANE)),
        ("design", "points: 0-12\n" + braces(PLANE), lines(PLANE)),
        ("design", lines(NAMED, "\t", "%s;"), lines(NAMED)),
        ("graph", ">>> x\n>>sparse6<<:Da@_Q_QN", "D~{"),
        ("design", lines(MIXED, "", between=" ").replace("f ", "f\n"), lines(MIXED)),
        ("graph", "Anna,Bert\nAnna,Carl\nAnna,Dora", "Anna -- Bert\nAnna -- Carl\nAnna -- Dora"),
        (
            "graph",
            "(A a, B b)\n(A a, C c)\n(B b, C c)\n(D d, E e)",
            "A a,B b\nA a,C c\nB b,C c\nD d,E e",
        ),
    ],
    ids=range(10),
)
def test_other_spellings(kind, text, plain):
    assert result(kind, plain)[0] == "true"
    assert result(kind, text) == result(kind, plain)


def test_a_block_of_all_the_points_is_no_base_block():
    assert find_design(b"Not a difference family\n0 1 2 3 4 5 6").content.blocks == [list(range(7))]
    with pytest.raises(InputError, match="gives no modulus"):
        find_design(b"A difference family\n0 1 5")
