"""Coverage where each claimed order has a certificate of its own: cubes, and triple systems."""

import re
from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from sbc.checker.errors import listed
from sbc.checker.manifest import Claims
from sbc.checker.verdicts import Row, Verdict


@dataclass
class ByOrder:
    """Coverage by certificates of one `kind`, whose usual paths begin with `prefix`."""

    kind: str
    prefix: str
    errata: Mapping[int, tuple[int, ...]]

    def __call__(self, claims: Claims, verdicts: Sequence[Verdict]) -> tuple[list[Row], list[str]]:
        """A row for each claimed order, and what is wrong with the set of certificates."""
        found: dict[int, list[Verdict]] = defaultdict(list)
        for verdict in verdicts:
            if (n := self.order_of(verdict)) is not None:
                found[n].append(verdict)

        claimed = set(claims.orders)
        wrong = [
            f"{found[n][0].path} is for n = {n}, which is not claimed"
            for n in found.keys() - claimed
        ]
        wrong += [
            f"two certificates for n = {n}: {own[0].path} and {own[1].path}"
            for n, own in found.items()
            if len(own) > 1
        ]
        if absent := sorted(claimed - found.keys()):
            wrong.append(f"no certificate for n = {listed(absent)}")
        return [self.row(n, found[n]) for n in claims.orders], sorted(wrong)

    def order_of(self, verdict: Verdict) -> int | None:
        """The order that a file is for, or None if it is of another kind."""
        if verdict.kind:
            return verdict.order if verdict.kind == self.kind else None
        # A file that could not be read is shown in the row that its name suggests.
        name = re.fullmatch(self.prefix + r"([0-9]{1,9})\.json", verdict.path)
        return int(name[1]) if name else None

    def row(self, n: int, found: list[Verdict]) -> Row:
        errata = self.errata.get(n, ())
        if not found:
            return Row(n, "", "", "", "missing", "", errata)
        status = found[0].status if len(found) == 1 else "rejected"
        return Row(n, *found[0].credit, status, found[0].path, errata)
