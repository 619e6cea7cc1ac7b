"""A zip whose bytes depend on its members and on zlib, but not on the clock or where it goes."""

import shutil
from collections.abc import Mapping
from pathlib import Path
from typing import BinaryIO, cast
from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo


class Onward:
    """A file seen as a pipe. Where ZipFile can seek, it lays out other bytes."""

    def __init__(self, file: BinaryIO) -> None:
        self.write, self.flush = file.write, file.flush


def write_zip(file: BinaryIO, members: Mapping[str, str | Path]) -> None:
    with ZipFile(cast(BinaryIO, Onward(file)), "w") as archive:
        for name, content in members.items():
            info = ZipInfo(name)  # dated 1980, whatever the clock says
            info.compress_type, info.create_system, info.external_attr = (
                ZIP_DEFLATED,
                3,
                0o100644 << 16,
            )
            if isinstance(content, str):
                archive.writestr(info, content)
            else:
                info.file_size = content.stat().st_size
                with content.open("rb") as source, archive.open(info, "w") as target:
                    shutil.copyfileobj(source, target)
