"""The contents of checked certificates, for the pictures and for the panel of each order."""

from pathlib import Path
from typing import Any

import msgspec

from sbc.checker import MAX_ORDER, Report, Verdict, schema
from sbc.checker.errors import Rejected
from sbc.checker.hosts import host_of
from sbc.checker.reading import decode, read
from sbc.errors import InputError

IN_FULL = 100
"""Larger orders are given as summaries, so that the book opens at once for any N."""

DRAWN = ("gadgets", "k444", "order-6")


def content(report: Report, verdict: Verdict, shape: Any) -> Any:
    try:
        file, sha256 = decode(read(Path(report.path, verdict.path), MAX_ORDER), shape)
        if sha256 == verdict.sha256:
            return file
    except Rejected:
        pass
    raise InputError(f"{Path(report.path, verdict.path)} changed while the book was being made")


def small_cubes(report: Report) -> dict[int, schema.Cube]:
    return {
        v.order: content(report, v, schema.Cube)
        for v in report.verdicts
        if v.status == "verified" and v.kind == "cube" and v.order and v.order <= IN_FULL
    }


def gadgets_by_statement(report: Report) -> dict[str, list[schema.Gadget]]:
    """The paper's gadgets, which are small enough to draw."""
    found: dict[str, list[schema.Gadget]] = {}
    for v in report.verdicts:
        if (
            v.status == "verified"
            and v.kind == "gadget"
            and v.finding
            and v.finding.statement in DRAWN
        ):
            gadget = content(report, v, schema.GadgetFile).gadget
            found.setdefault(v.finding.statement, []).append(gadget)
    return found


def sites(cube: schema.Cube) -> dict[str, object]:
    """What the script needs to list a cube's sites and to draw who owns each line."""
    hosts = [host_of(gadget.host, MAX_ORDER) for gadget in cube.gadgets]
    frame = "blocks" if cube.latin_square is msgspec.UNSET else "latin_square"
    return {
        "gadgets": [{"host": host.name, "edges": host.edge_count} for host in hosts],
        frame: getattr(cube, frame),
        "placement": cube.placement,
        "offsets": cube.offsets,
    }
