"""The Coq project for a bundle or a certificate: its files, and what they claim."""

from __future__ import annotations

import os
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

from sbc.prove import generated, sources
from sbc.prove.evidence import ORDER_LIMIT, Evidence, gather
from sbc.prove.kind import Lacking, Stock, Supply, Translated, Unfit
from sbc.prove.kinds import KINDS, SUPPLIES
from sbc.prove.outcome import Failure
from sbc.prove.sources import Theorem

BATCH = 100_000
"""Characters of data in a file: enough to repay starting Coq, and few enough to share out."""

SUBJECTS = {"cube", "triple-system", "labelling", "valley", "doubling"}
"""A bundle with none of these kinds, or with a statement, is about some other result."""


@dataclass(frozen=True)
class Plan:
    """`modules` has each text after those that it requires. `lines` has, for each file of
    certificates, the path of the one that starts at each line."""

    evidence: Evidence
    modules: dict[str, str]
    lines: dict[str, dict[int, str]]
    theorems: tuple[Theorem, ...]
    not_proved: dict[str, str]

    def files(self) -> dict[str, str]:
        texts = {f"{module}.v": text for module, text in self.modules.items()}
        return texts | {"_CoqProject": generated.coq_project(self.modules)}


def project(path: str | os.PathLike[str], max_order: int = ORDER_LIMIT) -> dict[str, str]:
    """The text of each file of the plain Coq project. This needs no Coq, and proves nothing."""
    return plan(gather(Path(path), max_order)).files()


def plan(evidence: Evidence) -> Plan:
    modules, lines = sources.chapters(), {}
    chapters = [module for module in modules if module != "Theorems"]
    stock = {name: [t for t in evidence.translated if t.kind.name == name] for name in KINDS}
    for name, items in stock.items():
        for number, batch in enumerate(batches(items), 1):
            module = f"Data_{name.replace('-', '_')}_{number}"
            modules[module], lines[module] = generated.certificates(batch)

    theorems: tuple[Theorem, ...] = ()
    not_proved: dict[str, str] = {}
    others: list[str] = []
    if evidence.folder and evidence.kinds & SUBJECTS and "statement" not in evidence.kinds:
        chosen, lacking = supplied(stock, evidence)
        not_proved = unsupported(lacking, evidence)
        theorems = tuple(t for t in sources.theorems() if t.name not in not_proved)
        module_of = {path: module for module in lines for path in lines[module].values()}
        modules["Data"] = generated.data(chosen, module_of)
        modules["Theorems"] = sources.theorems_without(not_proved)
        others = [*chapters, "Theorems"]
    elif evidence.folder:
        reason = "the bundle is about another result"
        not_proved = {theorem.name: reason for theorem in sources.theorems()}
    modules["Audit"] = generated.audit(theorems, evidence.translated, lines, others)
    return Plan(evidence, sources.in_order(modules, ["Audit"]), lines, theorems, not_proved)


def supplied(
    stock: Stock, evidence: Evidence
) -> tuple[dict[Supply, Sequence[Translated]], dict[str, str]]:
    """The certificates for each supply that can be filled, and what each of the others lacks."""
    chosen, lacking = {}, {}
    for supply in SUPPLIES:
        try:
            chosen[supply] = supply.choose(stock)
        except Lacking as what:
            lacking[supply.name] = str(what)
        except Unfit as fault:
            raise Failure(evidence.where(fault.path), str(fault)) from fault
    return chosen, lacking


def batches(items: Sequence[Translated]) -> Iterator[list[Translated]]:
    batch: list[Translated] = []
    for item in sorted(items, key=lambda item: item.order):
        if batch and sum(len(t.term.value) for t in [*batch, item]) > BATCH:
            yield batch
            batch = []
        batch.append(item)
    if batch:
        yield batch


def unsupported(lacking: dict[str, str], evidence: Evidence) -> dict[str, str]:
    """The theorems whose own data is lacking, and those that rest on them."""
    within = f", up to order {evidence.max_order}," if evidence.over_limit else ""
    reasons: dict[str, str] = {}
    for theorem in sources.theorems():
        if absent := [lacking[name] for name in theorem.data if name in lacking]:
            reasons[theorem.name] = f"the bundle{within} has no {absent[0]}"
        elif earlier := [name for name in reasons if theorem.uses(name)]:
            reasons[theorem.name] = f"it needs {earlier[0]}"
    return reasons
