"""Where the members of a zip land, whichever program unpacks it and on whatever file system."""

import re
import stat
import unicodedata
from collections.abc import Sequence

from sbc.checker.bundle import MANIFEST
from sbc.checker.errors import Malformed
from sbc.checker.listing import IGNORED
from sbc.cli.zipped.members import Member

Parts = tuple[str, ...]

MOST_DEPTH = 100
SPARE_FOLDERS = 1000
"""A zip may have this many folders more than it has members."""

DROPPED_ENDING = re.compile(r";\d*$|:[^:]*:\$.*")
"""A version number, which unzip drops, or the name that Windows has for a file's own data."""

SHORT_NAME = re.compile(r"[^.]{1,6}~\d(\.[^.]{1,3})?")
"""On Windows CERTIF~1 may stand for any name that begins like it."""


def bundle_among(members: Sequence[Member]) -> tuple[str, dict[str, Member]]:
    """The folder of the bundle, and its files by their paths within it."""
    root, files = bundle_named(members, [member.unicode_name for member in members])
    if bundle_named(members, [member.name for member in members])[1] != files:
        raise Malformed("reading", "a member has two names, and programs differ on which to take")
    for member in files.values():
        if stat.S_ISLNK(member.info.external_attr >> 16):
            raise Malformed("reading", f"{member.name} is a symbolic link")
    return "/".join(root), files


def bundle_named(members: Sequence[Member], names: list[str]) -> tuple[Parts, dict[str, Member]]:
    require_apart(names)
    kept = {
        path: member
        for name, member in zip(names, members, strict=True)
        if not is_folder(name) and not any(map(IGNORED.fullmatch, path := parts_of(name)))
    }
    roots = sorted((path[:-1] for path in kept if path[-1:] == (MANIFEST,)), key=len)
    if not roots:
        raise Malformed("nothing to check", "the zip has no manifest, so it holds no bundle")
    root, depth = roots[0], len(roots[0])
    if other := next((other for other in roots if other[:depth] != root), None):
        both = " and ".join(map("/".join, (root, other)))
        raise Malformed("reading", f"it holds two bundles, {both}; unzip it")
    return root, {"/".join(path[depth:]): kept[path] for path in kept if path[:depth] == root}


def is_folder(name: str) -> bool:
    return name.endswith(("/", "\\"))


def parts_of(name: str) -> Parts:
    """The path as unpackers take it: either slash divides, and `.` and a leading `..` go."""
    parts = [part for part in re.split(r"[/\\]", name) if part not in ("", ".")]
    if len(parts) > MOST_DEPTH:
        raise Malformed("limit", f"folders are nested over {MOST_DEPTH} deep in {name[:100]}...")
    while parts[:1] == [".."]:
        del parts[0]
    is_unnamed = not parts and not is_folder(name)
    if is_unnamed or ".." in parts or "\0" in name or re.match("[A-Za-z]:", name):
        raise Malformed("reading", f"{name} is not a path inside the zip")
    return tuple(parts)


def require_apart(names: list[str]) -> None:
    """No two names may land on one path, unless both spell it alike and mean a folder."""
    taken: dict[Parts, tuple[str, str, bool]] = {}
    for name in names:
        parts = parts_of(name)
        place: Parts = ()
        for depth, part in enumerate(parts, 1):
            place = (*place, folded(part, name))
            is_file = depth == len(parts) and not is_folder(name)
            if place not in taken:
                taken[place] = name, part, is_file
                continue
            other, spelling, was_file = taken[place]
            if is_file or was_file or spelling != part:
                cause = f"{other} and {name} can unpack to one path"
                twice = f"{name}: the zip has this name twice"
                raise Malformed("reading", twice if other == name else cause)
        if len(taken) > 2 * len(names) + SPARE_FOLDERS:
            raise Malformed("limit", "it has far more folders than files")


def folded(part: str, name: str) -> str:
    """What is left of a part of `name` without all that some system takes no notice of."""
    seen = "".join(c for c in part if unicodedata.category(c) not in ("Cc", "Cf"))
    bare = DROPPED_ENDING.sub("", seen).rstrip(". ")
    if not bare or SHORT_NAME.fullmatch(bare):
        raise Malformed("reading", f"{name} can unpack to the path of another member")
    return unicodedata.normalize("NFD", bare.upper().casefold())
