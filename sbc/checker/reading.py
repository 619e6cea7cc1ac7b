"""From bytes to typed content and its hash, within the limits."""

import json
import re
import stat
from collections import Counter
from hashlib import sha256
from pathlib import Path
from typing import Any

import msgspec

from sbc.checker.errors import Foreign, Malformed
from sbc.checker.json_errors import bad_json, bad_value
from sbc.checker.schema import Citation, Coverage, Grid, Manifest
from sbc.checker.values import canonical_json

MAX_ORDER = 10_000
HIGHEST_ORDER = 10**6  # whatever the flag says: keeps 3n² far inside 64 bits
INSIDE = re.compile(r"[\w-][\w.-]*(/[\w-][\w.-]*)*", re.ASCII)


class Header(msgspec.Struct):
    format: object = None
    version: object = None


def most_bytes(max_order: int) -> int:
    return max(10**9, 10 * max_order**2)


def check_limit(order: int, max_order: int, noun: str = "order") -> None:
    if order > (limit := min(max_order, HIGHEST_ORDER)):
        raise Malformed("limit", f"{noun} {order} is over the limit of {limit}; see --max-order")


def check_size(size: int, max_order: int) -> None:
    if size > most_bytes(max_order):
        raise Malformed("limit", f"the file is over {most_bytes(max_order)} bytes; see --max-order")


def read(path: Path, max_order: int) -> bytes:
    try:
        status = path.stat()
        if not stat.S_ISREG(status.st_mode):  # a pipe or a device might never end
            raise Malformed("reading", "not a regular file")
        check_size(status.st_size, max_order)
        return path.read_bytes()
    except OSError as error:
        raise Malformed("reading", error.strerror or "unreadable") from error
    except ValueError as error:
        raise Malformed("reading", "not the name of a file") from error


def as_utf8(raw: bytes) -> bytes:
    if (encoding := json.detect_encoding(raw)) == "utf-8":
        return raw
    try:
        return raw.decode(encoding).encode()
    except UnicodeError as error:
        raise Malformed("reading", f"not valid {encoding}") from error


def decode(raw: bytes, shape: Any) -> tuple[Any, str]:
    """The content of a file, which must have one of the types in a union, and its hash."""
    text = as_utf8(raw)
    if not text or text.isspace():
        raise Malformed("format", "the file is empty")
    try:
        try:
            content = msgspec.json.decode(text, type=shape)
        except msgspec.ValidationError as error:
            check_header(msgspec.json.decode(text, type=Header))  # a newer version has other keys
            raise Malformed("format", bad_value(text, error)) from error
    except RecursionError as error:
        raise Malformed("limit", "nested more than 5 deep") from error
    except msgspec.ValidationError as error:
        raise Foreign("format", str(error)) from error
    except (msgspec.DecodeError, UnicodeError) as error:
        problem = Malformed if b'"sarvate-beam"' in text else Foreign
        raise problem("format", bad_json(text, error)) from error
    check_header(content)

    canonical = canonical_json(content)
    # No string holds a colon, so there is one for each key, and a repeated key leaves one over.
    if text.count(b":") != canonical.count(b":"):
        json.loads(text, object_pairs_hook=name_repeated_key)
        raise Malformed("format", "a key is repeated")
    return content, sha256(canonical).hexdigest()


def decode_listing(raw: bytes, shape: type[Manifest | Coverage | Grid]) -> Any:
    # Given one type and not a union, the decoder would supply a missing "kind" itself.
    content, _ = decode(raw, Manifest | (Grid if shape is Grid else Coverage))
    if not isinstance(content, shape):
        raise Malformed("format", f"its kind must be {shape.__struct_config__.tag}")
    return content


def check_header(header: Any) -> None:
    if header.format != "sarvate-beam":
        raise Foreign("format", 'not a certificate: it lacks "format": "sarvate-beam"')
    if header.version != 1:
        raise Malformed("format", f"version {header.version!r} is unknown; this checker reads 1")


def name_repeated_key(pairs: list[tuple[str, object]]) -> None:
    for key, count in Counter(key for key, _ in pairs).items():
        if count > 1:
            raise Malformed("format", f"the key {key!r} is repeated")


def check_paths(citations: list[Citation]) -> None:
    for citation in citations:
        if not INSIDE.fullmatch(citation.path):
            raise Malformed("citation", f"{citation.path} is not a path inside the bundle")
