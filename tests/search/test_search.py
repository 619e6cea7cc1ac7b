"""`sbc search`: its four outcomes, and a checked certificate for each of the first two."""

import json
import math
import signal
import subprocess
import sys
import threading
from itertools import combinations

import networkx as nx
import pytest

import sbc
from sbc.cli import main
from sbc.objects import Gadget, Host, Multigraph
from sbc.search import cp_sat, solve
from sbc.search.problem import Problem
from sbc.search.projections import Projections

APPENDIX = ["K(3,3,3)", "K(5,5,5)", "K3xK4", "K3xK5", "K3xK6", "J3", "J4"]


def verified_claim(outcome):
    report = sbc.check(sbc.certify(outcome.witness))
    assert report.ok, report.problems
    (claim,) = report.claims
    return claim


@pytest.mark.parametrize("name", [*APPENDIX, "K(2,2,2)", "K7"])
def test_a_gadget_is_found_afresh(name):
    outcome = sbc.find_multigraph(name)
    assert outcome.status == "found"
    assert outcome.witness.source == "supplied"
    assert verified_claim(outcome).startswith(f"{name} has a gadget")


def test_a_host_with_no_decomposition_gives_a_multigraph():
    outcome = sbc.find_multigraph("K6")
    assert type(outcome.witness) is Multigraph
    assert "no triangle decomposition" in outcome.reason
    assert verified_claim(outcome) == "Delta_0(K6) is not empty"


def test_the_one_edge_in_no_triangle_takes_the_sum_zero():
    outcome = sbc.find_multigraph(nx.lollipop_graph(4, 1))
    assert outcome.witness.edge_sums()[3, 4] == 0
    assert verified_claim(outcome) == "Delta_0(G[5 vertices, 7 edges]) is not empty"


@pytest.mark.parametrize(
    ("name", "start"),
    [("K4", 1), ("J3", 10**6), ("J3", 10**6 + 1), ("K5", 3 * 10**14), ("K7", 2**53 - 21)],
)
def test_any_start_that_a_certificate_can_hold(name, start):
    assert verified_claim(sbc.find_multigraph(name, start)) == f"Delta_{start}({name}) is not empty"


def test_the_seed_fixes_the_result():
    first, again, other = (sbc.find_multigraph("J4", seed=seed) for seed in (-5, -5, 10**30))
    assert isinstance(first.witness, Gadget)
    assert first == again != other


@pytest.mark.parametrize("graph", ["K3xK3", "K4", "K(1,1,1)", nx.cycle_graph(5)], ids=str)
def test_refuted(graph):
    outcome = sbc.find_multigraph(graph)
    assert outcome.status == "refuted"
    assert verified_claim(outcome).endswith("is empty")


@pytest.mark.parametrize(
    ("graph", "start", "reason"),
    [
        ("K2", 1, "no triangle"),
        (nx.lollipop_graph(4, 1), 3, "no triangle"),
        ("K3xK3", 10**9, "the same triangles"),
        ("K5", 1, "multiple of 3"),
        (nx.wheel_graph(7), 20, "CP-SAT"),  # the spokes total twice the rim: too much
    ],
    ids=str,
)
def test_infeasible(graph, start, reason):
    outcome = sbc.find_multigraph(graph, start)
    assert (outcome.status, outcome.witness) == ("infeasible", None)
    assert reason in outcome.reason


def test_a_failure_to_shift_settles_nothing():
    assert sbc.find_multigraph(nx.wheel_graph(7), 10**9).status == "unknown"


def test_the_solver_alone_finds_a_member(monkeypatch):
    monkeypatch.setattr(Projections, "search", lambda *_: None)
    assert verified_claim(sbc.find_multigraph("K5")) == "Delta_0(K5) is not empty"


def test_wrong_weights_are_never_called_found(monkeypatch):
    monkeypatch.setattr(Projections, "search", lambda *_: [1] * 10)
    with pytest.raises(sbc.SbcError, match="wrong edge sums"):
        sbc.find_multigraph("K5")


def test_a_wrong_decomposition_is_never_called_found(monkeypatch):
    monkeypatch.setattr(cp_sat, "cover", lambda *_: cp_sat.Answer([1] * 8))
    with pytest.raises(sbc.SbcError, match="no decomposition"):
        sbc.find_multigraph("K(2,2,2)")


def test_a_member_is_kept_when_time_runs_out_for_the_decomposition(monkeypatch):
    monkeypatch.setattr(cp_sat, "cover", lambda *_: cp_sat.Answer())
    outcome = sbc.find_multigraph("J3")
    assert "time" in outcome.reason
    assert verified_claim(outcome) == "Delta_0(J3) is not empty"


def test_ctrl_c_stops_the_solver():
    timer = threading.Timer(0.3, signal.raise_signal, [signal.SIGINT])
    handler = signal.signal(signal.SIGINT, signal.default_int_handler)
    try:
        with pytest.raises(KeyboardInterrupt):
            timer.start()
            cp_sat.member(Problem(Host.tripartite(8), 0), 0, math.inf, effort=20)
    finally:
        timer.cancel()
        signal.signal(signal.SIGINT, handler)


def test_without_ortools_the_message_says_how_to_install_it(monkeypatch):
    monkeypatch.setitem(sys.modules, "ortools", None)
    with pytest.raises(sbc.InputError, match=r'pip install -e "\.\[search\]"'):
        solve(Host.complete(5), 0, 0, 1)


def test_the_command_loads_without_ortools():
    program = "import sys; sys.modules['ortools'] = None; import sbc.cli.search"
    subprocess.run([sys.executable, "-c", program], check=True)


@pytest.fixture
def search(tmp_path, monkeypatch, capsys):
    """Run the command in an empty folder, for its status, output and errors."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr("sbc.cli.progress_line.SECONDS_IN_LOG", 3600)  # however busy the machine is
    return lambda *arguments: (main(["search", *arguments]), *capsys.readouterr())


@pytest.mark.parametrize(
    ("name", "status", "words"),
    [
        ("J3", 0, "Found and verified: J3 has a gadget, with edge sums 0..20."),
        ("K4", 1, "Refuted and verified: Delta_0(K4) is empty."),
    ],
)
def test_the_command_writes_a_certificate(search, name, status, words):
    assert search(name, "-o", "c.json") == (
        status,
        f"{words}\nWrote the certificate to c.json.\n",
        "",
    )
    assert main(["check", "c.json"]) == 0


@pytest.mark.parametrize(
    ("arguments", "words"),
    [(["K5", "--start", "1"], "Infeasible"), (["K30", "--time-limit", "1e-9"], "Not known")],
)
def test_without_a_witness_an_earlier_file_is_left_alone(search, tmp_path, arguments, words):
    (earlier := tmp_path / "c.json").write_text("earlier")
    status, out, _ = search(*arguments, "-o", "c.json")
    assert status == 1
    assert out.startswith(words)
    assert "verified" not in out
    assert list(tmp_path.iterdir()) == [earlier]
    assert earlier.read_text() == "earlier"


def test_the_command_says_how_it_renumbered(search, tmp_path):
    (tmp_path / "g.txt").write_text("".join(f"{u} {v}\n" for u, v in combinations("edcba", 2)))
    status, out, _ = search("g.txt", "-o", "c.json")
    assert status == 0
    assert "e -> 0, d -> 1, c -> 2, b -> 3, a -> 4" in out
    assert main(["check", "c.json"]) == 0


def test_a_certificate_on_standard_output_stands_alone(search):
    status, out, err = search("K5", "-o", "-")
    assert (status, json.loads(out)["claim"]) == (0, "Delta_0(K5) is not empty")
    assert "verified" in err


def test_nothing_is_written_that_the_checker_rejects(search, tmp_path, monkeypatch):
    monkeypatch.setattr(Projections, "search", lambda *_: [1] * 10)
    monkeypatch.setattr(Problem, "is_solved_by", lambda *_: True)
    assert search("K5", "-o", "c.json")[:2] == (3, "")
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (["K5", "-o", "missing/c.json"], "cannot write"),
        (["K5", "-o", "."], "folder"),
        (["g.txt", "-o", "./g.txt"], "is the graph itself"),
        (["L5", "-o", "c.json"], "names no host"),
        (["missing.txt", "-o", "c.json"], "missing.txt: cannot read"),
        (["K142", "-o", "c.json"], "the limit is 10000 edges"),
        (["K(19,19,19)", "-o", "c.json"], "the limit is 1000 edges"),
        (["K2", "-o", "c.json"], "single edge"),
        (["K5", "-o", "c.json", "--start", "-1"], "at least 0"),
        (["K5", "-o", "c.json", "--start", "1.5"], "whole number"),
        (["K7", "-o", "c.json", "--start", str(2**53 - 20)], "2^53"),
        (["K5", "-o", "c.json", "--time-limit", "nan"], "positive"),
    ],
)
def test_bad_input_is_refused_before_the_search(search, tmp_path, monkeypatch, arguments, words):
    (tmp_path / "g.txt").write_text("0 1\n1 2\n")
    monkeypatch.delattr("sbc.api.find_multigraph")
    status, out, err = search(*arguments)
    assert (status, out, err.count("\n")) == (2, "", 1)
    assert words in err
