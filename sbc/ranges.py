"""Sets of orders as ranges."""

from collections.abc import Iterable


def runs(orders: Iterable[int]) -> list[tuple[int, int]]:
    """The maximal runs of consecutive numbers, as (first, last)."""
    found: list[tuple[int, int]] = []
    for n in sorted(set(orders)):
        found.append((found.pop()[0] if found and found[-1][1] == n - 1 else n, n))
    return found


def ranges(orders: Iterable[int], dash: str = "-") -> str:
    """
    >>> ranges([2, 3, 5, 8, 9, 10])
    '2, 3, 5, 8-10'
    """
    return ", ".join(
        str(first) if first == last else f"{first}{', ' if last == first + 1 else dash}{last}"
        for first, last in runs(orders)
    )
