"""The files of a folder, but for those that editors and file managers leave there."""

import re
from collections.abc import Iterator
from pathlib import Path

from sbc.checker.errors import Malformed

IGNORED = re.compile(
    r"\..*|.*~|.*[:\uf03a]Zone\.Identifier|Thumbs\.db|desktop\.ini|__MACOSX", re.DOTALL
)


def walk(folder: Path) -> Iterator[tuple[str, bool]]:
    """Each file that is not ignored, and whether it is a symbolic link. Links are not followed."""
    waiting = [folder]
    while waiting:
        try:
            for path in waiting.pop().iterdir():
                if IGNORED.fullmatch(path.name):
                    continue
                if path.is_dir() and not path.is_symlink():
                    waiting.append(path)
                else:
                    yield path.relative_to(folder).as_posix(), path.is_symlink()
        except OSError as error:
            raise Malformed("reading", f"{error.filename}: {error.strerror}") from error
