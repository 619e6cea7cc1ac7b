"""The numbers in Paper.v are those of the chapters. This needs no Coq."""

import ast
import json
import re
from itertools import product
from pathlib import Path

import pytest

from proofs import exceptions, order_6, order_7, order_11, order_13, order_17, sbts
from proofs.gadgets import printed_tables
from proofs.latin_squares import cyclic_square
from proofs.steiner_triple_systems import grid
from sbc.prove import sources

SUMS = json.loads((Path(__file__).parents[1] / "proofs" / "printed-sums.json").read_text())
TABLES = {
    "K(2,2,2)": "cube_table_2",
    "K(3,3,3)": "cube_table_3",
    "K(5,5,5)": "cube_table_5",
    "K3xK4": "holey_table_4",
    "K3xK5": "holey_table_5",
    "K3xK6": "holey_table_6",
    "J3": "j_table_3",
    "J4": "j_table_4",
}


def body(name):
    return re.search(rf"Definition {name} :[^=]*:=(.*?)\.\n", sources.chapters()["Paper"], re.S)[1]


def value(text):
    """A list of Coq's as one of Python's. A blank is None, and an underlined x is (x,)."""
    text = re.sub(r"\bu (\d+)", r"(\1,)", text).replace("__", "None").replace(";", ",")
    return ast.literal_eval(text.strip())


def marked_blocks(text, first=0):
    """The points and the marks of each block, counted from 0."""
    return [
        (
            [(point[0] if isinstance(point, tuple) else point) - first for point in block],
            [point[0] - first for point in block if isinstance(point, tuple)],
        )
        for block in value(text)
    ]


def as_lists(design):
    return [(list(block), list(marks)) for block, marks in design]


def test_every_table_is_there():
    assert set(TABLES) == set(printed_tables()) == {*SUMS, "K(2,2,2)"}


@pytest.mark.parametrize("host", TABLES)
def test_a_table_has_the_chapter_s_entries(host):
    table = value(body(TABLES[host]))
    cells = product(range(len(table[-1])), repeat=3)
    entries = {(i, j, k): table[i][j][k] for i, j, k in cells if table[i][j][k] is not None}
    assert entries == printed_tables()[host]


@pytest.mark.parametrize("host", SUMS)
def test_a_table_has_the_printed_sums(host):
    *layers, pillars = value(body(TABLES[host]))
    rows = [[row[-1] for row in layer[:-1]] for layer in layers]
    columns = [layer[-1] for layer in layers]
    assert {"rows": rows, "columns": columns, "pillars": pillars} == SUMS[host]


@pytest.mark.parametrize(
    ("name", "design"),
    [
        ("marks_11", lambda: order_11.PRINTED),
        ("corrected_marks_11", order_11.marked),
        ("marks_17", order_17.marked),
    ],
)
def test_a_design_counted_from_1_has_the_chapter_s_marks(name, design):
    shift, listed = body(name).split(maxsplit=1)
    assert shift == "less_one"
    assert marked_blocks(listed, first=1) == as_lists(design())


def test_the_cyclic_designs_have_the_chapters_marks():
    assert marked_blocks(body("marks_7")) == as_lists(order_7.marked())
    rule = re.fullmatch(
        r"\s*map \(fun x => (\[.*\]) : marked_block\) \(seq 0 13\)", body("marks_13")
    )
    blocks = [
        re.sub(r"\(x \+ (\d+)\) mod 13|x", lambda d, x=x: str((x + int(d[1] or 0)) % 13), rule[1])
        for x in range(13)
    ]
    assert marked_blocks(f"[{';'.join(blocks)}]") == as_lists(order_13.marked())


def test_the_small_objects_are_the_chapters():
    assert value(body("printed_exceptions")) == list(exceptions.PRINTED)
    assert dict(value(body("multiplicities_5"))) == sbts.PRINTED
    assert value(body("square_3")) == (cyclic_square(3) + 1).tolist()
    assert sorted(value(body("grid_lines"))) == sorted(map(sorted, grid().blocks))


def test_the_copies_in_the_sbc_6_are_shifted_as_in_the_chapter():
    six = order_6.illustration().to_numpy()
    first, second = six[:2, :2, :2], six[:2, 2:4, 2:4]
    assert first.tolist() == value(body("cube_table_2"))
    assert ((second - first) / 12).tolist() == value(body("ones_table_2"))
