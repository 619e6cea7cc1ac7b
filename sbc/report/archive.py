"""A zip whose bytes depend on its members and on zlib, but not on the clock or where it goes."""

import shutil
from collections.abc import Mapping
from pathlib import Path
from typing import BinaryIO, cast
from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo

UNIX, READABLE_FILE = 3, 0o100644 << 16  # the system that made a member, and its permissions


class Unseekable:
    """A file that can only be written onward, like a pipe.

    ZipFile lays out a zip differently if it can seek, so it is never allowed to.
    """

    def __init__(self, file: BinaryIO) -> None:
        self.write, self.flush = file.write, file.flush


def write_zip(file: BinaryIO, members: Mapping[str, str | bytes | Path]) -> None:
    """Write a zip of these members, each given by its content or by the file to copy."""
    with ZipFile(cast(BinaryIO, Unseekable(file)), "w") as archive:
        for name, content in members.items():
            info = ZipInfo(name)  # dated 1980, whatever the clock says
            info.compress_type = ZIP_DEFLATED
            info.create_system, info.external_attr = UNIX, READABLE_FILE
            if isinstance(content, str | bytes):
                archive.writestr(info, content)
            else:
                info.file_size = content.stat().st_size
                with content.open("rb") as source, archive.open(info, "w") as target:
                    shutil.copyfileobj(source, target)
