"""A certificate or manifest as JSON, with its canonical hash."""

from __future__ import annotations

import json
from hashlib import sha256
from pathlib import Path
from typing import Any, NoReturn

from sbc.errors import InputError

MOST_BYTES = 10**9


def read(path: Path) -> tuple[dict[str, Any], str]:
    try:
        if path.exists() and not path.is_file():  # a pipe or a device might never end
            raise InputError("not a regular file")
        if path.stat().st_size > MOST_BYTES:
            raise InputError(f"the file is over {MOST_BYTES} bytes")
        content = json.loads(
            path.read_bytes(),
            object_pairs_hook=without_repeats,
            parse_float=not_an_integer,
            parse_constant=not_an_integer,
        )
        canonical = json.dumps(content, sort_keys=True, separators=(",", ":"))
    except InputError:
        raise
    except OSError as error:
        raise InputError(error.strerror or "unreadable") from error
    except RecursionError as error:
        raise InputError("nested too deep") from error
    except ValueError as error:
        raise InputError(f"not JSON, or cut off: {error}") from error

    if not isinstance(content, dict) or content.get("format") != "sarvate-beam":
        raise InputError('not a certificate: it lacks "format": "sarvate-beam"')
    if type(version := content.get("version")) is not int or version != 1:
        raise InputError("its version is unknown; this program reads 1")
    if not isinstance(content.get("kind"), str):
        raise InputError("it has no kind")
    return content, sha256(canonical.encode()).hexdigest()


def without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    if len(content := dict(pairs)) < len(pairs):
        raise InputError("a key is repeated")
    return content


def not_an_integer(text: str) -> NoReturn:
    raise InputError(f"{text[:40]} is not an integer")
