"""The numbers and strings that a file may hold, and the hash of a list of them."""

from hashlib import sha256
from typing import Annotated

import msgspec
from msgspec import Meta

Int = Annotated[int, Meta(gt=-(2**53), lt=2**53)]
Text = Annotated[str, Meta(pattern=r"\A[ !#-9;-\[\]-~]{1,1000}\Z")]  # no quote, backslash or colon
TextOrEmpty = Annotated[str, Meta(pattern=r"\A[ !#-9;-\[\]-~]{0,1000}\Z")]
Pair = tuple[Int, Int]


def digest(value: object) -> str:
    return sha256(canonical_json(value)).hexdigest()


def canonical_json(value: object) -> bytearray:
    """The value as JSON, with sorted keys and no white space."""
    text = bytearray()  # msgspec's plain `encode` crashes the process if memory runs out
    msgspec.json.Encoder(order="sorted").encode_into(value, text)
    return text
