"""A bundle inside a zip, such as the supplement, unpacked to be checked like any folder."""

import shutil
import stat
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory
from zipfile import BadZipFile, ZipFile, ZipInfo

from sbc.checker.bundle import MANIFEST
from sbc.checker.errors import Malformed
from sbc.checker.listing import IGNORED
from sbc.checker.reading import check_size

MOST_GROWTH = 200  # certificates deflate less than tenfold, and a small file gets a quick verdict


def is_zip(name: str) -> bool:
    """By its first bytes. A pipe is left unread."""
    try:
        if not Path(name).is_file():
            return False
        with open(name, "rb") as file:
            return file.read(2) == b"PK"
    except (OSError, ValueError):
        return False


@contextmanager
def unpacked(name: str, max_order: int) -> Iterator[tuple[Path, str]]:
    """The bundle in a temporary folder, and where it is within the zip."""
    with TemporaryDirectory(prefix="sbc-") as scratch:
        try:
            with ZipFile(name) as archive:
                root = bundle_in(archive)
                members = [m for m in archive.infolist() if m.filename.startswith(root)]
                if sum(m.file_size for m in members) > MOST_GROWTH * Path(name).stat().st_size:
                    raise Malformed("limit", f"it unpacks to over {MOST_GROWTH} times its size")
                for member in members:
                    check_size(member.file_size, max_order)
                    extract(archive, member, Path(scratch))
        except (BadZipFile, zlib.error, EOFError, RuntimeError, UnicodeError) as error:
            raise Malformed("reading", f"the zip cannot be unpacked: {error}") from error
        yield Path(scratch, root), root.rstrip("/")


def bundle_in(archive: ZipFile) -> str:
    paths = (name.split("/") for name in archive.namelist())
    kept = [path for path in paths if not any(map(IGNORED.fullmatch, path))]
    roots = sorted(("/".join([*path[:-1], ""]) for path in kept if path[-1] == MANIFEST), key=len)
    if not roots:
        raise Malformed("nothing to check", "the zip has no manifest, so it holds no bundle")
    if other := next((root for root in roots if not root.startswith(roots[0])), None):
        raise Malformed("reading", f"it holds two bundles, {roots[0]} and {other}; unzip it")
    return roots[0]


def extract(archive: ZipFile, member: ZipInfo, scratch: Path) -> None:
    """Whatever another program might unpack differently is refused."""
    parts = member.filename.removesuffix("/").split("/")
    target = scratch.joinpath(*parts)
    if {"", ".", ".."} & set(parts) or "\\" in member.filename or scratch not in target.parents:
        raise Malformed("reading", f"{member.filename} is not a path inside the zip")
    if stat.S_ISLNK(member.external_attr >> 16):
        raise Malformed("reading", f"{member.filename} is a symbolic link")
    try:
        (target if member.is_dir() else target.parent).mkdir(parents=True, exist_ok=True)
        if not member.is_dir():
            with archive.open(member) as source, target.open("xb") as file:
                shutil.copyfileobj(source, file)
    except OSError as error:
        twice = isinstance(error, FileExistsError | NotADirectoryError)
        cause = "the zip has this name twice" if twice else error.strerror or error
        raise Malformed("reading", f"{member.filename} cannot be unpacked: {cause}") from error
