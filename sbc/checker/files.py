"""The verdict on one certificate."""

import gc
from collections.abc import Callable
from functools import reduce
from operator import or_
from pathlib import Path
from typing import Any

from msgspec.structs import replace

from sbc.checker import (
    cubes,
    designs,
    doublings,
    fields,
    gadgets,
    graphs,
    induction,
    labellings,
    latin,
    pieces,
    schema,
    squares,
    statements,
    triple_systems,
    valleys,
)
from sbc.checker.errors import Foreign, Malformed, Rejected, require
from sbc.checker.reading import MAX_ORDER, check_paths, check_size, decode, read
from sbc.checker.verdicts import Fault, Finding, Report, Status, Verdict

CHECKS: dict[type[schema.Certificate], Callable[[Any, int], Finding]] = {
    schema.Cube: cubes.check_cube,
    schema.Design: designs.check_design_file,
    schema.GadgetFile: gadgets.check_gadget_file,
    schema.Induction: induction.check_induction,
    schema.Exceptions: induction.check_exceptions,
    schema.Gluing: graphs.check_gluing,
    schema.Multigraph: graphs.check_multigraph,
    schema.Shift: graphs.check_shift,
    schema.Refutation: graphs.check_refutation,
    schema.LatinSquare: latin.check_latin_square,
    schema.Triangulation: latin.check_triangulation,
    schema.Field: fields.check_field,
    schema.Square: squares.check_square,
    schema.Parity: squares.check_parity,
    schema.PieceFile: pieces.check_piece_file,
    schema.TripleSystem: triple_systems.check_triple_system,
    schema.Labelling: labellings.check_labelling,
    schema.Doubling: doublings.check_doubling,
    schema.Valley: valleys.check_valley,
    schema.Statement: statements.check_statement,
}
ANY_KIND: Any = reduce(or_, [*CHECKS, schema.Manifest, schema.Coverage])


def check_file(path: Path, max_order: int = MAX_ORDER) -> Report:
    """The report on one certificate. The files that it cites are not read."""
    return alone(judge(str(path), path, max_order))


def check_bytes(name: str, raw: bytes, max_order: int = MAX_ORDER) -> Report:
    return alone(judge(name, raw, max_order))


def alone(verdict: Verdict) -> Report:
    """The report on a file without its bundle. An induction or a statement cannot pass alone."""
    if verdict.kind == "induction" and verdict.finding:
        witness = "its arithmetic holds, but its base designs are elsewhere; check the whole bundle"
        verdict = failed(verdict, "not established", "citation", witness)
    if verdict.kind == "statement" and verdict.finding:
        witness = "the certificates for its facts are elsewhere; check the whole bundle"
        verdict = failed(verdict, "not established", "facts", witness)
    return Report.alone(verdict)


def failed(
    verdict: Verdict, status: Status, obligation: str, witness: str, exit_status: int = 1
) -> Verdict:
    """A copy of the verdict, with this status and a fault."""
    fault = Fault(verdict.path, obligation, witness, exit_status)
    return replace(verdict, status=status, fault=fault)


def judge(name: str, source: Path | bytes, max_order: int) -> Verdict:
    """Read and verify one file, without following its citations. This never raises."""
    verdict = Verdict(name, "failed")
    collecting = gc.isenabled()
    gc.disable()  # millions of small lists and no cycles: collection would double the time
    try:
        raw = source if isinstance(source, bytes) else read(source, max_order)
        check_size(len(raw), max_order)
        file, sha256 = decode(raw, ANY_KIND)
        verdict = replace(verdict, kind=file.__struct_config__.tag, sha256=sha256)
        if not isinstance(file, schema.Certificate):
            raise Malformed("format", "this is not a certificate; check the folder that holds it")
        uses = tuple((citation.path, citation.sha256) for citation in file.uses)
        verdict = replace(verdict, order=file.order, uses=uses)
        check_paths(file.uses)
        finding = CHECKS[type(file)](file, max_order)
        witness = f"it proves '{finding.claim}', not '{file.claim}'"
        require(file.claim == finding.claim, "claim", witness)
        return replace(verdict, status="verified", finding=finding.completed())
    except Rejected as error:
        status: Status = "malformed" if isinstance(error, Malformed) else "rejected"
        verdict = replace(verdict, foreign=isinstance(error, Foreign))
        return failed(verdict, status, error.obligation, error.witness, error.status)
    except MemoryError:
        return failed(verdict, "failed", "the checker failed", "out of memory", 3)
    except Exception as error:
        return failed(verdict, "failed", "the checker failed", repr(error), 3)
    finally:
        file = None  # free the lists first, or the collector would walk them all
        if collecting:
            gc.enable()
