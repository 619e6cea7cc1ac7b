"""The members of a zip: every name that each goes by, and its bytes.

`zipfile` reads the directory for us. It would not bound the memory that bzip2 and LZMA take, nor
notice what a program sees that reads a zip from its start, so the members are read here.
"""

import struct
import zlib
from collections.abc import Iterator
from typing import BinaryIO, NamedTuple
from zipfile import ZIP_BZIP2, ZIP_DEFLATED, ZIP_LZMA, ZIP_STORED, BadZipFile, ZipFile, ZipInfo

from sbc.checker.errors import Malformed

SIGNATURE = b"PK\x03\x04"
HEADER = struct.Struct("<4s2xHH16xHH")  # signature, flags, method, sizes of name and extra fields
IS_ENCRYPTED, HAS_END_MARK, IS_UTF_8 = 1, 2, 2048
UNICODE_PATH = 0x7075


class Member(NamedTuple):
    """`unicode_name` is from an extra field, which some programs obey. Data begins at `start`."""

    info: ZipInfo
    name: str
    unicode_name: str
    start: int


def damaged(cause: object) -> Malformed:
    return Malformed("reading", f"the zip cannot be unpacked: {cause}")


def members_of(archive: BinaryIO) -> list[Member]:
    """Those of the zip's directory. They must not overlap, nor have others hidden between them."""
    try:
        with ZipFile(archive) as directory:
            infos, last = directory.infolist(), directory.start_dir
        members = [member_at(info, archive) for info in infos]
    except (BadZipFile, NotImplementedError, ValueError, OverflowError, struct.error) as error:
        raise damaged(error) from error
    members.sort(key=lambda member: member.start)
    ends = [0, *(member.start + member.info.compress_size for member in members)]
    starts = [*(member.info.header_offset for member in members), last]
    for end, start in zip(ends, starts, strict=True):
        if start < end:
            raise damaged("its members overlap")
        archive.seek(end)
        if SIGNATURE in archive.read(start - end):
            raise damaged("it has a member that its directory does not list")
    return members


def member_at(info: ZipInfo, archive: BinaryIO) -> Member:
    """A member has a header of its own, which must agree with the directory."""
    if info.header_offset < 0:
        raise damaged("its first bytes are missing")
    archive.seek(info.header_offset)
    signature, flags, method, name_size, extra_size = HEADER.unpack(archive.read(HEADER.size))
    name = archive.read(name_size).decode("utf-8" if flags & IS_UTF_8 else "cp437")
    others = {*unicode_paths(info.extra), *unicode_paths(archive.read(extra_size))}
    if (signature, name, method) != (SIGNATURE, info.orig_filename, info.compress_type):
        raise damaged(f"its directory disagrees with the header of {info.filename}")
    if len(others) > 1:
        raise damaged(f"{info.filename} has several names")
    return Member(info, name, others.pop() if others else name, archive.tell())


def unicode_paths(extra: bytes) -> Iterator[str]:
    at = 0
    while at + 4 <= len(extra):
        kind, size = struct.unpack_from("<HH", extra, at)
        if kind == UNICODE_PATH and size > 5:  # after a version and a checksum
            yield extra[at + 9 : at + 4 + size].decode()
        at += 4 + size


def content_of(member: Member, archive: BinaryIO) -> bytes:
    info = member.info
    if info.flag_bits & IS_ENCRYPTED:
        raise damaged(f"{member.name} is encrypted")
    archive.seek(member.start)
    packed = archive.read(info.compress_size)
    try:
        content, left_over = decompressed(packed, info)
    except (zlib.error, OSError, ValueError, struct.error) as error:
        raise damaged(f"{member.name} is damaged: {error}") from error
    if left_over or len(content) != info.file_size or zlib.crc32(content) != info.CRC:
        raise damaged(f"{member.name} is damaged: it has not the size and checksum stated")
    return content


def decompressed(packed: bytes, info: ZipInfo) -> tuple[bytes, bytes]:
    """At most one byte more than the stated size, and any input after the end of the stream."""
    most = info.file_size + 1
    if info.compress_type == ZIP_STORED:
        return packed, b""
    if info.compress_type == ZIP_DEFLATED:
        deflate = zlib.decompressobj(-zlib.MAX_WBITS)
        return deflate.decompress(packed, most), deflate.unused_data
    if info.compress_type == ZIP_BZIP2:
        import bz2  # some Pythons are built without it, or without lzma

        bzip2 = bz2.BZ2Decompressor()
        return bzip2.decompress(packed, most), bzip2.unused_data
    if info.compress_type == ZIP_LZMA:
        return from_lzma(packed, info, most)
    raise damaged(f"{info.filename} is compressed by method {info.compress_type}; unzip it first")


def from_lzma(packed: bytes, info: ZipInfo, most: int) -> tuple[bytes, bytes]:
    """The stream gets the header of a .lzma file, with no larger a window than it can use."""
    import lzma

    properties, window = struct.unpack_from("<4xBI", packed)
    size = -1 if info.flag_bits & HAS_END_MARK else info.file_size
    header = struct.pack("<BIq", properties, min(window, most), size)
    stream = lzma.LZMADecompressor(lzma.FORMAT_ALONE)
    try:
        return stream.decompress(header + packed[9:], most), stream.unused_data
    except lzma.LZMAError as error:
        raise ValueError(error) from error
