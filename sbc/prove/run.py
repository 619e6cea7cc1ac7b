"""One run: build the project from source in a new folder, recheck it, and report."""

from __future__ import annotations

import os
import tempfile
from collections.abc import Callable, Iterator
from contextlib import closing
from functools import partial
from pathlib import Path

from sbc.errors import InputError
from sbc.prove import build_folder, coq, coq_output, sources, steps
from sbc.prove.evidence import ORDER_LIMIT, gather
from sbc.prove.outcome import Accepted, Failure, Proof
from sbc.prove.plan import Plan, plan
from sbc.prove.steps import Step
from sbc.workers import cores
from sbc.writing import writing_to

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

    A fault of the data or of the proof is the result's `failure`. `InputError` is raised if Coq
    is not installed or `build` cannot be used. `progress` hears of each step that is done.
    """
    version = coq.version()
    if "" in (path, build):
        raise InputError("the name of a file or folder cannot be empty")
    if build is not None and Path(build).resolve().is_relative_to(Path(path).resolve()):
        raise InputError(f"{build}: --build must name a folder outside {path}")
    try:
        planned = plan(gather(Path(path), max_order))
        files = planned.files()
        if build is not None:
            build_folder.keep_sources(Path(build), files)
        with tempfile.TemporaryDirectory(prefix="sbc-prove-") as scratch:
            check(planned, Path(scratch), jobs or cores(), seconds, progress)
            if build is not None:
                build_folder.keep_compiled(Path(build), Path(scratch), files)
    except Failure as failure:
        return Proof(version, failure=failure)
    return accepted(planned, version)


def check(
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
    todo = [*compile_steps(planned), *recheck_steps(planned)]
    total, done = sum(step.work for step in todo), 0
    with closing(steps.run(todo, scratch, coq.environment(scratch), jobs, seconds)) as passed:
        for step in passed:
            done += step.work
            progress(done / total, step.name)


def compile_steps(planned: Plan) -> Iterator[Step]:
    for module, text in planned.modules.items():
        after = [f"coqc {other}" for other in sources.required(text) if other in planned.modules]
        judge = partial(coq_output.judge_compiled, planned, module)
        yield Step(
            f"coqc {module}", coq.compiling(module), frozenset(after), START + len(text), judge
        )


def recheck_steps(planned: Plan) -> Iterator[Step]:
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
        yield Step(f"coqchk {name}", coq.rechecking(modules), after, work, judge)


def accepted(planned: Plan, version: str) -> Proof:
    evidence = planned.evidence
    shown = {name for theorem in planned.theorems for name in theorem.statements}
    wanting = {
        name for t in sources.theorems() if t not in planned.theorems for name in t.statements
    }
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
        frozenset(shown - wanting),
    )
