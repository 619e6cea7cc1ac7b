"""A bundle inside a zip, such as the supplement, unpacked to be checked like any folder.

A verdict on the zip must hold for the folder that a reader's own program makes of it. So whatever
programs might unpack differently is refused: `names.py` sees to where each member lands, and
`members.py` to what it holds.
"""

import errno
import os
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import BinaryIO

from sbc.checker.errors import Malformed
from sbc.checker.reading import check_size
from sbc.cleanup import temporary_folder
from sbc.cli.zipped.members import Member, content_of, members_of
from sbc.cli.zipped.names import bundle_among
from sbc.errors import SbcError

MOST_GROWTH = 200
"""Bytes unpacked, in all, for each byte of the zip. Certificates shrink less than tenfold."""

FILE_BYTES, FILE_GROWTH = 30_000_000, 40
"""One file may have this many bytes, and this many more for each byte of the zip."""

VALUES, VALUES_PER_BYTE = 2_000_000, 3
"""Likewise for the JSON values in all. Each takes the checker some 50 bytes of memory."""

UNZIP = "unzip it, and check the folder"


def is_zip(name: str) -> bool:
    return first_bytes(name).startswith(b"PK")


def first_bytes(name: str) -> bytes:
    """The start of a regular file, or nothing. A pipe is left unread."""
    try:
        if not Path(name).is_file():
            return b""
        with open(name, "rb") as file:
            return file.read(512)
    except (OSError, ValueError):
        return b""


@contextmanager
def unpacked(name: str, max_order: int) -> Iterator[tuple[Path, str]]:
    """The bundle in a temporary folder, and where it is within the zip."""
    with temporary_folder("sbc-") as scratch:
        try:
            with open(name, "rb") as archive:
                root, files = bundle_among(members_of(archive))
                extract(archive, files, scratch, max_order)
        except OSError as error:
            raise Malformed("reading", error.strerror or "unreadable") from error
        yield scratch, root


def extract(archive: BinaryIO, files: dict[str, Member], scratch: Path, max_order: int) -> None:
    """Write each file, as long as the work stays in proportion to the size of the zip."""
    size = os.fstat(archive.fileno()).st_size
    if sum(member.info.file_size for member in files.values()) > MOST_GROWTH * size:
        raise Malformed("limit", f"it unpacks to over {MOST_GROWTH} times its size; {UNZIP}")
    values = 0
    for path, member in files.items():
        check_size(member.info.file_size, max_order)
        if member.info.file_size > FILE_BYTES + FILE_GROWTH * size:
            raise Malformed("limit", f"{path} is too large for so small a zip; {UNZIP}")
        content = content_of(member, archive)
        values += content.count(b",") + content.count(b"[") + content.count(b"{")
        if values > VALUES + VALUES_PER_BYTE * size:
            raise Malformed("limit", f"it holds too many values for so small a zip; {UNZIP}")
        write(scratch, path, content)


def write(scratch: Path, path: str, content: bytes) -> None:
    """A name that cannot be written is the zip's fault. A disk that fills or fails is ours."""
    try:
        (scratch / path).parent.mkdir(parents=True, exist_ok=True)
        with (scratch / path).open("xb") as file:
            file.write(content)
    except UnicodeError as error:
        raise Malformed("reading", f"{path} is not a name that this system can write") from error
    except OSError as error:
        if error.errno in (errno.ENAMETOOLONG, errno.EILSEQ, errno.EINVAL, errno.EEXIST):
            raise Malformed("reading", f"cannot unpack: {error.strerror}: {path}") from error
        cause = f"{scratch.parent}: cannot unpack the zip there: {error.strerror}"
        raise SbcError(f"{cause}; set TMPDIR to another folder") from error
