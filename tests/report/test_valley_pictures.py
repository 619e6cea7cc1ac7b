"""The pictures of the three orderings and of the table show the numbers of the certificate."""

from xml.etree import ElementTree

import msgspec
import pytest

import sbc
from proofs.hypercubes.valley import valley
from sbc.checker import schema
from sbc.report.book import contents
from sbc.report.book.valley import can_be_drawn, orderings_picture, table_caption, table_picture

SIZES = [(9, 3), (9, 5), (11, 3), (11, 5)]


def certificate(d, n):
    return msgspec.convert(sbc.certify(valley(d, n)).to_dict(), schema.Valley)


def lines_of(picture):
    """The texts at each height, from the top, each line from the left."""
    texts = list(ElementTree.fromstring(picture).iter("text"))
    texts.sort(key=lambda text: float(text.get("x")))
    heights = sorted({float(text.get("y")) for text in texts})
    return [[t.text.replace("−", "-") for t in texts if float(t.get("y")) == y] for y in heights]


def value(terms):
    level, sign, centre = terms.split()
    return int(level) + int(sign + centre)


def test_the_orderings_and_the_centres():
    _, scale, *lines = lines_of(orderings_picture(certificate(9, 3)))
    assert scale == [str(place) for place in range(-4, 5)]
    assert [line for line in lines if len(line) == 3] == [[*"012"], [*"120"], [*"201"], [*"012"]]
    assert lines[-4:] == [
        ["first", "-3", "0", "3"],
        ["second", "3", "-3", "0"],
        ["third", "0", "3", "-3"],
        ["total", "0", "0", "0"],
    ]


@pytest.mark.parametrize(("d", "n"), SIZES)
def test_the_terms_in_the_table_make_up_its_entries(d, n):
    file = certificate(d, n)
    rows = [line for line in lines_of(table_picture(file)) if len(line) == n + 2 and " " in line[1]]
    assert [list(map(value, row[1:-1])) for row in rows] == valley(d, n).table.tolist()
    assert [(row[0], row[-1]) for row in rows] == [(str(k), "0") for k in range(len(file.tiles))]
    assert ("shaded" in table_caption(file)) == ("these cancel" in table_picture(file)) == (n > 3)


@pytest.mark.parametrize("draw", [orderings_picture, table_picture])
@pytest.mark.parametrize(("d", "n"), SIZES)
def test_all_is_in_view(draw, d, n):
    svg = ElementTree.fromstring(draw(certificate(d, n)))
    *_, width, height = map(float, svg.get("viewBox").split())
    boxes = [[float(r.get(key)) for key in ("x", "y", "width", "height")] for r in svg.iter("rect")]
    assert all(0 <= x <= width - w and 0 <= y <= height - h for x, y, w, h in boxes)
    assert max(float(text.get("y")) for text in svg.iter("text")) < height


def test_only_the_columns_of_the_chapter_are_drawn():
    file = certificate(9, 5)
    assert can_be_drawn(file) and not can_be_drawn(certificate(13, 3))
    file.columns[1].ordering.reverse()
    file.columns[2].ordering.reverse()
    assert sbc.checker.check_bytes("file", msgspec.json.encode(file)).ok
    assert not can_be_drawn(file)


def test_a_book_draws_a_valley_only_if_its_bundle_has_one(hundred_report, with_open_cells):
    assert contents.drawn(hundred_report).valley == certificate(11, 5)
    assert contents.drawn(sbc.check(with_open_cells)).valley is None
