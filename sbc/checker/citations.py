"""Citations within a bundle: each names a verified file that is needed, and none is circular."""

from collections import Counter

from sbc.checker.errors import Rejected, require
from sbc.checker.files import failed
from sbc.checker.verdicts import Finding, Verdict

LONGEST = 8  # the most files of a circle that a message names


def follow_citations(given: dict[str, Verdict], must_cite: bool) -> dict[str, Verdict]:
    """The verdicts, with `verified` kept only where all that is cited is established too.

    If `must_cite` is false, a certificate may cite nothing, since it holds copies of the gadgets
    and designs that it uses. An induction holds no copies, so it must always cite.
    """
    verdicts = dict(given)
    # A file that has failed already keeps its own fault, which may be the graver.
    cites = {
        path: [p for p, _ in verdict.uses if p in given and not verdict.fault]
        for path, verdict in given.items()
    }
    order, circles = cited_first(cites)
    for path, circle in circles.items():
        verdicts[path] = failed(given[path], "rejected", "citation", f"it is circular: {circle}")

    for path in order:
        verdict = verdicts[path]
        if verdict.status != "verified" or not verdict.finding:
            continue
        if not (must_cite or verdict.uses or verdict.kind == "induction"):
            continue
        if weak := [p for p in cites[path] if verdicts[p].status != "verified"]:
            verdicts[path] = failed(verdict, "not established", "not established", rests_on(weak))
            continue
        try:
            check_citations(verdict.finding, verdict.uses, verdicts)
        except Rejected as error:
            verdicts[path] = failed(verdict, "rejected", error.obligation, error.witness)
    return verdicts


def cited_first(cites: dict[str, list[str]]) -> tuple[list[str], dict[str, str]]:
    """The files, each after those that it cites; and for files found on a circle, that circle.

    This is a depth-first search. `trail` is the chain of citations now being followed.
    """
    order: dict[str, None] = {}  # the finished files, as an ordered set
    circles: dict[str, str] = {}
    trail, depth_of = [""], {}  # "" is an imaginary root that cites every file
    unblamed: list[int] = []  # the places on the trail of the files not yet found on a circle
    to_visit = [iter(cites)]
    while to_visit:
        if (path := next(to_visit[-1], None)) is None:
            to_visit.pop()
            order[trail.pop()] = None
            if unblamed and unblamed[-1] == len(trail):
                unblamed.pop()
        elif path not in depth_of:
            depth_of[path] = len(trail)
            unblamed.append(len(trail))
            trail.append(path)
            to_visit.append(iter(cites[path]))
        elif path not in order:  # it is on the trail, so this citation closes a circle
            depth = depth_of[path]
            shown = trail[depth : depth + LONGEST] + ["..."] * (len(trail) > depth + LONGEST)
            while unblamed and unblamed[-1] >= depth:
                circles[trail[unblamed.pop()]] = " cites ".join([*shown, path])
    return list(order)[:-1], circles


def rests_on(paths: list[str]) -> str:
    return f"it rests on {paths[0]}" + f" and {len(paths) - 1} more" * (len(paths) > 1)


def check_citations(
    finding: Finding, uses: tuple[tuple[str, str], ...], verdicts: dict[str, Verdict]
) -> None:
    """Each needed part is in a cited file, and each cited file alone supplies some needed part."""
    supplies, needs = [], set(finding.needs)
    for path, sha256 in uses:
        if path not in verdicts or not (cited := verdicts[path].finding):
            raise Rejected("citation", f"{path} is not in the bundle")
        require(verdicts[path].sha256 == sha256, "citation", f"{path} does not have the cited hash")
        supplies.append(needs.intersection(cited.provides))
    suppliers = Counter(part for parts in supplies for part in parts)
    for part in finding.needs:
        require(suppliers[part], "citation", f"no cited certificate holds {part.name}")
    for (path, _), parts in zip(uses, supplies, strict=True):
        needed = any(suppliers[part] == 1 for part in parts)
        require(needed, "citation", f"{path} supplies nothing that this certificate needs")
