"""Which statements a graph of the book shows, and where."""

from itertools import pairwise

from hypothesis import given
from hypothesis import strategies as st

from sbc.report.book.graphs import Graphs

NAMES = ["theorem", "designs", "gluing", "planes", "fields", "aside"]
GRAPHS = Graphs(
    NAMES,
    rests_on={"theorem": ["designs", "gluing"], "planes": ["fields"], "aside": ["gluing"]},
    made_from={"designs": ["planes"]},
)


def test_a_chapter_shows_just_its_own_ancestors():
    assert set(GRAPHS.of_chapter("theorem").centres) == set(NAMES) - {"aside"}
    assert set(GRAPHS.of_chapter("aside").centres) == {"aside", "gluing"}
    assert GRAPHS.of_chapter("fields") is None


def test_the_two_sorts_of_arrow_are_kept_apart():
    drawing = GRAPHS.of_part(NAMES)
    assert (len(drawing.rests_on), len(drawing.made_from)) == (4, 1)
    y = {name: centre[1] for name, centre in drawing.centres.items()}
    assert y["theorem"] < y["designs"] and y["planes"] < y["fields"] < y["designs"]


def test_a_statement_is_not_above_the_ancestors_of_its_source():
    graphs = Graphs("abcd", rests_on={"b": "c", "c": "d"}, made_from={"a": "b"})
    y = {name: centre[1] for name, centre in graphs.of_chapter("a").centres.items()}
    assert y["b"] < y["c"] < y["d"] <= y["a"]


arrows = st.dictionaries(st.sampled_from(NAMES), st.sets(st.sampled_from(NAMES), max_size=3))


@given(arrows, arrows)
def test_any_arrows_give_a_drawing_whose_boxes_do_not_overlap(rests_on, made_from):
    drawing = Graphs(NAMES, rests_on, made_from).of_part(NAMES)
    assert list(drawing.centres) == NAMES
    places = sorted((y, x) for x, y in drawing.centres.values())
    assert all(y0 < y1 or x1 - x0 >= 132 for (y0, x0), (y1, x1) in pairwise(places))
