"""One run: build the project from source in a new folder, recheck it, and report."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterator
from contextlib import closing
from functools import partial
from pathlib import Path

from sbc.cleanup import temporary_folder
from sbc.errors import InputError
from sbc.prove import build_folder, coq, coq_output, sources, steps
from sbc.prove.evidence import ORDER_LIMIT, gather
from sbc.prove.outcome import Accepted, Failure, Proof, Unfinished
from sbc.prove.plan import Plan, plan
from sbc.prove.steps import Step
from sbc.workers import cores
from sbc.writing import is_within, writing_to

SECONDS = 1800
"""For each run of coqc or coqchk."""

START = 20_000
"""The work of starting Coq, in characters of data."""


def prove(
    path: str | os.PathLike[str],
    build: str | os.PathLike[str] | None = None,
    jobs: int | None = None,
    *,
    max_order: int = ORDER_LIMIT,
    seconds: float = SECONDS,
    progress: Callable[[float, str], object] = lambda fraction, step: None,
) -> Proof:
    """Put a bundle or a single certificate to Coq, and keep the project in `build` if given.

    A fault of the data or of the proof is the result's `failure`. `UnusableCoq` is raised for a
    fault of the installation, and `InputError` if `build` cannot be used. `progress` hears of each
    step that is done.
    """
    prover = coq.find()
    if "" in (path, build):
        raise InputError("the name of a file or folder cannot be empty")
    if build is not None and is_within(build, path):
        raise InputError(f"{build}: --build must name a folder outside {path}")
    try:
        planned = plan(gather(Path(path), max_order))
        files = planned.files()
        if build is not None:
            build_folder.keep_sources(Path(build), files)
        with temporary_folder("sbc-prove-") as scratch:
            check(prover, planned, scratch, jobs or cores(), seconds, progress)
            if build is not None:
                build_folder.keep_compiled(Path(build), scratch, files)
    except Failure as failure:
        return Proof(prover.version, failure=failure)
    return accepted(planned, prover.version)


def check(
    prover: coq.Coq,
    planned: Plan,
    scratch: Path,
    jobs: int,
    seconds: float,
    progress: Callable[[float, str], object],
) -> None:
    for module, text in planned.modules.items():
        coq_output.judge_source(module, text)
        with writing_to(source := scratch / f"{module}.v"):
            source.write_bytes(text.encode())
    todo = [*compile_steps(prover, planned), *recheck_steps(prover, planned)]
    total, done = sum(step.work for step in todo), 0
    try:
        with closing(steps.run(todo, scratch, coq.environment(scratch), jobs, seconds)) as passed:
            for step in passed:
                done += step.work
                progress(done / total, step.name)
    except Unfinished:
        raise
    except Failure:
        prover.require_sound(scratch)  # or the proof would be blamed for a broken installation
        raise


def compile_steps(prover: coq.Coq, planned: Plan) -> Iterator[Step]:
    for module, text in planned.modules.items():
        after = [f"coqc {other}" for other in sources.required(text) if other in planned.modules]
        judge = partial(coq_output.judge_compiled, planned, module)
        yield Step(
            f"coqc {module}", prover.compiling(module), frozenset(after), START + len(text), judge
        )


def recheck_steps(prover: coq.Coq, planned: Plan) -> Iterator[Step]:
    """Each module is rechecked once: a file of certificates alone, and the rest in two groups."""
    last: list[str] = [
        module for module in ("Data", "Theorems", "Audit") if module in planned.modules
    ]
    chapters = [module for module in planned.modules if module not in (*last, *planned.lines)]
    groups = {"chapters": chapters, **{module: [module] for module in planned.lines}}
    for name, modules in (groups | {"theorems": last}).items():
        after = frozenset(f"coqc {module}" for module in modules)
        work = START + sum(len(planned.modules[module]) for module in modules) // 2
        judge = partial(coq_output.judge_rechecked, planned, modules)
        yield Step(f"coqchk {name}", prover.rechecking(modules), after, work, judge)


def accepted(planned: Plan, version: str) -> Proof:
    evidence = planned.evidence
    return Proof(
        version,
        planned.theorems,
        planned.not_proved,
        {
            t.path: Accepted(t.sha256, t.kind.name, t.order, f"{t.term.name}_holds", t.term.claim)
            for t in evidence.translated
        },
        evidence.left_out,
        evidence.over_limit,
    )
