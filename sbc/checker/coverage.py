"""The coverage table: worked out from the verdicts, then compared with the two in the bundle."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path

from msgspec.structs import astuple

from sbc.checker import paper, schema
from sbc.checker.errors import Rejected, require
from sbc.checker.reading import as_utf8, decode_listing, read
from sbc.checker.verdicts import Fault, Row, Verdict

OBLIGATION = "coverage table"


def coverage_rows(
    orders: Sequence[int], verdicts: Iterable[Verdict]
) -> tuple[tuple[Row, ...], list[str]]:
    """A row for each claimed order, and what is wrong with the set of cubes."""
    cubes: dict[int, list[Verdict]] = defaultdict(list)
    for verdict in verdicts:
        # A file that could not be read is shown in the row that its name suggests.
        name = None if verdict.kind else re.fullmatch(r"cubes/sbc-([0-9]{1,9})\.json", verdict.path)
        if (n := int(name[1]) if name else verdict.order) is not None:
            cubes[n].append(verdict)

    claimed = set(orders)
    wrong = [
        f"{cubes[n][0].path} is for n = {n}, which is not claimed" for n in cubes.keys() - claimed
    ]
    wrong += [
        f"two certificates for n = {n}: {found[0].path} and {found[1].path}"
        for n, found in cubes.items()
        if len(found) > 1
    ]
    if absent := sorted(claimed - cubes.keys()):
        more = f" and {len(absent) - 10} more" * (len(absent) > 10)
        wrong.append(f"no certificate for n = {', '.join(map(str, absent[:10]))}{more}")
    return tuple(row(n, cubes[n]) for n in orders), sorted(wrong)


def row(n: int, found: list[Verdict]) -> Row:
    errata = paper.ERRATA.get(n, ())
    if not found:
        return Row(n, "", "", "", "missing", "", errata)
    verdict, finding = found[0], found[0].finding
    status = verdict.status if len(found) == 1 else "rejected"
    if not finding:
        return Row(n, "", "", "", status, verdict.path, errata)
    return Row(
        n, finding.case, finding.reference, finding.ingredients, status, verdict.path, errata
    )


def check_tables(folder: Path, rows: Sequence[Row], max_order: int) -> Iterator[Fault]:
    for name, parse in (("coverage.json", json_table), ("coverage.md", markdown_table)):
        try:
            require((folder / name).exists(), OBLIGATION, "the file is missing")
            compare(parse(read(folder / name, max_order)), rows)
        except Rejected as error:
            yield Fault(name, OBLIGATION, error.witness, error.status)


def cells(row: Row | schema.CoverageRow) -> list[str]:
    *texts, errata = astuple(row)
    return [*map(str, texts), ", ".join(f"erratum {number}" for number in errata)]


def json_table(raw: bytes) -> list[list[str]]:
    return [cells(row) for row in decode_listing(raw, schema.Coverage).rows]


def markdown_table(raw: bytes) -> list[list[str]]:
    lines = [line.strip() for line in as_utf8(raw).decode(errors="replace").splitlines()]
    title, header, rule, *body = [line for line in lines if line] + [""] * 3
    is_table = title == "# Coverage table" and split(header) == list(Row.__struct_fields__)
    require(is_table and re.fullmatch(r"[-:| ]+", rule), OBLIGATION, "its heading was changed")
    return [split(line) for line in body if line]


def split(line: str) -> list[str]:
    return [cell.strip() for cell in line.removeprefix("|").removesuffix("|").split("|")]


def compare(table: list[list[str]], rows: Sequence[Row]) -> None:
    same_orders = [line[0] for line in table] == [str(row.n) for row in rows]
    require(same_orders, OBLIGATION, "it is stale: its rows are not the claimed orders")
    for line, row in zip(table, rows, strict=True):
        if row.status == "verified" and line != cells(row):  # the others have faults of their own
            witness = f"the row for n = {row.n} should read: {' | '.join(cells(row))}"
            raise Rejected(OBLIGATION, witness)
