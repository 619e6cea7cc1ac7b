"""Writers of cubes, designs and graphs in the forms that are read, for the round trips.

They follow the output of each program, and share nothing with the readers.
"""

import io
import json
from itertools import product

import networkx as nx
import numpy as np


def lines(rows, within=" ", pattern="%s", between="\n"):
    return between.join(pattern % within.join(map(str, row)) for row in rows)


def npy(array, save=np.save):
    save(file := io.BytesIO(), np.array(array))
    return file.getvalue()


def numbered(rows, base=0):
    return [[i, *row] for i, row in enumerate(rows, base)]


def pandas_csv(rows, header=None):
    return lines([["", *(header or range(len(rows[0])))], *numbered(rows)], ",")


def pandas_print(rows, header=None):
    return "   " + lines([header or range(len(rows[0])), *numbered(rows)], "  ")


def in_bands(rows, most=6):
    starts = range(0, len(rows[0]), most)
    bands = ([row[j : j + most] for row in [list(range(len(rows[0]))), *rows]] for j in starts)
    return "\n\n".join(pandas_print(band[1:], band[0]) for band in bands)


def pandas_json(rows, header=None):
    columns = zip(header or range(len(rows[0])), zip(*rows, strict=True), strict=True)
    return json.dumps({name: dict(enumerate(column)) for name, column in columns})


def markdown(rows, header=None):
    header = ["", *(header or range(len(rows[0])))]
    return lines([header, ["--:"] * len(header), *numbered(rows)], " | ", "| %s |")


def r_csv(rows, header=None, sign=","):
    names = header or [f"V{j + 1}" for j in range(len(rows[0]))]
    top = [f'"{name}"' for name in [""] * (sign != " ") + list(names)]
    return lines([top, *([f'"{i}"', *row] for i, row in enumerate(rows, 1))], sign)


def r_print(rows, most=9):
    bands = []
    for first in range(0, len(rows[0]), most):
        top = [f"[,{j + 1}]" for j in range(len(rows[0]))][first : first + most]
        body = [[f"[{i},]", *row[first : first + most]] for i, row in enumerate(rows, 1)]
        bands.append("     " + lines([top, *body]))
    return "\n".join(bands)


def r_dput(array):
    array = np.array(array)
    flat, shape = (", ".join(f"{x}L" for x in xs) for xs in (array.ravel("F"), array.shape))
    return f"structure(c({flat}), dim = c({shape}))"


def matlab_literal(rows):
    return f"[{lines(rows, between='; ')}]"


def matlab_display(rows, most=8):
    width = len(rows[0])
    if width <= most:
        return lines(rows, "   ", "   %s")
    return "\n\n".join(
        f" Columns {j + 1} through {min(j + most, width)}:\n\n"
        + lines([row[j : j + most] for row in rows], "   ", "   %s")
        for j in range(0, width, most)
    )


def octave_save(array):
    array, top = np.array(array), "# Created by Octave\n# name: A\n# type: matrix\n"
    if array.ndim == 2:
        return (
            top + f"# rows: {len(array)}\n# columns: {len(array[0])}\n" + lines(array, " ", " %s")
        )
    return top + f"# ndims: {array.ndim}\n" + lines([array.shape, *array.reshape(-1, 1, order="F")])


def julia(rows):
    return f"{len(rows)}×{len(rows[0])} Matrix{{Int64}}:\n" + lines(rows, "  ", " %s")


def matrix_market(rows):
    cells = [[i + 1, j + 1, rows[i][j]] for i, j in np.argwhere(rows)]
    banner = "%%MatrixMarket matrix coordinate integer general\n%\n"
    return banner + lines([[len(rows), len(rows[0]), len(cells)], *cells])


def tabular(rows):
    body = lines(rows, " & ", r"%s \\")
    return f"\\begin{{tabular}}{{{'r' * len(rows[0])}}}\n{body}\n\\end{{tabular}}"


TABLES = {
    "spaces": lines,
    "csv": lambda rows: lines(rows, ","),
    "tabs": lambda rows: lines(rows, "\t"),
    "lists": str,
    "numpy": lambda rows: np.array2string(np.array(rows), threshold=10**6),
    "savetxt": lambda rows: lines([[f"{x:.18e}" for x in row] for row in rows]),
    "npy": npy,
    "pandas csv": pandas_csv,
    "pandas print": pandas_print,
    "pandas json": pandas_json,
    "pandas in bands": in_bands,
    "markdown": markdown,
    "r csv": r_csv,
    "r table": lambda rows: r_csv(rows, sign=" "),
    "r print": r_print,
    "r dput": r_dput,
    "matlab literal": lambda rows: f"A = {matlab_literal(rows)};",
    "matlab lines": lambda rows: f"A = [\n{lines(rows)}\n];",
    "matlab display": lambda rows: f"A =\n\n{matlab_display(rows)}",
    "octave save": octave_save,
    "julia": julia,
    "maple": lambda rows: f"A := Matrix({len(rows)}, {len(rows[0])}, {rows}):",
    "matrix market": matrix_market,
    "tabular": tabular,
}
"""Each writes a rectangle of numbers, whatever it stands for."""


def through(change, prefix):
    return {
        f"{prefix}, {name}": lambda thing, write=write: write(change(thing))
        for name, write in TABLES.items()
    }


def cells(cube, base=0):
    return [[*(at + base).tolist(), int(cube[tuple(at)])] for at in np.argwhere(cube)]


def names(cube):
    return [f"x{i + 1}" for i in range(cube.ndim)] + ["value"]


def pages(cube, heading, write):
    return "\n\n".join(
        f"{heading % (i + 1)}\n{write(layer.tolist())}" for i, layer in enumerate(cube)
    )


def indexed(cube):
    places = product(range(len(cube)), repeat=cube.ndim - 1)
    return [[*place, *cube[place].tolist()] for place in places]


ANY_DIMENSION = {
    "nested": lambda cube: str(cube.tolist()),
    "record": lambda cube: json.dumps({"order": len(cube), "array": cube.tolist()}),
    "numpy": lambda cube: np.array2string(cube, threshold=10**6),
    "braces": lambda cube: str(cube.tolist()).replace("[", "{").replace("]", "}"),
    "npy": npy,
    "npz": lambda cube: npy(cube, np.savez_compressed),
    "r dput": r_dput,
    "octave save": octave_save,
    "sparse": lambda cube: lines([names(cube), *cells(cube)], ","),
    "sparse from 1, r": lambda cube: r_csv(cells(cube, 1), names(cube)),
    "sparse, pandas": lambda cube: pandas_print(cells(cube), names(cube)),
    "sparse, no header": lambda cube: lines(cells(cube)),
    "tuples": lambda cube: str(list(map(tuple, cells(cube)))),
    "dictionary": lambda cube: str({tuple(row[:-1]): row[-1] for row in cells(cube)}),
    "items": lambda cube: str([(tuple(row[:-1]), row[-1]) for row in cells(cube)]),
    "one to a line": lambda cube: lines(cube.reshape(-1, 1)),
    "one line": lambda cube: lines([cube.ravel()], ","),
    "rows": lambda cube: lines(cube.reshape(-1, len(cube))),
}
CUBES = {
    **through(lambda cube: cube.reshape(-1, len(cube)).tolist(), "stacked"),
    **through(lambda cube: np.hstack(cube).tolist(), "side by side"),
    **through(cells, "sparse"),
    "row sums": lambda cube: lines([[*row, sum(row)] for row in np.vstack(cube)], ","),
    "order first": lambda cube: f"{len(cube)}\n" + "\n\n".join(map(lines, cube)),
    "shape first": lambda cube: lines([cube.shape, *np.vstack(cube)]),
    "row numbers": lambda cube: pages(cube, "Layer %d", lambda rows: lines(numbered(rows, 1))),
    "layer numbers": lambda cube: pages(cube, "%d", lines),
    "framed layers": lambda cube: pages(cube, "Layer %d", pandas_csv),
    "r pages": lambda cube: pages(cube, ", , %d\n", r_print),
    "r list": lambda cube: pages(cube, "[[%d]]", r_print),
    "matlab pages": lambda cube: pages(cube, "A(:,:,%d) =\n", matlab_display),
    "julia pages": lambda cube: pages(cube, "[:, :, %d] =", lines),
    "matlab source": lambda cube: pages(cube, "A(:,:,%d) = ...", matlab_literal).replace(
        "...\n", ""
    ),
    "julia source": lambda cube: f"[{';;; '.join(lines(layer, between='; ') for layer in cube)}]",
    "named layers": lambda cube: pages(cube, "L%d :=", str),
    "mathematica csv": lambda cube: lines(
        [[f'"{{{lines([r], ", ")}}}"' for r in x] for x in cube], ","
    ),
    "two indices": lambda cube: lines([["", "", *range(len(cube))], *indexed(cube)], ","),
}


def points(blocks):
    return sorted({x for block in blocks for x in block})


def incidence(blocks):
    return [[int(x in block) for block in blocks] for x in points(blocks)]


def marked(blocks, yes, no, sign):
    top = ["point", *(f"B{j}" for j in range(len(blocks)))]
    rows = [
        [f"P{x}", *(yes if bit else no for bit in row)] for x, row in enumerate(incidence(blocks))
    ]
    return lines([top, *rows], sign)


def transposed(rows):
    return [list(column) for column in zip(*rows, strict=True)]


def in_threes(blocks, write, between):
    return "\n".join(between.join(map(write, blocks[i : i + 3])) for i in range(0, len(blocks), 3))


def digits(block):
    return "".join(np.base_repr(x, 36).lower() for x in block)


def flags(blocks):
    return [[j, x] for j, block in enumerate(blocks) for x in block]


def braces(blocks, between=", "):
    return lines(blocks, ", ", "{%s}", between)


ANY_SIZES = {
    **through(incidence, "incidence"),
    **through(lambda blocks: transposed(incidence(blocks)), "incidence by blocks"),
    "lines": lines,
    "sets": braces,
    "latex": lambda blocks: lines(blocks, ",", r"$\{%s\}$", ",\n"),
    "numbered": lambda blocks: "\n".join(f"{i}) {lines([b])}" for i, b in enumerate(blocks, 1)),
    "named": lambda blocks: "\n".join(f"B{i} = {braces([b])}" for i, b in enumerate(blocks)),
    "dictionary": lambda blocks: str(dict(enumerate(blocks))),
    "points first": lambda blocks: f"Points: {lines([points(blocks)])}\nBlocks:\n{lines(blocks)}",
    "v and b first": lambda blocks: lines([[len(points(blocks)), len(blocks)], *blocks]),
    "magma": lambda blocks: (
        f"Points: {{@ {lines([points(blocks)], ', ')} @}}\nBlocks:\n" + braces(blocks, ",\n")
    ),
    "maple": lambda blocks: f"B := {{{braces(blocks)}}}:",
    "julia sets": lambda blocks: "Vector{Set{Int64}}:\n" + lines(blocks, ", ", " Set([%s])"),
    "r list": lambda blocks: "\n".join(
        f"[[{i}]]\n[1] {lines([b])}\n" for i, b in enumerate(blocks, 1)
    ),
    "r source": lambda blocks: f"B <- list({lines(blocks, ', ', 'c(%s)', ', ')})",
    "matlab cell": lambda blocks: f"B = {{{lines(blocks, ' ', '[%s]', '; ')}}};",
    "bars": lambda blocks: in_threes(blocks, lambda b: lines([b]), " | "),
    "semicolons": lambda blocks: in_threes(blocks, lambda b: lines([b], ","), "; "),
    "wide gaps": lambda blocks: in_threes(blocks, lambda b: lines([b]), "    "),
    "run together": lambda blocks: in_threes(blocks, digits, " "),
    "in cells": lambda blocks: pandas_csv([[f'"{block}"'] for block in blocks], ["block"]),
    "block and point": lambda blocks: lines([["block", "point"], *flags(blocks)], ","),
    "block and point, r": lambda blocks: r_csv(flags(blocks), ["block", "point"]),
    "block and point, bare": lambda blocks: lines(flags(blocks)),
    "booleans": lambda blocks: np.array2string(np.array(incidence(blocks), bool), threshold=10**6),
    "booleans, npy": lambda blocks: npy(np.array(incidence(blocks), bool)),
    "booleans, csv": lambda blocks: marked(blocks, "TRUE", "FALSE", ","),
    "crosses": lambda blocks: marked(blocks, "x", "", ","),
    "crosses and tabs": lambda blocks: marked(blocks, "X", "", "\t"),
    "crosses and dots": lambda blocks: marked(blocks, "x", ".", " "),
    "bits run together": lambda blocks: lines(incidence(blocks), ""),
}
ONE_SIZE = {
    **through(list, "blocks"),
    **through(transposed, "columns"),
    "v k lambda first": lambda blocks: lines([[len(points(blocks)), len(blocks[0]), 1], *blocks]),
    "hyphens": lambda blocks: in_threes(blocks, lambda b: lines([b], "-"), ", "),
    "columns run together": lambda blocks: "\n".join(map(digits, transposed(blocks))),
}


def pairs(graph):
    return [list(edge) for edge in graph.edges]


def by_networkx(write):
    def written(graph):
        write(graph, file := io.BytesIO())
        return file.getvalue()

    return written


def dimacs(graph):
    edges = lines(np.array(pairs(graph)) + 1, " ", "e %s")
    return f"c a graph\np edge {len(graph)} {len(graph.edges)}\n{edges}"


GRAPHS = {
    **through(pairs, "edges"),
    **through(lambda graph: nx.to_numpy_array(graph, dtype=int).tolist(), "matrix"),
    **{
        name: by_networkx(getattr(nx, f"write_{name}"))
        for name in ("graph6", "sparse6", "adjlist", "edgelist", "gml", "graphml", "gexf", "pajek")
    },
    "dimacs": dimacs,
    "hyphens": lambda graph: lines(pairs(graph), "-"),
    "dashes on one line": lambda graph: lines(pairs(graph), " -- ", between=", "),
    "sets": lambda graph: braces(pairs(graph)),
    "latex": lambda graph: r"$E = \{" + lines(pairs(graph), ",", r"\{%s\}", ", ") + r"\}$",
    "mathematica": lambda graph: f"Graph[{{{lines(pairs(graph), ' <-> ', between=', ')}}}]",
    "vertices and edges": lambda graph: f"V = {list(graph)}\nE = {list(graph.edges)}",
    "node-link": lambda graph: json.dumps(
        {
            "nodes": [{"id": x} for x in graph],
            "edges": [{"source": u, "target": v} for u, v in graph.edges],
        }
    ),
    "dictionary": lambda graph: str(nx.to_dict_of_lists(graph)),
    "dictionary of dictionaries": lambda graph: str(nx.to_dict_of_dicts(graph)),
    "showg": lambda graph: (
        f"Graph 1, order {len(graph)}.\n"
        + "\n".join(f"  {x} : {lines([graph[x]])};" for x in graph)
    ),
    "showg edges": lambda graph: (
        f"Graph 1, order {len(graph)}.\n{len(graph)} {len(graph.edges)}\n"
        + lines(pairs(graph), between="  ")
    ),
    "bits run together": lambda graph: lines(nx.to_numpy_array(graph, dtype=int), ""),
}


def as_bytes(written):
    return written if isinstance(written, bytes) else (written + "\n").encode()


def sets_of(rows):
    return [braces([row[:3]]) for row in rows]


def repeated(rows):
    return [row[:3] for row in rows for _ in range(row[3])]


def by_row(pattern, between="\n"):
    return lambda rows: between.join(pattern.format(*row, set=braces([row[:3]])) for row in rows)


def multiplicities(rows):
    return [["block", *sets_of(rows)], ["multiplicity", *(row[3] for row in rows)]]


TRIPLE_SYSTEMS = {
    **through(list, "rows"),
    "header": lambda rows: lines([["x", "y", "z", "weight"], *rows], ","),
    "header, pandas": lambda rows: pandas_csv(rows, ["a", "b", "c", "count"]),
    "weight first": lambda rows: lines(
        [["w", "x", "y", "z"], *([r[3], *r[:3]] for r in rows)], ";"
    ),
    "colons": by_row("{0} {1} {2} : {3}"),
    "sets and weights": by_row("{set} {3}"),
    "weights and sets": by_row("{3} x {set}"),
    "function": by_row("f({set}) = {3}"),
    "cells": lambda rows: "triple,weight\n" + by_row('"{0} {1} {2}",{3}')(rows),
    "packed and weights": by_row("{0}{1}{2} {3}"),
    "coefficients": lambda rows: by_row("{3}{set}", ", ")(rows).replace(" 1{", " {"),
    "powers": lambda rows: by_row("{set}^{3}", " ")(rows).replace("^1 ", " "),
    "packed powers": lambda rows: by_row("{0}{1}{2}^{3}", " ")(rows).replace("^1 ", " "),
    "numbered": lambda rows: "\n".join(f"{i}) {lines([row])}" for i, row in enumerate(rows, 1)),
    "weight second": lambda rows: "x,weight,y,z\n" + by_row("{0},{3},{1},{2}")(rows),
    "json keys": lambda rows: json.dumps({lines([row[:3]], ","): row[3] for row in rows}),
    "two rows": lambda rows: lines(multiplicities(rows)),
    "two rows, latex": lambda rows: tabular(
        [
            [str(x).replace("{", r"$\{").replace("}", r"\}$") for x in r]
            for r in multiplicities(rows)
        ]
    ),
    "two rows, broken": lambda rows: "\n".join(str(x) for r in multiplicities(rows) for x in r),
    "dictionary": lambda rows: str({tuple(row[:3]): row[3] for row in rows}),
    "items": lambda rows: str([(tuple(row[:3]), row[3]) for row in rows]),
    "record": lambda rows: json.dumps(
        {"triples": [r[:3] for r in rows], "weights": [r[3] for r in rows]}
    ),
    "records": lambda rows: json.dumps([{"weight": r[3], "triple": r[:3]} for r in rows]),
    "repeated": lambda rows: lines(repeated(rows)),
    "repeated sets": lambda rows: braces(repeated(rows)),
    "repeated lists": lambda rows: str(repeated(rows)),
    "repeated and packed": lambda rows: lines(repeated(rows), "", between=" "),
}
"""Each writes rows x, y, z, w."""
