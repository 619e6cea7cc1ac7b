"""Citations within a bundle: true hashes, the right parts, no cycles, and nothing on sand."""

from collections import Counter
from graphlib import CycleError, TopologicalSorter

from sbc.checker.errors import Rejected, require
from sbc.checker.files import failed
from sbc.checker.verdicts import Finding, Verdict


def follow_citations(given: dict[str, Verdict]) -> dict[str, Verdict]:
    """The verdicts, with `verified` kept only where all that is cited is established too."""
    verdicts = dict(given)
    cites = {path: [p for p, _ in v.uses if p in verdicts] for path, v in verdicts.items()}
    while True:
        try:
            order = list(TopologicalSorter(cites).static_order())
            break
        except CycleError as error:
            cycle = error.args[1][::-1]
            for path in cycle:
                witness = "it is circular: " + " cites ".join(cycle)
                verdicts[path], cites[path] = (
                    failed(given[path], "rejected", "citation", witness),
                    [],
                )

    for path in order:
        verdict = verdicts[path]
        if verdict.status != "verified" or not verdict.finding:
            continue
        if weak := [p for p in cites[path] if verdicts[p].status != "verified"]:
            verdicts[path] = failed(verdict, "not established", "not established", rests_on(weak))
            continue
        try:
            check_citations(verdict.finding, verdict.uses, verdicts)
        except Rejected as error:
            verdicts[path] = failed(verdict, "rejected", error.obligation, error.witness)
    return verdicts


def rests_on(paths: list[str]) -> str:
    return f"it rests on {paths[0]}" + f" and {len(paths) - 1} more" * (len(paths) > 1)


def check_citations(
    finding: Finding, uses: tuple[tuple[str, str], ...], verdicts: dict[str, Verdict]
) -> None:
    supplies = []
    for path, sha256 in uses:
        if path not in verdicts or not (cited := verdicts[path].finding):
            raise Rejected("citation", f"{path} is not in the bundle")
        require(verdicts[path].sha256 == sha256, "citation", f"{path} does not have the cited hash")
        supplies.append(set(cited.provides) & set(finding.needs))
    suppliers = Counter(part for parts in supplies for part in parts)
    for part in finding.needs:
        require(suppliers[part], "citation", f"no cited certificate holds {part.name}")
    for (path, _), parts in zip(uses, supplies, strict=True):
        needed = any(suppliers[part] == 1 for part in parts)
        require(needed, "citation", f"{path} supplies nothing that this certificate needs")
