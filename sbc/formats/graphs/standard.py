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
from sbc.formats.decision import Basis, Reading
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


def coded(source: Source) -> Reading[Simple] | None:
    """The reading of one line of graph6 or sparse6, perhaps in quotes or among titles."""
    lines = {i: line.strip() for i, line in filled_lines(REMARK.sub("", source.text))}
    codes = {i: code for i, line in lines.items() if (code := code_in(line))}
    if not codes:
        if lines and len(source.text.split()) < 3 and all(map(CODE.fullmatch, lines.values())):
            shown = excerpt(source.text)
            raise InputError(f"{shown!r} is not an edge, and has the wrong length for graph6")
        return None
    titles = {i: line for i, line in lines.items() if i not in codes}
    unsure = titles.keys() - {row.line for row in source.headings}
    first, code = min(codes.items())
    if len(unsure) > 3 or not all(i < first and LETTER.search(lines[i]) for i in unsure):
        return None
    if len(codes) > 1:
        raise InputError(f"there are {len(codes)} lines of graph6; give one graph at a time")
    if code[0] == "&":
        raise InputError("this is digraph6, and the graph must be undirected")
    form = "sparse6" if code[0] == ":" else "graph6"
    parse = nx.from_sparse6_bytes if code[0] == ":" else nx.from_graph6_bytes
    told = notes.on_headings([*titles.items()]) + notes.on_comments([i for i, _ in source.comments])
    return by_networkx(form, parse, code.encode(), told)


def code_in(line: str) -> str:
    """The code of the right length that the line is, if any. It may have Python's escapes."""
    if not (found := CODE.fullmatch(line)):
        return ""
    code = found[2] or found[3]
    unescaped = code.removesuffix("\\n").replace("\\\\", "\\")
    return next(filter(has_its_length, [code, unescaped]), "")


def has_its_length(code: str) -> bool:
    """Whether a code is as long as its order demands. The first 1, 4 or 8 signs give the order."""
    digits = [ord(sign) - 63 for sign in code.lstrip(":&")]
    start, end = (2, 8) if digits[:2] == [63, 63] else (1, 4) if digits[:1] == [63] else (0, 1)
    n = sum(digit * 64**i for i, digit in enumerate(reversed(digits[start:end])))
    if code.startswith((":", "&")):
        return len(digits) >= end and bool(numbered(n, 0))
    return n > 1 and len(digits) == end + (n * (n - 1) // 2 + 5) // 6


def by_networkx(
    form: str, parse: Callable[..., Any], data: Any, told: list[str]
) -> Reading[Simple]:
    try:
        with warnings.catch_warnings(action="ignore"):
            graph = parse(data)
    except Exception as error:  # its parsers raise all kinds on malformed files
        raise InputError(f"this is malformed {form}: {excerpt(error)}") from error
    rows = [Row(i, [str(u), str(v)]) for i, (u, v) in enumerate(graph.edges(), 1)]
    table = Table(rows, "edge", said={"vertices": list(graph), "directed": graph.is_directed()})
    return table.reading(form, Basis.STATED, partial(simple_graph, table), *told)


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


def announced(source: Source) -> Reading[Simple] | None:
    for form, opening in NOT_READ.items():
        if any(re.match(opening, text.lstrip()) for text in (source.text, source.body)):
            raise InputError(f"{form} is not read; export a list of edges, or graph6")
    for form, (opening, parse) in ANNOUNCED.items():
        for text in (source.body.strip(), source.text.strip()):
            if re.match(opening, text):
                told = ["Passed over any attributes of the vertices and edges.", *source.remarks]
                return by_networkx(form, parse, text, told)
    return None


def dimacs(source: Source) -> Reading[Simple] | None:
    if not (problem := PROBLEM.search(source.plain)):
        return None
    lines = [Row(i, line.split()) for i, line in filled_lines(source.body)]
    said = {"vertices": list(numbered(int(problem[1]), 1)), "announced": int(problem[2])}
    table = Table([row for row in lines if row.fields[0] not in ("c", "p")], said=said)
    edges = table.with_fields(lambda row: row[1:] if row[0] == "e" else row)
    return table.reading("DIMACS", Basis.STATED, partial(simple_graph, edges), *source.remarks)
