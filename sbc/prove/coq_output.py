"""What the output of coqc and coqchk means. Anything unforeseen is a failure."""

from __future__ import annotations

import re

from sbc.prove.outcome import Failure, Unfinished
from sbc.prove.plan import Plan
from sbc.prove.sources import ROOT, files

CLOSED = "Closed under the global context"
NO_VERDICT = "this says nothing about whether it is true"

# Neither program reports these, and each would go round the kernel or outside the project.
FORBIDDEN = re.compile(r"\bnative_(?:compute|cast_no_check)|<<:|\bDeclare\s+ML\b|\bLoad\s")

CONTEXT = (
    "Theory: Set is predicative",
    "Axioms:",
    "Constants/Inductives relying on type-in-type:",
    "Constants/Inductives relying on unsafe (co)fixpoints:",
    "Inductives whose positivity is assumed:",
)
STANDARD = ("Coq.", "Corelib.", "Stdlib.")


def chapter(module: str) -> str:
    file = files().get(module)
    return f"proofs/coq/{file}" if file else f"{module}.v"


def judge_source(module: str, text: str) -> None:
    if found := FORBIDDEN.search(text):
        raise Failure(chapter(module), f"it uses {found[0].strip()}, which is not allowed")


def judge_compiled(plan: Plan, module: str, status: int | None, output: str) -> None:
    if status == 0:
        if module == "Audit" and output.strip() != CLOSED:
            named = re.findall(r"\b([A-Z]\w*)\.\w", output)
            culprit = next((name for name in named if name in plan.modules), module)
            raise Failure(chapter(culprit), f"a result is not closed: {brief(output)}")
        return
    found = re.search(r'^File "[^"]*", line (\d+).*\n(?=Error)', output, re.MULTILINE)
    line, message = (int(found[1]), output[found.end() :]) if found else (0, output)
    paths = [path for start, path in plan.lines.get(module, {}).items() if start <= line]
    where = plan.evidence.where(paths[-1]) if paths else whole(plan, module)
    require_finished(where, status, output)
    if not found:
        raise Failure(where, f"coqc failed: {brief(output)}; {NO_VERDICT}", 3)
    if paths and 'Unable to unify "true" with "false"' in brief(message):
        raise Failure(where, "Coq rejects this certificate: its check computes to false")
    raise Failure(where, f"Coq rejects line {line} of {module}.v: {brief(message)}")


def judge_rechecked(plan: Plan, modules: list[str], status: int | None, output: str) -> None:
    where = whole(plan, modules[0]) if len(modules) == 1 else "proofs/coq"
    if status != 0:
        require_finished(where, status, output)
        raise Failure(where, f"coqchk rejects it: {brief(output)}")
    found = [" ".join(entry.split()) for entry in re.split(r"^\* ", output, flags=re.MULTILINE)[1:]]
    for heading in CONTEXT:
        entry = next((entry for entry in found if entry.startswith(heading)), None)
        if entry is None:
            raise Failure(where, f"coqchk did not report on {heading} {brief(output)}", 3)
        # Sealed modules of the standard library look like axioms when they are not rechecked.
        # Whether a result uses an axiom of that library is for Audit.v to say.
        names = entry.removeprefix(heading).split()
        if faults := [name for name in names if name != "<none>" and not name.startswith(STANDARD)]:
            ours = re.match(rf"{ROOT}\.(\w+)", faults[0])
            reason = f"coqchk reports {heading} {brief(' '.join(faults))}"
            raise Failure(chapter(ours[1]) if ours else where, reason)


def require_finished(where: str, status: int | None, output: str) -> None:
    """Only a run that came to its end can reject anything."""
    if status is None:
        cause = "ran out of time"
    elif re.search(r"out.of.memory|not enough memory|cannot allocate", output, re.IGNORECASE):
        cause = "ran out of memory"
    elif re.search(r"stack.overflow", output, re.IGNORECASE):
        cause = "ran out of stack"
    elif status < 0 or status > 128:
        cause = "was stopped, perhaps for memory" + (f" ({brief(output)})" if output else "")
    elif re.search(r"Anomaly|User interrupt|Timeout|System error|No space left", output):
        cause = f"could not finish ({brief(output)})"
    else:
        return
    raise Unfinished(where, f"Coq {cause}; {NO_VERDICT}", 3)


def whole(plan: Plan, module: str) -> str:
    """What a file holds, when no line of it can be blamed."""
    paths = [plan.evidence.where(path) for path in plan.lines.get(module, {}).values()]
    if len(paths) > 1:
        return f"{paths[0]} and {len(paths) - 1} more, up to {paths[-1]}"
    return paths[0] if paths else chapter(module)


def brief(output: str) -> str:
    text = " ".join(output.split()).removeprefix("Error: ")
    return text if len(text) <= 400 else f"{text[:200]} ... {text[-200:]}"
