"""Putting the book together. Every status comes from the checker or from Coq; the rest is prose."""

from collections.abc import Sequence
from textwrap import wrap

from jinja2 import Environment, PackageLoader, StrictUndefined

from sbc import __version__
from sbc.checker import Finding, Report, Row, Verdict, check_bytes, schema
from sbc.checker.reading import decode
from sbc.checker.theorems import THEOREMS
from sbc.ranges import runs
from sbc.report import dependencies, letter_grid, statements, summary
from sbc.report.book import contents, coverage, figures, layout, prose, valley, zigzag
from sbc.report.book.graphs import Graphs
from sbc.report.book.matter import Matter
from sbc.report.coq_run import Kernel
from sbc.report.map import colours
from sbc.report.statements import Standing

BADGES = {
    statements.IN_COQ: ("coq", "⊢"),
    **{f"{statements.FOR_ALL} {letter}": ("all", "∀") for letter in "nva"},
    statements.CHECKED: ("all", "✓"),
    statements.INSTANCES: ("instances", "✓"),
    statements.PARTLY: ("cited", "½"),
    statements.IN_PROSE: ("cited", "¶"),
    statements.CITED: ("cited", "†"),
    statements.ABSENT: ("cited", "–"),
    statements.UNSUPPORTED: ("failed", "?"),
    statements.FAILED: ("failed", "✗"),
}


def render_book(
    report: Report, standings: Sequence[Standing], kernel: Kernel, matter: Matter
) -> str:
    """The book as HTML that needs no other file."""
    by_name = {s.chapter.name: s for s in standings}
    standing = {name: by_name[name] for part in matter.parts for name in part.names}
    rows, resting = coverage.shown(report.rows), dependencies.resting_on(report)
    hosts = sorted(set(dependencies.gadget_hosts(report).values()))
    rests_on = dependencies.statement_graph(report).succ
    made_from = dependencies.made_from_graph(report).succ
    return (
        environment(report.theorem)
        .get_template("book.html")
        .render(
            version=__version__,
            report=report,
            kernel=kernel,
            theorem=THEOREMS[report.theorem],
            standing=standing,
            rules=trusted_rules(report),
            rows=rows,
            legend=letter_grid.legend(report.rows, report.theorem),
            colours=colours(report.theorem),
            resting=resting,
            hosts=hosts,
            graphs=Graphs(list(standing), rests_on, made_from),
            drawn=contents.drawn(report),
            printed_11_report=check_bytes("as printed", matter.printed_11),
            printed_11_cube=decode(matter.printed_11, schema.Cube)[0],
            **matter._asdict(),
            data={
                "theorem": report.theorem,
                "symbol": THEOREMS[report.theorem].symbol,
                "unit": summary.unit(report),
                "rows": {coverage.anchor(row): row_data(row) for row in rows},
                "sites": contents.sites(report),
                "files": {v.path: file_data(v, kernel) for v in report.verdicts},
                "chapters": {
                    s.chapter.name: (s.chapter.title, s.chapter.reference) for s in standings
                },
                "resting": {
                    name: places(resting.get(name, ()), rows) for name in [*standing, *hosts]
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
        "anchor": coverage.anchor,
        "wrap": wrap,
    }
    jinja.globals |= {
        "badges": BADGES,
        "bearing_out": bearing_out,
        "box_width": layout.BOX_WIDTH,
        "coverage": coverage,
        "figures": figures,
        "prose": prose,
        "summary": summary,
        "theorems": THEOREMS,
        "valley": valley,
        "zigzag": zigzag,
    }
    return jinja


def trusted_rules(report: Report) -> list[str]:
    """The theorem's own rules, then any more that the certificates of its rows take on trust."""
    more = summary.rules_behind_rows(report)
    return list(dict.fromkeys([*THEOREMS[report.theorem].rules, *more]))


def bearing_out(report: Report, path: str, finding: Finding) -> Verdict | None:
    """The bundle's verdict on a certificate with this finding, or else on a failed `path`."""
    wanted = finding.claim, finding.facts
    same = (
        v for v in report.verdicts if v.finding and (v.finding.claim, v.finding.facts) == wanted
    )
    failed = (v for v in report.verdicts if v.path == path and not v.finding)
    return next(same, None) or next(failed, None)


def places(some: Sequence[Row], rows: Sequence[Row]) -> list[tuple[int, int]]:
    """Where `some` rows are among `rows`, as runs (first, last) of indices."""
    wanted = set(some)
    return runs(i for i, row in enumerate(rows) if row in wanted)


def row_data(row: Row) -> dict[str, object]:
    """What the script knows of a row."""
    return {field: getattr(row, field) for field in Row.__struct_fields__}


def file_data(verdict: Verdict, kernel: Kernel) -> dict[str, object]:
    """What the script knows of a certificate."""
    finding = verdict.finding
    return {
        "status": verdict.status,
        "inCoq": kernel.certificates.get(verdict.path, ""),
        "claim": finding.in_full if finding else "",
        "statement": finding.statement if finding else "",
        "fault": str(verdict.fault or ""),
        "uses": [path for path, _ in verdict.uses] if finding else [],
    }
