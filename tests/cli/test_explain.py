"""`sbc explain` and `sbc errata`."""

import re

import networkx as nx
import pytest

import sbc
from proofs import errata, order_11, theorem
from sbc.report.dependencies import citation_graph


def test_the_tree_names_the_files_that_the_checker_followed(hundred_report):
    graph = citation_graph(hundred_report)
    for row in hundred_report.rows:
        text = sbc.explain(row.n)
        assert text.startswith(f"SBC({row.n}): {row.case} ")
        named = set(re.findall(r"\S+\.json", text))
        assert named == {row.certificate, *nx.descendants(graph, row.certificate)}


@pytest.mark.parametrize("order", ["10^30+57", str(10**30 + 57), "10**999 - 1"])
def test_an_enormous_order_builds_no_cube(cli, monkeypatch, order):
    monkeypatch.setattr(theorem, "cube", None)
    status, out, _ = cli("explain", order)
    assert status == 0 and "base design" in out

    n = int(re.match(r"SBC\((\d+)\)", out)[1])
    counts = re.findall(r"^.-- (\d+) x gadget (K\(|K3xK)(\d)", out, re.MULTILINE)
    lines = sum(int(c) * 3 * int(g) * (int(g) - (kind == "K3xK")) for c, kind, g in counts)
    assert lines == 3 * n * n


@pytest.mark.parametrize(
    ("n", "other"),
    [
        (24, "Also covered by product [Lemma 2.1], from an SBC(2) and m = 12"),
        (49, "from an SBC(7) and m = 7"),
        (10007 * 10009, "the order is composite"),
        (4, "only in a circle"),
        (47, "No other case"),
        (10**30 + 57, "No other case"),
    ],
)
def test_other_cases_are_named(n, other):
    assert other in sbc.explain(n)


@pytest.mark.parametrize(("order", "status"), [("1", 1), ("-3", 2), ("x", 2), ("9^9999999999", 2)])
def test_bad_orders(cli, order, status):
    result = cli("explain", order)
    assert (result.status, result.out, result.err.count("\n")) == (status, "", 1)


def test_the_errata_are_checked_not_recited(cli, monkeypatch):
    status, out, _ = cli("errata")
    assert status == 0 and "9 January 2021" in " ".join(out.split())
    assert re.findall(r"^(\d)\. ", out, re.MULTILINE) == list("1234567")
    assert sum(bool(erratum.holds) for erratum in errata.errata()) == 4

    monkeypatch.setattr(order_11, "as_printed", order_11.cube)
    status, out, _ = cli("errata")
    assert status == 1 and "ACCEPTED" in out
