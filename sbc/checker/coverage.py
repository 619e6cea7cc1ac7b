"""The two coverage tables in a bundle, compared with the rows that the verdicts give."""

import re
from collections.abc import Iterator, Sequence
from pathlib import Path

from sbc.checker import schema
from sbc.checker.errors import Rejected, require
from sbc.checker.reading import as_utf8, decode_listing, read
from sbc.checker.verdicts import Fault, Row

OBLIGATION = "coverage table"
SETTLED = ("verified", "impossible", "not known")  # any other row is already reported as a fault

Table = list[list[str]]


def columns(rows: Sequence[Row]) -> tuple[str, ...]:
    """The names of the table's columns. Hypercubes have one more, for the dimension."""
    return (schema.GridRow if any(row.d for row in rows) else schema.CoverageRow).__struct_fields__


def cells(row: object, keys: Sequence[str]) -> list[str]:
    """The texts of a row in the given columns, of which the last is the errata."""
    *texts, errata = (getattr(row, key) for key in keys)
    return [*map(str, texts), ", ".join(f"erratum {number}" for number in errata)]


def check_tables(folder: Path, rows: Sequence[Row], max_order: int) -> Iterator[Fault]:
    """A fault for each of the two tables that is missing, unreadable or different from `rows`."""
    keys = columns(rows)
    for name, parse in (("coverage.json", json_table), ("coverage.md", markdown_table)):
        try:
            require((folder / name).exists(), OBLIGATION, "the file is missing")
            compare(parse(read(folder / name, max_order), keys), rows, keys)
        except Rejected as error:
            yield Fault(name, OBLIGATION, error.witness, error.status)


def json_table(raw: bytes, keys: Sequence[str]) -> Table:
    listing = decode_listing(raw, schema.Grid if "d" in keys else schema.Coverage)
    return [cells(row, keys) for row in listing.rows]


def markdown_table(raw: bytes, keys: Sequence[str]) -> Table:
    lines = [line.strip() for line in as_utf8(raw).decode(errors="replace").splitlines()]
    title, header, rule, *body = [line for line in lines if line] + [""] * 3
    is_table = title == "# Coverage table" and split(header) == list(keys)
    require(is_table and re.fullmatch(r"[-:| ]+", rule), OBLIGATION, "its heading was changed")
    return [split(line) for line in body if line]


def split(line: str) -> list[str]:
    """The cells of one line of a Markdown table."""
    return [cell.strip() for cell in line.removeprefix("|").removesuffix("|").split("|")]


def compare(table: Table, rows: Sequence[Row], keys: Sequence[str]) -> None:
    """The table has the same orders as `rows`, and agrees with each row that is settled."""
    width = keys.index("n") + 1  # the columns that say which row it is
    expected = [cells(row, keys) for row in rows]
    same_orders = [line[:width] for line in table] == [line[:width] for line in expected]
    require(same_orders, OBLIGATION, "it is stale: its rows are not the claimed orders")
    for line, true, row in zip(table, expected, rows, strict=True):
        if row.status in SETTLED and line != true:
            which = ", ".join(f"{key} = {getattr(row, key)}" for key in keys[:width])
            raise Rejected(OBLIGATION, f"the row for {which} should read: {' | '.join(true)}")
