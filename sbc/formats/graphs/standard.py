"""The standard formats for graphs, which announce themselves. networkx reads those that it can.

Bw                graph6            p edge 3 2          DIMACS
:BcN              sparse6           e 1 2
graph [ … ]       GML               e 2 3
"""

import io
import re
import warnings
from collections.abc import Callable
from functools import partial
from typing import Any

import networkx as nx
from defusedxml.ElementTree import fromstring

from sbc.errors import InputError
from sbc.formats import notes
from sbc.formats.decision import Basis, Offers, Reading, refusal
from sbc.formats.graphs.edges import Simple, numbered, simple_graph
from sbc.formats.rows import Row, filled_lines
from sbc.formats.source import Source
from sbc.formats.tables import Table
from sbc.formats.text import excerpt, without_declaration
from sbc.formats.words import LETTER

CODE = re.compile(
    r"""(?:\w+ *= *)?(?:Graph\()?[rb]?(["'])(?:>>\w+<<)?([:&]?[?-~]+)\1\)?"""
    r"|(?:>>\w+<<)?([:&]?[?-~]+)"
)
REMARK = re.compile(r"(?:[#%]|//).*")
PROBLEM = re.compile(r"(?m)^ *p +\w+ +(\d{1,18}) +(\d{1,18}) *$")
NOT_READ = {
    "DOT": r"(?i)(?:strict +)?(?:di)?graph\b[^\n{(\[=]*\s*\{[^}]*(?:--|->|;)",
    "the input of dreadnaut": r"(?:!.*\n)?;?n=?\d+ ?(?:\$=\d+ )?g",
    "a multiline list of neighbours": r"(?:#.*\n)*\w+ \d+\n\w+ \{.*\}\n",
    "a summary": r"IGRAPH |(?:.*: )?Graph (?:on \d+ vertices|with \d+ nodes and \d+ edges)\s*$",
    "TSPLIB": r"NAME *:.*\n(?:.*\n)?TYPE *:",
}


def coded(source: Source) -> Offers[Simple]:
    """The reading of one line of graph6 or sparse6, perhaps in quotes or among titles."""
    lines = {i: REMARK.sub("", line).strip() for i, line in filled_lines(source.text)}
    codes = {i: code_in(line) for i, line in lines.items() if line}
    whole = [i for i, code in codes.items() if code and has_its_length(code)]
    titles = [(i, lines[i]) for i in codes if i not in whole]
    headings = {row.line for row in source.headings}
    others = [i for i, line in titles if i not in headings]
    are_titles = len(others) < 4 and all(LETTER.search(lines[i]) for i in others)
    if not whole and codes and all(codes.values()):
        fault = f"{excerpt(source.text)!r} is not an edge, and has the wrong length for graph6"
        yield refusal(Basis.GUESSED, fault)
    if not whole or not are_titles or max(others, default=0) > whole[0]:
        return
    code = codes[whole[0]]
    if len(whole) > 1:
        raise InputError(f"there are {len(whole)} lines of graph6; give one graph at a time")
    if code[0] == "&":
        raise InputError("this is digraph6, and the graph must be undirected")
    form = "sparse6" if code[0] == ":" else "graph6"
    parse = nx.from_sparse6_bytes if code[0] == ":" else nx.from_graph6_bytes
    told = notes.on_headings(titles) + notes.on_comments([i for i, _ in source.comments])
    yield Reading(
        form, Basis.STATED, partial(by_networkx, form, parse, code.encode()), remarks=told
    )


def code_in(line: str) -> str:
    if not (code := CODE.fullmatch(line)):
        return ""
    quoted = code[2] and not has_its_length(code[2])
    return code[2].removesuffix("\\n").replace("\\\\", "\\") if quoted else code[2] or code[3]


def has_its_length(code: str) -> bool:
    """Whether a code is as long as its order demands. The first 1, 4 or 8 signs give the order."""
    digits = [ord(sign) - 63 for sign in code.lstrip(":&")]
    skip, width = (0, 1) if digits[0] < 63 else (1, 3) if digits[1:2] != [63] else (2, 6)
    n = sum(digit << 6 * i for i, digit in enumerate(digits[skip : skip + width][::-1]))
    if code[0] in ":&":
        return len(digits) >= skip + width and bool(numbered(n, 0))
    return n > 1 and len(digits) == skip + width + (n * (n - 1) // 2 + 5) // 6


def by_networkx(form: str, parse: Callable[[Any], Any], data: Any) -> Simple:
    try:
        with warnings.catch_warnings(action="ignore"):
            graph = parse(data)
    except Exception as error:  # its parsers raise all kinds on malformed files
        raise InputError(f"this is malformed {form}: {excerpt(error)}") from error
    if graph.is_directed():
        raise InputError("the graph is directed, and it must be undirected")
    rows = [Row(i, [str(u), str(v)]) for i, (u, v) in enumerate(graph.edges(), 1)]
    return simple_graph(Table(rows, "edge", said={"vertices": list(graph)}))


def from_xml(read: Callable[[io.BytesIO], Any], text: str) -> Any:
    root = fromstring(text := without_declaration(text))  # refuses entities
    if len(root.findall(".//{*}graph")) > 1:
        raise InputError("give one graph at a time")
    return read(io.BytesIO(text.encode()))


def from_gml(text: str) -> Any:
    return nx.parse_gml(text, label="label" if re.search(r"\bid \d+\s+label\b", text) else "id")


ANNOUNCED: dict[str, tuple[str, Callable[[str], Any]]] = {
    "GraphML": (r"(?s)<.{0,500}?graphml\b", partial(from_xml, nx.read_graphml)),
    "GEXF": (r"(?s)<.{0,500}?gexf\b", partial(from_xml, nx.read_gexf)),
    "GML": (r"(?:(?:Creator|Version|#).*\s+)*graph\s*\[\s*[a-z]", from_gml),
    "Pajek": (r"(?i)(?:\*network.*\s+)?\*vertices \d{1,5}\b", nx.parse_pajek),
}


def announced(source: Source) -> Offers[Simple]:
    for form, opening in NOT_READ.items():
        if any(re.match(opening, text.lstrip()) for text in (source.text, source.body)):
            raise InputError(f"{form} is not read; export a list of edges, or graph6")
    for form, (opening, parse) in ANNOUNCED.items():
        for text in (source.body.strip(), source.text.strip()):
            if re.match(opening, text):
                told = ["Passed over any attributes of the vertices and edges.", *source.remarks]
                read = partial(by_networkx, form, parse, text)
                yield Reading(form, Basis.STATED, read, remarks=told)


def dimacs(source: Source) -> Offers[Simple]:
    if problem := PROBLEM.search(source.plain):
        lines = [Row(i, line.split()) for i, line in filled_lines(source.body)]
        said = {"vertices": list(numbered(int(problem[1]), 1)), "announced": int(problem[2])}
        table = Table([row for row in lines if row.fields[0] not in ("c", "p")], said=said)
        edges = table.with_fields(lambda row: row[1:] if row[0] == "e" else row)
        yield table.reading("DIMACS", Basis.STATED, partial(simple_graph, edges), *source.remarks)


FORMS = (announced, dimacs, coded)
