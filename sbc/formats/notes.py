"""Telling the user what in a file was not taken as data."""

from collections.abc import Iterable, Sequence

from sbc.formats.text import excerpt

MOST_NAMED = 3


def some(items: Iterable[object], count: int, most: int = MOST_NAMED) -> str:
    """The first few items, and how many more there are.

    >>> some("abcde", 5)
    'a, b, c and 2 more'
    """
    shown = ", ".join(str(item) for item, _ in zip(items, range(most), strict=False))
    return shown + f" and {count - most} more" * (count > most)


def plural(count: int, noun: str) -> str:
    return f"{count} {noun}{'s' * (count != 1)}"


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
    s = "s" * (len(lines) > 1)
    return [f"Passed over the comment{s} on line{s} {some(lines, len(lines), 8)}."] if lines else []
