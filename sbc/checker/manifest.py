"""What a bundle's manifest claims, and which files it lists."""

from collections import Counter
from pathlib import Path
from typing import NamedTuple

from sbc.checker import schema
from sbc.checker.errors import Malformed
from sbc.checker.reading import check_limit, check_paths, decode_listing, read
from sbc.checker.values import Pair


class Claims(NamedTuple):
    theorem: str
    orders: list[int]
    dimensions: list[int]
    not_known: set[tuple[int, int]]


def read_manifest(path: Path, max_order: int) -> tuple[Claims, dict[str, str]]:
    """The claims, and the hash of each listed file."""
    manifest: schema.Manifest = decode_listing(read(path, max_order), schema.Manifest)
    claims = claims_of(manifest, max_order)
    check_paths(manifest.files)
    for name, count in Counter(file.path for file in manifest.files).items():
        if count > 1:
            raise Malformed("files", f"{name} is listed twice")
    return claims, {file.path: file.sha256 for file in manifest.files}


def claims_of(manifest: schema.Manifest, max_order: int) -> Claims:
    theorem, ranges, not_known = (
        manifest.theorem or "cubes",
        manifest.dimensions,
        manifest.not_known,
    )
    if theorem == "statements" and manifest.orders:
        raise Malformed("orders", "a bundle of statements claims no order")
    orders = [] if theorem == "statements" else expanded(manifest.orders, "order", max_order)
    if {isinstance(ranges, list), isinstance(not_known, list)} != {theorem == "hypercubes"}:
        raise Malformed("format", "`dimensions` and `not_known` go together, with hypercubes")
    if not isinstance(ranges, list) or not isinstance(not_known, list):
        return Claims(theorem, orders, [], set())

    dimensions = expanded(ranges, "dimension", max_order)
    if len(dimensions) * len(orders) > (most := most_cells(max_order)):
        raise Malformed("limit", f"over {most} cells are claimed; see --max-order")
    if not_known != sorted(set(not_known)):
        raise Malformed("not_known", "the cells do not increase")
    return Claims(theorem, orders, dimensions, set(not_known))


def most_cells(max_order: int) -> int:
    """The most cells (d, n) that a manifest may claim."""
    return 10 * max_order


def expanded(ranges: list[Pair], noun: str, max_order: int) -> list[int]:
    """All the numbers in the ranges [first, last], which must increase from 2 or more."""
    numbers: list[int] = []
    for first, last in ranges:
        check_limit(last, max_order, noun)
        if not (numbers[-1] if numbers else 1) < first <= last:
            raise Malformed(f"{noun}s", f"{[first, last]} is not a range of new {noun}s from 2 up")
        numbers += range(first, last + 1)
    if not numbers:
        raise Malformed("nothing to check", f"no {noun} is claimed")
    return numbers
