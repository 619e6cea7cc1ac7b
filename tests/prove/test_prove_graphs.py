"""Certificates about a graph, in a bundle that holds nothing else."""

from itertools import combinations
from pathlib import Path

import pytest
from coq_kit import altered, bundle_of, load

from sbc import prove

MUST_PASS = Path(__file__).parents[1] / "checker" / "must-pass"
MUST_FAIL = MUST_PASS.with_name("must-fail")


def on_host(name, host, **changes):
    return load(MUST_PASS / f"{name}.json") | {"host": host} | changes


@pytest.mark.xdist_group("coq")
def test_each_theorem_names_its_graph_and_its_start(cli, program, hundred, tmp_path):
    program("coqc", "rocq")
    edges = [[v, u] for u, v in combinations(range(4), 2)]
    cube = load(hundred / "cubes/sbc-020.json")
    blocks = [[20 * part + x for part in range(3) for x in block] for block in cube["blocks"]]
    gluing = cube | {"kind": "gluing", "host": "K(20,20,20)", "blocks": blocks}
    shifted = [[0, 1, 2, 1000], [0, 1, 3, 1001], [0, 2, 3, 1002], [1, 2, 3, 1004]]
    path_of_two = [[[0, 2], [0, 2], [1, 2]], [[1, 2], [0, 2], [1, 2]]]
    theorems = {
        "exists W, Delta 0 (Knnn 2) W": on_host("multigraph-k222", "K(2,2,2)"),
        "exists W, Delta 0 (complete 5) W": on_host("multigraph-sbts-5-unsorted", "K5"),
        "exists W, Delta 1 (multipartite [1;1;1;1]) W": on_host(
            "multigraph-k4-from-1", "K(1,1,1,1)"
        ),
        "exists W, Delta 1 (with_edges [(0,1);(0,2);(0,3);(1,2);(1,3);(2,3)]%N) W": on_host(
            "multigraph-k4-from-1", edges
        ),
        "exists W, Delta (N.to_nat 2001%N) (complete 4) W": on_host(
            "multigraph-k4-from-1", "K4", start=2001, weights=shifted
        ),
        "exists W, Delta 0 (Knnn 20) W": gluing,
        "~ exists W, Delta 0 (K3xK 3) W": on_host("refutation-k3xk3", "K3xK3"),
        "~ exists W, Delta 0 (multipartite [2;1]) W": on_host(
            "refutation-sbc-1", "K(2,1)", witnesses=path_of_two
        ),
    }
    files = {f"{number}.json": content for number, content in enumerate(theorems.values())}
    files["large.json"] = on_host("refutation-sbc-1", "K(40,40)")

    status, out, _ = cli("prove", bundle_of(tmp_path, files))
    lines = out.splitlines()
    assert status == 0
    assert [line.split(" : ")[1] for line in lines[:8]] == list(theorems)
    assert "  large.json: its 1600 edges are over the limit of 500" in lines
    assert "accept these 8 theorems" in out


def test_such_a_bundle_is_spared_the_general_theorems(tmp_path):
    files = {"a.json": load(MUST_PASS / "multigraph-k222.json")}
    assert not {"Theorems.v", "Cubes.v"} & set(prove.project(bundle_of(tmp_path, files)))
    files["cube.json"] = load(MUST_PASS / "cube-2-explicit.json")
    assert {"Theorems.v", "Cubes.v"} <= set(prove.project(bundle_of(tmp_path, files)))


@pytest.mark.parametrize(
    ("name", "reason"),
    [
        ("host-loop", "a loop or a repeated edge"),
        ("host-edge-twice", "a loop or a repeated edge"),
        ("host-empty-list", "no edges"),
        ("host-negative-vertex", "negative number"),
        ("multigraph-negative-start", "negative number"),
        ("gluing-short-block", "has no place for"),
        ("gluing-unknown-gadget", "not listed"),
        ("gluing-without-blocks", "do not cover"),
    ],
)
def test_what_describes_no_weighted_graph_is_named(name, reason):
    path = MUST_FAIL / f"{name}.json"
    with pytest.raises(prove.Failure, match=reason) as raised:
        prove.project(path)
    assert (raised.value.where, raised.value.status) == (str(path), 1)


@pytest.mark.parametrize("host", ["K(2)", "K(2,0)", "K(2,2,2) W. Axiom a : False", "K4\n", 4])
def test_an_unknown_host_never_reaches_coq(tmp_path, host):
    source = MUST_PASS / "multigraph-k222.json"
    with pytest.raises(prove.Failure) as raised:
        prove.project(altered(source, tmp_path / "odd.json", ["host"], lambda _: host))
    assert raised.value.status == 2


@pytest.mark.xdist_group("coq")
def test_a_gadget_on_any_graph_and_a_false_one(program, tmp_path):
    program("coqc", "rocq")
    true = load(MUST_PASS / "gadget-on-listed-edges.json")
    short = true["gadget"] | {"decomposition": true["gadget"]["decomposition"][1:]}
    build = tmp_path / "build"
    proof = prove.prove(bundle_of(tmp_path / "true", {"g.json": true}), build)
    assert proof.certificates["g.json"].type.startswith("has_gadget (with_edges [")
    proof = prove.prove(bundle_of(tmp_path / "false", {"g.json": true | {"gadget": short}}), build)
    assert (proof.exit_status, proof.failure.where.endswith("g.json")) == (1, True)
