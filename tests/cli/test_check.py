"""`sbc check` on zips and on standard input."""

import stat
import subprocess
import sys
import warnings
from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo

import pytest


@pytest.fixture
def zipped(certified, tmp_path):
    """A small bundle in a zip, with other members after its own."""

    def write(*others, root="certificates/", change=lambda name, content: content):
        folder = certified("--only", 7)
        with ZipFile(tmp_path / "s.zip", "w", ZIP_DEFLATED) as archive, warnings.catch_warnings():
            warnings.simplefilter("ignore")  # about a name that comes twice
            for path in folder.rglob("*.*"):
                name = path.relative_to(folder).as_posix()
                archive.writestr(root + name, change(name, path.read_bytes()))
            for name, content in others:
                archive.writestr(name, content)
        return tmp_path / "s.zip"

    return write


def test_our_own_supplement(cli, certified, tmp_path):
    folder = certified("--only", 7)
    assert cli("supplement", folder, "-o", tmp_path / "s.zip").status == 0
    status, out, err = cli("check", tmp_path / "s.zip")
    assert (status, out) == (0, cli("check", folder).out)
    assert "checking its folder certificates, and nothing else" in err


@pytest.mark.parametrize("root", ["", "supplement/certificates/"])
def test_a_bundle_that_someone_zipped_again(cli, zipped, root):
    litter = [(f"__MACOSX/{root}manifest.json", "x"), (f"{root}cubes/", "")]
    assert cli("check", zipped(*litter, root=root)).status == 0


def test_a_fault_is_named_within_the_zip(cli, zipped):
    path = zipped(change=lambda name, content: content.replace(b"0,21,42", b"0,21,43"))
    status, _, err = cli("check", path)
    assert status == 1 and f"{path}/certificates/cubes/sbc-007.json: offsets" in err


def link():
    member = ZipInfo("certificates/link")
    member.external_attr = stat.S_IFLNK << 16
    return member


@pytest.mark.parametrize(
    ("name", "content", "status", "cause"),
    [
        ("certificates/stray.txt", "", 1, "a stray file"),
        ("certificates/cubes/sbc-007.json", "{}", 2, "has this name twice"),
        ("certificates/../outside", "", 2, "not a path inside the zip"),
        ("other/manifest.json", "", 2, "two bundles"),
        (link(), "cubes", 2, "symbolic link"),
        ("certificates/zeros", bytes(10**7), 2, "over 200 times its size"),
    ],
    ids=range(6),
)
def test_a_zip_with_more_in_it(cli, zipped, name, content, status, cause):
    result = cli("check", zipped((name, content)))
    assert result.status == status and cause in result.err and "NOT VERIFIED" in result.out


def test_a_zip_that_is_cut_short_or_holds_no_bundle(cli, zipped):
    path = zipped()
    path.write_bytes(path.read_bytes()[:500])
    status, _, err = cli("check", path)
    assert status == 2 and err.startswith(f"{path}: reading: the zip cannot be unpacked")
    ZipFile(path, "w").close()
    status, _, err = cli("check", path)
    assert status == 2 and "holds no bundle" in err


@pytest.mark.skipif(sys.platform == "win32", reason="closes standard input with a shell")
@pytest.mark.parametrize("redirection", ["<&-", "0>/dev/null"])
def test_standard_input_that_cannot_be_read(redirection):
    command = ["sh", "-c", f'"$0" -m sbc check - {redirection}', sys.executable]
    run = subprocess.run(command, capture_output=True, text=True)
    assert run.returncode == 2 and run.stderr.startswith("sbc: standard input")
