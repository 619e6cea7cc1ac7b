"""The files of a folder, but for those that editors and file managers leave there."""

import os
import re
from collections.abc import Iterator
from pathlib import Path

from sbc.checker.errors import Malformed

IGNORED = re.compile(
    r"\..*|.*~|.*[:\uf03a]Zone\.Identifier|Thumbs\.db|desktop\.ini|__MACOSX", re.DOTALL
)


def walk(folder: Path) -> Iterator[tuple[str, bool]]:
    """Each file that is not ignored, and whether it is a symbolic link. Links are not followed."""
    waiting = [""]
    while waiting:
        within = waiting.pop()
        try:
            with os.scandir(os.path.join(folder, within)) as entries:
                for entry in entries:
                    if IGNORED.fullmatch(entry.name):
                        continue
                    if entry.is_dir(follow_symlinks=False):
                        waiting.append(f"{within}{entry.name}/")
                    else:
                        yield within + entry.name, entry.is_symlink()
        except OSError as error:
            place = folder / within[:500]  # short enough that the cause is still shown
            raise Malformed("reading", f"{place}: {error.strerror}") from error
