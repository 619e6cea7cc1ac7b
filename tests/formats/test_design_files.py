"""`sbc design`, and the forms of a design that `sbc build` reads."""

import json

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import sbc
from sbc.cli import main
from sbc.errors import Impossible, InputError
from sbc.formats.designs.block_list import require_pbd
from sbc.formats.designs.reader import find_design
from sbc.formats.designs.writers import FORMATS

FANO = [[x % 7, (x + 1) % 7, (x + 3) % 7] for x in range(7)]
FROM_1 = [[x + 1 for x in block] for block in FANO]
MATRIX = [[int(x in block) for block in FANO] for x in range(7)]


def lines(rows, within=" ", pattern="%s", between="\n", names=None):
    named = ([names[x] if names else x for x in row] for row in rows)
    return between.join(pattern % within.join(map(str, row)) for row in named)


def xml(*designs):
    parts = (lines(blocks, "</z><z>", "<block><z>%s</z></block>") for blocks in designs)
    body = "".join(f'<block_design v="7"><blocks>{part}</blocks></block_design>' for part in parts)
    return f'<?xml version="1.0"?><designs xmlns="urn:example">{body}</designs>'


def as_sets(blocks):
    return sorted(map(sorted, blocks))


def read(text, **options):
    found = find_design(text.encode(), **options)
    with found.judging():
        require_pbd(found.content)
    return found.content


@settings(derandomize=True, deadline=None, max_examples=50, database=None)
@given(
    st.sampled_from([4, 5, 6, 13, 17, 22, 24, 47]),
    st.sampled_from(list(FORMATS)),
    st.sampled_from(["utf-8-sig", "utf-16", "utf-16-be"]),
    st.sampled_from(["\n", "\r\n", " \n\n"]),
)
def test_round_trip(v, form, encoding, newline):
    design = sbc.build_design(v)
    text = "".join(FORMATS[form].pieces(design)).replace("\n", newline)
    assert as_sets(find_design(text.encode(encoding)).content.blocks) == as_sets(design.blocks)


@pytest.mark.parametrize("form", FORMATS)
@pytest.mark.parametrize(("v", "kind"), [(3, "steiner-triple-system"), (4, "affine-plane")])
def test_the_smallest_designs_read_back(capsys, form, v, kind):
    assert main(["design", str(v), "--kind", kind, "--format", form]) == 0
    assert as_sets(read(capsys.readouterr().out).blocks) == as_sets(
        sbc.build_design(v, kind).blocks
    )


def test_json_has_the_agreed_keys(capsys):
    assert main(["design", "4", "--format", "json"]) == 0
    assert json.loads(capsys.readouterr().out) == {"v": 4, "blocks": [[0, 1, 2, 3]]}


def test_an_excluded_order(capsys):
    assert main(["design", "23"]) == 1
    assert "Lemma 2.2 excludes" in capsys.readouterr().err


FIELD = ["(0, 0)", "(0, 1)", "(0, a + 1)", "(0, a)", "(1, 0)", "(1, 1)", "(a, 0)"]
FORMS = [
    str(FANO),
    str([tuple(block) for block in FANO]),
    str([frozenset(block) for block in FROM_1]),
    str([[f"p{x}" for x in block] for block in FANO]),
    f"sage: D.blocks()\n{FANO}\nsage: ",
    f"points = {list(range(7))}\nblocks = {FANO}",
    f"IncidenceStructure(range(7), {FANO})",
    f"designs.IncidenceStructure(points={list(range(7))}, blocks={FANO})",
    str({"v": 7, "blocks": FANO}),
    f"[{lines(FANO, ', ', '[%s]', ', ', FIELD)}]",
    f"gap> D := BlockDesign( 7, {FROM_1}, Group((1,2,3,4,5,6,7)) );;",
    f"rec( autGroup := Group([ (1,2)(3,4) ]), blo\\\ncks := {FROM_1},\n"
    "  pointNames := [ <vector space of dimension 1 over GF(2)>, Z(2)^0 ], v := 7 )",
    f"[ rec( blocks := {FROM_1}, part := rec( blocks := [ [ 1 .. 3 ] ], v := 3 ), v := 7 ) ]",
    xml(FANO),
    lines(FANO),
    f"```text\n{lines(FANO)}\n```",
    lines(FANO, "E+00,", "%sE+00"),
    lines(FROM_1, ".0;", "%s.0;;"),
    lines(FANO, "\t", names="abcdefg"),
    lines(FANO, names=FIELD),
    lines(FANO, ",", names=[f'"{name}"' for name in FIELD]),
    lines(FANO, ", ", names=["Ann A", "Bob B", "Cy", "Di", "Ed", "Flo", "O'Neil"]),
    "Fano's plane (order 2)\np1,p2,p3\n" + lines(FANO, ","),
    "7 7\n" + lines(FROM_1),
    "\n".join(f"B{i}: {lines([block])}" for i, block in enumerate(FANO)),
    "\n".join(f"B{i},{lines([block], ',')}" for i, block in enumerate(FANO)),
    ",0,1,2\n" + lines([[i, *block] for i, block in enumerate(FANO)], ","),
    "block,a,b,c\n" + lines([[i, *block] for i, block in enumerate(FANO, 1)], ","),
    lines(FANO, ",", "{%s}", ", "),
    lines(FANO, ",", "(%s)", " "),
    lines(FANO, " ", "[%s]"),
    lines(FANO, ",", r"$\{%s\}$", " \\quad % a block\n", [*range(6), r"\infty"]),
    r"\[ \mathcal{B} = \left\{ " + lines(FANO, r",\,", r"\{%s\}", ", ") + r" \right\}. \]",
    r"\begin{tabular}{ccc}" + lines(FANO, " & ", r"%s \\") + r"\end{tabular}",
    str(MATRIX),
    str(np.array(MATRIX)),
    lines(MATRIX, " ", "[%s]"),
    lines(MATRIX, ""),
    lines(MATRIX, "", names=".1"),
    ",A,B,C,D,E,F,G\n" + lines([[f"p{x}", *row] for x, row in enumerate(MATRIX)], ","),
    r"\left(\begin{array}{rrrrrrr}" + lines(MATRIX, "&", r"%s\\") + r"\end{array}\right)",
]


@pytest.mark.parametrize("text", FORMS, ids=range(len(FORMS)))
def test_forms_of_one_design(text):
    assert as_sets(read(text).blocks) == as_sets(FANO)


def test_which_side_of_a_matrix_is_the_points():
    blocks = sbc.build_design(9, "affine-plane").blocks
    matrix = np.array([[int(x in block) for x in range(9)] for block in blocks])
    for text in (lines(matrix), lines(matrix.T)):
        assert as_sets(read(text).blocks) == as_sets(blocks)
    with pytest.raises(Impossible, match="incidence matrix with points as rows"):
        read(lines(matrix), rows="points")


def test_pick_chooses_among_designs():
    assert read(xml(FANO[1:], FANO), pick=2).blocks == FANO
    with pytest.raises(InputError, match="out of range"):
        read(xml(FANO), pick=2)


@pytest.mark.parametrize(
    ("text", "witness"),
    [
        (lines(FANO[1:], names="abcdefg"), "the pair {a, b} lies in no block"),
        (lines([*FROM_1, [1, 2]]), "the pair {1, 2} lies in two blocks, {1, 2, 4} and {1, 2}"),
        ("a b c\nd e f", "the pair {a, d} lies in no block"),
        (lines([["x", 0], *FANO]), ", x} lies in no block"),
        (lines([[0, 1], *FANO]), "lies in two blocks"),
        (lines([*FANO, FANO[0]], ",", "(%s)"), "lies in two blocks"),
        (lines([[0, 1, 3, 3], *FANO[1:]]), "{0, 1, 3, 3} repeats a point"),
        (str([*FANO, [2]]), "{2} has fewer than 2 points"),
        (f"BlockDesign(8, {FROM_1})", "the pair {1, 8} lies in no block"),
        (f"BlockDesign({10**30}, {FROM_1})", "the pair {1, 8} lies in no block"),
        (json.dumps({"v": 6, "blocks": FANO}), "v is given as 6"),
        (f"IncidenceStructure({[*range(7), 'x']}, {FANO})", "the pair {0, x} lies in no block"),
    ],
)
def test_what_is_no_design_gets_a_witness(text, witness):
    with pytest.raises(Impossible) as caught:
        read(text)
    assert witness in str(caught.value)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("# nothing", "empty"),
        ("no design here", "no blocks"),
        ("Incidence structure with 7 points and 7 blocks", ".blocks()"),
        ("[" * 50_000 + "]" * 50_000, "nested more than"),
        ("[" * 500 + "]" * 500, "nested more than"),
        ('{"a":' * 30 + "1" + "}" * 30, "nested more than"),
        (str(FANO)[:-1], "cut short"),
        (f"{FANO} + more", "never evaluated"),
        (f"{FANO}\n0 1", "outside the brackets"),
        ("rec( blocks := [ [ 1 .. 999999999 ] ] )", "1 .. 999999999"),
        (r"\{1, 2, \dots, 5\}", "left out"),
        ('{"v": 7}', 'no key "blocks"'),
        ('{"v": "many", "blocks": [[0, 1]]}', "not a whole number"),
        ("[[0, 1, null]]", "cannot be the name"),
        (xml(FANO, FANO), "--pick"),
        (xml(FANO)[:-3], "malformed"),
        ('<!DOCTYPE a [<!ENTITY e "1">]><a>&e;</a>', "entities"),
        (lines(MATRIX).replace("1", "l", 1), "row 0 of the matrix holds 'l'"),
        (lines(MATRIX, ",").replace("0", ""), "a cell is empty"),
        ("1 1 0\n1 0 1\n0 1", "row 2 of the matrix"),
    ],
    ids=lambda text: text[:30],
)
def test_malformed_files(text, cause):
    with pytest.raises(InputError) as caught:
        read(text)
    assert cause in str(caught.value)
