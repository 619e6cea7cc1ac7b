"""`sbc build`: a certificate from the user's own design."""

from __future__ import annotations

import sys
from typing import Any

import click

from proofs.cubes.own_designs import by_deletion, by_given_marks, by_marks
from sbc import api
from sbc.cli import options, reader_options
from sbc.cli.weighted_triples import pointing_out_triple_systems, refuse_triple_system
from sbc.errors import HypothesisError, SbcError
from sbc.formats.designs.block_list import BlockList, require_pbd
from sbc.formats.designs.reader import FORMS, ROWS, find_design
from sbc.formats.notes import plural
from sbc.formats.text import naming, read_bytes, shown_name
from sbc.objects import Cube
from sbc.objects.design import pbd_name
from sbc.writing import require_writable


@click.command()
@click.argument("file", metavar="DESIGN_FILE")
@click.option(
    "--mark", is_flag=True, help="Keep all v points, with the underlined marks or our own."
)
@click.option(
    "--output", "-o", "target", metavar="CERTIFICATE", required=True, help="The file to write."
)
@click.option("--form", type=click.Choice(FORMS), help="How to take the file. [default: detected]")
@click.option("--rows", type=click.Choice(ROWS), help="What an incidence matrix has as rows.")
@click.option("--pick", type=click.IntRange(min=1), metavar="K", help="Take the Kth design.")
@reader_options.header
@reader_options.index
@reader_options.encoding
@options.max_order
def command(file: str, mark: bool, target: str, max_order: int, **flags: Any) -> None:
    """Turn a pairwise balanced design on v points into a certificate of an SBC(v-1), or with
    --mark of an SBC(v).

    DESIGN_FILE holds blocks as papers print them or as programs write them, base blocks such as
    {0,1,3,9} mod 13, or an incidence matrix. It is never evaluated, and - is standard input.

    \b
    Example:
      sbc build plane.g -o sbc-12.json
      sbc design 7 --kind projective-plane | sbc build - --mark -o sbc-7.json
    """
    require_writable(target, file, "design")
    options.note_suffix(target, ".json")
    data = read_bytes(file)
    with naming(file):
        with pointing_out_triple_systems(data, flags["encoding"]):
            found = find_design(data, max_order=max_order, **flags)
            design = found.content
            with found.judging():
                require_pbd(design)
        if found.doubt:  # the whole file came out as one block
            refuse_triple_system(data, flags["encoding"])
        options.within_limit(len(design.labels) - (not mark), max_order)
        with found.judging():
            cube, deleted, steps = cube_and_steps(design, mark)
    certificate = api.certify(cube)
    report = api.check(certificate, max_order=max_order)
    if not report.ok:
        raise SbcError(f"the checker rejects what was built: {report.problems[0]}")
    certificate.save(target)
    stream, place = (sys.stderr, "standard output") if target == "-" else (sys.stdout, target)
    print(f"{shown_name(file)}: {account(design, [*found.notes, *steps], deleted)}", file=stream)
    print(f"{place}: verified: {report.claims[0]}", file=stream)


def cube_and_steps(design: BlockList, mark: bool) -> tuple[Cube, int | None, list[str]]:
    """The cube, any deleted point, and what was done. The file's own marks are tried first."""
    steps = []
    if design.marks and mark:
        try:
            cube = by_given_marks(design.blocks, design.marks, design.labels)
            return cube, None, ["Used the underlined points as the marks."]
        except HypothesisError as error:
            steps.append(f"The underlined marks fail: {error}.")
    elif design.marks:
        steps.append("The underlined points were not used; --mark tries them as the marks.")
    try:
        cube, deleted = cube_or_advice(design, mark)
    except HypothesisError as error:
        raise HypothesisError("\n".join([str(error), *steps])) from error
    if deleted is not None:
        return cube, deleted, [*steps, f"Deleted the point {design.labels[deleted]}."]
    return cube, None, [*steps, "Placed marks of our own instead." if steps else "Placed marks."]


def construct(design: BlockList, mark: bool) -> tuple[Cube, int | None]:
    """The cube, and the deleted point if there is one."""
    if mark:
        return by_marks(design.blocks, design.labels), None
    return by_deletion(design.blocks, design.labels)


def cube_or_advice(design: BlockList, mark: bool) -> tuple[Cube, int | None]:
    """When the way that was asked for fails, say what the other would do."""
    way, other = ("with", "Without") if mark else ("without", "With")
    try:
        return construct(design, mark)
    except HypothesisError as error:
        try:
            advice = f"{other} --mark it gives an SBC({construct(design, not mark)[0].n})"
        except HypothesisError as other_error:
            advice = f"{other} --mark it fails too: {other_error}"
        fault = f"this {summary(design)} gives no cube {way} --mark: {error}"
        raise HypothesisError(f"{fault}.\n{advice}.") from error


def account(design: BlockList, notes: list[str], deleted: int | None) -> str:
    """What was read, and what was done with it."""
    kept = [name for x, name in enumerate(design.labels) if x != deleted]
    return "\n  ".join([summary(design), *notes, numbering(kept)])


def summary(design: BlockList) -> str:
    name = pbd_name(len(design.labels), map(len, design.blocks))
    return f"{name} with {plural(len(design.blocks), 'block')}"


def numbering(labels: list[str]) -> str:
    """How the certificate numbers the user's points: runs of integers, and other names singly."""
    runs: list[list[int]] = []
    for x, name in enumerate(labels):
        previous = labels[x - 1]
        if x and previous.isdecimal() and len(previous) < 19 and name == str(int(previous) + 1):
            runs[-1][1] = x
        else:
            runs.append([x, x])
    pairs = [
        f"{labels[x]} -> {x}" if x == y else f"{labels[x]}..{labels[y]} -> {x}..{y}"
        for x, y in runs
    ]
    lines = ["; ".join(pairs[first : first + 4]) for first in range(0, len(pairs), 4)]
    separator = " " if len(lines) == 1 else "\n    "
    return separator.join(["Your points, as the certificate numbers them:", *lines])
