"""`sbc check` on zips: a verdict must hold for whatever another program unpacks."""

import errno
import random
import stat
import struct
import tempfile
import tracemalloc
import warnings
import zlib
from pathlib import Path
from zipfile import ZIP_BZIP2, ZIP_DEFLATED, ZIP_LZMA, ZIP_STORED, ZipFile, ZipInfo

import pytest

CUBE = "certificates/cubes/sbc-007.json"
METHODS = [ZIP_STORED, ZIP_DEFLATED, ZIP_BZIP2, ZIP_LZMA]


@pytest.fixture
def zipped(certified, tmp_path):
    """A small bundle in a zip, with other members after its own.

    `tamper` may change the list of members from which the zip's directory is written.
    """

    def write(
        *others, root="certificates/", slash="/", method=ZIP_DEFLATED, change=None, tamper=None
    ):
        folder = certified("--only", 7)
        with ZipFile(tmp_path / "s.zip", "w", method) as archive, warnings.catch_warnings():
            warnings.simplefilter("ignore")  # about a name that comes twice
            for path in sorted(folder.rglob("*.*")):
                name, content = root + path.relative_to(folder).as_posix(), path.read_bytes()
                archive.writestr(name.replace("/", slash), change(content) if change else content)
            for name, content in others:
                archive.writestr(name, content)
            if tamper:
                tamper(archive.filelist)
        return tmp_path / "s.zip"

    return write


def refusal(cli, path):
    status, out, err = cli("check", path)
    assert status == 2 and out == f"{path}: NOT VERIFIED\n" and err.startswith(f"{path}: ")
    return err


def test_our_own_supplement(cli, certified, tmp_path):
    folder = certified("--only", 7)
    assert cli("supplement", folder, "-o", tmp_path / "s.zip").status == 0
    status, out, err = cli("check", tmp_path / "s.zip")
    assert (status, out) == (0, cli("check", folder).out)
    assert "checking its folder certificates, and nothing else" in err


@pytest.mark.parametrize("slash", ["/", "\\"])
@pytest.mark.parametrize("root", ["", "a/b/", "./", "./b/", "../b/", "/b/", "b//", "données/"])
def test_a_bundle_that_someone_zipped_again(cli, zipped, root, slash):
    litter = ["./", "__MACOSX/b/manifest.json", f"{root}cubes/", f"{root}.DS_Store"]
    litter.append(f"{root}manifest.json:Zone.Identifier")
    others = [(name.replace("/", slash), "") for name in litter]
    assert cli("check", zipped(*others, root=root, slash=slash)).status == 0


@pytest.mark.parametrize("method", METHODS)
def test_each_method_of_compression(cli, zipped, method):
    assert cli("check", zipped(method=method)).status == 0


def test_a_fault_is_named_within_the_zip(cli, zipped):
    path = zipped(change=lambda content: content.replace(b"0,21,42", b"0,21,43"))
    status, _, err = cli("check", path)
    assert status == 1 and f"{path}/{CUBE}: offsets" in err


def test_a_stray_file_is_one_under_any_spelling(cli, zipped):
    for name in ("certificates/stray", "./certificates/stray", "../certificates\\stray"):
        status, _, err = cli("check", zipped((name, "")))
        assert status == 1 and "certificates/stray: bundle: a stray file" in err


@pytest.mark.parametrize(
    "name",
    [
        f"./{CUBE}",
        f"../{CUBE}",
        f"../../{CUBE}",
        f"/{CUBE}",
        f".\\{CUBE}",
        f"{CUBE}/below",
        CUBE.replace("/", "\\"),
        CUBE.replace("/", "//"),
        CUBE.replace("/", "/./"),
        CUBE.upper(),
        "certificates",
        "Certificates/new.json",
        "certificates./new.json",
        "certificates /new.json",
        "certi\x01ficates/new.json",
        "certi\u200cficates/new.json",
        "certi\ufb01cates/new.json",
        "certificates::$INDEX_ALLOCATION/new.json",
        f"{CUBE};1",
    ],
)
def test_two_names_that_can_land_on_one_path(cli, zipped, name):
    assert "can unpack to one path" in refusal(cli, zipped((name, "false")))


def test_two_spellings_of_an_accent(cli, zipped):
    assert "one path" in refusal(cli, zipped(("e\u0301/new.json", ""), root="\u00e9/"))


def link(name):
    member = ZipInfo(name)
    member.external_attr = stat.S_IFLNK << 16
    return member


def renamed(name, other):
    """A member that unzip gives the other name."""
    member = ZipInfo(name)
    field = struct.pack("<BI", 1, zlib.crc32(name.encode())) + other.encode()
    member.extra = struct.pack("<HH", 0x7075, len(field)) + field
    return member


@pytest.mark.parametrize(
    ("name", "cause"),
    [
        (CUBE, "has this name twice"),
        ("certificates/../outside", "not a path inside the zip"),
        (f"elsewhere/../{CUBE}", "not a path inside the zip"),
        (f"C:/{CUBE}", "not a path inside the zip"),
        (".", "not a path inside the zip"),
        (f"\x01/{CUBE}", "the path of another member"),
        ("CERTIF~1/cubes/sbc-007.json", "the path of another member"),
        ("other/manifest.json", "two bundles"),
        (link("certificates/link"), "symbolic link"),
        (renamed("notes.txt", CUBE), "has this name twice"),
        (renamed("certificates/stray", "notes.txt"), "two names"),
        ("certificates/" + "n" * 300, "too long"),
        ("certificates/" + "d/" * 1500 + "stray", "nested over 100 deep"),
    ],
    ids=range(13),
)
def test_a_zip_with_more_in_it(cli, zipped, name, cause):
    assert cause in refusal(cli, zipped((name, "false")))


def test_a_way_in_through_a_link(cli, zipped):
    path = zipped((link("door"), "certificates"), ("door/cubes/sbc-007.json", "false"))
    assert "one path" in refusal(cli, path)


def test_a_second_name_outside_the_bundle_is_harmless(cli, zipped):
    assert cli("check", zipped((renamed("r_sum_.txt", "résumé.txt"), ""))).status == 0


def setting(**values):
    """Changes what the directory says of the last member."""

    def tamper(members):
        for name, value in values.items():
            setattr(members[-1], name, value)

    return tamper


@pytest.mark.parametrize(
    ("tamper", "cause"),
    [
        (list.pop, "a member that its directory does not list"),
        (setting(filename="notes.txt"), "disagrees with the header"),
        (setting(compress_size=10**6), "overlap"),
    ],
)
def test_what_only_a_program_that_streams_would_see(cli, zipped, tamper, cause):
    assert cause in refusal(cli, zipped((CUBE, "false"), tamper=tamper))


def test_an_encrypted_member(cli, zipped):
    assert "is encrypted" in refusal(cli, zipped(tamper=setting(flag_bits=1)))


@pytest.mark.parametrize("method", METHODS[1:])
def test_a_member_that_understates_its_size(cli, zipped, method):
    lie = setting(file_size=10, CRC=zlib.crc32(bytes(10)))
    path = zipped(("certificates/zeros", bytes(10**7)), method=method, tamper=lie)
    refusal(cli, path)  # so that importing is not counted
    tracemalloc.start()
    err = refusal(cli, path)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert "zeros is damaged" in err and peak < 5 * 10**6


@pytest.mark.parametrize(
    ("unit", "count", "cause"),
    [
        (b" ", 10**8, "over 200 times its size"),
        (b" ", 5 * 10**7, "too large for so small a zip"),
        (b"[],", 2 * 10**6, "too many values"),
    ],
)
def test_a_small_zip_is_little_work(cli, zipped, unit, count, cause):
    padding = ("padding", random.Random(0).randbytes(300_000))
    assert cause in refusal(cli, zipped(padding, ("certificates/vast.json", unit * count)))


def test_a_small_zip_makes_few_folders(cli, zipped):
    others = [(f"certificates/{i}/" + "d/" * 90 + "stray", "") for i in range(20)]
    assert "far more folders than files" in refusal(cli, zipped(*others))


@pytest.mark.parametrize("method", METHODS)
def test_no_damage_is_blamed_on_the_program(cli, zipped, method):
    path, chance = zipped(method=method), random.Random(method)
    whole, statuses = path.read_bytes(), set()
    for _ in range(40):
        at = chance.choice([chance.randrange(2, len(whole)), len(whole) - chance.randrange(1, 200)])
        path.write_bytes(
            whole[:at] + bytes([whole[at] ^ chance.randrange(1, 256)]) + whole[at + 1 :]
        )
        statuses.add(cli("check", path).status)
    assert 2 in statuses and statuses <= {0, 2}  # nothing rests on a date, say


def test_a_zip_that_is_cut_short_or_holds_no_bundle(cli, zipped):
    path = zipped()
    path.write_bytes(path.read_bytes()[:500])
    assert "reading: the zip cannot be unpacked" in refusal(cli, path)
    ZipFile(path, "w").close()
    assert "holds no bundle" in refusal(cli, path)


def test_a_full_temporary_disk_is_no_verdict(cli, zipped, tmp_path, monkeypatch):
    def full(*_, **__):
        raise OSError(errno.ENOSPC, "No space left on device")

    path = zipped()
    (temporary := tmp_path / "temporary").mkdir()
    monkeypatch.setattr(tempfile, "tempdir", str(temporary))
    monkeypatch.setattr(Path, "mkdir", full)
    status, out, err = cli("check", path)
    assert (status, out) == (3, "") and list(temporary.iterdir()) == []
    assert err.startswith(f"sbc: {temporary}: cannot unpack the zip there: No space left")


def test_nor_is_a_missing_one(cli, zipped, tmp_path, monkeypatch):
    path = zipped()
    with monkeypatch.context() as patch:  # pytest needs temporary files too
        patch.setattr(tempfile, "tempdir", str(tmp_path / "absent"))
        status, out, err = cli("check", path)
    assert (status, out) == (3, "") and "set TMPDIR" in err
