"""Graph files: every spelling gives the same graph, and a doubtful file is refused."""

import io
from itertools import combinations

import networkx as nx
import pytest

from sbc.errors import InputError
from sbc.formats.graphs import parse_graph, read_graph

PAIRS = list(combinations(range(5), 2))


def lines(pattern, pairs=PAIRS):
    return "".join(pattern.format(u, v) + "\n" for u, v in pairs)


def edges(graph):
    return set(map(frozenset, graph.edges))


K5_SPELLINGS = {
    "spaces": lines("{} {}"),
    "commas": lines("{},{}"),
    "semicolons": lines("{};{};;"),
    "tabs": lines("{}\t{}\t"),
    "padded": "\n\n" + lines("  {} ,  {}  ") + "\n",
    "quoted": lines('"{}","{}"'),
    "spreadsheet numbers": lines("{}.0,{}.0"),
    "numpy.savetxt": lines("{:.18e} {:.18e}"),
    "comments": "# K5\n% by hand\n" + lines("{} {}  # an edge"),
    "header": "left,right\n" + lines("{},{}"),
    "title and header": "The complete graph on 5 points\n\nsource,target\n" + lines("{},{}"),
    "spare column": "Source,Target,Weight\n" + lines("{},{},0.5"),
    "both directions": lines("{0} {1}\n{1} {0}"),
    "networkx": lines("{} {} {{}}"),
    "networkx with data": lines("{} {} {{'weight': 2, 'colour': 'red'}}"),
    "networkx view": repr(nx.complete_graph(5).edges),
    "networkx data view": str(nx.complete_graph(5).edges(data=True)),
    "python": repr(PAIRS),
    "assignment": "edges = [\n" + lines("    ({}, {}),") + "]\n",
    "json": str([list(pair) for pair in PAIRS]),
    "sets": "{" + ", ".join(f"{{{u}, {v}}}" for u, v in PAIRS) + "}",
    "sage": repr([(u, v, None) for u, v in PAIRS]),
    "sage call": f"G = Graph({PAIRS})",
    "a pair on each line": lines("({}, {}, None)"),
    "graph6": "D~{\n",
    "graph6 with header": ">>graph6<<D~{\n",
    "graph6 with comment": "# K5\nD~{",
}


@pytest.mark.parametrize("spelling", K5_SPELLINGS)
def test_every_spelling_gives_the_same_graph(spelling):
    assert edges(parse_graph(K5_SPELLINGS[spelling]).graph) == edges(nx.complete_graph(5))


@pytest.mark.parametrize("order", [3, 28, 30, 60, 62, 63, 70])
def test_graph6_may_begin_with_a_bracket(order):
    graph = nx.gnp_random_graph(order, 0.8, seed=order)
    assert edges(parse_graph(nx.to_graph6_bytes(graph, header=False).decode()).graph) == edges(
        graph
    )


@pytest.mark.parametrize(
    ("text", "vertices"),
    [
        ("a b\nb c\nc a", ["a", "b", "c"]),
        ("u v\nv w\nw u", ["u", "v", "w"]),
        ("My graph\nsource,target\na,b\nb,c\nc,a", ["a", "b", "c"]),
        ("inf 0\n0 1\n1 inf", ["inf", 0, 1]),
        ("from,to\nNew York,Zürich\nZürich,Rio\nRio,New York", ["New York", "Zürich", "Rio"]),
        ("[('a', 'b'), ('b', 'c'), ('c', 'a')]", ["a", "b", "c"]),
        ("(0, 0) (0, 1) {}\n(0,1) (1, 1) {}\n(1, 1) (0, 0) {}", ["(0, 0)", "(0, 1)", "(1, 1)"]),
        ("[((0, 0), 1, None), (1, 2, None), (2, (0, 0), None)]", ["(0, 0)", 1, 2]),
    ],
)
def test_named_vertices(text, vertices):
    graph = parse_graph(text).graph
    assert list(graph) == vertices
    assert len(graph.edges) == 3


@pytest.mark.parametrize(
    "text", ["Anna,Bert", "Anna;Bert\nAnna;Dora", "p0;p3\np1;p3\np2;p3", "Oslo,La Paz\nRome,La Paz"]
)
def test_a_star_with_named_vertices(text):
    pairs = {frozenset(line.replace(";", ",").split(",")) for line in text.split("\n")}
    assert edges(parse_graph(text).graph) == pairs


def test_a_line_that_is_passed_over_is_reported():
    assert parse_graph("u,v\n" + lines("{},{}")).notes == [
        "Read as a list of edges.",
        "Took line 1, 'u v', as a heading.",
    ]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("", "no edges"),
        ("# nothing\n", "no edges"),
        ("source,target\n", "no edges"),
        ("u,v,w\n0,1,2\n0,3,4", "line 2: '0 1 2' is not an edge"),
        ('a,b\n"b\nb",c', "line 2: .* not closed"),
        ("D??", "no edges"),
        ("0 1\n1 1", "line 2: '1 1' is a loop"),
        ("0 1\n1 2\n1 0", "line 3: '1 0' repeats line 1"),
        ("0 1\n2\n1 2", "line 2: '2' is not an edge"),
        ("0 1 2\n0 3 4", "line 1: '0 1 2' is not an edge"),
        ("a b c\na d e", "line 1: 'a b c' is not an edge"),
        ("0 1, 0 2\n1 2, 1 3 4", "line 1: .* is not an edge"),
        ("[(0, 1), (1, 2, 3)]", "item 2: '1 2 3' is not an edge"),
        ("[(0, 1), (1, 2), (2,", "never closed"),
        ("[(0, 1), (1, 2), ..., (8, 9)]", "left out"),
        ("[(0, 1), (1, 2)]\n2 0", "outside the brackets"),
        ("{0: [1, 2], 1: [0, 2]}", "from one end only"),
        ("5 10\n" + lines("{} {}"), "line 1: '5 10' may count the vertices and edges"),
        ("left right\na b\nb c\nc a", "line 1: 'left right' may be a heading"),
        ("Total 1\n" + lines("{} {}"), "line 1: 'Total 1' has a word"),
        (lines("{} {}") + "Total 10", "line 11: 'Total 10' has a word"),
        ("D~", "wrong length for graph6"),
        ("~", "wrong length for graph6"),
        ("D~{\nBw\n", "2 lines of graph6"),
        ("&DI?AO?", "digraph6"),
        pytest.param("0 1\n" * 10**5, "the limit", id="too long"),
    ],
)
def test_a_bad_or_doubtful_file_is_refused(text, message):
    with pytest.raises(InputError, match=message):
        parse_graph(text)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_a_file_as_windows_saves_it(tmp_path, encoding):
    path = tmp_path / "graph.csv"
    path.write_bytes("é;b\r\nb;c\r\nc;é\r\n".encode(encoding))
    assert list(read_graph(str(path)).graph) == ["é", "b", "c"]


def test_an_error_names_the_file(monkeypatch):
    monkeypatch.setattr("sys.stdin", io.TextIOWrapper(io.BytesIO(b"0 0\n")))
    with pytest.raises(InputError, match=r"^standard input: line 1"):
        read_graph("-")
