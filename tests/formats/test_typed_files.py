"""Files as people type them are read, and what is left out or doubtful is told."""

import io
import zipfile

import numpy as np
import pytest
import spellings
import typed_files
from spellings import braces, cells, incidence, lines, npy, transposed
from typed_files import AFFINE, FANO, FROM_1, TWO, named

import sbc
from sbc.formats.cubes.reader import find_cube
from sbc.formats.designs.reader import find_design
from sbc.formats.graphs import parse_graph


def short(item):
    """The id of a test. An archive's bytes may hold the time, so they are no part of it."""
    return "binary" if isinstance(item, bytes) else str(item)[:40]


@pytest.mark.parametrize(
    ("text", "blocks"),
    [
        pytest.param(text, blocks, id=short(text))
        for blocks, texts in typed_files.DESIGNS
        for text in texts
    ],
)
def test_designs(text, blocks):
    design = find_design(text.encode()).content
    assert not design.fault
    assert named(design.named()) == blocks


@pytest.mark.parametrize("text", typed_files.CUBES, ids=short)
def test_cubes(text):
    entries = find_cube(text.encode()).content
    assert sorted(np.c_[entries.cells, entries.values].tolist()) == cells(TWO)


@pytest.mark.parametrize("text", typed_files.GRAPHS, ids=short)
def test_graphs(text):
    assert sorted(map(sorted, parse_graph(text).graph.edges)) == typed_files.TRIANGLE_AND_EDGE


@pytest.fixture
def run(cli, tmp_path):
    def run(command, content):
        (path := tmp_path / "input").write_bytes(spellings.as_bytes(content))
        name, *flags = command.split()
        target = [] if name == "check-cube" else ["-o", tmp_path / "out.json"]
        status, out, err = cli(name, path, *flags, *target)
        return status, out + err

    return run


def archive(*names):
    with zipfile.ZipFile(file := io.BytesIO(), "w") as packed:
        for name in names:
            packed.writestr(zipfile.ZipInfo(name), npy(TWO))
    return file.getvalue()


BUILD = "build --mark"
PACKED_WITH_SLIP = "013 124 235 346 045 156 025"
LABELLED = spellings.marked(AFFINE, 1, 0, ",")
WRONG_WAY_ROUND = lines(
    [["point", *"abcdefghi"], *spellings.numbered(transposed(incidence(AFFINE)))], ","
)
THREE = sbc.build_cube(3).to_numpy()
FOUR_D = sbc.build_hypercube(4, 2).to_numpy()
FLAT_WITH_SLIP = lines([[*THREE.ravel()[:-1], 99]])
TWO_MATRICES = f"7 7\n\n{lines(incidence(FANO), '')}\n\n{lines(incidence(FANO[::-1]), '')}"
VALUE_FIRST = lines([["value", "x4", "x3", "x2", "x1"], *(row[::-1] for row in cells(FOUR_D))], ",")
SYMMETRIC = "%%MatrixMarket matrix coordinate pattern symmetric\n"
MADE_AND_FILLED = "A = zeros(2,2,2);\nA(:,:,1) = [0 2; 0 1];\nA(:,:,2) = [6 5; 4 5];"
FROM_PANDAS = "0,1\n1,2\n1,3\n2,3\n3,4"

OUTCOMES = [
    # A guess never becomes a verdict, unless a flag confirms it.
    (BUILD, "{0,1,3,9}", 2, "write mod 13 after it"),
    (BUILD + " --form blocks", "{0,1,3,9}", 0, "SBC(4)"),
    (BUILD, "{0,1,4}, {0,2,7}", 2, "write mod 13 after them"),
    (BUILD, "(13, 4, 1)", 2, "parameters of a design"),
    (BUILD, "10 20 30 40", 0, "Warning: the whole file was taken as one block"),
    (BUILD, "0 1 2 3 4 5 6", 2, "one block"),
    (BUILD, '{"blocks": [[0, 1, 2, 3, 4, 5, 6]]}', 1, "size 7"),
    (BUILD, PACKED_WITH_SLIP, 2, "say --form run-together"),
    (BUILD + " --form run-together", PACKED_WITH_SLIP, 1, "{0, 6} lies in no block. Read as"),
    (BUILD, "a b d\nb c e\nc d f\nthe end\nd e g\ne f a\nf g b\ng a c", 2, "{the, end} meets no"),
    (BUILD, "1 2 3\n" + lines(FANO), 1, "Read as one block to a line"),
    (BUILD, "0,1,2\n" + lines(FANO, ","), 0, "Took line 1, '0 1 2', as a heading"),
    (BUILD + " --no-header", "0,1,2\n" + lines(FANO, ","), 1, "two blocks"),
    ("check-cube", FLAT_WITH_SLIP, 2, "say --shape flat"),
    ("check-cube --shape flat", FLAT_WITH_SLIP, 1, "not an SBC(3)"),
    ("check-cube", "0 0 1 2\n0 1 1 1\n1 0 0 6\n1 0 1 5\n1 1 0 4\n1 1 20 4", 2, "order 21"),
    ("search", FROM_PANDAS, 2, "--header says"),
    ("search --header", FROM_PANDAS, 1, "Read 4 vertices and 4 edges"),
    ("search --no-header", FROM_PANDAS, 1, "Read 5 vertices and 5 edges"),
    ("search", "0 1 2\n1 2 3\n2 3 1", 2, "not an edge"),
    ("search --index", "0 1 2\n1 2 3\n2 3 1", 1, "Read 3 vertices and 3 edges"),
    # What the file says of itself comes first.
    (BUILD, WRONG_WAY_ROUND, 1, "The names in the file say which side"),
    (BUILD + " --rows blocks", WRONG_WAY_ROUND, 1, "this PBD(9, {3}) with 12 blocks"),
    (BUILD, "v = 8\n" + lines(FANO), 1, "v is given as 8"),
    (BUILD, "Points: 0 1 2 3 4 5 6 x\n" + lines(FANO), 1, "{0, x} lies in no block"),
    (BUILD, "From an STS(15)\n" + lines(FANO), 0, "Warning: the title speaks of 15 points"),
    (BUILD, "{0,1,3,8} mod 13", 1, "Read as 1 base block, developed mod 13"),
    (BUILD, "{0,1}, {1,2}, {0,2} mod 7", 1, "developed mod 7"),
    (BUILD, f"BlockDesign(7, {FROM_1}, Group((1,2)))", 1, "two blocks"),
    (BUILD, LABELLED + "\ntotal" + ",3" * 11 + ",4", 2, "column 11 of the matrix sums to 3"),
    (BUILD, LABELLED.replace(",B11", ",B11,B12"), 2, "a cell is empty"),
    ("check-cube", "3\n0 2\n0 1\n\n6 5\n4 4", 2, "3"),
    ("check-cube", f'{{"d": 4, "cube": {TWO.tolist()}}}', 2, "d is given as 4"),
    ("search", "p edge 3 4\ne 1 2\ne 1 3\ne 2 3", 2, "4 edges are announced"),
    ("search", "V = [1, 2]\nE = [(1, 2), (1, 3)]", 2, "not among the vertices"),
    ("search", "0 1 0\n0 0 1\n1 0 0", 2, "not symmetric"),
    # Nothing is dropped in silence.
    (BUILD, "Title\n" + lines(FANO) + " # last", 0, "Passed over the comment on line 8"),
    (BUILD, "B := " + str(FANO), 0, "Passed over as labels: 'B'"),
    (BUILD, braces(FANO[:6], "\n") + "\n(6,0,2)", 2, "line 7: '(6,0,2)' stands outside"),
    (BUILD, f"B = {FANO}\nB.pop()", 2, "line 2 changes B"),
    (BUILD, "{0,1,3,9} mod 13, times the multiplier 3", 2, "list all base blocks"),
    (BUILD, "x + {0,1,3,9}, x = 0,...,4 (mod 13)", 2, "not a whole orbit"),
    (BUILD, "{0,1,3,22} mod 13", 2, "too large for a residue"),
    (BUILD, "Base blocks:\n{∞,0,4}, {0,1,3}", 2, "gives no modulus"),
    (BUILD, "{0,1,3,9} mod q", 2, "write mod and a number"),
    (BUILD, "{(0,0),(0,1),(1,0)} mod 5", 2, "write mod (5, 5) or mod (5, -)"),
    ("check-cube", "Mine\n0 2\n0 1\n\n6 5\n4 4", 0, "Took line 1, 'Mine', as a heading"),
    ("check-cube", ",2\n0,1\n\n6,5\n4,4", 2, "line 1: an entry is empty"),
    ("search", "north,East\nNorth,West\nEast,West", 1, "north and North differ only in case"),
    ("search", "id,source,target\n7,1,2\n8,1,3\n9,2,3\nTotal,4,8", 2, "line 5 is a total"),
    (BUILD, lines(FANO, ",").replace("0", "#REF!", 1), 2, "cannot be the name of a point"),
    ("search", '[{"u": 0, "v": 1}, {"u": 1, "v": null}]', 2, "cannot be the name of a point"),
    (BUILD, spellings.r_print(FANO) + '\n [ reached getOption("max.print") ]', 2, "left out"),
    (BUILD, "v = 7, b = 8\n" + lines(FANO), 1, "b is given as 8"),
    (BUILD, "{0,1,3} mod 7\n{0,1,3,9} mod 13\n{0,1}", 2, "has none of its own"),
    (BUILD, "{0,1,3,9} mod 0", 2, "cannot be developed mod 0"),
    (BUILD, f"{FANO}'", 2, "never evaluated"),
    ("check-cube", "A = ones(2,2,2);\nA(1,1,1) = 3;\nA(1,1,2) = 3;", 2, "line 1"),
    ("search", ",a,b,c\nb,1,0,1\na,0,1,1\nc,1,1,0", 2, "in different orders"),
    ("search", '{"directed": true, "links": [{"source": 0, "target": 1}]}', 2, "is directed"),
    ("check-cube", "0.000 2.000\n0.000 1.000\n\n6.000 5.000\n4.000 4.000", 0, "an SBC(2)"),
    ("search", SYMMETRIC + "3 3 3\n2 1\n3 1\n3 2", 1, "Read 3 vertices and 3 edges"),
    ("check-cube", MADE_AND_FILLED, 1, "not an SBC(2)"),
    (BUILD, "list(c(1:3), c(1, 4), c(2, 4), c(3:4))", 1, "PBD(4, {2,3}) with 4 blocks"),
    (BUILD, "{0,1,3} +7 mod 7", 2, "no point of the base blocks"),
    ("check-cube", f"[2, {TWO.tolist()}]", 2, "not a list"),
    ("check-cube", f'{{"n": 3, "a": {TWO[0].tolist()}, "b": {TWO[1].tolist()}}}', 2, "n is given"),
    ("search", "{0: [1, 2], 1: [0, 2], 2: [0, 1]}\nmore 3 5", 2, "was not understood"),
    # Several objects.
    (BUILD, f"{FANO}\n{FROM_1}", 2, "2 designs; --pick"),
    (BUILD + " --pick 2", f"{lines(FANO)}\n\n{lines(FROM_1)}", 0, "1..7 -> 0..6"),
    (BUILD + " --pick 2", "{0,1,3} mod 7\n{0,1,3,9} mod 13", 0, "SBC(13)"),
    (BUILD + " --pick 2", lines(FANO), 2, "out of range"),
    (BUILD, TWO_MATRICES, 2, "2 designs; --pick"),
    (BUILD + " --pick 2", TWO_MATRICES, 0, "PBD(7, {3})"),
    (BUILD + " --pick 2", TWO_MATRICES.replace("\n\n", "\n"), 0, "PBD(7, {3})"),
    (BUILD + " --pick 2", lines(transposed(FANO) + transposed(FROM_1), ""), 0, "1..7 -> 0..6"),
    ("check-cube", archive("a.npy", "b.npy"), 2, "holds a.npy, b.npy"),
    # Sizes are checked before anything is made.
    (BUILD, "{0,1,3} mod 1000000000000", 2, "--max-order"),
    (BUILD, braces([[0, x] for x in range(1, 900)]) + " mod 9999", 1, "cover at most 8989101"),
    (BUILD, f"BlockDesign(40, [[1 .. 9]], Group((1,2), {tuple(range(1, 41))}))", 1, "cover at"),
    (BUILD, "%%MatrixMarket matrix coordinate pattern general\n99999 99999 0", 2, "the limit"),
    ("search", ":~~~~~~~~", 2, "the limit"),
    # A form that is not read is named, and no whole file is said to be cut short.
    (BUILD, "BlockDesign(13, [[1,2,4,10]], G)", 2, "the group G is never evaluated"),
    (BUILD, "2-(7, 3, 1) Design with 7 blocks", 2, "Magma's summary"),
    (BUILD, "{0,1,3\n{1,2,4}", 2, "never closed"),
    ("check-cube", b"MATLAB 5.0 MAT-file\0", 2, "a MATLAB file"),
    ("check-cube", archive("sheet.xml"), 2, "a workbook"),
    ("search", "My network\ndigraph G {\n0->1;\n}", 2, "DOT is not read"),
    ("search", "graph G {\n0--1;\n}", 2, "DOT is not read"),
    ("search", "rec( adjacencies := [ [ 2 ] ],\n isGraph := true )", 2, "UndirectedEdges"),
    # Other dimensions.
    ("check-cube", "x,y,z,t,value\n" + lines(cells(FOUR_D), ","), 0, "verified: an SBH(4, 2)"),
    ("check-cube", VALUE_FIRST, 0, "verified: an SBH(4, 2)"),
    ("check-cube", "SBH(4, 2)\n" + lines(FOUR_D.reshape(-1, 2)), 0, "verified: an SBH(4, 2)"),
    ("check-cube", "SBC(2)\n0 2\n0 1", 2, "only one layer"),
    ("check-cube", str(FOUR_D.tolist()), 0, "verified: an SBH(4, 2), with line sums 0..31"),
    ("check-cube", npy(FOUR_D + 1), 0, "an SBH_2(4, 2)"),
    ("check-cube --start 0", npy(FOUR_D + 1), 1, "not an SBH(4, 2)"),
    ("check-cube", "[[0, 1, 2], [3, 4, 5], [6, 7, 8]]", 1, "No SBH(2, 3) exists"),
    ("check-cube", "[[0, 2], [null, 1]]", 2, "cannot have holes"),
    ("check-cube", "A(:,:,1) = [0 2; 0 1]", 2, "this is no cube"),
    ("check-cube", "r,NaN,2\ns,0,1\nr,6,5\ns,4,4", 2, "input: "),
    ("check-cube", "layer 0\n0 2\n0 1", 2, "this is no cube"),
    ("check-cube --dimension 2", "layer 0\n0 2\n0 1", 0, "an SBH(2, 2)"),
    ("check-cube --dimension 4", str(TWO.tolist()), 2, "3 dimensions, not 4"),
    ("check-cube", "# SBH(4, 2)\n" + "slice 0, 1\n0 0\n0 1\n" * 4, 1, "not an SBH(4, 2)"),
]


@pytest.mark.parametrize(("command", "content", "status", "words"), OUTCOMES, ids=short)
def test_outcomes(run, command, content, status, words):
    found, message = run(command, content)
    assert words in message
    assert found == status
    assert "cut short" not in message


@pytest.mark.parametrize(
    "write", [lines, spellings.pandas_csv, spellings.pandas_print, spellings.r_csv]
)
def test_a_long_table_is_read_as_a_short_one_is(write):
    rows = cells(sbc.build_cube(30).to_numpy())
    assert len(rows) > 1000
    entries = find_cube(write(rows).encode()).content
    assert np.c_[entries.cells, entries.values].tolist() == rows


def test_many_rows_of_layers_are_not_sparse_rows():
    array = sbc.build_hypercube(6, 4).to_numpy()
    entries = find_cube(lines(array.reshape(-1, 4)).encode()).content
    assert (entries.d, entries.n, entries.fault) == (6, 4, "")
