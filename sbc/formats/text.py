"""From a file as somebody saved it to plain text. All decoding happens here."""

import re
import sys
import unicodedata
from collections.abc import Iterator
from contextlib import contextmanager, nullcontext, suppress

from sbc.errors import InputError, SbcError

MOST_BYTES = 2**29

# UTF-32 comes first, because its little-endian mark begins with UTF-16's.
MARKED = ("utf-32-le", "utf-32-be", "utf-16-le", "utf-16-be", "utf-8")
FROM_R = "write it with dput or write.csv"
NOT_TEXT = {
    rb"PK\x03\x04": "a workbook or zip archive; save it as CSV, or unpack it",
    rb"\xd0\xcf\x11\xe0": "an Excel or Word file; save it as CSV or text",
    rb"\x1f\x8b": f"compressed with gzip; unpack it, or if R saved it, {FROM_R}",
    rb"\xfd7zXZ|BZh91AY": "compressed with xz or bzip2; unpack it",
    rb"%PDF-": "a PDF; copy its text into a file",
    rb"\{\\rtf": "rich text; save it as plain text",
    rb"MATLAB [57]\.": "a MATLAB file; save what MATLAB displays, or use writematrix(A(:, :))",
    rb"Octave-1-": "a binary file of Octave; write it with save -text",
    rb"\x89HDF|PAR1": "an HDF5 or Parquet file; export the array as CSV or .npy",
    rb"RDX3\n|X\n\0\0\0": f"saved by R; {FROM_R}",
    rb"\x80[\x04\x05]\x95": "a Python pickle, which is never loaded; save it as JSON or .npy",
    rb"\x89PNG|\xff\xd8\xff": "a picture; type its content into a text file",
}
CONTROL = re.compile(r"[\x00-\x08\x0e-\x1a\x1c-\x1f]")
COLOUR = re.compile(r"\x1b\[[0-9;]*m")
FENCE = re.compile(r"(?m)^```\w*[ \t]*$")
TYPOGRAPHIC_SIGNS = str.maketrans(
    dict.fromkeys("\ufeff\u200b\u200e\u200f\u2060", "")
    | dict.fromkeys("\u00a0\u2007\u2009\u202f\u3000", " ")
    | dict.fromkeys("\u0085\u2028\u2029", "\n")
    | dict.fromkeys("“”„", '"')
    | dict.fromkeys("‘’", "'")
    | dict(zip("−０１２３４５６７８９，；", "-0123456789,;", strict=True))
)


@contextmanager
def naming(name: str) -> Iterator[None]:
    """Put the name of a file, or of a place in it, in front of any error about its content."""
    try:
        yield
    except SbcError as error:
        raise type(error)(f"{shown_name(name)}: {error}") from error


def shown_name(name: str) -> str:
    return "standard input" if name == "-" else name


def read_bytes(name: str) -> bytes:
    if name == "-" and sys.stdin is None:
        raise InputError("standard input: cannot read: it is closed")
    try:
        with nullcontext(sys.stdin.buffer) if name == "-" else open(name, "rb") as file:
            data = file.read(MOST_BYTES + 1)
    except OSError as error:
        raise InputError(f"{shown_name(name)}: cannot read: {error.strerror or error}") from error
    if len(data) > MOST_BYTES:
        raise InputError(f"{shown_name(name)}: larger than {MOST_BYTES >> 20} MiB, the limit")
    return data


def decode(data: bytes, encoding: str | None = None) -> str:
    r"""Text without byte-order marks, typographic signs, terminal colours or Markdown fences.

    >>> decode("0 1\r\n2 3\r\n".encode("utf-16-be"))
    '0 1\n2 3\n'
    """
    for signature, what in NOT_TEXT.items():
        if re.match(signature, data):
            raise InputError(f"this is {what}")
    encoding = encoding or likely_encoding(data)
    try:
        text = data.decode(encoding)
    except LookupError as error:
        raise InputError(f"--encoding {encoding} names no text encoding") from error
    except ValueError as error:
        raise InputError(f"this is not {encoding} text; --encoding names another") from error
    if not text.isascii():
        text = unicodedata.normalize("NFC", text).translate(TYPOGRAPHIC_SIGNS)
    text = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")
    text = COLOUR.sub("", text).replace("\f", "\n").rstrip("\x1a")  # DOS ends a file with ^Z
    if "```" in text:
        text = FENCE.sub("", text)
    if control := CONTROL.search(text):
        line = line_of(text, control.start())
        raise InputError(f"line {line} holds the control character {control[0]!r}; is this text?")
    return text


def likely_encoding(data: bytes) -> str:
    """The encoding that a byte-order mark or the zero bytes show, or else the first that fits."""
    for encoding in MARKED:
        if data.startswith("\ufeff".encode(encoding)):
            return encoding
    head = data[:4096]
    even, odd = head[::2].count(0), head[1::2].count(0)
    if odd > len(head) / 4 > even:
        return "utf-16-le"
    if even > len(head) / 4 > odd:
        return "utf-16-be"
    for encoding in ("utf-8", "cp1252"):
        with suppress(UnicodeDecodeError):
            data.decode(encoding)
            return encoding
    return "latin-1"  # a wrong guess at a code page misspells names, but keeps them distinct


def without_declaration(xml: str) -> str:
    """The document without the line that names its encoding, since it is decoded already."""
    return re.sub(r"\A\s*<\?xml[^>]*>", "", xml)


def line_of(text: str, position: int) -> int:
    return text.count("\n", 0, position) + 1


def line_around(text: str, position: int) -> tuple[int, int]:
    """Where the line with this position starts and ends."""
    end = text.find("\n", position)
    return text.rfind("\n", 0, position) + 1, len(text) if end < 0 else end


def excerpt(value: object) -> str:
    """Enough of a piece of input to find it by."""
    text = " ".join(str(value).split())
    return text if len(text) <= 60 else f"{text[:40]}...{text[-17:]}"
