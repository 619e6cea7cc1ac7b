"""Nested lists and records as JSON, Python, NumPy, Sage and GAP write them.

A value is a list, a dict, or a string for anything else: `12`, `a + 1` and `Z(3)^0` stay as text.
"""

from __future__ import annotations

import json
import re
from typing import Any, NamedTuple

from sbc.errors import InputError
from sbc.formats.text import excerpt, line_of

MOST_DEPTH = 24
LONGEST_RANGE = 100

WRAPPERS = {"array", "asarray", "matrix", "vector", "list", "tuple", "set", "frozenset", "print"}
WRAPPERS |= {"integer", "int32", "int64", "float64"}
RECORDS = {"rec", "dict"}
DESIGNS = {"blockdesign", "incidencestructure", "hypergraph"}
DESIGNS |= {"pairwisebalanceddesign", "balancedincompleteblockdesign"}

CLOSER = {"[": "]", "(": ")", "{": "}"}
STRING = r"""(?<![\w)\]}'])(?:"[^"\n]*"|'[^'\n]*')"""  # a quote after a letter is a prime
BRACKET_OR_STRING = re.compile(r"[\[\](){}]|" + STRING)
GROUP = re.compile(r"(?:(?<![\w.])([A-Za-z][\w.]*+)( ?))?([\[({])_*[\])}]")
KEY = re.compile(r"""\s*(?:["'](\w+)["']\s*:|([A-Za-z_]\w*)\s*:?=)(.*)""", re.DOTALL)
SAGE_MATRIX = re.compile(r"\[[-\d ]+\](?: *\n\s*\[[-\d ]+\])+")
RANGE = re.compile(r"\s*(\d{1,99})\s*(?:,\s*(\d{1,99})\s*)?\.\.\s*(\d{1,99})\s*")


class Group(NamedTuple):
    """An outermost pair of brackets, with the text next to it on its first and last lines."""

    value: Any
    bracket: str
    line: int
    before: str
    after: str

    def alone(self) -> Any:
        """The value, unless it is only a part of an expression such as `[…] * 2`."""
        starts = re.search(r"(^|[=:>]|\w\s)\s*$", self.before)
        if not starts or not re.match(r"[\s.,]*(;|$)", self.after):
            raise InputError(
                f"line {self.line}: the list is part of an expression, and input is never "
                "evaluated; print its value and save that"
            )
        return self.value


def groups(text: str) -> list[Group]:
    """The lists and records in a text, passing over titles, prompts and unknown calls."""
    text = text.replace("\\\n", "")  # GAP breaks long words with a backslash
    mask, found, line, position = masked(text), [], 1, 0
    for group in GROUP.finditer(mask):
        start, end = group.span()
        if group[2] and called(group[1]) not in WRAPPERS | RECORDS | DESIGNS:
            start = group.start(3)
        line, position = line + text.count("\n", position, start), start
        if not isinstance(content := value(text[start:end]), str):
            before = mask[max(0, start - 80) : start].rpartition("\n")[2]
            after = mask[end : end + 80].partition("\n")[0]
            found.append(Group(content, group[3], line, before, after))
    return found


def json_value(text: str) -> Any:
    """A quick way through large files. None if the text is not JSON."""
    try:
        content = json.loads(text, parse_int=str, parse_float=str, object_pairs_hook=record)
    except (json.JSONDecodeError, RecursionError):
        return None
    return content if isinstance(content, list | dict) else None


def value(text: str) -> Any:
    """
    >>> value("rec( v := 3, blocks := [ [ 1 .. 3 ] ] )")
    {'v': '3', 'blocks': [['1', '2', '3']]}
    >>> value("[(a + 1, 0), Z(3)^0]")
    [['a + 1', '0'], 'Z(3)^0']
    """
    text = text.strip()
    if not BRACKET_OR_STRING.search(text):
        return text
    if re.fullmatch(STRING, text):
        return text[1:-1]
    if SAGE_MATRIX.fullmatch(text):
        return [row.strip()[1:-1].split() for row in text.split("\n") if row.strip()]
    if not (group := GROUP.fullmatch(masked(text))):
        return text
    name, inside = called(group[1] or ""), text[group.end(3) : -1]
    if name and name not in WRAPPERS | RECORDS | DESIGNS:
        return text
    if ends := RANGE.fullmatch(inside):
        return gap_range(*ends.groups()) or text
    plain, keyed = arguments(inside)
    if name in DESIGNS:
        return record([*zip(("blocks", "points"), plain[1::-1], strict=False), *keyed.items()])
    if name in WRAPPERS:  # the ring in matrix(ZZ, […]) says nothing about the entries
        lists = [item for item in plain if isinstance(item, list)] or plain
        return lists[0] if len(lists) == 1 else text
    return text if plain and keyed else keyed or plain


def called(name: str) -> str:
    return name.rpartition(".")[2].lower()


def gap_range(first: str, second: str | None, last: str) -> list[str]:
    """The members of `[first, second .. last]`; none if it is malformed or long for a block."""
    step = int(second) - int(first) if second else 1
    members = range(int(first), int(last) + 1, step or 1)
    sound = step > 0 and int(last) in members[:LONGEST_RANGE]
    return list(map(str, members)) if sound else []


def arguments(inside: str) -> tuple[list[Any], dict[str, Any]]:
    """The items between two brackets: those without a key, and those with one."""
    items = split(inside, ",")
    if len(items) == 1 and not KEY.match(inside):
        items = split(inside.strip(), r"\s*:\s*|\s+")  # NumPy's [0 1 2] and Sage's (0 : 1 : 1)
    if not items[-1].strip():
        items.pop()
    keys = [KEY.match(item) for item in items]
    plain = [value(item) for item, key in zip(items, keys, strict=True) if not key]
    return plain, record([(key[1] or key[2], value(key[3])) for key in keys if key])


def record(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    content = {}
    for key, item in pairs:
        if key in content:
            raise InputError(f"the key {excerpt(key)!r} occurs twice")
        content[key] = item
    return content


def split(text: str, separator: str) -> list[str]:
    """Split where the pattern `separator` matches outside all brackets and strings."""
    if (mask := masked(text)) == text:
        return re.split(separator, text)
    cuts = [0, *(end for cut in re.finditer(separator, mask) for end in cut.span()), len(text)]
    return [text[start:end] for start, end in zip(cuts[::2], cuts[1::2], strict=True)]


def masked(text: str) -> str:
    """The text with what is inside brackets and strings blanked out.

    >>> masked("f(a, [b]), 'c,d'")
    "f(______), '___'"
    """
    pieces: list[str] = []
    opened: list[int] = []
    done = 0
    for token in BRACKET_OR_STRING.finditer(text):
        start, end = token.span()
        if token[0] in CLOSER:
            opened.append(start)
            if len(opened) > MOST_DEPTH:
                line = line_of(text, start)
                raise InputError(f"line {line}: brackets are nested more than {MOST_DEPTH} deep")
        elif token[0] in CLOSER.values():
            if not opened or CLOSER[text[opened[-1]]] != token[0]:
                raise InputError(f"line {line_of(text, start)}: {token[0]!r} matches no bracket")
            start = opened.pop()
        if not opened:
            pieces += text[done : start + 1], "_" * (end - start - 2)
            done = end - 1
    if opened:
        raise InputError(
            f"line {line_of(text, opened[-1])}: {text[opened[-1]]!r} is never closed; "
            "is the file cut short?"
        )
    return "".join(pieces) + text[done:]


def refuse_loose_numbers(text: str) -> None:
    """A row of numbers beside the lists is data, which must not be passed over as a title."""
    if loose := re.search(r"(?m)^[ \t]*\d+[ \t,;]+\d[\d \t,;.]*$", masked(text)):
        line = line_of(text, loose.start())
        raise InputError(f"line {line}: {excerpt(loose[0])!r} stands outside the brackets")
