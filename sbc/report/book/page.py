"""Putting the book together. Every status comes from the report; the rest is prose."""

from collections.abc import Sequence
from textwrap import wrap
from typing import NamedTuple

from jinja2 import Environment, PackageLoader, StrictUndefined

from sbc import __version__
from sbc.checker import Report, Row, Verdict, check_bytes, schema
from sbc.checker.reading import decode
from sbc.ranges import ranges, runs
from sbc.report import dependencies, letters, statements
from sbc.report.book import contents, figures, layout, prose
from sbc.report.map import colours
from sbc.report.statements import Standing

BADGES = {
    statements.ALL_N: ("all", "∀"),
    statements.INSTANCES: ("instances", "✓"),
    statements.CHECKED: ("all", "✓"),
    statements.PARTLY: ("cited", "½"),
    statements.IN_PROSE: ("cited", "¶"),
    statements.CITED: ("cited", "†"),
    statements.ABSENT: ("cited", "–"),
    statements.UNSUPPORTED: ("failed", "?"),
    statements.FAILED: ("failed", "✗"),
}


class Correction(NamedTuple):
    """An erratum, with the paths of the certificates that bear it out."""

    title: str
    text: str
    paths: Sequence[str]


def render_book(
    report: Report,
    standings: Sequence[Standing],
    words: str,
    errata: Sequence[Correction],
    printed_11: bytes,
) -> str:
    """`words` is the glossary. `printed_11` certifies the paper's own placement for n = 11."""
    environment = Environment(
        loader=PackageLoader("sbc.report.book", "assets"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.policies["json.dumps_kwargs"] = {"separators": (",", ":"), "sort_keys": True}
    environment.filters |= {
        "typeset": prose.typeset,
        "math": prose.mathml,
        "ranges": lambda orders: ranges(orders, "–"),
        "letter": lambda row: letters.letter(row, report.theorem),
        "wrap": wrap,
    }
    environment.globals |= {"figures": figures, "prose": prose, "badges": BADGES}

    cubes, resting = (
        contents.small_cubes(report),
        {k: [r.n for r in rows] for k, rows in dependencies.resting_on(report).items()},
    )
    uses, names = dependencies.statement_graph(report), [s.chapter.name for s in standings]
    uses.add_nodes_from(names)
    hosts = sorted(set(dependencies.gadget_hosts(report).values()))
    return environment.get_template("book.html").render(
        version=__version__,
        report=report,
        verdicts={verdict.path: verdict for verdict in report.verdicts},
        verified=[row.n for row in report.rows if row.status == "verified"],
        standings=standings,
        standing={s.chapter.name: s for s in standings},
        words=words,
        errata=errata,
        legend=letters.legend(report.rows, report.theorem),
        colours=colours(report.theorem),
        resting=resting,
        hosts=hosts,
        uses=uses,
        graph=layout.lay_out(uses, names),
        box=(layout.BOX_WIDTH, layout.BOX_HEIGHT),
        cubes=cubes,
        gadgets=contents.gadgets_by_statement(report),
        printed_11=decode(printed_11, schema.Cube)[0],
        printed_11_report=check_bytes("as printed", printed_11),
        data={
            "rows": {row.n: row_data(row) for row in report.rows},
            "sites": {n: contents.sites(cube) for n, cube in cubes.items()},
            "files": {verdict.path: file_data(verdict) for verdict in report.verdicts},
            "chapters": {s.chapter.name: [s.chapter.title, s.chapter.reference] for s in standings},
            "resting": {name: runs(resting.get(name, ())) for name in [*names, *hosts]},
            "inFull": contents.IN_FULL,
        },
    )


def row_data(row: Row) -> dict[str, object]:
    return {field: getattr(row, field) for field in Row.__struct_fields__}


def file_data(verdict: Verdict) -> dict[str, object]:
    finding = verdict.finding
    return {
        "status": verdict.status,
        "claim": finding.claim if finding else "",
        "statement": finding.statement if finding else "",
        "fault": str(verdict.fault or ""),
        "uses": [path for path, _ in verdict.uses] if finding else [],
    }
