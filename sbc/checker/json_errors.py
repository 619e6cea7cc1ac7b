"""The JSON decoder's complaints, in words for a person. Nothing here decides anything."""

import json
import re
import unicodedata

LITERAL = re.compile(rb'"(?:[^"\\]|\\.)*+"')
FORBIDDEN = re.compile(r'[^ -~]|["\\:]')


def bad_json(text: bytes, error: Exception) -> str:
    """The message for a syntax error, with a line number in place of the decoder's byte offset."""
    cause, _, byte = str(error).removeprefix("JSON is malformed: ").partition(" (byte ")
    end = int(byte.rstrip(")")) if byte else len(text.rstrip())
    try:
        text[:end].decode()
    except UnicodeDecodeError as bad:
        cause, end = "not valid UTF-8", bad.start
    line = 1 + text.count(b"\n", 0, end)
    return f"cut off at line {line}" if "truncated" in cause else f"not JSON: line {line}: {cause}"


def bad_value(text: bytes, error: Exception) -> str:
    """The message for a wrong value. For a string, it names the forbidden character."""
    cause, at, place = str(error).partition(" - at ")
    if not cause.startswith("Expected `str` matching regex"):
        return str(error)
    strings = (
        json.loads(literal[0].decode(errors="replace")) for literal in LITERAL.finditer(text)
    )
    if found := next(filter(None, map(FORBIDDEN.search, strings)), None):
        name = unicodedata.name(found[0], "control character").lower()
        return f"a string may not hold U+{ord(found[0]):04X} ({name}){at}{place}"
    return f"a string must have 1 to 1,000 characters{at}{place}"
