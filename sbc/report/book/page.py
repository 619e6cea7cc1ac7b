"""Putting the book together. Every status comes from the checker or from Coq; the rest is prose."""

from collections.abc import Mapping, Sequence
from textwrap import wrap
from typing import NamedTuple

import networkx as nx
from jinja2 import Environment, PackageLoader, StrictUndefined

from sbc import __version__
from sbc.checker import Finding, Report, Row, Verdict, check_bytes, schema
from sbc.checker.reading import decode
from sbc.checker.theorems import THEOREMS
from sbc.ranges import runs
from sbc.report import dependencies, letter_grid, statements, summary
from sbc.report.book import contents, figures, layout, prose, zigzag
from sbc.report.coq_run import Kernel
from sbc.report.map import colours
from sbc.report.statements import Standing

BADGES = {
    statements.IN_COQ: ("coq", "⊢"),
    statements.ALL_N: ("all", "∀"),
    statements.CHECKED: ("all", "✓"),
    statements.INSTANCES: ("instances", "✓"),
    statements.PARTLY: ("cited", "½"),
    statements.IN_PROSE: ("cited", "¶"),
    statements.CITED: ("cited", "†"),
    statements.ABSENT: ("cited", "–"),
    statements.UNSUPPORTED: ("failed", "?"),
    statements.FAILED: ("failed", "✗"),
}


class Part(NamedTuple):
    """The chapters of one theorem. `headline` states it, in Markdown."""

    theorem: str
    title: str
    preface: str
    headline: str
    names: Sequence[str]


class Correction(NamedTuple):
    """An erratum, with the usual path and the finding of each certificate that bears it out."""

    title: str
    text: str
    evidence: Mapping[str, Finding]


class Matter(NamedTuple):
    """The text that is the same for every bundle."""

    parts: Sequence[Part]
    words: str
    definitions: Mapping[str, str]  # the Coq files that a reader must agree with
    errata: Sequence[Correction]
    printed_11: bytes  # certifies the paper's own placement for n = 11


def render_book(
    report: Report, standings: Sequence[Standing], kernel: Kernel, matter: Matter
) -> str:
    resting, uses = dependencies.resting_on(report), dependencies.statement_graph(report)
    names = [s.chapter.name for s in standings]
    uses.add_nodes_from(names)
    hosts = sorted(set(dependencies.gadget_hosts(report).values()))
    place = {row: i for i, row in enumerate(report.rows)}
    return (
        environment(report.theorem)
        .get_template("book.html")
        .render(
            version=__version__,
            report=report,
            kernel=kernel,
            theorem=THEOREMS[report.theorem],
            own_part=next(part for part in matter.parts if part.theorem == report.theorem),
            standing={s.chapter.name: s for s in standings},
            legend=letter_grid.legend(report.rows, report.theorem),
            colours=colours(report.theorem),
            resting=resting,
            hosts=hosts,
            uses=uses,
            graphs={part.theorem: graph_of(part, uses, names) for part in matter.parts},
            drawn=contents.drawn(report),
            printed_11_report=check_bytes("as printed", matter.printed_11),
            printed_11_cube=decode(matter.printed_11, schema.Cube)[0],
            **matter._asdict(),
            data={
                "theorem": report.theorem,
                "symbol": THEOREMS[report.theorem].symbol,
                "unit": summary.unit(report),
                "rows": {anchor(row): row_data(row) for row in report.rows},
                "sites": contents.sites(report),
                "files": {v.path: file_data(v, kernel) for v in report.verdicts},
                "chapters": {s.chapter.name: s.chapter[1:3] for s in standings},
                "resting": {
                    name: runs(place[row] for row in resting.get(name, ()))
                    for name in [*names, *hosts]
                },
                "inFull": contents.IN_FULL,
            },
        )
    )


def environment(theorem: str) -> Environment:
    jinja = Environment(
        loader=PackageLoader("sbc.report.book", "assets"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    jinja.policies["json.dumps_kwargs"] = {"separators": (",", ":"), "sort_keys": True}
    jinja.filters |= {
        "typeset": prose.typeset,
        "math": prose.mathml,
        "letter": lambda row: letter_grid.letter(row, theorem),
        "anchor": anchor,
        "wrap": wrap,
    }
    jinja.globals |= {
        "badges": BADGES,
        "bearing_out": bearing_out,
        "box": (layout.BOX_WIDTH, layout.BOX_HEIGHT),
        "figures": figures,
        "prose": prose,
        "summary": summary,
        "theorems": THEOREMS,
        "zigzag": zigzag,
    }
    return jinja


def graph_of(part: Part, uses: "nx.DiGraph[str]", names: Sequence[str]) -> layout.Layout:
    """The part's statements, and those of other parts that they use directly."""
    arrows: nx.DiGraph[str] = nx.DiGraph(uses.out_edges(part.names))
    return layout.lay_out(arrows, [name for name in names if name in part.names or name in arrows])


def bearing_out(report: Report, path: str, finding: Finding) -> Verdict | None:
    """A certificate that shows the same facts, or else a failed one in its usual place."""
    wanted = finding.claim, finding.facts
    same = (
        v for v in report.verdicts if v.finding and (v.finding.claim, v.finding.facts) == wanted
    )
    failed = (v for v in report.verdicts if v.path == path and not v.finding)
    return next(same, None) or next(failed, None)


def anchor(row: Row) -> str:
    return f"d-{row.d}-n-{row.n}" if row.d else f"n-{row.n}"


def row_data(row: Row) -> dict[str, object]:
    return {field: getattr(row, field) for field in Row.__struct_fields__}


def file_data(verdict: Verdict, kernel: Kernel) -> dict[str, object]:
    finding = verdict.finding
    return {
        "status": verdict.status,
        "inCoq": verdict.path in kernel.certificates,
        "claim": finding.in_full if finding else "",
        "statement": finding.statement if finding else "",
        "fault": str(verdict.fault or ""),
        "uses": [path for path, _ in verdict.uses] if finding else [],
    }
