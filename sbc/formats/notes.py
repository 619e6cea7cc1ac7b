"""Telling the user what in a file was not taken as data."""

from collections.abc import Iterable, Sequence
from itertools import islice

from sbc.formats.text import excerpt

MOST_NAMED = 3


def some(items: Iterable[object], count: int, most: int = MOST_NAMED) -> str:
    """The first few items, and how many more there are.

    >>> some("abcde", 5)
    'a, b, c and 2 more'
    """
    shown = ", ".join(map(str, islice(items, most)))
    return f"{shown} and {count - most} more" if count > most else shown


def plural(count: int, noun: str) -> str:
    return f"1 {noun}" if count == 1 else f"{count} {noun}s"


def on_headings(headings: Sequence[tuple[int, str]]) -> list[str]:
    """Notes that quote the first few headings, and give the lines of the others."""
    named = headings if len(headings) <= MOST_NAMED else headings[: MOST_NAMED - 1]
    notes = [f"Took line {line}, {excerpt(text)!r}, as a heading." for line, text in named]
    if others := [line for line, _ in headings[len(named) :]]:
        notes.append(f"Took lines {some(others, len(others), 8)} as headings too.")
    return notes


def on_labels(labels: Iterable[str], role: str = "labels") -> list[str]:
    distinct = [label for label in dict.fromkeys(labels) if label]
    shown = some((repr(excerpt(label)) for label in distinct), len(distinct))
    return [f"Passed over as {role}: {shown}."] if distinct else []


def on_comments(lines: Sequence[int]) -> list[str]:
    what = "comments on lines" if len(lines) > 1 else "comment on line"
    return [f"Passed over the {what} {some(lines, len(lines), 8)}."] if lines else []
