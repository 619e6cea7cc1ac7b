"""Hill-climbing: which hosts get it, what it finds, and what it leaves to the other methods."""

import math
import sys
import time
from collections import Counter
from itertools import combinations
from random import Random

import networkx as nx
import pytest

import sbc
from sbc.cli import progress_line
from sbc.objects import Gadget, Host
from sbc.search import solve
from sbc.search.climbing import Climb
from sbc.search.host_shape import suits_climbing
from sbc.search.problem import Problem
from sbc.search.restarts import Restarts
from sbc.search.strategy import Search
from sbc.search.target_sums import deal


def listed(graph):
    return Host.from_graph(graph)[0]


def shuffled(graph):
    names = list(graph)
    Random(0).shuffle(names)
    return Host.listed((names[x], names[y]) for x, y in graph.edges)


DENSE = {
    "K15": Host.complete(15),
    "K23 with no name": shuffled(nx.complete_graph(23)),
    "K46": Host.complete(46),
    "four parts": shuffled(nx.complete_multipartite_graph(4, 4, 4, 4)),
    "four unequal parts": listed(nx.complete_multipartite_graph(6, 6, 6, 15)),
    "five parts": listed(nx.complete_multipartite_graph(*[3] * 5)),
    "less a cycle": listed(nx.complement(nx.cycle_graph(15))),
    "random": listed(nx.gnp_random_graph(30, 0.7, Random(1))),
    "with a pendant edge": listed(nx.lollipop_graph(9, 1)),
}


@pytest.fixture
def climbing_alone(monkeypatch):
    monkeypatch.delattr("sbc.search.strategy.Projections")
    monkeypatch.delattr(Search, "cover")


def naive_sums(member):
    sums = dict.fromkeys(member.host.edges, 0)
    for *triangle, w in member.weights:
        assert w > 0
        for edge in combinations(triangle, 2):
            sums[edge] += w
    return sorted(sums.values())


@pytest.mark.parametrize("name", DENSE)
def test_a_dense_host_is_climbed(name, climbing_alone):
    member = solve(DENSE[name], 0, 0, math.inf).witness
    assert naive_sums(member) == list(range(len(DENSE[name].edges)))
    assert sbc.check(sbc.certify(member)).ok


def test_a_decomposition_is_climbed_too(climbing_alone):
    gadget = sbc.find_multigraph("K19").witness
    assert isinstance(gadget, Gadget)
    sides = Counter(edge for t in gadget.decomposition for edge in combinations(t, 2))
    assert sides == Counter(combinations(range(19), 2))


@pytest.mark.parametrize("start", [1, 1000, 10**6 + 1, 2**53 - 66])
def test_any_start(start, climbing_alone):
    assert naive_sums(sbc.find_multigraph("K12", start).witness) == list(range(start, start + 66))


def test_the_seed_fixes_the_climb():
    first, again, other = (sbc.find_multigraph("K11", seed=seed) for seed in (-5, -5, 5))
    assert first == again != other


@pytest.mark.parametrize(
    "host",
    [
        Host.marked(5),
        shuffled(nx.complete_multipartite_graph(4, 5, 6)),
        listed(nx.complete_bipartite_graph(5, 5)),
        listed(nx.wheel_graph(12)),
        Host.listed([*Host.complete(9).edges, (0, 9), (1, 9)]),
        Host.complete(6),
    ],
    ids=str,
)
def test_hosts_that_do_not_suit_climbing(host):
    assert not suits_climbing(host)


def test_a_three_part_host_spends_no_time_on_climbing(monkeypatch):
    monkeypatch.delattr(Restarts, "reach")
    assert sbc.find_multigraph(nx.complete_multipartite_graph(3, 3, 3)).status == "found"


@pytest.mark.parametrize("seed", range(5))
def test_a_deal_is_even_at_each_vertex_and_balanced_across_four_parts(seed):
    host = listed(nx.complete_multipartite_graph(3, 3, 3, 3))
    dealt = deal(Problem(host, 7), Random(seed))
    assert sorted(dealt.values()) == list(range(7, 61))
    assert all(sum(s for edge, s in dealt.items() if x in edge) % 2 == 0 for x in range(12))
    totals = Counter()
    for (x, y), total in dealt.items():
        totals[x // 3 ^ y // 3] += total
    assert len(set(totals.values())) == 1


def test_a_climb_to_impossible_sums_gives_up():
    climb = Climb({(0, 1): 5, (0, 2): 1, (1, 2): 1}, Random(0))
    assert list(climb.gains(patience=500, deadline=math.inf)) == [4]


def test_a_climb_stops_at_the_deadline():
    climb = Climb(dict.fromkeys(Host.complete(7).edges, 1), Random(0))
    assert (list(climb.gains(patience=500, deadline=time.monotonic())), climb.missing) == ([], 21)
    assert solve(Host.complete(60), 0, 0, 1e-9).status == "unknown"


def test_the_solver_still_has_its_turn_to_say_infeasible(monkeypatch):
    """Each triangle has a side among the three edges of the clique, which cannot carry so much."""
    monkeypatch.setattr("sbc.search.strategy.FIRST_ATTEMPTS", 5)
    host = listed(nx.complete_multipartite_graph(1, 1, 1, 6))
    assert suits_climbing(host)
    assert solve(host, 30, 0, math.inf).reason == "CP-SAT reports that no weights fit"


def test_wrong_weights_from_a_climb_are_never_called_found(monkeypatch):
    monkeypatch.setattr(Restarts, "search", lambda *_: [1] * 35)
    with pytest.raises(sbc.SbcError, match="wrong edge sums"):
        sbc.find_multigraph("K7")


def test_progress_is_told():
    told = []
    sbc.find_multigraph("K8", progress=told.append)
    assert told[0].startswith("hill-climbing, attempt 1")
    assert told[-1].endswith("weight to place 0")


def test_the_command_shows_progress(cli, monkeypatch, tmp_path):
    monkeypatch.setattr(progress_line, "SECONDS_IN_LOG", 0.001)
    status, out, err = cli("search", "K40", "-o", tmp_path / "c.json")
    assert (status, "Searching" in out) == (0, False)
    assert "s of 300: hill-climbing, attempt 1" in err


@pytest.mark.parametrize("on_terminal", [False, True])
def test_the_progress_line(monkeypatch, capsys, on_terminal):
    monkeypatch.setattr(sys.stderr, "isatty", lambda: on_terminal)
    monkeypatch.setattr(
        progress_line, "SECONDS_ON_TERMINAL" if on_terminal else "SECONDS_IN_LOG", 0.01
    )
    shown = ""
    with progress_line.progress_line(60) as tell:
        tell("at work")
        for _ in range(1000):
            if "s of 60: at work" in (shown := shown + capsys.readouterr().err):
                break
            time.sleep(0.01)
    shown += capsys.readouterr().err
    assert "s of 60: at work" in shown
    assert shown.endswith(" \r" if on_terminal else "at work\n")
