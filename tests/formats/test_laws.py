"""The three laws of the readers, each tried on every form with seeded choices.

1. A line that has the shape of the data is never dropped.
2. Titles, dates and comments do not change the result.
3. A file is called false only if all of it was understood.
"""

import random

import networkx as nx
import numpy as np
import pytest
import spellings
from spellings import as_bytes, braces, incidence, lines
from test_round_trips import dense, shuffled_cube, shuffled_design
from typed_files import OVER_5_5

import sbc
from sbc.errors import InputError
from sbc.formats.cubes.reader import find_cube
from sbc.formats.designs.reader import find_design
from sbc.formats.graphs.reader import find_graph
from sbc.formats.source import Source
from sbc.formats.triples.reader import find_triple_system


def cube_in(data):
    found = find_cube(data)
    return found, dense(found.content).tolist()


def design_in(data):
    found = find_design(data)
    return found, sorted(map(sorted, found.content.named()))


def triples_in(data):
    found = find_triple_system(data)
    return found, found.content.sums.data.tolist()


def result(kind, text):
    """What the file is read as: "true" or "false" with its content, or "refused"."""
    try:
        if kind == "graph":
            edges = find_graph(Source.of(as_bytes(text))).graph.edges
            return "true", sorted(sorted(map(str, edge)) for edge in edges)
        read = {"cube": cube_in, "design": design_in, "triples": triples_in}[kind]
        found, content = read(as_bytes(text))
    except InputError as error:
        return "refused", str(error)
    if found.doubt:
        return "refused", found.doubt
    return "false" if found.content.fault else "true", content


def sample(kind, rng):
    if kind == "cube":
        return shuffled_cube(rng, 3)
    if kind == "design":
        return shuffled_design(rng, 13, "projective-plane")
    if kind == "triples":
        return sbc.build_triple_system(rng.choice([5, 6, 7])).weights.tolist()
    graph = nx.complete_graph(6)
    graph.remove_edges_from(rng.sample(list(graph.edges), 2))
    return graph


WRITERS = {
    "cube": spellings.CUBES | spellings.ANY_DIMENSION,
    "design": spellings.ONE_SIZE | spellings.ANY_SIZES,
    "triples": spellings.TRIPLE_SYSTEMS,
    "graph": spellings.GRAPHS,
}
FORMS = [(kind, form) for kind in WRITERS for form in WRITERS[kind] if "np" not in form]


def written(kind, form, rng):
    return as_bytes(WRITERS[kind][form](sample(kind, rng))).decode().rstrip("\n")


FANO = [[(x + g) % 7 for x in (0, 1, 3)] for g in range(7)]
K4 = lines(nx.complete_graph(4).edges)


# The first law.

AWKWARD_NAMES = [
    "#8",
    "# eight",
    "mod 7",
    "Team #8",
    "% share",
    "// old",
    "Kay; captain",
    "Kay, captain",
    "Kay\tcaptain",
    "Kay | captain",
    "Anne Marie of the Second Table",
    "2025-06-11",
    "PBD(7)",
    "Day 1",
]


@pytest.mark.parametrize("name", AWKWARD_NAMES)
@pytest.mark.parametrize("separator", [",", ";", "\t", " "])
def test_no_row_of_an_incidence_matrix_is_lost_for_its_name(name, separator):
    """A design less a point is still a design, so the loss would pass for a success."""
    rng = random.Random(name + separator)
    matrix = incidence(shuffled_design(rng, 13, "projective-plane"))
    for x in (0, rng.randrange(1, 12), 12):
        yes, no = rng.choice([("1", "0"), ("x", "." if separator == " " else "")])
        names = [f"P{y}" for y in range(13)]
        names[x] = f'"{name}"' if separator in name and separator != " " else name
        rows = [
            [p, *(yes if bit else no for bit in row)] for p, row in zip(names, matrix, strict=True)
        ]
        header = [["point", *(f"B{j}" for j in range(13))]] * rng.randrange(2)
        verdict, blocks = result("design", lines(header + rows, separator))
        if separator in ",;" or verdict != "refused":
            assert verdict == "true", blocks
            assert len({point for block in blocks for point in block}) == 13


@pytest.mark.parametrize("name", ["Kay;captain", "Kay; captain", "Kay, A.", "Kay|captain"])
@pytest.mark.parametrize("x", [0, 3, 6])
def test_between_spaces_a_name_may_hold_another_separator(name, x):
    rows = [[name if y == x else f"P{y}", *row] for y, row in enumerate(incidence(FANO))]
    assert result("design", lines(rows))[0] == "true"
    assert result("design", lines(rows)) == result("design", lines(rows, "\t"))


@pytest.mark.parametrize("pattern", ["N = %s", "inf: %s", "%s (added by hand)", "l%s"])
@pytest.mark.parametrize("x", [0, 12])
def test_no_row_of_packed_bits_is_lost_for_what_stands_beside_it(pattern, x):
    rows = lines(incidence(sample("design", random.Random(x))), "").split("\n")
    rows[x] = pattern % rows[x]
    verdict, blocks = result("design", "\n".join(rows))
    assert verdict == "refused" or len({point for block in blocks for point in block}) == 13


@pytest.mark.parametrize("line", ["extra: 0 1 2", "0 1 2 (new)", "Block 8 is 0 1 2", "0-1-2"])
def test_no_block_is_lost_for_its_notation(line):
    verdict, why = result("design", f"{braces(FANO, chr(10))}\n{line}")
    assert (verdict, "line 8" in why) == ("refused", True)


def test_no_triple_is_lost_in_a_sentence():
    rows = sbc.build_triple_system(5).weights.tolist()
    verdict, why = result("triples", lines(rows) + "\nplus two more copies of {0,1,3}")
    assert (verdict, "line 6" in why) == ("refused", True)


def test_a_point_may_have_a_name_like_a_comment():
    names = ["#1", "Ann", "Bob", "Cy", "Dee", "Eve", "Fay"]
    blocks = [[names[x] for x in block] for block in FANO]
    assert result("design", lines(blocks, ",")) == ("true", sorted(map(sorted, blocks)))
    system = sbc.build_triple_system(7).weights.tolist()
    rows = [[*(names[x] for x in triple), weight] for *triple, weight in system]
    assert result("triples", lines(rows, ","))[0] == "true"


def test_what_looks_like_a_caption_or_a_date_may_be_data():
    assert len(result("graph", "Table 1\nTable 2\n1 2\n2 3\n1 3")[1]) == 5
    assert len(result("graph", "Table 1\nAnna 1\nAnna 2\n1 2")[1]) == 4
    assert "several graphs" in result("graph", f"Graph 1\n{K4}\nGraph 2\n4 5")[1]
    entries = sbc.build_cube(2).to_numpy().reshape(8, 1).tolist()
    assert result("cube", lines(entries))[0] == "true"
    assert result("cube", lines([*entries, [20250611]]))[0] == "refused"
    dated = [[20250601 + x for x in block] for block in FANO]
    assert result("design", lines([*dated, [20250611]]))[0] != "true"


@pytest.mark.parametrize(("kind", "form"), FORMS)
def test_a_line_of_data_that_comes_again_is_noticed(kind, form):
    rng = random.Random(f"again {form}")
    text = written(kind, form, rng)
    rows = text.split("\n")
    data = [row for row in rows[len(rows) // 2 :] if sum(map(str.isdigit, row)) > 1]
    data = [row for row in data if row not in [r.text for r in Source.of_text(text).headings]]
    if data and not form.startswith(("gexf", "graphml", "gml", "pajek", "graph6", "sparse6")):
        again = rng.choice(data)
        assert result(kind, f"{text}\n{again}") != result(kind, text)


@pytest.mark.parametrize("name", ["#a", "Lonely", "New Haven", "**St. Jean-de-Luz**", "a\tb"])
def test_no_edge_is_lost_for_the_name_of_its_vertex(name):
    edges = [["Rome", "Oslo"], ["Oslo", "Bern"], ["Bern", "Rome"], ["Rome", "Riga"]]
    for place in range(5):
        rows = [*edges[:place], [name, "Oslo"], *edges[place:]]
        assert result("graph", lines(rows, ",")) == result("graph", str(rows).replace("\\t", " "))
        assert len(result("graph", lines(rows, ","))[1]) == 5


# The second law.

TITLES = [
    "A cube whose line sums are consecutive",
    "Lines and points of the plane",
    "points and blocks",
    "Blocks (mod 7)",
    "Not a difference family in Z_13",
    "A PBD(13, {4}) with block sizes {4, 5}",
    "K = {4}",
    "2-(13,4,1) design",
    "SBH(4, 2)",
    "SBHC(4, 14\n) (underlying graph K3 × K4; see [2])",
    "Table 1: results :)",
    "Notes\n=====\n\nThe first attempt failed, but the second attempt worked.",
    "Generated by search.py, seed 42",
    "3 x 3 x 3",
    "2025-06-11",
    "2025-06-30 09:15",
    "11.06.2025",
    "11-Jun-2025",
    "09:15",
    "No. 1",
    "- 7 -",
    "1/2",
    "Sums: 0, 1, ..., 26",
    "Parameters: (13, 4, 1)",
    "Line sums: 0, 1, ..., 26",
    "11 June 2025",
    "Mon Jun 30 09:15:00 UTC 2025",
]
COMMENTS = ["# mod 7", "% 2025-06-11", "// SBH(4, 2)", "# 1 2 3", "# see (1]", "#i,j,k,value"]


@pytest.mark.parametrize(("kind", "form"), FORMS)
def test_titles_dates_and_comments_change_nothing(kind, form):
    rng = random.Random(f"titles {form}")
    text = written(kind, form, rng)
    expected = result(kind, text)
    assert expected[0] == "true"
    title, remark = rng.sample(TITLES, 2)
    assert result(kind, title + rng.choice(["\n", "\n\n"]) + text) == expected
    assert result(kind, f"{text}\n\n{remark}") == expected
    rows = text.split("\n")
    rows.insert(rng.randrange(len(rows) + 1), "% mod 7" if "\\" in text else rng.choice(COMMENTS))
    assert result(kind, "\n".join(rows)) == expected


@pytest.mark.parametrize("title", TITLES)
def test_a_false_file_stays_false_under_a_title(title):
    rng = random.Random(title)
    cube, blocks = sample("cube", rng), sample("design", rng)
    cube[1, 1, 1] += 1
    blocks[5][0] = next(x for x in range(13) if x not in blocks[5])
    for kind, text in (("cube", lines(np.vstack(cube))), ("design", lines(incidence(blocks)))):
        assert result(kind, text)[0] == "false"
        assert result(kind, f"{title}\n{text}") == result(kind, text)


@pytest.mark.parametrize("title", ["Graph 1", "Example 3", "20250611"])
def test_a_caption_or_a_compact_date_changes_nothing(title):
    cube = lines(np.vstack(sbc.build_cube(3).to_numpy()))
    designs = [("design", lines(FANO)), ("design", lines(incidence(FANO)))]
    for kind, text in [("graph", K4), ("cube", cube), *designs]:
        assert result(kind, text)[0] == "true"
        assert result(kind, f"{title}\n{text}") == result(kind, text)


def test_numbered_names_of_columns_are_no_block():
    blocks = lines(
        [[["Ann", "Bob", "Cy", "Dee", "Eve", "Fay", "Gus"][x] for x in one] for one in FANO], ","
    )
    assert result("design", blocks)[0] == "true"
    assert result("design", f"Player 1,Player 2,Player 3\n{blocks}") == result("design", blocks)


# The third law.


@pytest.mark.parametrize(
    "rows",
    [
        [[3, *block] for block in FANO],
        [[*block, -1] for block in FANO],
        [[i // 3 + 1, *block] for i, block in enumerate(FANO)],
        [*FANO[:6], [*FANO[6], "(line at infinity)"]],
        [["week", "group", "player"], *([i // 3, i % 3, x] for i in range(7) for x in FANO[i])],
    ],
    ids=["sizes", "end marks", "classes", "a note", "weeks"],
)
def test_a_field_that_is_no_point_makes_no_design_false(rows):
    assert result("design", lines(rows))[0] == "refused"


@pytest.mark.parametrize("write", [lines, braces])
def test_under_a_modulus_a_list_is_false_only_if_it_is_too_long_for_base_blocks(write):
    for blocks in ([*FANO[:6], [6, 0, 3]], FANO[:6]):
        expected = "false", sorted(sorted(map(str, block)) for block in blocks)
        assert result("design", f"Blocks (mod 7)\n{write(blocks)}") == expected
    text = f"Blocks (mod 7)\n{write(FANO[:4])}"
    verdict, why = result("design", text)
    assert verdict == "refused"
    assert "line 1" in why
    found = find_design(text.encode(), form="blocks")
    assert found.content.fault
    assert not found.doubt


@pytest.mark.parametrize("line", ["and so on ...", "etc.", "And so forth"])
def test_and_so_on_stops_all_but_a_whole_object(line):
    rows = np.vstack(sbc.build_cube(3).to_numpy()).tolist()
    for kind, whole in (("cube", rows), ("design", FANO)):
        for write in (lines, spellings.r_print):
            assert result(kind, f"{write(whole)}\n{line}") == result(kind, lines(whole))
            for part in (whole[:1], whole[:-1], [*whole[:-1], [0, 1, 2]]):
                verdict, why = result(kind, f"{write(part)}\n{line}")
                assert verdict == "refused"
                assert "left out" in why
    assert "left out" in result("graph", f"{K4}\n{line}")[1]
    assert result("design", lines(incidence(FANO)[:6]))[0] == "true"
    assert "left out" in result("design", f"{lines(incidence(FANO)[:6])}\n{line}")[1]


ODD_LINES = ["K = {4}", "b[1] = 4", "Z_5 x Z_5", "seed 12345 678", "42", "2025 06 11", "=> 13 13"]


@pytest.mark.parametrize(("kind", "form"), [pair for pair in FORMS if pair[0] != "graph"])
def test_a_line_that_is_not_understood_makes_no_true_file_false(kind, form):
    rng = random.Random(f"odd {form}")
    text = written(kind, form, rng)
    for line in rng.sample(ODD_LINES, 2):
        assert result(kind, f"{line}\n{text}")[0] != "false"
        assert result(kind, f"{text}\n{line}")[0] != "false"


LABELS = ["b[%d] = ", "B(%d) := ", "[%d] ", "<%d> ", "#%d: ", "Block #%d ", "%d -> ", "L%d - "]


@pytest.mark.parametrize("label", LABELS)
@pytest.mark.parametrize("write", [lines, braces])
def test_no_label_makes_a_true_design_false(label, write):
    blocks = sbc.build_design(13, "projective-plane").blocks
    text = "\n".join(label % i + write([block]) for i, block in enumerate(blocks, 1))
    assert result("design", text) == result("design", lines(blocks))


@pytest.mark.parametrize(
    "title", ["Z_5 x Z_5", "G = Z5×Z5", "Z_5^2", "over GF(25)", "Take all translates", "EA(25)"]
)
def test_base_blocks_under_the_name_of_a_group_are_never_false(title):
    family = braces([[f"{x}{y}" for x, y in block] for block in OVER_5_5])
    verdict, blocks = result("design", f"{title}\n{family}")
    assert (verdict, len(blocks)) == ("true", 50) or "line 1" in blocks
