"""Nested lists and records as JSON, Python, Sage, GAP, R, Matlab and others write them.

    [[0, 1, 3], (1, 2, 4)]        rec( v := 3, blocks := [ [ 1 .. 3 ] ] )        [0 2; 0 1]

A value is a list, a dict, or a string for anything else: `12`, `a + 1` and `Z(3)^0` stay as text.
"""

import re
from collections import Counter
from typing import Any, NamedTuple

from sbc.errors import InputError
from sbc.formats import calls
from sbc.formats.text import excerpt, line_of
from sbc.formats.words import MOST_DEPTH

CLOSER = {"[": "]", "(": ")", "{": "}"}
STRING = r"""(?<![\w)\]}'])(?:"[^"\n]*"|'[^'\n]*')"""  # a quote after a letter is a prime
BRACKET_OR_STRING = re.compile(r"[\[\](){}]|" + STRING)
GROUP = re.compile(r"(?:(?<![\w.])([A-Za-z][\w.]*+)( ?))?([\[({])_*[\])}]")
KEY = re.compile(
    r"""\s*(?:["']([^"'\n]+)["']\s*(?::|=>?)|([A-Za-z_.][\w.]*)\s*:?=>?"""
    r"|([(\[{][\w\s,]*[)\]}])\s*(?::|=>?|->)|(\w+)\s*(?::|=>)(?=\s*(?:set)?[(\[{]))(.*)",
    re.DOTALL,
)
NUMBERS = re.compile(r"\[\s*\d++(?:,\s*\d++)++\s*\]|\{\s*\d++(?:,\s*\d++)++\s*\}")
SAGE_MATRIX = re.compile(r"\[[-\d ]+\](?: *\n\s*\[[-\d ]+\])+")
RANGE = re.compile(r"\s*(\d{1,99})\s*(?:,\s*(\d{1,99})\s*)?\.\.\s*(\d{1,99})\s*")


class Group(NamedTuple):
    """An outermost pair of brackets, with its place in the text."""

    value: Any
    bracket: str = "["
    line: int = 1
    start: int = 0
    end: int = 0

    @property
    def is_nested(self) -> bool:
        """Whether it is a record or a list with lists in it. A remark in parentheses is not."""
        if isinstance(self.value, dict):
            keys_are_cells = any(key[0] in CLOSER for key in self.value)
            return keys_are_cells or any(isinstance(x, list | dict) for x in self.value.values())
        inner = [item for item in self.value if isinstance(item, list | dict)]
        words = [item for item in self.value if isinstance(item, str) and item[:2].isalpha()]
        is_remark = self.bracket == "(" and len(words) >= len(inner) == 1 and depth(inner[0]) < 2
        return bool(inner) and not is_remark


def groups(text: str) -> list[Group]:
    """The lists and records in a text, passing over titles, prompts and unknown calls."""
    found, line, position = [], 1, 0
    for group in GROUP.finditer(masked(text)):
        start, end = group.span()
        if group[2] and (called(group[1]) not in calls.KNOWN or group[3] == "{"):
            start = group.start(3)
        line, position = line + text.count("\n", position, start), start
        if not isinstance(content := value(with_rows_ended(text[start:end])), str):
            found.append(Group(content, group[3], line, start, end))
    return found


def in_commonest_bracket(found: list[Group]) -> list[Group]:
    """The lists in the kind of bracket that holds the most items. The others are remarks."""
    lists = [group for group in found if isinstance(group.value, list) and group.value]
    held: Counter[str] = Counter()
    for group in lists:
        held[group.bracket] += sum(len(x) if isinstance(x, list) else 1 for x in group.value)
    bracket = max(held, key=lambda bracket: (held[bracket], bracket != "("), default="")
    return [group for group in lists if group.bracket == bracket]


def with_rows_ended(text: str) -> str:
    """The list with `;` at its line ends, if these end its rows as in Matlab and Julia."""
    if "\n" not in text or not re.fullmatch(r"\[[^\[\](){};]*\]", text):
        return text
    lines = [line.strip() for line in text[1:-1].split("\n") if line.strip()]
    is_wrapped = any(line.endswith(",") for line in lines) or not re.search("[ ,]", "".join(lines))
    return text if is_wrapped else f"[{';'.join(lines)}]"


def value(text: str) -> Any:
    """The list or record that the text spells, or else the text itself.

    >>> value("rec( v := 3, blocks := [ [ 1 .. 3 ] ] )")
    {'v': '3', 'blocks': [['1', '2', '3']]}
    >>> value("[(a + 1, 0), Z(3)^0]"), value("[1 2; 3 4]")
    ([['a + 1', '0'], 'Z(3)^0'], [['1', '2'], ['3', '4']])
    """
    text = text.strip()
    if not BRACKET_OR_STRING.search(text):
        return text
    if NUMBERS.fullmatch(text):  # a quick way for the commonest list
        return text[1:-1].replace(",", " ").split()
    if re.fullmatch(STRING, text):
        return text[1:-1]
    if SAGE_MATRIX.fullmatch(text):
        return [row.strip()[1:-1].split() for row in text.split("\n") if row.strip()]
    if not (group := GROUP.fullmatch(masked(text))):
        return text
    name, inside = called(group[1] or ""), text[group.end(3) : -1]
    if len(inside) > 1 and inside[0] == inside[-1] and inside[0] in "@*":  # Magma's {@ … @}
        inside = inside[1:-1]
    if name and name not in calls.KNOWN:
        return text
    if name == "c" and calls.R_RUN.fullmatch(inside):
        return calls.r_value(inside)
    if ends := RANGE.fullmatch(inside):
        return gap_range(*ends.groups()) or text
    if group[3] != "(" and ";" in inside and ";" in masked(inside):
        return matlab_rows(inside)
    plain, keyed = arguments(inside)
    if name and not (group[3] == "[" and name in calls.ELEMENT_TYPES):
        return text if (result := calls.KNOWN[name](plain, keyed)) is None else result
    return text if plain and keyed else keyed or plain


def matlab_rows(inside: str) -> list[Any]:
    """The rows that semicolons end. In Julia three of them end a layer."""
    if len(layers := split(inside, r";{3}")) > 1:
        return [matlab_rows(layer) for layer in layers if layer.strip()]
    rows = [arguments(row)[0] for row in split(inside, r"[;\n]") if row.strip()]
    return [row[0] if len(row) == 1 else row for row in rows]


def called(name: str) -> str:
    return name.rpartition(".")[2].lower()


def gap_range(first: str, second: str | None, last: str) -> list[str]:
    """The members of `[first, second .. last]`; none if it is malformed or long for a block."""
    step = int(second) - int(first) if second else 1
    members = range(int(first), int(last) + 1, step or 1)
    sound = step > 0 and int(last) in members[: calls.LONGEST_RUN]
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
    return plain, record([(next(filter(None, key.groups())), value(key[5])) for key in keys if key])


def record(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    content = {}
    for key, item in pairs:
        if key in content:
            raise InputError(f"the key {excerpt(key)!r} occurs twice")
        content[key] = item
    return content


def split(text: str, separator: str) -> list[str]:
    """The text split where the pattern `separator` matches outside all brackets and strings."""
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
        fault = f"line {line_of(text, opened[-1])}: {text[opened[-1]]!r} is never closed"
        breaks_off = not text.endswith("\n") or text.rstrip().endswith(",")
        raise InputError(fault + ": a bracket is missing, or the text is cut short" * breaks_off)
    return "".join(pieces) + text[done:]


def balance(text: str) -> int:
    """How many more brackets the text opens than it closes."""
    return sum(map(text.count, CLOSER)) - sum(map(text.count, CLOSER.values()))


def depth(content: Any) -> int:
    """How deep the first entry lies in lists."""
    levels = 0
    while isinstance(content, list):
        levels, content = levels + 1, content[0] if content else None
    return levels
