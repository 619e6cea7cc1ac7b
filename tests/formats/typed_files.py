"""Files as people type them, each with what it should be read as. The fuzzer starts from them."""

import json

import numpy as np
from spellings import (
    braces,
    cells,
    digits,
    flags,
    incidence,
    lines,
    numbered,
    r_print,
    tabular,
    transposed,
)


def develop(m, *base):
    """Each base block's distinct translates. A word stays fixed."""
    moved = ([x if isinstance(x, str) else (x + g) % m for x in b] for b in base for g in range(m))
    return {frozenset(map(str, block)) for block in moved}


def develop_pairs(p, q, *base):
    shifts = [(g, h) for g in range(p) for h in range(q)]
    return {
        frozenset(f"({(x + g) % p}, {(y + h) % q if q > 1 else y})" for x, y in block)
        for block in base
        for g, h in shifts
    }


def named(blocks):
    return {frozenset(map(str, block)) for block in blocks}


FANO = [[x, (x + 1) % 7, (x + 3) % 7] for x in range(7)]
FROM_1 = [[x + 1 for x in block] for block in FANO]
GRID = np.arange(1, 10).reshape(3, 3).tolist()
CLASSES = [GRID] + [
    [[GRID[i][(j + s * i) % 3] for i in range(3)] for j in range(3)] for s in range(3)
]
AFFINE = [block for part in CLASSES for block in part]
OVER_5_5 = [[(0, 0), (0, 1), (1, 0), (2, 2)], [(0, 0), (0, 2), (2, 0), (4, 4)]]
MATRIX = incidence(FANO)
ONES = (np.argwhere(MATRIX) + 1).tolist()
MARKET = "%%MatrixMarket matrix"
OCTAVE_ROW = "# name: <cell-element>\n# type: matrix\n# rows: 1\n# columns: 3\n %s\n"
RING = "Ring of integers modulo 5"
BOSE = [[(0, 0), (0, 1), (0, 2)]] + [
    [(x, i), (-x % 5, i), (0, (i + 1) % 3)] for x in (1, 2) for i in range(3)
]


def by_class(pattern, write, between="\n"):
    return between.join(pattern.format(i, write(part)) for i, part in enumerate(CLASSES, 1))


DESIGNS = [
    (
        develop(13, [0, 1, 3, 9]),
        [
            "{0,1,3,9} mod 13",
            "(0, 1, 3, 9) (mod 13)",
            "mod 13: [0,1,3,9]",
            "0 1 3 9 mod 13",
            "0;1;3;9;mod 13",
            "0,1,3,9\nmodulo\t13",
            "{0,1,3,-4}mod13",
            "{1,2,4,10} mod 13",
            r"$\{0,1,3,9\} \pmod{13}$",
            r"$\{\underline{0},1,3,9\}\ (\mathrm{mod}\ 13)$",
            r"$x+\{0,1,3,9\},~x=0,1,\dots,12$",
            r"$\{x + \{0,1,3,9\} : x \in \mathbb{Z}_{13}\}$",
            "x + {0,1,3,9},\nwith sums taken mod 13.",
            "{i, i + 1, i + 3, i + 9} (mod 13), 0 <= i < 13",
            "{0,1,3,9} + Z_13",
            "A (13,4,1) difference set in Z_13:\n{0,1,3,9}",
            "v = 13\nbase block 0 1 3 9 mod 13",
            "0 1 3 9  # mod 13",
            "(13,4,1) difference set\n{0,1,3,9}",
            "G = Z_13\n0 1 3 9",
            "(Ring of integers modulo 13, [[0, 1, 3, 9]])",
            "(Finite Field of size 13, [[0, 1, 3, 9]])",
            '{"v": 13, "base_blocks": [[0, 1, 3, 9]]}',
            '{"mod": 13, "blocks": [[0, 1, 3, 9]]}',
            "x + {0,1,3,9}, x = 0..12",
        ],
    ),
    (
        develop(13, [0, 1, 4], [0, 2, 7]),
        [
            "{0,1,4} and {0,2,7} (mod 13)",
            "B1 = {0,1,4} mod 13\nB2 = {0,2,7} mod 13",
            "{{0,1,4}, {0,2,7}} mod 13",
            "0 1 4, 0 2 7 mod 13",
            "0,1,4 0,2,7 mod 13",
            "STS(13)\nBase blocks (mod 13):\n1) 0 1 4\n2) 0 2 7",
        ],
    ),
    (
        develop(15, [0, 1, 4], [0, 2, 8], [0, 5, 10]),
        [
            "{0,1,4}, {0,2,8}, {0,5,10}* mod 15",
            "{0,1,4}, {0,2,8} mod 15\n{0,5,10} (short orbit)",
            "x+{0,1,4}, x+{0,2,8}, x=0,...,14\nx+{0,5,10}, x=0,...,4",
        ],
    ),
    (
        develop(8, ["∞", 0, 4], [0, 1, 3]),
        ["{∞,0,4}, {0,1,3} mod 8", r"\{\infty,0,4\}, \{0,1,3\} \pmod 8", "∞04 013 mod 8"],
    ),
    (develop(8, ["inf", 0, 4], [0, 1, 3]), ["inf 0 4\n0 1 3\nmod 8"]),
    (
        develop_pairs(5, 5, *OVER_5_5),
        [
            braces(OVER_5_5) + " mod (5, 5)",
            braces(OVER_5_5) + " (mod 5, 5)",
            lines(OVER_5_5) + "\nmod (5,5)",
            "In the group below, over Z_5 x Z_5:\n" + braces(OVER_5_5),
            "{00,01,10,22}, {00,02,20,44} mod (5,5)",
            f"(The Cartesian product of ({RING}, {RING}), {OVER_5_5})",
        ],
    ),
    (
        develop_pairs(5, 1, *BOSE),
        [
            braces(BOSE) + " mod (5, -)",
            f"{braces(BOSE[:1])} mod (5,-)\n{braces(BOSE[1::3])} mod (5,3)",
        ],
    ),
    (
        {frozenset(f"{(x + g) % 5}_{i}" for x, i in block) for block in BOSE for g in range(5)},
        [braces([[f"{x}_{i}" for x, i in block] for block in BOSE]) + " mod 5"],
    ),
    (
        named(FROM_1),
        [
            "BlockDesign(7, [[1,2,4]], Group((1,2,3,4,5,6,7)));",
            "BlockDesign( 7, [ [ 1, 2, 4 ] ], Group([ (1,2,3,4,5,6,7), (2,3,5)(4,7,6) ]) )",
            "BlockDesign(7, [[1,2,4]], CyclicGroup(IsPermGroup, 7))",
            f"BlockDesign(7, {FROM_1}, G)",
            f"IncidenceStructure(range(1, 8), {FROM_1})",
            braces(FROM_1) + " (mod 7)",
            "7 3 1\n" + lines(FROM_1),
            "V = {1,...,7}\nB = {" + braces(FROM_1) + "}",
            f"D := Design<2, 7 | {braces(FROM_1)}>;",
            "Block,1,2,3,4,5,6,7\n" + lines([["", *row] for row in transposed(FROM_1)], ","),
        ],
    ),
    (
        named(FANO),
        [
            "013 mod 7",
            "{013} mod 7",
            "Developed from {0,1,3} mod 7\n" + lines(FANO),
            lines(ONES, ",", "  (%s)   1"),
            "Sparse (rows = 7, cols = 7, nnz = 21 [43%])\n" + lines(ONES, ", ", "  (%s) -> 1"),
            f"{MARKET} array integer general\n7 7\n" + lines(transposed(MATRIX), "\n"),
            f"{MARKET} coordinate pattern general\n7 7 21\n" + lines(ONES),
            "# name: N\n# type: sparse matrix\n# nnz: 21\n# rows: 7\n# columns: 7\n"
            + lines(ONES, pattern="%s 1"),
            "# name: B\n# type: cell\n# rows: 1\n# columns: 7\n" + lines(FANO, pattern=OCTAVE_ROW),
            r_print([["TRUE" if bit else "FALSE" for bit in row] for row in MATRIX]),
            f"block\npoint 1 2 3 4\n{lines(numbered(row[:4] for row in MATRIX))}\n"
            f"block\npoint 5 6 7\n{lines(numbered(row[4:] for row in MATRIX))}",
            lines(MATRIX).replace("0", "•"),
            f"matrix(ZZ, 7, 7, {np.ravel(MATRIX).tolist()})",
            f"matrix(c({lines(transposed(FANO), ', ', between=', ')}), nrow = 7)",
            json.dumps({"v": 7, "blocks": dict(zip("ABCDEFG", FANO, strict=True))}),
            json.dumps(list(map(digits, FANO))),
            "The set {0,1,2} is a triangle in it\n" + braces(FANO, "\n"),
            braces(FANO, "\n") + "\nAutomorphism: (0 1 2 3 4 5 6)",
            lines(FANO) + "\n\n[1] Colbourn and Dinitz, 2007",
            f"{lines(FANO[:3])}\n\n12\n\f SARVATE BEAM CUBES AGAIN\n\n{lines(FANO[3:])}",
            "2025-06-11\n" + lines(FANO),
            lines(FANO, "; ", "{%s}"),
            "K = {3}\n" + braces(FANO),
            "Blocks (mod 7)\n" + lines(incidence(FANO)),
            "\n".join(f"[{i}] {braces([block])}" for i, block in enumerate(FANO, 1)),
            "\n".join(f"B{i} <- c({lines([block], ',')})" for i, block in enumerate(FANO)),
            "# name: Fano\n# type: plane\n" + lines(FANO),
            lines(
                [[*"ABCDEFG", "point"], *([*row, x] for x, row in enumerate(incidence(FANO)))], ","
            ),
            "Fano's plane, mod 2\n" + lines(FANO),
            "v = 7, k = 3, λ = 1\n" + lines(FANO),
            "7 7 3 3 1\n" + lines(FANO),
            "2-(7,3,1)\n" + lines(FANO),
            "7 3 1\n" + braces(FANO),
            "Points: 7\nBlocks: 7\n" + lines(FANO),
            "Points: 0 1 2 3 4 5 6\nBlocks: " + lines(FANO, between=", "),
            "X = {0,1,2,3,4,5,6}\nA = {" + ", ".join(map(digits, FANO)) + "}",
            "Blocks of sizes {3}:\n" + braces(FANO, "\n"),
            f"The blocks are {braces(FANO[:6])} and {braces(FANO[6:])}.",
            lines(FANO) + "\nTotal: seven blocks\ngap> ",
            lines(FANO, ", ", "- %s"),
            "\n".join(f"Block {i} {lines([block])}" for i, block in enumerate(FANO)),
            "point,blocks\n"
            + lines(
                [x, " ".join(f"B{j}" for j in range(7) if x in FANO[j])] for x in range(7)
            ).replace(" B", ",B"),
            "point,note,block\n" + lines([[x, "ok", j] for j, x in flags(FANO)], ","),
            "a,b,c,Remarks\n" + lines(FANO, ",", "%s,checked"),
            "7 7\n" + lines(incidence(FANO), ""),
            tabular(incidence(FANO)).replace("0", "").replace("1", r"$\bullet$"),
            "block 0 1 2 3 4 5 6\npoint\n"
            + lines([x, *row] for x, row in enumerate(incidence(FANO))),
            f"matrix(c({lines(FANO, ', ', between=', ')}), ncol = 3, byrow = TRUE)",
            f"cbind({lines(FANO, ',', 'c(%s)', ',')})",
            f"Any{FANO}",
            json.dumps([list(range(7)), FANO]),
            json.dumps([7, 3, 2, FANO]),
            json.dumps({"v": list(range(7)), "b": FANO}),
            json.dumps({"points": FANO}),
            json.dumps({"points": "all", "b": "some", "lines": FANO}),
            json.dumps({"design": {"v": 7, "blocks": FANO}}),
            json.dumps([{"id": i, "points": block} for i, block in enumerate(FANO)]),
        ],
    ),
    (
        named(AFFINE),
        [
            str(CLASSES),
            json.dumps({"v": 9, "classes": CLASSES}),
            by_class("Class {}: {}", braces),
            by_class("{1}", lambda part: "{" + braces(part) + "}"),
            by_class("Day {}\n{}", lines, "\n\n"),
            by_class("Week{0}th\n{1}", lines),
            by_class("R{}: {}", lambda part: " ".join(map(digits, part))),
            tabular([list(map(digits, part)) for part in CLASSES]),
            "Mon,Tue,Wed,Thu\n"
            + lines(transposed([[lines([b]) for b in part] for part in CLASSES]), ","),
        ],
    ),
    (
        named([[1, 2, 3], [1, 4], [2, 4], [3, 4]]),
        [
            "1-4, 2-4\n3-4, 1-2-3",
            "1 2 3\n1 4 0\n2 4 0\n3 4 0",
            "1,2,3\n1,4,NA\n2,4,NA\n3,4,NA",
            "list(1:3, c(1, 4), c(2, 4), 3:4)",
            "[[1 .. 3], [1, 4 .. 4], [2, 4], [3, 4]]",
        ],
    ),
]

TWO = np.array([[[0, 2], [0, 1]], [[6, 5], [4, 4]]])
CUBES = [
    f"2025-06-30 09:15\n{TWO.tolist()}",
    "# name: trial\n# type: SBC\n0 2\n0 1\n\n6 5\n4 4",
    "Its line sums run on\n\n0 2\n0 1\n\n6 5\n4 4",
    "".join(f"# name: L\n# type: matrix\n# rows: 2\n# columns: 2\n{lines(x)}\n\n" for x in TWO),
    "0 2 2    6 5 11\n0 1 1    4 4 8\n0 3      10 9",
    "2\n" + lines(cells(TWO)),
    "2 2 2 6\n" + lines(cells(TWO, 1)),
    "0,2,,6,5\n0,1,,4,4",
    "row 1: 0 2\nrow 2: 0 1\n\nrow 1: 6 5\nrow 2: 4 4",
    "r,0,2\ns,0,1\nr,6,5\ns,4,4",
    "layer 0\n,A,B,Sum\nA,0,2,2\nB,0,1,1\nSum,0,3,3\n"
    "layer 1\n,A,B,Sum\nA,6,5,11\nB,4,4,8\nSum,10,9,19",
    "0 2 2\n0 1 1\n0 3 3\n\n6 5 11\n4 4 8\n10 9 19\n\n6 7 13\n4 5 9\n10 12 22",
    "0 0 0 2\n  1 0 1\n1 0 6 5\n  1 4 4",
    "Var1,Var2,Var3,Freq\n"
    + lines([[*("AB"[i] for i in row[:3]), row[3]] for row in cells(TWO)], ","),
    "id,i,j,k,value,note\n" + lines([[7 + i, *row, "ok"] for i, row in enumerate(cells(TWO))], ","),
    "A = zeros(2,2,2);\n" + "\n".join(f"A({i},{j},{k}) = {x};" for i, j, k, x in cells(TWO, 1)),
    "A = cat(3, [0 2; 0 1], [6 5; 4 4]);",
    "array(c(0, 6, 0, 4, 2, 5, 1, 4), dim = c(2, 2, 2))",
    "Array(1..2, 1..2, 1..2, {"
    + ", ".join(f"({i},{j},{k}) = {x}" for i, j, k, x in cells(TWO, 1))
    + "})",
    "[* [[0, 2], [0, 1]], [[6, 5], [4, 4]] *]",
    "[[[np.uint8(0), 2], [0, 1]], [[6, 5], [4, 4]]]",
    json.dumps({"n": 2, "cells": cells(TWO)}),
    json.dumps({"n": 2, "front": TWO[0].tolist(), "back": TWO[1].tolist()}),
    json.dumps({"blocks": FANO, "cube": TWO.tolist(), "v": 6, "points": [0, 1], "N": 7}),
    json.dumps({"sums": [0, 11], "seeds": [3], "data": TWO.tolist()}),
    json.dumps({"shape": [2, 2, 2], "data": TWO.ravel().tolist()}),
    json.dumps({"columns": [*"ijk", "value"], "data": cells(TWO)}),
    json.dumps({"cube": TWO.tolist(), "sums": [[6, 7], [4, 5]]}),
    "reshape([0 6 0 4 2 5 1 4], 2, 2, 2)",
    "A = [0 2; ...\n 0 1; ...\n 6 5; 4 4]",
    "0 2\n0 1\n\n6 5\n4 4\n\nVertical sums\n6 7\n4 5",
    "Status: Optimal\n" + "\n".join(f"x_{i}_{j}_{k} = {x}.0" for i, j, k, x in cells(TWO)),
    json.dumps({"front": TWO[0].tolist(), "back": TWO[1].tolist()}),
]

TRIANGLE_AND_EDGE = [[1, 2], [1, 3], [2, 3], [3, 4]]
GRAPHS = [
    "1-2 1-3 2-3 3-4",
    "Edges: 1 -- 2, 1 -- 3, 2 -- 3, 3 -- 4",
    "Edge 1 => 2\nEdge 1 => 3\nEdge 2 => 3\nEdge 3 => 4",
    "1 2, 1 3\n2 3, 3 4",
    "4\n4\n" + lines(TRIANGLE_AND_EDGE),
    "The paw (see [2])\n" + lines(TRIANGLE_AND_EDGE, ", ", "(%s)"),
    "n = 4\n1: 2 3\n2: 3\n3: 4\n4:",
    "1 -> 2, 3\n2 -> 1, 3\n3 -> 1, 2, 4\n4 -> 3",
    "g := Graph<4|[{2,3},{3},{4},{}]>;",
    "Graph(4, {" + braces(TRIANGLE_AND_EDGE) + "})",
    "{" + lines(TRIANGLE_AND_EDGE, ", ", "UndirectedEdge[%s]", ", ") + "}",
    ",1,2,3,4\n1,0,1,1,0\n2,0,0,1,0\n3,0,0,0,1\n4,0,0,0,0",
    "id,source,target\n" + lines([[7 + i, *edge] for i, edge in enumerate(TRIANGLE_AND_EDGE)], ","),
    "p tw 4 4\n" + lines(TRIANGLE_AND_EDGE),
    "1: [2, 3]\n2: [1, 3]\n3: [1, 2, 4]\n4: [3]",
    json.dumps({"points": [[0, 0], [1, 0]], "blocks": [[1, 2, 3]], "edges": TRIANGLE_AND_EDGE}),
    "1: 1 2\n2: 1 3\n3: 2 3\n4: 3 4",
    json.dumps({"v": [1, 2, 3, 4], "e": TRIANGLE_AND_EDGE}),
    f"Graph([[1, 2, 3, 4], {TRIANGLE_AND_EDGE}])",
    "K_{1,1,2}\n" + lines(TRIANGLE_AND_EDGE),
    lines(TRIANGLE_AND_EDGE) + "\n\nFigure 2",
]

ALL = (CUBES, [text for _, texts in DESIGNS for text in texts], GRAPHS)
