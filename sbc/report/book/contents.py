"""The contents of checked certificates, for the pictures and for the panel of each order.

A picture is chosen by the facts that a certificate showed, and never by its order or its name.
"""

from collections import defaultdict
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any, NamedTuple

import msgspec

from sbc.checker import MAX_ORDER, Finding, Report, Verdict, schema
from sbc.checker.errors import Rejected
from sbc.checker.facts import AnyFact, CubeOnPrintedDesign, Inflated, PrintedTable
from sbc.checker.files import ANY_KIND
from sbc.checker.hosts import host_of
from sbc.checker.pieces import host_and_blocks
from sbc.checker.reading import decode, read
from sbc.checker.steps import Step
from sbc.errors import InputError
from sbc.report.book import valley, zigzag

IN_FULL = 100
"""Larger orders are given as summaries, so that the book opens at once for any N."""

BEST_ZIGZAG, MOST_SUMS = (5, 11), 150  # shows every sort of window; still fits a page
BEST_VALLEY = 11, 5  # has both sorts of tile, and a pair of columns that cancel


def content(report: Report, verdict: Verdict) -> Any:
    """The certificate as it is on disk, provided that it is still the one that was checked."""
    try:
        file, sha256 = decode(read(Path(report.path, verdict.path), MAX_ORDER), ANY_KIND)
        if sha256 == verdict.sha256:
            return file
    except Rejected:
        pass
    raise InputError(f"{Path(report.path, verdict.path)} changed while the book was being made")


def verified(report: Report, kind: str) -> Iterator[tuple[Verdict, Finding]]:
    own = (v for v in report.verdicts if v.status == "verified" and v.kind == kind)
    return ((v, v.finding) for v in own if v.finding)


class Drawn(NamedTuple):
    """What the chapters' pictures are drawn from, by statement."""

    gadgets: dict[str, list[schema.Gadget]]
    marked: dict[str, schema.Cube]
    zigzag: schema.Labelling | None
    valley: schema.Valley | None


def drawn(report: Report) -> Drawn:
    """One certificate for each printed or inflated gadget, and for each of the paper's designs."""
    first_with: dict[AnyFact, tuple[Verdict, Finding]] = {}
    for verdict, finding in [*verified(report, "gadget"), *verified(report, "cube")]:
        sorts = (PrintedTable, Inflated) if verdict.kind == "gadget" else (CubeOnPrintedDesign,)
        for fact in finding.shown:
            if isinstance(fact, sorts) and finding.statement != Step.PRODUCT:
                first_with.setdefault(fact, (verdict, finding))

    gadgets: dict[str, list[schema.Gadget]] = defaultdict(list)
    marked = {}
    for verdict, finding in first_with.values():
        if verdict.kind == "gadget":
            gadgets[finding.statement].append(content(report, verdict).gadget)
        else:
            marked[finding.statement] = content(report, verdict)
    return Drawn(gadgets, marked, best_zigzag(report), best_valley(report))


def best_zigzag(report: Report) -> schema.Labelling | None:
    """The verified zigzag that makes the best picture, if any is small enough to draw."""
    zigzags = {
        finding.cell: v
        for v, finding in verified(report, "labelling")
        if finding.case == "zigzag" and finding.cell
    }
    small = [(d, n) for d, n in zigzags if d * n <= MOST_SUMS]
    small.sort(key=lambda cell: (cell != BEST_ZIGZAG, cell))
    return next(filter(interlocks, (content(report, zigzags[cell]) for cell in small)), None)


def interlocks(file: schema.Labelling) -> bool:
    """Whether the windows fit as the chapter says. Another f might move them otherwise."""
    groups = zigzag.interlocking(zigzag.windows(len(file.shifts), len(file.f), file.f, file.g))
    return {"".join(sorted(w.sort for w in group)) for group in groups} <= {"CC", "HL", "CHL"}


def best_valley(report: Report) -> schema.Valley | None:
    valleys = {finding.cell: v for v, finding in verified(report, "valley") if finding.cell}
    small = [(d, n) for d, n in valleys if d <= valley.MOST_PLACES and n <= valley.MOST_COLUMNS]
    small.sort(key=lambda cell: (cell != BEST_VALLEY, cell))
    files = (content(report, valleys[cell]) for cell in small)
    return next(filter(valley.can_be_drawn, files), None)


def cube_sites(cube: schema.Cube) -> dict[str, object]:
    """What the script needs to list a cube's sites and to draw who owns each line."""
    hosts = [host_of(gadget.host, MAX_ORDER) for gadget in cube.gadgets]
    frame = "blocks" if cube.latin_square is msgspec.UNSET else "latin_square"
    return {
        "gadgets": [{"host": host.name, "edges": host.edge_count} for host in hosts],
        frame: getattr(cube, frame),
        "placement": cube.placement,
        "offsets": cube.offsets,
    }


def system_sites(system: schema.TripleSystem) -> dict[str, object]:
    """What the script needs to list the sites of a triple system."""
    pieces = [
        {"host": f"{host.name} from {piece.start}", "edges": host.edge_count, "takes": len(blocks)}
        for piece in system.pieces
        for host, blocks in [host_and_blocks(piece.host, MAX_ORDER)]
    ]
    tables = "blocks", "placement", "offsets"
    return {"pieces": pieces, **{key: getattr(system, key) for key in tables}}


SITES: dict[str, Callable[[Any], dict[str, object]]] = {
    "cube": cube_sites,
    "triple-system": system_sites,
}


def sites(report: Report) -> dict[int, dict[str, object]]:
    """For each small order that is verified, its sites."""
    small = {r.certificate: r.n for r in report.rows if r.status == "verified" and r.n <= IN_FULL}
    return {
        small[v.path]: SITES[v.kind](content(report, v))
        for v in report.verdicts
        if v.path in small and v.kind in SITES
    }
