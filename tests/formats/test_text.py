"""Files as people save them decode to the same text."""

import codecs
import io

import pytest

from sbc.errors import InputError
from sbc.formats import text
from sbc.formats.text import decode, naming, read_bytes
from sbc.formats.words import integer

SAMPLE = "Möbius 1\n2 3\n"


def read_text(name, encoding=None):
    data = read_bytes(name)
    with naming(name):
        return decode(data, encoding)


@pytest.mark.parametrize(
    "data",
    [
        *(SAMPLE.encode(name) for name in ("utf-8", "utf-8-sig", "cp1252", "utf-16", "utf-32")),
        *(SAMPLE.encode(name) for name in ("utf-16-le", "utf-16-be")),
        codecs.BOM_UTF16_BE + SAMPLE.encode("utf-16-be"),
        *(SAMPLE.replace("\n", end).encode() for end in ("\r\n", "\r", "\r\r\n")),
        SAMPLE.replace(" ", "\u00a0").encode(),
        SAMPLE.encode() + b"\x1a",
        b"\x1b[1m" + SAMPLE.encode(),
    ],
)
def test_same_text(data):
    assert decode(data) == SAMPLE


def test_a_named_code_page_is_used():
    assert decode("точка".encode("cp1251"), "cp1251") == "точка"


@pytest.mark.parametrize(
    ("data", "encoding", "cause"),
    [
        (b"PK\x03\x04", None, "save it as CSV"),
        (b"1 2\n3 \x00 4 5 6 7", None, "line 2 holds the control character"),
        (b"\xff\xfe1", None, "not utf-16-le text; --encoding"),
        (b"\xe9", "utf-8", "not utf-8 text"),
        (b"1", "klingon", "names no text encoding"),
        (b"1", "zlib", "names no text encoding"),
    ],
)
def test_errors_name_the_file_and_the_cause(tmp_path, data, encoding, cause):
    (path := tmp_path / "saved.txt").write_bytes(data)
    with pytest.raises(InputError, match=f"saved.txt: .*{cause}"):
        read_text(str(path), encoding)


def test_unreadable_files(tmp_path, monkeypatch):
    for name in (tmp_path, tmp_path / "absent"):
        with pytest.raises(InputError, match="cannot read"):
            read_text(str(name))
    monkeypatch.setattr(text, "MOST_BYTES", 3)
    (tmp_path / "long").write_text("1234")
    with pytest.raises(InputError, match="the limit"):
        read_text(str(tmp_path / "long"))


def test_dash_is_standard_input(monkeypatch):
    monkeypatch.setattr("sys.stdin", io.TextIOWrapper(io.BytesIO(SAMPLE.encode("utf-16"))))
    assert read_text("-") == SAMPLE


def test_numbers_never_pass_through_a_float():
    assert integer("9007199254740993.0") == 2**53 + 1
    for word in ("1.0000000000000000001", "1e9999", "1.23457E+11", "1,000", "1_0", "٣", True):
        with pytest.raises(InputError):
            integer(word)
