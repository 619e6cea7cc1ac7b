"""What a verdict says besides its status: the facts, the graph that is meant, and the fault."""

import json
from itertools import combinations
from typing import get_args

import msgspec
import networkx as nx
import numpy as np
import pytest
from checker_kit import CERTIFICATES, HERE, Bundle, check, content_hash, valid
from msgspec import Struct

from sbc import checker
from sbc.checker import citations, facts, theorems


def shown_by(certificate):
    return check(certificate).verdicts[0].finding.shown


def committed(path):
    return json.loads((CERTIFICATES / path).read_bytes())


@pytest.mark.parametrize("n", [7, 13, 17])
def test_the_papers_marks_are_recognised(n):
    assert facts.PrintedMarks(n) in shown_by(committed(f"cubes/sbc-{n:03}.json"))


def test_other_marks_on_the_papers_design_are_not_the_papers():
    assert shown_by(committed("cubes/sbc-011.json"))[1:] == (facts.CubeOnPrintedDesign(11),)
    cube = committed("cubes/sbc-007.json")
    cube["blocks"] = [[b, c, a] for a, b, c in cube["blocks"]]
    assert shown_by(cube) == (facts.CubeExists(7), facts.CubeOnPrintedDesign(7))


def test_the_printed_sums_are_compared(monkeypatch):
    gadget = committed("gadgets/j3.json")
    assert facts.PrintedSums("J3") in shown_by(gadget)
    monkeypatch.setitem(checker.paper.SUMS, "J3", checker.paper.SUMS["J4"])
    assert shown_by(gadget) == (
        facts.GadgetExists("J3"),
        facts.Member("J3", 0),
        facts.PrintedTable("J3"),
    )


@pytest.mark.parametrize(
    ("given", "graph"),
    [
        ("K(2,2,2,2)", "K(2,2,2,2)"),
        ("K(1,1,1,1)", "K4"),
        ("K4", "K4"),
        ("K3", "K(1,1,1)"),
        ("K(1,2)", "K(1,2)"),
        ([[0, 2], [0, 3], [1, 2], [3, 1]], "K(2,2)"),
        ([[0, 1], [0, 2], [1, 2]], "K(1,1,1)"),
        ([[0, 1], [0, 2]], "K(1,2)"),
        ([[0, 1], [1, 2]], ((0, 1), (1, 2))),
        ([[0, 2], [0, 3], [1, 3], [2, 4], [3, 4]], ((0, 2), (0, 3), (1, 3), (2, 4), (3, 4))),
        ([[0, 2], [0, 3], [2, 3], [1, 4]], ((0, 2), (0, 3), (1, 4), (2, 3))),
        ([[0, 2], [1, 3], [2, 3]], ((0, 2), (1, 3), (2, 3))),  # as many edges as K(3,1)
        ([[0, 2], [1, 2], [1, 3]], ((0, 2), (1, 2), (1, 3))),
        ([[0, 2], [0, 3], [1, 3]], ((0, 2), (0, 3), (1, 3))),
    ],
)
def test_a_graph_is_identified_by_its_edges(given, graph):
    assert checker.hosts.host_of(given, 100).graph == graph


@pytest.mark.parametrize("sizes", [(1, 1), (2, 3), (3, 1, 2), (2, 2, 2, 2), (1, 4, 1, 2)])
def test_the_edges_of_a_multipartite_graph(sizes):
    host = checker.hosts.host_of(f"K({','.join(map(str, sizes))})", sum(sizes))
    edges = sorted(nx.complete_multipartite_graph(*sizes).edges)
    assert (list(host.edges()), host.edge_count) == (edges, len(edges))
    around = range(-1, sum(sizes) + 1)
    assert [(u, v) for u in around for v in around if host.has_edge(u, v)] == edges
    with pytest.raises(checker.errors.Malformed, match="over the limit"):
        checker.hosts.host_of(host.name, sum(sizes) - 1)


def test_a_fact_on_a_listed_graph_shows_the_edges():
    path = facts.NoMember(((0, 1), (1, 2)))
    assert str(path) == "Delta_0(G) is empty, where G has the edges 0-1 1-2"


def test_how_many_sums_an_order_has():
    counts = [theorems.THEOREMS[name].sums[1](7) for name in ("cubes", "triple-systems")]
    assert counts == [147, 21]


def star(edges):
    """No edge of a star lies in a triangle, so any two have equal sums."""
    host = [[0, v] for v in range(1, edges + 1)]
    claim = f"Delta_0(G[{edges + 1} vertices, {edges} edges]) is empty"
    witnesses = [[edge, [0, 1], [0, 2]] for edge in host]
    return valid("refutation-sbts-4") | {"claim": claim, "host": host[::-1], "witnesses": witnesses}


def test_a_listed_graph_is_shown_whole_or_by_its_hash():
    small, large = (check(star(edges)).verdicts[0].finding for edges in (40, 41))
    assert small.where == "G has the edges " + " ".join(f"0-{v}" for v in range(1, 41))
    digest = content_hash(sorted(star(41)["host"]))
    assert (
        large.where
        == f"G has the edges 0-1 0-2 0-3 0-4 0-5 ... (their sorted list has the hash {digest})"
    )
    assert large.in_full == f"{large.claim}, where {large.where}"


def test_a_witness_may_name_the_edge_with_sum_0_itself():
    """However many triangles lie on that edge, none is left."""
    host = [*map(list, combinations(range(6), 2)), [5, 6], [6, 7]]
    witnesses = [[edge, edge, [6, 7] if edge != [6, 7] else [5, 6]] for edge in host]
    claim = "Delta_0(G[8 vertices, 17 edges]) is empty"
    assert check(star(2) | {"claim": claim, "host": host, "witnesses": witnesses}).claims == [claim]


def test_a_long_circle_blames_each_file_once_in_a_short_message():
    ring = {f"f{i}": [f"f{(i + 1) % 3000}"] for i in range(3000)}
    order, circles = citations.cited_first({"above": ["f0"], **ring, "apart": []})
    assert (order[-3:], len(order), circles.keys()) == (["f0", "above", "apart"], 3002, ring.keys())
    assert set(circles.values()) == {" cites ".join([*list(ring)[:8], "...", "f0"])}
    _, circles = citations.cited_first({f"f{i}": [f"f{(i + 1) % 8}"] for i in range(8)})
    assert circles["f7"] == " cites ".join([*list(ring)[:8], "f0"])


@pytest.mark.parametrize(
    ("cites", "blamed"),
    [
        ({"top": ["a"], "a": ["x", "a"], "x": ["y"], "y": []}, ["a"]),
        ({"a": ["b", "a"], "b": ["b"]}, ["b", "a"]),
    ],
)
def test_a_circle_that_is_found_after_a_detour(cites, blamed):
    assert citations.cited_first(cites)[1] == {path: f"{path} cites {path}" for path in blamed}


def test_only_the_files_on_a_circle_are_circular():
    cites = {"a": ["leaf", "b"], "b": ["b", "c", "leaf"], "c": ["d"], "d": ["c"], "leaf": []}
    order, circles = citations.cited_first(cites)
    assert order == ["leaf", "d", "c", "b", "a"]
    assert circles == {"b": "b cites b", "c": "c cites d cites c", "d": "c cites d cites c"}


@pytest.mark.parametrize(
    ("raw", "witness", "foreign"),
    [
        (
            b'{\n"format": "sarvate-beam"\n"version": 1}',
            "not JSON: line 3: expected ',' or '}'",
            False,
        ),
        (b'{\n"format" "sarvate-beam",\n"version": 1}', "not JSON: line 2: expected ':'", False),
        (b'\n{"format":\n "sarvate-beam",\n\n', "cut off at line 3", False),
        (b'{\n"format": "sarv\xe2te",\n"version": 1\n}', "not JSON: line 2: not valid UTF-8", True),
        ('{\r\n\r\n"format": oops}'.encode("utf-16"), "not JSON: line 3: invalid character", True),
    ],
)
def test_bad_json_is_given_a_line(raw, witness, foreign):
    [verdict] = checker.check_bytes("file", raw).verdicts
    assert (verdict.fault.witness, verdict.foreign) == (witness, foreign)


@pytest.mark.parametrize(
    ("claim", "cause"),
    [
        ("a: b", "may not hold U+003A (colon)"),
        ('a "b"', "may not hold U+0022 (quotation mark)"),
        ("a\u00a0b", "may not hold U+00A0 (no-break space)"),
        ("a\tb", "may not hold U+0009 (control character)"),
        ("", "must have 1 to 1,000 characters"),
    ],
)
def test_a_bad_string_is_explained_in_words(claim, cause):
    [verdict] = check(valid("parity") | {"claim": claim}).verdicts
    assert (verdict.fault.witness, verdict.foreign) == (f"a string {cause} - at `$.claim`", False)


@pytest.mark.parametrize(
    ("name", "foreign"),
    [("empty-list", True), ("empty-object", True), ("cube-missing-block", False)],
)
def test_the_verdict_says_whether_a_file_is_ours_at_all(name, foreign):
    assert checker.check_file(HERE / "must-fail" / f"{name}.json").verdicts[0].foreign == foreign
    assert not check(valid("parity")).verdicts[0].foreign


def test_a_listed_file_with_an_ignored_name_is_not_called_missing(tmp_path):
    bundle = Bundle([2])
    bundle.files["x/desktop.ini"] = valid("parity")
    problems = checker.check_bundle(bundle.write(tmp_path)).problems
    assert problems == ["x/desktop.ini: bundle: a bundle ignores files of such a name"]


def test_facts_and_verdicts_cannot_be_changed():
    """Reports keep them in sets."""
    values = [*vars(facts).values(), *vars(checker.verdicts).values()]
    structs = [
        v for v in values if isinstance(v, type) and issubclass(v, Struct) and v is not Struct
    ]
    assert len(structs) > 30
    assert [struct for struct in structs if not struct.__struct_config__.frozen] == []


def test_each_fact_can_travel_between_processes():
    sorts = {value for value in vars(facts).values() if hasattr(value, "__struct_config__")}
    sorts -= {facts.Fact, facts.OnGraph, Struct}
    assert set(get_args(facts.AnyFact)) == sorts
    assert {sort.__struct_config__.tag for sort in get_args(facts.PublicFact)} == {
        *("member", "no-member", "gadget", "cube", "triple-system", "hypercubes", "design", "field")
    }


def test_the_finite_lists_of_the_chapters():
    assert {*range(32, 49), 50, 51, 55, 67} == checker.designs.BASE_ORDERS
    assert checker.labellings.FOUND == ((5, 3), (5, 7), (7, 3), (7, 5), (7, 11))
    assert sorted(checker.cubes.MARKED) == [7, 11, 13, 17]


def test_only_what_a_chapter_lists_is_an_instance_of_it():
    def instance_of(certificate):
        return check(certificate).verdicts[0].finding.instance_of

    assert instance_of(committed("designs/pbd-032.json")) == ("lemma-2.2", "base-designs")
    assert instance_of(
        committed("designs/pbd-004.json") | {"method": {"name": "base-design", "cycles": [4]}}
    ) == ("lemma-2.2",)
    assert instance_of(valid("refutation-sbts-4")) == ("refutations",)
    assert instance_of(star(2)) == ()


def test_a_cube_on_another_printed_design_has_no_chapter_of_its_own():
    """The grid on 9 points, with a mark in each of nine blocks."""
    blocks = committed("designs/printed-09.json")["blocks"]
    assert checker.designs.is_printed(9, blocks)
    gadget = checker.gadgets.check_gadget(
        msgspec.convert(committed("gadgets/j3.json")["gadget"], checker.schema.Gadget), 3
    )
    batch = checker.lines.Batch(gadget, np.array(blocks).T, np.zeros(len(blocks), int))
    assert checker.cubes.design_case(9, blocks, [batch]).reference == "Construction 3.2"


def test_the_papers_marks_in_any_order():
    cube = committed("cubes/sbc-017.json")
    whole = [gadget["host"] for gadget in cube["gadgets"]].index("K(5,5,5)")
    cube["blocks"][cube["placement"].index(whole)].reverse()
    assert facts.PrintedMarks(17) in shown_by(cube)


def test_a_gluing_shows_a_member_from_0():
    [path, *_] = sorted((CERTIFICATES / "gluings").iterdir())
    [fact] = shown_by(committed(path))
    assert (type(fact), fact.start) == (facts.Member, 0)


def test_a_name_with_more_after_it_is_unknown():
    with pytest.raises(checker.errors.Malformed, match="unknown host"):
        checker.hosts.host_of("K(2,3)x", 100)
