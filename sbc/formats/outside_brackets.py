"""The text of the body that stands round its lists in brackets.

7 7   or   A = zeros(7, 7, 7);        sizes above the lists are passed over
B1 = {0, 1, 3}, B2 = {1, 2, 4}        and so are labels
{2, 3, 5} + more                      but an expression is refused
3 4 6                                 and so are loose numbers
"""

import re
from collections.abc import Sequence

from sbc.errors import InputError
from sbc.formats import notes
from sbc.formats.brackets import Group
from sbc.formats.headings import RUN
from sbc.formats.source import Source
from sbc.formats.text import excerpt
from sbc.formats.words import LETTER, are_parameters, sizes

LIST = "\0"
PUNCTUATION = " \t,;.:|\"'>"
OPERATOR_AFTER = re.compile(r"'|\s*(?:[*+^/\[]|-(?![- ]+[A-Za-z])|\.\w|for\b)")
OPERATOR_BEFORE = re.compile(r"(?:[*+^/]|(?<!<)-)\s*$")
NUMBERS = re.compile(r"[\s,;.|\"()\[\]{}]*\d[\d\s,;.|\"()\[\]{}]*")
NAMING = re.compile(r"[^,;]*?(?:[:=|]|<-)\s*$")
ROW_NUMBER = re.compile(r"\s*(?:[-*•]\s|\"?\d+\"?[\s,;]*\"?)\s*")
CHANGE = r"\s*(?:[\[(].*[\])]\s*(?:[-+*:]?=|<-)|[-+*]=|\.(?:append|pop|remove)\()"
SIZES = re.compile(rf"(?!.*\(){NUMBERS.pattern}|\s*\w+ *= *zeros\([\d ,\[\]]+\)[;\s]*")
NEVER_EVALUATED = "and input is never evaluated; print its value and save that"


def rest_of_body(source: Source, used: Sequence[Group]) -> tuple[list[str], str]:
    """Remarks on what stands round these groups, and any doubt about it."""
    labels, unread = [], []
    lines = [] if source.array or not used else outlined(source.body, used).split("\n")
    for number, line in enumerate(lines, 1):
        if not line.strip(PUNCTUATION + LIST) and f"{LIST}'" not in line:
            continue
        if LIST in line:
            labels += labels_beside(line, number, len(used) > 1)
            refuse_changes(source, line, number)
        elif number < used[0].line and SIZES.fullmatch(line):
            if not are_sizes(sizes(re.findall(r"\b\d+", line)), len(used)):
                raise loose_text(number, line)
            labels.append(line)
        elif number > used[0].line and (NUMBERS.fullmatch(line) or has_set_like(line, used)):
            raise loose_text(number, line)
        else:
            unread.append((number, line))
    told = notes.on_headings(unread) + notes.on_labels(labels)
    for number, line in unread:
        if re.search(r"\b\d+\W+\d", line):
            return told, f"line {number}, {excerpt(line)!r}, was not understood"
    return told, ""


def has_set_like(line: str, used: Sequence[Group]) -> bool:
    """Whether the line has as many numbers in a run as one of several sets has points."""
    runs = (len(re.findall(r"\d+", run)) for run in RUN.findall(line))
    return len(used) > 1 and not {len(group.value) for group in used}.isdisjoint(runs)


def loose_text(number: int, text: str) -> InputError:
    return InputError(f"line {number}: {excerpt(text)!r} stands outside the brackets")


def are_sizes(numbers: list[int], count: int) -> bool:
    """Whether the numbers are one size and then the count of the lists, or fit a design."""
    return set(numbers[1:]) <= {count} or are_parameters(numbers)


def outlined(text: str, used: Sequence[Group]) -> str:
    """The text with the sign LIST in place of each group, on its first line and on its last."""
    pieces, done = [], 0
    for group in used:
        breaks = text.count("\n", group.start, group.end)
        pieces += [text[done : group.start], LIST, "\n" * breaks, LIST * bool(breaks)]
        done = group.end
    return "".join(pieces) + text[done:]


def labels_beside(line: str, number: int, several: bool) -> list[str]:
    """The words between the groups on a line."""
    first, *others = gaps = line.split(LIST)
    numbered = several and ROW_NUMBER.fullmatch(first)
    before = gaps[1 if numbered else 0 : -1]
    if any(map(OPERATOR_BEFORE.search, before)) or any(map(OPERATOR_AFTER.match, others)):
        raise InputError(f"line {number}: the list is part of an expression, {NEVER_EVALUATED}")
    loose = [NAMING.sub("", gap) for gap in others[:-1]] + [others[-1].partition(";")[0]]
    if not (numbered or LETTER.search(first) or NAMING.search(first) or "(" in first):
        loose.append(first)
    for gap in loose:
        if re.search(r"\d", gap) and not re.search(r"[^\W\d]{3}", gap):
            raise loose_text(number, gap.strip(PUNCTUATION))
    return [gap.strip(PUNCTUATION + "=") for gap in gaps]


def refuse_changes(source: Source, line: str, number: int) -> None:
    """Raise `InputError` if the line names a list that a later line changes, as `B.pop()` does."""
    for name in re.findall(r"\b([^\W\d]+)\s*(?::?=|<-)\s*\0", line):
        for change in re.finditer(rf"(?m)^[ \t]*{name}{CHANGE}", source.plain):
            if (later := source.plain.count("\n", 0, change.start()) + 1) > number:
                raise InputError(f"line {later} changes {name}, {NEVER_EVALUATED}")
