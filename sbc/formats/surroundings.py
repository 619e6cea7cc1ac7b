"""The text round the lists of a file. It is a heading or a label, or else the file is refused."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence

from sbc.errors import InputError
from sbc.formats import notes
from sbc.formats.brackets import Group
from sbc.formats.text import excerpt
from sbc.formats.words import sizes

USED = "\0"
PUNCTUATION = " \t,;.:|\"'>"
NOT_BARE = re.compile(rf"[^\0{PUNCTUATION}]|\0'")
LETTER = re.compile(r"[^\W\d_]")
OPERATOR_AFTER = re.compile(r"'|\s*(?:[*+^/\[]|-(?![- ]+[A-Za-z])|\.\w|for\b)")
OPERATOR_BEFORE = re.compile(r"(?:[*+^/]|(?<!<)-)\s*$")
NAMING = re.compile(r"[^,;]*?(?:[:=|]|<-)\s*$")
ROW_NUMBER = re.compile(r"\s*(?:[-*•]\s|\"?\d+\"?[\s,;]*\"?)\s*")


def account(text: str, used: Sequence[Group], are_sizes: Callable[[list[int]], bool]) -> list[str]:
    """Notes on what stands outside the groups. `are_sizes` admits numbers above the first one."""
    headings, labels, names = [], [], set()
    for number, line in enumerate(without(text, used).split("\n"), 1):
        if not NOT_BARE.search(line):
            continue
        if USED in line:
            labels += beside(line, number, len(used) > 1)
            names.update(re.findall(r"\b(\w++)\s*(?::?=|<-)\s*\0", line))
            continue
        if not LETTER.search(line) and (numbers := re.findall(r"[0-9]+", line)):
            sized = len(numbers) == 1 or are_sizes(sizes(numbers))
            if not (sized and number < used[0].line):
                raise InputError(f"line {number}: {excerpt(line)!r} stands outside the brackets")
        change = re.match(
            r"\s*(\w+)\s*(?:[\[(].*[\])]\s*(?:[-+*:]?=|<-)|[-+*]=|\.(?:append|pop|remove)\()", line
        )
        if change and change[1] in names:
            raise InputError(f"line {number} changes {change[1]}, {NEVER_EVALUATED}")
        headings.append((number, line))
    return notes.on_headings(headings) + notes.on_labels(labels)


NEVER_EVALUATED = "and input is never evaluated; print its value and save that"


def without(text: str, used: Sequence[Group]) -> str:
    """The text with a sign for each group, on its first line and on its last."""
    pieces: list[str] = []
    done = 0
    for group in used:
        breaks = text.count("\n", group.start, group.end)
        pieces += text[done : group.start], USED, "\n" * breaks, USED * bool(breaks)
        done = group.end
    return "".join(pieces) + text[done:]


def beside(line: str, number: int, several: bool) -> list[str]:
    """The labels on a line that has groups."""
    first, *others = gaps = line.split(USED)
    numbered = several and ROW_NUMBER.fullmatch(first)
    before = gaps[1 if numbered else 0 : -1]
    if any(map(OPERATOR_BEFORE.search, before)) or any(map(OPERATOR_AFTER.match, others)):
        raise InputError(f"line {number}: the list is part of an expression, {NEVER_EVALUATED}")
    loose = [NAMING.sub("", gap) for gap in others[:-1]] + [others[-1].partition(";")[0]]
    if not (numbered or LETTER.search(first) or NAMING.search(first)):
        loose.append(first)
    for gap in loose:
        if re.search(r"\d", gap) and not re.search(r"[^\W\d]{3}", gap):
            raise InputError(
                f"line {number}: {excerpt(gap.strip(PUNCTUATION))!r} stands outside the brackets"
            )
    return [gap.strip(PUNCTUATION + "=") for gap in gaps]
